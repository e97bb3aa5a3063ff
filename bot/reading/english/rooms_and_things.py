"""The usual words in the names of rooms, things and chores. They are only clues: any name is read.

A new word goes in one of the first three lists, which every reader knows.
"""

from bot.reading.english.words import word_set

_ROOMS = word_set("""
    annex annexe attic balcony basement bed bedroom box boxroom bunk cellar closet cupboard den dorm ensuite
    floor garage garden loft lounge master nook nursery office parking penthouse room shed snug studio study
    suite view
""")
_THINGS_AND_CHORES = word_set("""
    album armchair bathroom bicycle bike bin blender boat book bookcase bookshelf bracelet brooch cabin
    cabinet camera canoe car caravan carpet chair chest cleaning clock collection computer console cooking
    cottage couch crockery cutlery desk dishwasher dresser dryer dusting earring freezer fridge furniture
    grill groceries guitar hoovering house ironing jewellery jewelry kayak kettle kitchen lamp laptop laundry
    lawn machine mattress medal microwave mirror mopping motorbike mower necklace oven painting photo piano
    picture plant quilt record recycling ring rubbish rug set shelf shopping silverware sofa speaker stereo
    table television toaster toilet tool trash truck tv vacuum vacuuming van vase violin wardrobe washer watch
""")
_ADJECTIVES = word_set("""
    back big biggest corner double downstairs front large larger largest main medium mid middle rear single
    small smaller smallest spare sunny tiny top twin upstairs
""")

# A start asks only whether a word is usual in a name, so weaker clues count too. In a sheet they could turn
# the table the wrong way, since Hall and King may be people there.
IN_STARTS = _ROOMS | _THINGS_AND_CHORES | _ADJECTIVES | word_set("""
    alcove amp art bag barbecue basket bath bay bbq beanbag bedding bench bigger black blanket blue board
    bottom bowl bright broom castle cat cave center centre china clothes coat conversion cooker cosy courtyard
    cozy curtain cushion dark deluxe dining dish dog down drawer drill drum dungeon dvd east en en-suite
    extension fan first fourth frame fryer futon game garret glass green ground guest hall hammock headphones
    heater hoover huge inner ipad iphone iron jacket keyboard king kit knives ladder land left library linen
    little living long lower luggage maker mezzanine mini mixer monitor mop mug narrow nest nightstand noisy
    north one orange ottoman outer palace pan patio phone pink plate player playstation porch poster pot
    primary printer projector purple queen quiet rack radio red refrigerator regular right roof router scooter
    sculpture second shady shelves side sideboard silver ski soundbar south stand standard stool stove street
    suitcase sunroom surfboard switch system tablet telly tent terrace third three towel tower toy trailer
    treadmill turntable turret two unit up upper vinyl washing west white window wine xbox yellow
""")  # fmt: skip

# Only a sheet counts these. In a start, many of them are talk about the home or about money.
ROOMS_IN_SHEETS = _ROOMS | word_set("br conservatory rm")
THINGS_IN_SHEETS = _THINGS_AND_CHORES | word_set("""
    account apartment bond card chore coin dishes flat fund garbage home item lot motorcycle mowing print
    saving stamp stock voucher
""")
# These name a room only when they stand alone: `Big Tom` is a person.
ADJECTIVES_IN_SHEETS = _ADJECTIVES
