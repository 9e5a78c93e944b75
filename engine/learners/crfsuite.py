"""Batch training with CRFsuite, in a child process: it holds the GIL and cannot be stopped."""

import multiprocessing
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.errors import TrainingError
from engine.learners import crfsuite_child as child
from engine.learners.lessons import Lessons
from engine.learners.online import Online
from engine.progress import Progress
from engine.segmenters.chain import all_marginals
from engine.segmenters.tagger import Tagger

_READING_SHARE = 0.1


@dataclass(frozen=True)
class Crfsuite:
    algorithm: str = "lbfgs"
    iterations: int = 100
    options: Mapping[str, Any] = field(default_factory=lambda: {"c1": 0.0, "c2": 0.3})
    scale: float = 1.0
    """A factor on the weights. An algorithm that learns margins, not probabilities, needs one."""

    def learn(self, lessons: Lessons, seed: int, progress: Progress) -> Tagger:
        """CRFsuite takes wholly labelled sentences only. The online CRF learns the rest after."""
        tags, whole = labels(lessons)
        if not whole.any():
            return Online().learn(lessons, seed, progress)
        with tempfile.TemporaryDirectory(prefix="hanseam-") as folder:
            bounds = np.random.default_rng(seed).permutation(lessons.bounds[whole])
            chosen = replace(lessons, bounds=bounds)
            tagger = self.learn_in(Path(folder), chosen, tags, progress.part(0, 0.98))
        if whole.all():
            return tagger
        rest = replace(lessons.starting_from(tagger), bounds=lessons.bounds[~whole])
        return Online(worth=0).learn(rest, seed, progress.part(0.98, 1))

    def learn_in(
        self, folder: Path, lessons: Lessons, tags: NDArray[np.int64], progress: Progress
    ) -> Tagger:
        """Leaves CRFsuite's own model file in the folder."""
        lanes = lessons.tagger.tags.lanes
        windows = lessons.windows[:, ::lanes] > 0
        try:
            arrays = {"rows": lessons.rows, "windows": windows, "tags": tags}
            np.savez(folder / child.LESSONS, allow_pickle=False, bounds=lessons.bounds, **arrays)
        except OSError as error:
            raise TrainingError(
                "CRFsuite's working files could not be written: {cause}.", cause=error.strerror
            ) from error
        self._run(folder, progress)
        with np.load(folder / child.WEIGHTS) as learned:
            states, turns = learned["states"], learned["transitions"]
        weights = np.zeros((len(lessons.keys), lessons.windows.shape[1]), np.float32)
        attribute, tag = states[:, :2].astype(np.int64).T
        weights.reshape(-1, lanes)[attribute, tag] = states[:, 2] * self.scale
        transitions = np.zeros_like(lessons.tagger.transitions)
        transitions[*turns[:, :2].astype(np.int64).T] = turns[:, 2] * self.scale
        return lessons.taught(weights, transitions, smallest=0)

    def _run(self, folder: Path, progress: Progress) -> None:
        options = {**self.options, "max_iterations": self.iterations}
        options["feature.possible_transitions"] = True
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe(duplex=False)
        arguments = str(folder), self.algorithm, options, theirs
        process = context.Process(target=child.train, args=arguments, daemon=True)
        process.start()
        theirs.close()
        try:
            fraction = 0.0
            while process.is_alive():
                progress.report(fraction)
                try:
                    if ours.poll(0.05):
                        stage, amount = ours.recv()
                        trained = _READING_SHARE + (1 - _READING_SHARE) * amount / self.iterations
                        fraction = trained if stage == child.TRAINING else amount * _READING_SHARE
                except (EOFError, OSError):
                    process.join(0.05)
        finally:
            process.kill()
            process.join()
            ours.close()
        if process.exitcode or not (folder / child.WEIGHTS).exists():
            raise TrainingError(
                "The training process stopped unexpectedly (code {code}). It may have run out of "
                "memory or disk space: try the online learner, or a smaller corpus.",
                code=process.exitcode,
            )


def labels(lessons: Lessons) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    """Each unit's tag, and for each sentence whether its labels leave no other choice."""
    tags = lessons.tagger.tags
    blank = np.zeros((len(lessons.allowed), tags.lanes), np.float32)
    marginals = all_marginals(blank, lessons.allowed, lessons.bounds, tags.legal.astype(np.float64))
    open_so_far = np.cumsum(marginals.max(axis=1) < 0.999)
    whole = open_so_far[lessons.bounds[:, 1] - 1] == open_so_far[lessons.bounds[:, 0] - 1]
    return marginals.argmax(axis=1), whole
