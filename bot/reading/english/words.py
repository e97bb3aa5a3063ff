"""The words that may stand around the amounts in a reply, sorted by what they do to them."""


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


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
# With one of these before it, a figure is a fact or hearsay: `the loft was 1100`, `it has 2 windows`.
REPORTS = word_set("""
    ago assumed bought built cost costs currently deposit earn had has heard lease paid said says seats sold
    thinks thought told viewing was were
""")
# These make it the author's own value again: `it has no window so 700`.
VALUING = word_set("""
    bid change give go guess id ill make maybe meant now offer say set should so thinking value worth wrong
""")
MORE = word_set("above add additional bump dearer extra higher increase more over plus raise up +")
LESS = word_set("below cheaper decrease down drop fewer knock less lower minus off reduce subtract under")
SAME = word_set("same equal equally even evenly identical ditto")
SWAPS = word_set("swap switch flip") | {"wrong way round", "other way round"}
# With one of these, the number beside it is not simply the value.
RELATIVE = MORE | LESS | SAME | SWAPS | word_set("""
    between by cant combined divided dont double except from half instead isnt negative never not or
    percent split than times together total twice versus vs wont wouldnt x
""")  # fmt: skip
RELATIVE_SIGNS = frozenset("%‰+×÷±^<>≤≥")
TOTALS = word_set("total sum altogether")
NOT_NUMBERS = word_set("nan inf infinity")
# Currency codes and names that are also everyday words or first names.
NOT_CURRENCIES = word_set("all bam bob cup gel mad mark marks mop pen real rub sol som sos top try won")
_COUNTS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
NUMBER_WORDS = {word: number for number, word in enumerate(_COUNTS, 1)}
ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
