"""Keeps the record of which servers have the bot, and erases those that removed it."""

import logging

import discord

from bot.engine.engine import Engine
from bot.errors import SetupError
from bot.platforms.discord.ids import NAME, place_of
from bot.platforms.discord.permissions import allow_posting
from bot.storage import identities, installations, removals

logger = logging.getLogger(__name__)


async def check_application(engine: Engine, application: int | None) -> None:
    """Refuse a token for another application than the one that this database belongs to.

    To another application, every server would look as if it had removed the bot.
    """
    async with engine.database.reading() as connection:
        known = await connection.run_sync(identities.get, identities.DISCORD_APPLICATION)
    if known and known != str(application):
        raise SetupError(
            f"DISCORD_TOKEN is for application {application}, but this database belongs to {known}. "
            "Use that one's token or another database, or run `evenhand migrate --new-discord-application`."
        )


async def join(engine: Engine, guild: discord.Guild) -> None:
    """Say hello where the server greets newcomers, if it has such a channel."""
    async with engine.database.transaction() as connection:
        await installations.save(connection, NAME, [str(guild.id)])
    channel = guild.system_channel
    if channel and guild.me and allow_posting(channel.permissions_for(guild.me), channel):
        await engine.welcome_channel(place_of(guild.id, channel.id))


async def erase(engine: Engine, community: str) -> None:
    await engine.erase_community(NAME, community)
    logger.info("removed from a server", extra={"platform": NAME})


async def reconcile(engine: Engine, client: discord.Client, shard: int) -> None:
    """Catch up with joins and removals that happened while this shard was down."""

    def on_shard(guild_id: int) -> bool:
        # The formula by which Discord assigns a server to a shard.
        return (guild_id >> 22) % (client.shard_count or 1) == shard

    async with engine.database.transaction() as connection:
        on_all_shards = await installations.communities(connection, NAME)
        stored = {community for community in on_all_shards if on_shard(int(community))}
        suspected = await removals.suspected(connection, NAME)
        # Discord lists a server in an outage too, as unavailable, so it is among these.
        present = {str(guild.id) for guild in client.guilds if on_shard(guild.id)}
        await installations.save(connection, NAME, present - (stored - suspected))
        missing = stored - present - suspected
        for community in missing:
            await removals.suspect(connection, NAME, NAME, community, engine.clock())
        # The first release recorded no application. One that lacks some of its servers may be the wrong one.
        if (stored or not on_all_shards) and not await removals.suspected(connection, NAME):
            await connection.run_sync(
                identities.put, identities.DISCORD_APPLICATION, str(client.application_id)
            )
    if missing:
        logger.warning(
            "servers are missing, and will be erased in a week unless the bot is back",
            extra={"platform": NAME, "count": len(missing)},
        )
