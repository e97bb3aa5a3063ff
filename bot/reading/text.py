"""Makes inbound text safe to store and show, and uniform enough to match."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from functools import lru_cache
from itertools import groupby, islice

from bot.errors import InputError
from bot.limits import MAX_NAME, MAX_TEXT

_LINE_BREAK = re.compile("\r\n?|[\x85\u2028\u2029]")
_TERMINAL_CODE = re.compile(r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)")
# U+200C and U+200D stay: emoji and several scripts are spelt with them.
_INVISIBLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u202a-\u202e"
    "\u2060-\u206f\ud800-\udfff\ufeff\ufffe\uffff]"
)
_MOST_ACCENTS = 30  # on one letter; normalising longer runs takes quadratic time
_SLACK_TOKEN = re.compile(r"<([^<>|\s]+)(?:\|([^<>]*))?>")
_PHONE_LINK = re.compile(r"<tel:[^<>|]*\|([^<>]*)>")
_QUOTE_PAIRS = {'""', "''", "“”", "„“", "„”", "””", "‘’", "‚‘", "«»", "»«", "「」", "``"}
_LOOKALIKES = {
    **dict.fromkeys("−‐‑‒﹣", "-"),
    **dict.fromkeys("’‘ʼ´′٬⹁", "'"),
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("、؛", ";"),
    "،": ",",
    "。": ".",
    "〜": "~",
}


def clean(text: str) -> str:
    """NFC text without control characters (bar newline and tab), colour codes or direction marks."""
    text = _INVISIBLE.sub("", _TERMINAL_CODE.sub("", _LINE_BREAK.sub("\n", text)))
    if unicodedata.is_normalized("NFC", text):
        return text
    runs = groupby(text, key=lambda char: unicodedata.category(char) == "Mn")
    capped = "".join("".join(islice(run, _MOST_ACCENTS if accents else None)) for accents, run in runs)
    return unicodedata.normalize("NFC", capped)


def unwrap_slack(text: str) -> str:
    """What the author typed, from what Slack delivers. Mentions of people stay as `<@U1>`."""
    text = _SLACK_TOKEN.sub(_slack_label, text)
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")


def _slack_label(token: re.Match[str]) -> str:
    target, label = token[1], token[2]
    if target.startswith("@"):
        return f"<{target}>"
    if target.startswith("!"):
        return label if label and "^" in target else "@" + target[1:]
    return label or target.removeprefix("tel:").removeprefix("mailto:")


def unwrap_phone_links(text: str) -> str:
    return _PHONE_LINK.sub(r"\1", text)


def fold(text: str) -> str:
    """Lower case, no accents, ASCII digits and punctuation. Every character keeps its position."""
    return text.lower() if text.isascii() else "".join(map(_fold_character, text))


@lru_cache(maxsize=4096)
def _fold_character(char: str) -> str:
    if char.isdecimal():
        return str(unicodedata.decimal(char))
    category = unicodedata.category(char)
    if category == "Zs":
        return " "
    if char in _LOOKALIKES:
        return _LOOKALIKES[char]
    if category == "No":  # ² and ½ must not turn into digits
        return char
    base, *accents = list(unicodedata.normalize("NFKD", char))
    plain = base if all("\u0300" <= accent <= "\u036f" for accent in accents) else char
    return plain.lower()[0]


def squeeze(text: str) -> str:
    return " ".join(text.split())


def unquote(text: str) -> str:
    """Drops one pair of quotation marks from around the whole text."""
    text = text.strip()
    if len(text) >= 2 and text[0] + text[-1] in _QUOTE_PAIRS and text[-1] not in text[1:-1]:
        return text[1:-1].strip()
    return text


def quote(text: str) -> str:
    """A short piece of the input, to show in a question. It ends on a whole word if that could be a name."""
    text = squeeze(clean(text[:200]))
    if len(text) <= 30:
        return f"“{text}”"
    shown = text[:30].rpartition(" ")[0] or text.split(" ")[0][:MAX_NAME]
    return f"“{text}”" if shown == text else f"“{shown}…”"


def listed(entries: Sequence[str], most: int) -> str:
    """As in: a, b and 3 more."""
    if len(entries) > most + 1:  # the last one takes no more room than "1 more"
        entries = [*entries[:most], f"{len(entries) - most:,} more"]
    return " and ".join(filter(None, [", ".join(entries[:-1]), entries[-1]]))


def closest(word: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    matches = get_close_matches(word[:MAX_NAME], list(known), n=1, cutoff=cutoff)
    return matches[0] if matches else None


def check_length(text: str) -> None:
    if len(text) > MAX_TEXT:
        raise InputError(f"That is more than I can read at once. Please keep it to {MAX_TEXT:,} characters.")


def check_name(name: str) -> None:
    if len(name) > MAX_NAME:
        raise InputError(f"The name {quote(name)} is too long. Please keep it to {MAX_NAME} characters.")


def display_name(name: str) -> str:
    """A name from a platform, which its owner may have filled with anything."""
    return squeeze(clean(name))[:MAX_NAME]
