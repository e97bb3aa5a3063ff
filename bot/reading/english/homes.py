"""The words that count, number and size rooms and things, and those of an address.

The patterns are for folded text.
"""

from bot.reading.english.patterns import any_of

ROOM = any_of("(?:bed)?room")
ROOM_OR_ITEM = any_of("(?:bed)?(?:rooms?|items?)")
COUNTED_NOUN = any_of("bed(?:room)?s?|br|rooms?|items?|things?|chores?")  # as in `3 bedrooms`
BATHROOMS = any_of("bath(?:room)?s?|ba")
HOME = any_of("flat|house|apartment|apt|place")
SIZE = any_of("large|big|medium|small|tiny|single|double|twin|en-?suite|master")
FOR_ONE_PERSON = any_of("(?:single|(?:for )?(?:one|1) person)(?: only| room)?")
SHARED_SPACE = any_of("(?:shared|communal) (?:kitchen|bath(?:room)?|lounge|living room|garden)")

# After a count, these show that it counts rooms.
AFTER_A_COUNT = any_of(r"bed|br\b|bath|x ")
# After `2 rooms`, these show that it is one entry of a list, and not the size of the home.
ENTRY_GOES_ON = any_of(r"and|&|with|x ?\d")
# People seldom mean beds in one room by `2x double` or `singles x2`.
TYPE_AFTER_COPIES = any_of("single|double|rooms")
TYPE_BEFORE_COPIES = any_of("singles?|doubles|rooms")

# Before a number, these make it part of a name. The second are the surer ones, for the start of a name.
NUMBERED = any_of("(?:bed)?rooms?|rm|flat|apt|apartment|unit|no|number|suite|items?")
NUMBERED_ROOM = any_of("(?:bed)?room|rm|flat|apt|unit|no|suite")
AFTER_AN_ORDINAL = any_of("floor|room|bed")
# How a unit of area starts, and a whole one.
START_OF_AN_AREA = any_of(r"m[²2]|sq|ft|sf\b|square")
AREA = any_of(r"m[²2]|sq ?\w+|ft[²2]?")

FLAT = any_of("flat|apt|apartment|unit")
NOT_IN_A_STREET_NAME = any_of("for|at|on|per|in")
STREET = any_of(
    "st|street|rd|road|ave?|avenue|lane|ln|drive|dr|way|close|court|ct|place|blvd|boulevard|crescent",
    "gardens|square|grove|hill|row|mews",
)
FACING_A_STREET = any_of("room|side|view")  # as in `1 big street room`
