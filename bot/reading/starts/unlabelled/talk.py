"""Cuts the talk from around the names in a list: greetings, `the rooms are`, and whole remarks."""

import re

from bot.reading.english import lexicon
from bot.reading.starts.unlabelled.draft import COUNT, CUT, STOP, Draft

_ENTRY = re.compile(rf"[^\s,;{CUT}][^,;\n\t{CUT}]*")
_SENTENCE_END = re.compile(
    r"(?<=[a-z]{2})[!?:]{1,9}(?=\s)|(?<=[a-z]{3})\.{1,9}(?=\s\D)"
    rf"|(?<=[{CUT}])(?: ?:[a-z0-9_+-]{{1,30}}:){{1,9}}$"  # Slack's emoji
    rf"|(?<=[{CUT}]) ?(?:[.!?:]+|[-–—|/](?=\s))"
)
_OPENING = re.compile(
    rf"(?:(?:{'|'.join(sorted(lexicon.HARMLESS))}|{COUNT}) ){{0,12}}"
    r"(?:are|have|got|called|who gets|(?P<unsure>is|split|divide|splitting|dividing))"
    r"(?: up)?(?: (?:the|our|these) (?:rooms|items|stuff|things))? "
)
_JOINER = r"(?:and|for|with|plus|[-&+])"
_OPENING_AFTER_A_CUT = re.compile(
    rf"(?:{_JOINER} )?(?:the )?(?:rooms|bedrooms|items|chores)(?: -)? |(?:and|for|plus|[&+]) |{_JOINER} *$"
)
_CLOSING = re.compile(
    r"(?: (?:(?:to be |to )?(?:split|shared?|divided?) (?:between|among|amongst|with)"
    rf"|to (?:split|share|divide)|between|among|amongst|{_JOINER}|[–—|]"
    r"|asap|please|pls|plz|thanks|thank you|thx|cheers)){1,4}[.! ]*$"
)


def cut_talk(draft: Draft) -> None:
    for found in draft.find(_SENTENCE_END):
        draft.cut(*found.span(), STOP)
    entries = draft.find(_ENTRY)
    # Of two entries in one list, the remark may well hold the only other name.
    can_go = len(entries) > 2 or (
        len(entries) == 2 and STOP in draft.masked[entries[0].end() : entries[1].start()]
    )
    for entry in entries:
        start, end = _trim(draft, *entry.span())
        name = draft.masked[start:end]
        if can_go and not name.startswith("@") and _is_a_remark(lexicon.words_in(name), draft):
            draft.leave_out(start, end)


def _trim(draft: Draft, start: int, end: int) -> tuple[int, int]:
    """Where the entry lies once its opening and closing words are cut."""
    entry = draft.masked[start:end]
    is_before_a_cut = draft.masked[end : end + 1] in CUT  # or at the end of the text
    if lexicon.is_talk(entry) or (is_before_a_cut and re.fullmatch(f"{_JOINER} ", entry)):
        draft.cut(start, end)
        return end, end
    if opening := _OPENING.match(entry):
        # `Split` may start a name, and `three` in `there are three` may matter.
        is_unsure = opening["unsure"] or re.search(rf"\b{COUNT} ", opening[0])
        (draft.leave_out if is_unsure else draft.cut)(start, start + opening.end())
    elif draft.masked[:start].rstrip(" ,;")[-1:] in CUT and (opening := _OPENING_AFTER_A_CUT.match(entry)):
        draft.cut(start, start + opening.end())
    start += opening.end() if opening else 0
    closing = _CLOSING.search(draft.masked, max(start, end - 80), end)
    if closing and is_before_a_cut:
        draft.cut(closing.start(), end)
        return start, closing.start()
    return start, end


def _is_a_remark(words: list[str], draft: Draft) -> bool:
    """An item can be called `Doctor Who box set`, so there the first word must give the remark away."""
    if draft.vocabulary.has_house_options:
        others = set(filter(str.isalpha, words)) - lexicon.SMALL_WORDS
        if others and others <= lexicon.NO_ROOM_NAMES:
            return True
        return len(words) > 1 and (words[0] == "i" or not (lexicon.REMARKS | lexicon.VERBS).isdisjoint(words))
    has_a_subject = len(words) > 1 and words[0] in lexicon.FIRST_NAMES and words[1] in lexicon.REMARKS
    return has_a_subject or (len(words) > 1 and (words[0] == "i" or words[0] in lexicon.REMARKS))
