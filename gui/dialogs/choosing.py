"""Asking for files and folders. Each function returns at once and calls back with the choice."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from pathlib import Path

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog, QWidget

from gui import preferences

Mode = QFileDialog.FileMode


def _dialog(
    parent: QWidget, title: str, kinds: str, mode: Mode, chosen: Callable[[list[Path]], object]
) -> QFileDialog:
    dialog = QFileDialog(parent.window(), title, str(preferences.last_folder()), kinds)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setFileMode(mode)
    dialog.setViewMode(QFileDialog.ViewMode.List)
    dialog.resize(780, 480)
    # Qt's own Chinese translations lack these two.
    labels = QFileDialog.DialogLabel
    dialog.setLabelText(labels.LookIn, QCoreApplication.translate("Choosing", "Folder:"))
    dialog.setLabelText(labels.FileType, QCoreApplication.translate("Choosing", "Kind of file:"))

    def accepted() -> None:
        if paths := [Path(name) for name in dialog.selectedFiles()]:
            preferences.keep("folder", str(paths[0].parent))
            chosen(paths)

    dialog.accepted.connect(accepted)
    return dialog


def choose_files(
    parent: QWidget,
    title: str,
    kinds: str,
    chosen: Callable[[list[Path]], object],
    *,
    brief: bool = False,
) -> None:
    """`kinds` is a filter such as `Text (*.txt);;All files (*)`; `brief` hides its patterns."""
    dialog = _dialog(parent, title, kinds, Mode.ExistingFiles, chosen)
    dialog.setOption(QFileDialog.Option.HideNameFilterDetails, brief)
    dialog.open()


def choose_file(parent: QWidget, title: str, kinds: str, chosen: Callable[[Path], object]) -> None:
    _dialog(parent, title, kinds, Mode.ExistingFile, lambda paths: chosen(paths[0])).open()


def choose_folder(parent: QWidget, title: str, chosen: Callable[[Path], object]) -> None:
    dialog = _dialog(parent, title, "", Mode.Directory, lambda paths: chosen(paths[0]))
    dialog.setOption(QFileDialog.Option.ShowDirsOnly)
    dialog.open()


def choose_target(
    parent: QWidget,
    title: str,
    name: str,
    kinds: str,
    chosen: Callable[[Path], object],
    *,
    replaces: bool = True,
) -> None:
    """Ask where to write. `name` is suggested, and its suffix is added to a name without one."""
    dialog = _dialog(parent, title, kinds, Mode.AnyFile, lambda paths: chosen(paths[0]))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setOption(QFileDialog.Option.DontConfirmOverwrite, not replaces)
    dialog.setDefaultSuffix(Path(name).suffix.lstrip("."))
    dialog.selectFile(name)
    dialog.open()


def free_path(folder: Path, stem: str, suffix: str) -> Path:
    """A name that nothing in the folder has yet."""
    names = (f"{stem} {number}" if number > 1 else stem for number in count(1))
    return next(path for name in names if not (path := folder / (name + suffix)).exists())


def dropped_paths(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
