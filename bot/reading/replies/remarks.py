"""Short replies with no amount in them: a yes, a no, thanks, or a wish for the cheapest room.

A remark counts only if every word in it is known, so `yes but the loft is wrong` is no yes.
"""

import re
from typing import Literal

from bot.reading.english.words import THANKS, word_set
from bot.reading.text import closest, fold

Remark = Literal["confirm", "yes and confirm", "yes", "no", "thanks", "cheapest", "indifferent", "unsure"]

_LONGEST = 200  # characters
_THUMB_UP = re.compile(
    r"[👍👌✅✔☑🆗💯]|:(?:\+1|thumbs_?up|ok_hand|ok|100|(?:white|heavy)_check_mark|ballot_box_with_check):|^\+1$"
)
_THUMB_DOWN = re.compile(r"[👎❌✖🚫]|:(?:-1|thumbs_?down|x|no_entry_sign):")
_EMOJI = re.compile(r"<a?:\w+:\d+>|:[a-z_][a-z\d_+-]*:|(?<!\S)[:;]-?[()dp](?!\S)|<3")
_YES = re.compile(
    r"y|ye+s+|ye+a*h*|y[eu]p+|ya+h?|aye|o+k+(?:ay|ey|ie)?|kk?|sure|correct|right|alright|exactly|indeed|perfect"
    r"|good|great|fine|lgtm|agreed?|absolutely|definitely|spot|ahead|works|si|oui|ja"
)
_YES_IN_OTHER_WORDS = re.compile(
    r"\b(?:(?:thats|that is) (?:it|the one|what i meant?)|go for it|do it|please do|(?:all )?done|thatll do"
    r"|happy with|you got it)\b"
)
_NO = word_set("no n nope nah naw wrong incorrect not nevermind never")
_CONFIRMS = re.compile(r"\b(?:lock (?:it|them|that|those) in|submit|confirm(?:ed|ing)?)\b")
_POLITE = THANKS | word_set("""
    a all and are can cool for go haha i id im is it its just like lol look looks lot mate me much my now
    numbers oh on please pls plz seems so sounds that thats the them then these they theyre think this those
    to values very
""")  # fmt: skip
_WITH_A_NO = word_set("at correct dont didnt mean meant mind quite really right sorry wait what")
_LOW_PRICE = re.compile(
    r"\bcheap(?:est|er)?\b|\b(?:lowest|least|minimum) (?:rent|price|cost|expensive)"
    r"|\b(?:pay|costs?) (?:the )?least|as little as"
)
_INDIFFERENT = re.compile(
    r"\b(?:(?:dont|do not|not) (?:really |that |too )?(?:care|mind|bothered|fussed|fussy|picky)|idc|idm"
    r"|no preferences?|(?:all|about) (?:the same|equal)|im easy|indifferent|doesnt matter"
    r"|(?:any(?:thing| room| of them)?s?|whichever|whatever|either)(?: is| will| would)? (?:fine|do|ok|works)"
    r"|(?:happy|fine) with (?:any|anything|whatever|whichever))\b"
)
_ABOUT_ANY_ROOM = _POLITE | word_set("""
    about any anything as available be bed bedroom ends fine get gets gimme give happy have honestly ill in
    need of ok one option pay paying possible prefer put really rent room rooms take tbh thing up wanna want
    whatever whatevers where which whichever whichevers with works out would
""")  # fmt: skip
_UNSURE = re.compile(
    r"\b(?:no (?:idea|clue)|idk|dunno|not sure|unsure|(?:dont|do not) (?:really )?know|(?:cant|cannot) decide"
    r"|help|stuck|confused|lost|(?:is|its|too|so) (?:hard|difficult))\b"
)


def plain_words(text: str) -> str:
    """Lower-case words and numbers with single spaces between, and no emoji or apostrophes."""
    return " ".join(re.findall(r"[^\W_]+", _EMOJI.sub(" ", fold(text)).replace("'", "")))


def read_remark(text: str) -> Remark | None:
    if len(text) > _LONGEST:
        return None
    said = plain_words(_THUMB_DOWN.sub(" no ", _THUMB_UP.sub(" yes ", fold(text).strip())))
    if re.search(r"\d", said):
        return None
    if "?" not in text and (remark := _answer(said) or _any_room(said)):
        return remark
    return "unsure" if _UNSURE.search(said) else None


def opens_with_no(text: str) -> bool:
    return bool(re.match(r"(?:no|nope|nah)\b(?! budget| limit)", plain_words(text[:_LONGEST])))


def _answer(said: str) -> Remark | None:
    typed = said.replace("thank you", "thanks").split()
    spelt = " ".join("confirm" if _is_confirm_misspelt(word) else word for word in typed)
    words = set(_YES_IN_OTHER_WORDS.sub("yes", _CONFIRMS.sub("confirm", spelt)).split())
    yes = set(filter(_YES.fullmatch, words))
    if words & _NO:
        return "no" if words <= _NO | _WITH_A_NO | _POLITE else None
    if not words - yes - {"confirm"} <= _POLITE:
        return None
    if said.startswith(("is ", "are ", "can i")):
        return None  # a question without its mark
    if "confirm" in words:
        return "yes and confirm" if yes else "confirm"
    return "yes" if yes else "thanks" if words & THANKS else None


def _is_confirm_misspelt(word: str) -> bool:
    return (
        word.startswith(("c", "oc")) and len(word) < 10 and bool(closest(word, ("confirm", "confirmed"), 0.8))
    )


def _any_room(said: str) -> Remark | None:
    """A wish for the cheapest room that has unknown words around it is only worth proposing."""
    others = _INDIFFERENT.sub(" ", _LOW_PRICE.sub(" ", said))
    if others == said or re.match(r"(?:which|what|is|are|can|do(?! not)|would) ", said):
        return None
    if set(others.split()) <= _ABOUT_ANY_ROOM:
        return "cheapest" if _LOW_PRICE.search(said) else "indifferent"
    is_wish = re.search(r"\b(?:want|give me|take|need|whichever|whatever)\b.{0,20} cheapest", said)
    return "indifferent" if is_wish and not re.search(r"\b(?:not|dont|never|if)\b", others) else None
