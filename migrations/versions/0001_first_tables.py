"""The first tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

_Id = sa.BigInteger().with_variant(sa.Integer, "sqlite")


def _texts(*names: str, key: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False, primary_key=key) for name in names]


def upgrade() -> None:
    op.create_table(
        "rounds",
        sa.Column("id", _Id, primary_key=True),
        *_texts("platform", "realm", "community", "channel"),
        sa.Column("live", sa.Boolean, nullable=False),
        *_texts("state"),
        sa.Column("wake_at", sa.Double),
        sa.Column("leased_until", sa.Double, nullable=False, server_default="0"),
        sa.Column("card_id", sa.Text),
        sqlite_autoincrement=True,
    )
    op.create_index("rounds_by_channel", "rounds", ["realm", "community", "channel", "id"])
    op.create_index("rounds_by_wake", "rounds", ["platform", "wake_at"])
    op.create_table(
        "participants",
        *_texts("realm", "person", key=True),
        sa.Column("round_id", _Id, sa.ForeignKey("rounds.id", ondelete="CASCADE"), primary_key=True),
    )
    op.create_index("participants_by_round", "participants", ["round_id"])
    op.create_table(
        "people",
        *_texts("realm", "person", key=True),
        sa.Column("declines", sa.Boolean, nullable=False),
        *(
            sa.Column(name, sa.Integer, nullable=False)
            for name in ("day", "rounds_started", "people_messaged")
        ),
    )
    op.create_table(
        "drafts",
        *_texts("realm", "person", "slot", key=True),
        *_texts("community", "fields"),
        sa.Column("saved_at", sa.Double, nullable=False),
    )
    op.create_table("inbox", *_texts("event", key=True), sa.Column("seen_at", sa.Double, nullable=False))
    op.create_index("inbox_by_age", "inbox", ["seen_at"])
    op.create_table(
        "outbox",
        sa.Column("id", _Id, primary_key=True),
        *_texts("platform", "realm", "community", "conversation"),
        sa.Column("recipient", sa.Text),
        sa.Column("card_of", sa.BigInteger),
        *_texts("delivery"),
        sa.Column("queued_at", sa.Double, nullable=False),
        sa.Column("due_at", sa.Double, nullable=False),
        sa.Column("attempts", sa.Integer, nullable=False, server_default="0"),
        sqlite_autoincrement=True,
    )
    op.create_index("outbox_by_conversation", "outbox", ["conversation", "id"])
    op.create_table("installations", *_texts("realm", "community", key=True), *_texts("secret"))
