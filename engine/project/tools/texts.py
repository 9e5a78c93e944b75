"""Keeps the sentences of one role in memory, in step with the project."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from engine.progress import Progress
from engine.project.values import Role, StoredSentence, View
from engine.review.blocks import BLOCK_CHARACTERS, Block, Indices, among, into_blocks

if TYPE_CHECKING:
    from engine.project.project import Project

_READ_AT_ONCE = 1000


class Texts:
    """Reads the project once, on first use; afterwards only what has changed."""

    def __init__(self, project: Project, role: Role) -> None:
        self._project, self._role = project, role
        self._lock = threading.Lock()
        self._blocks: tuple[Block, ...] = ()
        self._layout: int | None = None
        self._stamp = project.feed.stamp

    def blocks(self, progress: Progress | None = None) -> tuple[Block, ...]:
        """The present sentences in document order. Unchanged blocks are the same objects."""
        with self._lock:
            stamp, changed = self._project.feed.since(self._stamp)
            if changed:
                self._update(np.array(sorted(changed), np.int64))
            self._stamp = stamp
            layout = self._project.feed.layout
            if layout != self._layout:
                self._lay_out(progress or Progress())
                self._layout = layout
            return self._blocks

    def _rows(self, ids: Indices) -> Iterator[StoredSentence]:
        for start in range(0, len(ids), _READ_AT_ONCE):
            yield from self._project.sentences.stored(ids[start : start + _READ_AT_ONCE].tolist())

    def _update(self, changed: Indices) -> None:
        blocks = []
        for block in self._blocks:
            stale = block.ids[among(block.ids, changed)]
            blocks.append(block.updated(self._rows(stale)) if len(stale) else block)
        self._blocks = tuple(blocks)

    def _lay_out(self, progress: Progress) -> None:
        ids = self._project.sentences.ids(View(roles=(self._role,)))
        # Small blocks are read again, so that an import in many steps does not leave crumbs.
        whole = {int(b.ids[0]): b for b in self._blocks if len(b.text) > BLOCK_CHARACTERS // 2}
        reusable = [
            (at, block)
            for at in np.flatnonzero(np.isin(ids, list(whole))).tolist()
            if np.array_equal((block := whole[int(ids[at])]).ids, ids[at : at + len(block)])
        ]
        blocks: list[Block] = []
        done = 0
        for at, kept in [*reusable, (len(ids), None)]:
            for block in into_blocks(self._rows(ids[done:at])):
                blocks.append(block)
                done += len(block)
                # If this job is cancelled, the next goes on from here.
                self._blocks += (block,)
                progress.report(done / len(ids), "Reading the text")
            if kept is not None:
                blocks.append(kept)
                done = at + len(kept)
        self._blocks = tuple(blocks)
