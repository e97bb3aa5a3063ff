"""The words that may stand around the amounts in a reply, sorted by what they do to them."""

from fractions import Fraction

from bot.reading.english.words import word_set

# These leave an amount's meaning alone. A word that is in no list makes a reading a proposal.
# Contractions are listed without their apostrophe.
FILLERS = word_set("""
    a about actually again ah alright also am amount amounts an answer answers anyway approx approximately
    are around as at be because bed bedroom bedrooms bid bids can change cheers confirm confirmed cool
    correction could d definitely do done dunno each edit eh er erm fair final fine for get give go goes going
    good guess guys haha happy have hello here heres hey hi hm hmm hmmm honestly i id idk ill im imo in is ish
    it item items its just let lets like ll lol m make mate maybe me mean meant mine my no now numbers of
    offer oh ok okay on oops order pay perhaps person personally please pls plz pp price prices prob probably
    probs put rate really reckon respectively right room rooms roughly s say set should since so sorry sure
    ta take tbh thank thanks that thats the them these think thinking thx to too ty uh um umm update value
    valued values wait want well will willing with worth would yeah yep yes
    das de del dem den der die el es est fur het ist la le para per por pour vale vaut voor
""")
# Fillers that also turn up in talk about an amount: `so I pay 1200 for the loft`, `lol 800 for a box`.
CHATTY = word_set("a cool fair fine get goes good haha have lol no really right so sure take that want")
# Fillers too, unless they start a name: `I'd mow the lawn for 20`.
CHORE_VERBS = word_set("charge clean cook doing empty hoover mop mow need out sweep tidy vacuum walk wash")
# Fillers that can also be short for a name: `bed` for `Double bed`.
NOUNS = word_set("bed bedroom room item")
THANKS = word_set("thanks thank thx ty ta cheers")
JOINERS = word_set("and then but und et y")
EVERY = word_set("each both all every everything apiece") | {"across the board"}
# Fillers that take back the amount before them.
CORRECTIONS = word_set("actually correction edit make mean meant no oops sorry wait")
# Fillers that do no more than give a name its value: `sorry, make the lamp 10`.
ASSIGNING = CORRECTIONS | word_set("change for give is it please pls put set the to update worth")
MORE = word_set("above add additional bump dearer extra higher increase more over plus raise up +")
LESS = word_set("below cheaper decrease down drop fewer knock less lower minus off reduce subtract under")
SAME = word_set("same equal equally even evenly identical ditto")
SWAPS = word_set("swap switch flip") | {"wrong way round", "other way round"}
MULTIPLES = {"half": Fraction(1, 2), "double": Fraction(2), "twice": Fraction(2)}
NOT = word_set("not instead")
FROM = word_set("from")
TO = word_set("to")
# These stand inside a comparison and add nothing to it: `up by 50`, `less than the loft`.
CONNECTIVES = word_set("by split than")
QUALIFIERS = word_set("""
    between cant combined divided dont except isnt negative never or percent times together total versus vs
    wont wouldnt x
""")
# With one of these, the number beside it is not simply the value.
RELATIVE = MORE | LESS | SAME | SWAPS | frozenset(MULTIPLES) | NOT | FROM | CONNECTIVES | QUALIFIERS
RELATIVE_SIGNS = frozenset("%‰+×÷±^<>≤≥")
NOT_NUMBERS = word_set("nan inf infinity")
PERCENT = word_set("% percent")
ZERO = word_set("zero nil nothing worthless")
# Beside a room, these leave its value alone: `loft 1200 max`.
HEDGES = word_set("max maximum tops") | {"at most", "at the most"}
# Before one of these, a figure may be the value that is to change: `800 should be 750`.
BECOMES = word_set("to should")
EXCEPT = word_set("except apart")
OR = word_set("or")
OR_AND_NOR = word_set("or nor")
UP_TO = frozenset({"up to"})
# Between two names, these give both the same amount.
AND = word_set("and & /")
# These put names in an order of preference.
ORDERING = word_set("> < then prefer best favourite favorite worst")
ABOUT_PAYING = word_set("pay rent")

# Single words that a rule looks for.
ALL = "all"
BETWEEN = "between"
BUDGET = "budget"
FOR = "for"
LAST = "last"
TIMES_SIGN = "x"
