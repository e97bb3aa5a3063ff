"""The slash commands. Discord's definitions, Slack's manifest and the help all follow this table."""

from dataclasses import dataclass

import solver


@dataclass(frozen=True)
class Option:
    name: str
    key: str
    description: str
    suggestions: tuple[str, ...] = ()  # other text is allowed too


@dataclass(frozen=True)
class Entry:
    name: str
    description: str
    options: tuple[Option, ...] = ()
    usage: str = ""


_METHODS = tuple(solver.MECHANISMS)
_RENT = Option("rent", "money", "The total per month, such as 3000")
_ROOMS = Option("rooms", "rooms", "Such as: Loft (own bathroom), Box, Master x2")
_ITEMS = Option("items", "rooms", "Such as: Sofa, TV, Desk")
_POT = Option("pot", "money", "Cash to share out too; negative for a cost to share")
_EACH = Option("each", "each", "How many items one person can get", ("any", "one"))
_PEOPLE = Option("people", "people", "Mention each one, yourself too. Leave it out, and people press Join")
_EXTRAS = (
    Option("deadline", "deadline", "Such as 48h, or friday 18:00"),
    Option("mechanism", "mechanism", "Which fair split to pick", _METHODS),
    Option("currency", "currency", "A code such as EUR"),
    Option("start", "start", "Starting prices or floor areas, in the same order"),
)
_ROUND = Option("round", "round", "The round's number, if there are several")

COMMANDS = (
    Entry(
        "split-rent",
        "Split the rent so that nobody would swap rooms",
        (_RENT, _ROOMS, _PEOPLE, *_EXTRAS),
        "3000 Loft, Garden, Box @ana @ben @cy",
    ),
    Entry(
        "split-items",
        "Divide things or chores so that nobody would swap",
        (_ITEMS, _PEOPLE, _POT, _EACH, *_EXTRAS),
        "Sofa, TV, Desk @ana @ben",
    ),
    Entry("split", "Follow or steer a round", usage="status | close | rerun | help"),
)


def _about_round(name: str, description: str, *options: Option) -> Entry:
    return Entry(name, description, (*options, _ROUND))


FOR_MEMBERS = (
    _about_round("status", "See who has answered"),
    _about_round("join", "Take part in a round"),
    _about_round("leave", "Step out of a round"),
    _about_round("values", "Enter or change your values"),
    _about_round("result", "Show the split"),
    _about_round("breakdown", "See privately why you would not swap"),
    _about_round("accept", "Accept the split"),
    _about_round("story", "Agree to show how the prices were reached"),
    _about_round("remind", "Nudge those who have not confirmed"),
    _about_round("history", "List this channel's rounds and splits"),
    _about_round("export", "Get the result, and your own values, as CSV"),
    Entry("forget", "Delete your values", (Option("confirm", "argument", "Go ahead", ("confirm",)),)),
    Entry("decline", "Stop others from naming you in rounds"),
    Entry("allow", "Let others name you in rounds again"),
    Entry("help", "How this works"),
)
FOR_ADMINS = (
    _about_round(
        "close",
        "Work out the split now",
        Option("anyway", "argument", "Even with answers missing", ("anyway",)),
    ),
    _about_round(
        "extend", "Move the deadline", Option("deadline", "argument", "Such as 24h, or friday 18:00")
    ),
    _about_round(
        "edit",
        "Change the rent, rooms or people",
        *(_RENT, _ROOMS, _ITEMS, _POT, _EACH),
        Option("people", "people", "Everyone who should be in it"),
        Option("add", "add", "People to add"),
        Option("remove", "remove", "People to remove"),
        *_EXTRAS,
    ),
    _about_round(
        "remove",
        "Take people out of a round",
        Option("people", "argument", "Mentions, or: missing", ("missing",)),
    ),
    _about_round(
        "rerun", "Split again by another method", Option("mechanism", "argument", "The method", _METHODS)
    ),
    _about_round("reopen", "Let people change their values after a split"),
    _about_round("cancel", "Call the round off"),
)
SUBCOMMANDS = FOR_MEMBERS + FOR_ADMINS
