"""What each paper's recipe costs, as `train --closed` runs it on PKU with a field's raw text."""

import argparse
import time

from benchmarks.corpora import FIELDS, lines, pku_train, raw
from benchmarks.footprint import in_own_process
from benchmarks.papers.tables import beside, heading, row, scored
from engine.recipes.catalogue import RECIPES, Material, train
from engine.segmenters import model_file

PAPERS = ("yang2013", "zhang2013", "chang2010", "wu2014", "som2010")


def measure(recipe: str, field: str) -> tuple[float, int, float]:
    """Seconds of processor time, bytes of the model file, and F of the model read back from it."""
    other = lines("raw/encyclopedia.txt") if RECIPES[recipe].needs_other_raw else []
    material = Material(pku_train(), raw(field), other, closed=True)
    start = time.process_time()
    model = train(recipe, material)
    seconds, data = time.process_time() - start, model_file.to_bytes(model)
    return seconds, len(data), scored(model_file.from_bytes(data).tagger, field).f1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--field", choices=FIELDS, default="dermatology")
    field = parser.parse_args().field
    title = f"With the raw text of {field}: {sum(map(len, raw(field))):,} characters"
    heading(title, "Recipe", "Seconds", "Peak, GB", "File, MB", "F")
    for recipe in PAPERS:
        (seconds, size, f1), _, peak = in_own_process(measure, recipe, field)
        row(f"`{recipe}`", f"{seconds:.0f}", f"{peak:.1f}", f"{size / 1e6:.0f}", beside(f1))


if __name__ == "__main__":
    main()
