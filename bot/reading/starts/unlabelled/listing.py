"""Rules that find the list of rooms or items in what is left of an unlabelled start."""

import re
from dataclasses import dataclass
from itertools import pairwise

from bot.reading.currencies import SIGNS
from bot.reading.english import homes, lexicon, sentences
from bot.reading.english.counting import ARTICLE, SMALL_COUNT
from bot.reading.english.patterns import verbose
from bot.reading.rooms import BRACKETED, QUOTED, mask, split_list
from bot.reading.starts.unlabelled.start_reading import (
    ENTRY_START,
    GAP,
    PUNCTUATION,
    STOP,
    SaidSize,
    StartReading,
    count_of,
    quoted,
)
from bot.reading.text import quote

_UP_TO_A_STOP = verbose(rf"{ENTRY_START} [^{STOP}]*")
_SIZE = verbose(rf"""
    (?: {ARTICLE} [ ] )? (?P<count> {SMALL_COUNT} ) [ -]? {homes.COUNTED_NOUN} \b       # a 3 bed
    (?: ,? [ ] \d [ ]? {homes.BATHROOMS} \b )?                                          # 2 bath
    (?: [ ] {homes.HOME} )?                                                             # flat
    (?! [ ] {homes.ENTRY_GOES_ON} | [ ]? {BRACKETED} )              # but not `2 rooms with a view`
    (?: [ ]- )?
""")


def size_of_the_list(reading: StartReading) -> None:
    """Notes words such as `3 bed flat`, which stand for the list, or only count it, or are a part of it.

    /split-rent 3000 a 3 bed 2 bath flat
        rooms: 3 rooms | money: 3000
    /split-rent 3000 2 bedrooms - Loft, Box
        rooms: Loft, Box | money: 3000
    /split-rent 3000 2 rooms, Loft
        rooms: 2 rooms, Loft | money: 3000
        I read “2 rooms” as that many rooms besides the named ones.
    /split-rent 3000 3 bed flat, Loft, Box
        rooms: Loft, Box | money: 3000
        I left out “3 bed flat”.
    """
    for stretch in reading.find(_UP_TO_A_STOP):
        if size := _SIZE.match(reading.masked, stretch.start()):
            reading.said_size = SaidSize(
                position=size.start(),
                typed=reading.cut(*size.span(), STOP),
                count=count_of(size["count"]),
                counts_rooms=size[0].endswith("rooms"),
                may_be_an_entry=size[0].endswith("s") and reading.masked.startswith(",", size.end()),
            )
            return


_SAYS_NOTHING = verbose(rf"""
    (?: [^\w{QUOTED}{BRACKETED}%{SIGNS}] | \b {sentences.SAYS_NOTHING_ALONE} \b )*
""")
_ENDS_IN_A_WORD, _STARTS_WITH_A_WORD = re.compile(r"\w ?\Z"), re.compile(r" ?\w")
_MOST_WORDS_IN_A_USUAL_NAME = 3


@dataclass(frozen=True)
class _Stretch:
    """The text between two stops, which may be the list."""

    start: int
    end: int
    masked: str
    entries: int
    usual_names: int  # how many of the entries name a usual room or thing

    @property
    def likeness_to_a_list(self) -> int:
        return self.entries + 2 * self.usual_names

    @property
    def says_nothing(self) -> bool:
        return bool(_SAYS_NOTHING.fullmatch(self.masked))

    @property
    def has_only_usual_names(self) -> bool:
        return self.usual_names == self.entries and not (self.says_nothing or re.search(r"\d", self.masked))


def longest_list(reading: StartReading) -> None:
    """Takes the stretch with the most names for the list. Others join it only if all their names are usual.

    /split-rent our new digs 3000 total Loft, Box
        rooms: Loft, Box | money: 3000
        I left out “our new digs”.
    /split-items Sofa, TV @ana @ben and the lamp
        people: @ana @ben | rooms: Sofa, TV, the lamp
        I read the items as “Sofa”, “TV” and “the lamp”.
    """
    stretches = [_stretch(found, reading) for found in reading.find(_UP_TO_A_STOP)]
    best = max(stretches, key=lambda stretch: stretch.likeness_to_a_list, default=None)
    kept: list[list[str]] = []
    for stretch in stretches:
        if (stretch is best or stretch.has_only_usual_names) and not reading.field("rooms"):
            kept.append(reading.pieces(stretch.start, stretch.end))
        elif not stretch.says_nothing:
            reading.leave_out(stretch.start, stretch.end)
    listed = ", ".join(filter(None, (piece.strip(PUNCTUATION) for pieces in kept for piece in pieces)))
    reading.fields["rooms"] = _with_size(listed, reading.said_size, reading) if reading.said_size else listed
    reading.is_list_guessed = len(kept) > 1 or any(map(_has_a_cut_name, kept))


def _stretch(found: re.Match[str], reading: StartReading) -> _Stretch:
    entries = reading.entries(found[0].replace(GAP, ","))
    usual = [entry for entry in entries if _is_a_usual_name(lexicon.words_in(entry))]
    return _Stretch(found.start(), found.end(), found[0], entries=len(entries), usual_names=len(usual))


def _is_a_usual_name(words: list[str]) -> bool:
    return len(words) <= _MOST_WORDS_IN_A_USUAL_NAME and any(map(lexicon.is_known, words[-2:]))


def _has_a_cut_name(pieces: list[str]) -> bool:
    """Whether a gap lies between two words, which may have been one name."""
    return any(
        _ENDS_IN_A_WORD.search(one) and _STARTS_WITH_A_WORD.match(other) for one, other in pairwise(pieces)
    )


def _with_size(listed: str, size: SaidSize, reading: StartReading) -> str:
    names = len(reading.entries(listed or reading.field("rooms")))
    if not names:
        return f"{size.count} {reading.vocabulary.noun}s"
    if listed and names < size.count and size.counts_rooms:
        reading.doubts.append(f"I read {quote(size.typed)} as that many rooms besides the named ones.")
        return f"{size.typed}, {listed}"
    if names != size.count or size.may_be_an_entry:
        reading.left_out[size.position] = size.typed
    return listed


_OTHER_SEPARATOR = r" ?[/|] ?| [-+] "
_SPACE_BEFORE_A_COUNT = rf"(?<=[a-z]) (?={SMALL_COUNT} [a-z])"
_MOST_ROOMS_WITHOUT_COMMAS = 8


def missing_commas(reading: StartReading) -> None:
    """Parts a list of one entry at slashes, at dashes, before counts of rooms, or at every space.

    /split-items Sofa / Coffee table
        rooms: Sofa, Coffee table
        I read the items as “Sofa” and “Coffee table”.
    /split-rent 3000 loft garden box
        rooms: loft, garden, box | money: 3000
        I read the rooms as “loft”, “garden” and “box”.
    /split-rent 3000 1 double 2 singles
        rooms: 1 double, 2 singles | money: 3000
        I read the rooms as “Double”, “Single 1” and “Single 2”.
    /split-items old oak table
        rooms: old oak table
    """
    listed = reading.fields.get("rooms", "")
    if len(reading.entries(listed)) != 1:
        return
    if _are_all_names(mask(listed).split(), reading):
        entries = listed.split()
    elif reading.is_rent:
        entries = split_list(listed, f"{_OTHER_SEPARATOR}|{_SPACE_BEFORE_A_COUNT}")
    else:
        entries = split_list(listed, _OTHER_SEPARATOR)
    if len(entries) > 1:
        _mend(reading, ", ".join(entries))


def _are_all_names(words: list[str], reading: StartReading) -> bool:
    """Whether each word is a name. One room is no split, but one item may well have a long name."""
    if not all(word.isalpha() and not re.fullmatch(SMALL_COUNT, word) for word in words):
        return False
    if reading.is_rent:
        is_short = len(words) <= _MOST_ROOMS_WITHOUT_COMMAS
        return is_short and "room" not in words and lexicon.REMARKS.isdisjoint(words)
    return len(words) > 2 and all(map(lexicon.is_known, words))


_COUNT_AND_SIZE = verbose(rf"(?i) \b {SMALL_COUNT} [ ] {homes.SIZE} (?= $ | , | [ ] and [ ] )")
_A_PLURAL = re.compile(r"s\b")


def rooms_counted_by_size(reading: StartReading) -> None:
    """Reads `2 big` as two big rooms, in a list that has no plural to show how its rooms are counted.

    /split-rent 3000 2 big, 1 small
        rooms: 2 big rooms, 1 small rooms | money: 3000
        I read the rooms as “Big room 1”, “Big room 2” and “Small room”.
    """
    listed = reading.fields.get("rooms", "")
    if reading.is_rent and not _A_PLURAL.search(listed):
        _mend(reading, _COUNT_AND_SIZE.sub(r"\g<0> rooms", listed))


def _mend(reading: StartReading, listed: str) -> None:
    if listed != reading.fields.get("rooms", ""):
        reading.fields["rooms"] = listed
        reading.is_list_guessed = True


def guessed_list(reading: StartReading) -> None:
    """Spells out a list that was pieced together or mended.

    /split-rent Loft, Garden 3000 total Box
        rooms: Loft, Garden, Box | money: 3000
        I read the rooms as “Loft”, “Garden” and “Box”.
    """
    if reading.is_list_guessed and (rooms := reading.rooms()):
        names = quoted((room.name for room in rooms), 6)
        reading.doubts.append(f"I read the {reading.vocabulary.noun}s as {names}.")
