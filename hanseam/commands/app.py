"""The `hanseam` command: picks the window or a subcommand, and turns failures into messages."""

import io
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Annotated

import typer

from engine.errors import Cancelled, HanseamError
from engine.formats import AmbiguousInput, DamagedText
from engine.formats.source import missing
from hanseam.commands import project
from hanseam.commands.console import say, show
from hanseam.commands.convert import convert
from hanseam.commands.score import score
from hanseam.commands.segment import segment
from hanseam.commands.training import adapt, train

_COMMANDS: dict[str, Callable[..., None]] = {
    command.__name__: command for command in (segment, train, adapt, score, convert)
}
_SETTLED_BY = {"encoding": "--encoding", "format": "--from", "column": "--column"}
_INTERRUPTED, _BROKEN_PIPE = 130, 141  # what a shell reports for SIGINT and SIGPIPE

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for _command in _COMMANDS.values():
    app.command()(_command)
app.add_typer(project.app, name="project")


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import PackageNotFoundError, version

        try:
            show(f"hanseam {version('hanseam')}")
        except PackageNotFoundError:
            show("hanseam (not installed)")
        raise typer.Exit


@app.callback()
def _overview(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Segment Chinese text into words, and adapt a segmenter to your field.

    `hanseam` alone opens the window, and `hanseam PROJECT` opens a project in it.
    """


def run(arguments: Sequence[str], open_window: Callable[[Path | None], int]) -> int:
    """Returns the exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        if not arguments:
            return open_window(None)
        if _names_a_file(arguments):
            if not (path := Path(arguments[0])).exists():
                raise missing(path)
            return open_window(path)
        return _run_command(arguments)
    except HanseamError as error:
        say(f"Error: {error}{_option_for(error)}")
    except (KeyboardInterrupt, Cancelled):
        return _INTERRUPTED
    except MemoryError:
        say("Error: There is not enough memory. Close other programs, or use less text at once.")
    except BrokenPipeError:
        _abandon_output()
        return _BROKEN_PIPE
    except OSError as error:
        say(f"Error: {error.filename or 'The output'}: {error.strerror or error}.")
        _abandon_output()
    return 1


def _names_a_file(arguments: Sequence[str]) -> bool:
    """A mistyped command is to be answered with the list of commands, not with a window."""
    first, *others = arguments
    if others or first.startswith("-") or first in _COMMANDS or first == "project":
        return False
    return not (first.isascii() and first.isalpha()) or Path(first).exists()


def _run_command(arguments: Sequence[str]) -> int:
    status = 0
    with _unwinding_when_terminated():
        try:
            app(list(arguments), prog_name="hanseam")
        except SystemExit as leaving:
            status = leaving.code if isinstance(leaving.code, int) else 1
        sys.stdout.flush()
    return status


@contextmanager
def _unwinding_when_terminated() -> Iterator[None]:
    """So that `kill` removes half-written files and child processes, as Ctrl+C does."""
    before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def _option_for(error: HanseamError) -> str:
    if isinstance(error, DamagedText):
        return " The options for that are --encoding NAME and --replace-damaged."
    if isinstance(error, AmbiguousInput):
        return f" The option for that is {_SETTLED_BY[error.option]}."
    return ""


def _abandon_output() -> None:
    """Or Python would try to flush it once more at exit, and complain."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
