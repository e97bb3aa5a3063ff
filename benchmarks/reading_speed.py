"""Shows that reading time grows in step with the length of a hostile reply or command.

Run `python benchmarks/reading_speed.py`. Growth is the time for 16,000 characters over the time for
4,000: about 4 when linear, and 16 when quadratic. It exits with status 1 if any growth is over 8.
"""

import io
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from openpyxl import Workbook

from bot.domain.terms import Room, Terms
from bot.errors import InputError
from bot.kinds import RENT
from bot.limits import MAX_ITEMS, MAX_SHEET_PEOPLE
from bot.reading.replies.remarks import read_remark
from bot.reading.replies.topics import read_topic
from bot.reading.sheets.values import read_sheet
from bot.reading.starts.fields import split_fields
from bot.setup.changes import read_new_round

LENGTHS = (1_000, 4_000, 16_000)
MOST_GROWTH = 8
NOISE_MS = 5
NAMES = [f"Room {number + 1}" for number in range(MAX_ITEMS)]
REPLIES = (
    "1,",
    "111,",
    "100 ",
    "1,000 000,",
    "9",
    "1.",
    "1-",
    "room 1 ",
    "rom 5, ",
    "room 1, ",
    "1) ",
    "budget 1 ",
)
REPLIES += ("(", "<tel:", ":", "\n", "$", "a\u0301\u0316", "\u0301\u0316")
REPLIES += ("is it ", "max 5 ", "room 1 same as room 2, ", "but hmm 5 ", "was 900, ", "not 5 ", "who ", "5% ")
COMMANDS = ("a, ", "(", "“a ", ' "', "@a, b, ", "<@", "rent: ", "ab: ", "a and ", "1 ", "(a)", "\n")
COMMANDS += ("450 each ", "+ 50 bills ", "we are ", "ana ", "12 Elm St ")


def reply(text: str) -> None:
    terms = Terms("rent", 3000_00, "USD", tuple(map(Room, NAMES)))
    read_remark(text)
    read_topic(text)
    RENT.reading.reply(terms, text, [None] * len(NAMES), None)


def command(text: str) -> None:
    with suppress(InputError):
        read_new_round(RENT.start, split_fields(text, RENT.start.vocabulary).fields, "USD")


def milliseconds(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return 1000 * min(times)


def is_linear(read: Callable[[str], None], unit: str) -> bool:
    texts = [(unit * length)[: length - 2] + " 5" for length in LENGTHS]
    times = [milliseconds(partial(read, text)) for text in texts]
    growth = times[-1] / max(times[-2], 1e-3)
    print(f"{read.__name__:8}{unit!a:18}" + "".join(f"{ms:9.1f}" for ms in times) + f"{growth:9.1f}")
    return growth <= MOST_GROWTH or times[-1] < NOISE_MS


def largest_sheets() -> dict[str, bytes]:
    size = range(MAX_SHEET_PEOPLE)
    rows: list[list[object]] = [["Name", *(f"Room {room}" for room in size)]]
    rows += [[f"Person {person}", *(500 + (person * room) % 9973 / 4 for room in size)] for person in size]
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(file := io.BytesIO())
    text = "\n".join(";".join(map(str, row)) for row in rows)
    estate = ["Item,Ana,Ben,Cy,Dee", *(f"Lot {lot},{lot},{lot % 97},40,{lot // 3}" for lot in range(2_000))]
    return {
        "2,000 items for four heirs, CSV": "\n".join(estate).encode(),
        "500 by 500, CSV": text.encode(),
        "500 by 500, CSV with decimal commas": text.replace(".", ",").encode(),
        "500 by 500, xlsx": file.getvalue(),
    }


def main() -> int:
    print(f"{'ms':8}{'repeated text':18}" + "".join(f"{length:9,}" for length in LENGTHS) + f"{'growth':>9}")
    linear = [is_linear(reply, unit) for unit in REPLIES] + [is_linear(command, unit) for unit in COMMANDS]
    for kind, data in largest_sheets().items():
        seconds = milliseconds(partial(read_sheet, data, "USD", period=None), repeats=1) / 1000
        print(f"{kind}: {seconds:.1f} s")
    return 0 if all(linear) else 1


if __name__ == "__main__":
    sys.exit(main())
