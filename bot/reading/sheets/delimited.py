"""CSV and TSV files: works out the encoding and the delimiter from the bytes."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from bot.errors import InputError
from bot.reading.sheets.cells import Cell, Table, collect_rows
from bot.reading.text import clean, squeeze

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Each code page, with a sign that the text it gives is not what was written. A sheet holds too few words
# for a statistical detector: charset-normalizer misreads a third of such files, and even the sign of £500.
_CODE_PAGES = {
    "cp1252": re.compile(
        r"[¡-ÿ]{4}|[A-Za-z][£¥³¹¿¯ŒŸ“][A-Za-z]|[a-z][³¹¿]|\b£[a-z]|[ƒ‚†‡ˆ˜‰¤¦¨¬¸]|[èìòøù][šž]|[šž][èìòøù]"
    ),
    "cp1251": re.compile(r"[A-Za-z][Ѐ-ӿ]|[Ѐ-ӿ][A-Za-z]|[а-џґ][Ѐ-ЯҐ]|[Ѐ-ӿ][№©®«][Ѐ-ӿ]|[Ѐ-ӿ]°|[ѓЃ‚†‡‰¤¦¬µ¶±·]"),
    "cp932": re.compile(r"[\uff61-\uff9f\ue000-\uf8ff]|[A-Za-z][一-鿿]|[一-鿿][a-z]"),
    "cp1250": re.compile(r"[¡-˝]{4}|[‚†‡‰¤¦¨¬¸]"),
    # Korean bytes always pass for Chinese, while more than a few Chinese characters rarely pass for Korean.
    "cp949": re.compile(r"[A-Za-z][가-힣]|[가-힣][a-z]|[Ͱ-ӿ─-╿\u3041-\u9fff\uf900-\ufaff]"),
    "cp936": re.compile(r"[A-Za-z][一-鿿]|[一-鿿][a-z]|[Ͱ-ӿ─-╿\u3041-\u312f]"),
    "cp950": re.compile(r"[A-Za-z][一-鿿]|[一-鿿][a-z]"),
}
_DELIMITERS = "\t;,|"  # on a tie the first wins, since a comma may be a decimal mark
_DECLARED = re.compile(r'"?sep=([^\n])"?[,;\t]*\n', re.IGNORECASE)
_LIKE_AN_AMOUNT = re.compile(r"[^\d;\t|]{0,5}\d[\d.,'’ ]*(?<!,)[^\d;,\t|]{0,5}")
_SAMPLE_CHARACTERS = 100_000
_SAMPLE_ROWS = 40


def read_delimited(data: bytes) -> Table:
    text, remarks = _decode(data)
    text = clean(text)
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        sample = text.lstrip()[:_SAMPLE_CHARACTERS]
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(sample, candidate))
        if not any(candidate in sample for candidate in _DELIMITERS):  # columns lined up with spaces
            delimiter, text = "\t", re.sub(" {2,}", "\t", text)
    try:
        return Table(collect_rows(_lines(text, delimiter)), delimiter, remarks)
    except (csv.Error, ValueError):
        raise InputError(
            "I can't find the cells in this file. Look for a quotation mark left open."
        ) from None


def _decode(data: bytes) -> tuple[str, list[str]]:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data.rstrip(b"\0")[:4000]
    if encoding is None and 8 * start.count(0) > len(start):
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    text = data.decode(encoding or "utf-8", errors="replace").rstrip("\0")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(
            f"Line {line} holds a zero byte, so this isn't a text file. Save it as CSV or .xlsx."
        )
    damaged = text.count("\ufffd")
    if not damaged:
        return text, []
    intact = len(text) - len(text.encode("ascii", errors="ignore")) - damaged
    if not encoding and intact <= 2 * damaged:
        return _decode_code_page(data)
    line = text.count("\n", 0, text.index("\ufffd")) + 1
    return text, [f"Line {line} holds a damaged character, which shows as \ufffd."]


def _decode_code_page(data: bytes) -> tuple[str, list[str]]:
    """Decodes by the code page that looks least odd. The guess affects names and symbols, never digits."""

    def oddness(page: str) -> int:
        sample = data.decode(page, errors="replace")[:_SAMPLE_CHARACTERS]
        return len(_CODE_PAGES[page].findall(sample)) + 2 * sample.count("\ufffd")

    page = min(_CODE_PAGES, key=oddness)
    remark = (
        f"The file is not UTF-8, so I read it as Windows code page {page[2:]}. "
        "If a name looks wrong, save it as CSV UTF-8."
    )
    return data.decode(page, errors="replace"), [remark]


def _lines(text: str, delimiter: str) -> Iterator[list[Cell]]:
    for line in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != " "):
        yield [squeeze(cell) if cell else "" for cell in line]


def _fit(sample: str, delimiter: str) -> int:
    """How many amounts the delimiter sets free, less the cells in which it leaves another delimiter."""
    lines = csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True)
    score = 0
    for line in islice(filter(any, lines), _SAMPLE_ROWS):
        cells = [cell.strip() for cell in line]
        if len(cells) > 1:
            score += 1
        score += sum(bool(_LIKE_AN_AMOUNT.fullmatch(squeeze(cell)[:60])) for cell in cells[1:])
        score -= sum(";" in cell or "\t" in cell for cell in cells)
    return score
