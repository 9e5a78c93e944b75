"""Opening and closing projects, failures, and the look of the window."""

import sys
import threading

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QDialog,
    QHeaderView,
    QLabel,
    QLineEdit,
    QMessageBox,
    QWidget,
)

from engine.project.project import Project
from gui import faults, preferences
from gui.dialogs.importing import ImportDialog
from gui.language import for_system
from gui.look.colours import DARK
from gui.look.theme import theme


def test_the_sample_opens_marked_and_keeps_its_decisions(person):
    person.press("Return")
    person.wait()
    assert len(person.editor.rows) > 200
    assert any(placed.row.marked_gaps() for placed in person.editor.visible())
    person.press("Return", "Ctrl+W")
    person.click(person.window.welcome.sample)
    person.wait()
    assert (person.editor.index, person.editor.rows[0].confirmed) == (1, True)
    assert len(person.project.documents.all()) == 1


def test_a_dropped_file_starts_a_project(person, tmp_path):
    path = tmp_path / "病历.txt"
    path.write_text("医生今天检查病历。", "utf-8")
    person.drop(path)
    person.click(person.dialog(ImportDialog).go)
    person.wait()
    assert person.project.path == (tmp_path / "Hanseam" / "病历.hanseam").resolve()
    assert "".join(person.words) == "医生今天检查病历。"


def test_cancelling_a_dropped_file_leaves_no_empty_project(person, tmp_path):
    path = tmp_path / "picture.png"
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(200))
    person.drop(path)
    person.click(person.dialog(ImportDialog).leave)
    person.until(lambda: person.window.welcome)
    assert not list(tmp_path.rglob("Hanseam/*"))


def test_a_file_that_is_no_project_leaves_the_open_one_as_it_was(reviewer, tmp_path):
    path, project = tmp_path / "other.hanseam", reviewer.project
    path.write_text("just words")
    reviewer.press("Ctrl+O")
    reviewer.name_file(path)
    assert "not a Hanseam project" in reviewer.read_message()
    assert reviewer.project is project


def test_a_new_project_never_replaces_an_old_one(person, make_project):
    path = make_project()
    before = path.read_bytes()
    person.click(person.window.welcome.new)
    person.name_file(path)
    assert "already exists" in person.read_message()
    assert path.read_bytes() == before


def test_a_project_that_is_open_elsewhere_is_refused(person, make_project):
    path = make_project()
    with Project.open(path):
        person.open(path)
        assert "already open" in person.read_message()


def test_a_damaged_project_offers_its_backup(reviewer):
    path = reviewer.project.path
    reviewer.press("Return", "Ctrl+W")
    path.write_bytes(bytes(4096) + path.read_bytes()[4096:])
    reviewer.click(reviewer.window.welcome.recent[0])
    assert "latest backup" in reviewer.read_message("Use the backup")
    assert reviewer.editor.rows[0].confirmed


@pytest.mark.skipif(sys.platform == "win32", reason="Windows does not let an open file move")
def test_a_decision_that_could_not_be_saved_is_not_shown(reviewer, tmp_path):
    path, before = reviewer.project.path, reviewer.words
    path.rename(tmp_path / "moved")
    reviewer.click_gap(0, 2)
    assert "was moved" in reviewer.read_message()
    (tmp_path / "moved").rename(path)
    assert reviewer.words == before


def test_unexpected_exceptions_are_logged_and_shown_and_work_goes_on(reviewer):
    with faults.reported_to(reviewer.window):
        for fail in (
            lambda: QTimer.singleShot(0, lambda: 1 / 0),
            threading.Thread(target=[].pop).start,
        ):
            fail()
            assert "unexpected" in reviewer.read_message()
    logged = (preferences.folder() / "logs" / "hanseam.log").read_text("utf-8")
    assert "ZeroDivisionError" in logged
    assert "IndexError" in logged
    reviewer.press("Return")
    assert reviewer.editor.rows[0].confirmed


def test_without_a_chinese_font_the_window_says_how_to_get_one(person, make_project, monkeypatch):
    monkeypatch.setattr("gui.main_window.has_chinese_font", lambda: False)
    person.open(make_project())
    assert person.window.notice.isVisible()
    assert "fonts-noto-cjk" in person.window.notice.text.text()


def test_text_size_and_theme_change_at_once_and_are_remembered(reviewer):
    height = reviewer.editor.placed(0).layout.height
    reviewer.press("Ctrl+=", "Ctrl+=")
    reviewer.menu("View", "Theme", "Dark")
    assert reviewer.editor.placed(0).layout.height > height
    assert reviewer.editor.viewport().grab().toImage().pixelColor(8, 0).name() == DARK.current
    theme().load()
    assert (theme().mode, theme().text_size) == ("dark", 24)


def test_a_change_of_language_keeps_the_place(reviewer):
    reviewer.press("Down", "Down")
    before = reviewer.window.workspace
    reviewer.menu("View", "Language", "简体中文")
    reviewer.until(lambda: reviewer.window.workspace is not before)
    reviewer.wait()
    assert reviewer.editor.index == 2
    assert preferences.text("language") == "zh_CN"


def test_the_language_follows_the_system():
    systems = (["zh-Hans-CN"], ["zh-HK"], ["zh-TW"], ["de-DE", "zh-SG"], ["en-GB", "zh-CN"], ["fr"])
    assert list(map(for_system, systems)) == ["zh_CN", "zh_TW", "zh_TW", "zh_CN", "en", "en"]


def nameless(parent):
    kinds = (QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit)
    return [
        each
        for each in parent.findChildren(QWidget)
        if isinstance(each, kinds)
        and each.isVisible()
        and not isinstance(each, QHeaderView)
        and not isinstance(each.parent(), (*kinds, QMessageBox))
        and not (each.accessibleName() or (isinstance(each, QAbstractButton) and each.text()))
    ]


def test_everything_fits_a_small_screen_has_a_name_and_shows_text_as_text(person, make_project):
    person.open(make_project(name="<b>粗&体</b>"))
    window = person.window
    for keys in ("Ctrl+I", "Ctrl+R", "Ctrl+E", "Ctrl+/", "Ctrl+1"):
        person.press(keys)
        shown = window if keys == "Ctrl+1" else person.dialog(QDialog)
        needed = shown.minimumSizeHint()
        assert (needed.width() <= 1366, needed.height() <= 690) == (True, True), keys
        assert nameless(shown) == []
        person.press("Esc")
    holding = [each for each in window.findChildren(QLabel) if "<b>" in each.text()]
    assert holding
    assert all(each.textFormat().name == "PlainText" for each in holding)
