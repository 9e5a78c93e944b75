"""Making new versions: learning from decisions, adapting to the text, retraining fully."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from engine.errors import HanseamError, TrainingError
from engine.progress import Progress
from engine.project import reading
from engine.project.dictionary import Dictionary
from engine.project.lessons import Lesson, Lessons, between
from engine.project.shelf import Shelf
from engine.project.store import Store
from engine.project.values import EntryKind, Origin, Role, Status, Version
from engine.project.versions import Draft, Versions
from engine.text.sentence import Sentence

if TYPE_CHECKING:
    from engine.recipes.catalogue import Material

DEFAULT_RECIPE = "best"


class Training:
    """Learning goes on beside a long job, which catches up with it at its end."""

    def __init__(
        self, store: Store, shelf: Shelf, versions: Versions, dictionary: Dictionary
    ) -> None:
        self._store = store
        self._shelf = shelf
        self._versions = versions
        self._dictionary = dictionary
        self._lessons = Lessons(store, shelf)
        self._learning = threading.Lock()
        self._training = threading.Lock()
        self._held_back: tuple[int, Lesson] | None = None

    def pending(self) -> int:
        """How many sentences have decisions other than those the active version has learned."""
        return len(self._lessons.outstanding(self._shelf.active_id()))

    def learn(self, progress: Progress | None = None) -> Version | None:
        """One incremental update, or None if there is nothing new to learn."""
        progress = progress or Progress()
        with self._learning:
            if not self.pending():
                return None
            from engine.learners.incremental import learn

            active = self._shelf.active_id() or self._versions.ensure()
            lesson = outstanding = self._lessons.outstanding(active)
            if not lesson or self._held_back == (active, lesson):
                return None
            known = self._lessons.known(active)
            parent = self._lessons.before_withdrawn(active, known, lesson)
            if parent != active:
                known = self._lessons.known(parent)
                lesson = between(known, self._lessons.decided())
            fresh = self._lessons.spelled(lesson)
            model = learn(
                self._shelf.bare(parent),
                fresh,
                retracted=self._lessons.spelled(
                    {key: known[key] for key in lesson if key in known}
                ),
                replay=self._lessons.replay(known, lesson, seed=parent),
                seed=parent,
                progress=progress.part(0.0, 0.9, "Learning from your decisions"),
            )
            progress.report(0.9)
            draft = Draft(model, Origin.LEARNED, parent, seed=parent, known=known, lesson=lesson)
            draft = _from_data(replace(draft, replaces=active), [each.text for each in fresh])
            version = self._versions.add(draft)
            if version.active:
                self._lessons.taught(parent, version.id, lesson)
            elif version.held_back:
                self._held_back = active, outstanding
            return version

    def adapt(
        self,
        recipe: str | None = None,
        *,
        learner: str | None = None,
        seed: int = 0,
        progress: Progress | None = None,
    ) -> Version:
        """Adapt the active version to the domain text; or, given a recipe, train by that."""
        progress = progress or Progress()
        if recipe is not None:
            return self._train(recipe, learner, seed, progress)
        with self._long_job() as since:
            raw = self._raw(Role.DOMAIN, progress.part(0.0, 0.04, "Reading the text"))
            if not raw:
                raise TrainingError("There is no text to adapt to. Import some first.")
            from engine.recipes.adaptation import adapt

            self.learn(progress.part(0.04, 0.06))
            parent = self._shelf.active_id() or self._versions.ensure()
            known = self._lessons.known(parent)
            model = adapt(
                self._shelf.bare(parent),
                raw,
                self._lessons.spelled(known),
                seed=seed,
                progress=progress.part(0.06, 0.95, "Adapting to the text"),
            )
            draft = Draft(model, Origin.ADAPTED, parent, seed=seed, known=known)
            return self._finish(_from_data(draft, raw), "Adapt", since, progress)

    def retrain(
        self,
        recipe: str | None = None,
        *,
        learner: str | None = None,
        seed: int = 0,
        progress: Progress | None = None,
    ) -> Version:
        """Train afresh on the base corpus and all decisions.

        Without a base corpus, the decisions go on top of the model that the project began with.
        """
        progress = progress or Progress()
        if recipe is None and learner is None and not self._has_base_corpus():
            return self._relearn(seed, progress)
        if recipe is None:
            trained = [each for each in self._versions.all() if each.origin == Origin.TRAINED]
            recipe = trained[-1].recipe if trained else DEFAULT_RECIPE
        return self._train(recipe, learner, seed, progress)

    def obstacle(self, recipe: str, learner: str | None = None) -> HanseamError | None:
        """Why a recipe cannot start on this project."""
        try:
            self._material(recipe, learner, 0, self._lessons.decided(), Progress())
        except HanseamError as error:
            return error
        return None

    def _train(self, recipe: str, learner: str | None, seed: int, progress: Progress) -> Version:
        from engine.recipes.catalogue import train

        with self._long_job() as since:
            decided = self._lessons.decided()
            reading_part = progress.part(0.0, 0.04, "Reading the text")
            material = self._material(recipe, learner, seed, decided, reading_part)
            model = train(recipe, material, progress.part(0.04, 0.95, "Training"))
            draft = self._afresh(Draft(model, Origin.TRAINED, recipe=recipe, seed=seed), decided)
            draft = _from_data(draft, [sentence.text for sentence in material.corpus])
            return self._finish(draft, "Retrain", since, progress)

    def _relearn(self, seed: int, progress: Progress) -> Version:
        with self._long_job() as since:
            decided = self._lessons.decided()
            if not decided and not self.pending():
                raise TrainingError(
                    "There is nothing to retrain on. Confirm some sentences, or import a "
                    "segmented corpus as the base corpus."
                )
            from engine.learners.incremental import relearn
            from engine.recipes.adaptation import adapt

            start, adapted_since = self._untaught_ancestor()
            model, done = self._shelf.bare(start), 0.0
            if adapted_since and (raw := self._raw(Role.DOMAIN, progress.part(0.0, 0.04))):
                done = 0.7
                part = progress.part(0.04, done, "Adapting to the text")
                model = adapt(model, raw, seed=seed, progress=part)
            sentences = self._lessons.spelled(decided)
            if sentences:
                part = progress.part(done, 0.95, "Learning from your decisions")
                model = relearn(model, sentences, seed=seed, progress=part)
            draft = self._afresh(Draft(model, Origin.RELEARNED, seed=seed), decided)
            draft = replace(draft, settings={"start": start, "adapted": adapted_since})
            draft = _from_data(draft, [sentence.text for sentence in sentences])
            return self._finish(draft, "Retrain", since, progress)

    def _untaught_ancestor(self) -> tuple[int, bool]:
        """The latest version in the active one's line that no decision has ever reached.

        Also whether the line was adapted after it, which then has to be done again.
        """
        line = self._shelf.ancestry(self._shelf.active_id() or self._versions.ensure())[::-1]
        start, adapted, taught = line[0]["id"], False, False
        for row in line[1:]:
            if row["origin"] == Origin.TRAINED and not row["decided_sentences"]:
                adapted = taught = False
            taught = taught or row["decided_sentences"] > 0
            adapted = adapted or (taught and row["origin"] == Origin.ADAPTED)
            start = start if taught else row["id"]
        return start, adapted

    def _afresh(self, draft: Draft, decided: Lesson) -> Draft:
        """A model that knows just `decided`, as the successor of the active version."""
        parent = self._shelf.active_id()
        known = self._lessons.known(parent)
        return replace(draft, parent=parent, known=known, lesson=between(known, decided))

    def _finish(self, draft: Draft, label: str, since: int, progress: Progress) -> Version:
        progress.report(0.95, "Saving the new version")
        version = self._versions.add(draft, label, since)
        if version.active:
            self.learn()
        return version

    @contextmanager
    def _long_job(self) -> Iterator[int]:
        if not self._training.acquire(blocking=False):
            raise TrainingError("A model is already being trained. Wait for it, or cancel it.")
        try:
            yield self._store.steps
        finally:
            self._training.release()

    def _has_base_corpus(self) -> bool:
        return bool(self._store.every("documents", role=Role.BASE, present=True))

    def _material(
        self, recipe: str, learner: str | None, seed: int, decided: Lesson, progress: Progress
    ) -> Material:
        from engine.recipes.catalogue import Material, check

        base = reading.listing(self._store, Status.DECIDED, [Role.BASE])
        corpus: list[Sentence] = []
        for batch in reading.batches(self._store, base, progress.part(0.0, 0.4)):
            corpus += [sentence.decided for sentence in batch]
        if not corpus:
            raise TrainingError(
                "The recipe “{recipe}” trains on a segmented corpus. Import one as the base "
                "corpus first, or adapt without choosing a recipe.",
                recipe=recipe,
            )
        entries = self._dictionary.entries()
        words = [entry.word for entry in entries if entry.kind != EntryKind.REJECTED]
        material = Material(
            corpus=corpus + self._lessons.spelled(decided),
            raw=self._raw(Role.DOMAIN, progress.part(0.4, 0.8)),
            other_raw=self._raw(Role.BACKGROUND, progress.part(0.8, 1.0)),
            words=[words] if words else [],
            learner=learner,
            seed=seed,
        )
        check(recipe, material)
        return material

    def _raw(self, role: Role, progress: Progress) -> list[str]:
        ids = reading.listing(self._store, roles=[role])
        found = reading.batches(self._store, ids, progress)
        return [sentence.text for batch in found for sentence in batch]


def _from_data(draft: Draft, texts: Sequence[str]) -> Draft:
    return replace(draft, sentences=len(texts), characters=sum(map(len, texts)))
