"""What all dialogs share: they block only their window, and are deleted when they close."""

from __future__ import annotations

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QPlainTextEdit, QWidget

from gui.look.theme import theme
from gui.look.widgets import button


class Dialog(QDialog):
    """Show it with `open()`. `buttons` holds `go`, if there is an action, and one to leave."""

    def __init__(self, parent: QWidget, title: str, action: str = "") -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.buttons = QDialogButtonBox(self)
        self.leave = button(self.tr("Cancel") if action else self.tr("Close"), self.reject)
        self.buttons.addButton(self.leave, QDialogButtonBox.ButtonRole.RejectRole)
        self.go = button(action, self.accept, "primary")
        self.buttons.addButton(self.go, QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        self.go.setVisible(bool(action))

    def fit(self, width: int, height: int) -> None:
        """Take this size, or as much of it as the screen has."""
        self.resize(QSize(width, height).boundedTo(self.screen().availableSize() - QSize(20, 50)))


def form() -> QFormLayout:
    made = QFormLayout()
    made.setContentsMargins(0, 0, 0, 0)
    made.setHorizontalSpacing(12)
    made.setVerticalSpacing(8)
    made.setLabelAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    made.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return made


def preview_box(name: str) -> QPlainTextEdit:
    made = QPlainTextEdit()
    made.setAccessibleName(name)
    made.setReadOnly(True)
    made.setTabChangesFocus(True)
    made.setFont(theme().text_font(0.8))
    made.setTabStopDistance(64)
    return made
