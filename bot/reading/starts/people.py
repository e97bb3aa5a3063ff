"""A list of people: mentions from any platform or bare names, with their partners, nights and shares."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from bot.errors import InputError
from bot.limits import MAX_MEMBERS
from bot.reading.english import people
from bot.reading.english.counting import NUMBER_WORD
from bot.reading.english.patterns import any_of, verbose
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.periods import check_nights
from bot.reading.shares import SHARE, share_of
from bot.reading.text import check_length, check_name, clean, fold, quote, squeeze, unquote

MOST_HEADS = 20
_COUNT = any_of(r"\d{1,9}", NUMBER_WORD)
# What may follow a person, in folded text.
_DETAILS = {
    "heads": any_of(r"[x×] ?\d{1,9}\b", rf"{_COUNT} {people.HEADS}\b"),
    "guests": any_of(r"\+ ?\d\d?(?![\w%/]|[.,]\d)"),  # +1, but not +50% or +1.5
    "nights": any_of(f"(?:{people.BEFORE_NIGHTS} )?{_COUNT} ?{people.NIGHTS}"),
    "share": SHARE,
}
DETAIL = any_of(*_DETAILS.values())
_NAMED_DETAIL = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _DETAILS.items()))
_ENDS_A_NAME = r"\s,;，、<@＠+&(×"  # for a character class
PERSON = any_of(
    "<[^<>]*>",  # a mention as a platform sends it
    rf"[@＠]?[^{_ENDS_A_NAME}]+?(?=[:=] ?\d|[{_ENDS_A_NAME}]|$)",  # a name, as in `ana:50%`
)
_TOKEN = verbose(rf"""
    (?: [:=-] [ ]? )? (?P<detail> {DETAIL} )
  | (?P<bracket> \( [^()]* \) )
  | (?P<gap> [\s,;，、&] | and (?![^\s,;<@]) | \+ )
  | {PERSON}
  | \S                          # anything else, which is refused as a person
""")
_HANDLE = re.compile(r"""[^\s<>@:=/\\()\[\]{}"“”*#!?$%]+""")
_HOW_TO_PAIR = "Join a couple with a plus, like “@ana+@al”."


@dataclass(frozen=True)
class Entry:
    """One member, who answers for everyone in the entry."""

    handle: str
    companions: tuple[str, ...] = ()
    heads: int = 1  # with the member, and with companions who were not named
    nights: int | None = None
    share: Fraction | None = None


def read_people(text: str) -> tuple[str, ...]:
    """The ids or names of those who answer, without their decoration, each once."""
    return tuple(entry.handle for entry in read_entries(text))


def read_entries(text: str) -> tuple[Entry, ...]:
    """Reads `@ana+@al`, `@ana x2`, `@cy (2 nights)` and `@ana 50%`, as well as plain people."""
    check_length(text)
    entries: dict[str, Entry] = {}
    for entry in _entries(squeeze(unquote(clean(text)))):
        key = entry.handle.casefold()
        earlier = entries.setdefault(key, entry)
        if earlier == Entry(earlier.handle):
            entries[key] = replace(entry, handle=earlier.handle)
        elif entry not in (Entry(entry.handle), replace(earlier, handle=entry.handle)):
            raise InputError("Someone is in the list twice, in two different ways. Name each person once.")
    if len(entries) > MAX_MEMBERS:
        raise InputError(f"That is too many people: a round can have up to {MAX_MEMBERS}.")
    everyone = [name.casefold() for entry in entries.values() for name in (entry.handle, *entry.companions)]
    if len(set(everyone)) < len(everyone):
        raise InputError("Someone who is joined with a plus is in the list twice. Name each person once.")
    return tuple(entries.values())


def _entries(text: str) -> Iterator[Entry]:
    entry, gap = None, ""
    for token in _TOKEN.finditer(fold(text)):
        typed = text[token.start() : token.end()]
        if token["gap"] or not typed.strip(".!"):
            gap += token[0]
            continue
        if token["detail"] or token["bracket"]:
            if entry is None:
                raise InputError(f"Who is {quote(typed)} about? Put it after that person.")
            entry = _with_details(entry, token["detail"] or token["bracket"], typed)
        # A plus with a space on each side parts two members. Picking a mention adds a space on one side.
        elif entry and gap in ("+", " +", "+ "):
            companions = (*entry.companions, read_handle(typed))
            entry = _with_heads(replace(entry, companions=companions), entry.heads + 1)
        else:
            if entry:
                yield entry
            entry = Entry(read_handle(typed))
        gap = ""
    if entry:
        yield entry


def _with_details(entry: Entry, folded: str, typed: str) -> Entry:
    if _NAMED_DETAIL.sub("", folded).replace("and", "").strip("(),; "):
        raise InputError(
            f"I can't read {quote(typed)} after a person. {_HOW_TO_PAIR} "
            "Give a shorter stay like “@cy (2 nights)”, and a share like “@ana 50%”."
        )
    for detail in _NAMED_DETAIL.finditer(folded):
        if (detail["share"] and entry.share is not None) or (detail["nights"] and entry.nights):
            raise InputError(f"Who is {quote(typed)} about? Put it after that person.")
        if detail["share"]:
            entry = replace(entry, share=share_of(detail[0]))
        elif detail["nights"]:
            entry = replace(entry, nights=_count_in(detail[0]))
            check_nights(entry.nights)
        elif detail["guests"]:
            entry = _with_heads(entry, entry.heads + _count_in(detail[0]))
        else:
            entry = _with_heads(entry, _count_in(detail[0]))
    return entry


def _count_in(detail: str) -> int:
    count = re.findall(_COUNT, detail)[0]
    return NUMBER_WORDS.get(count) or int(count)


def _with_heads(entry: Entry, heads: int) -> Entry:
    if heads <= len(entry.companions):
        raise InputError("Count everyone who shares the room, like “@ana x2” for Ana and a partner.")
    if heads > MOST_HEADS:
        raise InputError(f"One member can answer for up to {MOST_HEADS} people.")
    return replace(entry, heads=heads)


def read_handle(typed: str) -> str:
    """One person's id or name."""
    if mention := re.fullmatch(r"<@!?(\w+)(?:\|[^<>]*)?>", typed):
        check_name(mention[1])
        return mention[1]
    handle = unquote(typed.rstrip(".!")).lstrip("@＠")
    if typed.startswith(("<@&", "<!")) or handle.lower() in people.CROWDS:
        raise InputError(
            "I can't take a role or a whole channel as a member. "
            "Name each person, like “@ana @ben”, or leave the people out and let them join."
        )
    if fold(typed.rstrip(".!")) in people.COUPLE:
        raise InputError(f"Who is the couple? {_HOW_TO_PAIR}")
    if fold(typed) in people.KEEPS:
        raise InputError("Who keeps which room, and at what rent? Say it like “keep: @cy Loft 1100”.")
    if not _HANDLE.fullmatch(handle):
        raise InputError(f"I can't read {quote(typed)} as a person. Name each one, like “@ana @ben”.")
    check_name(handle)
    return handle
