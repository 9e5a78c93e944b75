"""Starting and ending the window's process."""

from __future__ import annotations

import gc
import importlib
import logging
import os
import signal
import sys
import threading
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

from gui import faults, language
from gui.look.icons import icon
from gui.look.theme import theme
from gui.main_window import MainWindow
from gui.messages import log


def application() -> QApplication:
    """The application, in the user's language and theme."""
    existing = QApplication.instance()
    app = existing if isinstance(existing, QApplication) else QApplication(sys.argv[:1])
    app.setApplicationName("Hanseam")
    app.setDesktopFileName("hanseam")
    app.setWindowIcon(icon("hanseam"))
    language.install()
    theme().load()
    return app


class Upkeep(QTimer):
    """Keeps background threads and the garbage collector from holding up the window.

    Its ticks also let Python handle signals, which an idle event loop never does.
    """

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, interval=200)
        sys.setswitchinterval(0.0005)
        gc.set_threshold(10_000, 10, 100)
        self._modules = 0
        self.timeout.connect(self._freeze_modules)
        self.start()

    def _freeze_modules(self) -> None:
        # Walking all objects of numba and SQLAlchemy takes longer than a stall may last. They
        # live for ever, so the collector is told to pass them over.
        if len(sys.modules) != self._modules:
            self._modules = len(sys.modules)
            gc.freeze()


def _prepare_engine() -> None:
    """Load, or on the first start compile, what a project needs while the user reads."""
    try:
        # In the order in which opening a project imports them, so that it simply waits its turn.
        for name in ("engine.project.project", "gui.session", "gui.workspace"):
            importlib.import_module(name)
        from engine.segmenters.starters import warm_up

        warm_up()
    except Exception:
        # Opening a project meets the same fault, and shows it.
        log.exception("The engine could not be prepared")


def run(path: Path | None = None) -> int:
    """Show the window, with a project or a text if one is given, until it is closed."""
    app = application()
    window = MainWindow()
    signal.signal(signal.SIGINT, lambda number, frame: window.close())
    signal.signal(signal.SIGTERM, lambda number, frame: window.close())
    Upkeep(window)
    with faults.reported_to(window):
        window.show()
        if path is None:
            preparing = threading.Thread(target=_prepare_engine, name="engine-prepare", daemon=True)
            QTimer.singleShot(200, window, preparing.start)
        else:
            QTimer.singleShot(0, window, lambda: window.take_files([path]))
        code = app.exec()
        window.close()
    if any(thread.name.startswith("engine-") for thread in threading.enumerate()):
        # The project is closed, but a compiler that cannot be stopped is still at work.
        logging.shutdown()
        os._exit(code)
    return code
