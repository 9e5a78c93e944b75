"""A window, a person to use it, and a check that neither leaves anything behind."""

import gc
import threading
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from engine.project.project import Project
from gui.app import application
from gui.main_window import MainWindow
from tests.engine.project.material import TEXT, tiny_model
from tests.gui.person import Person


@pytest.fixture(autouse=True)
def home(qapp, tmp_path, monkeypatch):
    """Fresh preferences in English. Afterwards no thread or widget may be left."""
    monkeypatch.setenv("HANSEAM_HOME", str(tmp_path / "home"))
    monkeypatch.setattr("platformdirs.user_documents_path", lambda: tmp_path)
    monkeypatch.setattr("gui.language.for_system", lambda preferred: "en")
    application()
    threads, widgets = set(threading.enumerate()), set(QApplication.topLevelWidgets())
    yield
    for collect in (False, True):
        if collect and set(QApplication.topLevelWidgets()) - widgets:
            gc.collect()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    for thread in set(threading.enumerate()) - threads:
        thread.join(60)
    assert not set(threading.enumerate()) - threads
    assert not set(QApplication.topLevelWidgets()) - widgets


@pytest.fixture
def person(qtbot, home):
    """Somebody at the first screen."""
    window = MainWindow()
    window.showNormal()
    window.resize(1366, 700)
    person = Person(qtbot, window)
    yield person
    unread = [box.text() + box.detailedText() for box in person.dialogs(QMessageBox)]
    window.close()
    window.deleteLater()
    assert not unread


@cache
def _project_file(text: str, name: str) -> bytes:
    with TemporaryDirectory() as folder:
        path = Path(folder, "made.hanseam")
        with Project.create(path, tiny_model()) as project:
            if text:
                project.imports.text(text, name)
        return path.read_bytes()


@pytest.fixture
def make_project(tmp_path):
    def make(text=TEXT, name="notes"):
        path = tmp_path / "张三 的语料.hanseam"
        path.write_bytes(_project_file(text, name))
        return path

    return make


@pytest.fixture
def reviewer(person, make_project):
    """Somebody on the Review page of a small project."""
    person.open(make_project())
    return person


@pytest.fixture
def importer(person, make_project):
    """Somebody in a project that has a model and no text."""
    person.open(make_project(""))
    return person
