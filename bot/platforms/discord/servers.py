"""Keeps the record of which servers have the bot, and erases those that removed it."""

import logging

import discord

from bot.engine.engine import Engine
from bot.platforms.discord.ids import NAME, place_of
from bot.platforms.discord.permissions import allow_posting
from bot.storage import installations

logger = logging.getLogger(__name__)


async def record(engine: Engine, communities: set[str]) -> None:
    if communities:
        async with engine.database.transaction() as connection:
            await installations.save(connection, NAME, communities)


async def join(engine: Engine, guild: discord.Guild) -> None:
    """Say hello where the server greets newcomers, if it has such a channel."""
    await record(engine, {str(guild.id)})
    channel = guild.system_channel
    if channel and guild.me and allow_posting(channel.permissions_for(guild.me), channel):
        await engine.welcome_channel(place_of(guild.id, channel.id))


async def erase(engine: Engine, community: str) -> None:
    await engine.erase_community(NAME, community)
    logger.info("removed from a server", extra={"platform": NAME})


async def reconcile(engine: Engine, client: discord.Client, shard: int) -> None:
    """Catch up with joins and removals that happened while this shard was down."""

    def on_shard(guild_id: int) -> bool:
        return (guild_id >> 22) % (client.shard_count or 1) == shard

    async with engine.database.reading() as connection:
        stored = await installations.communities(connection, NAME)
    # Discord lists a server in an outage too, as unavailable, so it is among these.
    present = {str(guild.id) for guild in client.guilds if on_shard(guild.id)}
    await record(engine, present - stored)
    for community in stored - present:
        if on_shard(int(community)) and client.get_guild(int(community)) is None:
            await erase(engine, community)
