"""The words that may stand around the amounts in a reply, sorted by what they do to them."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# These leave an amount's meaning alone. A word that is in no list is never allowed next to an amount.
FILLERS = _words("""
    a about actually also am amount amounts an answer answers approx approximately are around as at
    be because bed bedroom bedrooms bid bids can change cheers correction could d do each edit fair
    fine for get give go goes good guess happy have hello here hey hi hmm i id im in is it item items
    its just let lets like ll lol m make maybe me mean meant mine my no now numbers of offer oh ok
    okay on oops order pay perhaps person please pls pp price prices probably put rate reckon
    respectively room rooms roughly s say set should since so sorry take thank thanks that the them
    these think thx to too ty um update value valued values want well will willing with worth would
    yeah yep yes
    das de del dem den der die el es est fur het ist la le para per por pour vale vaut voor
""")
# Fillers that can also be short for a name: `bed` for `Double bed`.
NOUNS = _words("bed bedroom room item")
JOINERS = _words("and then but und et y")
EVERY = _words("each both all every everything")
# With one of these, the number beside it is not simply the value.
RELATIVE = _words("""
    above add additional below between by cant cheaper dearer decrease divided dont double down drop
    except extra fewer from half higher increase instead isnt least less lower minus more negative
    never not off or over percent plus raise reduce same split subtract swap switch t than times
    together total twice under up versus vs wont wouldnt x
""")
RELATIVE_SIGNS = frozenset("%‰+×÷±^<>≤≥")
PERIODS = _words("week weeks weekly pw fortnight fortnightly daily nightly year yearly annual annually")
LIMITS = _words("afford cap max maximum most tops")
TOTALS = _words("total sum altogether")
NOT_NUMBERS = _words("nan inf infinity")
# Currency codes and names that are also everyday words or first names.
NOT_CURRENCIES = _words("all bam bob cup gel mad mark marks mop pen real rub sol som sos top try won")
_COUNTS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
NUMBER_WORDS = {word: number for number, word in enumerate(_COUNTS, 1)}
