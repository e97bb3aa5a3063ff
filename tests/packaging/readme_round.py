"""Plays the README's round through one platform's rig, for test_wheel.py to run beside the installed wheel.

It reads the transcript from its input, and prints as JSON what everyone saw and which files Python imported.
"""

import asyncio
import json
import re
import sys

from tests.scenarios.conftest import opened
from tests.scenarios.steps import heard, public


async def play(platform, transcript):
    said = re.findall(r"^(\w+): (.*)", transcript, re.MULTILINE)
    async with opened(platform, "sqlite:///evenhand.db") as rig:
        await rig.restart(evenhand_pictures=True)
        for who, text in said:
            await (rig.command if text.startswith("/") else rig.dm)(who, text)
        screens = {"group": public(rig)} | {f"dm {who}": heard(rig, who) for who, _ in said}
        pictures = sum(len(seen.pictures) for seen in rig.group())
    ours = [module for name, module in sys.modules.items() if name.partition(".")[0] in ("bot", "solver")]
    return {"screens": screens, "pictures": pictures, "files": [module.__file__ for module in ours]}


if __name__ == "__main__":
    print(json.dumps(asyncio.run(play(sys.argv[1], sys.stdin.read()))))
