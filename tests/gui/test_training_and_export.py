"""Adapting, retraining, model files and exports, and what is said when they fail."""

import threading
from dataclasses import replace

from engine import formats
from engine.errors import ModelError, TrainingError
from engine.project.values import Origin, Role
from engine.recipes.catalogue import RECIPES
from engine.segmenters import model_file
from gui.dialogs.exporting import ExportDialog
from gui.dialogs.importing import ImportDialog
from gui.dialogs.training import TrainingDialog


def endless_adaptation(monkeypatch):
    started = threading.Event()

    def adapt(model, raw, decided=(), *, seed, progress):
        started.set()
        while not threading.Event().wait(0.01):
            progress.report(0.5, "Counting")

    monkeypatch.setattr("engine.recipes.adaptation.adapt", adapt)
    return started


def start_adapting(person):
    person.press("Ctrl+R")
    person.dialog(TrainingDialog)
    person.press("Return")


def test_a_recipe_says_what_it_lacks_before_it_starts(reviewer):
    reviewer.press("Ctrl+R")
    dialog = reviewer.dialog(TrainingDialog)
    reviewer.click(dialog.advanced)
    assert dialog.recipe.count() == len(RECIPES) + 1
    reviewer.choose(dialog.recipe, "cotrain")
    assert dialog.helps.text() == RECIPES["cotrain"].helps
    assert "segmented corpus" in dialog.obstacle.text()
    assert not dialog.go.isEnabled()
    reviewer.click(dialog.remedy)
    assert reviewer.dialog(ImportDialog).role.currentData() == Role.BASE


def test_review_goes_on_during_adapting_which_can_be_cancelled(reviewer, monkeypatch):
    started, status = endless_adaptation(monkeypatch), reviewer.window.workspace.status
    start_adapting(reviewer)
    reviewer.until(lambda: started.is_set() and "Counting" in status.stage.text())
    reviewer.press("Return")
    assert reviewer.editor.rows[0].confirmed
    reviewer.click(status.cancel)
    reviewer.wait()
    assert "Cancelled" in status.note.text()
    assert Origin.ADAPTED not in [each.origin for each in reviewer.project.versions.all()]


def test_closing_stops_the_training(reviewer, monkeypatch):
    started, project = endless_adaptation(monkeypatch), reviewer.project
    start_adapting(reviewer)
    reviewer.until(started.is_set)
    reviewer.window.close()
    assert project.closed
    assert "engine-long" not in [thread.name for thread in threading.enumerate()]


def test_a_failed_training_is_explained_and_changes_nothing(reviewer, monkeypatch):
    def crash(*arguments, **options):
        raise TrainingError("The training process stopped with code {code}.", code=-9)

    monkeypatch.setattr("engine.recipes.adaptation.adapt", crash)
    before = reviewer.project.versions.all()
    start_adapting(reviewer)
    assert reviewer.read_message() == "The training process stopped with code -9."
    assert reviewer.project.versions.all() == before


def test_retraining_keeps_the_decisions(reviewer):
    reviewer.make_word("蓝桉叶")
    reviewer.press("Return")
    reviewer.menu("Model", "Retrain fully")
    reviewer.click(reviewer.dialog(TrainingDialog).go)
    reviewer.wait()
    assert Origin.RELEARNED in [each.origin for each in reviewer.project.versions.all()]
    assert "蓝桉叶" in reviewer.editor.rows[0].shown.words()


def test_a_version_that_was_held_back_is_announced(reviewer):
    session, notice = reviewer.window.session, reviewer.window.workspace.notice
    worse = replace(session.overview.newest, id=2, held_back=True, active=False)
    session.overview = replace(session.overview, newest=worse)
    session.overview_changed.emit()
    assert notice.isVisible()
    assert "Version 2 scores clearly worse" in notice.text.text()


def test_a_model_goes_out_and_comes_back_but_not_once_damaged(reviewer, tmp_path):
    path = tmp_path / "我的.hsmodel"
    reviewer.menu("Model", "Export the model")
    reviewer.name_file(path)
    assert model_file.load(path).cut(reviewer.editor.row.text) == reviewer.words
    for data, versions in ((path.read_bytes(), 2), (path.read_bytes()[:-40], 2)):
        damaged = data != path.read_bytes()
        path.write_bytes(data)
        reviewer.menu("Model", "Use a model file")
        reviewer.name_file(path)
        assert not damaged or "damaged" in reviewer.read_message()
        assert len(reviewer.project.versions.all()) == versions


def test_a_version_that_cannot_be_loaded_still_shows_the_text(person, make_project, monkeypatch):
    def refuse(*arguments):
        raise ModelError("The model is damaged.")

    path = make_project()
    monkeypatch.setattr("engine.project.versions.Versions.model", refuse)
    person.open(path)
    assert person.read_message() == "The model is damaged."
    assert "Models page" in person.review.desk.state.text()
    person.press("Return")
    assert person.project.sentences.counts().confirmed == 0


def test_every_format_has_a_preview(reviewer):
    reviewer.press("Ctrl+E")
    dialog, previews = reviewer.dialog(ExportDialog), {}
    for name in formats.FORMATS:
        reviewer.choose(dialog.format, name)
        previews[name] = dialog.preview.toPlainText()
        assert "医" in previews[name], name
    assert "# text = 医生今天检查蓝桉叶。" in previews["conllu"]


def test_confirmed_only_needs_a_confirmed_sentence(reviewer, tmp_path):
    reviewer.press("Ctrl+E")
    dialog = reviewer.dialog(ExportDialog)
    reviewer.choose(dialog.status, "confirmed")
    assert not dialog.go.isEnabled()
    reviewer.press("Esc")
    words = reviewer.words
    reviewer.press("Return", "Ctrl+E")
    dialog = reviewer.dialog(ExportDialog)
    reviewer.choose(dialog.status, "confirmed")
    reviewer.click(dialog.go)
    reviewer.name_file(tmp_path / "out")
    assert "Left out: 6" in reviewer.read_message()
    assert (tmp_path / "out.txt").read_text("utf-8").split() == words


def test_files_by_document_never_replace_their_sources(reviewer, tmp_path):
    (tmp_path / "notes.txt").write_text("source")
    reviewer.press("Ctrl+E")
    dialog = reviewer.dialog(ExportDialog)
    reviewer.click(dialog.by_document)
    reviewer.click(dialog.go)
    reviewer.name_file(tmp_path)
    reviewer.read_message()
    assert (tmp_path / "notes.txt").read_text() == "source"
    assert "医生" in (tmp_path / "张三 的语料-segmented" / "notes.txt").read_text("utf-8")


def test_a_split_export_writes_three_files(person, make_project, tmp_path):
    person.open(make_project("".join(f"第{number}号病历。\n" for number in range(40))))
    person.press("Ctrl+E")
    dialog = person.dialog(ExportDialog)
    person.click(dialog.split)
    person.click(dialog.go)
    (tmp_path / "out.dev.txt").write_text("older")
    person.name_file(tmp_path / "out.txt")
    assert "out.dev.txt" in person.read_message("Replace them")
    person.read_message()
    sizes = [len(path.read_text("utf-8").splitlines()) for path in tmp_path.glob("out*.txt")]
    assert sorted(sizes) == [4, 4, 32]
