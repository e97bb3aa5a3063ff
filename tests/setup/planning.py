"""Plans from typed commands, with no platform and no database."""

from bot.domain.records import Member, Place, Round
from bot.domain.terms import Person
from bot.kinds import STARTS, kind_of
from bot.reading.starts.fields import split_fields
from bot.setup.build import build_plan
from bot.setup.changes import read_changes, read_new_round
from bot.setup.checks import check_plan
from bot.setup.contacts import Contacts
from bot.setup.forms import as_fields, changed_boxes

PEOPLE = {name: Person(name, name) for name in ("ana", "al", "ben", "cy", "dee")}
CONTACTS = Contacts(PEOPLE, PEOPLE["ana"])


def planned(command):
    """The plan of a start such as `rent 3000 Loft, Box`."""
    name, text = command.split(" ", 1)
    raw = split_fields(text, STARTS[name].vocabulary)
    assert not raw.doubts
    changes = read_new_round(STARTS[name], raw.fields, "USD")
    plan = build_plan(STARTS[name], changes, CONTACTS)
    check_plan(plan, changes)
    return plan


def edited(plan, text):
    """After a typed edit."""
    return with_fields(plan, split_fields(text, kind_of(plan.terms).start.vocabulary).fields)


def submitted(plan, **boxes):
    """After the edit's form was sent with these boxes changed."""
    return with_fields(plan, changed_boxes(plan, as_fields(plan) | boxes))


def with_fields(plan, fields):
    start, place = kind_of(plan.terms).start, Place("terminal", "", "", "flat")
    members = [Member.new(person, plan.terms) for person in plan.members]
    round_ = Round(1, place, PEOPLE["ana"], plan.terms, plan.mechanism, 0, plan.open_joining, members, 0, 0)
    changes = read_changes(start, fields, plan.terms)
    after = build_plan(start, changes, CONTACTS, round_)
    check_plan(after, changes, round_)
    return after
