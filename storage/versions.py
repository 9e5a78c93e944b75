"""Queries along a version's line of descent."""

from __future__ import annotations

from typing import Any

import sqlalchemy as sql
from sqlalchemy import ColumnElement, Connection

from storage.rows import Record
from storage.tables import versions


def _line(version_id: int, goes_on: ColumnElement[Any]) -> sql.CTE:
    line = sql.select(sql.literal(version_id).label("id")).cte(recursive=True)
    # A parent is older than its child, which also ends the walk in a file that claims otherwise.
    parents = sql.select(versions.c.parent).where(
        versions.c.id == line.c.id, versions.c.parent < versions.c.id, goes_on
    )
    return line.union_all(parents)


def ancestry(connection: Connection, version_id: int) -> list[Record]:
    """The version, its parent, and so on."""
    line = _line(version_id, sql.true())
    query = sql.select(versions).where(versions.c.id.in_(sql.select(line.c.id)))
    return [dict(row) for row in connection.execute(query.order_by(sql.desc("id"))).mappings()]


def depth(connection: Connection, version_id: int) -> int:
    """How many differences lie between a version and the nearest whole model."""
    line = _line(version_id, ~versions.c.whole)
    return connection.execute(sql.select(sql.func.count()).select_from(line)).scalar_one() - 1
