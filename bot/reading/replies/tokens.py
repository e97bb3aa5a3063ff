"""The tokens that a reply is cut into. Their types are the vocabulary of every pattern and rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from bot.reading.text import fold


class TokenType(Enum):
    # Labels say what an amount is for.
    NAME = auto()  # `loft`, `gard`
    NUMBERING = auto()  # `2)`, `room 2`
    REST = auto()  # `the rest`
    BUDGET = auto()  # `my budget`

    FIGURE = auto()  # `1200`, `$1,200/mo`, `-50`
    NO_BUDGET = auto()  # `no budget`
    PERIOD = auto()  # `per week`, away from any figure
    BREAK = auto()  # `,`, `?`, `and`, the end of a line
    COLON = auto()  # `:`, `=`
    DASH = auto()  # `-`, `~`

    # Fillers can be left out of a plain reply. The last three tell a guess something.
    FILLER = auto()  # `the`, `maybe`, `thanks`
    EVERY = auto()  # `each`, `all`
    CORRECTION = auto()  # `actually`, `no`, `wait`
    TO = auto()  # `to`

    # A reply with any of the types below is not plain.
    LIMIT = auto()  # `max`, `can't afford more than`
    SPELT = auto()  # `twelve hundred`
    RANK = auto()  # `2nd`, `last`
    REMAINDER = auto()  # `whatever's left`
    AVOIDED = auto()  # `to get rid of`
    UNKNOWN = auto()  # `lovely`, `lfot`

    # Opinions may stand in for an amount.
    UNWANTED = auto()  # `don't want`, `nothing`
    UNBOTHERED = auto()  # `don't mind`
    LOVED = auto()  # `love`
    HATED = auto()  # `can't stand`

    # Beside a relative word, a figure is not simply the value.
    MORE = auto()  # `more`, `up`, `+`
    LESS = auto()  # `less`, `cheaper`
    SAME = auto()  # `same`, `equally`
    MULTIPLE = auto()  # `half`, `twice`
    SWAP = auto()  # `swap`, `wrong way round`
    NOT = auto()  # `not`, `instead`
    FROM = auto()  # `from`
    CONNECTIVE = auto()  # `than`, `by`
    QUALIFIER = auto()  # any other, such as `or`, `between` and `%`
    GARBLED = auto()  # the `oo` of `12oo`, once a guess has marked it


LABELS = (TokenType.NAME, TokenType.NUMBERING, TokenType.REST, TokenType.BUDGET)
PAUSES = (TokenType.BREAK, TokenType.COLON, TokenType.DASH)
FILLERS = (TokenType.FILLER, TokenType.EVERY, TokenType.CORRECTION, TokenType.TO)
PLAIN = (*LABELS, TokenType.FIGURE, *PAUSES, *FILLERS, TokenType.NO_BUDGET, TokenType.PERIOD)
OPINIONS = (TokenType.UNWANTED, TokenType.UNBOTHERED, TokenType.LOVED, TokenType.HATED)
MORE_OR_LESS = (TokenType.MORE, TokenType.LESS)
RELATIVES = (
    *MORE_OR_LESS,
    TokenType.SAME,
    TokenType.MULTIPLE,
    TokenType.SWAP,
    TokenType.NOT,
    TokenType.FROM,
    TokenType.CONNECTIVE,
    TokenType.QUALIFIER,
    TokenType.GARBLED,
)


@dataclass(frozen=True)
class TextToken:
    type: TokenType
    text: str
    rooms: tuple[int, ...] = ()  # every room that a name or a numbering may mean
    partial: bool = False  # a name that was cut short
    glued: bool = False  # no space before it

    @cached_property
    def word(self) -> str:
        """Its text as the lists of words spell it."""
        return fold(self.text).replace("'", "")


Tokens = list[TextToken]

COMMA = TextToken(TokenType.BREAK, ",")


def count(tokens: Sequence[TextToken], *types: TokenType) -> int:
    return len([token for token in tokens if token.type in types])


def only(tokens: Sequence[TextToken], *types: TokenType) -> Tokens:
    return [token for token in tokens if token.type in types]


def without(tokens: Sequence[TextToken], *types: TokenType) -> Tokens:
    return [token for token in tokens if token.type not in types]


def split_at_breaks(tokens: Sequence[TextToken]) -> list[Tokens]:
    """Cuts the tokens into pieces. Each piece ends with its break, so that the pieces join up again."""
    pieces: list[Tokens] = [[]]
    for token in tokens:
        pieces[-1].append(token)
        if token.type is TokenType.BREAK:
            pieces.append([])
    return [piece for piece in pieces if piece]


def join_pieces(pieces: Sequence[Tokens]) -> Tokens:
    return [token for piece in pieces for token in piece]
