"""The welcome, and help in pages that each fit a screen."""

from collections.abc import Sequence
from dataclasses import replace

import solver
from bot.content import phrases
from bot.content.markup import bold, code, link
from bot.content.parts import Button, Message, Pointer, SlashCommand
from bot.kinds import STARTS
from bot.messages import commands
from bot.settings import Settings
from solver.without_money import RULES

_PURPOSE = "Evenhand splits rent, things and chores fairly"
_HOW = (
    "Each of you tells me privately what the rooms are worth to you. "
    "I then find prices at which nobody would rather have another room."
)
_EXAMPLES = [code(f"/{start.name} {start.usage}") for start in commands.START_COMMANDS.values()]
_ABOUT = {entry.name: (f"/split {entry.name}", entry) for entry in commands.SUBCOMMANDS} | {
    name: (f"/{entry.name}", entry) for name, entry in commands.START_COMMANDS.items()
}
del _ABOUT["help"]
_HOW_TO_START = phrases.lines("Start in your group's chat, like this:", *_EXAMPLES)


def _topics(without: str = "") -> tuple[Button, ...]:
    return tuple(
        Button(label, Pointer("help", argument=topic), f"/split help {topic}")
        for topic, label in commands.HELP_TOPICS
        if topic != without
    )


def welcome(opening: str = "") -> Message:
    more = Button("How it works", Pointer("help"), "/split help")
    return Message(phrases.lines(_HOW, _HOW_TO_START), (more,), title=_PURPOSE, lead=opening)


def tour() -> Message:
    """For a home page with no rounds to show."""
    steps = phrases.lines(
        f"{bold('1.')} {_HOW_TO_START}",
        f"{bold('2.')} I ask each of you privately what the rooms or things are worth to you.",
        f"{bold('3.')} I post who gets what and who pays what, and show each of you why no swap would help.",
    )
    note = "You have no open rounds. They will show here, with what each one needs from you."
    return Message(steps, _topics(), title=_PURPOSE, small_print=note)


def page(topic: str, settings: Settings) -> Message:
    """The front page stands in for a topic that does not exist."""
    address = settings.evenhand_privacy_url
    policy = f"Privacy policy: {link(address)}" if address else ""
    texts = {
        "values": _VALUES,
        "commands": _described(commands.FOR_MEMBERS[:-1]),
        "organising": _described(commands.FOR_ADMINS),
        "houses": _HOUSES,
        "no-money": _WITHOUT_MONEY,
        "methods": _METHODS,
        "privacy": _privacy(settings.evenhand_retention_days),
    }
    if topic not in texts and topic in _ABOUT:
        return _about_command(*_ABOUT[topic])
    if topic not in texts:
        return replace(welcome(), buttons=_topics(), small_print=policy)
    message = Message(texts[topic], _topics(without=topic), title=dict(commands.HELP_TOPICS)[topic])
    if topic != "privacy":
        return message
    forget = Button("Delete my values", Pointer("forget"), "/split forget", danger=True)
    return replace(message, buttons=(*message.buttons, forget), small_print=policy)


def _about_command(path: str, entry: SlashCommand) -> Message:
    example = f"For example: {code(f'{path} {entry.usage}')}" if entry.example else None
    parts = (
        f"• {bold(option.name)}: {option.description}" for option in entry.options if option != commands.ROUND
    )
    return Message(
        phrases.lines(f"{entry.description}.", example, *parts), _topics(), title=f"Help for {path}"
    )


def _described(entries: Sequence[SlashCommand]) -> str:
    return phrases.lines(*(f"• {code(f'/split {entry.name}')}: {entry.description}" for entry in entries))


def _privacy(retention_days: int) -> str:
    return phrases.lines(
        "• I show your values and your budget to nobody else, not even the organiser or an admin.",
        "• The group sees who has answered, and the split. Its prices can equal your numbers.",
        "• The group sees how much budgets moved onto others, but not whose they were.",
        "• Whoever runs this bot can read its database, even if they have encrypted it.",
        f"• I delete your values {phrases.count(retention_days, 'day')} after a round ends, "
        "or sooner if you ask. The split stays.",
    )


_LYING = (
    "Lying about your values can pay, and it can cost you: you may get a room at a price that you regret. "
    "Only true values make sure that you would not swap."
)
_VALUES = phrases.lines(
    "A room's value is what it would be worth to you. Your numbers need not add up to the rent.",
    "Press Enter my values on the group's card, or send me one of these in a DM, where nobody else reads it:",
    f"• {code('1400, 900, 700')} gives your values in order, and {code('loft 1400')} gives one by name.",
    f"• {code('budget 900')} sets the most that you can pay, which can move rent onto the others.",
    f"• {code('decide')} helps you find the numbers, and {code('cheapest')} asks for the lowest rent.",
    f"• {code('confirm')} says that I have them right.",
    _LYING,
)
_HOUSES = phrases.lines(
    f"Add any of these when you start a round, or later with {code('/split edit')}:",
    *(f"• {tip}" for start in STARTS.values() for option in start.options for tip in option.tips),
)
_WITHOUT_MONEY = phrases.lines(
    f"• {code('/split-items')} with {code('money: no')} divides things by how much they matter to you.",
    f"• {code('/split-chores')} divides chores by how much each of you dislikes them. {code('weeks: 4')} "
    f"makes a rota, and with {code('money: yes')} you pay each other for them.",
    "Without money to even things out, someone may prefer another's part. I keep that to a single thing, and "
    "tell each of you privately which it is. The methods are these:",
    *(f"• {bold(rule.title)} ({code(rule.id)}): {rule.purpose}" for rule in RULES.values()),
)
_METHODS = phrases.lines(
    "Every method with money gives a split where nobody would swap. They differ in who gains most:",
    *(f"• {bold(rule.title)} ({code(rule.id)}): {rule.for_rent}" for rule in solver.MECHANISMS.values()),
    _LYING,
)
