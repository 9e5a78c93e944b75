"""Co-training of label distributions between two raw texts (Zhang and others, 2013, Table 3).

Nothing here knows what the tags mean, so it serves names as well as words.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from engine.features import label_distributions
from engine.features.label_distributions import Contexts
from engine.learners.viterbi import best_tags
from engine.progress import Progress
from engine.recipes.supervised import Features
from engine.segmenters.tagger import Tagger
from engine.text.units import Units


@dataclass(frozen=True, eq=False)
class Outcome:
    """Of the round that did best."""

    features: Features
    tagger: Tagger
    scores: tuple[float, ...]
    """On the development data, after each round that was run."""


@dataclass(frozen=True, eq=False)
class TwoCorpora:
    train: Callable[[Features, Progress], Tagger]
    """Trains on the labelled data."""
    score: Callable[[Tagger], float]
    """On the development data; higher is better."""
    most_rounds: int = 4
    steps: int = label_distributions.STEPS

    def run(
        self, first: Tagger, static: Features, texts: Sequence[Units], progress: Progress
    ) -> Outcome:
        """`first` gives the first labels. `texts` are the in-domain text and the other; given
        only one, its tagger relabels that same text."""
        contexts = [Contexts(text) for text in texts]
        labellers = [first] * len(texts)
        best = static, first
        scores: list[float] = []
        for done, part in progress.each(range(self.most_rounds)):
            features = self._augmented(static, contexts[0], labellers[0], part.part(0, 0.15))
            tagger = self.train(features, part.part(0.15, 0.55))
            scores.append(self.score(tagger))
            if done and scores[-1] <= scores[-2]:
                break
            best = features, tagger
            if len(texts) == 1:
                labellers = [tagger]
            elif done + 1 < self.most_rounds:
                other = self._augmented(static, contexts[1], labellers[1], part.part(0.55, 0.6))
                labellers = [self.train(other, part.part(0.6, 1)), tagger]
        return Outcome(*best, tuple(scores))

    def _augmented(
        self, static: Features, contexts: Contexts, labeller: Tagger, progress: Progress
    ) -> Features:
        labels = best_tags(labeller, contexts.text, progress.part(0, 0.8, "Co-training"))
        dynamic = contexts.distributions(labels, len(static.tags), self.steps)
        return replace(
            static,
            templates=static.templates + label_distributions.templates(len(static.tags)),
            statistics=static.statistics.merged(dynamic),
        )
