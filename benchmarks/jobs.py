"""`segment --jobs 2` beside one job, and its memory at two sizes. Needs two idle cores.

    python -m benchmarks.jobs [COPIES [MODEL]]

The text is the news corpus, COPIES times over. Times are whole commands, start-up included.
"""

import filecmp
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.corpora import CORPORA, ROOT

ROUNDS = 3
COMMAND = """
import main, benchmarks.footprint
status = main.main()
print(benchmarks.footprint.peak_gigabytes())
raise SystemExit(status)
"""


def segment(text: Path, out: Path, jobs: int) -> tuple[float, float]:
    """Seconds, and peak megabytes."""
    model = ["-m", str(Path(sys.argv[2]).resolve())] if sys.argv[2:] else []
    command = [sys.executable, "-c", COMMAND, "segment", text, "-o", out, f"--jobs={jobs}", *model]
    start = time.perf_counter()
    peak = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    return time.perf_counter() - start, 1000 * float(peak)


def main() -> None:
    copies = int(sys.argv[1]) if sys.argv[1:] else 10
    news = CORPORA / "raw" / "news.txt"
    with tempfile.TemporaryDirectory() as folder:
        large, one, two = (Path(folder, name) for name in ("large.txt", "one", "two"))
        large.write_bytes(news.read_bytes() * copies)
        segment(news, one, 1)
        _, small_peak = segment(news, two, 2)
        rounds = [(segment(large, one, 1), segment(large, two, 2)) for _ in range(ROUNDS)]
        (alone, _), (paired, peak) = (min(runs) for runs in zip(*rounds, strict=True))
        print(f"{large.stat().st_size / 1e6:.0f} MB, best of {ROUNDS}")
        print(f"one job {alone:.1f} s, two jobs {paired:.1f} s: {alone / paired:.2f} times as fast")
        print(f"same output: {filecmp.cmp(one, two, shallow=False)}")
        print(f"peak memory with two jobs: {small_peak:.0f} MB for one copy, {peak:.0f} MB for all")


if __name__ == "__main__":
    main()
