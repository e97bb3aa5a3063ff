"""Words that tell the names in a list from what stands around them. All are folded.

No list here has to be complete. A name may hold any word, and these only decide when to ask.
"""

import re

from bot.reading.english import first_names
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
NOT_IN_ROOMS = word_set("""
    allowed excluding included next no now
    about after approx approximately around before between by each either else etc every except extra
    from including incl inc inclusive ish less max minus negotiable only or over per plus roughly
    since starting till tops total under until upfront
    annual annually daily day days fortnight fortnightly month monthly months night nightly nights pcm
    pp ppl pw quarter quarterly semester term week weekend weekly weeks wk year yearly years
    monday tuesday wednesday thursday friday saturday sunday today tonight tomorrow
    january february march july september october november december jan feb sept oct nov dec
    ave avenue blvd rd road st lane apartment airbnb furnished unfurnished lease contract landlord
    people person persons housemates flatmates roommates ways evenly equally
    bill bills council electric electricity energy fee fees internet broadband tax utilities water wifi
    rent cost costs price budget hundred thousand grand
""")
VAGUE_WORDS = word_set("anyone anything deadline each else etc everybody everyone everything whatever")
MONEY_WORDS = word_set("bond bucks cash debt deposit dollars euros kitty money owe owed quid refund savings")
NO_ROOM_NAMES = TALK | REMARKS | VERBS | NOT_IN_ROOMS | VAGUE_WORDS | MONEY_WORDS
ROOM_WORDS = word_set("""
    alcove annex annexe attic back balcony basement bath bathroom bay bed bedroom big bigger biggest black
    blue bottom box boxroom bright bunk cabin castle cave cellar center centre closet conversion corner cosy
    cottage courtyard cozy cupboard dark deluxe den dining dorm double down downstairs dungeon east en
    en-suite ensuite extension first floor fourth front garage garden garret green ground guest hall huge
    inner king kitchen large larger largest left library little living loft long lounge lower main master
    medium mezzanine mid middle mini narrow nest noisy nook north nursery office one orange outer palace
    parking patio penthouse pink porch primary purple queen quiet rear red regular right roof room second
    shady shed side single small smaller smallest snug south spare standard street studio study suite sunny
    sunroom terrace third three tiny top tower turret twin two up upper upstairs view wardrobe west white
    window yellow
""")
THINGS = word_set("""
    album amp armchair art bag barbecue basket bathroom bbq beanbag bed bedding bench bicycle bike bin
    blanket blender board boat book bookcase bookshelf bowl box bracelet brooch broom cabin cabinet camera
    canoe car caravan carpet cat chair chest china cleaning clock clothes coat collection computer console
    cooker cooking couch crockery cupboard curtain cushion cutlery desk dish dishwasher dog drawer dresser
    drill drum dryer dusting dvd earring fan floor frame freezer fridge fryer furniture futon game glass
    grill groceries guitar hammock headphones heater hoover hoovering house ipad iphone iron ironing jacket
    jewellery jewelry kayak kettle keyboard kit kitchen knives ladder lamp land laptop laundry lawn linen
    luggage machine maker mattress medal microwave mirror mixer monitor mop mopping motorbike mower mug
    necklace nightstand ottoman oven painting pan phone photo piano picture plant plate player playstation
    poster pot printer projector quilt rack radio record recycling refrigerator ring room router rubbish rug
    scooter sculpture set shelf shelves shopping sideboard silver silverware ski sofa soundbar speaker stand
    stereo stool stove suitcase surfboard switch system table tablet television telly tent toaster toilet
    tool towel toy trailer trash treadmill truck turntable tv unit vacuum vacuuming van vase vinyl violin
    wardrobe washer washing watch wine xbox
""")
FIRST_NAMES = first_names.IN_STARTS


def is_known(word: str) -> bool:
    """Whether the word is usual in the name of a room or of a thing."""
    stems = {word, word.removesuffix("s"), word.removesuffix("es")}
    return not (stems.isdisjoint(ROOM_WORDS) and stems.isdisjoint(THINGS))


def is_talk(masked: str) -> bool:
    """Whether nothing is lost without this text. Anything in quotes or brackets counts for something."""
    words = words_in(masked)
    return HARMLESS.issuperset(words) and not TALK.isdisjoint(words) and not re.search("[\x01\x02]", masked)


def may_be_a_person(word: str) -> bool:
    return word in FIRST_NAMES or not (word in NO_ROOM_NAMES or word in SMALL_WORDS or is_known(word))
