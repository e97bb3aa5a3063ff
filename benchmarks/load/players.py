"""Households that answer the moment they are asked."""

import asyncio
import random
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from tests.rigs.slack_blocks import images
from tests.rigs.slack_fake import FakeSlack
from tests.rigs.slack_payloads import Payloads
from tests.rigs.slack_state import Post

MEMBERS = 4
AT_A_TIME = 50
_PATIENCE = 120  # seconds for one round
Payload = dict[str, Any]


def household(number: int) -> tuple[str, list[str]]:
    """Its channel and its members."""
    return f"flat{number}", [f"member{number}x{seat}" for seat in range(MEMBERS)]


class Players:
    def __init__(self, slack: FakeSlack, url: str, *, pictures: bool) -> None:
        self._slack, self._payloads = slack, Payloads(slack)
        self._url = url
        self._pictures = pictures
        self._arrivals: defaultdict[str, asyncio.Queue[Post]] = defaultdict(asyncio.Queue)
        self.ack_seconds: list[float] = []
        slack.watchers.append(lambda _, post: self._arrivals[post.channel.id].put_nowait(post))

    async def play(self, numbers: range, finished: Callable[[], None] = lambda: None) -> None:
        waiting = iter(numbers)

        async def one_after_another() -> None:
            for number in waiting:
                async with asyncio.timeout(_PATIENCE):
                    await self._round(number)
                finished()

        await asyncio.gather(*(one_after_another() for _ in range(min(AT_A_TIME, len(numbers)))))

    async def _round(self, number: int) -> None:
        """Ends when the split, its picture and every breakdown have arrived."""
        channel, members = household(number)
        mentions = " ".join(f"@{member}" for member in members)
        command = f"/split-rent rent: 4500 rooms: Attic, Garden, Front, Box people: {mentions}"
        await self._send(self._payloads.command(members[0], command, channel))
        await asyncio.gather(*(self._take_part(member) for member in members))
        group = self._slack.workspace.channel(channel)
        post = await self._receive(group, "The split (#")
        # The first release sends the picture after the split, as a file.
        while self._pictures and not (post.file or images(post.blocks)):
            post = await self._arrivals[group.id].get()
        self._forget(group)

    async def _take_part(self, member: str) -> None:
        workspace, chance = self._slack.workspace, random.Random(member)
        direct = workspace.im(workspace.user(member))
        await self._receive(direct, "worth to you")
        values = ", ".join(str(chance.randint(1125, 1400)) for _ in range(MEMBERS))
        await self._send(self._payloads.dm(member, values))
        read_back = await self._receive(direct, "Your values for")
        await self._send(self._payloads.click(member, "Confirm", read_back))
        await self._receive(direct, "Your breakdown")
        self._forget(direct)

    async def _send(self, payload: Payload) -> None:
        while True:
            ack = await self._slack.send_http(self._url, payload)
            self.ack_seconds.append(ack.seconds if ack.status == 200 else float("inf"))
            if ack.status == 200:
                return

    async def _receive(self, channel: Any, words: str) -> Post:
        while words not in str((post := await self._arrivals[channel.id].get()).blocks):
            pass
        return post

    def _forget(self, channel: Any) -> None:
        """What the fake remembers would otherwise slow it down as the run goes on."""
        del self._arrivals[channel.id]
        self._slack.workspace.private.pop(channel.user, None)
