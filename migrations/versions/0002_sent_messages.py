"""Remember every message that may be edited, and not only the card. Remember who has been welcomed."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "sent_messages",
        sa.Column("round_id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("slot", sa.Text, primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("realm", "community", "address", "details")),
    )
    op.create_index("sent_messages_by_address", "sent_messages", ["address"])
    op.execute(
        "INSERT INTO sent_messages (round_id, slot, realm, community, address, details) "
        "SELECT id, 'card', realm, community, card_id, '{}' FROM rounds WHERE card_id IS NOT NULL"
    )
    op.drop_column("rounds", "card_id")
    # A card now has a queue of its own, and its waiting versions must stay ahead of new ones.
    op.execute(
        "UPDATE outbox SET conversation = conversation || ' card ' || CAST(card_of AS TEXT) "
        "WHERE card_of IS NOT NULL"
    )
    op.add_column("people", sa.Column("welcomed", sa.Boolean, nullable=False, server_default=sa.false()))
