"""The concordance, and one decision applied to all occurrences of a string."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from engine.errors import InputError
from engine.progress import Progress
from engine.project.tools.texts import Texts
from engine.review.concordance import Concordance, Occurrence, concordance
from engine.review.spreading import Proposal, propose, wanted_states
from engine.text.protected import hard_gaps
from engine.text.sentence import SPLIT, Sentence

if TYPE_CHECKING:
    from engine.project.project import Project

SHOWN = 1000


@dataclass(frozen=True, slots=True)
class Applied:
    """An occurrence is left out if it was edited after it was shown, or overlaps another."""

    occurrences: int
    sentences: int
    left_out: int


class Occurrences:
    def __init__(self, project: Project, texts: Texts) -> None:
        self._project, self._texts = project, texts

    def find(
        self, query: str, limit: int | None = SHOWN, progress: Progress | None = None
    ) -> Concordance:
        """The query is literal. Without a `limit`, every occurrence is listed."""
        progress = progress or Progress()
        query = query.strip()
        blocks = self._texts.blocks(progress.part(0, 0.5))
        if not blocks or not query:
            return Concordance(query, 0, (), ())
        model = self._project.versions.model()
        return concordance(blocks, query, model, limit, progress.part(0.5, 1, "Searching"))

    def propose(
        self, words: Sequence[str], text: str | None = None, progress: Progress | None = None
    ) -> Proposal:
        """What cutting every occurrence into these words would touch; nothing is changed yet.

        Give `text` if the string has whitespace in it.
        """
        cut = Sentence.from_words(words, text and text.strip())
        if not cut.text:
            raise InputError("There is nothing to apply. Select a word or a few words first.")
        return propose(cut, self.find(cut.text, None, progress).occurrences)

    def apply(self, proposal: Proposal, chosen: Iterable[Occurrence] | None = None) -> Applied:
        """Decide the chosen occurrences, by default the ticked ones, in one undo step."""
        with self._project.history.action("Apply to all"):
            return recut(self._project, proposal.cut, proposal.ticked if chosen is None else chosen)


def recut(project: Project, cut: Sentence, chosen: Iterable[Occurrence]) -> Applied:
    """Give each occurrence the cut. Call it inside an action, so that nothing comes between."""
    wanted = wanted_states(cut)
    by_sentence: defaultdict[int, list[Occurrence]] = defaultdict(list)
    for occurrence in chosen:
        by_sentence[occurrence.sentence_id].append(occurrence)
    decisions: defaultdict[int, dict[int, bool | None]] = defaultdict(dict)
    done = 0
    for stored in project.sentences.stored(list(by_sentence)):
        hard = hard_gaps(stored.text) + bytes([SPLIT])
        free_from = 0
        for found in sorted(by_sentence[stored.id], key=lambda found: found.start):
            gaps = range(found.start, found.end + 1)
            fits = all(
                hard[gap] == new if hard[gap] else stored.gaps[gap] in (shown, new)
                for gap, shown, new in zip(gaps, found.states, wanted, strict=True)
            )
            if fits and found.start >= free_from and found.text == cut.text:
                decisions[stored.id].update(
                    (gap, new == SPLIT)
                    for gap, new in zip(gaps, wanted, strict=True)
                    if not hard[gap]
                )
                free_from = found.end
                done += 1
    if decisions:
        project.edits.decide_many(decisions)
    return Applied(done, len(decisions), sum(map(len, by_sentence.values())) - done)
