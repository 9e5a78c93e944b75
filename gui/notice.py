"""A strip for something that the user should know but that need not interrupt them."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame

from gui.look.widgets import button, icon_button, label, row


class Notice(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("kind", "notice")
        self.text = label(wrap=True)
        self.action = button("", self._act)
        self._chosen: Callable[[], object] | None = None
        close = icon_button("close", self.tr("Dismiss"), self.hide)
        layout = row(self.text, self.action, close, margin=(12, 5))
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()

    def say(self, text: str, action: str = "", chosen: Callable[[], object] | None = None) -> None:
        self.text.setText(text)
        self.action.setText(action)
        self.action.setVisible(chosen is not None)
        self._chosen = chosen
        self.show()

    def _act(self) -> None:
        self.hide()
        if self._chosen is not None:
            self._chosen()
