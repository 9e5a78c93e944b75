"""Queries over sentences and their decisions."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import sqlalchemy as sql
from sqlalchemy import ColumnElement, Connection

from storage.rows import KEYS, Record, listed
from storage.tables import checks, decisions, documents, sentences

_IN_ORDER = (sentences.c.document_id, sentences.c.line, sentences.c.start)
_PRESENT = sentences.c.present == sql.true()


def _having(condition: ColumnElement[Any]) -> sql.Select[Any]:
    return sql.select(decisions.c.sentence_id).where(condition)


_STATUS: dict[str, ColumnElement[bool]] = {
    "all": sql.true(),
    "to-review": sentences.c.id.not_in(_having(decisions.c.confirmed)),
    "untouched": sentences.c.id.not_in(_having(sql.true()))
    & sentences.c.id.not_in(sql.select(checks)),
    "edited": sentences.c.id.in_(_having(decisions.c.edited & ~decisions.c.confirmed)),
    "decided": sentences.c.id.in_(_having(decisions.c.edited)),
    "confirmed": sentences.c.id.in_(_having(decisions.c.confirmed)),
    "flagged": sentences.c.id.in_(_having(decisions.c.flagged)),
    "noted": sentences.c.id.in_(_having(decisions.c.note != "")),
    "check": sentences.c.id.in_(sql.select(checks)),
}


def _documents(roles: Iterable[str], document_id: int | None = None) -> sql.Select[Any]:
    chosen = documents.c.role.in_(roles) if document_id is None else documents.c.id == document_id
    return sql.select(documents.c.id).where(documents.c.present, chosen)


def listing(
    connection: Connection, roles: Iterable[str], document_id: int | None, status: str, search: str
) -> str:
    """The ids in document order, joined by commas.

    One row rather than many: SQLite then does all the work without the GIL.
    """
    query = sql.select(sentences.c.id).where(
        sentences.c.document_id.in_(_documents(roles, document_id)), _PRESENT, _STATUS[status]
    )
    if search:
        query = query.where(sql.func.instr(sentences.c.text, search) > 0)
    ordered = query.order_by(*_IN_ORDER).subquery()
    return connection.scalar(sql.select(sql.func.group_concat(ordered.c.id))) or ""


_STORED = (
    sql.select(
        sentences.c.id,
        sentences.c.document_id,
        sentences.c.line,
        sentences.c.start,
        sentences.c.text,
        decisions.c.gaps,
        decisions.c.confirmed,
        decisions.c.flagged,
        decisions.c.note,
        checks.c.sentence_id,
        sentences.c.tags,
    )
    .outerjoin_from(sentences, decisions, decisions.c.sentence_id == sentences.c.id)
    .outerjoin(checks, checks.c.sentence_id == sentences.c.id)
    .where(sentences.c.id.in_(KEYS))
)
_DOCUMENT_PRESENT = sql.exists().where(
    documents.c.id == sentences.c.document_id, documents.c.present
)
_SHOWN = _STORED.where(_PRESENT, _DOCUMENT_PRESENT)


def stored(connection: Connection, ids: Iterable[int], retired: bool) -> Sequence[Sequence[Any]]:
    """Rows in the order of `_STORED`'s columns. `retired` admits those no longer shown."""
    return connection.execute(_STORED if retired else _SHOWN, listed(ids)).all()


def shown(connection: Connection, ids: Iterable[int]) -> list[int]:
    """Those of the sentences that are in the project now, in document order."""
    query = sql.select(sentences.c.id).where(sentences.c.id.in_(KEYS), _PRESENT, _DOCUMENT_PRESENT)
    return list(connection.scalars(query.order_by(*_IN_ORDER), listed(ids)))


def beside(
    connection: Connection, place: tuple[int, int, int], count: int, after: bool
) -> list[int]:
    """The sentences next to a (document, line, start), nearest first."""
    document_id, line, start = place
    position = sql.tuple_(sentences.c.line, sentences.c.start)
    query = (
        sql.select(sentences.c.id)
        .where(sentences.c.document_id == document_id, _PRESENT)
        .where(position > (line, start) if after else position < (line, start))
        .order_by(*(column if after else column.desc() for column in _IN_ORDER[1:]))
    )
    return list(connection.scalars(query.limit(count)))


def on_line(connection: Connection, document_id: int, line: int) -> list[int]:
    query = sql.select(sentences.c.id).filter_by(document_id=document_id, present=True, line=line)
    return list(connection.scalars(query.order_by(sentences.c.start)))


def retired(connection: Connection) -> list[int]:
    """The sentences that were split or merged."""
    query = sql.select(sentences.c.id).where(
        sentences.c.document_id.in_(sql.select(documents.c.id)), sentences.c.present == sql.false()
    )
    return list(connection.scalars(query))


def decided(
    connection: Connection, roles: Iterable[str], ids: Iterable[int] | None = None
) -> dict[int, bytes]:
    """The gaps that may be learned from, of all sentences or of the given ones."""
    present = _documents(roles).where(documents.c.id == decisions.c.document_id).exists()
    query = sql.select(decisions.c.sentence_id, decisions.c.gaps).where(
        decisions.c.edited, present, decisions.c.sentence_id.not_in(sql.select(checks))
    )
    if ids is not None:
        query = query.where(decisions.c.sentence_id.in_(KEYS))
    return {row[0]: row[1] for row in connection.execute(query, listed(ids or ()))}


def sentence_counts(connection: Connection) -> dict[int, int]:
    count = sql.select(sql.func.count()).where(sentences.c.document_id == documents.c.id, _PRESENT)
    query = sql.select(documents.c.id, count.scalar_subquery()).where(documents.c.present)
    return {row[0]: row[1] for row in connection.execute(query)}


def decision_counts(connection: Connection) -> dict[int, tuple[int, int, int]]:
    """For each document: confirmed, edited but not confirmed, flagged."""
    confirmed, edited, flagged = (
        sql.func.sum(column, type_=sql.Integer)
        for column in (decisions.c.confirmed, decisions.c.edited, decisions.c.flagged)
    )
    query = sql.select(decisions.c.document_id, confirmed, edited - confirmed, flagged)
    found = connection.execute(query.group_by(decisions.c.document_id))
    return {row[0]: (row[1], row[2], row[3]) for row in found}


def append(connection: Connection, records: Sequence[Record]) -> range:
    """Insert sentences under consecutive new ids."""
    connection.execute(sql.insert(sentences), records)
    last = connection.execute(sql.select(sql.func.max(sentences.c.id))).scalar_one()
    return range(last - len(records) + 1, last + 1)


def imported_until(connection: Connection, document_id: int) -> tuple[int, int]:
    """The line and offset at which the sentences stored so far end."""
    query = (
        sql.select(sentences.c.line, sentences.c.start, sentences.c.text)
        .filter_by(document_id=document_id, present=True)
        .order_by(sentences.c.line.desc(), sentences.c.start.desc())
    )
    last = connection.execute(query.limit(1)).first()
    return (last.line, last.start + len(last.text)) if last else (0, 0)


def erase_some(connection: Connection, document_id: int, count: int) -> bool:
    """Delete up to `count` sentences of a document; False once there were none."""
    query = sql.select(sentences.c.id).filter_by(document_id=document_id).limit(count)
    ids = list(connection.scalars(query))
    for table in (decisions, checks):
        connection.execute(sql.delete(table).where(table.c.sentence_id.in_(KEYS)), listed(ids))
    connection.execute(sql.delete(sentences).where(sentences.c.id.in_(KEYS)), listed(ids))
    return bool(ids)


def complaints(connection: Connection) -> list[str]:
    """What SQLite's own check of the file finds."""
    found = connection.exec_driver_sql("PRAGMA integrity_check(20)").scalars()
    return [line for line in found if line != "ok"]


def dangling(connection: Connection) -> set[str]:
    """The tables that refer to rows which are missing, or to sentences which are retired."""
    tables = {row[0] for row in connection.exec_driver_sql("PRAGMA foreign_key_check")}
    stray = sql.select(sentences.c.id).join_from(decisions, sentences)
    stray = stray.where(~sentences.c.present | (sentences.c.document_id != decisions.c.document_id))
    return tables | {decisions.name} if connection.execute(stray.limit(1)).first() else tables
