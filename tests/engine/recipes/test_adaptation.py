import pytest

from benchmarks.accuracy import f_of, marks_of
from benchmarks.corpora import gold, pku_train, raw
from engine.errors import TrainingError
from engine.recipes.adaptation import adapt, sample
from engine.recipes.catalogue import Material, train
from engine.segmenters.starters import starter


@pytest.mark.usefixtures("corpora")
@pytest.mark.parametrize("script", ["simplified", "traditional"])
def test_a_starter_reaches_its_published_accuracy(script):
    assert f_of(starter(script), f"ud-{script}") >= 95.5


@pytest.mark.usefixtures("corpora")
def test_adapting_raises_f_and_marks_most_errors_in_few_gaps():
    model = train("best", Material(pku_train()[::8], closed=True))
    adapted = adapt(model, raw("literature"))
    assert f_of(adapted, "literature") > f_of(model, "literature") + 0.5
    marked, caught = marks_of(adapted, gold("literature"))
    assert marked < 20 and caught > 65


@pytest.mark.usefixtures("corpora")
def test_cotraining_raises_both_segmenters():
    material = Material(pku_train()[::40], [sentence.text for sentence in pku_train()[1::4]])
    before, after = train("basic", material), train("cotrain", material)
    assert f_of(after, "pku", "char") > f_of(before, "pku", "char") + 0.5
    assert f_of(after, "pku", "word") > f_of(before, "pku", "word") + 5


def test_too_little_text_is_refused():
    with pytest.raises(TrainingError, match="too little text"):
        adapt(starter("simplified"), ["春天采茶。", " " * 500])


def test_a_sample_keeps_the_order_and_drops_repeats():
    lines = [f"第{number:03}行" for number in range(100)]
    assert sample(lines + lines, 0) == lines
    some = sample(lines, 0, most=50)
    assert len(some) == 10 and some == sorted(some) and some != sample(lines, 1, most=50)


def test_a_text_on_one_line_is_sampled_by_sentences():
    some = sample(["春天采茶。秋天喝茶。" * 1000], 0, most=100)
    assert len(some) == 20 and set(some) == {"春天采茶。", "秋天喝茶。"}
