"""The words for the people in a start. The patterns are for folded text."""

from bot.reading.english.patterns import any_of
from bot.reading.english.words import word_set

WORDS_FOR_ME = ("me", "myself")
ME = any_of(*WORDS_FOR_ME)
I_AFTER_AND = any_of(r"(?<=and )i(?! ?[\w'])")
OTHER_WORDS_FOR_ME = ("myself", "i")
CROWDS = ("everyone", "here", "channel")
COUPLE = ("couple", "couples")

# The number of people in a round, as in `4 of us` and `between 4`.
AFTER_A_HEAD_COUNT = any_of(" of us", "[ -]ways?", " ?(?:people|ppl|persons|(?:house|flat|room)mates)")
BEFORE_A_HEAD_COUNT = any_of("between|among|split by")
# What one member answers for, as in `@ana (2 adults, 3 nights only)`.
HEADS = any_of("people|heads|adults")
BEFORE_NIGHTS = any_of("for|only")
NIGHTS = any_of(r"nights?\b(?: only\b)?")

BEFORE_NAMES = word_set("between among amongst")
BESIDE_NAMES = BEFORE_NAMES | word_set("and for with")

# Sitting tenants, as in `@cy stays in Loft at 1100`.
KEEPS = ("keeps", "keeping")
BEFORE_A_KEPT_ROOM = any_of("keeps?|has|stays|is|in")
BEFORE_A_KEPT_RENT = any_of("at|for|pays|paying|and")
THE_OTHERS = ("others", "the others", "rest", "the rest", "everyone else")
