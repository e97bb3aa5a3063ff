"""What the fake Slack remembers: workspaces, their people and conversations, and what was said."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count

_numbers = count(1)


def new_id(prefix):
    return f"{prefix}{next(_numbers):010d}"


class SlackError(Exception):
    """The text is Slack's error code."""


@dataclass
class User:
    id: str
    name: str
    team_id: str
    is_admin: bool = False
    is_bot: bool = False
    deleted: bool = False
    tz: str = "UTC"
    dm_error: str = ""  # what a DM to them fails with, such as messages_tab_disabled


@dataclass
class Channel:
    """Kinds: `joined` has the bot in it, and `im` is a DM with the bot.

    The bot is absent from `public`, `private`, `group` (a group DM) and `pair` (two people's DM).
    """

    id: str
    name: str
    kind: str
    user: str = ""  # of an `im`
    posts: list = field(default_factory=list)


@dataclass(eq=False)
class Post:
    channel: Channel
    ts: str
    text: str = ""
    blocks: list = field(default_factory=list)
    only_for: str = ""  # the reader of an ephemeral message
    file: dict | None = None  # its filename and content
    pings: list = field(default_factory=list)  # ids, or "everyone"; an edit notifies nobody
    by_response_url: bool = False
    thread_ts: str = ""


class Workspace:
    """People and channels are made on first use. `boss` is an admin and `robo` is a bot."""

    def __init__(self, name, *, org_wide=False):
        self.name = name
        self.team_id = new_id("T")
        self.enterprise_id = new_id("E") if org_wide else None
        self.bot_user_id = new_id("U")
        self.token = f"xoxb-{new_id('fake')}"
        self.users = {}
        self.channels = {}
        self.private = defaultdict(list)  # by user id: DMs and ephemeral messages
        self.modals = {}  # by user id
        self.homes = {}  # by user id
        self._named = {}

    @property
    def realm(self):
        return self.enterprise_id or self.team_id

    def user(self, name):
        if ("user", name) not in self._named:
            user = User(new_id("U"), name, self.team_id, is_admin=name == "boss", is_bot=name == "robo")
            self._named["user", name] = self.users[user.id] = user
        return self._named["user", name]

    def channel(self, name, kind="joined"):
        if ("channel", name) not in self._named:
            channel = Channel(new_id("D" if kind in ("im", "pair") else "C"), name, kind)
            self._named["channel", name] = self.channels[channel.id] = channel
        return self._named["channel", name]

    def im(self, user):
        channel = self.channel(f"im:{user.id}", "im")
        channel.user = user.id
        return channel

    def add(self, post):
        reader = post.only_for or post.channel.user
        (self.private[reader] if reader else post.channel.posts).append(post)
