"""Short replies with no amount in them: a yes, a no, thanks, or a wish for the cheapest room.

A remark counts only if every word in it is known, so `yes but the loft is wrong` is no yes.
"""

import re
from typing import Literal

from bot.reading.english import reply_remarks
from bot.reading.english.reply_remarks import NO, POLITE, WITH_A_NO, YES
from bot.reading.english.reply_words import THANKS
from bot.reading.text import closest, fold

Remark = Literal["confirm", "yes and confirm", "yes", "no", "thanks", "cheapest", "indifferent", "unsure"]

_LONGEST = 200  # characters
_THUMB_UP = re.compile(
    r"[👍👌✅✔☑🆗💯]|:(?:\+1|thumbs_?up|ok_hand|ok|100|(?:white|heavy)_check_mark|ballot_box_with_check):|^\+1$"
)
_THUMB_DOWN = re.compile(r"[👎❌✖🚫]|:(?:-1|thumbs_?down|x|no_entry_sign):")
_EMOJI = re.compile(r"<a?:\w+:\d+>|:[a-z_][a-z\d_+-]*:|(?<!\S)[:;]-?[()dp](?!\S)|<3")


def plain_words(text: str) -> str:
    """Lower-case words and numbers with single spaces between, and no emoji or apostrophes."""
    return " ".join(re.findall(r"[^\W_]+", _EMOJI.sub(" ", fold(text)).replace("'", "")))


def read_remark(text: str) -> Remark | None:
    if len(text) > _LONGEST:
        return None
    said = plain_words(_THUMB_DOWN.sub(" no ", _THUMB_UP.sub(" yes ", fold(text).strip())))
    if re.search(r"\d", said):
        return None
    if "?" not in text and (remark := _yes_no_or_thanks(said) or _any_room(said)):
        return remark
    return "unsure" if reply_remarks.UNSURE.search(said) else None


def opens_with_no(text: str) -> bool:
    return bool(reply_remarks.OPENING_NO.match(plain_words(text[:_LONGEST])))


def _yes_no_or_thanks(said: str) -> Remark | None:
    words = _in_usual_words(said)
    if words & NO:
        return "no" if words <= NO | WITH_A_NO | POLITE else None
    yeses = {word for word in words if YES.fullmatch(word)}
    if not words <= yeses | {"confirm"} | POLITE or reply_remarks.QUESTION_LIKE_A_YES.match(said):
        return None
    if "confirm" in words:
        return "yes and confirm" if yeses else "confirm"
    if yeses:
        return "yes"
    return "thanks" if words & THANKS else None


def _in_usual_words(said: str) -> set[str]:
    """The words, with each longer way to thank, confirm or agree put as one."""
    typed = said.replace(reply_remarks.THANK_YOU, "thanks").split()
    spelt = " ".join("confirm" if _is_confirm_misspelt(word) else word for word in typed)
    spelt = reply_remarks.CONFIRMS.sub("confirm", spelt)
    return set(reply_remarks.YES_IN_OTHER_WORDS.sub("yes", spelt).split())


def _is_confirm_misspelt(word: str) -> bool:
    if len(word) >= 10 or not word.startswith(reply_remarks.MISSPELT_CONFIRM_STARTS):
        return False
    return bool(closest(word, reply_remarks.CONFIRM_SPELLINGS, 0.8))


def _any_room(said: str) -> Remark | None:
    """A wish for the cheapest room, or for any. With unknown words around it, it is only worth proposing."""
    others = reply_remarks.INDIFFERENT.sub(" ", reply_remarks.LOW_PRICE.sub(" ", said))
    if others == said or reply_remarks.QUESTION_LIKE_A_WISH.match(said):
        return None
    if set(others.split()) <= reply_remarks.ABOUT_ANY_ROOM:
        return "cheapest" if reply_remarks.LOW_PRICE.search(said) else "indifferent"
    is_wish = reply_remarks.WISH_FOR_THE_CHEAPEST.search(said)
    return "indifferent" if is_wish and not reply_remarks.AGAINST_A_WISH.search(others) else None
