"""The words of short replies that hold no amount: a yes, a no, a wish, or one of a few choices.

The patterns are for folded words without apostrophes, with one space between them.
"""

import re

from bot.reading.english.reply_words import THANKS
from bot.reading.english.words import NUMBER_WORDS, ORDINALS, word_set

YES = re.compile(
    r"y|ye+s+|ye+a*h*|y[eu]p+|ya+h?|aye|o+k+(?:ay|ey|ie)?|kk?|sure|correct|right|alright|exactly|indeed|perfect"
    r"|good|great|fine|lgtm|agreed?|absolutely|definitely|spot|ahead|works|si|oui|ja"
)
YES_IN_OTHER_WORDS = re.compile(
    r"\b(?:(?:thats|that is) (?:it|the one|what i meant?)|go for it|do it|please do|(?:all )?done|thatll do"
    r"|happy with|you got it)\b"
)
NO = word_set("no n nope nah naw wrong incorrect not nevermind never")
CONFIRMS = re.compile(r"\b(?:lock (?:it|them|that|those) in|submit|confirm(?:ed|ing)?)\b")
CONFIRM_SPELLINGS = ("confirm", "confirmed")
MISSPELT_CONFIRM_STARTS = ("c", "oc")
THANK_YOU = "thank you"
OPENING_NO = re.compile(r"(?:no|nope|nah)\b(?! budget| limit)")
# These open a question that lacks its mark: `is that ok`, `which is cheapest`.
QUESTION_LIKE_A_YES = re.compile(r"is |are |can i")
QUESTION_LIKE_A_WISH = re.compile(r"(?:which|what|is|are|can|do(?! not)|would) ")
# These may stand beside any remark.
POLITE = THANKS | word_set("""
    a all and are can cool for go haha i id im is it its just like lol look looks lot mate me much my now
    numbers oh on please pls plz seems so sounds that thats the them then these they theyre think this those
    to values very
""")  # fmt: skip
WITH_A_NO = word_set("at correct dont didnt mean meant mind quite really right sorry wait what")
LOW_PRICE = re.compile(
    r"\bcheap(?:est|er)?\b|\b(?:lowest|least|minimum) (?:rent|price|cost|expensive)"
    r"|\b(?:pay|costs?) (?:the )?least|as little as"
)
INDIFFERENT = re.compile(
    r"\b(?:(?:dont|do not|not) (?:really |that |too )?(?:care|mind|bothered|fussed|fussy|picky)|idc|idm"
    r"|no preferences?|(?:all|about) (?:the same|equal)|im easy|indifferent|doesnt matter"
    r"|(?:any(?:thing| room| of them)?s?|whichever|whatever|either)(?: is| will| would)? (?:fine|do|ok|works)"
    r"|(?:happy|fine) with (?:any|anything|whatever|whichever))\b"
)
ABOUT_ANY_ROOM = POLITE | word_set("""
    about any anything as available be bed bedroom ends fine get gets gimme give happy have honestly ill in
    need of ok one option pay paying possible prefer put really rent room rooms take tbh thing up wanna want
    whatever whatevers where which whichever whichevers with works out would
""")  # fmt: skip
WISH_FOR_THE_CHEAPEST = re.compile(r"\b(?:want|give me|take|need|whichever|whatever)\b.{0,20} cheapest")
AGAINST_A_WISH = re.compile(r"\b(?:not|dont|never|if)\b")
UNSURE = re.compile(
    r"\b(?:no (?:idea|clue)|idk|dunno|not sure|unsure|(?:dont|do not) (?:really )?know|(?:cant|cannot) decide"
    r"|help|stuck|confused|lost|(?:is|its|too|so) (?:hard|difficult))\b"
)

AROUND_A_CHOICE = word_set("""
    at choice choose def definitely for go guess have hmm i id ill is its like number ok option pick please
    pls prefer probably rather round sure take tbh thanks the think um want with would
""")  # fmt: skip
PLACES = {
    **NUMBER_WORDS,
    **{word: place for place, word in enumerate(ORDINALS, 1)},
    **{str(place): place for place in range(1, 10)},
    **{"1st": 1, "former": 1, "2nd": 2, "latter": 2, "3rd": 3},
}
TIE = re.compile(r"(?:either|both|equal|tie|(?:dont|do not) (?:mind|care)|no preference)(?: \w+){0,2}")
AFTER_A_PLACE = "one"  # `the second one`
