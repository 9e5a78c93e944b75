"""Whatever the recipe and the learner, the result is an ordinary model."""

import pickle

import pytest

from engine.errors import Cancelled, TrainingError
from engine.learners.incremental import learn
from engine.progress import Progress
from engine.recipes.adaptation import adapt
from engine.recipes.catalogue import LEARNERS, RECIPES, train
from engine.segmenters import model_file
from engine.text.sentence import JOINED, SPLIT, Sentence
from tests.engine.recipes.small_material import CORPUS, OTHER_RAW, RAW, material, trained

PAIRS = [*((recipe, None) for recipe in RECIPES), *(("basic", learner) for learner in LEARNERS)]
PAPERS = [name for name in RECIPES if name[-4:].isdigit()]
every_pair = pytest.mark.parametrize(("recipe", "learner"), PAIRS)
every_recipe = pytest.mark.parametrize("recipe", RECIPES)
UNSEEN = "常常 修剪 果树 。 园丁 昨天 给 幼苗 浇水 。"


@every_pair
def test_a_saved_model_cuts_a_new_sentence_of_known_words(recipe, learner, tmp_path):
    model, path = trained(recipe, learner), tmp_path / "small.hsmodel"
    model_file.save(model, path)
    loaded = model_file.load(path)
    assert loaded.cut(UNSEEN.replace(" ", "")) == UNSEEN.split()
    sentences = [Sentence.raw(line) for line in OTHER_RAW]
    assert (loaded.judge(sentences).final == model.judge(sentences).final).all()
    assert (loaded.card.recipe, loaded.card.seed) == (recipe, 3)
    assert loaded.card.learner == learner or (learner is None and loaded.card.learner in LEARNERS)


@every_pair
def test_the_same_seed_gives_the_same_file(recipe, learner):
    again = train(recipe, material(learner=learner))
    assert model_file.to_bytes(again) == model_file.to_bytes(trained(recipe, learner))


@every_pair
def test_a_correction_spreads_to_another_sentence(recipe, learner):
    model, term = trained(recipe, learner), "果树的颜"
    assert term not in model.cut(f"园丁昨天记录{term}。")
    lines = f"我们 常常 修剪 {term} 。", f"给 {term} 浇水 。", f"{term} 要 测量 。"
    taught = learn(model, [Sentence.from_words(line.split()) for line in lines])
    assert term in taught.cut(f"园丁昨天记录{term}。")


@every_pair
def test_adapting_changes_the_model_and_keeps_what_it_knew(recipe, learner):
    model = trained(recipe, learner)
    adapted = model_file.from_bytes(model_file.to_bytes(adapt(model, OTHER_RAW)))
    sentences = [Sentence.raw(line) for line in OTHER_RAW]
    assert (adapted.judge(sentences).char != model.judge(sentences).char).any()
    assert adapted.cut(UNSEEN.replace(" ", "")) == UNSEEN.split()


@every_pair
@pytest.mark.parametrize("when", [0.0, 0.25])
def test_training_can_be_cancelled(recipe, learner, when):
    progress = Progress(lambda fraction, _: progress.cancel() if when <= fraction < 1 else None)
    with pytest.raises(Cancelled):
        train(recipe, material(learner=learner), progress)


@pytest.mark.parametrize("recipe", PAPERS)
def test_progress_only_rises_and_always_has_a_stage(recipe):
    reports = []
    train(recipe, material(), Progress(lambda *report: reports.append(report)))
    fractions = [round(fraction, 6) for fraction, _ in reports]
    assert fractions == sorted(fractions)
    assert fractions[-1] == 1
    assert all(stage for _, stage in reports)


@every_recipe
def test_a_corpus_of_one_sentence_is_refused(recipe):
    with pytest.raises(TrainingError, match=r"at least 2 sentences, and this one has 1"):
        train(recipe, material(corpus=CORPUS[:1]))


@pytest.mark.parametrize("recipe", [name for name in RECIPES if RECIPES[name].needs_raw])
def test_too_little_raw_text_is_refused(recipe):
    with pytest.raises(TrainingError, match=r"needs raw text.*--raw"):
        train(recipe, material(raw=RAW[:2]))


def test_a_missing_second_raw_text_is_named_before_training_starts():
    reports = []
    with pytest.raises(TrainingError, match=r"second raw text.*--other-raw"):
        train("zhang2013", material(other_raw=()), Progress(lambda *told: reports.append(told)))
    assert not reports


@every_recipe
@pytest.mark.parametrize(
    "raw",
    [["园丁浇水"] * 60, ["。" * 300], ["a" * 300], ["", " ", "𠮷😀" * 150, "\0"]],
    ids=["one line repeated", "punctuation", "one run", "blank and astral"],
)
def test_the_least_corpus_and_barren_raw_text_still_give_a_model(recipe, raw):
    corpus = [CORPUS[0], Sentence.raw(""), CORPUS[-1], Sentence.raw(" ")]
    model = train(recipe, material(corpus=corpus, raw=raw, other_raw=raw))
    loaded = model_file.from_bytes(model_file.to_bytes(model))
    assert "".join(loaded.cut(RAW[0])) == RAW[0]
    assert 0 <= loaded.judge([Sentence.raw(RAW[0])]).final.min() <= 1


@pytest.mark.parametrize(("recipe", "learner"), [*PAIRS[: len(RECIPES)], ("basic", "svm")])
def test_partly_decided_sentences_count(recipe, learner):
    partly = [
        Sentence.raw(f"{before}苗的{after}").with_gaps({2: SPLIT, 3: JOINED, 4: SPLIT})
        for before in ("修剪", "记录", "测量", "园丁")
        for after in ("浇水。", "昨天。", "果树。")
    ]
    model = train(recipe, material(corpus=CORPUS + partly, learner=learner))
    assert "苗的" in model.cut("我们记录苗的果树。")


@pytest.mark.parametrize("recipe", PAPERS)
def test_a_paper_takes_another_learner_word_lists_and_the_built_in_dictionary(recipe):
    learner = "online" if trained(recipe).card.learner == "pa" else "pa"
    model = train(recipe, material(learner=learner, words=[["铁线莲"]], closed=False))
    assert model.card.learner == learner
    assert model.knows(["铁线莲", "果树"]).all()
    assert model.cut(UNSEEN.replace(" ", "")) == UNSEEN.split()


@pytest.mark.parametrize("recipe", PAPERS)
def test_a_paper_answers_with_its_tagger_and_knows_no_word_from_machine_labels(recipe):
    model = trained(recipe)
    judgement = model.judge([Sentence.raw(line) for line in OTHER_RAW])
    assert judgement.final == pytest.approx(judgement.char, abs=1e-6)
    known = {word for sentence in CORPUS for word in sentence.words()}
    guessed = {word for words in model.cut_many(RAW) for word in words} - known
    assert guessed
    assert not model.knows(sorted(guessed)).any()


@pytest.mark.parametrize("recipe", PAPERS)
def test_a_model_in_use_can_go_to_another_process(recipe):
    model = trained(recipe)
    assert model.cut_many(RAW) == pickle.loads(pickle.dumps(model)).cut_many(RAW)
