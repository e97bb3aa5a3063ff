"""A list of people: mentions from any platform or bare names, with their partners, nights and shares."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from bot.errors import InputError
from bot.limits import MAX_MEMBERS
from bot.reading.english.words import NUMBER_WORDS
from bot.reading.periods import check_nights
from bot.reading.shares import SHARE, share_of
from bot.reading.text import check_length, check_name, clean, fold, quote, squeeze, unquote

MOST_HEADS = 20
_COUNT = rf"(?:\d{{1,9}}|{'|'.join(NUMBER_WORDS)})"
_DETAILS = {
    "heads": rf"[x×] ?\d{{1,9}}\b|{_COUNT} (?:people|heads|adults)\b",
    "guests": r"\+ ?\d\d?(?![\w%/]|[.,]\d)",
    "nights": rf"(?:for |only )?{_COUNT} ?nights?\b(?: only\b)?",
    "share": SHARE,
}
DETAIL = "|".join(_DETAILS.values())  # what may follow a person, in folded text
PERSON = r"<[^<>]*>|[@＠]?[^\s,;，、<@＠+&(×]+?(?=[:=] ?\d|[\s,;，、<@＠+&(×]|$)"
_DETAIL = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _DETAILS.items()))
_TOKEN = re.compile(
    rf"(?:[:=-] ?)?(?P<detail>{DETAIL})|(?P<bracket>\([^()]*\))|(?P<gap>[\s,;，、&]|and(?![^\s,;<@])|\+)"
    rf"|{PERSON}|\S"
)
_HANDLE = re.compile(r"""[^\s<>@:=/\\()\[\]{}"“”*#!?$%]+""")
_CROWDS = ("everyone", "here", "channel")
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
    if _DETAIL.sub("", folded).replace("and", "").strip("(),; "):
        raise InputError(
            f"I can't read {quote(typed)} after a person. {_HOW_TO_PAIR} "
            "Give a shorter stay like “@cy (2 nights)”, and a share like “@ana 50%”."
        )
    for detail in _DETAIL.finditer(folded):
        if (detail["share"] and entry.share is not None) or (detail["nights"] and entry.nights):
            raise InputError(f"Who is {quote(typed)} about? Put it after that person.")
        if detail["share"]:
            entry = replace(entry, share=share_of(detail[0]))
        elif detail["nights"]:
            entry = replace(entry, nights=_count_in(detail[0]))
            check_nights(entry.nights)
        else:
            entry = _with_heads(entry, _count_in(detail[0]) + (entry.heads if detail["guests"] else 0))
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
    if typed.startswith(("<@&", "<!")) or handle.lower() in _CROWDS:
        raise InputError(
            "I can't take a role or a whole channel as a member. "
            "Name each person, like “@ana @ben”, or leave the people out and let them join."
        )
    if fold(typed.rstrip(".!")) in ("couple", "couples"):
        raise InputError(f"Who is the couple? {_HOW_TO_PAIR}")
    if fold(typed) in ("keeps", "keeping"):
        raise InputError("Who keeps which room, and at what rent? Say it like “keep: @cy Loft 1100”.")
    if not _HANDLE.fullmatch(handle):
        raise InputError(f"I can't read {quote(typed)} as a person. Name each one, like “@ana @ben”.")
    check_name(handle)
    return handle
