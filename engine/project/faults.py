"""Words the faults of a project file for the user."""

from __future__ import annotations

from pathlib import Path

from engine.errors import ProjectError
from storage import backups
from storage.faults import Fault, StorageError


class DamagedProject(ProjectError):
    """`backup` is the latest sound copy, if there is one."""

    backup: Path | None = None


def _damaged(path: Path, detail: str) -> DamagedProject:
    found = backups.listed(path)
    if not found:
        return DamagedProject(
            "The project “{path}” is damaged ({detail}), and this computer has no backup of it. "
            "Use another copy of the file.",
            path=path,
            detail=detail,
        )
    error = DamagedProject(
        "The project “{path}” is damaged ({detail}). Its latest backup, from {time}, can take "
        "its place: open the project in the window, or run `hanseam project restore --backup`.",
        path=path,
        detail=detail,
        time=f"{backups.made(found[0]):%Y-%m-%d %H:%M}",
    )
    error.backup = found[0]
    return error


def explain(error: StorageError, path: Path) -> ProjectError:
    detail = " ".join(error.detail.split())[:120]
    match error.fault:
        case Fault.DAMAGED:
            return _damaged(path, detail)
        case Fault.NO_PROJECT if path.is_file() and backups.listed(path):
            return _damaged(path, "its header is unreadable")
        case Fault.NO_PROJECT:
            return ProjectError(
                "“{path}” is not a Hanseam project. Choose a .hanseam file, or make a new "
                "project and import this into it.",
                path=path,
            )
        case Fault.MISSING:
            return ProjectError(
                "There is no project at “{path}”. Check the name, or make a new project.", path=path
            )
        case Fault.EXISTS:
            return ProjectError(
                "“{path}” already exists. Open it, or choose another name.", path=path
            )
        case Fault.FOREIGN_CODE:
            return ProjectError(
                "“{path}” was not opened: it holds database code (“{detail}”) that Hanseam never "
                "writes. Ask its sender for an unaltered copy.",
                path=path,
                detail=detail,
            )
        case Fault.NEWER:
            return ProjectError(
                "“{path}” was saved by a newer Hanseam (format {detail}). Update Hanseam to "
                "open it.",
                path=path,
                detail=detail,
            )
        case Fault.IN_USE:
            return ProjectError(
                "“{path}” is already open in another window or program. Close it there first.",
                path=path,
            )
        case Fault.READ_ONLY:
            return ProjectError(
                "“{path}” or its folder is read-only. Use a copy in a folder that you may "
                "write to.",
                path=path,
            )
        case Fault.DISK_FULL:
            return ProjectError(
                "The disk is full, so the last change to “{path}” was not made. Earlier work is "
                "safe. Free some space and try again.",
                path=path,
            )
        case Fault.DISK_FAILED:
            return ProjectError(
                "“{path}” could not be read or written ({detail}), so the last change was not "
                "made. Check that the disk is connected and not full, and try again.",
                path=path,
                detail=detail,
            )
        case Fault.NO_BACKUP:
            return ProjectError(
                "No backup of “{path}” could be made ({detail}). The project is unharmed. Free "
                "some space, or name another folder in HANSEAM_BACKUPS.",
                path=path,
                detail=detail,
            )
        case Fault.MOVED:
            return ProjectError(
                "“{path}” was moved, renamed or deleted while open, so the last change was not "
                "made. Earlier work is in the file. Put it back, or close the project and open "
                "it at its new place.",
                path=path,
            )
        case Fault.CLOSED:
            return ProjectError("The project “{path}” is closed. Open it again.", path=path)
