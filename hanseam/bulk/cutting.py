"""The work on one batch of lines, which is the same wherever it is done."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, NamedTuple, Protocol, TypeVar

from engine.text.sentence import Sentence

if TYPE_CHECKING:
    from engine.segmenters.model import Model
    from engine.segmenters.starters import Starters

Outcome_co = TypeVar("Outcome_co", covariant=True)
Outcome = TypeVar("Outcome")


class Batch(NamedTuple):
    document: int
    lines: list[str]


class Cut(NamedTuple):
    spaced: bytes
    """Each line's words with a space between them, in UTF-8."""
    confidences: Sequence[float | None] = ()


Done = Generator[tuple[Batch, Cut], None, None]


@dataclass(frozen=True, slots=True)
class Order:
    """How to cut: plain data, so that it can be sent to another machine."""

    model: bytes | None
    """A model file, or `None` for the starter models."""
    words: tuple[str, ...]
    view: str
    rated: bool
    """Whether confidences are wanted, which takes longer."""


class Cutter:
    def __init__(self, order: Order) -> None:
        from engine.segmenters import model_file
        from engine.segmenters.starters import Starters, starter

        self._order = order
        self._model: Model | Starters = Starters(order.words)
        self._judge = cache(lambda script: starter(script).with_entries(order.words))
        if order.model is not None:
            stored = model_file.from_bytes(order.model)
            self._model = model = stored.with_entries([*stored.binding, *order.words], stored.hints)
            self._judge = cache(lambda script: model)

    def __call__(self, lines: Sequence[str]) -> Cut:
        if not lines:
            return Cut(b"")
        spaced = self._model.spaced(lines, self._order.view).encode()
        return Cut(spaced, self._confidences(lines) if self._order.rated else ())

    def _confidences(self, lines: Sequence[str]) -> list[float | None]:
        from engine.project.survey import confidences
        from engine.text.script import scripts_of

        scripts = scripts_of(lines)
        rated: dict[int, float] = {}
        for script in set(scripts):
            if places := [at for at, line in enumerate(lines) if line and scripts[at] == script]:
                judged = self._judge(script).judge([Sentence.raw(lines[at]) for at in places])
                rated.update(zip(places, confidences(judged).tolist(), strict=True))
        return [rated.get(at) for at in range(len(lines))]


class Pending(Protocol[Outcome_co]):
    def result(self) -> Outcome_co: ...


def in_order(
    batches: Iterable[Batch], start: Callable[[Batch], Pending[Outcome]], ahead: Callable[[], int]
) -> Iterator[tuple[Batch, Outcome]]:
    """Keeps only `ahead()` batches under way, so that memory does not grow with the text."""
    started: deque[tuple[Batch, Pending[Outcome]]] = deque()
    for batch in batches:
        started.append((batch, start(batch)))
        while len(started) > ahead():
            first, pending = started.popleft()
            yield first, pending.result()
    for batch, pending in started:
        yield batch, pending.result()


def on_threads(batches: Iterable[Batch], order: Order, jobs: int) -> Done:
    """Threads share one model, and its kernels release the GIL."""
    cut = Cutter(order)
    if jobs == 1:
        yield from ((batch, cut(batch.lines)) for batch in batches)
        return
    pool = ThreadPoolExecutor(jobs)
    try:
        yield from in_order(batches, lambda batch: pool.submit(cut, batch.lines), lambda: 2 * jobs)
    finally:
        pool.shutdown(cancel_futures=True)
