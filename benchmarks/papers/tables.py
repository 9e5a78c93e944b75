"""Scoring a tagger on a test, and printing Markdown rows as they are measured."""

from collections.abc import Sequence
from functools import cache

from benchmarks.corpora import gold, pku_train, unsegmented
from engine.evaluation.scores import Scores, score
from engine.segmenters.card import Card
from engine.segmenters.model import Model
from engine.segmenters.tagger import Tagger
from engine.segmenters.word_model import WordModel
from engine.text.sentence import Sentence


def cut_by(
    tagger: Tagger, test: Sequence[Sentence], word_model: WordModel | None = None
) -> list[Sentence]:
    """The test's text as the word model cuts it, if there is one, or else the tagger."""
    model = Model(Card("", ""), tagger, word_model or WordModel.empty())
    text = [Sentence.raw(sentence.text) for sentence in test]
    return model.segment(text, "word" if word_model else "char")


@cache
def _vocabulary() -> frozenset[str]:
    return frozenset(word for sentence in pku_train() for word in sentence.words())


def scored(tagger: Tagger, field: str) -> Scores:
    """A word is out of vocabulary if the PKU training set lacks it."""
    given = [Sentence.raw(line) for line in unsegmented(field)]
    return score(gold(field), cut_by(tagger, given), _vocabulary())


def beside(ours: float | None, published: float | None = None) -> str:
    """A fraction as a percentage, and the paper's percentage in brackets."""
    text = "–" if ours is None else f"{100 * ours:.1f}"
    return text if published is None else f"{text} ({published:.1f})"


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def heading(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(*columns)
    print("|" + "---|" * len(columns))


def fields_heading(title: str, fields: Sequence[str]) -> None:
    names = ["PKU" if field == "pku" else field.capitalize() for field in fields]
    heading(title, "", *(column for name in names for column in (f"{name} F", "OOV recall")))


def fields_row(name: str, scores: Sequence[Scores], published: Sequence[float | None] = ()) -> None:
    """`published` holds F and OOV recall for each field in turn."""
    ours = [figure for one in scores for figure in (one.f1, one.oov_recall)]
    row(name, *map(beside, ours, published or [None] * len(ours)))
