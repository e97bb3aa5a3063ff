"""Exports: CSV files that are safe to open in a spreadsheet, and a rota's calendar."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime, timedelta

from bot.content import phrases
from bot.content.markup import plain
from bot.content.parts import Message, Row, Sheet
from bot.domain.records import Member, Round
from bot.domain.split import Split
from bot.kinds import kind_of
from bot.messages import disclosures
from bot.messages.calendar_file import calendar_file
from bot.money import plain_amount


def _text_cell(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from running a name as a formula."""
    return f"'{text}" if text.lstrip().startswith(tuple("=+-@＝＋－＠")) else text


def _csv(rows: Iterable[Iterable[str]]) -> str:
    out = io.StringIO()
    # Quoting every cell keeps a semicolon in a name from starting a cell where that is the separator.
    csv.writer(out, quoting=csv.QUOTE_ALL, lineterminator="\n").writerows(rows)
    return out.getvalue()


def result_sheet(round_: Round, split: Split) -> Message:
    currency, has_cash = split.terms.currency, kind_of(split.terms).has_money
    rows = [["person", "gets", *(("pays", "currency") if has_cash else ()), "mechanism"]]
    for person, held, amount in split.household:
        gets = _text_cell(phrases.bundle(split.terms, held))
        money = (plain_amount(amount, currency), currency) if has_cash else ()
        rows.append([_text_cell(person.name), gets, *money, split.mechanism])
    period = [] if split.terms.period == "month" else [Row("Period", phrases.per(split.terms))]
    for term in (*period, *disclosures.of_split(split)):
        rows[0].append(term.label.lower())
        for row in rows[1:]:
            row.append(_text_cell(plain(f"{term.value} {term.note}".strip())))
    return Message(f"The result of #{round_.id}:", sheet=Sheet(f"split-{round_.id}.csv", _csv(rows)))


def rota_files(round_: Round, split: Split) -> Iterator[Message]:
    """The rota starts on a Monday, which a rerun does not move."""
    if not split.rota or round_.ended_at is None:
        return
    ended = datetime.fromtimestamp(round_.ended_at, UTC).date()
    first_day = ended + timedelta(days=-ended.weekday() % 7)
    rows = [["week", "from", "person", "chore", "times"]]
    for week, bundles in enumerate(split.rota):
        when = [str(week + 1), str(first_day + timedelta(weeks=week))]
        rows += [
            [*when, _text_cell(person.name), _text_cell(split.terms.rooms[chore].name), str(times)]
            for person, held in zip(split.people, bundles, strict=True)
            for chore, times in Counter(held).items()
        ]
    starting = f"starting on Monday {first_day.day} {first_day:%B %Y}"
    yield Message(f"The rota, {starting}:", sheet=Sheet(f"rota-{round_.id}.csv", _csv(rows)))
    calendar = calendar_file(
        split.rota,
        [person.name for person in split.people],
        [room.name for room in split.terms.rooms],
        first_day,
        rota_id=f"{round_.place.platform} {round_.place.community} {round_.id} {round_.seed}",
        person_ids=[person.id for person in split.people],
        made_at=round_.ended_at,
        revision=len(round_.splits),
    )
    yield Message("The same rota, to import into a calendar:", sheet=Sheet(f"rota-{round_.id}.ics", calendar))


def values_sheet(round_: Round, member: Member) -> Message:
    terms = round_.terms.seen_by(member.person.id)
    budget = [member.budget] if kind_of(terms).solving.takes_budgets else []
    header = ["person", *(_text_cell(room.name) for room in terms.rooms), *("budget" for _ in budget)]
    amounts = [
        "" if value is None else kind_of(terms).reading.plain(terms, value)
        for value in (*member.values, *budget)
    ]
    sheet = Sheet(f"my-values-{round_.id}.csv", _csv([header, [_text_cell(member.person.name), *amounts]]))
    return Message("Your own values, which only you can export:", sheet=sheet)
