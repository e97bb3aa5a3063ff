"""What a scenario can do and see, in the same words on every platform.

A person is a lower-case name, made on first use, whose display name is the same. `boss` manages the server
or workspace, and `robo` is a bot. A channel is a name too. Every action returns once all that it caused
has been delivered.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field

from tests.rigs.templates import Templates

HOUR = 3600
DAY = 24 * HOUR


@dataclass
class Seen:
    """A message as it looks now: no markup or escapes, code in backticks, a mention as the bare name.

    Its parts follow each other on lines, and a row reads `label: value note`.
    """

    text: str
    buttons: list[str] = field(default_factory=list)
    pictures: list[tuple[bytes, str]] = field(default_factory=list)  # each with its alt text
    files: dict[str, str] = field(default_factory=dict)
    dangers: list[str] = field(default_factory=list)  # the buttons that look destructive
    pings: list[str] = field(default_factory=list)  # names, or "everyone" for a broadcast


class Rig(ABC):
    """Use as `async with SomeRig(world) as rig`, on a world that has started."""

    platform: str

    def __init__(self, world):
        self.world = world
        self.templates = Templates()

    @abstractmethod
    async def __aenter__(self): ...

    @abstractmethod
    async def __aexit__(self, *error): ...

    @abstractmethod
    async def command(self, who, text, channel="flat"):
        """Text as on Slack, with `@name` mentions. Discord gets options. Channel None is the bot's DM."""

    @abstractmethod
    async def dm(self, who, text): ...

    @abstractmethod
    async def press(self, who, label, on=None):
        """Press on the message `on`, even if outdated; or on the newest such button that `who` sees."""

    @abstractmethod
    def form(self, who):
        """The open form's prefilled text by field key, with people as `@name`; or None."""

    @abstractmethod
    async def submit(self, who, **fields):
        """Other fields keep what they hold. An error shown inside the form is added to `private(who)`."""

    @abstractmethod
    def group(self, channel="flat"):
        """What everyone sees, oldest first. An edited message keeps its place."""

    @abstractmethod
    def private(self, who):
        """DMs and private replies together, oldest first."""

    @abstractmethod
    async def settle(self):
        """Run due timers, deliver, and fail if the bot has sent an unfilled template."""

    @abstractmethod
    async def restart(self, **options):
        """Call `world.start(**options)` and build the bot anew. Messages and open forms stay on screen."""

    async def wait(self, seconds):
        self.world.skipped += seconds
        await self.settle()
