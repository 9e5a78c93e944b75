"""Somebody at work in the review tools of a small project."""

import pytest

from engine.project.project import Project
from tests.engine.project.material import tiny_model
from tests.gui.tools.worker import Worker


@pytest.fixture
def begin(person, tmp_path):
    """Opens a project on some lines. A line with `/` between its words is confirmed so."""

    def begin(*lines):
        path = tmp_path / "茶 叶.hanseam"
        with Project.create(path, tiny_model()) as project:
            if lines:
                project.imports.text("\n".join(lines).replace("/", ""), "notes")
            for sentence in project.sentences.stored(project.sentences.ids()):
                if "/" in lines[sentence.line]:
                    project.edits.confirm(sentence.id, lines[sentence.line].split("/"))
        worker = Worker(person.qtbot, person.window)
        worker.open(path)
        return worker

    return begin
