"""Colleagues' segmentations of the project's text, kept apart from the user's decisions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from engine.errors import InputError
from engine.project import reading
from engine.project.documents import storable
from engine.project.packing import fetch_gaps, store_gaps
from engine.project.store import Store
from engine.project.values import Opinion
from engine.text.sentence import UNDECIDED
from storage import rows, sentences
from storage.rows import Record


class Opinions:
    def __init__(self, store: Store) -> None:
        self._store = store

    def all(self) -> list[Opinion]:
        found = self._store.every("opinions", present=True)
        return [Opinion(row["id"], row["name"], row["sentences"]) for row in found]

    def add(self, name: str, gaps: Mapping[int, bytes]) -> Opinion:
        name, blob = storable(name), store_gaps(self._store, gaps)
        row = {"name": name, "sentences": len(gaps), "gaps_blob": blob, "present": False}
        with self._store.action("Import second opinion") as action:
            opinion_id = rows.add(action.connection, "opinions", row)
            action.update("opinions", opinion_id, present=True)
        return Opinion(opinion_id, name, len(gaps))

    def remove(self, opinion_id: int) -> None:
        with self._store.action("Remove second opinion") as action:
            action.update("opinions", self._row(opinion_id)["id"], present=False)

    def gaps(self, opinion_id: int) -> dict[int, bytes]:
        """By sentence. Sentences split or merged since are given their share by position."""
        gaps = fetch_gaps(self._store, self._row(opinion_id)["gaps_blob"])
        with self._store.read() as connection:
            retired = gaps.keys() & sentences.retired(connection)
            lines: dict[tuple[int, int], dict[int, int]] = defaultdict(dict)
            for old in reading.read(self._store, retired, retired=True):
                lines[old.document_id, old.line].update(enumerate(gaps.pop(old.id), old.start))
            for (document_id, line), states in lines.items():
                ids = sentences.on_line(connection, document_id, line)
                for new in reading.read(self._store, ids):
                    places = range(new.start, new.start + len(new.text))
                    if any(place in states for place in places):
                        gaps[new.id] = bytes(states.get(place, UNDECIDED) for place in places)
        return gaps

    def _row(self, opinion_id: int) -> Record:
        row = self._store.one("opinions", opinion_id)
        if not (row and row["present"]):
            raise InputError("The project has no second opinion {number}.", number=opinion_id)
        return row
