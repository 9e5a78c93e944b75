"""Writes the sample of the current project format, which `test_formats.py` must open for ever.

    python -m tests.engine.project.files.make

Run it once for each new format. The samples of released formats are never written again.
"""

import os
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from engine.project.project import Project
from engine.project.values import Entry, EntryKind, Role
from storage.schema import FORMATS
from tests.engine.project.material import CORPUS, TEXT, tiny_model


def fill(project: Project, scratch: Path) -> None:
    """Use every table."""
    project.imports.text(TEXT, "notes")
    tagged = scratch / "tagged.txt"
    tagged.write_text(
        "学生/n 正在/d 学习/v 课文/n 。/w\n老师/n 今天/t 讨论/v 问题/n 。/w\n", "utf-8"
    )
    project.imports.files([tagged], Role.TEST)
    longer = project.imports.text("".join(CORPUS).replace(" ", "")[:300], "more")
    project.training.adapt()
    project.documents.remove(longer.documents[0].id)
    project.edits.confirm(1, ["医生", "今天", "检查", "蓝桉叶", "。"])
    project.edits.decide(5, {7: True, 8: False, 9: False, 10: True})
    project.training.learn()
    project.edits.flag(2)
    project.edits.note(2, "问作者")
    project.edits.split(4, 4)
    project.dictionary.put([Entry("记录结果", EntryKind.BINDING)])
    project.dismissals.add("meant", ["医院"])
    project.opinions.add("second", {7: bytes([2, 1, 1, 2, 1, 2, 2, 1, 2])})
    project.checks.draw(1)
    project.edits.flag(1)
    project.history.undo()
    project.state.position = 5
    project.state.cache("sample", b"derived")


def main() -> None:
    sample = Path(__file__).with_name(f"format-{FORMATS[-1]}.hanseam")
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["HANSEAM_BACKUPS"] = scratch
        path = Path(scratch, sample.name)
        with Project.create(path, tiny_model()) as project:
            fill(project, Path(scratch))
        with closing(sqlite3.connect(path, isolation_level=None)) as file:
            # The sample is published: it must not name a folder of the machine that made it.
            file.execute("UPDATE documents SET source = ''")
            file.execute("VACUUM")
        sample.write_bytes(path.read_bytes())


if __name__ == "__main__":
    main()
