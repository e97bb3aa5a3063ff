"""The last check on an unlabelled list: whether each entry looks like a name and nothing more."""

import re
from collections import Counter

from bot.reading.currencies import SIGNS
from bot.reading.english import lexicon
from bot.reading.rooms import COUNTED_ROOMS, mask
from bot.reading.starts.unlabelled.draft import COUNT, Draft, quoted
from bot.reading.text import fold, quote

_STRAY_WORDS = lexicon.TALK | lexicon.REMARKS | lexicon.MONEY_WORDS | lexicon.VAGUE_WORDS
_STRAY_MARKS = re.compile(
    rf"[{SIGNS}] ?\d|\d ?[{SIGNS}%]|\dk\b(?! tv| monitor)"  # money
    r"|<@|(?<!\w)@(?!everyone|here|channel)\w|\?|://|:[a-z_]+:|\w: |^i |\b(?:this|next) (?:week|month|year)"
)
_BEDS = re.compile(r"^\d+ ?[x×] | ?[x×] ?\d+$")
# A number is part of a room's name in `101`, `Room 101`, `2nd floor`, `Box 9 m²`, `Loft 2` and `1. Loft`.
_NUMBER_IN_A_ROOM = re.compile(
    r"^[a-z]?\d+[a-z]?$|^(?:(?:bed)?room|rm|flat|apt|unit|no|suite)\.? ?#?\d+"
    r"|\d(?:st|nd|rd|th) (?:floor|room|bed)"
    r"|(?<![\d.,])[\d.,]+ ?(?:m[²2]|sq ?\w+|ft[²2]?)|(?:^|(?<=[a-z]))[ #-]{0,2}\d\d?[a-z]?$|^\d\d?[.)] "
)
_ABOUT_THE_RENT = re.compile(r"\b(?:rent|bills|deposit|pp|per (?:person|head|week|night))\b|\d each\b")
# `2x double` is two beds in one room, as `Master x2` is, but it is seldom meant so.
_COPIES_OF_A_TYPE = re.compile(
    r"^[2-9] ?[x×] .*(?:single|double|rooms)|(?:singles?|doubles|rooms) ?[x×] ?[2-9]"
)
_MOST_WORDS_IN_A_ROOM, _MOST_WORDS_IN_AN_ITEM = 4, 6


def check_names(draft: Draft) -> None:
    entries, noun = draft.entries(draft.fields["rooms"]), draft.vocabulary.noun
    is_rent = draft.vocabulary.has_house_options
    odd = [
        entry
        for entry in entries[: draft.vocabulary.most]
        if _has_stray_text(_name_in(entry))
        or _may_hold_people(_name_in(entry), draft, is_last=entry is entries[-1])
        or (_is_odd_room if is_rent else _is_odd_item)(entry, entries)
    ]
    odd = odd or _odd_ones_out(entries, draft)
    if odd:
        draft.doubts.append(f"I read {quoted(odd)} as {f'names of {noun}s' if odd[1:] else f'one {noun}'}.")
    if is_rent and (shared := [entry for entry in entries if _COPIES_OF_A_TYPE.search(mask(entry))]):
        draft.doubts.append(f"I read {quote(shared[0])} as beds in one shared room, not as separate rooms.")


def _name_in(entry: str) -> str:
    """Masked, and without its bullet, its beds and its note."""
    return _BEDS.sub("", mask(entry).replace("\x02", "").strip(" -*•.")).strip()


def _has_stray_text(name: str) -> bool:
    words = [] if name == "@everyone" else lexicon.words_in(name)  # a room may be called that
    is_long = len(words) > _MOST_WORDS_IN_AN_ITEM
    return is_long or not _STRAY_WORDS.isdisjoint(words) or bool(_STRAY_MARKS.search(name))


def _may_hold_people(name: str, draft: Draft, *, is_last: bool) -> bool:
    """Where nobody is mentioned, people are likely to be named at the end."""
    words = lexicon.words_in(name)
    if not words or lexicon.is_known(words[-1]) or not words[-1].isalpha() or len(words[-1]) < 2:
        return False
    has_people = bool(draft.field("people"))
    if words[-1] in lexicon.FIRST_NAMES:
        return not has_people or len(words) > 1
    unknown = [word for word in words if not lexicon.is_known(word)]
    return is_last and not has_people and len(words) > 2 and len(unknown) > 1


def _odd_ones_out(entries: list[str], draft: Draft) -> list[str]:
    """Entries that no word gives away, but that stand out at either end of a list of usual names."""
    words = [lexicon.words_in(mask(entry)) for entry in entries]
    uses = Counter(word for entry in words for word in set(entry) - lexicon.HARMLESS)
    is_usual = [
        not entry or any(lexicon.is_known(word) or uses[word] > 1 or not word[1:].isalpha() for word in entry)
        for entry in words
    ]
    if sum(is_usual) < 2:
        return []
    first, last = is_usual.index(True), len(entries) - is_usual[::-1].index(True)
    others, heads = entries[:first] + entries[last:], draft.heads()
    is_rent = draft.vocabulary.has_house_options
    if heads and is_rent:  # they are suspect if there is one bed each without them
        return others if sum(room.beds for room in draft.rooms()) - len(others) == heads else []
    if not heads and len(entries[last:]) > 1 and all(entry.isalpha() for entry in entries[last:]):
        return entries[last:]  # `Loft, Box, Siobhan, Kwame`
    # People name a thing in a word or two, or with a capital letter.
    return [entry for entry in others if entry[0].islower() and (is_rent or len(entry.split()) > 2)]


def _is_odd_room(entry: str, entries: list[str]) -> bool:
    name = _name_in(entry)
    words = lexicon.words_in(name)
    if "\x02" in mask(entry) and _ABOUT_THE_RENT.search(fold(entry)):
        return True
    if not (lexicon.NOT_IN_ROOMS | lexicon.VERBS).isdisjoint(words) or re.search(r"[+=]", name):
        return True
    if re.fullmatch(r"(?:shared|communal) (?:kitchen|bath(?:room)?|lounge|living room|garden)", name):
        return True
    if COUNTED_ROOMS.fullmatch(name) or (len(entries) == 1 and re.fullmatch(rf"{COUNT}(?: rooms)?", name)):
        return False
    has_a_number = re.search(r"\d", _NUMBER_IN_A_ROOM.sub("", name)) or re.match(rf"{COUNT} \w+s\b", name)
    return bool(has_a_number) or len(words) > _MOST_WORDS_IN_A_ROOM


def _is_odd_item(entry: str, entries: list[str]) -> bool:
    """Whether a number in it may be money: `Sofa 300`, or a first `50 Sofa`, but not `Xbox 360`."""
    has_a_price = re.search(r"[a-z]:?(?: -)? (?:\d+[05]0|[2-9]0|[27]5)$", _name_in(entry))
    return bool(has_a_price or (entry is entries[0] and re.match(r"\d[05] [A-Z][a-z]+(?<!s)\b", entry)))
