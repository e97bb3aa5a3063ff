"""The tables. A change here needs a migration."""

from sqlalchemy import BigInteger, Boolean, Column, Double, ForeignKey, Index, Integer, MetaData, Table, Text

metadata = MetaData()
_Id = BigInteger().with_variant(Integer, "sqlite")


def _texts(*names: str, key: bool = False) -> list[Column[str]]:
    return [Column(name, Text, nullable=False, primary_key=key) for name in names]


# A round is read and written whole under its row lock, so it is one JSON document (`state`).
# The other columns repeat what queries filter on, or belong to the worker.
rounds = Table(
    "rounds",
    metadata,
    Column("id", _Id, primary_key=True),
    *_texts("platform", "realm", "community", "channel"),
    Column("live", Boolean, nullable=False),
    *_texts("state"),
    Column("wake_at", Double),
    Column("leased_until", Double, nullable=False, server_default="0"),
    Column("card_id", Text),
    Index("rounds_by_channel", "realm", "community", "channel", "id"),
    Index("rounds_by_wake", "platform", "wake_at"),
    # Old buttons hold round ids, so an id is never used twice.
    sqlite_autoincrement=True,
)

participants = Table(
    "participants",
    metadata,
    *_texts("realm", "person", key=True),
    Column("round_id", _Id, ForeignKey("rounds.id", ondelete="CASCADE"), primary_key=True),
    Index("participants_by_round", "round_id"),
)

people = Table(
    "people",
    metadata,
    *_texts("realm", "person", key=True),
    Column("declines", Boolean, nullable=False),
    *(Column(name, Integer, nullable=False) for name in ("day", "rounds_started", "people_messaged")),
)

# What someone typed that could not be used yet: a form to fix, or a reply waiting for its round.
drafts = Table(
    "drafts",
    metadata,
    *_texts("realm", "person", "slot", key=True),
    *_texts("community", "fields"),
    Column("saved_at", Double, nullable=False),
)

inbox = Table(
    "inbox",
    metadata,
    *_texts("event", key=True),
    Column("seen_at", Double, nullable=False),
    Index("inbox_by_age", "seen_at"),
)

outbox = Table(
    "outbox",
    metadata,
    Column("id", _Id, primary_key=True),
    *_texts("platform", "realm", "community", "conversation"),
    Column("recipient", Text),
    Column("card_of", BigInteger),  # the round, if this is its card
    *_texts("delivery"),
    Column("queued_at", Double, nullable=False),
    Column("due_at", Double, nullable=False),  # a claim pushes this on, which is the lease
    Column("attempts", Integer, nullable=False, server_default="0"),
    Index("outbox_by_conversation", "conversation", "id"),
    sqlite_autoincrement=True,
)

# Slack workspaces with their encrypted tokens, and the Discord servers that the bot has joined.
installations = Table("installations", metadata, *_texts("realm", "community", key=True), *_texts("secret"))
