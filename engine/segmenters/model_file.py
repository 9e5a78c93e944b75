"""Models as files, and later versions as their difference from an earlier one.

Both hold the same header. For each table they hold keys and arrays: in a file all its rows, in a
difference only what is to be added to the rows that changed.
"""

import contextlib
import math
import os
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.errors import ModelError, TrainingError
from engine.features.dictionary import empty_dictionary
from engine.features.extractor import Extractor
from engine.features.keys import SILENT
from engine.features.statistics import Statistics
from engine.features.table import Table
from engine.features.templates import WINDOW, Template
from engine.segmenters.archive import MOST_BYTES, pack, unpack
from engine.segmenters.card import Card
from engine.segmenters.mixture import Mixture
from engine.segmenters.model import Model
from engine.segmenters.tagger import Tagger
from engine.segmenters.tags import TAG_SETS
from engine.segmenters.word_model import WordModel

SUFFIX = ".hsmodel"

_MOST_TEMPLATES = 500
_LARGEST_SETTING = 30.0
Arrays = Mapping[str, NDArray[Any]]


def to_bytes(model: Model) -> bytes:
    return _packed(model, {})


def difference(parent: Model, child: Model) -> bytes:
    return _packed(child, _tables(parent))


def from_bytes(data: bytes) -> Model:
    return restore(data, ())


def restore(full: bytes, differences: Sequence[bytes]) -> Model:
    """The model at the end of a line of differences, each from the one before."""
    with _damage_named():
        pieces: dict[str, list[Arrays]] = {}
        for data in (full, *differences):
            header, arrays = unpack(data)
            for name, whole in header["tables"].items():
                pieces[name] = [arrays] if whole else [*pieces[name], arrays]
        return _model(header, pieces)


def save(model: Model, path: str | os.PathLike[str]) -> None:
    """Writes the whole file or nothing."""
    path = Path(path)
    draft = path.parent / f".{path.name}.{os.getpid()}.part"
    try:
        with draft.open("wb") as file:
            file.write(to_bytes(model))
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise ModelError(
            "The model could not be written to {path}: {cause}.", path=path, cause=error.strerror
        ) from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def load(path: str | os.PathLike[str]) -> Model:
    try:
        with Path(path).open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > MOST_BYTES
            return from_bytes(file.read(64 if too_large else -1))
    except OSError as error:
        raise ModelError(
            "The model {path} could not be read: {cause}.", path=path, cause=error.strerror
        ) from error


def _tables(model: Model) -> dict[str, Table]:
    extractor = model.tagger.extractor
    return {
        "weights": model.tagger.weights,
        "dictionary": extractor.dictionary,
        "statistics": extractor.statistics.table,
        "words": model.word_model.words,
        "pairs": model.word_model.pairs,
    }


def _packed(model: Model, parents: Mapping[str, Table]) -> bytes:
    arrays, whole = {}, {}
    for name, table in _tables(model).items():
        parent = parents.get(name)
        if parent is not None and _grew_from(table, parent):
            whole[name], parts = False, _changes(parent, table)
        else:
            whole[name], parts = True, [table.keys[1:], *(array[1:] for array in table.arrays)]
        arrays[f"{name}.keys"] = parts[0].reshape(-1, 1)
        arrays.update({f"{name}.{number}": part for number, part in enumerate(parts[1:])})
    tagger = model.tagger
    header = {
        "card": asdict(model.card),
        "tags": len(tagger.tags),
        "templates": [asdict(template) for template in tagger.extractor.templates],
        "measures": tagger.extractor.statistics.names,
        "transitions": tagger.transitions.tolist(),
        "penalty": model.word_model.penalty,
        "mixture": asdict(model.mixture),
        "binding": model.binding.entries,
        "hints": model.hints.entries,
        "tables": whole,
    }
    return pack(header, arrays)


def _grew_from(table: Table, parent: Table) -> bool:
    return table is parent or (
        table.values.shape[1] == parent.values.shape[1]
        and np.array_equal(table.keys[: len(parent.keys)], parent.keys)
    )


def _changes(parent: Table, table: Table) -> list[NDArray[Any]]:
    old = len(parent.keys)
    changed = np.arange(len(table.keys)) >= old
    for before, after in zip(parent.arrays, table.arrays, strict=True):
        if before is not after and before.size:
            changed[np.flatnonzero(before != after[:old]) // before.shape[1]] = True
    rows = np.flatnonzero(changed)
    earlier = np.where(rows < old, rows, 0)
    steps = (new[rows] - was[earlier] for was, new in zip(parent.arrays, table.arrays, strict=True))
    return [table.keys[rows], *steps]


@contextlib.contextmanager
def _damage_named() -> Iterator[None]:
    slips = ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError
    try:
        yield
    except (*slips, zlib.error, TrainingError) as error:
        raise ModelError(
            "The model is damaged ({cause}). Copy or export it again.", cause=str(error)[:200]
        ) from error


def _table(name: str, pieces: Mapping[str, Sequence[Arrays]], empty: Table) -> Table:
    """Whatever the file says, the table has the widths and types of `empty`."""
    keys = [piece[f"{name}.keys"][:, 0] for piece in pieces[name]]
    if any(part.dtype != np.uint64 or (part >> np.uint64(40)).any() for part in keys):
        raise ValueError(f"the keys of its {name} are out of range")
    table, rows = empty.grown(np.concatenate(keys))
    for piece, places in zip(
        pieces[name], np.split(rows, np.cumsum([len(part) for part in keys])), strict=False
    ):
        for number, target in enumerate(table.arrays):
            values = piece[f"{name}.{number}"]
            if values.dtype != target.dtype or values.shape != (len(places), target.shape[1]):
                raise ValueError(f"its {name} have the wrong shape")
            if piece is pieces[name][0] and np.array_equal(places, np.arange(1, len(places) + 1)):
                target[1 : len(places) + 1] = values
            else:
                target[places] += values
    return table


def _setting(value: Any) -> float:
    if not math.isfinite(value) or abs(value) > _LARGEST_SETTING:
        raise ValueError("a setting is out of range")
    return float(value)


def _typed(value: Any, kind: type) -> Any:
    if not isinstance(value, kind):
        raise ValueError(f"{value!r} is no {kind.__name__}")
    return value


def _template(stored: Mapping[str, Any]) -> Template:
    parts = tuple((_typed(name, str), _typed(at, int)) for name, at in stored["parts"])
    window = tuple(place for place in WINDOW if place in stored["window"])
    return Template(parts, window, _typed(stored["least"], int), _setting(stored["dropout"]))


def _model(header: Mapping[str, Any], pieces: Mapping[str, Sequence[Arrays]]) -> Model:
    """Checks everything that a kernel relies on."""
    names = tuple(_typed(name, str) for name in header["measures"])
    strings = _table("statistics", pieces, Table.empty((len(names), np.uint8)))
    templates = tuple(map(_template, header["templates"]))
    words = _table("dictionary", pieces, empty_dictionary())
    extractor = Extractor(templates, words, Statistics(names, strings))
    if not 0 < len(templates) <= _MOST_TEMPLATES or not extractor.plan.columns:
        raise ValueError(f"it has {len(templates)} templates")

    tags = TAG_SETS[header["tags"]]
    weights = _table("weights", pieces, Tagger.untrained(extractor, tags).weights)
    transitions = np.array([list(map(_setting, row)) for row in header["transitions"]], np.float32)
    if transitions.shape != tags.legal.shape or (weights.keys[1:] == SILENT).any():
        raise ValueError("its weights do not fit its tags")

    blank = WordModel.empty()
    counts = _table("words", pieces, blank.words)
    pairs = _table("pairs", pieces, blank.pairs)
    if counts.values.min() < 0 or pairs.values.min() < 0:
        raise ValueError("a word count is negative")

    blank_card = asdict(Card("", ""))
    card = {name: _typed(header["card"][name], type(blank_card[name])) for name in blank_card}
    model = Model(
        Card(**card),
        Tagger(extractor, tags, weights, transitions),
        WordModel(counts, pairs, _setting(header["penalty"])),
        Mixture(**{name: abs(_setting(value)) for name, value in header["mixture"].items()}),
    )
    return model.with_entries(header["binding"], header["hints"])
