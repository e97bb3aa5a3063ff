"""The tables. A change here needs a migration."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    false,
)

from bot.storage.encryption import Document

metadata = MetaData()
_Id = BigInteger().with_variant(Integer, "sqlite")

# A round is read and written whole under its row lock, so it is one JSON document (`state`).
# The other columns repeat what queries filter on, or belong to the worker.
# A trigger from migration 0004 stops the first release from saving over a newer `state`.
rounds = Table(
    "rounds",
    metadata,
    Column("id", _Id, primary_key=True),
    Column("platform", Text, nullable=False),
    Column("realm", Text, nullable=False),
    Column("community", Text, nullable=False),
    Column("channel", Text, nullable=False),
    Column("live", Boolean, nullable=False),
    Column("state", Document, nullable=False),
    Column("wake_at", Double),
    Column("leased_until", Double, nullable=False, server_default="0"),
    Index("rounds_by_channel", "realm", "community", "channel", "id"),
    Index("rounds_by_wake", "platform", "wake_at"),
    # Old buttons hold round ids, so an id is never used twice.
    sqlite_autoincrement=True,
)

participants = Table(
    "participants",
    metadata,
    Column("realm", Text, primary_key=True),
    Column("person", Text, primary_key=True),
    Column("round_id", _Id, ForeignKey("rounds.id", ondelete="CASCADE"), primary_key=True),
    Index("participants_by_round", "round_id"),
)

people = Table(
    "people",
    metadata,
    Column("realm", Text, primary_key=True),
    Column("person", Text, primary_key=True),
    Column("declines", Boolean, nullable=False),
    Column("day", Integer, nullable=False),
    Column("rounds_started", Integer, nullable=False),
    Column("people_messaged", Integer, nullable=False),
    Column("welcomed", Boolean, nullable=False, server_default=false()),
)

# What someone typed that could not be used yet: a form to fix, or a reply waiting for its round.
drafts = Table(
    "drafts",
    metadata,
    Column("realm", Text, primary_key=True),
    Column("person", Text, primary_key=True),
    Column("slot", Text, primary_key=True),
    Column("community", Text, nullable=False),
    Column("fields", Document, nullable=False),
    Column("saved_at", Double, nullable=False),
)

inbox = Table(
    "inbox",
    metadata,
    Column("event", Text, primary_key=True),
    Column("seen_at", Double, nullable=False),
    Index("inbox_by_age", "seen_at"),
)

outbox = Table(
    "outbox",
    metadata,
    Column("id", _Id, primary_key=True),
    Column("platform", Text, nullable=False),
    Column("realm", Text, nullable=False),
    Column("community", Text, nullable=False),
    Column("conversation", Text, nullable=False),
    Column("recipient", Text),
    Column("card_of", BigInteger),  # the round, if this is its card
    Column("delivery", Document, nullable=False),
    Column("queued_at", Double, nullable=False),
    Column("due_at", Double, nullable=False),  # a claim pushes this on, which is the lease
    Column("attempts", Integer, nullable=False, server_default="0"),
    Index("outbox_by_conversation", "conversation", "id"),
    sqlite_autoincrement=True,
)

# The messages that may be edited later, each in a named slot of its round.
sent_messages = Table(
    "sent_messages",
    metadata,
    Column("round_id", BigInteger, primary_key=True, autoincrement=False),
    Column("slot", Text, primary_key=True),
    Column("realm", Text, nullable=False),
    Column("community", Text, nullable=False),
    Column("address", Text, nullable=False),
    Column("details", Document, nullable=False),
    Index("sent_messages_by_address", "address"),
)

# Slack workspaces with their encrypted tokens, and the Discord servers that the bot has joined.
installations = Table(
    "installations",
    metadata,
    Column("realm", Text, primary_key=True),
    Column("community", Text, primary_key=True),
    Column("secret", Text, nullable=False),
)

# Communities that seem to have removed the bot. Where the community is the realm, all of the realm has.
removals = Table(
    "removals",
    metadata,
    Column("realm", Text, primary_key=True),
    Column("community", Text, primary_key=True),
    Column("platform", Text, nullable=False),
    Column("noticed_at", Double, nullable=False),
    Column("last_round", BigInteger, nullable=False),  # the newest anywhere at that time
)

processes = Table(
    "processes",
    metadata,
    Column("platform", Text, primary_key=True),
    Column("id", Text, primary_key=True),
    Column("duty", Text, nullable=False),
    Column("alive_until", Double, nullable=False),
)

identities = Table(
    "identities",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", Text, nullable=False),
)
