"""Time and memory of every reader and writer, at the usual size and at ten times that.

    python -m benchmarks.reading [FORMAT…]

Time is CPU time. Memory is what reading adds to the peak of a fresh process.
"""

import json
import multiprocessing
import re
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks.footprint import peak_gigabytes
from engine.formats import FORMATS, ExportOptions, Record, export, read_raw, read_segmented
from engine.text.sentence import Sentence
from engine.text.splitting import sentence_spans
from tests.engine.formats import documents

USUAL = 200_000
"""Characters: a book."""
WORDS = "鲜叶 采下 以后 ， 先 要 摊放 {} 个 小时 ， 等到 水分 少 了 再 下锅 杀青 。"

RAW: dict[str, Callable[[list[str]], str | bytes]] = {
    "gbk.txt": lambda lines: "\n".join(lines).encode("gbk"),
    "one-line.txt": lambda lines: re.sub("[，。]", "", "".join(lines)),
    "raw.md": lambda lines: "".join(f"- **{line[:4]}**{line[4:]}\n\n" for line in lines),
    "raw.html": lambda lines: "".join(f"<p><b>{line[:4]}</b>{line[4:]}</p>" for line in lines),
    "raw.docx": documents.word_document,
    "raw.pdf": lambda lines: documents.pdf(
        *(lines[at : at + 35] for at in range(0, len(lines), 35))
    ),
    "raw.csv": lambda lines: "id,text\n" + "".join(f"1,{line}\n" for line in lines),
    "raw.xlsx": lambda lines: documents.workbook([("id", "text"), *enumerate(lines)]),
    "raw.jsonl": lambda lines: "".join(json.dumps({"text": line}) + "\n" for line in lines),
}


def read(path: Path) -> int:
    if path.name in RAW:
        return sum(len(sentence_spans(line)) for line in read_raw(path).lines())
    return len(read_segmented(path).records)


def measure_reading(warm_up: Path, path: Path) -> tuple[float, float]:
    read(warm_up)
    before, start = peak_gigabytes(), time.process_time()
    read(path)
    return time.process_time() - start, 1000 * (peak_gigabytes() - before)


def make(path: Path, characters: int) -> float:
    """Returns the seconds that an export took."""
    path.parent.mkdir(exist_ok=True)
    sentences = [Sentence.from_words(WORDS.format(n).split()) for n in range(characters // 33)]
    if path.name in RAW:
        content = RAW[path.name]([sentence.text for sentence in sentences])
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return 0.0
    start = time.process_time()
    export(map(Record, sentences), path, ExportOptions(path.name))
    return time.process_time() - start


def main() -> None:
    print(f"{'':13} {'read, s':>18} {'read, MB':>18} {'write, s':>18}   (usual, tenfold, ratio)")
    context = multiprocessing.get_context("spawn")
    with (
        tempfile.TemporaryDirectory() as folder,
        ProcessPoolExecutor(1, context, max_tasks_per_child=1) as fresh,
    ):
        for name in sys.argv[1:] or [*RAW, *FORMATS]:
            make(warm_up := Path(folder, "small", name), 1000)
            figures = []
            for size in (USUAL, 10 * USUAL):
                writing = make(path := Path(folder, name), size)
                figures.append((*fresh.submit(measure_reading, warm_up, path).result(), writing))
            cells = [
                f"{usual:6.2f} {tenfold:6.2f} {tenfold / usual:4.1f}" if usual else " " * 18
                for usual, tenfold in zip(*figures, strict=True)
            ]
            print(f"{name:13}", *cells, flush=True)


if __name__ == "__main__":
    main()
