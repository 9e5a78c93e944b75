"""The models that ship with Hanseam, one for each script."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from importlib import resources
from typing import TypeVar

from engine.learners.incremental import learn
from engine.segmenters import model_file
from engine.segmenters.model import Model
from engine.text.script import Script, script_of, scripts_of
from engine.text.sentence import Sentence

Item = TypeVar("Item")
Result = TypeVar("Result")


def starter_bytes(script: str) -> bytes:
    return (resources.files("resources") / "models" / f"{script}{model_file.SUFFIX}").read_bytes()


@cache
def starter(script: str) -> Model:
    return model_file.from_bytes(starter_bytes(script))


def warm_up() -> None:
    """Compile the kernels of judging and learning, or load them from the cache."""
    model = starter("simplified").with_entries(["分词"])
    sentences = model.segment([Sentence.raw("中文分词")])
    model.judge(sentences)
    learn(model, sentences).cut("中文分词")


class Starters:
    """Segments each line with the starter model of that line's script."""

    def __init__(self, binding: Iterable[str] = (), hints: Iterable[str] = ()) -> None:
        self._entries = tuple(binding), tuple(hints)
        self._models: dict[Script, Model] = {}

    def with_entries(self, binding: Iterable[str] = (), hints: Iterable[str] = ()) -> Starters:
        return Starters(binding, hints)

    def cut(self, text: str, view: str = "final") -> list[str]:
        return self._model(script_of(text)).cut(text, view)

    def spans(self, text: str, view: str = "final") -> list[tuple[int, int]]:
        return self._model(script_of(text)).spans(text, view)

    def cut_many(self, lines: Iterable[str], view: str = "final") -> list[list[str]]:
        lines = list(lines)
        return self._by_script(lines, lines, lambda model, some: model.cut_many(some, view))

    def spaced(self, lines: Iterable[str], view: str = "final") -> str:
        lines = list(lines)
        cut = self._by_script(
            lines, lines, lambda model, some: model.spaced(some, view).split("\n")
        )
        return "\n".join([*cut, ""])

    def segment(self, sentences: Sequence[Sentence], view: str = "final") -> list[Sentence]:
        texts = [sentence.text for sentence in sentences]
        return self._by_script(sentences, texts, lambda model, some: model.segment(some, view))

    def _model(self, script: Script) -> Model:
        if script not in self._models:
            self._models[script] = starter(script).with_entries(*self._entries)
        return self._models[script]

    def _by_script(
        self,
        items: Sequence[Item],
        texts: Sequence[str],
        work: Callable[[Model, list[Item]], list[Result]],
    ) -> list[Result]:
        scripts = scripts_of(texts)
        results = {
            script: iter(
                work(
                    self._model(script),
                    [item for item, its in zip(items, scripts, strict=True) if its == script],
                )
            )
            for script in set(scripts)
        }
        return [next(results[script]) for script in scripts]
