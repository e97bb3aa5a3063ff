"""The people in an unlabelled start: mentions, bare names, and how many there are said to be."""

import re

from bot.reading.amounts import LETTER
from bot.reading.english import lexicon
from bot.reading.rooms import mask
from bot.reading.starts.people import DETAIL
from bot.reading.starts.unlabelled.draft import COUNT, CUT, MOST_MATCHES, STOP, Draft, count_of, quoted

MENTION = r"(?:<[@!][^<>]*>|@[^\s,;@<]+)"
_AFTER_PERSON = rf"(?: ?[:=-]? ?(?:{DETAIL})| ?\x02+| ?\+{LETTER}+)"  # a masked bracket is a run of \x02
_MYSELF = r"(?:me|myself|(?<=and )i(?! ?[\w']))\b"
_MENTIONS = re.compile(
    rf"(?<![^\s,;>])(?:(?:me|myself){_AFTER_PERSON}{{0,3}}(?:,? (?:and |& )?| ?\+ ?))?{MENTION}"
    rf"(?:{_AFTER_PERSON}|[\s,;&+]*(?:and )?(?:{MENTION}|{_MYSELF}))*"
)
_HEAD_COUNT = re.compile(
    rf"(?<![\w.,])(?:the )?({COUNT})(?: of us|[ -]ways?| ?(?:people|ppl|persons|(?:house|flat|room)mates))\b"
    rf"|\b(?:between|among|split by) ({COUNT})(?=$|[,;{CUT}]| [{CUT}])|(?<=each )[x×] ?(\d\d?)\b"
)
_NAME = rf"{LETTER}{{2,20}}"
_RUN_OF_WORDS = re.compile(rf"(?<![^\s,;{CUT}]){_NAME}(?:[ ,&]+{_NAME})*(?![^\s,;.!{CUT}])")
_BEFORE_NAMES = ("between", "among", "amongst")
_JOINERS = {"and", "for", "with", *_BEFORE_NAMES}


def mention_spans(text: str, *, in_list: bool) -> list[tuple[int, int]]:
    """Each run of mentions, unless it is one entry of a list, as a room called @everyone is."""
    spans = []
    for block in list(_MENTIONS.finditer(mask(text)))[-MOST_MATCHES:]:
        before, after = text[: block.start()].rstrip(), text[block.end() :]
        is_one = not re.search(r"[^,;] ", re.sub(_AFTER_PERSON, "", block[0]))
        is_entry = is_one and before[-1:] in ("", ",", ";")
        if in_list:
            is_named = not (is_entry or after)
        else:
            is_alone = len(re.findall(MENTION, block[0])) == 1
            is_named = not (is_entry and is_alone and after[:1] in (",", ";"))
        if is_named:
            spans.append(block.span())
    return spans


def take_mentions(draft: Draft) -> None:
    runs = [draft.cut(*span, STOP) for span in mention_spans(draft.text, in_list=False)]
    draft.fields["people"] = re.sub(r"(?i)(?<![^\s,])(?:myself|i)(?![^\s,])", "me", " ".join(runs))
    if len(runs) > 1:
        draft.doubts.append("I read everyone who is mentioned as a member, with no room or item set aside.")


def take_head_count(draft: Draft) -> int | None:
    """Reads `3 people`, `the four of us` and `3 ways`."""
    found = _HEAD_COUNT.search(draft.masked)
    if found is None:
        return None
    draft.cut(*found.span(), STOP)
    return count_of(found[1] or found[2] or found[3])


def check_head_count(draft: Draft, said: int | None) -> None:
    named = draft.heads()
    if said is None or said == (named or sum(room.beds for room in draft.rooms())):
        return
    outcome = f"you named {named}" if named else "nobody is named, so anyone can join"
    draft.doubts.append(f"You gave the number of people as {said}, but {outcome}.")


def take_bare_names(draft: Draft) -> None:
    """Takes the words that end a run of words for people, where they look more like people than things."""
    if "people" in draft.labelled:
        return
    for run in draft.find(_RUN_OF_WORDS):
        words = list(re.compile(_NAME).finditer(draft.masked, *run.span()))
        if names := _names_ending(words, draft):
            typed = [draft.text[slice(*name.span())] for name in names]
            draft.cut(names[0].start(), run.end(), STOP)
            handles = ("me" if name.lower() == "myself" else name for name in typed)
            draft.fields["people"] = " ".join((draft.fields["people"], *handles)).strip()
            draft.doubts.append(f"I read {quoted(typed, 6)} as {'people' if typed[1:] else 'a person'}.")
            return


def _names_ending(words: list[re.Match[str]], draft: Draft) -> list[re.Match[str]]:
    while words and words[-1][0] in lexicon.TALK | _JOINERS:
        words.pop()
    names: list[re.Match[str]] = []
    while words and (words[-1][0] == "and" or lexicon.may_be_a_person(words[-1][0])):
        names.insert(0, words.pop())
    names = _from_the_first_person([name for name in names if name[0] != "and"], words[-1:], draft)
    if not names:
        return []
    start, end = names[0].start(), names[-1].end()
    leaves_a_list = draft.field("rooms") or re.search(r"\w", draft.masked[:start] + draft.masked[end:])
    is_beside_mentions = draft.fields["people"] and STOP in draft.masked[max(0, start - 6) : end + 6]
    return names if leaves_a_list and (len(names) > 1 or is_beside_mentions) else []


def _from_the_first_person(
    names: list[re.Match[str]], before: list[re.Match[str]], draft: Draft
) -> list[re.Match[str]]:
    """In `Box priya ben` the people start after the room, and in `Narnia, ben, cy` at the first sure one."""
    sure = next((place for place, name in enumerate(names) if name[0] in lexicon.FIRST_NAMES), None)
    if names and before:
        lead = before[0]
        in_one_entry = "," not in draft.masked[lead.end() : names[-1 if sure is None else sure].start()]
        ends_a_room = (
            draft.vocabulary.has_house_options and lexicon.is_known(lead[0]) and not draft.field("people")
        )
        is_introduced = lead[0] in _BEFORE_NAMES or (lead[0] == "for" and not draft.field("people"))
        if is_introduced or (in_one_entry and (sure is not None or ends_a_room)):
            return names
    return [] if sure is None else names[sure:]
