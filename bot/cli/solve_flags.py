"""The flags of `evenhand solve`. Those that set a round's terms come from the options' records."""

from argparse import ArgumentParser
from collections.abc import Sequence
from typing import Any

from bot.kinds import STARTS
from bot.options.money import POT, TOTAL_RENT
from bot.options.option import Flag, Option

FLAGS: dict[str, Flag] = {
    option.name: option.flag for start in STARTS.values() for option in start.options if option.flag
}
_TAKE_AMOUNTS = {
    f"--{option.name}"
    for start in STARTS.values()
    for option in start.options
    if option.flag and option.amounts
}
# Each of these also says what is divided.
_TOTALS: tuple[Option[Any], ...] = (TOTAL_RENT, POT)


def define(solve: ArgumentParser) -> None:
    solve.add_argument(
        "file", metavar="FILE", help="a header of rooms, then a row for each person; - for stdin"
    )
    totals = [option.name for option in _TOTALS]
    what = solve.add_mutually_exclusive_group(required=True)
    for name in totals:
        what.add_argument(f"--{name}", **_described(FLAGS[name]))
    what.add_argument("--points", action="store_true", help="divide things without money")
    what.add_argument("--chores", action="store_true", help="divide chores without money; more is worse")
    solve.add_argument("--people", choices=("across", "down"), help="which way the sheet lists the people")
    solve.add_argument("--empty-as-zero", action="store_true", help="count an empty value as 0")
    for name, flag in FLAGS.items():
        if name not in totals:
            solve.add_argument(f"--{name}", **_described(flag))
    solve.add_argument("--bundles", action="store_true", help="with --pot: one person may get several items")
    solve.add_argument("--no-level", action="store_true", help="use values as typed, not shifted to the rent")
    solve.add_argument("--seed", metavar="N", type=int, default=0, help="decides ties")
    solve.add_argument("--trace", action="store_true", help="show each price step")
    solve.add_argument("--json", action="store_true", help="print JSON")
    solve.add_argument("--chart", metavar="FILE", help="draw the prices as a PNG")


def with_amounts_bound(words: Sequence[str]) -> list[str]:
    """Joins each amount to its flag, because argparse would take the `-$50` of `--pot -$50` for a flag."""
    bound: list[str] = []
    for word in words:
        if bound and bound[-1] in _TAKE_AMOUNTS and not word.startswith("--"):
            bound[-1] += f"={word}"
        else:
            bound.append(word)
    return bound


def _described(flag: Flag) -> dict[str, Any]:
    return {"metavar": flag.metavar, "help": flag.help.replace("%", "%%")}  # argparse formats a help text
