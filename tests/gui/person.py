"""Drives the window as a person does: by clicks and keys, waiting for what is on screen."""

import warnings
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QDialog,
    QFileDialog,
    QLineEdit,
    QMenu,
    QMessageBox,
    QTreeWidget,
    QWidget,
)

from gui.main_window import MainWindow

Shown = TypeVar("Shown", bound=QDialog)

# Long enough for the first test of a checkout, which compiles the kernels.
PATIENCE = 180_000
LEFT = Qt.MouseButton.LeftButton


class Person:
    def __init__(self, qtbot, window: MainWindow) -> None:
        self.qtbot, self.window = qtbot, window

    @property
    def review(self):
        return self.window.workspace.review

    @property
    def editor(self):
        return self.review.editor

    @property
    def project(self):
        return self.window.session.project

    @property
    def words(self) -> list[str]:
        return self.editor.row.shown.words()

    @property
    def texts(self) -> list[str]:
        return [self.editor.rows[index].text for index in range(len(self.editor.rows))]

    def until(self, condition) -> None:
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def wait(self) -> None:
        """Until the window has nothing more to do."""
        for _ in range(2):
            QApplication.processEvents()
            self.until(
                lambda: (
                    not self.window.session or (self.window.session.idle and self.review.settled)
                )
            )

    def open(self, path: Path) -> None:
        self.window.open_project(path)
        self.wait()

    def focus(self) -> QWidget:
        top = QApplication.activeModalWidget() or self.window
        if not top.isActiveWindow():
            top.activateWindow()
            self.until(top.isActiveWindow)
        return QApplication.focusWidget() or top

    def press(self, *keys: str) -> None:
        for key in keys:
            combination = QKeySequence(key)[0]
            QTest.keyClick(self.focus(), combination.key(), combination.keyboardModifiers())

    def write(self, text: str) -> None:
        """Keys cannot type Chinese, so this pastes."""
        QApplication.clipboard().setText(text)
        self.press("Ctrl+V")

    def click(self, widget: QWidget) -> None:
        self.until(lambda: widget.isVisible() and widget.isEnabled())
        QTest.mouseClick(widget, LEFT, pos=QPoint(8, widget.height() // 2))

    def click_button(self, parent: QWidget, text: str) -> None:
        buttons = parent.findChildren(QAbstractButton)
        self.click(next(each for each in buttons if text in each.text() and each.isVisible()))

    def click_item(self, view: QTreeWidget, text: str) -> None:
        item = view.findItems(text, Qt.MatchFlag.MatchExactly)[0]
        QTest.mouseClick(view.viewport(), LEFT, pos=view.visualItemRect(item).center())
        self.wait()

    def choose(self, box: QComboBox, value: object) -> None:
        QTest.keyClick(box, Qt.Key.Key_Home)
        for _ in range(box.findData(value)):
            QTest.keyClick(box, Qt.Key.Key_Down)
        assert box.currentData() == value
        self.wait()

    def menu(self, *titles: str) -> None:
        menu: QWidget | QMenu = self.window.menuBar()
        for title in titles:
            action = next(a for a in menu.actions() if a.text().replace("&", "").startswith(title))
            assert action.isEnabled()
            menu = action.menu()
        action.trigger()
        QApplication.processEvents()

    def choose_in_popup(self, title: str) -> None:
        menu = QApplication.activePopupWidget()
        action = next(each for each in menu.actions() if each.text().startswith(title))
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())

    def drop(self, path: Path) -> None:
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path))])
        how = (Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier)
        # Newer versions of Qt prefer a constructor that older ones lack.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            QApplication.sendEvent(self.window, QDragEnterEvent(QPoint(400, 300), *how))
        QApplication.sendEvent(self.window, QDropEvent(QPointF(400, 300), *how))

    def dialogs(self, kind: type[Shown]) -> list[Shown]:
        return [each for each in self.window.findChildren(kind) if each.isVisible()]

    def dialog(self, kind: type[Shown]) -> Shown:
        self.until(lambda: self.dialogs(kind))
        self.wait()
        return self.dialogs(kind)[-1]

    def read_message(self, answer: str = "OK") -> str:
        box = self.dialog(QMessageBox)
        text = box.text()
        assert box.textFormat() == Qt.TextFormat.PlainText
        self.click_button(box, answer)
        self.wait()
        return text

    def name_file(self, path: Path) -> None:
        field = self.dialog(QFileDialog).findChild(QLineEdit, "fileNameEdit")
        field.setText(str(path))
        QTest.keyClick(field, Qt.Key.Key_Return)
        self.wait()

    def gap_point(self, index: int, gap: int) -> QPoint:
        placed = self.editor.placed(index)
        return (placed.origin + placed.layout.gap_box(gap).center()).toPoint()

    def character_point(self, index: int, character: int) -> QPoint:
        placed = self.editor.placed(index)
        cell = placed.layout.cell(character)
        return (placed.origin + placed.layout.tile(cell, cell).center()).toPoint()

    def click_gap(self, index: int, gap: int) -> None:
        QTest.mouseClick(self.editor.viewport(), LEFT, pos=self.gap_point(index, gap))

    def drag(self, index: int, first: int, last: int, modifier=Qt.KeyboardModifier.NoModifier):
        viewport = self.editor.viewport()
        start, end = self.character_point(index, first), self.character_point(index, last)
        QTest.mousePress(viewport, LEFT, modifier, start)
        QTest.mouseMove(viewport, end)
        QTest.mouseRelease(viewport, LEFT, modifier, end)

    def make_word(self, word: str) -> None:
        """Drag over a word of the current sentence."""
        start = self.editor.row.text.index(word)
        self.drag(self.editor.index, start, start + len(word) - 1)

    def search(self, text: str) -> None:
        self.press("Ctrl+F")
        self.write(text)
        self.press("Return")
        self.wait()
