"""The button that writes a list of words in a format of the user's choice."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QPushButton

from engine.formats.catalogue import WORD_FORMATS, Format
from engine.progress import Progress
from engine.project.jobs import Priority
from gui.dialogs.choosing import choose_target
from gui.look.icons import icon
from gui.look.widgets import literal
from gui.messages import engine_text
from gui.session import Session

Write = Callable[[Path, str, Progress], int]
"""Takes a path and the name of a format, and returns how many words it wrote."""


class ExportButton(QPushButton):
    """`prepare` is called on the window's thread, and what it returns is called in a job."""

    def __init__(self, session: Session, stem: str, prepare: Callable[[], Write]) -> None:
        super().__init__(icon("export"), self.tr("Export…"))
        self._session, self._stem, self._prepare = session, stem, prepare
        self.formats = QMenu(self)
        for each in WORD_FORMATS.values():
            title = literal(f"{engine_text(each.title)} ({each.suffix})")
            self.formats.addAction(title, partial(self._choose, each))
        self.clicked.connect(lambda: self.formats.popup(self.mapToGlobal(self.rect().bottomLeft())))

    def _choose(self, chosen: Format) -> None:
        name = f"{self._session.project.path.stem}-{self._stem}{chosen.suffix}"
        kinds = f"{engine_text(chosen.title)} (*{chosen.suffix})"
        choose_target(self, self.tr("Export words"), name, kinds, partial(self._write, chosen))

    def _write(self, chosen: Format, path: Path) -> None:
        session, note = self._session, self.tr("Words written to “{name}”: {count:,}")
        session.run(
            self,
            partial(self._prepare(), path, chosen.name),
            lambda count: session.notify(note.format(name=path.name, count=count)),
            priority=Priority.LONG,
            title=self.tr("Export words"),
        )
