"""Refuse a save by which the first release would strip a round of what it does not know.

That release reads any round, ignores unknown fields, and writes back only its own. Its documents start
with `{"place":`, and later ones with `{"format":`. Later releases leave a newer round alone by themselves,
and the first cannot read an encrypted one.
"""

from alembic import op

revision = "0004"
down_revision = "0003"

_STRIPS = """substr(NEW.state, 1, 9) = '{"place":' AND substr(OLD.state, 1, 10) = '{"format":'"""
_TRIGGER = f"CREATE TRIGGER rounds_keep_format AFTER UPDATE OF state ON rounds FOR EACH ROW WHEN ({_STRIPS})"
_REFUSAL = "'A newer Evenhand wrote this round. Stop the older one that tried to save it.'"


def upgrade() -> None:
    if op.get_context().dialect.name == "sqlite":
        op.execute(f"{_TRIGGER} BEGIN SELECT RAISE(ABORT, {_REFUSAL}); END")
        return
    # Emptying a database by dropping its tables leaves the function behind.
    op.execute(
        "CREATE OR REPLACE FUNCTION refuse_older_format() RETURNS trigger LANGUAGE plpgsql "
        f"AS $$ BEGIN RAISE check_violation USING MESSAGE = {_REFUSAL}; END $$"
    )
    op.execute(f"{_TRIGGER} EXECUTE FUNCTION refuse_older_format()")
