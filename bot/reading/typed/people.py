"""A list of people: mentions from any platform, or bare names."""

import re

from bot.errors import InputError
from bot.limits import MAX_MEMBERS
from bot.reading.text import check_length, check_name, clean, quote, unquote

_ENTRY = re.compile(r"<@!?(?P<id>\w+)(?:\|[^<>]*)?>|<[^<>]*>|[@＠]?[^\s,;，、<@＠]+|[<@＠]")
_HANDLE = re.compile(r"""[^\s<>:=/\\()\[\]{}"“”*#!?$]+""")
_CROWDS = ("everyone", "here", "channel")
_JOINERS = ("and", "&", "+")


def read_people(text: str) -> tuple[str, ...]:
    """Ids or names without their decoration, each once."""
    check_length(text)
    handles: dict[str, str] = {}
    for entry in _ENTRY.finditer(unquote(clean(text))):
        if entry[0].lower() in _JOINERS or not entry[0].strip(".!"):
            continue
        handle = entry["id"] or _bare_handle(entry[0])
        check_name(handle)
        handles.setdefault(handle.casefold(), handle)
    if len(handles) > MAX_MEMBERS:
        raise InputError(f"That is too many people: a round can have up to {MAX_MEMBERS}.")
    return tuple(handles.values())


def _bare_handle(typed: str) -> str:
    handle = unquote(typed.rstrip(".!")).lstrip("@＠")
    if typed.startswith(("<@&", "<!")) or handle.lower() in _CROWDS:
        raise InputError(
            "I can't take a role or a whole channel as a member. "
            "Name each person, like “@ana @ben”, or leave the people out and let them join."
        )
    if not _HANDLE.fullmatch(handle):
        raise InputError(f"I can't read {quote(typed)} as a person. Name each one, like “@ana @ben”.")
    return handle
