"""How many planted slips the consistency tool puts among its first findings."""

import random
import tempfile
from collections import Counter
from pathlib import Path

from benchmarks.corpora import gold
from engine.project.project import Project
from engine.project.tools.toolbox import Tools
from engine.text.sentence import JOINED, SPLIT, Sentence

FLIPS, FINDINGS, SEEDS = 200, 400, range(5)


def flipped(
    corpus: list[Sentence], least: int, by_type: bool, rng: random.Random
) -> tuple[list[Sentence], set[tuple[int, int]]]:
    """Split 200 words that occur at least `least` times, drawn by occurrence or by type."""
    places: dict[str, list[tuple[int, int]]] = {}
    for line, sentence in enumerate(corpus):
        for start, end in sentence.spans():
            if end - start > 1:
                places.setdefault(sentence.text[start:end], []).append((line, start))
    frequent = {word: found for word, found in places.items() if len(found) >= least}
    if by_type:
        drawn = [(word, rng.choice(frequent[word])) for word in rng.sample([*frequent], FLIPS)]
    else:
        drawn = rng.sample([(word, at) for word in frequent for at in frequent[word]], FLIPS)
    flips = {(line, start + rng.randrange(1, len(word))) for word, (line, start) in drawn}
    corpus = list(corpus)
    for line, gap in flips:
        corpus[line] = corpus[line].with_gaps({gap: JOINED + SPLIT - corpus[line].gaps[gap]})
    return corpus, flips


def caught(corpus: list[Sentence], flips: set[tuple[int, int]]) -> Counter[int]:
    """How many flips lie in a minority cut of the first 200 and of the first 400 findings."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "corpus.txt")
        path.write_text("".join(" ".join(one.words()) + "\n" for one in corpus), "utf-8")
        with Project.create(Path(folder, "slips.hanseam")) as project:
            project.imports.files([path], segmented=True)
            consistency = Tools(project).consistency
            findings = consistency.findings()
            counts, shown = Counter[int](), set()
            for rank, finding in enumerate(findings[:FINDINGS]):
                for place in consistency.occurrences(finding):
                    if place.cut.words != finding.variants[0].words:
                        sentence = project.sentences.get(place.sentence_id)
                        gaps = range(sentence.start + place.start + 1, sentence.start + place.end)
                        shown.update((sentence.line, gap) for gap in gaps)
                for first in (FLIPS, FINDINGS):
                    if rank < first:
                        counts[first] = len(shown & flips)
            return counts


def main() -> None:
    corpus = [sentence for sentence in gold("pku") if sentence.text]
    print(f"| Flipped words | In the first {FLIPS} findings | In the first {FINDINGS} |")
    print("|---|---|---|")
    for least, by_type in ((10, False), (5, True)):
        runs = [caught(*flipped(corpus, least, by_type, random.Random(seed))) for seed in SEEDS]
        cells = [
            f"{min(run[first] for run in runs)} to {max(run[first] for run in runs)}"
            for first in (FLIPS, FINDINGS)
        ]
        how = "type" if by_type else "occurrence"
        print(f"| seen {least} times or more, drawn by {how} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
