"""Finds and settles strings that the project's decisions cut in more than one way."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from engine.progress import Progress
from engine.project.tools.occurrences import Applied, recut
from engine.project.tools.texts import Texts
from engine.review.blocks import Block
from engine.review.concordance import Occurrence, occurrences_at
from engine.review.consistency import Finding, decided_places, findings
from engine.review.precedents import Contradiction, contradiction
from engine.text.sentence import Sentence

if TYPE_CHECKING:
    from engine.project.project import Project

_MEANT = "meant"


class Consistency:
    """Looks at the domain text and the base corpus together: they share one standard."""

    def __init__(self, project: Project, texts: Sequence[Texts]) -> None:
        self._project, self._texts = project, texts

    def _blocks(self, progress: Progress | None = None) -> list[Block]:
        steps = (progress or Progress()).each(self._texts)
        return [block for texts, part in steps for block in texts.blocks(part)]

    def findings(
        self, progress: Progress | None = None, *, include_meant: bool = False
    ) -> list[Finding]:
        """The likeliest slips first."""
        progress = progress or Progress()
        blocks = self._blocks(progress.part(0, 0.3))
        meant = frozenset() if include_meant else self._project.dismissals.keys(_MEANT)
        return findings(blocks, meant, progress.part(0.3, 1, "Comparing decisions"))

    def occurrences(self, finding: Finding) -> list[Occurrence]:
        """Where each variant stands, the rarest variant first."""
        ranks = {variant.words: rank for rank, variant in enumerate(finding.variants)}
        found = [
            occurrence
            for block in self._blocks()
            for occurrence in occurrences_at(
                block, decided_places(block, finding.text), len(finding.text), None
            )
            if occurrence.cut.words in ranks
        ]
        return sorted(found, key=lambda occurrence: -ranks[occurrence.cut.words])

    def fix(
        self, finding: Finding, words: Sequence[str], chosen: Iterable[Occurrence] | None = None
    ) -> Applied:
        """Cut the chosen occurrences into these words, by default all that differ; one step."""
        if chosen is None:
            chosen = [one for one in self.occurrences(finding) if one.cut.words != tuple(words)]
        with self._project.history.action("Make consistent"):
            return recut(self._project, Sentence.from_words(words, finding.text), chosen)

    def mark_meant(self, finding: Finding) -> None:
        """Report the string again only if yet another cut of it turns up."""
        with self._project.history.action("Mark a difference as meant"):
            self._project.dismissals.add(_MEANT, [variant.key for variant in finding.variants])

    def unmark_meant(self, finding: Finding) -> None:
        with self._project.history.action("Report a difference again"):
            self._project.dismissals.remove(_MEANT, [variant.key for variant in finding.variants])

    def anything_meant(self) -> bool:
        return bool(self._project.dismissals.keys(_MEANT))

    def is_meant(self, finding: Finding) -> bool:
        meant = self._project.dismissals.keys(_MEANT)
        return all(variant.key in meant for variant in finding.variants)

    def note(self, sentence_id: int, shown: Sentence, gaps: Iterable[int]) -> Contradiction | None:
        """What speaks against the gaps just decided in a sentence that is now cut as `shown`."""
        blocks, meant = self._blocks(), self._project.dismissals.keys(_MEANT)
        found = (contradiction(blocks, sentence_id, shown, gap, meant) for gap in gaps)
        return max(filter(None, found), key=lambda note: note.count, default=None)
