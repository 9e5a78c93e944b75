import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from storage import blobs, database, rows
from storage.faults import StorageError


@pytest.fixture
def opened(tmp_path):
    database.create(path := tmp_path / "new.hanseam")
    file = database.Database(path, lambda error, path: StorageError(error.fault))
    yield file
    file.close()


def settings(file):
    with file.read() as connection:
        return rows.every(connection, "settings")


def test_other_threads_read_the_last_commit_without_waiting_for_a_writer(opened):
    row = {"key": "size", "value": [1, "二"]}
    with ThreadPoolExecutor(1) as other:
        with opened.write() as connection:
            rows.put(connection, "settings", [row])
            assert settings(opened) == [row]
            assert other.submit(settings, opened).result(60) == []
        assert other.submit(settings, opened).result(60) == [row]


def test_the_main_file_holds_a_commit_without_its_log(opened, tmp_path):
    with opened.write() as connection:
        rows.put(connection, "settings", [{"key": "size", "value": 1}])
    # By another process: closing the file in this one would drop SQLite's locks on it.
    copy = "import shutil, sys; shutil.copyfile(*sys.argv[1:])"
    subprocess.run([sys.executable, "-c", copy, opened.path, tmp_path / "copy"], check=True)
    other = database.Database(tmp_path / "copy", lambda error, path: error)
    assert settings(other) == settings(opened) != []
    other.close()


@pytest.mark.parametrize("size", [0, 1, 1 << 19, (1 << 20) + 1])
def test_a_blob_comes_back_whole_and_is_an_orphan_until_referred_to(opened, size):
    data = random.Random(size).randbytes(size)
    name = blobs.store(opened, data)
    with opened.write() as connection:
        assert (blobs.fetch(connection, name), blobs.orphans(connection)) == (data, {name})
        rows.put(connection, "caches", [{"key": "mine", "blob": name}])
        assert blobs.orphans(connection) == set()
