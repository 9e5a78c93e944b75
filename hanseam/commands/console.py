"""Results go to standard output; progress and messages go to standard error."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from engine.errors import InputError
from engine.progress import Progress


def show(text: str) -> None:
    """Print a line of the result."""
    print(text)


def say(message: object) -> None:
    """Print a message."""
    text = str(message)
    # Under an ASCII locale, Python escapes the bytes of a Chinese file name.
    with suppress(UnicodeError):
        text = text.encode("utf-8", "surrogateescape").decode("utf-8")
    print(text, file=sys.stderr, flush=True)


def say_each(messages: Iterable[object]) -> None:
    for message in messages:
        say(message)


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """A bar in a terminal. In a log, a line for each stage."""
    if not sys.stderr.isatty():
        announced = {""}

        def announce(fraction: float, stage: str) -> None:
            if stage not in announced:
                announced.add(stage)
                say(f"{stage}…")

        yield Progress(announce)
        return

    from rich import progress as bars
    from rich.console import Console

    columns = (*bars.Progress.get_default_columns()[:-1], bars.TimeElapsedColumn())
    console = Console(stderr=True)
    with bars.Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=1.0)
        yield Progress(lambda done, stage: bar.update(task, completed=done, description=stage))


def result_stream(format: str) -> BinaryIO:
    """Standard output, as bytes."""
    if format.startswith("xlsx") and sys.stdout.isatty():
        raise InputError("A workbook cannot be shown in a terminal. Name a file with -o.")
    return sys.stdout.buffer
