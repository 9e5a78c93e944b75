"""Telling the user what went wrong, and asking what to do, in their language."""

from __future__ import annotations

import logging
from collections.abc import Callable, Mapping

from PySide6.QtCore import QCoreApplication, Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from engine.errors import HanseamError
from gui import preferences

log = logging.getLogger("hanseam")


def engine_text(literal: str) -> str:
    """A stage, title, label or template of the engine, translated."""
    return QCoreApplication.translate("engine", literal) if literal else ""


def explain(error: BaseException) -> str:
    """The cause of a failure and its remedy, as far as they are known."""
    if isinstance(error, HanseamError):
        values = {
            name: explain(value) if isinstance(value, HanseamError) else value
            for name, value in error.values.items()
        }
        template = engine_text(error.template)
        return template.format(**values) if values else template
    if isinstance(error, MemoryError):
        return QCoreApplication.translate(
            "Messages", "There is not enough memory. Close other programs, or use less text."
        )
    if isinstance(error, OSError) and error.filename:
        return QCoreApplication.translate("Messages", "“{path}” cannot be used: {reason}").format(
            path=error.filename, reason=error.strerror
        )
    return QCoreApplication.translate(
        "Messages",
        "Something unexpected went wrong. Your decisions so far are saved, and you can go on. "
        "The details are in the log.",
    )


def tell(
    parent: QWidget | None,
    text: str,
    actions: Mapping[str, Callable[[], object]] | None = None,
    *,
    icon: QMessageBox.Icon = QMessageBox.Icon.Information,
    dismiss: str = "",
    details: str = "",
) -> QMessageBox:
    """Show plain text and return at once. Each action gets a button, beside one that dismisses."""
    box = QMessageBox(parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setWindowTitle("Hanseam")
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    box.setDetailedText(details)
    roles = QMessageBox.ButtonRole
    chosen = {box.addButton(title, roles.AcceptRole): act for title, act in (actions or {}).items()}
    leave = box.addButton(dismiss or QCoreApplication.translate("Messages", "OK"), roles.RejectRole)
    box.setEscapeButton(leave)
    box.setDefaultButton(leave)
    box.finished.connect(
        lambda: next((act() for each, act in chosen.items() if each is box.clickedButton()), None)
    )
    box.open()
    return box


def ask(parent: QWidget | None, text: str, actions: Mapping[str, Callable[[], object]]) -> None:
    """Offer actions that the user may also cancel."""
    cancel = QCoreApplication.translate("Messages", "Cancel")
    tell(parent, text, actions, icon=QMessageBox.Icon.Question, dismiss=cancel)


def show_error(parent: QWidget | None, error: BaseException) -> None:
    """Explain a failure. One that nobody foresaw is logged too."""
    text = explain(error)
    foreseen = isinstance(error, HanseamError | MemoryError) or (
        isinstance(error, OSError) and error.filename
    )
    if not foreseen:
        log.error("Unexpected exception", exc_info=error)
    # A fault that recurs with every repaint must not bury the window in dialogs.
    boxes = parent.window().findChildren(QMessageBox) if parent else []
    if any(box.isVisible() and box.text() == text for box in boxes):
        return
    if foreseen:
        tell(parent, text, icon=QMessageBox.Icon.Warning)
    else:
        actions = {QCoreApplication.translate("Messages", "Open the log folder"): open_log_folder}
        tell(parent, text, actions, icon=QMessageBox.Icon.Critical, details=repr(error))


def open_log_folder() -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(preferences.folder() / "logs")))
