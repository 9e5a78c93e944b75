"""χ² bootstrapping (Chang and Han, 2010).

A tagger with χ² finds more new words and one without it loses fewer known ones. The sentences that
both cut alike are mostly right, and join the training data.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from engine.features import chi_square
from engine.learners.catalogue import Learner
from engine.progress import Progress
from engine.recipes.pools import joined, labelled_by, selected, sentence_sums
from engine.recipes.supervised import Features, trained_tagger
from engine.segmenters.tagger import Tagger
from engine.text.units import Units


@dataclass(frozen=True, eq=False)
class Round:
    plain: Tagger
    with_chi_square: Tagger
    """It reads the χ² of the raw text."""
    agreed: Units
    """Each sentence on which the two have ever agreed, as they last did."""


def bootstrap(
    features: Features,
    texts: tuple[Units, Units],
    learner: Learner,
    rounds: int,
    seed: int,
    progress: Progress,
) -> Iterator[Round]:
    """`texts` are the corpus and the raw text."""
    corpus, raw = texts
    of_target = chi_square.statistics_of(raw)
    wider = replace(features, templates=features.templates + chi_square.TEMPLATES)
    data, labels, ever = corpus, raw, np.zeros(len(raw.bounds), np.bool_)
    for _, part in progress.each(range(rounds)):
        plain = trained_tagger(features, data, learner, seed, part.part(0, 0.45))
        wider = replace(wider, statistics=chi_square.statistics_of(data))
        other = trained_tagger(wider, data, learner, seed, part.part(0.45, 0.96))
        other = replace(other, extractor=replace(other.extractor, statistics=of_target))

        ours = labelled_by(plain, raw, part.part(0.96, 0.98, "Co-training")).gaps
        theirs = labelled_by(other, raw, part.part(0.98, 1)).gaps
        alike = sentence_sums(raw, ours != theirs) == 0
        sentence_of = np.searchsorted(raw.bounds[:, 0], np.arange(len(ours)), side="right") - 1
        labels = raw._replace(gaps=np.where(alike[sentence_of], ours, labels.gaps))
        agreed = selected(labels, ever := ever | alike)
        data = joined(corpus, agreed)
        yield Round(plain, other, agreed)
