"""Rules for the people in an unlabelled start: mentions, bare names, and how many there are said to be."""

import re

from bot.reading.amounts import LETTER
from bot.reading.english import lexicon, people
from bot.reading.english.counting import SMALL_COUNT
from bot.reading.english.patterns import any_of, verbose
from bot.reading.rooms import BRACKETED, mask
from bot.reading.starts.people import DETAIL
from bot.reading.starts.unlabelled.start_reading import (
    CUT,
    MOST_MATCHES,
    STOP,
    WORD_START,
    StartReading,
    count_of,
    quoted,
)

MENTION = r"(?:<[@!][^<>]*>|@[^\s,;@<]+)"  # as a platform sends one, or as it is typed
_ABOUT_A_PERSON = verbose(rf"""(?:
    [ ]? [:=-]? [ ]? {DETAIL}       # x2, 50% or 2 nights
  | [ ]? {BRACKETED}+               # (2 nights)
  | [ ]? \+ {LETTER}+               # +al
)""")
_RUN_OF_MENTIONS = verbose(rf"""
    (?<![^\s,;>])
    (?:                                                 # `me and`, before the first mention
        {people.ME} {_ABOUT_A_PERSON.pattern}{{0,3}}
        (?: ,? [ ] (?: and [ ] | & [ ] )? | [ ]? \+ [ ]? )
    )?
    {MENTION}
    (?:
        {_ABOUT_A_PERSON.pattern}
      | [\s,;&+]* (?: and [ ] )?                        # the next person
        (?: {MENTION} | (?: {people.ME} | {people.I_AFTER_AND} ) \b )
    )*
""")
_SPACE_WITHOUT_A_COMMA = re.compile(r"[^,;] ")
_OTHER_WORD_FOR_ME = re.compile(rf"(?<![^\s,]){any_of(*people.OTHER_WORDS_FOR_ME)}(?![^\s,])", re.IGNORECASE)

_HEAD_COUNT = verbose(rf"""
    (?<![\w.,]) (?: the [ ] )? (?P<of_us> {SMALL_COUNT} ) {people.AFTER_A_HEAD_COUNT} \b
  | \b {people.BEFORE_A_HEAD_COUNT} [ ] (?P<between> {SMALL_COUNT} )
    (?= $ | [,;{CUT}] | [ ][{CUT}] )                    # but not `between 2 doors`
  | (?<= each [ ] ) [x×] [ ]? (?P<times> \d\d? ) \b     # 450 each x3
""")

_WORD = re.compile(rf"{LETTER}{{2,20}}")
_RUN_OF_WORDS = verbose(rf"""
    {WORD_START} {_WORD.pattern} (?: [ ,&]+ {_WORD.pattern} )*
    (?![^\s,;.!{CUT}])                                  # the last word is whole
""")
_BESIDE = 6  # characters, which is room for ` and `
_AFTER_NAMES = lexicon.TALK | people.BESIDE_NAMES


def mentions(reading: StartReading) -> None:
    """Takes mentions for the members, with whatever is said about each of them.

    /split-rent 3000 Loft, Box @ana x2 (2 nights), @ben and I
        people: @ana x2 (2 nights), @ben and me | rooms: Loft, Box | money: 3000
    /split-rent 3000 Loft, @everyone, Box
        rooms: Loft, @everyone, Box | money: 3000
    /split-rent 3000 Loft @ana Box @ben
        people: @ana @ben | rooms: Loft, Box | money: 3000
        I read everyone who is mentioned as a member, with no room or item set aside.
        I read the rooms as “Loft” and “Box”.
    """
    runs = [reading.cut(*span, STOP) for span in mention_spans(reading.typed, in_list=False)]
    reading.fields["people"] = _OTHER_WORD_FOR_ME.sub("me", " ".join(runs))
    if len(runs) > 1:
        reading.doubts.append("I read everyone who is mentioned as a member, with no room or item set aside.")


def mention_spans(text: str, *, in_list: bool) -> list[tuple[int, int]]:
    """Where each run of mentions lies, unless it is one entry of a list, as a room called @everyone is.

    If the text is known to be a list, only a run at its end can be people.
    """
    spans = []
    for run in list(_RUN_OF_MENTIONS.finditer(mask(text)))[-MOST_MATCHES:]:
        before, after = text[: run.start()].rstrip(), text[run.end() :]
        starts_an_entry = not before or before.endswith((",", ";"))
        is_like_entries = starts_an_entry and not _SPACE_WITHOUT_A_COMMA.search(
            _ABOUT_A_PERSON.sub("", run[0])
        )
        if in_list:
            are_people = not (is_like_entries or after)
        else:
            is_alone = len(re.findall(MENTION, run[0])) == 1
            are_people = not (is_like_entries and is_alone and after.startswith((",", ";")))
        if are_people:
            spans.append(run.span())
    return spans


def head_count(reading: StartReading) -> None:
    """Notes how many people there are said to be.

    /split-rent 3000 Loft, Box, the two of us
        rooms: Loft, Box | money: 3000
    /split-rent 3000 Loft, Box between 2
        rooms: Loft, Box | money: 3000
    /split-rent 450 each x2 Loft, Box
        rooms: Loft, Box | money: 900
        I read 450 as each person's rent, so the total for 2 people is 900.
    """
    if found := _HEAD_COUNT.search(reading.masked):
        reading.cut(*found.span(), STOP)
        reading.said_heads = count_of(found["of_us"] or found["between"] or found["times"])


def other_head_count(reading: StartReading) -> None:
    """Doubts a number of people that differs from those named, or from the beds if nobody is named.

    /split-rent 3000 Loft, Box, 3 people @ana @ben
        people: @ana @ben | rooms: Loft, Box | money: 3000
        You gave the number of people as 3, but you named 2.
    /split-items Sofa, TV, 3 ways
        rooms: Sofa, TV
        You gave the number of people as 3, but nobody is named, so anyone can join.
    """
    if reading.said_heads is None:
        return
    named = reading.heads()
    if reading.said_heads != (named or reading.beds()):
        outcome = f"you named {named}" if named else "nobody is named, so anyone can join"
        reading.doubts.append(f"You gave the number of people as {reading.said_heads}, but {outcome}.")


def bare_names(reading: StartReading) -> None:
    """Takes the end of a run of words for people, where those words look more like people than things.

    /split-rent 3000 Loft, Box siobhan ben
        people: siobhan ben | rooms: Loft, Box | money: 3000
        I read “siobhan” and “ben” as people.
    /split-rent 3000 Loft, Narnia, ben, cy
        people: ben cy | rooms: Loft, Narnia | money: 3000
        I read “ben” and “cy” as people.
    /split-items Sofa, TV between Kwame and Siobhan
        people: Kwame Siobhan | rooms: Sofa, TV
        I read “Kwame” and “Siobhan” as people.
    /split-items Sofa, TV @ana and ben
        people: @ana ben | rooms: Sofa, TV
        I read “ben” as a person.
    """
    if "people" in reading.labelled:
        return
    for run in reading.find(_RUN_OF_WORDS):
        names = _names_at_the_end(list(_WORD.finditer(reading.masked, *run.span())), reading)
        if names and _can_be_the_people(names, reading):
            typed = [reading.typed[name.start() : name.end()] for name in names]
            reading.cut(names[0].start(), run.end(), STOP)
            handles = ("me" if name.lower() in people.OTHER_WORDS_FOR_ME else name for name in typed)
            reading.fields["people"] = " ".join((reading.field("people"), *handles)).strip()
            what = "people" if len(typed) > 1 else "a person"
            reading.doubts.append(f"I read {quoted(typed, 6)} as {what}.")
            return


def _names_at_the_end(words: list[re.Match[str]], reading: StartReading) -> list[re.Match[str]]:
    """The last words that may be people. They start at a known first name, unless a word leads up to them."""
    while words and words[-1][0] in _AFTER_NAMES:
        words.pop()
    names: list[re.Match[str]] = []
    while words and (words[-1][0] == "and" or lexicon.may_be_a_person(words[-1][0])):
        names.insert(0, words.pop())
    names = [name for name in names if name[0] != "and"]
    known = next((name for name in names if name[0] in lexicon.FIRST_NAMES), None)
    if names and words and _leads_to_names(words[-1], known or names[-1], reading):
        return names
    return names[names.index(known) :] if known else []


def _leads_to_names(lead: re.Match[str], name: re.Match[str], reading: StartReading) -> bool:
    """Whether every word from just after `lead` as far as `name` is a person, as in `Box siobhan ben`."""
    has_people = bool(reading.field("people"))
    if lead[0] in people.BEFORE_NAMES or (lead[0] == "for" and not has_people):
        return True
    in_one_entry = "," not in reading.masked[lead.end() : name.start()]
    ends_a_room = reading.is_rent and lexicon.is_known(lead[0]) and not has_people
    return in_one_entry and (name[0] in lexicon.FIRST_NAMES or ends_a_room)


def _can_be_the_people(names: list[re.Match[str]], reading: StartReading) -> bool:
    """Whether a list is left without them, and they are several or stand beside mentions."""
    start, end = names[0].start(), names[-1].end()
    leaves_a_list = reading.field("rooms") or re.search(r"\w", reading.masked[:start] + reading.masked[end:])
    nearby = reading.masked[max(0, start - _BESIDE) : end + _BESIDE]
    is_beside_mentions = reading.field("people") and STOP in nearby
    return bool(leaves_a_list and (len(names) > 1 or is_beside_mentions))
