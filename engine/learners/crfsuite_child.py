"""What runs in the child process that trains with CRFsuite.

An attribute's name is its row times four plus its place in the window; a label's, its tag.
"""

import os
import signal
from multiprocessing.connection import Connection
from typing import Any

import numpy as np
import pycrfsuite
from numpy.typing import NDArray

LESSONS, MODEL, WEIGHTS = "lessons.npz", "model.crfsuite", "weights.npz"
READING, TRAINING = range(2)


def attributes(rows: NDArray[np.int32], windows: NDArray[np.bool_], start: int, end: int) -> Any:
    """The attributes of each unit of a sentence."""
    templates, places = np.nonzero(windows)
    found = rows[templates, np.arange(start, end)[:, None] + 1 - places].astype(np.int64)
    names = np.where(found, found * 4 + places, 0).tolist()
    return [[str(name) for name in unit if name] for unit in names]


def train(folder: str, algorithm: str, options: dict[str, Any], parent: Connection) -> None:
    """Sends `(READING, fraction)` and `(TRAINING, iteration)`; a dead parent ends it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.chdir(folder)  # CRFsuite cannot open paths with other than ASCII on Windows.

    def tell(stage: int, amount: float) -> None:
        try:
            parent.send((stage, amount))
        except OSError:
            os._exit(1)

    class Reporting(pycrfsuite.Trainer):  # type: ignore[misc]
        def on_iteration(self, log: str, info: dict[str, Any]) -> None:
            tell(TRAINING, info["num"])

        def message(self, message: str) -> None:
            if self.logparser.feed(message) == "iteration":
                self.on_iteration("", self.logparser.last_iteration)

    trainer = Reporting(algorithm, options, verbose=False)
    with np.load(LESSONS) as lessons:
        rows, windows, tags, bounds = (lessons[n] for n in ("rows", "windows", "tags", "bounds"))
    for done, (start, end) in enumerate(bounds.tolist()):
        if done % 100 == 0:
            tell(READING, done / len(bounds))
        trainer.append(attributes(rows, windows, start, end), list(map(str, tags[start:end])))
    trainer.train(MODEL)

    tagger = pycrfsuite.Tagger()
    tagger.open(MODEL)  # Raises if the save failed, which `train` does not report.
    info = tagger.info()
    states, transitions = (
        np.array([(int(a), int(b), weight) for (a, b), weight in found.items()]).reshape(-1, 3)
        for found in (info.state_features, info.transitions)
    )
    np.savez(WEIGHTS, states=states, transitions=transitions)
