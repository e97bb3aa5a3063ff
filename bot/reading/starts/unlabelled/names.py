"""Rules that check an unlabelled list: whether each entry looks like a name and nothing more."""

import re
from collections import Counter

from bot.reading.currencies import SIGNS
from bot.reading.english import dates, homes, lexicon, money, people
from bot.reading.english.counting import ORDINAL_ENDING, SMALL_COUNT
from bot.reading.english.patterns import any_of, verbose
from bot.reading.rooms import BRACKETED, COUNTED_ROOMS, mask
from bot.reading.starts.unlabelled.start_reading import StartReading, quoted
from bot.reading.text import fold, quote

_MOST_WORDS_IN_A_ROOM, _MOST_WORDS_IN_AN_ITEM = 4, 6

_COPIES = verbose(r"^ \d+ [ ]? [x×] [ ] | [ ]? [x×] [ ]? \d+ $")  # `2x ` or ` x2`
_STRAY_WORDS = lexicon.TALK | lexicon.REMARKS | lexicon.MONEY_WORDS | lexicon.VAGUE_WORDS
_STRAY_TEXT = verbose(rf"""
    [{SIGNS}] [ ]? \d | \d [ ]? [{SIGNS}%]                      # money, or a share
  | \d k \b (?! [ ] {money.SCREEN} )                            # 2k, but not `4k TV`
  | <@ | (?<!\w) @ (?!{any_of(*people.CROWDS)}) \w              # a mention
  | \? | :// | : [a-z_]+ : | \w : [ ]                           # a question, a link, an emoji or a label
  | ^ i [ ] | \b {dates.THIS_OR_NEXT_PERIOD}                    # a remark
""")

_NUMBER_IN_A_ROOM = verbose(rf"""
    ^ [a-z]? \d+ [a-z]? $                                       # 101 or B12
  | ^ {homes.NUMBERED_ROOM} \.? [ ]? [#]? \d+                   # Room 101
  | \d {ORDINAL_ENDING} [ ] {homes.AFTER_AN_ORDINAL}            # 2nd floor
  | (?<![\d.,]) [\d.,]+ [ ]? {homes.AREA}                       # Box 9 m²
  | (?: ^ | (?<=[a-z]) ) [ #-]{{0,2}} \d\d? [a-z]? $            # Loft 2
  | ^ \d\d? [.)] [ ]                                            # 1. Loft
""")
_ONLY_A_COUNT = verbose(rf"{SMALL_COUNT} (?: [ ] rooms )?")
_COUNT_OF_SOMETHING = verbose(rf"{SMALL_COUNT} [ ] \w+ s \b")  # two cats
_NOT_IN_A_ROOM = lexicon.NOT_IN_ROOMS | lexicon.VERBS

_PRICE_AT_THE_END = verbose(r"""
    [a-z] :? (?: [ ]- )? [ ]
    (?: \d+ [05]0 | [2-9]0 | [27]5 ) $                          # a round number: 300, 40 or 25
""")
# For the text as it was typed.
_POT_AT_THE_START = verbose(r"\d [05] [ ] [A-Z][a-z]+ (?<!s) \b")  # `50 Sofa`, but not `50 Books`


def odd_names(reading: StartReading) -> None:
    """Doubts entries that hold more than a name, or else those that stand out at either end of the list.

    /split-items Sofa, 4k TV, Lamp?, Desk $50
        rooms: Sofa, 4k TV, Lamp?, Desk $50
        I read “Lamp?” and “Desk $50” as names of items.
    /split-items Sofa 300, Xbox 360
        rooms: Sofa 300, Xbox 360
        I read “Sofa 300” as one item.
    /split-items 50 Sofa, TV
        rooms: 50 Sofa, TV
        I read “50 Sofa” as one item.
    /split-rent 3000 Room 101, 2nd floor, Box 9 m², Loft 2, shared kitchen, two cats
        rooms: Room 101, 2nd floor, Box 9 m², Loft 2, shared kitchen, two cats | money: 3000
        I read “shared kitchen” and “two cats” as names of rooms.
    /split-rent 3000 Loft (cheaper rent), Box
        rooms: Loft (cheaper rent), Box | money: 3000
        I read “Loft (cheaper rent)” as one room.
    /split-rent 3000 Loft, Box ana
        rooms: Loft, Box ana | money: 3000
        I read “Box ana” as one room.
    /split-rent 3000 Loft, Box, Siobhan, Kwame
        rooms: Loft, Box, Siobhan, Kwame | money: 3000
        I read “Siobhan” and “Kwame” as names of rooms.
    /split-rent 3000 Camden, Loft, Box @ana @ben
        people: @ana @ben | rooms: Camden, Loft, Box | money: 3000
        I read “Camden” as one room.
    """
    entries, noun = reading.entries(reading.fields.get("rooms", "")), reading.vocabulary.noun
    checked = entries[: reading.vocabulary.most]
    odd = [entry for place, entry in enumerate(checked) if _is_odd(entry, place, len(entries), reading)]
    if odd := odd or _odd_ones_out(entries, reading):
        what = f"names of {noun}s" if len(odd) > 1 else f"one {noun}"
        reading.doubts.append(f"I read {quoted(odd)} as {what}.")


def _is_odd(entry: str, place: int, length: int, reading: StartReading) -> bool:
    name = _name_in(entry)
    if _has_stray_text(name) or _may_hold_people(name, reading, is_last=place == length - 1):
        return True
    if reading.is_rent:
        return _has_a_note_about_rent(entry) or _is_unlike_a_room(name, is_alone=length == 1)
    return bool(_PRICE_AT_THE_END.search(name) or (place == 0 and _POT_AT_THE_START.match(entry)))


def _name_in(entry: str) -> str:
    """The entry masked, and without its bullet, its beds and its note."""
    return _COPIES.sub("", mask(entry).replace(BRACKETED, "").strip(" -*•.")).strip()


def _has_stray_text(name: str) -> bool:
    words = [] if name == "@everyone" else lexicon.words_in(name)  # a room may be called that
    is_long = len(words) > _MOST_WORDS_IN_AN_ITEM
    return is_long or not _STRAY_WORDS.isdisjoint(words) or bool(_STRAY_TEXT.search(name))


def _may_hold_people(name: str, reading: StartReading, *, is_last: bool) -> bool:
    """Whether it ends like a list of people. Where nobody is mentioned, they are likely to come last."""
    words = lexicon.words_in(name)
    if not words or lexicon.is_known(words[-1]) or not words[-1].isalpha() or len(words[-1]) < 2:
        return False
    has_people = bool(reading.field("people"))
    if words[-1] in lexicon.FIRST_NAMES:
        return not has_people or len(words) > 1
    unknown = [word for word in words if not lexicon.is_known(word)]
    return is_last and not has_people and len(words) > 2 and len(unknown) > 1


def _has_a_note_about_rent(entry: str) -> bool:
    return BRACKETED in mask(entry) and bool(re.search(money.RENT_IN_A_NOTE, fold(entry)))


def _is_unlike_a_room(name: str, *, is_alone: bool) -> bool:
    words = lexicon.words_in(name)
    if not _NOT_IN_A_ROOM.isdisjoint(words) or "+" in name or "=" in name:
        return True
    if re.fullmatch(homes.SHARED_SPACE, name):
        return True
    if COUNTED_ROOMS.fullmatch(name) or (is_alone and _ONLY_A_COUNT.fullmatch(name)):
        return False
    has_a_stray_number = re.search(r"\d", _NUMBER_IN_A_ROOM.sub("", name)) or _COUNT_OF_SOMETHING.match(name)
    return bool(has_a_stray_number) or len(words) > _MOST_WORDS_IN_A_ROOM


def _odd_ones_out(entries: list[str], reading: StartReading) -> list[str]:
    """Entries that no word gives away, but that stand out at either end of a list of usual names."""
    usual = _places_of_usual_names(entries)
    if len(usual) < 2:
        return []
    before, after = entries[: usual[0]], entries[usual[-1] + 1 :]
    others, heads = before + after, reading.heads()
    if heads and reading.is_rent:  # they are suspect if there is one bed each without them
        return others if reading.beds() - len(others) == heads else []
    if not heads and len(after) > 1 and all(entry.isalpha() for entry in after):
        return after  # they may be the people
    # People name a thing in a word or two, or with a capital letter.
    return [entry for entry in others if entry[0].islower() and (reading.is_rent or len(entry.split()) > 2)]


def _places_of_usual_names(entries: list[str]) -> list[int]:
    """Where the names are that are quoted, or have a word that is known, repeated or a code."""
    names = [lexicon.words_in(mask(entry)) for entry in entries]
    uses = Counter(word for words in names for word in set(words) - lexicon.HARMLESS)

    def is_usual(word: str) -> bool:
        is_a_code = not word[1:].isalpha()  # such as B or R12
        return lexicon.is_known(word) or uses[word] > 1 or is_a_code

    return [place for place, words in enumerate(names) if not words or any(map(is_usual, words))]


_COPIES_OF_A_TYPE = verbose(rf"""
    ^ [2-9] [ ]? [x×] [ ] .* {homes.TYPE_AFTER_COPIES}          # 2x large double
  | {homes.TYPE_BEFORE_COPIES} [ ]? [x×] [ ]? [2-9]             # singles x2
""")


def beds_in_one_room(reading: StartReading) -> None:
    """Doubts `2x double`, which is two beds in one room as `Master x2` is, but is seldom meant so.

    /split-rent 3000 2x double, Box
        rooms: 2x double, Box | money: 3000
        I read “2x double” as beds in one shared room, not as separate rooms.
    """
    if not reading.is_rent:
        return
    for entry in reading.entries(reading.fields.get("rooms", "")):
        if _COPIES_OF_A_TYPE.search(mask(entry)):
            reading.doubts.append(f"I read {quote(entry)} as beds in one shared room, not as separate rooms.")
            return
