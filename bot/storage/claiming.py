"""Choosing rows to lease, without waiting for another process's."""

from sqlalchemy import Select, bindparam, select


def first_unlocked(ids: Select[int]) -> Select[int]:
    """Lock up to `most` of these rows.

    PostgreSQL may run a plain subquery once for each row of a table that it believes tiny, and so lock `most`
    more each time. A materialised one runs once.
    """
    chosen = ids.limit(bindparam("most")).with_for_update(skip_locked=True).cte("chosen", nesting=True)
    return select(chosen.prefix_with("MATERIALIZED", dialect="postgresql").c.id)
