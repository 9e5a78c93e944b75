"""Undo and redo: an action records each row it changes, in the same transaction."""

from __future__ import annotations

import time
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import sqlalchemy as sql
from sqlalchemy import Connection

from storage import rows
from storage.faults import Fault, StorageError
from storage.rows import Key, Record
from storage.tables import actions, changes, metadata, sentences

Touched = dict[str, set[Key]]

# Rows of the first kind come and go whole; those of the second only have columns updated.
_REPLACED = ("decisions", "checks", "entries", "dismissals", "settings")
_UPDATED = ("documents", "sentences", "opinions")


class Action:
    """One undo step. It is recorded only if it changes something."""

    def __init__(self, connection: Connection, label: str) -> None:
        self.connection = connection
        self.touched: Touched = defaultdict(set)
        self._label = label
        self._id: int | None = None

    def put(self, table: str, records: Sequence[Record]) -> None:
        key = rows.key_column(table).name
        self.replace(table, {record[key]: record for record in records})

    def delete(self, table: str, keys: Iterable[Key]) -> None:
        self.replace(table, dict.fromkeys(keys))

    def update(self, table: str, key: Key, **values: object) -> None:
        row = rows.by_key(self.connection, table, [key])[key]
        before = {name: row[name] for name in values}
        if before != values:
            self.record(table, [(key, before, values)])
            rows.update(self.connection, table, key, **values)

    def replace(self, table: str, wanted: dict[Key, Record | None]) -> None:
        before = rows.by_key(self.connection, table, wanted)
        changed = {key: row for key, row in wanted.items() if row != before.get(key)}
        self.record(table, [(key, before.get(key), row) for key, row in changed.items()])
        _write(self.connection, table, changed)

    def record(self, table: str, edits: Sequence[tuple[Key, Record | None, Record | None]]) -> None:
        """Note rows as (key, before, after), without writing them."""
        if not edits:
            return
        if self._id is None:
            undone = sql.update(actions).where(actions.c.state == "undone")
            self.connection.execute(undone.values(state="abandoned"))
            step = {"label": self._label, "time": time.time(), "state": "done"}
            self._id = rows.add(self.connection, "actions", step)
        shared = {"action_id": self._id, "table_name": table}
        self.connection.execute(
            sql.insert(changes),
            [
                {**shared, "row_key": str(key), "before": _image(before), "after": _image(after)}
                for key, before, after in edits
            ],
        )
        self.touched[table].update(key for key, _, _ in edits)


def _write(connection: Connection, table: str, wanted: dict[Key, Record | None]) -> None:
    if gone := [key for key, row in wanted.items() if row is None]:
        rows.delete(connection, table, gone)
    rows.put(connection, table, [row for row in wanted.values() if row is not None])


def _image(row: Record | None) -> Record | None:
    """JSON has no bytes."""
    return {**row, "gaps": row["gaps"].hex()} if row and row.get("gaps") else row


def _row(table: str, image: Any) -> Record | None:
    if image is None:
        return None
    try:
        row: Record = (
            {**image, "gaps": bytes.fromhex(image["gaps"])} if image.get("gaps") else image
        )
        if all(_fits(metadata.tables[table].c[name], value) for name, value in row.items()):
            return row
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise _unreadable() from error
    raise _unreadable()


def _fits(column: sql.Column[Any], value: object) -> bool:
    if value is None:
        return bool(column.nullable)
    return isinstance(column.type, sql.JSON) or isinstance(value, column.type.python_type)


def _key(table: str, text: str) -> Key:
    if table not in _REPLACED + _UPDATED:
        raise _unreadable()
    if not isinstance(rows.key_column(table).type, sql.Integer):
        return text
    if not text.isdecimal():
        raise _unreadable()
    return int(text)


def _unreadable() -> StorageError:
    return StorageError(Fault.DAMAGED, "unreadable history")


def next_step(connection: Connection, undo: bool) -> Record | None:
    query = sql.select(actions).where(actions.c.state == ("done" if undo else "undone"))
    order = actions.c.id.desc() if undo else actions.c.id
    found = connection.execute(query.order_by(order).limit(1)).mappings().first()
    return dict(found) if found else None


def replay(connection: Connection, action_id: int, undo: bool) -> Touched:
    """Put every row of an action back as it was before it, or after it."""
    image, order = (changes.c.before, changes.c.id.desc()) if undo else (changes.c.after, "id")
    query = sql.select(changes.c.table_name, changes.c.row_key, image)
    wanted: dict[str, dict[Key, Record | None]] = defaultdict(dict)
    for table, text, value in connection.execute(
        query.where(changes.c.action_id == action_id).order_by(order)
    ).all():
        key, row = _key(table, text), _row(table, value)
        if row and table in _REPLACED and len(row) < len(metadata.tables[table].columns):
            raise _unreadable()
        wanted[table][key] = row
        if table in _UPDATED and row:
            rows.update(connection, table, key, **row)
    for table in wanted.keys() & _REPLACED:
        _write(connection, table, wanted[table])
    rows.update(connection, "actions", action_id, state="undone" if undo else "done")
    return {table: set(found) for table, found in wanted.items()}


def history_of(connection: Connection, table: str, key: Key) -> list[tuple[Record, Record | None]]:
    """Each action that changed a row, oldest first, with the row as it left it."""
    query = (
        sql.select(actions, changes.c.after)
        .join_from(changes, actions)
        .where(changes.c.table_name == table, changes.c.row_key == str(key))
        .order_by(changes.c.id)
    )
    return [(dict(row), _row(table, row["after"])) for row in connection.execute(query).mappings()]


def documents_worked_on(connection: Connection) -> set[int]:
    """The documents that any action concerns, even an undone one."""
    key = sql.cast(changes.c.row_key, sql.Integer)
    touched = sql.select(key).where(changes.c.table_name.in_(("decisions", "sentences")))
    owners = sql.select(sentences.c.document_id).where(sentences.c.id.in_(touched))
    changed = sql.select(key).where(changes.c.table_name == "documents")
    return set(connection.scalars(sql.union(owners, changed)))
