"""What the window remembers between runs, outside any project."""

import os
from pathlib import Path

import platformdirs
from PySide6.QtCore import QSettings

MOST_RECENT = 8


def folder() -> Path:
    """Where preferences, the log and the sample project live. `HANSEAM_HOME` moves it."""
    chosen = os.environ.get("HANSEAM_HOME")
    return Path(chosen) if chosen else platformdirs.user_data_path("Hanseam", appauthor=False)


def _settings() -> QSettings:
    return QSettings(str(folder() / "preferences.ini"), QSettings.Format.IniFormat)


def text(key: str, default: str = "") -> str:
    value = _settings().value(key)
    return value if isinstance(value, str) else default


def number(key: str, default: int) -> int:
    try:
        return int(text(key))
    except ValueError:
        return default


def keep(key: str, value: str | int) -> None:
    _settings().setValue(key, str(value))


def recent_projects() -> list[Path]:
    return [Path(line) for line in text("recent").split("\n") if line]


def add_recent(path: Path) -> None:
    paths = [path, *(other for other in recent_projects() if other != path)]
    keep("recent", "\n".join(map(str, paths[:MOST_RECENT])))


def last_folder() -> Path:
    """Where a file dialog starts."""
    last = Path(text("folder") or platformdirs.user_documents_dir())
    return last if last.is_dir() else Path.home()
