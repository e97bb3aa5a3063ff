"""Fitting text and files to what a chat service takes."""

from bot.content.parts import Sheet


def length(text: str) -> int:
    """In UTF-16 units, the stricter of the two ways in which a limit may be counted."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def shorten(text: str, limit: int) -> str:
    if length(text) <= limit:
        return text
    return text.encode("utf-16-le", "surrogatepass")[: 2 * (limit - 1)].decode("utf-16-le", "ignore") + "…"


def sheet_bytes(sheet: Sheet) -> bytes:
    """The file's content. Excel reads a CSV file as UTF-8 only if it starts with a byte order mark."""
    return sheet.text.encode("utf-8-sig" if sheet.name.endswith(".csv") else "utf-8")
