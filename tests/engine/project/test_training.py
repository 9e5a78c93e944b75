import multiprocessing
import textwrap

import pytest

from benchmarks.kills import made_up_text
from engine.errors import Cancelled, InputError, ModelError, TrainingError
from engine.learners import incremental
from engine.progress import Progress
from engine.project.project import Project
from engine.project.values import Entry, EntryKind, Origin, Role, Status, View
from engine.segmenters import model_file
from tests.engine.project.material import CORPUS, TEXT, snapshot, tiny_model

pytestmark = pytest.mark.usefixtures("short_text_suffices")

# Cut against the model's habit, which is 医生 今天.
ODD = ["医", "生今", "天", "检查", "蓝桉叶", "。"]


@pytest.fixture
def corpus(tmp_path):
    (tmp_path / "corpus.txt").write_text("\n".join(CORPUS), "utf-8")
    return tmp_path / "corpus.txt"


@pytest.fixture
def lessons(monkeypatch):
    """For each update, the texts that it was to learn, to forget and to replay."""
    calls, learn = [], incremental.learn

    def watched(model, fresh, *, retracted, replay, **rest):
        calls.append(tuple([each.text for each in kind] for kind in (fresh, retracted, replay)))
        return learn(model, fresh, retracted=retracted, replay=replay, **rest)

    monkeypatch.setattr(incremental, "learn", watched)
    return calls


def probabilities(project, version_id=None):
    judged = project.sentences.judged(project.sentences.ids(), project.versions.model(version_id))
    return [probability for each in judged for probability in each.judgement.final.tolist()]


def test_a_term_corrected_in_three_sentences_comes_out_right_in_the_fourth(project):
    assert "蓝桉叶" not in project.sentences.judged([7])[0].words
    project.edits.confirm(1, ["医生", "今天", "检查", "蓝桉叶", "。"])
    project.edits.confirm(3, ["学生", "正在", "讨论", "蓝桉叶", "的", "问题", "。"])
    project.edits.decide(5, {7: True, 8: False, 9: False, 10: True})
    version = project.training.learn()
    assert (version.origin, version.parent, version.decided_sentences) == (Origin.LEARNED, 1, 3)
    assert version.decided_gaps == 9 + 12 + 4
    assert "蓝桉叶" in project.sentences.judged([7])[0].words
    assert project.training.learn() is None


def test_an_undone_decision_is_forgotten_and_a_restored_version_catches_up(path, lessons):
    with Project.open(path) as project:
        first, second = (project.sentences.get(key).text for key in (1, 2))
        project.edits.confirm(1, ODD)
        project.training.learn()
        project.edits.confirm(2)
        project.training.learn()
        project.history.undo()
    with Project.open(path) as project:
        version = project.training.learn()
        assert (version.decided_sentences, version.parent, version.active) == (1, 2, True)
        project.versions.restore(1)
        assert project.training.pending() == 1
        assert project.training.learn().parent == 1
    assert lessons == [
        ([first], [], []),
        ([second], [], [first]),
        ([], [], [first]),
        ([first], [], []),
    ]


def test_a_split_sentence_is_learned_anew_and_a_removed_document_forgotten(project, lessons):
    project.edits.confirm(1, ODD)
    project.training.learn()
    project.edits.split(1, 4)
    project.training.learn()
    project.documents.remove(1)
    assert project.training.learn().decided_gaps == 0
    halves = ["医生今天", "检查蓝桉叶。"]
    assert lessons[1:] == [(halves, [], []), ([], [], [])]


def test_every_version_reloads_as_it_was_and_updates_are_small(path):
    with Project.open(path) as project:
        for sentence_id in (1, 2, 3):
            project.edits.decide(sentence_id, {1: True})
            project.training.learn()
        project.training.adapt()
        project.edits.confirm(1, ODD)
        project.training.learn()
        versions = project.versions.all()
        last = probabilities(project)
    with Project.open(path) as project:
        assert project.versions.all() == versions
        assert probabilities(project) == pytest.approx(last, abs=1e-3)
        assert probabilities(project, 1) != pytest.approx(last, abs=1e-3)
    assert [each.origin for each in versions][-3:] == [
        Origin.LEARNED,
        Origin.ADAPTED,
        Origin.LEARNED,
    ]
    assert versions[1].size < versions[0].size


def test_a_new_version_is_in_memory_when_listeners_hear_of_it(project, monkeypatch):
    project.edits.confirm(1, ODD)
    before, heard = project.versions.model(), []
    monkeypatch.delattr(model_file, "restore")
    project.subscribe(lambda change: heard.append(project.versions.model()))
    project.training.learn()
    assert heard == [project.versions.model()] != [before]


def test_restoring_and_adapting_are_undo_steps(project):
    project.training.adapt()
    project.versions.restore(1)
    assert [project.history.undo().label, project.versions.active().id] == ["Restore version", 2]
    assert [project.history.undo().label, project.versions.active().id] == ["Adapt", 1]
    with pytest.raises(InputError, match="no version 9"):
        project.versions.restore(9)


def test_a_decision_made_during_adapting_is_learned_by_its_end(project):
    def decide_once(fraction, stage):
        if fraction > 0.1 and not project.sentences.counts().confirmed:
            project.edits.confirm(1, ODD)
            project.training.learn()

    adapted = project.training.adapt(progress=Progress(decide_once))
    active = project.versions.active()
    assert (adapted.parent, active.parent, active.decided_sentences) == (1, adapted.id, 1)
    assert project.history.next_undo().label == "Confirm"


def test_retraining_without_a_corpus_starts_before_the_first_decision(project):
    with pytest.raises(TrainingError, match="nothing to retrain"):
        project.training.retrain()
    project.edits.confirm(1, ODD)
    project.training.adapt()
    version = project.training.retrain()
    assert (version.origin, version.decided_sentences) == (Origin.RELEARNED, 1)
    assert (version.settings["start"], version.settings["adapted"]) == (1, True)
    assert project.training.pending() == 0


def test_a_base_corpus_trains_the_first_model(tmp_path, corpus):
    with Project.create(tmp_path / "own.hanseam") as project:
        assert "base corpus" in str(project.training.obstacle("basic"))
        project.imports.files([corpus], Role.BASE)
        version = project.training.retrain("basic", learner="online", seed=3)
        project.imports.text(TEXT, "notes")
        assert project.versions.all() == [version]
        assert (version.recipe, version.seed, version.sentences) == ("basic", 3, len(CORPUS))
        project.edits.confirm(int(project.sentences.ids()[0]), ODD)
        again = project.training.retrain()
        assert (again.recipe, again.sentences) == ("basic", len(CORPUS) + 1)


def test_check_sentences_are_never_learned_and_score_the_versions(project, lessons):
    project.imports.text(made_up_text(300, 0), "more")
    assert project.checks.top_up() == 20
    assert project.checks.top_up() == 0
    checks = project.sentences.ids(View(Status.CHECK)).tolist()
    for sentence_id in checks:
        project.edits.confirm(sentence_id)
    assert project.training.learn() is None
    assert project.versions.score().f1 == 1.0
    other = min(set(range(1, 30)) - set(checks))
    project.edits.confirm(other)
    score = project.training.learn().score
    assert (score.source, score.sentences) == ("check", 20)
    assert lessons == [([project.sentences.get(other).text], [], [])]


def test_a_clearly_worse_version_is_kept_but_not_made_active(project, corpus, tmp_path):
    project.imports.files([corpus], Role.TEST)
    by_threes = (textwrap.fill(line.replace(" ", ""), 3).replace("\n", " ") for line in CORPUS)
    (tmp_path / "bad.txt").write_text("\n".join(by_threes), "utf-8")
    project.imports.files([tmp_path / "bad.txt"], Role.BASE)
    version = project.training.retrain("basic", learner="online")
    assert (version.held_back, version.active, version.score.source) == (True, False, "test")
    assert version.score.f1 < project.versions.score().f1
    assert project.versions.restore(version.id).active


def test_an_exported_model_carries_the_dictionary_into_a_new_project(project, tmp_path):
    entry = Entry("今天检查", EntryKind.BINDING)
    project.dictionary.put([entry])
    project.versions.export(file := tmp_path / "mine.hsmodel")
    assert entry.word in model_file.load(file).cut("医生今天检查病历。")
    with Project.create(tmp_path / "next.hanseam", file) as other:
        assert other.dictionary.entries() == [entry]
        assert entry.word in other.versions.model().cut("医生今天检查病历。")


def test_a_damaged_model_makes_no_project_and_changes_none(project, tmp_path):
    (file := tmp_path / "cut.hsmodel").write_bytes(model_file.to_bytes(tiny_model())[:-9])
    with pytest.raises(ModelError):
        Project.create(tmp_path / "none.hanseam", file)
    assert not list(tmp_path.glob("*none*"))
    with pytest.raises(ModelError):
        project.versions.add_file(file)
    assert len(project.versions.all()) == 1


def test_cancelled_adapting_leaves_no_version(project):
    progress = Progress(lambda fraction, stage: fraction > 0.2 and progress.cancel())
    with pytest.raises(Cancelled):
        project.training.adapt(progress=progress)
    assert len(project.versions.all()) == 1


def test_a_crashed_training_process_is_reported_and_changes_nothing(project, corpus):
    def crash(fraction, stage):
        for child in set(multiprocessing.active_children()) - others:
            child.kill()

    project.imports.files([corpus], Role.BASE)
    before, others = snapshot(project), set(multiprocessing.active_children())
    with pytest.raises(TrainingError):
        project.training.retrain("basic", learner="crfsuite", progress=Progress(crash))
    assert (snapshot(project), len(project.versions.all())) == (before, 1)


def test_the_end_of_adapting_does_not_discard_what_can_be_redone(project):
    def undo_once(fraction, stage):
        if fraction > 0.1 and not project.history.next_redo():
            project.history.undo()

    project.edits.flag(1)
    project.training.adapt(progress=Progress(undo_once))
    assert project.history.redo().label == "Flag"


def test_undo_never_leaves_a_project_without_its_model(tmp_path, corpus):
    with Project.create(tmp_path / "own.hanseam") as project:
        project.imports.files([corpus], Role.BASE)
        project.training.retrain("basic", learner="online")
        assert project.history.undo().label == "Import"
        assert (project.versions.active().id, project.check()) == (1, [])
