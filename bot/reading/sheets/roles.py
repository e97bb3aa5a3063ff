"""What a row or a column is for, going by its heading and its cells together."""

import re
from fractions import Fraction
from typing import Literal

from bot.reading.english import sheets as english
from bot.reading.sheets.cells import Cell, SheetRow, is_amount, is_blank
from bot.reading.sheets.header import is_aside
from bot.reading.sheets.headings import HeadingRole, is_question, label, role_of
from bot.reading.sheets.known_names import is_about_a_thing, is_marked, is_person

Dividing = Literal["rooms", "items", "points"]

TERMS = ("budget", "heads", "nights", "share")

_NO_ITEM = re.compile(rf"\b{english.NO_ITEM}\b")
_NO_ROOM = re.compile(rf"\b{english.NO_ROOM}\b")
_NO_PERSON = re.compile(rf"\b{english.NO_PERSON}\b")
_SUMMARY = re.compile(english.SUMMARY)
_MAYBE_SHARE = re.compile(english.MAYBE_A_SHARE)
_OF_MEANS = re.compile(rf"\b{english.ABOUT_MEANS}\b")
_SHARE_MARK = re.compile(r"%|\d/\d")
_NUMBER = re.compile(r"\d{1,3}(?:[.,]\d{1,30})?")
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}\b")


def _has_figures(cells: list[Cell]) -> bool:
    """Whether at least half of what is there might be meant as amounts, such as `about 500`."""
    texts = [str(cell)[:60] for cell in cells if not is_blank(cell)]
    figures = (
        any(map(is_amount, text.split()[:3])) and text.count(" ") < 3
        for text in texts
        if not _DATE.match(text)
    )
    return bool(texts) and 2 * sum(figures) >= len(texts)


def row_role(row: SheetRow, name: str, name_column: int) -> HeadingRole | None:
    """What a row holds, or None if it is a person."""
    words = label(name)
    if words == "max" or (words == "age" and name.lower() != "age"):  # Max and Åge are people
        return None
    cells = [row[at] for at in range(row.length) if at != name_column]
    if row.turned_from:
        return _role_beside_items(name, cells)
    role = role_of(name)
    if role in ("total", *TERMS, "price", "quantity") or (role == "note" and not any(map(is_amount, cells))):
        return role
    return "detail" if _SUMMARY.fullmatch(words) else None


def _role_beside_items(name: str, cells: list[Cell]) -> HeadingRole | None:
    """The same for a turned sheet. Under `Item, Appraisal, Notes, Ana, Ben`, only two columns are people."""
    role, words = role_of(name), label(name)
    if role in ("note", "price", "things", "people", "rank") or is_aside(name, cells):
        return "note"
    if role == "quantity" and set(map(str, cells)) <= {"", "1"}:
        return "note"
    if role != "total" and not (is_person(name) or all(map(is_blank, cells)) or _has_figures(cells)):
        return "note"
    is_full_name = is_person(name) and words.endswith(english.PRICE_OR_SURNAME)
    return role or ("detail" if _NO_PERSON.search(words) and not is_full_name else None)


def column_role(
    heading: str, cells: list[Cell], dividing: Dividing, *, in_form: bool, leads: bool
) -> HeadingRole | None:
    """What a column holds, or None if it is a room or an item. It `leads` if it comes before the names."""
    if is_marked(heading):
        return None
    if (heading or leads) and is_aside(heading, cells):
        return "note"
    if role := role_of(heading):
        return _confirmed(role, label(heading), any(map(is_amount, cells)), in_form=in_form, leads=leads)
    if not heading:
        return None
    if dividing != "points" and _are_shares(heading, cells):
        return "share"
    words = label(heading)
    if words in english.PHONE_OR_ITEM and all(
        len(re.findall(r"\d", str(cell))) > 6 for cell in cells if cell
    ):
        return "personal"
    is_other = bool(_NO_ITEM.search(words) or (dividing == "rooms" and _NO_ROOM.search(words)))
    if is_question(heading):
        may_hold_a_limit = _OF_MEANS.search(words) and any(re.search(r"\d", str(cell)) for cell in cells)
        return "detail" if may_hold_a_limit or _has_figures(cells) else "note"
    if is_about_a_thing(heading):
        return None
    if (in_form or is_other or heading.endswith("?")) and not _has_figures(cells):
        return "note"
    return "detail" if is_other else None


def _confirmed(
    role: HeadingRole, words: str, has_amounts: bool, *, in_form: bool, leads: bool
) -> HeadingRole | None:
    """What is left of a heading's role once its cells have been seen. `Email` may be a chore."""
    if (role in ("people", "things", "detail") and not has_amounts) or (in_form and words == "score"):
        return "note"
    if role == "people":
        return "heads" if words in english.PEOPLE_OR_HEADS else "detail"
    may_be_divided = role == "note" or (role == "things" and not leads) or words in english.QUANTITY_OR_ITEM
    return None if may_be_divided else role


def _are_shares(heading: str, cells: list[Cell]) -> bool:
    """Whether a column gives each person's share.

    An estate may hold shares in a company, but their values are not small and do not make a whole.
    """
    if not _MAYBE_SHARE.search(heading[:200].lower()) or is_about_a_thing(heading):
        return False
    texts = list(map(str, cells))
    in_percent = heading.endswith(("%", "%)")) and not re.search(r"\d", heading)
    if in_percent or any(map(_SHARE_MARK.search, texts)):
        return True
    if not all(map(_NUMBER.fullmatch, texts)):
        return False
    numbers = [Fraction(text.replace(",", ".")) for text in texts]
    return len(numbers) > 1 and (sum(numbers) in (1, 100) or (max(numbers) < 10 and " " not in heading))
