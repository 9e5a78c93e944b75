"""Chinese word segmentation for scripts. Only the names listed here are promised."""

from importlib import import_module
from typing import TYPE_CHECKING

from engine.errors import HanseamError

if TYPE_CHECKING:
    from hanseam.project import Project
    from hanseam.segmenter import Segmenter, load

__all__ = ["HanseamError", "Project", "Segmenter", "load"]

# Imported on first use, so that `hanseam --help` waits for neither the database nor the compiler.
_HOMES = {"Project": "project", "Segmenter": "segmenter", "load": "segmenter"}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
