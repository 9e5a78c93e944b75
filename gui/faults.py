"""Exceptions that nobody caught go to a rotating log and a dialog, and the window goes on."""

from __future__ import annotations

import contextlib
import logging
import sys
import threading
from collections.abc import Iterator
from logging.handlers import RotatingFileHandler

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from gui import preferences
from gui.messages import show_error


class _Reporter(QObject):
    caught = Signal(object)

    def __init__(self, window: QWidget) -> None:
        super().__init__()
        self._window = window
        # Queued, since the fault may come from another thread or from the middle of a repaint.
        self.caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def _show(self, error: BaseException) -> None:
        show_error(self._window, error)


def _log_file() -> logging.Handler:
    path = preferences.folder() / "logs" / "hanseam.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        handler: logging.Handler = RotatingFileHandler(
            path, maxBytes=1_000_000, backupCount=3, encoding="utf-8"
        )
    except OSError:
        handler = logging.StreamHandler()
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    return handler


@contextlib.contextmanager
def reported_to(window: QWidget) -> Iterator[None]:
    reporter, handler = _Reporter(window), _log_file()
    hooks = sys.excepthook, threading.excepthook
    sys.excepthook = lambda kind, error, trace: reporter.caught.emit(error)
    threading.excepthook = lambda fault: reporter.caught.emit(fault.exc_value)
    logging.getLogger().addHandler(handler)
    try:
        yield
    finally:
        sys.excepthook, threading.excepthook = hooks
        logging.getLogger().removeHandler(handler)
        handler.close()
