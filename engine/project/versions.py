"""The versions of a project's model: adding, scoring, restoring and exporting them."""

from __future__ import annotations

import time
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from engine.errors import InputError
from engine.evaluation.intervals import difference
from engine.evaluation.scores import score
from engine.project.checks import Checks
from engine.project.dictionary import Dictionary
from engine.project.documents import storable
from engine.project.history import moment
from engine.project.lessons import Lesson
from engine.project.packing import store_gaps
from engine.project.shelf import ACTIVE, Shelf
from engine.project.store import Store
from engine.project.values import Entry, EntryKind, Origin, Score, Topic, Version
from engine.text.sentence import UNDECIDED, Sentence
from storage import rows, versions
from storage.connections import side_files
from storage.rows import Record

if TYPE_CHECKING:
    from engine.segmenters.model import Model

# A fall in F must be both beyond chance and at least this. Sentences confirmed from a model's
# suggestions flatter that model, so that any change to it looks a little worse.
SMALLEST_CLEAR_FALL = 0.01
# Loading applies every difference since the last whole model.
_LONGEST_CHAIN = 500


@dataclass(frozen=True, slots=True)
class Draft:
    """A model that is about to become a version."""

    model: Model
    origin: Origin
    parent: int | None = None
    recipe: str = ""
    seed: int = 0
    sentences: int = 0
    characters: int = 0
    known: Lesson = field(default_factory=dict)  # by the parent
    lesson: Lesson = field(default_factory=dict)
    settings: Mapping[str, object] = field(default_factory=dict)
    file: bytes | None = None
    replaces: int | None = None  # if another version has become active meanwhile, that one stays


def refuse_to_overwrite(project: Path, path: Path) -> None:
    own = [file for file in (project, *side_files(project)) if file.exists()]
    if path.exists() and any(map(path.samefile, own)):
        raise InputError("“{path}” is the project itself. Choose another file.", path=path)


def _decided_gaps(gaps: bytes) -> int:
    return len(gaps[1:]) - gaps.count(UNDECIDED, 1)


class Versions:
    def __init__(self, store: Store, shelf: Shelf, checks: Checks, dictionary: Dictionary) -> None:
        self._store = store
        self._shelf = shelf
        self._checks = checks
        self._dictionary = dictionary
        self._last_cut: tuple[int, int, list[Sentence], list[Sentence]] | None = None

    def all(self) -> list[Version]:
        active = self._shelf.active_id()
        return [self._version(row, active) for row in self._store.every("versions")]

    def get(self, version_id: int) -> Version:
        return self._version(self._shelf.row(version_id), self._shelf.active_id())

    def active(self) -> Version | None:
        """None until a model is given or the first import has picked a starter."""
        active = self._shelf.active_id()
        return None if active is None else self.get(active)

    def model(self, version_id: int | None = None) -> Model:
        """A version, by default the active one, with the user's dictionary."""
        return self._shelf.model(version_id)

    def loaded(self) -> Model | None:
        """The active model if it is ready, without waiting."""
        return self._shelf.loaded()

    def restore(self, version_id: int) -> Version:
        """Make a version active. No decision changes; the next update learns those it lacks."""
        self._shelf.bare(self._shelf.row(version_id)["id"])
        with self._store.action("Restore version") as action:
            action.put("settings", [{"key": ACTIVE, "value": int(version_id)}])
        return self.get(version_id)

    def export(self, path: Path, version_id: int | None = None) -> None:
        from engine.segmenters import model_file

        refuse_to_overwrite(self._store.path, path)
        model_file.save(self.model(version_id), path)

    def add_file(self, source: Path | Model) -> Version:
        """Make a model from elsewhere the active version. Its entries join the dictionary."""
        from engine.segmenters import model_file

        model = model_file.load(source) if isinstance(source, Path) else source
        settings = {"file": storable(source.name)} if isinstance(source, Path) else {}
        own = {entry.word for entry in self._dictionary.entries()}
        entries = [Entry(word, EntryKind.HINT) for word in model.hints.entries]
        entries += [Entry(word, EntryKind.BINDING) for word in model.binding.entries]
        draft = _given(model.with_entries(), Origin.FILE, settings)
        row = self._prepare(draft)
        with self._store.action("Use model file"):
            self._dictionary.put(entry for entry in entries if entry.word not in own)
            version_id = self._insert(row, draft.model)
            self._activate(version_id, "Use model file")
        return self.get(version_id)

    def ensure(self) -> int:
        """The active version. While that is only a starter, it follows the script of the text."""
        active = self.active()
        if active and any(row["origin"] != Origin.STARTER for row in self._store.every("versions")):
            return active.id
        script = self._shelf.script()
        if active and active.settings.get("script") == script:
            return active.id
        from engine.segmenters.starters import starter, starter_bytes

        draft = _given(starter(script), Origin.STARTER, {"script": script}, starter_bytes(script))
        row = self._prepare(draft)
        with self._store.write():
            # Another thread may have been quicker.
            if (now := self._shelf.active_id()) and now != (active and active.id):
                return now
            version_id = self._insert(row, draft.model)
            self._activate(version_id, None)
        return version_id

    def score(self, version_id: int | None = None) -> Score | None:
        """On the sentences that are held out today; None while there are none."""
        source, gold = self._checks.gold()
        return _score(source, gold, _cut(self.model(version_id), gold)) if gold else None

    def add(self, draft: Draft, label: str | None = None, since: int = 0) -> Version:
        """Store a new version, and make it active unless it scores clearly worse.

        With a `label` that is an undo step, provided that `Store.steps` is still `since`: undo
        must never take back a long job when the user means their last edit.
        """
        source, gold = self._checks.gold()
        dictionary = self._store.feed.revision(Topic.DICTIONARY)
        cut = _cut(self._dictionary.applied(draft.model), gold) if gold else []
        held_back = bool(gold) and self._clearly_worse(gold, cut)
        row = self._prepare(draft)
        row.update(held_back=held_back, score=asdict(_score(source, gold, cut)) if gold else None)
        with self._store.write():
            version_id = self._insert(row, draft.model)
            overtaken = draft.replaces not in (None, self._shelf.active_id())
            if not (held_back or overtaken):
                self._activate(version_id, label if self._store.steps == since else None)
        if not held_back:
            self._last_cut = version_id, dictionary, gold, cut
        return self.get(version_id)

    def _clearly_worse(self, gold: list[Sentence], cut: list[Sentence]) -> bool:
        now = self._shelf.active_id(), self._store.feed.revision(Topic.DICTIONARY)
        last = self._last_cut
        still_holds = last is not None and last[:2] == now and last[2] is gold
        found = difference(gold, last[3] if last and still_holds else _cut(self.model(), gold), cut)
        return found.clearly_worse and found.change <= -SMALLEST_CLEAR_FALL

    def _insert(self, row: Record, model: Model) -> int:
        with self._store.write(Topic.VERSIONS) as transaction:
            version_id = rows.add(transaction.connection, "versions", row)
            # Before listeners hear of it, or they would load it from the file.
            self._shelf.keep(version_id, model)
        return version_id

    def _activate(self, version_id: int, label: str | None) -> None:
        setting = [{"key": ACTIVE, "value": version_id}]
        with self._store.write(Topic.VERSIONS, Topic.MODEL) as transaction:
            if label is None or self._shelf.active_id() is None:
                rows.put(transaction.connection, "settings", setting)
            else:
                with self._store.action(label) as action:
                    action.put("settings", setting)

    def _prepare(self, draft: Draft) -> Record:
        """Write the large parts, outside the transaction that makes them a version."""
        whole, data = self._encode(draft)
        before = [draft.known.get(sentence_id, b"") for sentence_id in draft.lesson]
        after = draft.lesson.values()
        inherited = self._shelf.row(draft.parent)["decided_gaps"] if draft.parent else 0
        card = draft.model.card
        return {
            "parent": draft.parent,
            "origin": draft.origin,
            "recipe": draft.recipe or card.recipe,
            "learner": card.learner,
            "seed": draft.seed,
            "settings": {**card.settings, **draft.settings},
            "created": time.time(),
            "sentences": draft.sentences,
            "characters": draft.characters,
            "decided_sentences": len(draft.known) + sum(map(bool, after)) - sum(map(bool, before)),
            "decided_gaps": inherited
            + sum(map(_decided_gaps, after))
            - sum(map(_decided_gaps, before)),
            "score": None,
            "held_back": False,
            "whole": whole,
            "model_blob": self._store.add_blob(data),
            "size": len(data),
            "lessons_blob": store_gaps(self._store, draft.lesson),
        }

    def _encode(self, draft: Draft) -> tuple[bool, bytes]:
        from engine.segmenters import model_file

        if draft.origin == Origin.LEARNED and draft.parent:
            with self._store.read() as connection:
                depth = versions.depth(connection, draft.parent)
            if depth < _LONGEST_CHAIN:
                return False, model_file.difference(self._shelf.bare(draft.parent), draft.model)
        return True, draft.file or model_file.to_bytes(draft.model)

    def _version(self, row: Record, active: int | None) -> Version:
        stored = {key: row[key] for key in row.keys() & Version.__dataclass_fields__.keys()}
        try:
            stored.update(
                origin=Origin(row["origin"]),
                created=moment(row["created"]),
                score=Score(**row["score"]) if row["score"] else None,
                settings=dict(row["settings"]),
            )
        except (TypeError, ValueError, OverflowError) as error:
            raise self._store.damaged(f"version {row['id']} is unreadable") from error
        return Version(**stored, active=row["id"] == active)


def _given(
    model: Model, origin: Origin, settings: Mapping[str, object], file: bytes | None = None
) -> Draft:
    card = model.card
    return Draft(
        model,
        origin,
        seed=card.seed,
        sentences=card.sentences,
        characters=card.characters,
        settings=settings,
        file=file,
    )


def _cut(model: Model, gold: list[Sentence]) -> list[Sentence]:
    return model.segment([Sentence.raw(sentence.text) for sentence in gold])


def _score(source: str, gold: list[Sentence], cut: list[Sentence]) -> Score:
    found = score(gold, cut)
    return Score(found.f1, found.precision, found.recall, found.margin, found.sentences, source)
