"""`evenhand manifest`: the text to paste when creating the Slack app."""

import argparse
import json
import re

from bot.errors import InputError
from bot.platforms.slack.manifest import EVENTS_PATH, manifest


def main(arguments: argparse.Namespace) -> int:
    url = arguments.url
    if url is not None:
        url = url.rstrip("/").removesuffix(EVENTS_PATH)
        if not re.fullmatch(r"https://[^\s/?#]+(/[^\s?#]*)?", url):
            raise InputError("--url must be this bot's public address, such as https://evenhand.example.org")
    print(json.dumps(manifest(url), indent=2))
    return 0
