"""Rules for the talk around the names in a list: greetings, `the rooms are`, and whole remarks."""

from bot.reading.english import lexicon, sentences
from bot.reading.english.counting import SMALL_COUNT
from bot.reading.english.patterns import verbose
from bot.reading.rooms import BRACKETED, QUOTED
from bot.reading.starts.unlabelled.start_reading import CUT, ENTRY_START, STOP, StartReading, quoted

_SENTENCE_END = verbose(rf"""
    (?<=[a-z]{{2}}) [!?:]{{1,9}} (?=\s)                         # hi!
  | (?<=[a-z]{{3}}) \.{{1,9}} (?=\s\D)                          # but not `St. Ives` or `approx. 300`
  | (?<=[{CUT}]) (?: [ ]? : [a-z0-9_+-]{{1,30}} : ){{1,9}} $    # Slack's emoji, at the very end
  | (?<=[{CUT}]) [ ]? (?: [.!?:]+ | [-–—|/] (?=\s) )            # a mark straight after a cut
""")


def sentence_ends(reading: StartReading) -> None:
    """Cuts the marks that end a sentence, so that no name runs across one.

    /split-rent Hello all! Rent is 3000. Loft, Box @ana @ben :tada:
        people: @ana @ben | rooms: Loft, Box | money: 3000
    /split-rent 3000 - Mt. Doom view, Box
        rooms: Mt. Doom view, Box | money: 3000
    """
    for found in reading.find(_SENTENCE_END):
        reading.cut(*found.span(), STOP)


_ENTRY = verbose(rf"{ENTRY_START} [^,;\n\t{CUT}]*")
_ONLY_A_JOINER = verbose(rf"{sentences.JOINER} [ ]")
_OPENING = verbose(rf"""
    (?: (?: {sentences.HARMLESS_WORD} | {SMALL_COUNT} ) [ ] ){{0,12}}       # ok so the rooms
    (?: {sentences.LEADS_TO_A_LIST} | (?P<unsure> {sentences.MAY_LEAD_TO_A_LIST} ) )
    (?: [ ] up )? (?: [ ] {sentences.THE_THINGS} )? [ ]
""")
_A_COUNT = verbose(rf"\b {SMALL_COUNT} [ ]")
_OPENING_AFTER_A_CUT = verbose(rf"""
    (?: {sentences.JOINER} [ ] )? {sentences.TITLE_OF_A_LIST} (?: [ ]- )? [ ]       # for the rooms
  | {sentences.JOINER_BEFORE_A_NAME} [ ]
  | {sentences.JOINER} [ ]* $
""")
_CLOSING = verbose(rf"""
    (?: [ ] (?: {sentences.LEADS_TO_PEOPLE} | {sentences.JOINER} | [–—|] | {sentences.SIGN_OFF} ) ){{1,4}}
    [.! ]* $
""")
_LONGEST_CLOSING = 80  # characters


def talk_in_entries(reading: StartReading) -> None:
    """Cuts the words that open and close a list, and leaves out each entry that is a remark.

    /split-rent hi all, rent is 3000, the rooms are Loft and Box to be split between @ana @ben
        people: @ana @ben | rooms: Loft and Box | money: 3000
    /split-rent 3000 for the rooms Loft, Box please
        rooms: Loft, Box | money: 3000
    /split-items Split keyboard, Sofa
        rooms: keyboard, Sofa
        I left out “Split”.
    /split-rent 3000 Loft, Box, ana gets first pick
        rooms: Loft, Box | money: 3000
        I left out “ana gets first pick”.
    /split-items Sofa, Moving boxes, we'll sell the rest
        rooms: Sofa, Moving boxes
        I left out “we'll sell the rest”.
    """
    entries = reading.find(_ENTRY)
    # Of two entries in one list, a remark may well hold the only other name.
    can_spare_one = len(entries) > 2 or (
        len(entries) == 2 and STOP in reading.masked[entries[0].end() : entries[1].start()]
    )
    for entry in entries:
        start, end = entry.span()
        ends_a_list = end == len(reading.masked) or reading.masked[end] in CUT
        if _is_only_talk(entry[0]) or (ends_a_list and _ONLY_A_JOINER.fullmatch(entry[0])):
            reading.cut(start, end)
            continue
        start = _cut_opening(reading, start, entry[0])
        if ends_a_list:
            end = _cut_closing(reading, start, end)
        if can_spare_one and _is_a_remark(reading.masked[start:end], reading):
            reading.leave_out(start, end)


def _is_only_talk(entry: str) -> bool:
    """Whether nothing is lost without it. Anything in quotes or brackets counts for something."""
    words = lexicon.words_in(entry)
    is_talk = lexicon.HARMLESS.issuperset(words) and not lexicon.TALK.isdisjoint(words)
    return is_talk and QUOTED not in entry and BRACKETED not in entry


def _cut_opening(reading: StartReading, start: int, entry: str) -> int:
    """Cuts any words that lead up to the name, and returns where the name starts."""
    if opening := _OPENING.match(entry):
        # `Split` may start a name, and `three` in `there are three` may matter.
        if opening["unsure"] or _A_COUNT.search(opening[0]):
            reading.leave_out(start, start + opening.end())
        else:
            reading.cut(start, start + opening.end())
        return start + opening.end()
    before = reading.masked[:start].rstrip(" ,;")
    starts_a_list = not before or before[-1] in CUT
    if starts_a_list and (opening := _OPENING_AFTER_A_CUT.match(entry)):
        reading.cut(start, start + opening.end())
        return start + opening.end()
    return start


def _cut_closing(reading: StartReading, start: int, end: int) -> int:
    """Cuts any words that follow the last name, and returns where the name ends."""
    closing = _CLOSING.search(reading.masked, max(start, end - _LONGEST_CLOSING), end)
    if closing is None:
        return end
    reading.cut(closing.start(), end)
    return closing.start()


def _is_a_remark(entry: str, reading: StartReading) -> bool:
    words = lexicon.words_in(entry)
    if entry.startswith("@"):
        return False
    if reading.is_rent:
        telling = set(filter(str.isalpha, words)) - lexicon.SMALL_WORDS
        if telling and telling <= lexicon.NO_ROOM_NAMES:
            return True
    if len(words) < 2:
        return False
    if words[0] == "i":
        return True
    if reading.is_rent:
        return not (lexicon.REMARKS.isdisjoint(words) and lexicon.VERBS.isdisjoint(words))
    # An item can be called `Doctor Who box set`, so here the first words must give the remark away.
    return words[0] in lexicon.REMARKS or (words[0] in lexicon.FIRST_NAMES and words[1] in lexicon.REMARKS)


def words_left_out(reading: StartReading) -> None:
    """Names everything that other rules left out, in the order in which it was typed.

    /split-rent 42 Elm St 3000 Loft, Box @ana @ben soon
        people: @ana @ben | rooms: Loft, Box | money: 3000
        I left out “42 Elm St” and “soon”.
    """
    if reading.left_out:
        reading.doubts.append(f"I left out {quoted(typed for _, typed in sorted(reading.left_out.items()))}.")
