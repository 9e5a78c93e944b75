"""The recipes and learners that a user can pick, and what each needs. Quick to import."""

import importlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from engine.errors import TrainingError
from engine.progress import Progress
from engine.text.sentence import Sentence

if TYPE_CHECKING:
    from engine.segmenters.model import Model

LEAST_SENTENCES = 2
LEAST_RAW = 200
"""In characters. In less, hardly a string occurs twice."""


@dataclass(frozen=True)
class Material:
    corpus: Sequence[Sentence]
    """Segmented text, which sets the standard. Sentences may be partly decided."""
    raw: Sequence[str] = ()
    """Text of the target field."""
    other_raw: Sequence[str] = ()
    words: Sequence[Sequence[str]] = ()
    """Word lists, each a feature of its own."""
    closed: bool = False
    """Leave out the built-in dictionary."""
    learner: str | None = None
    """A name in `LEARNERS`; the recipe's own where none is given."""
    seed: int = 0


@dataclass(frozen=True)
class Recipe:
    """The module of this name in `engine.recipes` has a function `train(material, progress)`."""

    name: str
    title: str
    helps: str
    takes: str
    """For a corpus of a million words."""
    needs_raw: bool = False
    needs_other_raw: bool = False


RECIPES = {
    recipe.name: recipe
    for recipe in (
        Recipe(
            "best",
            "Best of all methods",
            "The most accurate on every field measured. Uses raw text if there is any.",
            "about a minute",
        ),
        Recipe(
            "basic",
            "Characters only",
            "The quickest to train and to run. Ignores raw text.",
            "a few seconds",
        ),
        Recipe(
            "cotrain",
            "Co-training by gaps",
            "Helps when the corpus is small and there is much raw text.",
            "under a minute",
            needs_raw=True,
        ),
        Recipe(
            "yang2013",
            "Co-training by sentences (Yang and Vozila, 2013)",
            "Helps a little when the corpus is small and the raw text is of the same field.",
            "a minute or two",
            needs_raw=True,
        ),
        Recipe(
            "zhang2013",
            "Label distributions (Zhang and others, 2013)",
            "Helps when there are millions of characters of raw text, and a second text as well.",
            "a minute or two",
            needs_raw=True,
            needs_other_raw=True,
        ),
        Recipe(
            "chang2010",
            "Chi-square bootstrapping (Chang and Han, 2010)",
            "Helps a little on a new field whose terms recur.",
            "about two minutes",
            needs_raw=True,
        ),
        Recipe(
            "wu2014",
            "Accessor variety and new words (Wu and others, 2014)",
            "Helps on a new field with many new words, even with little raw text.",
            "under half a minute",
            needs_raw=True,
        ),
        Recipe(
            "som2010",
            "Self-organising maps (2010)",
            "Helps on a new field, by grouping pairs of characters that keep like company.",
            "about a minute",
            needs_raw=True,
        ),
    )
}

LEARNERS = {
    "online": "Online CRF (quick)",
    "svm": "Structured SVM",
    "pa": "Passive-aggressive",
    "crfsuite": "CRFsuite, L-BFGS (slow)",
    "crfsuite-l2sgd": "CRFsuite, stochastic gradient descent",
    "crfsuite-ap": "CRFsuite, averaged perceptron",
    "crfsuite-pa": "CRFsuite, passive-aggressive",
    "crfsuite-arow": "CRFsuite, AROW",
}


def enough_raw(lines: Sequence[str]) -> bool:
    characters = 0
    for line in lines:
        if (characters := characters + len("".join(line.split()))) >= LEAST_RAW:
            return True
    return False


def check(recipe: str, material: Material) -> None:
    """Raise `TrainingError` if the recipe cannot start on this material."""
    if recipe not in RECIPES:
        raise TrainingError(
            "There is no recipe “{name}”. Choose from: {names}.",
            name=recipe,
            names=", ".join(RECIPES),
        )
    if material.learner is not None and material.learner not in LEARNERS:
        raise TrainingError(
            "There is no learner “{name}”. Choose from: {names}.",
            name=material.learner,
            names=", ".join(LEARNERS),
        )
    if material.seed < 0:
        raise TrainingError("The seed is {seed}, but it cannot be negative.", seed=material.seed)
    usable = sum(1 for sentence in material.corpus if any(sentence.gaps) and sentence.text.strip())
    if usable < LEAST_SENTENCES:
        raise TrainingError(
            "Training needs a segmented corpus of at least {least} sentences, and this one has "
            "{count}. A few thousand give a useful model.",
            least=LEAST_SENTENCES,
            count=usable,
        )
    if RECIPES[recipe].needs_raw and not enough_raw(material.raw):
        raise TrainingError(
            "The recipe “{name}” needs raw text of your field, at least {least} characters. "
            "Add some (--raw on the command line), or choose another recipe.",
            name=recipe,
            least=LEAST_RAW,
        )
    if RECIPES[recipe].needs_other_raw and not enough_raw(material.other_raw):
        raise TrainingError(
            "The recipe “{name}” needs a second raw text from another field, at least {least} "
            "characters. Import one as background text (--other-raw on the command line).",
            name=recipe,
            least=LEAST_RAW,
        )


def train(recipe: str, material: Material, progress: Progress | None = None) -> "Model":
    check(recipe, material)
    progress = progress or Progress()
    progress.report(0.0, "Preparing")
    model: Model = importlib.import_module(f"engine.recipes.{recipe}").train(material, progress)
    progress.report(1.0)
    return model
