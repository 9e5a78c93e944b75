"""`hanseam score`."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from engine.errors import InputError
from engine.formats import AmbiguousInput, ReadOptions
from engine.formats.vocabulary import read_vocabulary
from engine.text.sentence import Sentence
from hanseam.commands import inputs, options
from hanseam.commands.console import show

_LABELS = {
    "precision": "Precision",
    "recall": "Recall",
    "f1": "F",
    "oov_rate": "OOV rate",
    "oov_recall": "OOV recall",
    "iv_recall": "IV recall",
    "sentence_accuracy": "Sentence accuracy",
}


def score(
    gold: Annotated[Path, Argument(metavar="GOLD", help="The right segmentation.")],
    system: Annotated[Path, Argument(metavar="SYSTEM", help="The same text, as it was cut.")],
    vocabulary: Annotated[
        Path | None,
        Option(
            "--vocabulary",
            metavar="FILE",
            help="The known words, for the OOV figures: a word list or the training corpus.",
        ),
    ] = None,
    as_json: Annotated[bool, Option("--json", help="Print fractions, as JSON.")] = False,
    format: options.From = None,
    encoding: options.Encoding = None,
    replace_damaged: options.ReplaceDamaged = False,
) -> None:
    """Score a segmentation against a gold standard."""
    from engine.evaluation import scores

    reading = ReadOptions(encoding, format, replace_damaged=replace_damaged)
    known = None
    if vocabulary:
        known = set(inputs.word_list(vocabulary, reading, read_vocabulary).words)
    result = scores.score(_by_line(gold, reading), _by_line(system, reading), known)
    if as_json:
        show(json.dumps(result.fractions()))
        return
    for key, fraction in result.fractions().items():
        if fraction is not None:
            margin = f" ± {100 * result.margin:.2f}" if key == "f1" else ""
            show(f"{_LABELS[key]:18}{100 * fraction:7.2f}{margin}")
    show(f"{'Gold words':18}{result.gold_words:7}")
    show(f"{'System words':18}{result.system_words:7}")


def _by_line(path: Path, reading: ReadOptions) -> list[Sentence]:
    """The sentences, each at the index of its line, so that a difference is named by its line."""
    try:
        corpus = inputs.corpus(path, reading)
    except AmbiguousInput as doubt:
        # One-character words look like undecided text, which could not be scored anyway.
        if [choice.value for choice in doubt.choices] != ["kytea", "spaced"]:
            raise
        corpus = inputs.corpus(path, replace(reading, format="spaced"))
    sentences: list[Sentence] = []
    for record in corpus.records:
        line = record.line or 0
        if not record.sentence.complete:
            raise InputError(
                "Line {line} of {name} has undecided gaps, so it cannot be scored. Decide them.",
                line=line + 1,
                name=corpus.name,
            )
        sentences += [*[Sentence.raw("")] * (line - len(sentences)), record.sentence]
    return sentences
