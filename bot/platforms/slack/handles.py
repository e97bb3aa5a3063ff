"""What a handle holds on Slack."""

from typing import NamedTuple


class Token(NamedTuple):
    response_url: str = ""
    # The rest is for the bot's own DM, where an answer is an ordinary message.
    channel: str = ""
    clicked: str = ""  # the timestamp of the message whose button was pressed
    thread: str = ""

    def encode(self) -> str:
        return " ".join(self).rstrip()

    @staticmethod
    def decode(text: str) -> "Token":
        return Token(*text.split(" "))
