"""Words that tell the names in a list from what stands around them. All are folded.

No list here has to be complete. A name may hold any word, and these only decide when to ask.
"""

import re

from bot.reading.english import first_names, rooms_and_things
from bot.reading.english.periods import PERIOD_WORDS
from bot.reading.english.words import word_set


def words_in(folded: str) -> list[str]:
    """Apostrophes and hyphens stay inside a word, so `ana's` is no person and `walk-in` has no `in`."""
    return re.findall(r"[^\W_]+(?:['-][^\W_]+)*", folded)


# These belong to a sentence and not to a name, and leaving them out changes no term of the round.
TALK = word_set("""
    also among amongst are between called cheers divide divided dividing got have hello here's hey hi
    is it's its let's lets need ok okay please pls plz split splitting thank thanks thx ty us want
    we we'd we're we've you
""")
# These are harmless beside `TALK`, but alone they may be a name or part of one.
SMALL_WORDS = word_set("""
    a advance all an and apartment be bedrooms bot can chores could fairly flat folks following
    for guys house in it items just like much my new of our place rooms share shared so some stuff the
    there there's these things this to up very with would
""")
HARMLESS = TALK | SMALL_WORDS
# With one of these, an entry is a remark.
REMARKS = word_set("""
    already are asap aren't because but can't cannot dibs doesn't don't gets has he i'd i'll i'm i've idk
    if is isn't keeps lol luck maybe might moves must needs not pays she should sorry stays takes they wants
    was we we'll we're we've were what when who won't you
""")
# These make a remark among rooms, but may start a chore or an item: `Pay the bills`, `Moving boxes`.
VERBS = word_set("get keep keeping move moving pay paying staying take taking")
# Rooms have short names, so these are stray there. Items and chores often have them.
NOT_IN_ROOMS = PERIOD_WORDS | word_set("""
    allowed excluding included next no now
    about after approx approximately around before between by each either else etc every except extra
    from including incl inc inclusive ish less max minus negotiable only or over per plus roughly
    since starting till tops total under until upfront
    monday tuesday wednesday thursday friday saturday sunday today tonight tomorrow
    january february march july september october november december jan feb sept oct nov dec
    ave avenue blvd rd road st lane apartment airbnb furnished unfurnished lease contract landlord
    people person persons pp ppl housemates flatmates roommates ways evenly equally
    bill bills council electric electricity energy fee fees internet broadband tax utilities water wifi
    rent cost costs price budget hundred thousand grand
""")
VAGUE_WORDS = word_set("anyone anything deadline each else etc everybody everyone everything whatever")
MONEY_WORDS = word_set("bond bucks cash debt deposit dollars euros kitty money owe owed quid refund savings")
NO_ROOM_NAMES = TALK | REMARKS | VERBS | NOT_IN_ROOMS | VAGUE_WORDS | MONEY_WORDS
FIRST_NAMES = first_names.IN_STARTS


def is_known(word: str) -> bool:
    """Whether the word is usual in the name of a room or of a thing."""
    stems = {word, word.removesuffix("s"), word.removesuffix("es")}
    return not stems.isdisjoint(rooms_and_things.IN_STARTS)


def may_be_a_person(word: str) -> bool:
    return word in FIRST_NAMES or not (word in NO_ROOM_NAMES or word in SMALL_WORDS or is_known(word))
