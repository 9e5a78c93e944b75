"""Errors that the user can answer, so that the file is read after all."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from engine.errors import InputError


@dataclass(frozen=True, slots=True)
class Choice:
    value: str
    sample: str
    """How the file begins when it is read this way."""


class AmbiguousInput(InputError):
    """A file can be read in several ways. `option` names the read option that settles it."""

    option: str = ""
    choices: tuple[Choice, ...] = ()

    def offering(self, option: str, choices: Iterable[Choice]) -> Self:
        self.option, self.choices = option, tuple(choices)
        return self


class DamagedText(InputError):
    """Some bytes are no character in the file's encoding."""

    @property
    def line(self) -> int:
        """Counted from 1."""
        return int(str(self.values["line"]))


def excerpt(text: str, size: int = 30) -> str:
    """The beginning of a text, on one line and safe to print in a message."""
    start = " ".join(text[: size * 8].split())
    shown = "".join(char if char.isprintable() else "\ufffd" for char in start[:size])
    return shown + "…" if len(start) > size else shown
