import io
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, pairwise

import pytest
from babel.numbers import list_currencies
from PIL import Image, ImageChops

from bot.content.charts import Bar, BarChart, Line, LineChart
from bot.messages.drawing import draw, fonts, text
from bot.messages.drawing.axes import money_ticks
from bot.messages.drawing.canvas import Canvas
from bot.messages.drawing.clusters import REPLACEMENT, clean, clusters
from bot.messages.drawing.coverage import covers
from bot.messages.drawing.fonts import Run
from bot.messages.drawing.lines import spread
from bot.messages.drawing.theme import BODY, NEGATIVE, PAPER, POSITIVE, SERIES, Colour
from bot.money import format_money

LONG = "Maximiliana Wolfeschlegelsteinhausen the Third · The enormous attic room with the squeaky door"
NAMES = [
    *("محمد عبد السلام", "שרה", "山田太郎", "김민수", "阁楼", "प्रिया", "কিশোর", "தமிழ்", "สมศักดิ์"),
    *("မြန်မာ", "ខ្មែរ", "ሰላም", "Nguyễn", "Ελένη", "Дмитрий", "ნინო", "Արամ", "Ana 🏠★"),
]


def bars(amounts, label="Ana · Loft", reference=None, title="Who pays what"):
    def bar(name, amount):
        return Bar(name, amount, format_money(amount, "CHF"))

    line = None if reference is None else bar("Equal split", reference)
    return BarChart(title, "alt", tuple(bar(label, amount) for amount in amounts), line)


def lines(series, label="Loft"):
    return LineChart("How prices moved", "alt", "USD", tuple(Line(label, tuple(each)) for each in series))


def picture(chart):
    image = Image.open(io.BytesIO(draw(chart)))
    assert image.format == "PNG"
    return image.convert("RGB")


def pixels_in(image, colour):
    red, green, blue = ImageChops.difference(image, Image.new("RGB", image.size, colour.value)).split()
    return ImageChops.lighter(ImageChops.lighter(red, green), blue).point(lambda gap: 0 if gap else 255)


def bar_extents(image, colour):
    """The left and right ends of each bar of one colour, from the top down."""
    mask = pixels_in(image, colour)
    rows = [0, *mask.getprojection()[1], 0]
    edges = [y for y, (above, here) in enumerate(pairwise(rows)) if above != here]
    bands = zip(edges[::2], edges[1::2], strict=True)
    return [mask.crop((0, top, mask.width, bottom)).getbbox()[::2] for top, bottom in bands]


def ink(run):
    return fonts.rasterise(run, BODY)[0].tobytes()


def forget_widths():
    text.width_of.cache_clear()
    fonts.advance.cache_clear()


@pytest.fixture
def without_shaping(monkeypatch):
    monkeypatch.setattr(fonts, "can_shape", lambda: False)
    forget_widths()
    yield
    forget_widths()


@pytest.fixture
def written(monkeypatch):
    """Every line of text drawn, with the box it takes up."""
    found = []
    write = Canvas.text

    def record(canvas, left, top, words, style, *colour):
        found.append((words, (left, top, left + text.width_of(words, style), top + style.size * 1.25)))
        write(canvas, left, top, words, style, *colour)

    monkeypatch.setattr(Canvas, "text", record)
    return found


@pytest.mark.parametrize("repeats", [1, 5])
@pytest.mark.parametrize("unit", [100, 10**14])
def test_bars_start_at_zero_and_are_in_proportion(unit, repeats):
    shares = [10, 5, 2, 7] * repeats
    extents = bar_extents(picture(bars([share * unit for share in shares])), POSITIVE)
    zero, longest = extents[0]
    for share, extent in zip(shares, extents, strict=True):
        assert extent == pytest.approx((zero, zero + (longest - zero) * share / 10), abs=1)


def test_a_negative_bar_runs_left_from_the_same_zero():
    image = picture(bars([60_000, -30_000]))
    [(zero, right)], [(left, end)] = bar_extents(image, POSITIVE), bar_extents(image, NEGATIVE)
    assert end == pytest.approx(zero, abs=2)
    assert right - zero == pytest.approx(2 * (end - left), abs=4)


def test_the_reference_crosses_a_bar_at_its_amount():
    image = picture(bars([100_000], reference=75_000))
    left, top, right, bottom = pixels_in(image, POSITIVE).getbbox()
    start, _, end, _ = pixels_in(image.crop((left, top, right, bottom)), Colour.INK).getbbox()
    assert (start + end) / 2 == pytest.approx((right - left) * 0.75, abs=1)


@pytest.mark.parametrize("amounts", [[0], [0, 0], [0, -1], [-1], [1, 0]])
def test_ties_and_rounding_draw_no_bar(amounts):
    image = picture(bars(amounts))
    assert bar_extents(image, POSITIVE) == bar_extents(image, NEGATIVE) == []


AWKWARD = {
    "long and huge": bars([10**15, -(10**15), 1], LONG, reference=10**15, title=LONG * 3),
    "no spaces": bars([5, 9], "W" * 130, reference=0, title="家" * 200),
    "reference beyond the bars": bars([-500, -900], reference=-2000),
    "right to left": bars([300, 200], "محمد عبد السلام " * 4 + "· " + "חדר גדול " * 6),
    "blank": bars([1], "", title=""),
    "slim": bars([10**15, -(10**15)] * 7, LONG, reference=7),
    "columns": bars(range(61), LONG, reference=30),
    "one point": lines([[100], [100]], LONG),
    "uneven lines": lines([[0, 5, 9], [0]]),
    "huge lines": lines([[0, 10**15], [0, -(10**15)]] * 4, LONG),
    "a cent apart": lines([[10**15, 10**15 - 1], [10**15, 10**15]]),
    "many steps": lines([range(1001), range(0, -1001, -1)]),
    "many lines": lines([[1000, 1000 + index // 10] for index in range(50)], LONG),
}


@pytest.mark.parametrize("chart", AWKWARD.values(), ids=AWKWARD)
def test_nothing_is_clipped_or_written_over(chart, written):
    image = picture(chart)
    left, top, right, bottom = ImageChops.difference(image, Image.new("RGB", image.size, PAPER)).getbbox()
    assert min(left, top, image.width - right, image.height - bottom) >= 20
    for (first, a), (second, b) in combinations(written, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (first, second)
    if isinstance(chart, BarChart):
        amounts = {bar.caption for bar in chart.bars}
    else:
        amounts = {format_money(line.amounts[-1], chart.currency) for line in chart.lines}
    assert amounts <= {words for words, _ in written}


def test_five_hundred_bars_all_appear_in_a_picture_of_modest_size(written):
    chart = bars(range(500), "A")
    width, height = Image.open(io.BytesIO(draw(chart))).size
    assert height < 3 * width and width * height < 16_000_000
    assert {bar.caption for bar in chart.bars} <= {words for words, _ in written}


def test_a_rising_line_goes_up_and_a_falling_line_down():
    image = picture(lines([[100_000, 120_000], [100_000, 80_000]]))
    rising, falling = (pixels_in(image, colour).getbbox() for colour in SERIES[:2])
    assert rising[3] == pytest.approx(falling[1], abs=14)
    assert rising[1] < falling[1] - 150 and falling[3] > rising[3] + 150


def test_crowded_labels_move_apart_and_the_rest_stay():
    assert spread([0, 0, 100, 100, 200], 20, top=0, bottom=300) == [0, 20, 90, 110, 200]


def test_ticks_are_round_and_show_cents_only_when_needed():
    assert list(money_ticks(81_000, 99_000, "USD", 2).values()) == ["$800", "$900", "$1,000"]
    assert list(money_ticks(100, 200, "USD", 2).values()) == ["$1.00", "$1.50", "$2.00"]
    assert list(money_ticks(0, 1000, "JPY", 1).values()) == ["¥0", "¥1,000"]


def test_a_shortened_label_keeps_both_the_name_and_the_room():
    label = text.shorten_label(LONG, BODY, 400)
    assert label.startswith("Maxim") and " · The en" in label
    assert text.width_of(label, BODY) <= 400


def test_every_script_and_currency_sign_has_real_glyphs():
    money = [format_money(-123_456, currency) for currency in list_currencies()]
    for words in [*NAMES, "".join(sorted(set("".join(money)))), "".join(map(chr, range(0xC0, 0x100)))]:
        assert REPLACEMENT not in clean(words)
        for run in text.runs(words):
            missing = ink(Run("\U0010fffd", run.font, False))
            assert all(ink(Run(each, run.font, False)) != missing for each in run.text), words


def test_coverage_matches_the_fonts():
    assert covers(fonts.SANS, "A") and not covers(fonts.SANS, "山")
    assert covers(fonts.CJK, "山") and covers(fonts.EMOJI, "🏠")


@pytest.mark.parametrize(
    ("raw", "cleaned"),
    [
        ("𝓐𝓷𝓪", "Ana"),
        ("a\n\tb\x00\u202e", "a b"),
        ("ཀ", REPLACEMENT),
        ("x" + "\u0301" * 30, "x" + "\u0301" * 4),
    ],
)
def test_undrawable_text_is_cleaned(raw, cleaned):
    assert clean(raw) == cleaned


def test_an_emoji_or_a_conjunct_is_never_cut_in_half():
    whole = ["👩🏽\u200d🚀", "🇧🇷", "🇯🇵", "क्षि"]
    assert clusters("".join(whole)) == whole


@pytest.mark.skipif(not fonts.can_shape(), reason="Pillow found no FriBiDi")
def test_arabic_letters_are_joined():
    [word] = text.runs("محمد")
    assert word.right_to_left
    solid = fonts.rasterise(word, BODY)[0].point(lambda coverage: coverage > 127)
    inked_columns = "".join(map(str, solid.getprojection()[0]))
    assert "0" not in inked_columns.strip("0")


@pytest.mark.parametrize(
    ("typed", "left_to_right"),
    [
        ("Ana · אב גד", "Ana · דג בא"),
        ("אב · Loft 2", "בא · Loft 2"),
        ("אב 12 גד!", "!דג 12 בא"),
        ("אב (גד) · Loft", "(דג) בא · Loft"),
        ("אב $1,200.50", "$1,200.50 בא"),
    ],
)
def test_mixed_directions_read_in_order(typed, left_to_right, without_shaping):
    assert "".join(run.text for run in text.runs(typed)) == left_to_right


def test_without_shaping_arabic_still_joins_and_every_script_draws(without_shaping):
    [word] = text.runs("سلام")
    assert [unicodedata.name(letter) for letter in word.text] == [
        "ARABIC LETTER MEEM ISOLATED FORM",
        "ARABIC LIGATURE LAM WITH ALEF FINAL FORM",
        "ARABIC LETTER SEEN INITIAL FORM",
    ]
    for name in NAMES:
        assert all(covers(run.font, each) for run in text.runs(name) for each in run.text), name
        assert draw(bars([1], name)) != draw(bars([1], ""))


def test_threads_draw_the_same_pictures():
    charts = [bars([300, 200], name, reference=250) for name in NAMES]
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(draw, charts)) == [draw(chart) for chart in charts]
