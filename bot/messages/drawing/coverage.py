"""Which characters a font file can draw. Pillow does not say, so this reads the `cmap` table."""

import struct
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from pathlib import Path

WINDOWS_BMP = (3, 1)
WINDOWS_FULL_UNICODE = (3, 10)


def covers(font: Path, character: str) -> bool:
    return bisect_right(_boundaries(font), ord(character)) % 2 == 1


@cache
def _boundaries(font: Path) -> list[int]:
    """The code points at which coverage starts, stops, starts again, and so on."""
    boundaries: list[int] = []
    for first, last in _covered_ranges(_read_cmap(font)):
        if boundaries and boundaries[-1] == first:
            boundaries[-1] = last + 1
        else:
            boundaries += (first, last + 1)
    return boundaries


def _read_cmap(font: Path) -> bytes:
    with font.open("rb") as file:
        (table_count,) = struct.unpack(">4xH6x", file.read(12))
        for tag, offset, length in struct.iter_unpack(">4s4xII", file.read(16 * table_count)):
            if tag == b"cmap":
                file.seek(offset)
                return file.read(length)
    raise ValueError(f"{font.name} has no character map")


def _covered_ranges(cmap: bytes) -> Iterator[tuple[int, int]]:
    (count,) = struct.unpack_from(">2xH", cmap)
    records = struct.iter_unpack(">HHI", cmap[4 : 4 + 8 * count])
    offsets = {(platform, encoding): offset for platform, encoding, offset in records}
    if WINDOWS_FULL_UNICODE in offsets:
        return _format_12_ranges(cmap[offsets[WINDOWS_FULL_UNICODE] :])
    return _format_4_ranges(cmap[offsets[WINDOWS_BMP] :])


def _format_12_ranges(table: bytes) -> Iterator[tuple[int, int]]:
    (count,) = struct.unpack_from(">12xI", table)
    return struct.iter_unpack(">II4x", table[16 : 16 + 12 * count])


def _format_4_ranges(table: bytes) -> Iterator[tuple[int, int]]:
    (stride,) = struct.unpack_from(">6xH", table)

    def number_at(offset: int) -> int:
        return int.from_bytes(table[offset : offset + 2])

    for segment in range(0, stride, 2):
        last = number_at(14 + segment)
        first = number_at(16 + stride + segment)
        pointer = 16 + 3 * stride + segment
        glyph_list = number_at(pointer)
        for code in range(first, min(last, 0xFFFE) + 1):
            # A segment that lists its glyphs one by one may have holes.
            if not glyph_list or number_at(pointer + glyph_list + 2 * (code - first)):
                yield code, code
