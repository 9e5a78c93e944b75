"""A colleague's segmentation of the same text: agreement, and the differences to settle."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from engine import formats
from engine.errors import InputError
from engine.evaluation.agreement import Agreement, agreement
from engine.formats.values import ReadOptions
from engine.progress import Progress
from engine.project.tools.texts import Texts
from engine.project.values import Opinion
from engine.review.blocks import Block
from engine.review.opinions import match
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence

if TYPE_CHECKING:
    from engine.project.project import Project


@dataclass(frozen=True, slots=True)
class Matched:
    opinion: Opinion
    unmatched_characters: int  # of the colleague's file, which the project's text does not have
    notes: tuple[InputError, ...]


@dataclass(frozen=True, slots=True)
class Disagreement:
    """`ours` is the project's present cut; `theirs` follows it where they decided nothing."""

    sentence_id: int
    ours: Sentence
    theirs: Sentence
    confirmed: bool

    @property
    def gaps(self) -> tuple[int, ...]:
        pairs = enumerate(zip(self.ours.gaps, self.theirs.gaps, strict=True))
        return tuple(gap for gap, (ours, theirs) in pairs if ours != theirs)


@dataclass(frozen=True, slots=True)
class Report:
    """Agreement counts the sentences that the colleague cut wholly; None if there are none."""

    between_people: Agreement | None  # on sentences that are confirmed here
    overall: Agreement | None  # the model's suggestions included
    differences: tuple[Disagreement, ...]  # not settled yet, in document order
    kept: int  # differences settled in favour of ours


class Opinions:
    """Opinions are listed and removed through `project.opinions`."""

    def __init__(self, project: Project, texts: Texts) -> None:
        self._project, self._texts = project, texts

    def add(
        self,
        path: Path,
        name: str = "",
        options: ReadOptions | None = None,
        progress: Progress | None = None,
    ) -> Matched:
        """Keep the file's cuts beside the project's own. No model learns from them."""
        progress = progress or Progress()
        corpus = formats.read_segmented(path, options or ReadOptions(), progress.part(0, 0.3))
        blocks = self._texts.blocks(progress.part(0.3, 0.4))
        matching = progress.part(0.4, 0.9, "Matching sentences")
        gaps, left_over = match(blocks, corpus.sentences, matching)
        if not gaps:
            raise InputError(
                "“{name}” has no sentence in common with this project. A second opinion is a "
                "segmentation of the same text: import that text first.",
                name=path.name,
            )
        return Matched(
            self._project.opinions.add(name or corpus.name, gaps), left_over, corpus.notes
        )

    def _pairs(
        self, block: Block, theirs: Mapping[int, bytes]
    ) -> Iterator[tuple[Disagreement, bool]]:
        """Each shared sentence, and whether the colleague cut all of it."""
        part = block.select(np.flatnonzero([one in theirs for one in block.ids.tolist()]))
        ids = part.ids.tolist()
        ours = np.where(part.splits(self._project.versions.model())[:-1], SPLIT, JOINED)
        given = np.frombuffer(b"".join(theirs[one] for one in ids), np.uint8)
        given = np.where(part.forced[:-1], SPLIT, given)
        mine = ours.astype(np.uint8).tobytes()
        filled = np.where(given == UNDECIDED, ours, given).astype(np.uint8).tobytes()
        spans = pairwise(part.offsets.tolist())
        for one, confirmed, (start, end) in zip(ids, part.confirmed.tolist(), spans, strict=True):
            text = part.text[start:end]
            cuts = Sentence(text, mine[start:end]), Sentence(text, filled[start:end])
            yield Disagreement(one, *cuts, confirmed), bool(given[start:end].all())

    def report(self, opinion_id: int, progress: Progress | None = None) -> Report:
        progress = progress or Progress()
        theirs = self._project.opinions.gaps(opinion_id)
        settled = self._project.dismissals.keys(_kind(opinion_id))
        blocks = self._texts.blocks(progress.part(0, 0.2))
        totals = {True: Agreement(), False: Agreement()}
        differences, kept = [], 0
        for block, _ in progress.part(0.2, 1, "Comparing segmentations").each(blocks):
            pairs = list(self._pairs(block, theirs))
            for confirmed in totals:
                some = [pair for pair, whole in pairs if whole and pair.confirmed == confirmed]
                totals[confirmed] += agreement([p.ours for p in some], [p.theirs for p in some])
            for pair, _whole in pairs:
                if pair.ours == pair.theirs:
                    continue
                if pair.confirmed and str(pair.sentence_id) in settled:
                    kept += 1
                else:
                    differences.append(pair)
        people, overall = totals[True], totals[True] + totals[False]
        return Report(
            people if people.first_words else None,
            overall if overall.first_words else None,
            tuple(differences),
            kept,
        )

    def settle(self, opinion_id: int, sentence_id: int, cut: Sentence) -> None:
        """Confirm the sentence as `cut` (ours, theirs or a mixture) and take it off the list."""
        with self._project.history.action("Settle a difference"):
            self._project.edits.confirm(sentence_id, cut)
            self._project.dismissals.add(_kind(opinion_id), [str(sentence_id)])


def _kind(opinion_id: int) -> str:
    return f"settled-{opinion_id}"
