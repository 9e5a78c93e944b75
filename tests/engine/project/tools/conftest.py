from types import SimpleNamespace

import pytest

from engine.project.project import Project
from engine.project.tools.toolbox import Tools


@pytest.fixture
def desk(tmp_path):
    """Opens a project on some lines. A line with `/` between its words is confirmed so."""
    project = Project.create(tmp_path / "茶 叶.hanseam")

    def decisions():
        return [
            (one.gaps, one.confirmed) for one in project.sentences.stored(project.sentences.ids())
        ]

    def words(sentence_id):
        return project.sentences.judged([sentence_id])[0].words

    def load(*lines):
        project.imports.text("\n".join(lines).replace("/", ""), "notes")
        ids = project.sentences.ids().tolist()
        for sentence in project.sentences.stored(ids):
            if "/" in lines[sentence.line]:
                project.edits.confirm(sentence.id, lines[sentence.line].split("/"))
        return SimpleNamespace(
            project=project, tools=Tools(project), ids=ids, decisions=decisions, words=words
        )

    with project:
        yield load


@pytest.fixture
def sample():
    from importlib import resources

    return (resources.files("resources") / "sample" / "sample.txt").read_text("utf-8").splitlines()
