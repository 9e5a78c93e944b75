"""The sentences that score a model: an imported test, or a random sample never learned from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from engine.project import reading
from engine.project.documents import Documents
from engine.project.store import Store
from engine.project.values import Role, Status, Topic
from engine.text.sentence import Sentence
from storage import journal, rows

SHARE = 0.03
FEWEST, MOST = 20, 200
# Of a larger test an even sample is scored, since every new version waits for its score.
MOST_SCORED = 5000


@dataclass(frozen=True, slots=True)
class _Gold:
    revisions: tuple[int, int]
    stamp: int
    candidates: frozenset[int]
    source: str
    sentences: list[Sentence]


class Checks:
    def __init__(self, store: Store, documents: Documents) -> None:
        self._store = store
        self._documents = documents
        self._gold: _Gold | None = None

    def ids(self) -> frozenset[int]:
        return frozenset(reading.listing(self._store, Status.CHECK).tolist())

    def top_up(self) -> int:
        """Set aside the usual share, but never over a tenth. Returns how many were added."""
        total = self._documents.counts().sentences
        wanted = min(max(round(total * SHARE), FEWEST), MOST, total // 10)
        return len(self.draw(wanted - len(self.ids())))

    def draw(self, count: int) -> list[int]:
        """Set aside up to `count` more sentences, at random among those nobody has touched.

        This is no undo step: drawing again until the sample pleases would bias the score.
        """
        if count <= 0:
            return []
        untouched = reading.listing(self._store, "untouched")
        generator = np.random.default_rng([len(untouched), len(self.ids())])
        drawn: list[int] = []
        with self._store.write() as transaction:
            connection = transaction.connection
            for sentence_id in map(int, generator.permutation(untouched)):
                if len(drawn) == count:
                    break
                # An undone decision may be redone, and an earlier version may have learned it.
                if not any(
                    journal.history_of(connection, table, sentence_id)
                    for table in ("decisions", "sentences")
                ):
                    drawn.append(sentence_id)
            rows.put(connection, "checks", [{"sentence_id": each} for each in drawn])
            if drawn:
                transaction.topics.add(Topic.CHECKS)
                transaction.sentence_ids.update(drawn)
        return sorted(drawn)

    def gold(self) -> tuple[str, list[Sentence]]:
        """("test", the imported test) if there is one, else ("check", the confirmed checks).

        The same list is returned for as long as it holds.
        """
        feed, gold = self._store.feed, self._gold
        revisions, stamp = (feed.layout, feed.revision(Topic.CHECKS)), feed.stamp
        if (
            gold is None
            or gold.revisions != revisions
            or not gold.candidates.isdisjoint(feed.since(gold.stamp)[1])
        ):
            test = reading.spread(reading.listing(self._store, roles=[Role.TEST]), MOST_SCORED)
            checks = reading.listing(self._store, Status.CHECK)
            source, sentences = "test", self._confirmed(test)
            if not sentences:
                source, sentences = "check", self._confirmed(checks)
            candidates = frozenset([*test.tolist(), *checks.tolist()])
            self._gold = gold = _Gold(revisions, stamp, candidates, source, sentences)
        return gold.source, gold.sentences

    def _confirmed(self, ids: reading.Ids) -> list[Sentence]:
        return [each.decided for each in reading.read(self._store, ids) if each.confirmed]
