"""Who is behind an id."""

import asyncio
from collections.abc import Mapping, Sequence
from typing import Any

import discord

from bot.delivery.messenger import Refused
from bot.domain.terms import Person
from bot.handling.events import Profile
from bot.platforms.discord.failures import request
from bot.platforms.discord.ids import is_snowflake


class Directory:
    """The people that one event can name: in a server that has the bot, its members; elsewhere anyone."""

    def __init__(
        self,
        client: discord.Client,
        author: discord.User | discord.Member,
        *,
        manages: bool = False,
        guild_id: int | None = None,
        resolved: Mapping[str, Any] | None = None,
    ) -> None:
        self._client = client
        self._guild = client.get_guild(guild_id) if guild_id else None
        self._known: dict[str, Profile | None] = {}
        members = (resolved or {}).get("members", {})
        for key, user in (resolved or {}).get("users", {}).items():
            if key in members or not self._guild:
                name = members.get(key, {}).get("nick") or user.get("global_name") or user["username"]
                self._known[key] = Profile(Person(key, name), user.get("bot", False))
        key = str(author.id)
        self._known[key] = Profile(Person(key, author.display_name), author.bot, manages)

    async def look_up(self, keys: Sequence[str]) -> dict[str, Profile]:
        missing = [key for key in set(keys) if key not in self._known and is_snowflake(key)]
        self._known |= zip(missing, await asyncio.gather(*map(self._fetch, missing)), strict=True)
        return {key: profile for key in keys if (profile := self._known.get(key))}

    async def _fetch(self, key: str) -> Profile | None:
        user: discord.User | discord.Member
        try:
            if self._guild:
                user = self._guild.get_member(int(key)) or await request(self._guild.fetch_member(int(key)))
            else:
                user = self._client.get_user(int(key)) or await request(self._client.fetch_user(int(key)))
        except Refused:
            return None
        return Profile(Person(key, user.display_name), user.bot)
