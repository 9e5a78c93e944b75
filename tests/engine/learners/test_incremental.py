import random
from importlib import resources

import numpy as np
import pytest

from engine.learners import incremental
from engine.learners.excerpts import excerpts, to_replay
from engine.learners.incremental import learn, rehearse, relearn
from engine.recipes.adaptation import adapt
from engine.segmenters import model_file
from engine.segmenters.starters import starter
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence
from engine.text.splitting import sentence_spans

SAMPLE = (resources.files("resources") / "sample" / "sample.txt").read_text("utf-8").split()
TEXTS = [line[start:end] for line in SAMPLE for start, end in sentence_spans(line)]
TERMS = ["多酚氧化酶", "茶小绿叶蝉", "感官审评", "无性系良种", "一芽二叶"]


@pytest.fixture(scope="module")
def model():
    return adapt(starter("simplified"), TEXTS)


def decided(text, words):
    """Only the first occurrence of these words is decided."""
    cut = Sentence.from_words(words)
    states = dict(enumerate([*cut.gaps, SPLIT], text.index(cut.text)))
    return Sentence.raw(text).with_gaps({at: states[at] for at in states if at < len(text)})


def share_right(model, texts, words, view="final"):
    wanted = f" {' '.join(words)} "
    return np.mean([wanted in f" {' '.join(model.cut(text, view))} " for text in texts])


def holding(words):
    return [text for text in TEXTS if "".join(words) in text]


@pytest.mark.parametrize("words", [*([term] for term in TERMS), ["茶", "叶"], ["发", "酵"]])
def test_a_term_corrected_twice_comes_out_right_in_the_other_sentences(model, words):
    texts = holding(words)
    assert share_right(model, texts[2:], words) < 0.5
    taught = learn(model, [decided(text, words) for text in texts[:2]])
    assert share_right(taught, texts[2:], words) >= 0.8


@pytest.mark.parametrize("term", TERMS)
def test_the_word_segmenter_stops_disputing_a_corrected_term(model, term):
    texts = holding([term])
    assert share_right(model, texts[2:], [term], "word") < 0.5
    taught = learn(model, [decided(text, [term]) for text in texts[:2]])
    assert share_right(taught, texts[2:], [term], "word") == 1


def test_one_decided_gap_teaches_that_gap(model):
    text = holding(["茶叶"])[0]
    gap = text.index("茶叶") + 1
    taught = learn(model, [Sentence.raw(text).with_gaps({gap: SPLIT})])
    assert model.judge([Sentence.raw(text)]).final[gap] < 0.5
    assert taught.judge([Sentence.raw(text)]).final[gap] > 0.5


@pytest.mark.parametrize("term", TERMS)
def test_a_correction_leaves_unrelated_text_alone(model, term):
    taught = learn(model, [decided(text, [term]) for text in holding([term])[:2]])
    others = [Sentence.raw(text) for text in TEXTS if term not in text]
    assert np.mean(model.judge(others).split != taught.judge(others).split) < 0.01
    assert all("，" not in word or word == "，" for text in TEXTS for word in taught.cut(text))


def test_early_decisions_outlast_many_updates(model, monkeypatch):
    monkeypatch.setattr(incremental, "REPLAYED", 600)
    known = [decided(text, [term]) for term in TERMS for text in holding([term])[:2]]
    later = model.segment([Sentence.raw(t) for t in TEXTS if not any(w in t for w in TERMS)])
    model = learn(model, known)
    for at in range(0, 150, 10):
        model = learn(model, later[at : at + 10], replay=known + later[:at], seed=at)
    assert [share_right(model, holding([term])[:2], [term]) for term in TERMS] == [1] * len(TERMS)


def test_a_changed_decision_replaces_the_old_one(model):
    texts, parts = holding(TERMS[:1]), ["多酚", "氧化酶"]
    first = [decided(text, TERMS[:1]) for text in texts[:3]]
    taught = learn(model, first)
    changed = learn(taught, [decided(text, parts) for text in texts[:3]], retracted=first)
    assert share_right(changed, texts[3:], parts) == 1
    assert share_right(changed, texts[3:], TERMS[:1], "word") == 0
    assert (taught.knows(TERMS[:1])[0], changed.knows(TERMS[:1])[0]) == (True, False)
    assert changed.card.sentences == taught.card.sentences


def test_any_run_of_changes_of_mind_gives_a_model_that_loads_and_obeys(model):
    rng, known = random.Random(0), {}
    start, differences = model_file.to_bytes(model), []
    texts = [*holding(["茶叶"])[:4], "型号 7，IL-6受体👍🏽𠮷", "茶"]
    for seed in range(12):
        text = rng.choice(texts)
        new = Sentence(text, bytes(rng.choice([UNDECIDED, JOINED, SPLIT, SPLIT]) for _ in text))
        old = [known.pop(text)] if text in known else []
        taught = learn(model, [new], retracted=old, replay=list(known.values()), seed=seed)
        differences.append(model_file.difference(model, taught))
        model, known[text] = taught, new
    loaded = model_file.restore(start, differences)
    assert loaded.cut_many(TEXTS, "word") == model.cut_many(TEXTS, "word")
    assert loaded.cut_many(TEXTS) == model.cut_many(TEXTS)


def test_the_same_seed_gives_the_same_model_and_the_parent_is_untouched(model):
    fresh, before = [decided(holding([term])[0], [term]) for term in TERMS], model.cut_many(TEXTS)
    words = model.word_model.words.values.copy()
    first, second = (model_file.difference(model, relearn(model, fresh, seed=3)) for _ in range(2))
    assert first == second
    assert model.cut_many(TEXTS) == before
    assert np.array_equal(model.word_model.words.values, words)


def test_rehearsing_counts_no_word_again(model):
    fresh = [decided(holding(TERMS[:1])[0], TERMS[:1])]
    taught = rehearse(learn(model, fresh), fresh)
    assert not learn(taught, [], retracted=fresh).knows(TERMS[:1])[0]


def test_a_decision_applied_everywhere_is_taught_from_a_few_short_excerpts():
    everywhere = [decided(f"{'前' * 30}{k}杀青{'后' * 30}", ["杀青"]) for k in range(500)]
    pieces = excerpts([*everywhere, decided("先要渥堆", ["渥堆"]), Sentence.raw("没有决定")])
    assert len(pieces) == 7
    assert max(len(piece.text) for piece in pieces) < 20


def test_replay_prefers_what_a_fresh_decision_speaks_against(model):
    earlier = model.segment([Sentence.raw(text) for text in TEXTS if "茶叶" not in text])
    opposed = model.segment([decided("这些茶叶很好。", ["茶叶"])])[0]
    fresh = [decided("买茶叶", ["茶", "叶"])]
    chosen = to_replay(model.tagger, [*earlier, opposed], fresh, 2500, seed=0)
    assert opposed in chosen[: len(chosen) // 2]
    assert 2400 < sum(len(one.text) for one in chosen) <= 2500
