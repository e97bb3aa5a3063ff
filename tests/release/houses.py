"""Every kind of round in every stage: how a release leaves each one, and how it is then finished.

The recorder has the release play both halves. The tests have today's code play the second, and expect the
same outcome. A change to a house or an ending therefore needs a new recording.
"""

import json
import re
from dataclasses import dataclass
from itertools import product

from sqlalchemy import select

from bot.storage.models import participants, rounds
from tests.release import recordings, screens
from tests.rigs.rig import DAY

PLATFORMS = ("terminal", "slack", "discord")
LONGEST_AGO = 31 * DAY  # values are kept for 30 days
_BETWEEN_HOUSES = 60  # seconds, because Discord's DMs are opened slowly


@dataclass(frozen=True)
class Kind:
    command: str
    values: dict[str, str]  # the first member is the organiser
    other_method: str


# A start that is taken up after the recording draws its own seed, so these have no ties and no odd cents.
KINDS = {
    "rent": Kind(
        "/split-rent rent: 3000 rooms: Loft (sunny), Garden, Box people: @ana @ben @cy",
        {"ana": "1400, 900, 700 budget 1500", "ben": "1200, 1050, 750", "cy": "1090, 1000, 910"},
        "maximin",
    ),
    "couple": Kind(
        "/split-rent rent: 2520 rooms: Master, Garden, Box (single) people: @ana+@al @ben common: 25% "
        "extras: Parking lowest: 500 highest: 1600",
        {"ana": "1500, 1200, 150", "ben": "1100, 1000, 800, 120"},
        "maximin",
    ),
    "weekly": Kind(
        "/split-rent rent: £750/week rooms: Loft, Garden, Box people: @ana @ben @cy keep: @cy Box 200 "
        "start: 300, 250, 200 budgets: off",
        {"ana": "340, 210", "ben": "310, 240"},
        "maximin",
    ),
    "stay": Kind(
        "/split-rent rent: 1200 for 4 nights rooms: Loft, Garden people: @ana @ben (2 nights)",
        {"ana": "700, 500", "ben": "630, 570"},
        "maximin",
    ),
    "items": Kind(
        "/split-items items: Sofa, Lamp x2, Desk people: @ana @ben pot: €100",
        {"ana": "300, 40, 50", "ben": "246, 20, 80"},
        "maximin",
    ),
    "estate": Kind(
        "/split-items items: House, Cabin, Boat people: @ana 50% @ben 25% @cy",
        {"ana": "120000, 60000, 30000", "ben": "200000, 40000, 24000", "cy": "140000, 90000, 20000"},
        "second-bid",
    ),
    "things": Kind(
        "/split-items items: Piano, Clock, Quilt people: @ana @ben money: no",
        {"ana": "60, 25, 15", "ben": "20, 45, 35"},
        "take-turns",
    ),
    "chores": Kind(
        "/split-chores chores: Dishes x2, Bins, Floors people: @ana @ben",
        {"ana": "10, 40, 50", "ben": "35, 12, 18"},
        "take-turns",
    ),
    "rota": Kind(
        "/split-chores chores: Dishes x2, Bins, Floors people: @ana @ben weeks: 3",
        {"ana": "10, 40, 50", "ben": "35, 12, 18"},
        "take-turns",
    ),
    "paid": Kind(
        "/split-chores chores: Lawn, Gutters people: @ana @ben money: yes",
        {"ana": "80, 30", "ben": "20, 24"},
        "maximin",
    ),
}


def _newest_with(label, messages):
    having_it = [message for message in messages if label in message.buttons]
    assert having_it, f"{label!r} is not among {[list(message.buttons) for message in messages]}"
    return having_it[-1]


class House:
    """One round's people, in a channel of their own. Ana of the house `rentopen` is `rentopenana`."""

    platforms = PLATFORMS
    seconds_ago = 0

    def __init__(self, kind, rig):
        self.rig = rig
        self.kind = KINDS[kind]
        self.name = kind + type(self).__name__.lower()
        self.everyone = list(self.kind.values)
        self.last = self.everyone[-1]
        self.noted = []

    async def begin(self):
        """What the release does while its worker runs."""
        raise NotImplementedError

    async def leave_waiting(self):
        """What it does after its worker has stopped, so that jobs and messages stay in the database."""

    async def finish(self):
        raise NotImplementedError

    # Acting

    async def command(self, who, text):
        await self.rig.command(self.name + who, text.replace("@", f"@{self.name}"), self.name)

    async def split(self, who, subcommand, argument=""):
        """It gives the round's number, because the terminal has one channel for all houses."""
        *_, number = await self._rounds()
        await self.command(who, f"/split {subcommand} #{number} {argument}".strip())

    async def say(self, who, *texts):
        for text in texts:
            await self.rig.dm(self.name + who, text)

    async def start(self):
        await self.command("ana", self.kind.command)

    async def answer(self, *names):
        for name in names:
            await self.say(name, self.kind.values[name], "confirm")

    def offered_to(self, who):
        """The buttons of the last message with any that the release sent this person."""
        return list(self.rig.posted.private[self.name + who][-1].buttons)

    async def press(self, who, label):
        """The newest such button that the release sent this person, as the release sent it."""
        message = _newest_with(label, self.rig.posted.private[self.name + who])
        if self.rig.platform == "terminal":
            await self.rig.command(self.name + who, message.buttons[label])
        else:
            await self.rig.press(self.name + who, label, message)

    async def press_in_group(self, who, label):
        if self.rig.platform == "terminal":
            message = _newest_with(label, self.rig.posted.group[screens.TERMINAL_CHANNEL])
            await self.split(who, message.buttons[label].removeprefix("/split "))
        else:
            await self.rig.press(
                self.name + who, label, _newest_with(label, self.rig.posted.group[self.name])
            )

    # Observing

    def note_figures(self, who):
        """Those of the last message to this person. Its wording is free to change."""
        *_, text = (seen.text for seen in self.rig.private(self.name + who) if seen.text)
        self.noted.append(re.findall(r"(?<![#\d])\d+(?:[,.]\d+)*", text))

    async def note_answers(self):
        *_, state = (await self._rounds()).values()
        self.noted.append([[member["values"], member["confirmed"]] for member in state["members"]])

    async def note_export(self, who):
        await self.split(who, "export")
        shown = self.rig.private(self.name + who)
        texts = [text for seen in shown for text in (seen.text, *seen.files.values())]
        self.noted.append([line for text in texts for line in text.splitlines() if line.startswith('"')])

    async def _rounds(self):
        """The documents of the house's rounds by number, oldest first."""
        organiser = f"{self.name}ana"
        query = select(rounds.c["id", "state"]).join(participants).order_by(rounds.c.id)
        async with self.rig.world.database.reading() as connection:
            rows = await connection.execute(query.where(participants.c.person == self._id_of(organiser)))
            return {number: json.loads(state) for number, state in rows}

    def _id_of(self, name):
        match self.rig.platform:
            case "discord":
                return str(self.rig.person(name))
            case "slack":
                return self.rig.workspace.user(name).id
        return name

    async def outcome(self):
        """What is stored, the rows of each split that the group was shown, and what the ending noted."""
        results = [
            seen.text for seen in self.rig.group(self.name) if re.match(r"The (new )?split", seen.text)
        ]
        return {
            "rounds": [self._lasting(state) for state in (await self._rounds()).values()],
            "shown": re.findall(rf"^{self.name}\w+: .*", "\n".join(results), re.M),
            "noted": self.noted,
        }

    def _lasting(self, state):
        """A round without its times and tokens, which differ from run to run."""
        parts = {key: state[key] for key in ("status", "terms", "mechanism", "splits", "accepted")}
        answers = [
            {key: member[key] for key in ("person", "values", "budget")} for member in state["members"]
        ]
        return parts | {"members": answers}


class Proposed(House):
    """A start that took a guess to read. Typed text can be doubtful only where commands are text."""

    platforms = ("terminal", "slack")

    async def begin(self):
        await self.command("ana", self.kind.command.replace(" ", " by monday ", 1))

    async def finish(self):
        await self.press("ana", "Start")
        await self.answer(*self.everyone)

    def _lasting(self, state):
        """The order of turns and of weeks falls by a lot that was not drawn yet."""
        splits = [split | {"order": None, "rota": len(split["rota"])} for split in state["splits"]]
        return super()._lasting(state | {"splits": splits})


class Formed(Proposed):
    """A start proposed from Discord's form."""

    platforms = ("discord",)

    async def begin(self):
        await self.command("ana", "/split-items")
        fields = {"rooms": "Sofa, Lamp x2, Desk", "people": f"@{self.name}ana @{self.name}ben"}
        await self.rig.submit(f"{self.name}ana", **fields, more="by monday")


class Refused(Proposed):
    """A start with a mistake, which waits as a draft of the form."""

    platforms = ("slack", "discord")

    async def begin(self):
        await self.command("ana", self.kind.command.replace("3000", "lots"))

    async def finish(self):
        await self.press("ana", "Open the form")
        await self.rig.submit(f"{self.name}ana", money="3000")
        await self.answer(*self.everyone)


class Open(House):
    """Ana has half an answer, and the last member has been asked "Did you mean this?"."""

    async def begin(self):
        await self.start()
        await self.say("ana", self.kind.values["ana"].partition(",")[0])
        await self.answer(*self.everyone[1:-1])
        await self.say(self.last, f"{self.kind.values[self.last]} innit")

    async def finish(self):
        await self.press(self.last, "Yes")
        await self.note_answers()
        await self.say(self.last, "confirm")
        await self.press_in_group("ana", "Enter my values")
        self.noted.append(self.rig.form(f"{self.name}ana"))
        await self.answer("ana")


class Deciding(House):
    """The last member is part of the way through "Help me decide"."""

    async def begin(self):
        await self.start()
        await self.answer(*self.everyone[:-1])
        await self.say(self.last, "decide", "2")

    async def finish(self):
        await self.press(self.last, self.offered_to(self.last)[0])
        while "Confirm" not in self.rig.private(self.name + self.last)[-1].buttons:
            await self.say(self.last, "2")
        await self.say(self.last, "confirm")


class Joining(House):
    """Nobody was named, and only Ana has joined."""

    async def begin(self):
        await self.command("ana", self.kind.command.replace(" people: @ana @ben", ""))
        await self.split("ana", "join")
        await self.split("ben", "status")  # so that the platform knows him
        await self.answer("ana")

    async def finish(self):
        await self.press_in_group("ben", "Join")
        await self.answer("ben")
        await self.split("ana", "close")


class Held(House):
    """Ben is in two rounds, and his reply is held until he says which it is for."""

    async def begin(self):
        await self.start()
        await self.answer("ana")
        await self.start()
        await self.say("ben", self.kind.values["ben"])

    async def finish(self):
        first, _ = await self._rounds()
        await self.press("ben", f"#{first}")
        await self.split("ana", "cancel")
        await self.say("ben", "confirm")


class Closing(House):
    """All have confirmed. The job and the last member's answer wait in the database."""

    async def begin(self):
        await self.start()
        await self.answer(*self.everyone[:-1])
        await self.say(self.last, self.kind.values[self.last])

    async def leave_waiting(self):
        await self.say(self.last, "confirm")

    async def finish(self):
        self.note_figures(self.last)
        await self.note_export("ana")


class Done(House):
    async def begin(self):
        await self.start()
        await self.answer(*self.everyone)
        await self.say("ana", "accept")

    async def finish(self):
        await self.press_in_group(self.last, "My breakdown")
        self.note_figures(self.last)
        await self.split("ana", "rerun", self.kind.other_method)


class Accepting(Done):
    """Ben's breakdown with its chart, and his export, wait to be sent."""

    async def leave_waiting(self):
        await self.say("ben", "export", "breakdown")

    async def finish(self):
        self.note_figures("ben")
        for name in self.everyone[1:]:
            await self.press_in_group(name, "Accept")


class Disputed(Done):
    """Ben has asked for another method, and Ana has a button that grants it."""

    async def begin(self):
        await super().begin()
        await self.split("ben", "object", self.kind.other_method)

    async def finish(self):
        await self.press("ana", self.offered_to("ana")[0])


class Rerunning(Done):
    async def leave_waiting(self):
        await self.say("ana", f"/split rerun {self.kind.other_method}")

    async def finish(self):
        self.note_figures(self.last)


class Erased(Done):
    """Its values have been deleted, and its split remains."""

    seconds_ago = LONGEST_AGO

    async def finish(self):
        await self.note_export("ben")


class Reopened(Done):
    """The ending edits it, which must leave the other terms as they are."""

    async def begin(self):
        await super().begin()
        await self.split("ana", "reopen")
        await self.say("ana", "review")

    async def finish(self):
        await self.press("ana", "Confirm")
        await self.note_answers()
        await self.split("ana", "edit", f"mechanism: {self.kind.other_method}")
        for name in self.everyone:
            await self.say(name, "confirm")


class Cancelled(House):
    async def begin(self):
        await self.start()
        await self.say("ben", self.kind.values["ben"])
        await self.split("ana", "cancel")

    async def finish(self):
        await self.note_export("ben")


class Expired(House):
    seconds_ago = 15 * DAY

    async def begin(self):
        await self.start()
        await self.answer(*self.everyone[:-1])

    async def finish(self):
        await self.split("ana", "reopen")
        for name in self.everyone[:-1]:
            await self.say(name, "confirm")
        await self.answer(self.last)


_FOR_EVERY_KIND = (Proposed, Open, Closing, Done, Reopened, Cancelled, Expired)
_FOR_ONE_KIND = [
    (Formed, "items"),
    (Refused, "rent"),
    (Deciding, "rent"),
    (Deciding, "things"),
    (Joining, "items"),
    (Held, "stay"),
    (Accepting, "rent"),
    (Disputed, "couple"),
    (Rerunning, "weekly"),
    (Erased, "rota"),
]


def houses_on(rig, shift):
    """A database has each house once. Recordings with different shifts put it on different platforms."""
    return [
        stage(kind, rig)
        for place, (stage, kind) in enumerate([*product(_FOR_EVERY_KIND, KINDS), *_FOR_ONE_KIND], shift)
        if stage.platforms[place % len(stage.platforms)] == rig.platform
    ]


async def begin_all(world, rigs, shift):
    """Returns the houses. The oldest begin first, and the clock ends at the present."""
    houses = [house for rig in rigs for house in houses_on(rig, shift)]
    for seconds_ago in sorted({house.seconds_ago for house in houses}, reverse=True):
        world.skipped = -seconds_ago
        for rig in rigs:
            await rig.settle()
        for house in houses:
            if house.seconds_ago == seconds_ago:
                await house.rig.wait(_BETWEEN_HOUSES)
                await house.begin()
    return houses


async def finish_all(database_url, key, notes, platform):
    """Returns the outcome of each house on one platform, in a database that is filled from a recording."""
    async with (
        recordings.an_hour_later(database_url, notes, evenhand_encryption_key=key) as world,
        screens.restored(platform, world, notes[platform]["screen"]) as rig,
    ):
        houses = houses_on(rig, notes["shift"])
        await rig.settle()
        for house in houses:
            await rig.wait(_BETWEEN_HOUSES)
            await house.finish()
        return {house.name: await house.outcome() for house in houses}
