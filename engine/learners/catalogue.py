"""The learners by name."""

from typing import Protocol

from engine.learners.crfsuite import Crfsuite
from engine.learners.lessons import Lessons
from engine.learners.online import Online
from engine.learners.passive_aggressive import PassiveAggressive
from engine.learners.svm import Svm
from engine.progress import Progress
from engine.segmenters.tagger import Tagger


class Learner(Protocol):
    def learn(self, lessons: Lessons, seed: int, progress: Progress) -> Tagger: ...


def learner_named(name: str, online: Online | None = None) -> Learner:
    """`online` is a recipe's own settings for that learner."""
    learners: dict[str, Learner] = {
        "online": online or Online(),
        "svm": Svm(),
        "pa": PassiveAggressive(),
        "crfsuite": Crfsuite(),
        "crfsuite-l2sgd": Crfsuite("l2sgd", 30, {"c2": 0.3}),
        "crfsuite-ap": Crfsuite("ap", 10, {}, scale=0.1),
        "crfsuite-pa": Crfsuite("pa", 10, {}, scale=3.0),
        "crfsuite-arow": Crfsuite("arow", 10, {"variance": 0.1}, scale=3.0),
    }
    return learners[name]
