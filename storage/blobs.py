"""Large values: texts and models."""

from __future__ import annotations

import uuid
import zlib

from sqlalchemy import Connection, delete, insert, select, union

from storage.database import Database
from storage.faults import Fault, StorageError
from storage.tables import BLOB_REFERENCES, blobs

_PIECE = 1 << 19


def store(database: Database, data: bytes) -> str:
    """Write a piece at a time, so that other writers get their turn, and return the name.

    A blob to which nothing comes to refer is swept away on the next opening.
    """
    name = uuid.uuid4().hex
    starts = range(0, max(len(data), 1), _PIECE)
    for position, start in enumerate(starts):
        piece = data[start : start + _PIECE]
        row = {"name": name, "position": position, "pieces": len(starts), "data": piece}
        row["checksum"] = zlib.crc32(piece)
        with database.write() as connection:
            connection.execute(insert(blobs), row)
    return name


def fetch(connection: Connection, name: str) -> bytes:
    query = select(blobs).where(blobs.c.name == name).order_by(blobs.c.position)
    rows = connection.execute(query).all()
    if not rows or any(
        row.pieces != len(rows)
        or not isinstance(row.data, bytes)
        or zlib.crc32(row.data) != row.checksum
        for row in rows
    ):
        raise StorageError(Fault.DAMAGED, "a stored text or model fails its checksum")
    return b"".join(row.data for row in rows)


def drop(connection: Connection, name: str) -> None:
    connection.execute(delete(blobs).where(blobs.c.name == name))


def referenced(connection: Connection) -> set[str]:
    return set(connection.scalars(union(*map(select, BLOB_REFERENCES))))


def orphans(connection: Connection) -> set[str]:
    return set(connection.scalars(select(blobs.c.name).distinct())) - referenced(connection)
