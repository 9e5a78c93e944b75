"""Rows by table name and key, as plain dictionaries."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any

import sqlalchemy as sql
from sqlalchemy import Column
from sqlalchemy import Connection as Connection
from sqlalchemy.dialects import sqlite

from storage.tables import metadata

Record = dict[str, Any]
Key = int | str

# For `IN`, with one parameter however many keys there are.
KEYS = sql.select(sql.func.json_each(sql.bindparam("keys")).table_valued("value").c.value)


def key_column(table: str) -> Column[Any]:
    (column,) = metadata.tables[table].primary_key
    return column


def listed(keys: Iterable[Key]) -> dict[str, str]:
    """The parameter of a statement that uses `KEYS`."""
    return {"keys": json.dumps(list(keys))}


def every(connection: Connection, table: str, **equal: object) -> list[Record]:
    """The rows that have the given values, in the order of their keys."""
    query = sql.select(metadata.tables[table]).filter_by(**equal).order_by(key_column(table))
    return [dict(row) for row in connection.execute(query).mappings()]


@cache
def _by_key(table: str) -> sql.Select[Any]:
    key = key_column(table)
    return sql.select(key.table).where(key.in_(KEYS))


def by_key(connection: Connection, table: str, keys: Iterable[Key]) -> dict[Key, Record]:
    found = connection.execute(_by_key(table), listed(keys)).mappings()
    name = key_column(table).name
    return {row[name]: dict(row) for row in found}


def one(connection: Connection, table: str, key: Key) -> Record | None:
    return by_key(connection, table, [key]).get(key)


def add(connection: Connection, table: str, record: Mapping[str, Any]) -> int:
    """Insert a row and return the id it was given."""
    return connection.execute(sql.insert(metadata.tables[table]), record).lastrowid


def put(connection: Connection, table: str, records: Sequence[Record]) -> None:
    """Insert whole rows, in place of any with the same keys."""
    if records:
        statement = sqlite.insert(metadata.tables[table]).prefix_with("OR REPLACE")
        connection.execute(statement, records)


def update(connection: Connection, table: str, key: Key, **values: object) -> None:
    column = key_column(table)
    connection.execute(sql.update(column.table).where(column == key).values(values))


def delete(connection: Connection, table: str, keys: Iterable[Key]) -> None:
    column = key_column(table)
    connection.execute(sql.delete(column.table).where(column.in_(KEYS)), listed(keys))
