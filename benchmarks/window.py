"""How quickly the window answers, on projects of one and of ten million characters.

    python -m benchmarks.window [MILLIONS ...]

Each size is imported, reviewed, adapted and exported in a real window in a process of its own,
then opened again in another. Without a display, Qt draws off screen.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.corpora import lines

TARGETS = {
    "import (s)": 60,
    "import to first marked sentences (s)": None,
    "start to a usable window (s)": 2,
    "start to marked sentences (s)": None,
    "first start, compiling: to a usable window (s)": 2,
    "first start, compiling: to marked sentences (s)": None,
    "first start, compiling: longest stall (ms)": 100,
    "key to repaint, median (ms)": 50,
    "key to repaint, slowest (ms)": 50,
    "key to repaint while adapting, median (ms)": 50,
    "key to repaint while adapting, slowest (ms)": 50,
    "jump of the scroll bar, median (ms)": None,
    "confirmation to re-marked sentences, median (ms)": 300,
    "longest stall: starting (ms)": 100,
    "longest stall: importing (ms)": 100,
    "longest stall: reviewing (ms)": 100,
    "longest stall: ordering and searching (ms)": 100,
    "longest stall: adapting (ms)": 100,
    "longest stall: exporting (ms)": 100,
    "adapt (s)": None,
    "memory with the project open (MB)": 1500,
}


def write_text(path: Path, characters: int) -> None:
    """News, drawn line by line; beyond the corpus's size, lines repeat."""
    news, chosen, size = lines("raw/news.txt"), [], 0
    order = random.Random(0)
    while size < characters:
        for line in order.sample(news, len(news)):
            if size < characters:
                chosen.append(line)
                size += len(line)
    path.write_text("\n".join(chosen), "utf-8")


def measure(stage: str, folder: Path, **settings: str) -> dict[str, float]:
    environment = (
        os.environ | settings | {"HANSEAM_HOME": str(folder), "HANSEAM_BACKUPS": str(folder)}
    )
    # An installed copy does not compile its Python source at every start.
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        environment.setdefault("QT_QPA_PLATFORM", "offscreen")
    command = [sys.executable, "-m", "benchmarks.window_user", stage, str(folder), str(time.time())]
    done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)


def first_start(folder: Path) -> dict[str, float]:
    found = measure("reopen", folder, NUMBA_CACHE_DIR=str(folder / "no kernels"))
    return {
        "first start, compiling: to a usable window (s)": found["start to a usable window (s)"],
        "first start, compiling: to marked sentences (s)": found["start to marked sentences (s)"],
        "first start, compiling: longest stall (ms)": found["longest stall: starting (ms)"],
    }


def main() -> None:
    from engine.segmenters.starters import warm_up

    warm_up()
    sizes = [float(each) for each in sys.argv[1:]] or [1, 10]
    results = []
    for millions in sizes:
        with tempfile.TemporaryDirectory() as name:
            write_text(Path(name, "text.txt"), round(millions * 1e6))
            results.append(measure("work", Path(name)) | measure("reopen", Path(name)))
            if millions <= 1:
                results[-1] |= first_start(Path(name))
    if hasattr(os, "getloadavg"):
        print(f"Load average: {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores\n")
    print("| | " + " | ".join(f"{size:g} million" for size in sizes) + " | Target |")
    print("|---|" + "---:|" * (len(sizes) + 1))
    for figure, target in TARGETS.items():
        digits = 1 if figure.endswith("(s)") else 0
        cells = [f"{each[figure]:.{digits}f}" if figure in each else "–" for each in results]
        print(f"| {figure} | {' | '.join(cells)} | {target or ''} |")


if __name__ == "__main__":
    main()
