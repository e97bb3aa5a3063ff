import pytest

from bot.reading.replies.patterns import (
    any_number_of,
    anything_but,
    either,
    figure_starting_with,
    followed_by,
    in_a_row,
    in_either_order,
    mark,
    maybe,
    not_followed_by,
    one_or_more,
    preceded_by,
    the_end,
    the_start,
    word_in,
)
from bot.reading.replies.scanner import Scanner
from bot.reading.replies.tokens import PAUSES, TokenType

NAME, FIGURE = TokenType.NAME, TokenType.FIGURE


def tokens(text):
    """Without the break that ends the line."""
    return Scanner(["Loft", "Extra"], "USD").scan(text)[:-1]


@pytest.mark.parametrize(
    ("pattern", "fitting", "not_fitting"),
    [
        (in_a_row(NAME, FIGURE), ["loft 5"], ["5 loft", "loft", "loft 5 5"]),
        (in_a_row(NAME, maybe(PAUSES), FIGURE), ["loft 5", "loft = 5", "loft, 5"], ["loft, = 5"]),
        (either(NAME, in_a_row(FIGURE, FIGURE)), ["loft", "5 5"], ["5", "loft 5"]),
        (in_either_order(NAME, FIGURE), ["loft 5", "5 loft"], ["5 5"]),
        (any_number_of(NAME, FIGURE), ["", "loft 5 extra 6"], ["loft 5 extra"]),
        (in_a_row(one_or_more(FIGURE), FIGURE), ["5 5", "5 5 5"], ["5"]),
        (anything_but(NAME, FIGURE), ["hello", ","], ["loft", "5", ""]),
        (in_a_row(TokenType.MORE), ["more", "+"], ["extra"]),
        (word_in({"extra", "dont"}), ["Extra", "don’t"], ["loft"]),
        (figure_starting_with("-"), ["-5"], ["5", "-"]),
        (mark("-", "?"), ["-", "?"], ["-5", ","]),
    ],
)
def test_a_pattern_fits_a_whole_reply(pattern, fitting, not_fitting):
    assert [text for text in fitting + not_fitting if pattern.fits(tokens(text))] == fitting


@pytest.mark.parametrize(
    ("pattern", "spans"),
    [
        (one_or_more(FIGURE), {0: 1, 2: 4, 3: 4}),
        (in_a_row(FIGURE, followed_by(NAME)), {0: 1}),
        (in_a_row(FIGURE, not_followed_by(NAME)), {2: 3, 3: 4}),
        (in_a_row(preceded_by(FIGURE), FIGURE), {3: 4}),
        (in_a_row(the_start(), FIGURE), {0: 1}),
        (in_a_row(FIGURE, the_end()), {3: 4}),
        (in_a_row(NAME, NAME), {}),
    ],
)
def test_what_stands_around_a_match_is_no_part_of_it(pattern, spans):
    reply = tokens("5 loft 6 7")
    assert {start: end for start in range(4) if (end := pattern.longest_from(reply, start))} == spans
    assert pattern.occurs_in(reply) == bool(spans)
