import io
from itertools import combinations, pairwise

import pytest
from matplotlib.text import Text
from PIL import Image, ImageChops

from bot.content.charts import Bar, BarChart, Line, LineChart
from bot.drawing import draw
from bot.drawing.bars import NEGATIVE, POSITIVE
from bot.drawing.lines import SERIES, money_ticks, spread
from bot.drawing.page import BODY, INK, shortened, width_of
from bot.money import format_money

# matplotlib warns when it has to draw a box in place of a letter.
pytestmark = pytest.mark.filterwarnings("error:Glyph")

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
    """The picture's palette holds each colour to within a few levels."""
    red, green, blue = ImageChops.difference(image, Image.new("RGB", image.size, colour)).split()
    return ImageChops.lighter(ImageChops.lighter(red, green), blue).point(lambda gap: 255 * (gap <= 3))


def bar_extents(image, colour):
    """The left and right ends of each bar of one colour, from the top down."""
    mask = pixels_in(image, colour)
    rows = [0, *mask.getprojection()[1], 0]
    edges = [y for y, (above, here) in enumerate(pairwise(rows)) if above != here]
    bands = zip(edges[::2], edges[1::2], strict=True)
    return [mask.crop((0, top, mask.width, bottom)).getbbox()[::2] for top, bottom in bands]


@pytest.fixture
def written(monkeypatch):
    """Every line of text drawn, with the box that matplotlib says it takes up."""
    found = []
    write = Text.draw

    def record(text, renderer):
        write(text, renderer)
        if words := text.get_text().strip("\u200e"):
            found.append((words, text.get_window_extent(renderer).padded(-4).extents))

    monkeypatch.setattr(Text, "draw", record)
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
    start, _, end, _ = pixels_in(image.crop((left, top, right, bottom)), INK).getbbox()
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
    left, top, right, bottom = ImageChops.invert(pixels_in(image, "white")).getbbox()
    assert min(left, top, image.width - right, image.height - bottom) >= 20
    for (first, a), (second, b) in combinations(written, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (first, second)
    if isinstance(chart, BarChart):
        amounts = {bar.caption for bar in chart.bars}
    else:
        amounts = {format_money(line.amounts[-1], chart.currency) for line in chart.lines}
    assert amounts <= {words for words, _ in written}


@pytest.mark.slow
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
    label = shortened(LONG.split(" · "), BODY, 400)
    assert label.startswith("Maxim") and " · The en" in label
    assert width_of(label, BODY) <= 400


@pytest.mark.parametrize("name", NAMES)
def test_a_name_in_any_script_is_drawn_whole_or_numbered(name, written):
    draw(bars([1], f"{name} · Loft"))
    [label] = [words for words, _ in written if words.endswith("Loft")]
    assert label.startswith((name.split()[0], "Line 1"))


def test_a_name_that_no_font_has_becomes_the_number_of_its_line(written):
    unknown = "\U00013460\U00018b00\U00030000\U0001e7e0"
    draw(BarChart("Who", "alt", (Bar("Ana · Loft", 5, "5"), Bar(f"{unknown} · Box", 3, "3"))))
    draw(LineChart("How", "alt", "USD", (Line(unknown, (1, 2)), Line("Attic", (1, 9)))))
    assert {"Ana · Loft", "Line 2 · Box", "Line 1", "Attic"} <= {words for words, _ in written}


def test_dollar_signs_in_a_name_are_not_a_formula(written):
    for name in ("$ana$", r"$\frac{$", "ana"):
        draw(bars([1], name))
    widths = {words: right - left for words, (left, _, right, _) in written}
    assert r"$\frac{$" in widths
    assert widths["$ana$"] - widths["ana"] == pytest.approx(width_of("$$", BODY), abs=4)


def test_arabic_letters_are_joined():
    image = picture(bars([0], "محمد", title=""))
    name = (
        image.crop((0, 0, image.width // 2, image.height)).convert("L").point(lambda grey: 255 * (grey < 90))
    )
    name = name.crop((0, 0, name.width, name.getbbox()[1] + BODY.size))
    assert "0" not in "".join(map(str, name.getprojection()[0])).strip("0")
