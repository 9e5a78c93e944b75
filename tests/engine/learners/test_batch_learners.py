import multiprocessing

import numpy as np
import pytest

from engine.errors import Cancelled, TrainingError
from engine.features.templates import BASIC
from engine.learners.crfsuite import Crfsuite
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes.supervised import Features, corpus_lessons
from engine.text.sentence import JOINED, Sentence
from engine.text.units import PAD, Units

WHOLE = [Sentence.from_words(line.split()) for line in ["春天 采 茶", "山 上 有 茶叶", "采 茶叶"]]


def lessons_of(sentences):
    return corpus_lessons(Features(BASIC), Units.of_sentences(sentences), Progress())


def splits(tagger, text):
    return tagger.splits(Units.of_lines([text]))[PAD + 1 : -PAD]


@pytest.mark.parametrize("learner", [Online(), Crfsuite(iterations=20)], ids=["online", "crfsuite"])
def test_whole_and_partial_labels_are_both_learned(learner):
    partial = Sentence.raw("有龙井").with_gaps({2: JOINED})
    tagger = learner.learn(lessons_of([*WHOLE, partial]), 0, Progress())
    assert (splits(tagger, "山上有茶叶") > 0.5).tolist() == [True, True, True, False]
    assert splits(tagger, "有龙井")[1] < 0.3


def test_a_sentence_without_labels_teaches_nothing():
    tagger = Online().learn(lessons_of([Sentence.raw("春天采茶")]), 0, Progress())
    assert len(tagger.weights) == 0
    assert not np.any(tagger.transitions)


def test_a_crashed_training_process_gives_a_clear_message():
    def kill(fraction, stage):
        for child in set(multiprocessing.active_children()) - others:
            child.kill()

    others = set(multiprocessing.active_children())
    with pytest.raises(TrainingError, match="stopped unexpectedly"):
        Crfsuite().learn(lessons_of(WHOLE), 0, Progress(kill))


def test_cancelling_ends_the_training_process():
    def cancel(fraction, stage):
        children.extend(set(multiprocessing.active_children()) - others)
        if children:
            progress.cancel()

    others, children, progress = set(multiprocessing.active_children()), [], Progress(cancel)
    with pytest.raises(Cancelled):
        Crfsuite().learn(lessons_of(WHOLE), 0, progress)
    assert not children[0].is_alive()
