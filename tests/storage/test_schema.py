from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from storage import database, schema
from storage.connections import engine_for
from storage.tables import metadata


def test_the_migrations_build_exactly_the_declared_tables(tmp_path):
    database.create(path := tmp_path / "new.hanseam")
    with engine_for(path).connect() as connection:
        assert schema.format_of(connection) == schema.FORMATS[-1]
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_the_list_of_formats_is_that_of_the_migrations():
    revisions = ScriptDirectory(str(schema.MIGRATIONS)).walk_revisions()
    assert [script.revision for script in revisions][::-1] == schema.FORMATS
