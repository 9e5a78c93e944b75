"""Whether the work pays off: the learning curve, and two versions side by side."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from engine.evaluation.intervals import Difference, difference
from engine.evaluation.scores import Scores, score
from engine.progress import Progress
from engine.project.tools.texts import Texts
from engine.project.values import Version
from engine.review.blocks import Block, Flags
from engine.review.changes import Changes, changes
from engine.text.sentence import Sentence

if TYPE_CHECKING:
    from engine.project.project import Project

_POINTS = 16


@dataclass(frozen=True, slots=True)
class Point:
    """Plot `scores.f1 ± scores.margin` against `version.decided_gaps` or `.decided_sentences`."""

    version: Version
    scores: Scores


@dataclass(frozen=True, slots=True)
class Curve:
    """The active version's ancestors and then itself, all scored on today's held-out sentences.

    It has no points until there is an imported test or a confirmed check sentence.
    """

    source: str  # "test" or "check"
    points: tuple[Point, ...]
    gain: Difference | None  # from the first point to the last
    checks: int
    confirmed_checks: int

    @property
    def flatters(self) -> bool:
        """People let some suggestions pass, so a sample confirmed from them scores too well."""
        return self.source == "check" and bool(self.points)


@dataclass(frozen=True, slots=True)
class Comparison:
    """The scores are None while nothing is held out."""

    first: Version
    second: Version
    changes: Changes
    first_scores: Scores | None
    second_scores: Scores | None
    difference: Difference | None  # the second less the first


class Measures:
    def __init__(self, project: Project, texts: Texts) -> None:
        self._project, self._texts = project, texts
        self._scored: dict[tuple[int, int], Scores] = {}

    def _cut(self, version_id: int, gold: Sequence[Sentence]) -> list[Sentence]:
        model = self._project.versions.model(version_id)
        return model.segment([Sentence.raw(sentence.text) for sentence in gold])

    def _lineage(self) -> list[Version]:
        versions = {version.id: version for version in self._project.versions.all()}
        line = [version for version in versions.values() if version.active]
        while line and line[-1].parent in versions:
            line.append(versions[line[-1].parent])
        line.reverse()
        # A stride that doubles keeps most points, and their scores, as the line grows.
        stride = 1 << (max(len(line) - 1, 0) // _POINTS).bit_length()
        return line[:-1:stride] + line[-1:]

    def curve(self, progress: Progress | None = None) -> Curve:
        source, gold = self._project.checks.gold()
        checks = self._project.sentences.stored(sorted(self._project.checks.ids()))
        counts = len(checks), sum(sentence.confirmed for sentence in checks)
        line = self._lineage() if gold else []
        yardstick = hash((tuple(gold), tuple(self._project.dictionary.entries())))
        scored = {key: old for key, old in self._scored.items() if key[0] == yardstick}
        self._scored = scored
        points = []
        for version, _ in (progress or Progress()).part(0, 1, "Scoring versions").each(line):
            key = yardstick, version.id
            if key not in scored:
                scored[key] = score(gold, self._cut(version.id, gold))
            points.append(Point(version, scored[key]))
        gain = None
        if len(line) > 1:
            gain = difference(gold, self._cut(line[0].id, gold), self._cut(line[-1].id, gold))
        return Curve(source, tuple(points), gain, *counts)

    def compare(
        self, first_id: int, second_id: int, progress: Progress | None = None, limit: int = 500
    ) -> Comparison:
        """Both versions cut the whole text unaided, so confirmed sentences show changes too."""
        progress = progress or Progress()
        versions = self._project.versions
        first, second = versions.get(first_id), versions.get(second_id)
        blocks = self._texts.blocks(progress.part(0, 0.1))
        before, after = versions.model(first_id), versions.model(second_id)

        def cuts(progress: Progress) -> Iterator[tuple[Block, Flags, Flags]]:
            for block, _ in progress.each(blocks):
                bare = block.without_decisions()
                yield bare, bare.splits(before), bare.splits(after)

        changed = changes(cuts(progress.part(0.1, 0.95, "Comparing versions")), limit)
        gold = self._project.checks.gold()[1]
        if not gold:
            return Comparison(first, second, changed, None, None, None)
        raw = [Sentence.raw(sentence.text) for sentence in gold]
        old, new = before.segment(raw), after.segment(raw)
        return Comparison(
            first, second, changed, score(gold, old), score(gold, new), difference(gold, old, new)
        )
