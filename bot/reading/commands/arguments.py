"""The small words of a command: its subcommand, a mechanism and a round's number."""

import re
from collections.abc import Iterable
from typing import Protocol

import solver
from bot.errors import InputError
from bot.reading.english.sentences import HELP
from bot.reading.text import clean, closest, fold, quote, squeeze, unquote

_ROUND = r"(?:round ?[:=]? ?#?|#)(\d{1,9})"
_ROUND_FIRST = re.compile(rf"{_ROUND}[,:]?(?!\S)")
_ROUND_LAST = re.compile(rf"(?<!\S){_ROUND}$")
_LONGEST_WORD = 100
# Scripts written for the first release may name a mechanism by the title that it had there.
_FORMER_TITLES = {
    "highest-low-price": "maximal-share",
    "lowest-top-price": "minimal-share",
    "middle-ground": "compromise",
    "best-for-the-worst-off": "maximin",
    "widest-safety-margin": "robust",
}


class TitledMethod(Protocol):
    """All that is needed to read a method's name. The solver's mechanisms fit it too."""

    @property
    def id(self) -> str: ...

    @property
    def title(self) -> str: ...


def asks_for_help(text: str) -> bool:
    """Whether all that follows a command is `help`, `--help`, `?` or the like."""
    typed = squeeze(fold(clean(text[:_LONGEST_WORD])))
    return bool(re.fullmatch(HELP, typed.strip("-–—/.!?` ")) or re.fullmatch(r"[-/]?\?+", typed))


def read_subcommand(word: str, known: Iterable[str]) -> str:
    names = {fold(name): name for name in known}
    typed = fold(unquote(clean(word[:_LONGEST_WORD]))).strip("-/.,:!? ")
    if typed in names:
        return names[typed]
    if suggestion := _suggest(typed, names):
        raise InputError(f"I don't know {quote(word)}. Did you mean “{names[suggestion]}”?")
    raise InputError(f"I don't know {quote(word)}. You can use: {', '.join(names.values())}.")


def read_mechanism(text: str, methods: Iterable[TitledMethod] | None = None) -> str:
    """The canonical id for an id or a title, in any case. The methods default to those that price rooms."""
    titles = {method.id: method.title for method in methods or solver.MECHANISMS.values()}
    typed = squeeze(fold(unquote(clean(text[:_LONGEST_WORD]))))
    ids = {_hyphenated(title): key for key, title in titles.items()}
    ids |= {title: key for title, key in _FORMER_TITLES.items() if key in titles}
    ids |= {key: key for key in titles}
    if _hyphenated(typed) in ids:
        return ids[_hyphenated(typed)]
    blend = re.fullmatch(r"blend[ :=]*(.*)", typed)
    if blend and titles.keys() & solver.MECHANISMS.keys():
        try:
            return solver.find_mechanism("blend:" + blend[1].replace(" ", "").replace(",", ".")).id
        except solver.ProblemError as error:
            raise InputError(str(error)) from None
    if suggestion := _suggest(_hyphenated(typed), ids):
        raise InputError(f"I don't know the mechanism {quote(text)}. Did you mean “{ids[suggestion]}”?")
    raise InputError(f"I don't know the mechanism {quote(text)}. Pick one of: {', '.join(titles)}.")


def take_round_number(text: str) -> tuple[int | None, str]:
    """Removes one `#12` or `round 12` from the start or the end."""
    text = text.strip()
    folded = fold(text)
    if first := _ROUND_FIRST.match(folded):
        return int(first[1]), text[first.end() :].strip()
    if last := _ROUND_LAST.search(folded):
        return int(last[1]), text[: last.start()].strip()
    return None, text


def _hyphenated(text: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", fold(text)))


def _suggest(typed: str, known: Iterable[str]) -> str | None:
    completions = [name for name in known if len(typed) >= 3 and name.startswith(typed)]
    return completions[0] if completions else closest(typed, known, cutoff=0.6)
