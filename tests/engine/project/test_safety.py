import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from benchmarks import kills
from engine.errors import ProjectError
from engine.project.project import Project
from engine.project.safety import DamagedProject, list_backups, restore_backup
from storage import backups
from tests.engine.project.material import snapshot

CHECKOUT = Path(__file__).parents[3]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX file semantics")


def tamper(path, script):
    with closing(sqlite3.connect(path)) as file:
        file.executescript(script)


def refused(path, cause):
    """Opening fails with this cause, and leaves the file and its folder as they were."""
    before = {file: file.read_bytes() for file in path.parent.iterdir() if file.is_file()}
    with pytest.raises(ProjectError, match=cause):
        Project.open(path)
    assert {file: file.read_bytes() for file in path.parent.iterdir() if file.is_file()} == before


@pytest.fixture(scope="module")
def victim(tmp_path_factory):
    path = tmp_path_factory.mktemp("kills") / "template.hanseam"
    kills.prepare(path, sentences=1000)
    return path


@pytest.mark.parametrize(
    ("activity", "delay"),
    [("confirming", 0.15), ("importing", 0.25), ("training", 0.3), ("migrating", 0.04)],
)
def test_a_killed_process_loses_nothing(victim, activity, delay):
    assert kills.kill_once(victim, activity, delay, seed=7).faults == []


def test_a_closed_project_is_one_file_that_can_be_copied(path, tmp_path):
    with Project.open(path) as project:
        project.edits.confirm(1)
        before = snapshot(project)
    assert list(path.parent.iterdir()) == [path]
    with pytest.raises(ProjectError, match="closed"):
        project.edits.flag(1)
    with Project.open(shutil.copyfile(path, tmp_path / "copy.hanseam")) as copy:
        assert snapshot(copy) == before


def test_commits_wait_for_the_disk(project):
    with project._store.write() as transaction:
        full = 2
        assert transaction.connection.exec_driver_sql("PRAGMA synchronous").scalar() == full


@pytest.mark.parametrize("content", [b"", "这不是项目。".encode() * 99, None])
def test_a_file_that_is_no_project_is_left_alone(tmp_path, content):
    path = tmp_path / "other.hanseam"
    if content is None:
        tamper(path, "CREATE TABLE notes (text)")
    else:
        path.write_bytes(content)
    refused(path, "not a Hanseam project")


def test_a_missing_project_is_not_made_and_an_existing_one_not_replaced(path):
    refused(path.with_name("typo.hanseam"), "no project at")
    refused(path.parent, "not a Hanseam project")
    before = path.read_bytes()
    with pytest.raises(ProjectError, match="already exists"):
        Project.create(path)
    assert path.read_bytes() == before


def test_a_project_from_a_newer_version_is_refused(path):
    tamper(path, "UPDATE alembic_version SET version_num = '99'; CREATE VIEW later AS SELECT 1")
    refused(path, "newer Hanseam")


@pytest.mark.parametrize(
    "script",
    [
        "CREATE TRIGGER t AFTER INSERT ON actions BEGIN DELETE FROM decisions; END",
        "DROP TABLE alembic_version; CREATE VIEW alembic_version AS SELECT '1'",
        "CREATE INDEX i ON sentences (hex(text))",
        "CREATE INDEX i ON sentences (line) WHERE length(text)",
        "ALTER TABLE decisions ADD COLUMN c CHECK (length(note))",
        "ALTER TABLE decisions ADD COLUMN c AS (length(note))",
    ],
)
def test_a_file_with_code_in_it_is_refused(path, script):
    tamper(path, script)
    refused(path, "database code")


@pytest.mark.parametrize(
    ("script", "finding"),
    [
        ("UPDATE sentences SET text = '别的' WHERE id = 2", "differs from the document"),
        ("DELETE FROM sentences WHERE id = 2", "belong to no sentence"),
        ("UPDATE decisions SET gaps = x'0909'", "do not fit"),
        ("UPDATE decisions SET gaps = zeroblob(10)", "undecided gap"),
        ("UPDATE blobs SET checksum = 1", "checksum"),
        ("UPDATE versions SET whole = 0, parent = id", "lost its parent"),
        ("UPDATE decisions SET sentence_id = 99", "missing"),
    ],
)
def test_check_finds_damage_that_sqlite_cannot_see(path, script, finding):
    with Project.open(path) as project:
        project.edits.confirm(1)
    tamper(path, script)
    with Project.open(path) as project:
        assert finding in " ".join(map(str, project.check()))


@pytest.mark.parametrize(
    "change",
    ["row_key = 'x'", "table_name = 'versions'", "before = '[1]'", "before = '{\"id\": []}'"],
)
def test_a_history_that_was_tampered_with_is_not_replayed(path, change):
    tamper(path, f"UPDATE changes SET {change}")
    with Project.open(path) as project:
        with pytest.raises(DamagedProject, match="history"):
            project.history.undo()
        assert len(project.documents.all()) == 1


def test_a_second_instance_is_refused_until_the_first_has_closed(path):
    second = f"from engine.project.project import Project; Project.open({str(path)!a})"
    with Project.open(path) as project:
        for attempt in (Project.open, lambda path: restore_backup(path, path)):
            with pytest.raises(ProjectError, match="already open"):
                attempt(path)
        other = subprocess.run([sys.executable, "-c", second], cwd=CHECKOUT, capture_output=True)
        assert b"already open" in other.stderr
        project.edits.flag(1)
    with Project.open(path) as project:
        assert project.sentences.get(1).flagged


def test_a_full_disk_refuses_the_change_and_work_goes_on_afterwards(project):
    def allow(pages):
        with project._store.write() as transaction:
            transaction.connection.exec_driver_sql(f"PRAGMA max_page_count = {pages}").all()

    project.edits.confirm(1)
    before = snapshot(project)
    allow(1)
    with pytest.raises(ProjectError, match="disk is full"):
        project.edits.note(2, "long " * 50_000)
    with pytest.raises(ProjectError, match="disk is full"):
        project.imports.text(kills.made_up_text(3000, 0), "more")
    assert snapshot(project) == before
    allow(1 << 30)
    assert project.edits.note(2, "short").note == "short"
    assert project.check() == []


def test_a_read_only_folder_is_named_as_the_cause(path, monkeypatch):
    path.parent.chmod(0o555)
    try:
        if os.access(path.parent, os.W_OK):
            # Permissions bind neither root nor, for folders, Windows.
            monkeypatch.setattr(os, "access", lambda place, mode: place != path.parent)
        else:
            with pytest.raises(ProjectError, match="read-only"):
                Project.create(path.with_name("new.hanseam"))
        refused(path, "read-only")
    finally:
        path.parent.chmod(0o755)


@posix_only
def test_a_project_moved_while_open_keeps_all_its_work(path, tmp_path):
    moved = tmp_path / "elsewhere.hanseam"
    with Project.open(path) as project:
        project.edits.confirm(1)
        path.rename(moved)
        with pytest.raises(ProjectError, match="moved"):
            project.edits.confirm(2)
        moved.rename(path)
        project.edits.confirm(3)
        path.rename(moved)
        before = snapshot(project)
    assert list(path.parent.iterdir()) == []
    with Project.open(moved) as project:
        assert (snapshot(project), project.sentences.counts().confirmed) == (before, 2)


@posix_only
def test_a_project_deleted_while_open_lives_on_in_its_backup(path):
    with Project.open(path) as project:
        project.edits.confirm(1)
        path.unlink()
    assert restore_backup(path) is None
    with Project.open(path) as project:
        assert project.sentences.get(1).confirmed


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data[: len(data) // 2],
        lambda data: bytes(100) + data[100:],
        lambda data: data[:8192] + b"\xff" * 16384 + data[24576:],
        lambda data: data.replace(b"CREATE TABLE checks", b"CREATE T\xddBLE checks"),
        lambda data: b"",
    ],
)
def test_a_damaged_project_offers_its_latest_backup(path, damage):
    for sentence_id in (1, 2):
        with Project.open(path) as project:
            project.edits.confirm(sentence_id)
            before = snapshot(project)
    path.write_bytes(damaged := damage(path.read_bytes()))
    with pytest.raises(DamagedProject, match="latest backup") as caught:
        Project.open(path)
    assert restore_backup(path, caught.value.backup).read_bytes() == damaged
    with Project.open(path) as project:
        assert (snapshot(project), project.check()) == (before, [])


def test_backups_rotate_and_keep_earlier_days(project):
    first = project.backups.make()
    days = [shutil.copy(first, first.with_name(f"2020-01-0{day}-0.hanseam")) for day in (1, 2, 3)]
    made = [project.backups.make() for _ in range(backups.RECENT + 2)]
    assert list_backups(project.path) == [*made[::-1][: backups.RECENT], days[2], days[1]]


def test_a_new_project_is_not_offered_the_backups_of_an_old_one(path):
    with Project.open(path) as project:
        project.edits.flag(1)
    assert list_backups(path)
    path.unlink()
    Project.create(path).close()
    assert list_backups(path) == []


def test_a_backup_comes_before_a_migration_and_is_never_rotated_away(path, tmp_path):
    with Project.open(path) as project:
        project.edits.confirm(1)
        before = snapshot(project)
    with kills.next_format(tmp_path / "migration"), Project.open(path) as project:
        assert (snapshot(project), project.check()) == (before, [])
        for _ in range(backups.RECENT + 1):
            project.backups.make()
    refused(path, "newer Hanseam")
    (old,) = [backup for backup in list_backups(path) if "format-1" in backup.name]
    restore_backup(path, old)
    with Project.open(path) as project:
        assert snapshot(project) == before


def test_a_failed_migration_leaves_the_old_format(path, tmp_path):
    with kills.next_format(tmp_path / "migration"):
        with (tmp_path / "migration" / "rehearsal.py").open("a") as script:
            script.write("    raise RuntimeError('half way')\n")
        with pytest.raises(RuntimeError, match="half way"):
            Project.open(path)
    with closing(sqlite3.connect(path)) as file:
        assert "rehearsed" not in str(file.execute("SELECT sql FROM sqlite_master").fetchall())
    with Project.open(path) as project:
        assert project.check() == []


def test_a_backup_that_cannot_be_made_stops_a_migration_but_not_work(path, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("HANSEAM_BACKUPS", str(tmp_path / "file"))
    with Project.open(path) as project:
        project.edits.flag(1)
    with kills.next_format(tmp_path / "migration"), pytest.raises(ProjectError, match="No backup"):
        Project.open(path)
    with Project.open(path) as project:
        assert project.sentences.get(1).flagged


def test_only_old_backups_of_vanished_projects_are_forgotten(path, project, tmp_path):
    made = {}
    for name in ("old and gone", "old", "gone"):
        with Project.open(shutil.copyfile(project.backups.make(), tmp_path / name)) as other:
            made[name] = other.backups.make()
    for name, backup in made.items():
        if "old" in name:
            os.utime(backup.with_name("project.txt"), (1e9, 1e9))
        if "gone" in name:
            (tmp_path / name).unlink()
    project.backups.make()
    assert [name for name, backup in made.items() if backup.exists()] == ["old", "gone"]
