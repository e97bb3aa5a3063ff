"""The public surface as a set of facts. A later release may add facts, and must keep every one.

They are read from outside where that is possible: from the public import names, from what the command
prints, and from what the bot registers with Discord.
"""

import asyncio
import dataclasses
import inspect
import json
import re
import tempfile
import typing
from importlib import import_module
from importlib.util import find_spec

from prometheus_client import generate_latest

import solver
from bot import metrics
from bot.platforms.slack import manifest
from bot.serving import monitoring
from bot.settings import Settings, reveal
from tests.release.command_line import evenhand
from tests.rigs.discord import DiscordRig
from tests.rigs.world import World

_LIBRARIES = ("solver", "solver.without_money")
_REGISTRIES = ("MECHANISMS", "ESTATE_MECHANISMS", "RULES")
_SUBCOMMAND = 1  # among the types of Discord's options
_FLAG = re.compile(r"(?<=[\[( ])(?P<flag>--?[a-z][\w-]*)(?: (?:\{(?P<choices>.*?)\}|(?P<value>[A-Z])))?")


def facts():
    return {*_library(), *_command_line(), *_discord(), *_slack(), *_settings(), *_routes(), *_metrics()}


def record(folder):
    (folder / "surface.txt").write_text("".join(f"{fact}\n" for fact in sorted(facts())))


def _library():
    yield f"solver.MAX_AGENTS is at least 500: {solver.MAX_AGENTS >= 500}"
    modules = [import_module(name) for name in _LIBRARIES if find_spec(name)]  # the first release has one
    public = {
        f"{module.__name__}.{name}": getattr(module, name) for module in modules for name in module.__all__
    }
    for path, value in public.items():
        yield path
        if path.endswith(_REGISTRIES):
            yield from (f"{path} has {key}" for key in value)
        elif typing.get_origin(value) is typing.Literal:
            yield from (f"{path} may be {choice}" for choice in typing.get_args(value))
        elif inspect.isfunction(value):
            yield from _parameters(path, value)
        elif inspect.isclass(value):
            yield from _class(path, value, public.values())


def _class(path, value, public):
    """A private base class may come and go, as long as the members stay."""
    bases = [base for base in value.__mro__[1:-1] if base in public or base.__module__ == "builtins"]
    yield from (f"{path} is a {base.__name__}" for base in bases)
    if dataclasses.is_dataclass(value) or issubclass(value, tuple):
        yield from _parameters(path, value)
    for owner in value.__mro__:
        for member, definition in vars(owner).items():
            if owner.__module__.startswith("solver") and not member.startswith("_"):
                yield f"{path}.{member}"
                if inspect.isfunction(definition):
                    yield from _parameters(f"{path}.{member}", definition)


def _parameters(name, function):
    parameters = inspect.signature(function).parameters.values()
    yield f"{name} needs only {[each.name for each in parameters if each.default is each.empty]}"
    for position, each in enumerate(parameters):
        if each.kind is not each.POSITIONAL_ONLY:
            yield f"{name} takes {each.name} by keyword"
        if each.kind is not each.KEYWORD_ONLY:
            yield f"{name} takes {each.name} at {position}"
        if each.default is not each.empty:
            yield f"{name} defaults {each.name} to {each.default!r}"


def _usage(*command):
    """What `--help` says may follow the command."""
    paragraph, _, _ = evenhand(*command, "--help").output.partition("\n\n")
    return " " + " ".join(paragraph.split()[2 + len(command) :])


def _command_line():
    """The help gives no defaults, so `programs.py` pins those by their results."""
    usage = _usage()
    yield from _flags("evenhand", usage)
    for name in re.search(r"\{(.*?)\} \.\.\.", usage)[1].split(","):
        usage = _usage(name)
        yield from _flags(f"evenhand {name}", usage)
        required = re.sub(r"\[.*?\]|\(.*?\)", "", usage).split()
        yield f"evenhand {name} needs only {required}"


def _flags(command, usage):
    for found in _FLAG.finditer(usage):
        yield f"{command} {found['flag']}{' VALUE' if found['value'] or found['choices'] else ''}"
        if found["choices"]:
            yield from (f"{command} {found['flag']} {choice}" for choice in found["choices"].split(","))


def _discord():
    async def registered(folder):
        world = World(f"sqlite:///{folder}/evenhand.db")
        await world.start()
        try:
            async with DiscordRig(world) as rig:
                return list(rig.backend.commands[None].values())
        finally:
            await world.stop()

    with tempfile.TemporaryDirectory() as folder:
        for command in asyncio.run(registered(folder)):
            yield from _discord_command(command["name"], command)


def _discord_command(path, command):
    """A command or a subcommand."""
    options = command.get("options") or ()
    yield f"discord /{path} needs only {[each['name'] for each in options if each.get('required')]}"
    for key in ("integration_types", "contexts"):
        yield from (f"discord /{path} has {value} among its {key}" for value in command.get(key) or ())
    for option in options:
        name = f"{path} {option['name']}"
        if option["type"] == _SUBCOMMAND:
            yield from _discord_command(name, option)
        elif option.get("choices"):
            yield from (f"discord /{name} takes {choice['value']}" for choice in option["choices"])
        else:
            yield f"discord /{name} takes anything of type {option['type']}"


def _slack():
    def leaves(path, node):
        if isinstance(node, dict):
            path = f"{path} {node['command']}" if "command" in node else path
            for key in node.keys() - {"command", "description", "usage_hint"}:
                yield from leaves(f"{path} {key}", node[key])
        elif isinstance(node, list):
            for each in node:
                yield from leaves(path, each)
        else:
            yield f"{path}: {node}"

    yield from leaves("slack by socket", json.loads(evenhand("manifest").output))
    yield from leaves(
        "slack by http", json.loads(evenhand("manifest", "--url", "https://bot.example").output)
    )


def _settings():
    for name, field in Settings.model_fields.items():
        default = reveal(field.default) if name == "database_url" else field.default
        yield f"setting {name.upper()}, else {default}"


def _routes():
    paths = [route.path for route in monitoring.routes(None, [])]
    for path in (*paths, manifest.EVENTS_PATH, manifest.INSTALL_PATH, manifest.REDIRECT_PATH):
        yield f"route {path}"


def _metrics():
    for metric in vars(metrics).values():
        if hasattr(metric, "_labelnames"):
            [kind, *_] = (line for line in generate_latest(metric).decode().splitlines() if "# TYPE" in line)
            yield f"metric {kind.removeprefix('# TYPE ')} by {list(metric._labelnames)}"
