"""Single keys that act, whatever input method is on."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QWidget

from gui.sentences.keys import key_for, meant_key

Key, Modifier = Qt.Key, Qt.KeyboardModifier
Bindings = dict[int, Callable[[], object]]

_COMMANDS = Modifier.ControlModifier | Modifier.AltModifier | Modifier.MetaModifier


class SingleKeys(QObject):
    """Binds keys in some widgets only: as shortcuts they would fire while the user types."""

    def __init__(self, bindings: Bindings, first: QWidget, *others: QWidget) -> None:
        super().__init__(first)
        self._bindings = bindings
        for widget in (first, *others):
            widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.InputMethod and isinstance(event, QInputMethodEvent):
            return self._press(key_for(event.commitString()))
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            plain = not event.modifiers() & _COMMANDS
            return plain and self._press(meant_key(event), event.isAutoRepeat())
        return False

    def _press(self, key: int | None, repeated: bool = False) -> bool:
        act = self._bindings.get(Key.Key_Return if key == Key.Key_Enter else key or 0)
        # A key that is held down must not decide what nobody has read.
        if act is not None and not repeated:
            act()
        return act is not None
