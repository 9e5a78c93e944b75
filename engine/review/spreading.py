"""Apply to all: which occurrences of a string may take one cut."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from engine.review.concordance import Occurrence
from engine.text.sentence import SPLIT, UNDECIDED, Sentence


class Objection(StrEnum):
    """Why an occurrence starts unticked."""

    DECIDED_OTHERWISE = "decided-otherwise"
    CROSSES_WORD = "crosses-word"
    OVERLAPS = "overlaps"  # an earlier occurrence, as in 哈哈哈


@dataclass(frozen=True, slots=True)
class Candidate:
    occurrence: Occurrence
    objection: Objection | None
    settled: bool  # a person has already cut it this way

    @property
    def ticked(self) -> bool:
        return self.objection is None


@dataclass(frozen=True, slots=True)
class Proposal:
    """Every occurrence of `cut.text`, to be shown before any is changed."""

    cut: Sentence
    candidates: tuple[Candidate, ...]

    @property
    def ticked(self) -> list[Occurrence]:
        return [candidate.occurrence for candidate in self.candidates if candidate.ticked]


def wanted_states(cut: Sentence) -> bytes:
    """The gaps of the string and the one after it: its ends are word boundaries."""
    return bytes([SPLIT]) + cut.gaps[1:] + bytes([SPLIT])


def propose(cut: Sentence, occurrences: Iterable[Occurrence]) -> Proposal:
    """`occurrences` are in the order of the text."""
    wanted = wanted_states(cut)
    candidates = []
    taken = (-1, 0)
    for found in occurrences:
        objection = None
        if any(had not in (UNDECIDED, new) for had, new in zip(found.states, wanted, strict=True)):
            objection = Objection.DECIDED_OTHERWISE
        elif found.cut.crosses:
            objection = Objection.CROSSES_WORD
        elif found.sentence_id == taken[0] and found.start < taken[1]:
            objection = Objection.OVERLAPS
        else:
            taken = (found.sentence_id, found.end)
        candidates.append(Candidate(found, objection, found.states == wanted))
    return Proposal(cut, tuple(candidates))
