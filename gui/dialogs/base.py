"""What all dialogs share: they block only their window, and are deleted when they close."""

from __future__ import annotations

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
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

    def resizeEvent(self, event: QResizeEvent) -> None:
        # A dialog that unfolds must not push its buttons off the screen.
        super().resizeEvent(event)
        below = self.frameGeometry().bottom() - self.screen().availableGeometry().bottom()
        if self.isVisible() and below > 0:
            self.move(self.x(), max(self.y() - below - 8, self.screen().availableGeometry().top()))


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
    font = theme().text_font(0.8)
    font.setWordSpacing(font.pixelSize() * 0.35)
    made.setFont(font)
    made.setTabStopDistance(64)
    return made
