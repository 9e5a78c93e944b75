import io
import sys
from typing import NamedTuple

import pytest

from hanseam.commands.app import run


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def command(tmp_path, monkeypatch, capsysbinary):
    """Runs `hanseam ARGUMENTS` in this process, inside an empty folder."""
    (folder := tmp_path / "张三 的语料").mkdir()
    monkeypatch.chdir(folder)

    def hanseam(*arguments, stdin=b""):
        data = stdin if isinstance(stdin, bytes) else stdin.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        status = run(list(map(str, arguments)), lambda path: print("window", path) or 0)
        out, err = capsysbinary.readouterr()
        return Outcome(status, out.decode(), err.decode())

    return hanseam
