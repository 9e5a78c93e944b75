"""A cluster that the tests start themselves, on the loopback interface."""

import os
import signal
import socket
import sys
from pathlib import Path

import pytest
from distributed import Client, LocalCluster

from engine.errors import InputError
from hanseam.bulk import cluster, flow
from hanseam.bulk.cutting import Order

FILES = 30


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    settings = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 50}
    scratch = tmp_path_factory.mktemp("dask")
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, local_directory=scratch, **settings) as own,
        Client(own, set_as_default=False) as connected,
    ):
        yield connected


@pytest.fixture
def segment(command, client):
    Path("in").mkdir()
    for number in range(FILES):
        text = f"第{number}批鲜叶采下以后，先要摊放。\n\n這些茶葉來自雲南。\n" * 50
        Path(f"in/{number}.txt").write_text(text, "gb18030" if number % 2 else "utf-8")
    Path("words.txt").write_text("鲜叶采下\n", "utf-8")

    def run(*arguments, spread=True):
        address = ["--scheduler", client.scheduler.address] if spread else []
        return command("segment", "in", "--words", "words.txt", *arguments, *address)

    return run


def at_file(monkeypatch, number, action):
    batches_of = flow.batches_of

    def watched(*arguments):
        for batch in batches_of(*arguments):
            if batch.document == number:
                monkeypatch.setattr(flow, "batches_of", batches_of)
                action()
            yield batch

    monkeypatch.setattr(flow, "batches_of", watched)


def interrupt():
    raise KeyboardInterrupt


def contents(folder):
    return {file.name: file.read_bytes() for file in Path(folder).iterdir()}


def test_an_interrupted_folder_is_resumed_and_changes_are_noticed(segment, monkeypatch):
    at_file(monkeypatch, 20, interrupt)
    assert segment("-o", "spread").status == 130
    finished = {file: file.stat().st_ino for file in Path("spread").iterdir()}
    assert 2 < len(finished) < FILES
    Path("in/0.txt").write_text("换成了别的茶。\n", "utf-8")
    Path("spread/1.txt").write_text("damaged")

    status, _, err = segment("-o", "spread")
    assert status == 0 and f"{len(finished) - 2} of {FILES} files" in err
    rewritten = {file.name for file, inode in finished.items() if file.stat().st_ino != inode}
    assert rewritten == {"0.txt", "1.txt"}
    segment("-o", "alone", spread=False)
    assert contents("spread") == contents("alone")


def test_one_file_is_resumed_from_its_finished_batches(segment, monkeypatch):
    at_file(monkeypatch, 20, interrupt)
    assert segment("-o", "all.jsonl", "--to", "jsonl").status == 130
    sent, submit = [], Client.submit
    monkeypatch.setattr(Client, "submit", lambda *a, **k: sent.append(a[1]) or submit(*a, **k))
    assert segment("-o", "all.jsonl", "--to", "jsonl").status == 0
    assert 0 < sent.count(cluster._cut) <= FILES - 10
    assert Path("all.jsonl").read_text("utf-8") == segment("--to", "jsonl", spread=False).out


def test_a_killed_worker_changes_nothing(segment, client, monkeypatch):
    workers = client.run(os.getpid)

    def kill_the_busier_worker():
        holding = client.has_what()
        os.kill(workers[max(holding, key=lambda address: len(holding[address]))], signal.SIGKILL)

    at_file(monkeypatch, 12, kill_the_busier_worker)
    spread = segment()
    assert set(workers) - set(client.nthreads())
    assert (spread.status, spread.out) == (0, segment(spread=False).out)


def test_a_worker_of_another_version_refuses():
    with pytest.raises(InputError, match="another version"):
        cluster._cut(Order(None, (), "final", False), "another fingerprint", "茶\n")


def test_a_scheduler_that_does_not_answer_or_a_missing_dask_is_named(command, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        arguments = ("segment", "--scheduler", f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
        assert "No Dask scheduler answers" in command(*arguments, stdin="茶").err
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "[cluster]" in command(*arguments, stdin="茶").err
