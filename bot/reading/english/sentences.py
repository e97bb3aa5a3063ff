"""The phrases of a start that is typed as a sentence, and of the other commands.

The patterns are for folded text.
"""

from bot.reading.english.lexicon import HARMLESS
from bot.reading.english.patterns import any_of

# Around the list

HARMLESS_WORD = any_of(*sorted(HARMLESS))
LEADS_TO_A_LIST = any_of("are|have|got|called|who gets")
MAY_LEAD_TO_A_LIST = any_of("is|split|divide|splitting|dividing")  # or may start a name
THE_THINGS = any_of("(?:the|our|these) (?:rooms|items|stuff|things)")
TITLE_OF_A_LIST = any_of("(?:the )?(?:rooms|bedrooms|items|chores)")
JOINER = any_of("and|for|with|plus|[-&+]")
JOINER_BEFORE_A_NAME = any_of("and|for|plus|[&+]")  # after an amount, `with` may start a remark on it
LEADS_TO_PEOPLE = any_of(
    "(?:to be |to )?(?:split|shared?|divided?) (?:between|among|amongst|with)",
    "to (?:split|share|divide)",
    "between|among|amongst",
)
SIGN_OFF = any_of("asap|please|pls|plz|thanks|thank you|thx|cheers")
SAYS_NOTHING_ALONE = any_of("the|our|my|and|for|with|so")

# Options

ONE_EACH = any_of("(?:(?:only|just|max) )?(?:one|1)(?: item| thing)? (?:each|per person)")
NO_MONEY = any_of(r"(?:no|without) (?:money|cash)\b(?! box)")
BEFORE_WEEKS = any_of("(?:for|over)(?: the next)?")

# Other commands

HELP = any_of(
    "(?:please )?(?:h|help(?: me)?|hlep|halp|usage|how(?: does (?:this|it) work| do i use (?:this|it))?)"
    "(?:,? (?:please|pls))?"
)
