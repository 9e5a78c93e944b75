"""Feeds mutated files to the readers or to the model loader, and keeps what breaks them.

    python -m benchmarks.fuzz readers|models [SECONDS] [SEED]

A finding is any exception but a `HanseamError`, a result that loses a character, or an input that
takes seconds. The input being tried is always on disk, in case it crashes the process.
"""

import io
import os
import random
import sys
import time
import traceback
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from benchmarks import fuzz_inputs
from engine.errors import HanseamError
from engine.formats import FORMATS, ReadOptions, read_raw, read_segmented, segmented_format
from engine.formats.exporting import write
from engine.formats.vocabulary import read_vocabulary
from engine.text.sentence import Sentence
from engine.text.splitting import sentence_spans

FINDINGS = Path(__file__).resolve().parent.parent / "build" / "fuzz"
SLOW_SECONDS = 3.0

Trial = Callable[[Path, random.Random], None]


def try_raw(path: Path, choose: random.Random) -> None:
    options = ReadOptions(rejoin=choose.random() < 0.2, replace_damaged=choose.random() < 0.7)
    document = read_raw(path, options)
    document.text.encode()
    for line in document.lines():
        pieces = "".join(line[start:end] for start, end in sentence_spans(line))
        assert "".join(pieces.split()) == "".join(line.split())


def try_segmented(path: Path, choose: random.Random) -> None:
    """Whatever is read must be written in any format, and come back with the same words."""
    format = choose.choice(list(FORMATS)) if choose.random() < 0.1 else None
    options = ReadOptions(format=format, replace_damaged=choose.random() < 0.7)
    segmented_format(path, options)
    records = [each for each in read_segmented(path, options).records if each.confirmed]
    if records:
        write(records, stream := io.BytesIO(), format := choose.choice(list(FORMATS)))
        (copy := path.with_name(f"copy-{os.getpid()}")).write_bytes(stream.getvalue())
        try:
            back = read_segmented(copy, ReadOptions("utf-8", format)).sentences
        except HanseamError as error:
            assert format == "spaced" and "not segmented" in str(error), (format, error)
            return
        finally:
            copy.unlink()
        assert _words(back) == _words([each.sentence for each in records]), format


def try_words(path: Path, choose: random.Random) -> None:
    "".join(read_vocabulary(path, ReadOptions(replace_damaged=True)).words).encode()


def try_model(path: Path, choose: random.Random) -> None:
    from engine.learners.incremental import learn
    from engine.segmenters import model_file

    model = model_file.load(path)
    lines = [*(line.replace(" ", "") for line in fuzz_inputs.LINES), "", "a 1,234𠮷👍🏽"]
    for view in ("final", "char", "word"):
        assert list(map("".join, model.cut_many(lines, view))) == [
            line.replace(" ", "") for line in lines
        ]
    final = model.judge([Sentence.raw(line) for line in lines]).final
    assert ((final >= 0) & (final <= 1)).all()
    model.knows(["绿茶"])
    if choose.random() < 0.3:
        learned = learn(model, [Sentence.from_words(["绿", "茶不", "发酵"])])
        model_file.restore(path.read_bytes(), [model_file.difference(model, learned)]).cut(lines[0])


def _words(sentences: list[Sentence]) -> list[str]:
    # A byte-order mark at the start of a line is dropped on purpose.
    words = (word.replace("\ufeff", "") for sentence in sentences for word in sentence.words())
    return list(filter(None, words))


def main() -> int:
    target, seconds, seed = [*sys.argv[1:], *("readers", "600", "0")[len(sys.argv) - 1 :]]
    choose = random.Random(int(seed))
    trials: list[Trial] = [try_raw, try_segmented, try_words]
    seeds, mutated = fuzz_inputs.documents, fuzz_inputs.mutated_document
    if target == "models":
        # Then a kernel that reads past an array raises, where it would otherwise go unnoticed.
        os.environ |= {"NUMBA_BOUNDSCHECK": "1", "NUMBA_CACHE_DIR": str(FINDINGS / "kernels")}
        trials, seeds, mutated = [try_model], fuzz_inputs.models, fuzz_inputs.mutated_model
    FINDINGS.mkdir(parents=True, exist_ok=True)
    samples = seeds()
    outcomes, found = Counter[str](), set[str]()
    if target == "models":
        (warm := FINDINGS / "sound.hsmodel").write_bytes(samples[0][1])
        for _ in range(20):
            try_model(warm, choose)
    end = time.process_time() + float(seconds)
    while (start := time.process_time()) < end:
        suffix, sample = choose.choice(samples)
        path = FINDINGS / f"current-{target}-{seed}{suffix}"
        path.write_bytes(mutated(sample, choose))
        finding = ""
        for trial in trials:
            try:
                trial(path, choose)
                outcomes["read"] += 1
            except HanseamError as error:
                str(error).encode()
                outcomes["refused"] += 1
            except Exception as error:
                frame = traceback.extract_tb(error.__traceback__)[-1]
                finding = f"{type(error).__name__}-{Path(frame.filename).stem}-{frame.lineno}"
                finding += suffix if isinstance(error, AssertionError) else ""
                detail = repr(error)[:300]
        if not finding and time.process_time() - start > SLOW_SECONDS:
            finding, detail = f"slow{suffix}", f"{time.process_time() - start:.0f} s"
        outcomes["inputs"] += 1
        if finding and finding not in found:
            found.add(finding)
            print(path.replace(FINDINGS / f"{finding}-{seed}{suffix}").name, detail, flush=True)
        path.unlink(missing_ok=True)
    print(f"{dict(outcomes)} in {seconds} s of CPU; {len(found)} findings in {FINDINGS}")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main())
