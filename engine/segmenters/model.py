"""A whole model: the two segmenters, their mixture and the user's dictionary."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.errors import InputError
from engine.features import dictionary
from engine.features.spans import Spans
from engine.segmenters.card import Card
from engine.segmenters.judgement import Judgement
from engine.segmenters.lattice import word_splits
from engine.segmenters.mixture import Mixture
from engine.segmenters.tagger import PART, Tagger
from engine.segmenters.user_words import UserWords
from engine.segmenters.word_model import WordModel
from engine.text import characters
from engine.text.characters import PLANE, SPACE
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence
from engine.text.units import Characters, Units, batches

VIEWS = ("final", "char", "word")

_HINT_ODDS = np.exp(np.array([0, -5, 2.5], np.float32))
"""What a hint does to the odds of a split: elsewhere, inside it and at its ends."""
_TYPES = characters.types()


@dataclass(frozen=True, eq=False)
class Model:
    """Never changed once made, so any thread may use it. A line's result depends on no other."""

    card: Card
    tagger: Tagger
    word_model: WordModel
    mixture: Mixture = field(default_factory=Mixture)
    binding: UserWords = field(default_factory=UserWords)
    hints: UserWords = field(default_factory=UserWords)

    def judge(self, sentences: Sequence[Sentence]) -> Judgement:
        offsets = np.cumsum([0, *(len(sentence.text) for sentence in sentences)], dtype=np.int64)
        views = np.empty((3, offsets[-1]), np.float32)
        for first, last in batches(np.diff(offsets) + 1, PART):
            text = Characters.of_sentences(sentences[first:last])
            units = self._units(text)
            char = self.tagger.splits(units)
            word = word_splits(self.word_model, units, char)
            final = self._hinted(text, units, self.mixture.mix(char, word))
            for view, splits in zip(views, (char, word, final), strict=True):
                view[offsets[first] : offsets[last]] = _by_character(text, units, splits)
        return Judgement(offsets, *views)

    def segment(self, sentences: Sequence[Sentence], view: str = "final") -> list[Sentence]:
        """The sentences with every gap decided; those that were stay as they are."""
        segmented: list[Sentence] = []
        for part in _parts([sentence.text for sentence in sentences]):
            text = Characters.of_sentences(sentences[part])
            split = _by_character(text, *self._splits(text, view)) > 0.5
            gaps = np.where(split, SPLIT, JOINED).astype(np.uint8).tobytes()
            places = zip(sentences[part], pairwise(text.offsets.tolist()), strict=True)
            segmented += [Sentence(old.text, gaps[start:end]) for old, (start, end) in places]
        return segmented

    def cut(self, text: str, view: str = "final") -> list[str]:
        return self._spaced([text], view).split()

    def spans(self, text: str, view: str = "final") -> list[tuple[int, int]]:
        return self.segment([Sentence.raw(text)], view)[0].spans()

    def cut_many(self, lines: Iterable[str], view: str = "final") -> list[list[str]]:
        lines = list(lines)
        words: list[list[str]] = []
        for part in _parts(lines):
            words += map(str.split, self._spaced(lines[part], view).split("\n")[:-1])
        return words

    def spaced(self, lines: Iterable[str], view: str = "final") -> str:
        """Each line's words with one space between them and a line feed after."""
        lines = list(lines)
        return "".join([self._spaced(lines[part], view) for part in _parts(lines)])

    def knows(self, words: Sequence[str]) -> NDArray[np.bool_]:
        """Whether each is a word of the corpus, of a dictionary or of a person's decisions."""
        bits = dictionary.ANY ^ dictionary.FOUND
        keys = Spans.of_words(words).keys()
        return dictionary.holds(self.tagger.extractor.dictionary, keys, bits)

    def with_entries(self, binding: Iterable[str] = (), hints: Iterable[str] = ()) -> Model:
        """With this as the user's dictionary. Entries that can never match are left out."""
        return replace(self, binding=self.binding.holding(binding), hints=self.hints.holding(hints))

    def _units(self, text: Characters) -> Units:
        if self.binding.entries:
            np.copyto(text.gaps, self.binding.marks(text), where=text.gaps == UNDECIDED)
        return text.units()

    def _hinted(
        self, text: Characters, units: Units, final: NDArray[np.float32]
    ) -> NDArray[np.float32]:
        if not self.hints.entries or not len(text.codes):
            return final
        split = final * _HINT_ODDS[self.hints.marks(text)[units.starts]]
        return np.asarray(split / (split + (1 - final)), np.float32)

    def _splits(self, text: Characters, view: str) -> tuple[Units, NDArray[np.float32]]:
        """Probabilities on the right side of a half, and no more exact than that needs."""
        if view not in VIEWS:
            raise InputError("There is no view “{view}”: use final, char or word.", view=view)
        units = self._units(text)
        char = self.tagger.splits(units)
        if view == "word":
            return units, word_splits(self.word_model, units, char)
        if view == "char":
            return units, char
        if self.mixture.limit:
            doubt = -1.0 if self.hints.entries else self.mixture.doubt
            char = self.mixture.mix(char, word_splits(self.word_model, units, char, doubt), doubt)
        return units, self._hinted(text, units, char)

    def _spaced(self, lines: Sequence[str], view: str) -> str:
        text = Characters.of_lines(lines)
        units, splits = self._splits(text, view)
        codes = _spell(text.codes, text.offsets, _TYPES, units.starts, units.bounds, splits)
        return str(codes.data, "utf-32-le", "surrogatepass")


def _parts(lines: Sequence[str]) -> Iterator[slice]:
    lengths = np.fromiter(map(len, lines), np.int64, len(lines))
    return (slice(first, last) for first, last in batches(lengths + 1, PART))


def _by_character(
    text: Characters, units: Units, splits: NDArray[np.float32]
) -> NDArray[np.float32]:
    real = units.starts >= 0
    exact = np.where(units.gaps == UNDECIDED, splits, units.gaps == SPLIT)
    spread = (_TYPES[np.minimum(text.codes, PLANE - 1)] == SPACE).astype(np.float32)
    spread[units.starts[real]] = exact[real]
    return np.asarray(spread, np.float32)


@kernel
def _spell(
    text: NDArray[np.uint32],
    offsets: NDArray[np.int64],
    types: NDArray[np.uint8],
    starts: NDArray[np.int32],
    bounds: NDArray[np.int64],
    splits: NDArray[np.float32],
) -> NDArray[np.uint32]:
    """The text without its whitespace, with a space at each split and a line feed after a line."""
    codes = np.empty(2 * len(text) + len(offsets), np.uint32)
    size = 0
    for line in range(len(bounds)):
        unit = bounds[line, 0] + 1
        for at in range(offsets[line], offsets[line + 1]):
            if at == starts[unit]:
                codes[size] = 32
                size += splits[unit] > 0.5
                unit += 1
            codes[size] = text[at]
            size += text[at] >= PLANE or types[text[at]] != SPACE
        codes[size] = 10
        size += 1
    return codes[:size]
