"""Finds the list of rooms or items in what is left of an unlabelled start."""

import re

from bot.reading.currencies import SIGNS
from bot.reading.english import lexicon
from bot.reading.rooms import SIZES, mask, split_list
from bot.reading.starts.unlabelled.draft import COUNT, CUT, GAP, PUNCTUATION, STOP, Draft, count_of, quoted
from bot.reading.text import quote

_STRETCH = re.compile(rf"[^\s,;{CUT}][^{STOP}]*")
_SAYS_NOTHING = re.compile(rf"(?:[^\w\x01\x02%{SIGNS}]|\b(?:the|our|my|and|for|with|so)\b)*")
_SIZE = re.compile(
    rf"(?:an? )?(?P<count>{COUNT})[ -]?(?:bed(?:room)?s?|br|rooms?|items?|things?|chores?)\b"
    r"(?:,? \d ?(?:bath(?:room)?s?|ba)\b)?(?: (?:flat|house|apartment|apt|place))?"
    r"(?! (?:and|&|with|x ?\d)| ?\x02)(?: -)?"
)
_COUNT_AND_SIZE = re.compile(rf"(?i)\b({COUNT} (?:{SIZES}))(?=$|,| and )")
_OTHER_SEPARATORS = r" ?[/|] ?| [-+] "


def take_list(draft: Draft) -> None:
    size = next(filter(None, (_SIZE.match(draft.masked, s.start()) for s in draft.find(_STRETCH))), None)
    typed_size = draft.cut(*size.span(), STOP) if size else ""
    listed, is_pieced_together = _gather(draft)
    if size:
        listed = _with_size(draft, listed, size, typed_size)
    draft.fields["rooms"] = mended = _with_commas(draft, listed)
    if (is_pieced_together or mended != listed) and (rooms := draft.rooms()):
        draft.doubts.append(f"I read the {draft.vocabulary.noun}s as {quoted((r.name for r in rooms), 6)}.")


def _gather(draft: Draft) -> tuple[str, bool]:
    """The list is the stretch with most names. Others join it only if they name usual rooms or things."""

    def usual(stretch: re.Match[str]) -> list[bool]:
        entries = map(lexicon.words_in, draft.entries(stretch[0]))
        return [len(words) < 4 and any(map(lexicon.is_known, words[-2:])) for words in entries]

    stretches = draft.find(_STRETCH)
    best = max(stretches, key=lambda stretch: len(usual(stretch)) + 2 * sum(usual(stretch)), default=None)
    kept = []
    for stretch in stretches:
        is_harmless = _SAYS_NOTHING.fullmatch(stretch[0])
        belongs = stretch is best or (
            all(usual(stretch)) and not is_harmless and not re.search(r"\d", stretch[0])
        )
        if belongs and not draft.field("rooms"):
            kept.append(draft.text[slice(*stretch.span())])
        elif not is_harmless:
            draft.leave_out(*stretch.span())
    pieces = (piece.strip(PUNCTUATION) for stretch in kept for piece in stretch.split(GAP))
    has_a_cut_name = any(re.search(rf"\w ?{GAP}+ ?\w", stretch) for stretch in kept)
    return ", ".join(filter(None, pieces)), len(kept) > 1 or has_a_cut_name


def _with_size(draft: Draft, listed: str, size: re.Match[str], typed: str) -> str:
    """A first entry such as `3 bed flat` stands for the list, or only counts it, or is a part of it."""
    count, names = count_of(size["count"]), len(draft.entries(listed or draft.field("rooms")))
    if not names:
        return f"{count} {draft.vocabulary.noun}s"
    if listed and names < count and size[0].endswith("rooms"):
        draft.doubts.append(f"I read {quote(typed)} as that many rooms besides the named ones.")
        return f"{typed}, {listed}"
    may_be_an_entry = size.string[size.end() :].startswith(",") and size[0].endswith("s")
    if names != count or may_be_an_entry:
        draft.left_out[size.start()] = typed
    return listed


def _with_commas(draft: Draft, listed: str) -> str:
    """Mends a list that is parted by something else, or that counts rooms by their size alone."""
    is_rent = draft.vocabulary.has_house_options
    if len(draft.entries(listed)) == 1:
        separator = _OTHER_SEPARATORS + (rf"|(?<=[a-z]) (?={COUNT} [a-z])" if is_rent else "")
        entries = (
            listed.split() if _are_all_names(mask(listed).split(), draft) else split_list(listed, separator)
        )
        listed = ", ".join(entries) if entries[1:] else listed
    return _COUNT_AND_SIZE.sub(r"\1 rooms", listed) if is_rent and not re.search(r"s\b", listed) else listed


def _are_all_names(words: list[str], draft: Draft) -> bool:
    """One room is no split, so `loft garden box` is three. One item may well have a long name."""
    if not all(word.isalpha() and not re.fullmatch(COUNT, word) for word in words):
        return False
    if draft.vocabulary.has_house_options:
        return len(words) <= 8 and "room" not in words and lexicon.REMARKS.isdisjoint(words)
    return len(words) > 2 and all(map(lexicon.is_known, words))
