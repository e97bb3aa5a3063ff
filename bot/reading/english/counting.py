"""Numbers in words, beyond the first twelve. The patterns are for folded text."""

from bot.reading.english.patterns import any_of
from bot.reading.english.words import NUMBER_WORDS

NUMBER_WORD = any_of(*NUMBER_WORDS)
SMALL_COUNT = any_of(r"\d\d?", *NUMBER_WORDS)
ARTICLE = any_of("an?")
ORDINAL_ENDING = any_of("st|nd|rd|th")
PERCENT = any_of("per ?cent")

_TEENS = ("thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen")
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_UP_TO_19 = NUMBER_WORDS | {word: number for number, word in enumerate(_TEENS, 13)}
BELOW_A_HUNDRED = _UP_TO_19 | {word: 10 * number for number, word in enumerate(_TENS, 2)}
HUNDRED = "hundred"
THOUSANDS = ("thousand", "grand")

_THOUSAND = any_of(*THOUSANDS)
_DIGIT = any_of(*(word for word, number in NUMBER_WORDS.items() if number < 10))
_20_TO_99 = any_of(rf"{any_of(*_TENS)}(?:[ -]{_DIGIT}\b)?")
_1_TO_99 = any_of(_20_TO_99, rf"{any_of(*BELOW_A_HUNDRED)}\b")
_HUNDREDS = any_of(rf"(?:{_1_TO_99}|a|\d\d?) ?hundred(?: (?:and )?{_1_TO_99}(?! hundred| {_THOUSAND}))?")
IN_WORDS = any_of(
    rf"(?:{_1_TO_99}|a) {_THOUSAND}(?: (?:and )?(?:(?=\w+ hundred){_HUNDREDS}|{_20_TO_99}))?",
    _HUNDREDS,  # twelve hundred and fifty
    rf"{any_of(*_UP_TO_19)} {_20_TO_99}",  # nine fifty
    rf"(?!one){_1_TO_99}",  # alone, `one` is mostly a pronoun
)

# What multiplies the digits before it. A few are from other languages, as people mix them in.
SCALES = {
    **dict.fromkeys(("k", "к", *THOUSANDS, "千"), 10**3),
    **dict.fromkeys(("万", "萬", "만"), 10**4),
    **dict.fromkeys(("lakhs", "lakh"), 10**5),
    "million": 10**6,
}
TIMES_A_THOUSAND = any_of("k", *THOUSANDS)
IN_A_RANGE = any_of("to|or")
