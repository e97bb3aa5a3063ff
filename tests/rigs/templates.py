"""Catching a template that was sent unfilled, as when a string lacks its `f`. Every rig uses this."""

import re
from dataclasses import is_dataclass

# The bot's own words have no braces, so any pair counts.
_TEMPLATE = re.compile(r"\{[^{}]*\}")


class Templates:
    """A rig shows it all that the bot sends, and checks afterwards: the bot would catch an error at once."""

    def __init__(self):
        self._allowed, self._found = [], []

    def allow(self, text):
        """For text with braces that is no template of ours, such as a name that someone typed."""
        self._allowed.append(text)

    def look_at(self, sent):
        """`sent` is a message, a form, or a request's body."""
        for text in _texts_in(sent):
            if "{" in text:
                text = text.replace("\\", "")  # Discord's escapes
                for allowed in self._allowed:
                    text = text.replace(allowed, "")
                self._found += _TEMPLATE.findall(text)

    def check(self):
        found, self._found = self._found, []
        assert not found, f"the bot sent an unfilled template: {found[0]}"


def _texts_in(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict):
        yield from _texts_in(list(value.values()))
    elif isinstance(value, list | tuple):
        for part in value:
            yield from _texts_in(part)
    elif is_dataclass(value):
        yield from _texts_in(vars(value))
