"""The public corpora that the benchmarks read, and models of them that are trained once."""

import hashlib
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path

from engine.recipes.adaptation import adapt
from engine.recipes.catalogue import Material, train
from engine.segmenters import model_file
from engine.segmenters.model import Model
from engine.text.sentence import Sentence

ROOT = Path(__file__).resolve().parent.parent
CORPORA = Path(os.environ.get("HANSEAM_CORPORA", ROOT.parent / "shared" / "corpora"))
CACHE = ROOT / "build" / "benchmarks"

FIELDS = ("pku", "literature", "computer", "dermatology", "novel")
_GOLD = {
    "pku": "pku/test-gold.txt",
    "literature": "bakeoff2010/literature-gold.txt",
    "computer": "bakeoff2010/computer-gold.txt",
    "dermatology": "dermatology/gold.txt",
    "novel": "novel/gold.txt",
    "ud-simplified": "ud-simplified/test.txt",
    "ud-traditional": "ud-traditional/test.txt",
}
_RAW = {
    "pku": "raw/news.txt",
    "literature": "bakeoff2010/literature-raw.txt",
    "computer": "bakeoff2010/computer-raw.txt",
    "dermatology": "dermatology/raw.txt",
}


def lines(name: str) -> list[str]:
    """The lines of a file that are not blank."""
    if not (CORPORA / name).exists():
        raise SystemExit(
            f"{CORPORA / name} is missing. Set HANSEAM_CORPORA to the corpora's folder."
        )
    text = (CORPORA / name).read_text(encoding="utf-8-sig")
    return [line.strip() for line in text.split("\n") if line.strip()]


@cache
def segmented(name: str) -> list[Sentence]:
    return [Sentence.from_words(line.split()) for line in lines(name)]


def pku_train() -> list[Sentence]:
    return segmented("pku/train.txt")


def gold(field: str) -> list[Sentence]:
    return segmented(_GOLD[field])


def unsegmented(field: str) -> list[str]:
    """The test's published input, which may keep spaces, or else the text of its gold standard."""
    name = _GOLD[field].replace("test-gold", "test-raw").replace("-gold", "-test-raw")
    return lines(name) if name != _GOLD[field] else [sentence.text for sentence in gold(field)]


def raw(field: str) -> list[str]:
    """The field's raw text and the unsegmented text of its test."""
    return [*(lines(_RAW[field]) if field in _RAW else []), *unsegmented(field)]


def cached(name: str, make: Callable[[], Model]) -> Model:
    """Trains again whenever the features or the recipes have changed."""
    sources = [
        path.read_bytes()
        for pattern in (
            "features/templates.py",
            "recipes/best.py",
            "recipes/adaptation.py",
            "segmenters/*.py",
        )
        for path in (ROOT / "engine").glob(pattern)
    ]
    path = CACHE / f"{name}-{hashlib.sha256(b''.join(sources)).hexdigest()[:8]}{model_file.SUFFIX}"
    if not path.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        model_file.save(make(), path)
    return model_file.load(path)


def pku_model() -> Model:
    """What `train --closed` makes of the PKU training set."""
    return cached("pku", lambda: train("best", Material(pku_train(), closed=True)))


def adapted(field: str) -> Model:
    return cached(f"pku-{field}", lambda: adapt(pku_model(), raw(field)))
