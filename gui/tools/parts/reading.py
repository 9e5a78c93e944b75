"""Reading a file that may need the user's word on how it is to be read."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from engine.progress import Progress
from engine.text.doubts import AmbiguousInput, DamagedText, excerpt
from gui.look.widgets import literal
from gui.messages import ask, explain
from gui.session import Session

if TYPE_CHECKING:
    from engine.formats.values import ReadOptions

Result = TypeVar("Result")


def read_file(
    owner: QWidget,
    session: Session,
    title: str,
    read: Callable[[ReadOptions, Progress], Result],
    done: Callable[[Result], object],
) -> None:
    """Run `read` in a job, and again with the user's answer whenever it is in doubt."""
    from engine.formats.values import ReadOptions

    def attempt(options: ReadOptions, **answer: Any) -> None:
        options = replace(options, **answer)
        work = partial(read, options)
        session.run(owner, work, done, title=title, failed=partial(fail, options))

    def fail(options: ReadOptions, error: BaseException) -> None:
        if isinstance(error, AmbiguousInput) and error.choices:
            samples = [f"{each.value}:  {excerpt(each.sample)}" for each in error.choices]
            answers = {
                literal(each.value): partial(attempt, options, **{error.option: each.value})
                for each in error.choices
            }
            ask(owner, "\n\n".join([explain(error), "\n".join(samples)]), answers)
        elif isinstance(error, DamagedText):
            go_on = QCoreApplication.translate("Tools", "Read it all the same")
            ask(owner, explain(error), {go_on: partial(attempt, options, replace_damaged=True)})
        else:
            session.failed.emit(error)

    attempt(ReadOptions())
