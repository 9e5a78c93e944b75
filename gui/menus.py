"""The menu bar. It is made anew when a project opens or closes, or the language changes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from gui import language, preferences
from gui.dialogs.shortcuts import ShortcutsDialog
from gui.look.theme import USUAL_TEXT_SIZE, theme
from gui.look.widgets import literal
from gui.messages import open_log_folder, tell

if TYPE_CHECKING:
    from gui.main_window import MainWindow


def _add(menu: QMenu, text: str, act: Callable[[], object], *keys: str) -> QAction:
    action = menu.addAction(text)
    action.setShortcuts([QKeySequence(each) for each in keys])
    action.triggered.connect(lambda: act())
    return action


def _add_choice(
    menu: QMenu, titles: Mapping[str, str], current: str, chosen: Callable[[str], object]
) -> None:
    group = QActionGroup(menu)
    for value, title in titles.items():
        action = group.addAction(_add(menu, title, partial(chosen, value)))
        action.setCheckable(True)
        action.setChecked(value == current)


class Menus(QMenuBar):
    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self._window = window
        workspace = window.workspace
        self._offered = workspace.menus if workspace else {}
        self._add_file()
        if workspace:
            self._menu(self.tr("&Edit"), "edit")
            self.addMenu(workspace.review.commands.menu)
            self._menu(self.tr("&Model"), "model")
        self._add_view()
        self._add_help()

    def _menu(self, title: str, key: str = "") -> QMenu:
        menu = QMenu(title, self)
        self.addMenu(menu)
        menu.addActions(self._offered.get(key, []))
        return menu

    def _add_file(self) -> None:
        window, menu = self._window, self._menu(self.tr("&File"))
        _add(menu, self.tr("&New project…"), window.ask_new, "Ctrl+N")
        _add(menu, self.tr("&Open a project…"), window.ask_open, "Ctrl+O")
        recent = QMenu(self.tr("Open &recent"), menu)
        menu.addMenu(recent)
        for path in filter(Path.is_file, preferences.recent_projects()):
            _add(recent, literal(str(path)), partial(window.open_project, path))
        recent.setEnabled(not recent.isEmpty())
        _add(menu, self.tr("Try the &sample"), window.open_sample)
        menu.addSeparator()
        menu.addActions(self._offered.get("file", []))
        menu.addSeparator()
        if window.workspace:
            _add(menu, self.tr("&Close the project"), window.close_project, "Ctrl+W")
        _add(menu, self.tr("&Quit"), window.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)

    def _add_view(self) -> None:
        menu, look = self._menu(self.tr("&View"), "view"), theme()
        menu.addSeparator()
        _add(
            menu,
            self.tr("Larger text"),
            lambda: look.set_text_size(look.text_size + 2),
            "Ctrl++",
            "Ctrl+=",
        )
        _add(
            menu, self.tr("Smaller text"), lambda: look.set_text_size(look.text_size - 2), "Ctrl+-"
        )
        _add(
            menu, self.tr("Usual text size"), partial(look.set_text_size, USUAL_TEXT_SIZE), "Ctrl+0"
        )
        large = _add(menu, self.tr("Larger menus and labels"), self._window.toggle_large_interface)
        large.setCheckable(True)
        large.setChecked(look.large_interface)
        menu.addSeparator()
        system = self.tr("Follow the system")
        themes, languages = QMenu(self.tr("&Theme"), menu), QMenu(self.tr("&Language"), menu)
        modes = {"system": system, "light": self.tr("&Light"), "dark": self.tr("&Dark")}
        _add_choice(themes, modes, look.mode, look.set_mode)
        codes = {"": system, **language.LANGUAGES}
        _add_choice(languages, codes, language.chosen(), self._window.set_language)
        menu.addMenu(themes)
        menu.addMenu(languages)

    def _add_help(self) -> None:
        menu = self._menu(self.tr("&Help"), "help")
        _add(menu, self.tr("User &guide"), self._window.show_guide, "F1")
        _add(
            menu,
            self.tr("&Keyboard and mouse"),
            lambda: ShortcutsDialog(self._window).open(),
            "Ctrl+/",
        )
        _add(menu, self.tr("Open the log folder"), open_log_folder)
        _add(menu, self.tr("&About Hanseam"), self._about).setMenuRole(QAction.MenuRole.AboutRole)

    def _about(self) -> None:
        try:
            version = metadata.version("hanseam")
        except metadata.PackageNotFoundError:
            version = ""
        text = self.tr(
            "A workbench for making segmented Chinese corpora. Your text never leaves this "
            "computer.\n\nThe starter models are trained on Universal Dependencies treebanks and "
            "use the CC-CEDICT dictionary, both under CC BY-SA 4.0."
        )
        tell(self._window, f"Hanseam {version}\n\n{text}")
