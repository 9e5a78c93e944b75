"""Starts Hanseam: the window if there is no command, the command line otherwise."""

import multiprocessing
import os
import sys
from pathlib import Path


def main() -> int:
    # A launcher without a console has no standard streams, and printing to none would fail.
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    # In a frozen build, a child process starts here too, and must not open a second window.
    multiprocessing.freeze_support()
    from hanseam.commands.app import run

    return run(sys.argv[1:], open_window)


def open_window(path: Path | None) -> int:
    from engine.errors import InputError

    # Without a display Qt aborts the process instead of raising.
    displays = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform not in ("win32", "darwin") and not any(map(os.environ.get, displays)):
        raise InputError(
            "There is no display to open the window on. Start Hanseam from a desktop, "
            "or use the command line: see `hanseam --help`."
        )
    try:
        from gui.app import run
    except ImportError as error:
        raise InputError(
            "The window cannot start: {reason}. On Debian or Ubuntu, `./run.sh` installs what is "
            "missing; docs/install.md lists the libraries.",
            reason=error,
        ) from error
    return run(path)


if __name__ == "__main__":
    sys.exit(main())
