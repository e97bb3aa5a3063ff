"""Run by Alembic on the connection that `bot.storage.schema` holds, inside its transaction and lock."""

from alembic import context

from bot.storage.models import metadata

context.configure(
    connection=context.config.attributes["connection"], target_metadata=metadata, transactional_ddl=True
)
context.run_migrations()
