"""Telling a project from other files, vetting it, and bringing it to the current format."""

from __future__ import annotations

import re
import threading
from pathlib import Path

from sqlalchemy import (
    Boolean,
    Connection,
    Float,
    Integer,
    LargeBinary,
    Text,
)

from storage.faults import Fault, StorageError
from storage.tables import metadata

APPLICATION_ID = int.from_bytes(b"HnSm")
# Alembic's revisions, oldest first. Listed here so that opening a project need not load Alembic.
FORMATS = ["1"]
MIGRATIONS = Path(__file__).parent / "migrations"
REVISION_FOLDERS = [MIGRATIONS / "versions"]

# Whatever in a table or an index would make SQLite evaluate an expression from the file.
_EXPRESSION = re.compile(r"\b(?:CHECK|AS|WHERE|VIRTUAL|DEFAULT)\b", re.IGNORECASE)
_STORED_AS: dict[type, str] = {
    Integer: "integer",
    Boolean: "integer",
    Float: "real",
    Text: "text",
    LargeBinary: "blob",
}
_ALEMBIC_IS_GLOBAL = threading.Lock()


def format_of(connection: Connection) -> str:
    """The format of a project that is safe to read. Nothing is written."""
    if connection.exec_driver_sql("PRAGMA application_id").scalar() != APPLICATION_ID:
        raise StorageError(Fault.NO_PROJECT)
    listed = connection.exec_driver_sql("SELECT type, name, sql FROM sqlite_master").all()
    foreign = [name for kind, name, sql in listed if not _is_plain(kind, sql or "")]
    found = None
    if "alembic_version" not in foreign:
        if all(name != "alembic_version" for _, name, _ in listed):
            raise StorageError(Fault.DAMAGED, "no format number")
        found = connection.exec_driver_sql("SELECT * FROM alembic_version").scalar()
        if found is not None and found not in FORMATS:
            raise StorageError(Fault.NEWER, str(found)[:40])
    if foreign:
        raise StorageError(Fault.FOREIGN_CODE, str(foreign[0])[:40])
    if found is None:
        raise StorageError(Fault.DAMAGED, "no format number")
    return str(found)


def _is_plain(kind: str, sql: str) -> bool:
    if kind not in ("table", "index") or _EXPRESSION.search(sql):
        return False
    columns = sql.partition("(")[2].rpartition(")")[0]
    return kind == "table" or re.fullmatch(r'[\w\s,"]*', columns) is not None


def require_tables(connection: Connection) -> None:
    for name, table in metadata.tables.items():
        found = {row.name for row in connection.exec_driver_sql(f"PRAGMA table_info({name})")}
        if not found >= set(table.columns.keys()):
            raise StorageError(Fault.DAMAGED, f"table {name}")


def mistyped(connection: Connection) -> list[str]:
    """The tables with a value of the wrong kind, which SQLite itself lets pass."""
    found = []
    for name, table in metadata.tables.items():
        # Written out, since compiling it would take SQLAlchemy longer than running it.
        wrong = " OR ".join(
            f"typeof({column.name}) NOT IN ('{kind}', '{'null' if column.nullable else kind}')"
            for column in table.columns
            if (kind := _STORED_AS.get(type(column.type)))
        )
        if connection.exec_driver_sql(f"SELECT 1 FROM {name} WHERE {wrong} LIMIT 1").first():
            found.append(name)
    return found


def upgrade(connection: Connection) -> None:
    """Run the missing migrations inside the caller's transaction: all of them or none."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    folders = "\n".join(map(str, REVISION_FOLDERS))
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    config.set_main_option("path_separator", "newline")
    config.set_main_option("version_locations", folders.replace("%", "%%"))
    with _ALEMBIC_IS_GLOBAL:
        command.upgrade(config, FORMATS[-1])
    connection.exec_driver_sql(f"PRAGMA application_id = {APPLICATION_ID}")
