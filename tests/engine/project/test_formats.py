import shutil
from pathlib import Path

import pytest

from engine.project.project import Project
from engine.project.values import Entry, EntryKind, Origin
from storage.schema import FORMATS
from tests.engine.project.material import TEXT


@pytest.mark.parametrize("number", FORMATS)
def test_a_project_of_every_format_opens_and_work_goes_on(number, tmp_path):
    sample = Path(__file__).with_name("files") / f"format-{number}.hanseam"
    with Project.open(shutil.copyfile(sample, tmp_path / sample.name)) as project:
        assert project.check() == []
        assert (project.documents.text(1), project.state.position) == (TEXT, 5)
        first, second, last = project.sentences.judged([1, 2, 7])
        assert first.stored.confirmed
        assert first.words == ["医生", "今天", "检查", "蓝桉叶", "。"]
        assert (second.stored.flagged, second.stored.note) == (True, "问作者")
        assert "记录结果" in second.words
        assert "蓝桉叶" in last.words
        assert project.sentences.get(8).tags[0][:3] == (0, 2, "n")
        assert project.dictionary.entries() == [Entry("记录结果", EntryKind.BINDING)]
        assert project.dismissals.keys("meant") == {"医院"}
        assert (list(project.opinions.gaps(1)), len(project.checks.ids())) == ([7], 1)
        origins = [version.origin for version in project.versions.all()]
        assert origins == [Origin.FILE, Origin.ADAPTED, Origin.LEARNED]
        assert project.history.redo().sentence_ids == (1,)
        project.edits.clear(5)
        assert project.training.learn().decided_sentences == 1
