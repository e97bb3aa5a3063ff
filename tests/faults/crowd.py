"""Many flats playing rounds at once, as people and Slack would.

Slack repeats an event until it is acknowledged, and never afterwards. Nobody gives an answer twice, so one
that the bot drops stays lost. An organiser repeats a command that seems to have failed.
"""

import asyncio
import re
from contextlib import suppress
from html import unescape
from random import Random

import aiohttp

from bot.messages.notices import TRY_AGAIN
from tests.rigs.slack_payloads import Payloads

ROOMS = ("Loft", "Garden", "Box")
# A round has at least 7 acknowledgements, and 18 messages and edits.
STEPS_IN_A_ROUND = 25
_ORGANISERS_PATIENCE = 8  # seconds


class Crowd:
    def __init__(self, slack, bots, seed, *, disorderly=False):
        self.slack, self.bots, self.seed, self.disorderly = slack, bots, seed, disorderly
        self.payloads = Payloads(slack)
        self.answers = {}  # by round and user id: the newest acknowledged values, in cents
        self.confirmations = set()  # acknowledged, under the same keys
        self.heard = []  # the user or channel, and the text, of every message and edit
        self.unacknowledged = 0
        self.steps = 0
        self._flats = []
        self._stepped = asyncio.Event()
        slack.watchers.append(self._hear)

    def begin(self, flats):
        for _ in range(flats):
            self._flats.append(asyncio.create_task(self._play(f"flat{len(self._flats)}")))

    async def begin_and_get_partway(self, flats, chance):
        """Progress picks the moment and the clock does not, so a slow machine is also caught at work."""
        moment = self.steps + chance.randrange(1, flats * STEPS_IN_A_ROUND)
        self.begin(flats)
        await self._until(lambda: self.steps >= moment)
        await asyncio.sleep(chance.uniform(0, 0.005))

    async def finish(self):
        await asyncio.gather(*self._flats)

    async def disperse(self):
        for flat in self._flats:
            flat.cancel()
        await asyncio.gather(*self._flats, return_exceptions=True)

    def _hear(self, workspace, post):
        self.heard.append((post.only_for or post.channel.user or post.channel.id, unescape(post.text)))
        self._step()

    def _step(self):
        self.steps += 1
        self._stepped.set()

    async def _until(self, condition):
        while not condition():
            self._stepped.clear()
            await self._stepped.wait()

    async def _play(self, flat):
        names = [f"{flat}{letter}" for letter in "abc"]
        number = await self._start(flat, names)
        await asyncio.gather(*(self._answer(number, name) for name in names))
        await asyncio.gather(*(self._confirm(number, name) for name in names))

    async def _start(self, flat, names):
        workspace, chance = self.slack.workspace, Random(f"{self.seed} {flat}")
        group, private = workspace.channel(flat).posts, workspace.private[workspace.user(names[0]).id]
        text = f"/split-rent rent: 3000 rooms: {', '.join(ROOMS)} people: @{' @'.join(names)}"
        while not group:
            seen = len(private)
            if await self._offer(self.payloads.command(names[0], text, flat), chance):
                with suppress(TimeoutError):
                    async with asyncio.timeout(_ORGANISERS_PATIENCE):
                        await self._until(lambda seen=seen: group or _has_apology(private[seen:]))
            await asyncio.sleep(0 if group else 0.2)
        # A repeated command may have started a second round, so every reply names this one.
        return int(re.search(r"#(\d+)", group[0].text)[1])

    async def _answer(self, number, name):
        chance = Random(f"{self.seed} {name}")
        versions = [[chance.randrange(600, 1400) for _ in ROOMS] for _ in range(chance.choice((1, 2)))]
        events = [self.payloads.dm(name, f"#{number} {', '.join(map(str, values))}") for values in versions]
        for event in [*reversed(events), *events] if self.disorderly else events:
            await self._deliver(event, chance)
        self.answers[number, self.slack.workspace.user(name).id] = [100 * value for value in versions[-1]]

    async def _confirm(self, number, name):
        await self._deliver(self.payloads.dm(name, f"#{number} confirm"), Random(f"{self.seed} {name} last"))
        self.confirmations.add((number, self.slack.workspace.user(name).id))

    async def _deliver(self, event, chance):
        retry = 0
        while not await self._offer(event, chance, retry):
            retry += 1
            await asyncio.sleep(chance.uniform(0.05, 0.3))

    async def _offer(self, payload, chance, retry=0):
        """Whether it was acknowledged. Like a load balancer, this knows only of processes that are up."""
        while not (serving := [bot for bot in self.bots if bot.is_serving]):  # noqa: ASYNC110
            await asyncio.sleep(0.02)
        targets = serving if self.disorderly else [chance.choice(serving)]
        return any(await asyncio.gather(*(self._post(bot, payload, retry) for bot in targets)))

    async def _post(self, bot, payload, retry):
        with suppress(aiohttp.ClientError):
            if (await self.slack.send_http(bot.events_url, payload, retry=retry)).status == 200:
                self._step()
                return True
        self.unacknowledged += 1
        return False


def _has_apology(posts):
    return any(post.text == TRY_AGAIN for post in posts)
