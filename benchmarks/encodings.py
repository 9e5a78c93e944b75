"""How often the encoding of a short Chinese file is found, beside two libraries.

`--rebuild` first counts `resources/character-costs.txt` anew.
"""

import math
import random
import sys
from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path

from benchmarks.corpora import CORPORA
from engine.errors import InputError
from engine.text.encodings import detect

TABLE = Path(__file__).resolve().parent.parent / "resources" / "character-costs.txt"
COUNTED = (["ud-simplified/train.txt", "raw/encyclopedia.txt"], ["ud-traditional/train.txt"])
SOURCES = [
    ("dermatology/raw.txt", "utf-8", ["gb18030", "utf-8", "utf-16-le"]),
    ("bakeoff2010/literature-raw.txt", "utf-8", ["gb18030", "utf-8", "utf-16-be"]),
    ("raw/hong-kong-news-big5.txt", "big5hkscs", ["big5hkscs", "gb18030", "utf-8"]),
]
TRIALS = 100


def rebuild() -> None:
    """Each character costs what it does in the script that uses it more."""
    costs: dict[str, float] = {}
    for names in COUNTED:
        text = "".join((CORPORA / name).read_text(encoding="utf-8-sig") for name in names)
        counts = Counter(char for char in text if not char.isascii() and char.isprintable())
        total = counts.total()
        for char, count in counts.items():
            if count > 1:
                nats = round(2 * math.log(total / count)) / 2
                costs[char] = min(nats, costs.get(char, nats))
    rows = defaultdict(list)
    for char, nats in sorted(costs.items()):
        rows[nats].append(char)
    lines = [
        "# Minus the natural logarithm of each character's frequency, for telling encodings apart.",
        "# Counted by `python -m benchmarks.encodings --rebuild` in Chinese Wikipedia text",
        "# (UD Chinese GSD and GSDSimp, CMRC 2018), CC BY-SA 4.0.",
        *(f"{nats} {''.join(rows[nats])}" for nats in sorted(rows)),
    ]
    TABLE.write_text("\n".join(lines) + "\n", encoding="utf-8")


def ours(data: bytes) -> str | None:
    try:
        return detect(data, "")
    except InputError:
        return None


def detectors() -> dict[str, Callable[[bytes], str | None]]:
    import chardet
    import charset_normalizer

    return {
        "Hanseam": ours,
        "chardet": lambda data: chardet.detect(data)["encoding"],
        "charset-normalizer": lambda data: charset_normalizer.detect(data)["encoding"],
    }


def main() -> None:
    if "--rebuild" in sys.argv:
        rebuild()
    choose = random.Random(0)
    print("characters  detector             right  asks or gives up  misreads")
    for size in (2, 4, 10, 50):
        files = []
        for name, stored, encodings in SOURCES:
            text = (CORPORA / name).read_text(encoding=stored)
            for start in choose.sample(range(1, len(text) - size), TRIALS):
                piece = text[start : start + size]
                files += [(piece, piece.encode(encoding)) for encoding in encodings]
        for name, detector in detectors().items():
            outcomes = Counter(
                codec and data.decode(codec, "replace") == piece
                for piece, data in files
                for codec in [detector(data)]
            )
            right, asks, wrong = (outcomes[kind] / len(files) for kind in (True, None, False))
            print(f"{size:10}  {name:19} {right:6.1%}  {asks:16.1%}  {wrong:8.1%}")


if __name__ == "__main__":
    main()
