"""Zhang and others (2013), Table 11: named entities of MSRA, with the segmenter's feature code."""

from __future__ import annotations

import gzip
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from benchmarks.corpora import CORPORA, lines
from benchmarks.papers.tables import beside, heading, row
from engine.features.extractor import Extractor
from engine.learners.lessons import Lessons
from engine.learners.viterbi import best_tags
from engine.progress import Progress
from engine.recipes.pools import MOST_COUNTED, held_out, joined, raw_sentences
from engine.recipes.supervised import Features
from engine.recipes.two_corpora import TwoCorpora
from engine.recipes.zhang2013 import BASELINE, LEARNER, with_static
from engine.segmenters.tagger import Tagger
from engine.segmenters.tags import TagSet
from engine.text.sentence import JOINED, UNDECIDED
from engine.text.units import Units

KINDS = ("PER", "LOC", "ORG")
_OPENING = ("O", *(f"B-{kind}" for kind in KINDS))
_NAMES = (*_OPENING, *(f"I-{kind}" for kind in KINDS))
BIO = TagSet(
    _NAMES,
    frozenset((a, b) for a in _NAMES for b in _NAMES if b in _OPENING or a[2:] == b[2:]),
    _OPENING,
    _NAMES,
)
Name = tuple[int, int, str]
"""Start and end among all characters, and kind."""


def unjoined(units: Units) -> Units:
    """A gap that no word may split says nothing about names."""
    return units._replace(gaps=np.where(units.gaps == JOINED, UNDECIDED, units.gaps))


@dataclass(frozen=True, eq=False)
class Labelled:
    texts: Sequence[str]
    labels: Sequence[Sequence[str]]
    """For each character."""

    @classmethod
    def read(cls, name: str) -> Labelled:
        if not (CORPORA / name).exists():
            raise SystemExit(f"{CORPORA / name} is missing. Set HANSEAM_CORPORA to its folder.")
        rows = gzip.decompress((CORPORA / name).read_bytes()).decode("utf-8").split("\n")
        groups = groupby(map(str.split, rows), bool)
        sentences = [list(zip(*group, strict=True)) for filled, group in groups if filled]
        return cls(["".join(text) for text, _ in sentences], [tags for _, tags in sentences])

    def only(self, chosen: NDArray[np.intp]) -> Labelled:
        return Labelled([self.texts[at] for at in chosen], [self.labels[at] for at in chosen])

    @cached_property
    def units(self) -> Units:
        return unjoined(Units.of_lines(self.texts))

    @cached_property
    def tags(self) -> NDArray[np.intp]:
        """For each character. An I that continues nothing opens a name."""
        return _mended(np.array([_NAMES.index(tag) for tags in self.labels for tag in tags]))

    def train(self, features: Features, progress: Progress) -> Tagger:
        extractor = Extractor(features.templates, features.words, features.statistics)
        lessons = Lessons.of(Tagger.untrained(extractor, BIO), self.units)
        starts = self.units.starts
        tags = _mended(np.where(starts >= 0, self.tags[starts], 0))
        return LEARNER.learn(replace(lessons, allowed=(1 << tags).astype(np.uint8)), 0, progress)

    def found_by(self, tagger: Tagger) -> set[Name]:
        real = self.units.starts >= 0
        by_unit = best_tags(tagger, self.units, Progress())[real].astype(np.intp)
        starts = self.units.starts[real]
        going_on = np.where(
            (by_unit > 0) & (by_unit < len(_OPENING)), by_unit + len(KINDS), by_unit
        )
        tags = np.repeat(going_on, np.diff(starts, append=len(self.tags)))
        tags[starts] = by_unit
        return names_in(tags)

    def spelt(self, names: set[Name]) -> dict[Name, str]:
        text = "".join(self.texts)
        return {name: text[name[0] : name[1]] for name in names}

    def f1(self, tagger: Tagger) -> float:
        wanted, found = names_in(self.tags), self.found_by(tagger)
        return 2 * len(wanted & found) / (len(wanted) + len(found))


def _mended(tags: NDArray[np.intp]) -> NDArray[np.intp]:
    return np.where(BIO.legal[np.roll(tags, 1), tags], tags, tags - len(KINDS))


def names_in(tags: NDArray[np.intp]) -> set[Name]:
    edges = np.flatnonzero(tags < len(_OPENING)).tolist()
    ends = [*edges[1:], len(tags)]
    return {(a, b, KINDS[tags[a] - 1]) for a, b in zip(edges, ends, strict=True) if tags[a]}


def main() -> None:
    quiet = Progress()
    corpus, test = Labelled.read("ner/train.bio.gz"), Labelled.read("ner/test.bio.gz")
    known = set(corpus.spelt(names_in(corpus.tags)).values())
    wanted = names_in(test.tags)
    unknown = {name for name, text in test.spelt(wanted).items() if text not in known}

    def report(name: str, features: Features, published: Sequence[float | None]) -> None:
        found = test.found_by(corpus.train(features, quiet))
        right = len(found & wanted)
        ours = right / len(found), right / len(wanted), 2 * right / (len(found) + len(wanted))
        row(name, *map(beside, (*ours, len(found & unknown) / len(unknown)), published))

    heading("The MSRA test", "", "P", "R", "F", "OOV recall")
    baseline = Features(BASELINE, tags=BIO)
    report("Baseline", baseline, (92.5, 87.2, 89.8, 71.2))
    sources = [*lines("raw/news.txt"), *test.texts], lines("raw/encyclopedia.txt")
    texts = [unjoined(raw_sentences(text, 0, MOST_COUNTED)) for text in sources]
    static = with_static(baseline, joined(corpus.units, *texts), quiet)
    report("Static", static, (None,) * 4)
    taught, development = map(corpus.only, held_out(corpus.units, 0))
    cotraining = TwoCorpora(taught.train, development.f1)
    best = cotraining.run(taught.train(baseline, quiet), static, texts, quiet)
    report("Static and dynamic", best.features, (91.6, 88.7, 90.2, 73.7))
    print("\nHeld-out F by round:", ", ".join(map(beside, best.scores)))


if __name__ == "__main__":
    main()
