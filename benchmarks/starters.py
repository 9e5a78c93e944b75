"""Rebuild the starter models in `resources/models`. `benchmarks.accuracy starters` scores them."""

import argparse
from dataclasses import replace

from benchmarks.corpora import ROOT, lines, segmented
from engine.recipes.catalogue import LEARNERS, Material, train
from engine.segmenters import model_file

FOLDER = ROOT / "resources" / "models"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--learner", choices=LEARNERS, default="crfsuite")
    learner = parser.parse_args().learner
    notice = (FOLDER / "NOTICE.txt").read_text(encoding="utf-8")
    for script, background in (("simplified", lines("raw/encyclopedia.txt")), ("traditional", [])):
        corpus = segmented(f"ud-{script}/train.txt")
        model = train("best", Material(corpus, other_raw=background, learner=learner))
        path = FOLDER / f"{script}{model_file.SUFFIX}"
        model_file.save(replace(model, card=replace(model.card, notice=notice)), path)
        print(f"{path.name}: {path.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
