import hashlib
import json
import struct
from importlib import resources
from pathlib import Path

import numpy as np
import pytest

from engine.errors import ModelError
from engine.learners.incremental import learn
from engine.recipes.adaptation import adapt
from engine.segmenters import model_file
from engine.segmenters.archive import FORMAT_VERSION, pack, unpack
from engine.segmenters.starters import starter, starter_bytes
from engine.text.sentence import Sentence

FILES = Path(__file__).parent / "files"


def test_a_saved_model_judges_as_before(model, corpus, tmp_path):
    model, path = model.with_entries(["茶叶子"], ["上午采"]), tmp_path / "张三 的模型.hsmodel"
    model_file.save(model, path)
    loaded, raw = model_file.load(path), [Sentence.raw(sentence.text) for sentence in corpus]
    assert np.array_equal(loaded.judge(raw).final, model.judge(raw).final)
    assert (loaded.card, loaded.hints.entries) == (model.card, ("上午采",))
    assert list(tmp_path.iterdir()) == [path]


def test_a_line_of_differences_restores_each_version_exactly(model, corpus):
    taught = [Sentence.from_words(["雨前", "龙井", "好看"])]
    versions = [model, learn(model, taught)]
    versions.append(adapt(versions[-1], [sentence.text[::-1] for sentence in corpus]))
    versions.append(learn(versions[-1], corpus[100:103], retracted=taught))
    full, differences = (
        model_file.to_bytes(model),
        list(map(model_file.difference, versions, versions[1:])),
    )
    for count, version in enumerate(versions):
        restored = model_file.restore(full, differences[:count])
        assert model_file.to_bytes(restored) == model_file.to_bytes(version)
    assert len(differences[0]) < len(full) / 4


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_file_of_each_format_version_still_judges_as_it_did(version):
    model = model_file.load(FILES / f"format-{version}.hsmodel")
    wanted = json.loads((FILES / f"format-{version}.json").read_text(encoding="utf-8"))
    judged = model.judge([Sentence.raw(wanted["text"])])
    for view in ("char", "word", "final"):
        assert getattr(judged, view) == pytest.approx(wanted[view], abs=1e-3)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: b"", "not a Hanseam model"),
        (lambda data: b"\x89PNG" + data, "not a Hanseam model"),
        (lambda data: data[:10], "damaged"),
        (lambda data: data[:-1], "checksum"),
        (lambda data: data[:500] + bytes([data[500] ^ 1]) + data[501:], "checksum"),
        (lambda data: data[:8] + struct.pack("<I", 99) + data[12:], "newer Hanseam"),
    ],
)
def test_a_spoiled_file_is_refused_with_the_cause(model, spoil, message):
    with pytest.raises(ModelError, match=message):
        model_file.from_bytes(spoil(model_file.to_bytes(model)))


def with_template(*parts):
    return {"templates": [{"parts": parts, "window": [0], "least": 1, "dropout": 0}]}


@pytest.mark.parametrize(
    "change",
    [
        with_template(["unit", 9]),
        with_template(["free_left:2:5", 0]),
        with_template(["nothing:2:0", 0]),
        with_template(),
        {"templates": []},
        {"tags": 6},
        {"measures": []},
        {"transitions": [[0.0]]},
        {"penalty": 1e9},
        {"card": {}},
        {"binding": [1]},
        {"tables": {"weights": False}},
        {"weights.0": np.zeros((1, 16), np.int16)},
        {"words.keys": np.ones((1, 1), np.uint64), "words.0": np.full((1, 12), -1, np.int32)},
    ],
)
def test_a_file_with_a_right_checksum_is_still_checked_before_any_kernel(model, change):
    header, arrays = unpack(model_file.to_bytes(model))
    for name, value in change.items():
        (arrays if name in arrays else header)[name] = value
    with pytest.raises(ModelError, match="damaged"):
        model_file.from_bytes(pack(header, arrays))


def test_a_setting_that_could_not_be_saved_again_is_refused(model):
    header, arrays = unpack(model_file.to_bytes(model))
    header["card"]["settings"] = {"size": 12345}
    data = pack(header, arrays)
    body = data[44:].replace(b'"size": 12345', b'"size": 1e999')
    with pytest.raises(ModelError, match="damaged"):
        model_file.from_bytes(data[:12] + hashlib.sha256(body).digest() + body)


def test_a_path_that_cannot_be_used_is_named(model, tmp_path):
    path = tmp_path / "missing" / "tea.hsmodel"
    with pytest.raises(ModelError, match=r"could not be written.*missing"):
        model_file.save(model, path)
    with pytest.raises(ModelError, match=r"missing.*could not be read"):
        model_file.load(path)


@pytest.mark.parametrize("script", ["simplified", "traditional"])
def test_a_starter_is_small_trained_with_crfsuite_and_carries_its_notice(script):
    notice = (resources.files("resources") / "models" / "NOTICE.txt").read_text(encoding="utf-8")
    assert len(starter_bytes(script)) <= 10_000_000
    assert (starter(script).card.learner, starter(script).card.notice) == ("crfsuite", notice)
