"""`hanseam train` and `hanseam adapt`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from engine.formats import ReadOptions
from engine.recipes import catalogue
from hanseam.commands import inputs, options
from hanseam.commands.console import progress_bar, say


def train(
    corpora: Annotated[
        list[Path], Argument(metavar="CORPUS", help="Segmented files, or folders of them.")
    ],
    output: options.ModelOut,
    recipe: Annotated[
        str, Option("--recipe", metavar="NAME", help=f"{', '.join(catalogue.RECIPES)}.")
    ] = "best",
    learner: Annotated[
        str | None,
        Option(
            "--learner",
            metavar="NAME",
            help=f"{', '.join(catalogue.LEARNERS)}. The recipe's own if not given.",
        ),
    ] = None,
    raw: Annotated[
        list[Path] | None,
        Option("--raw", metavar="FILE", help="Raw text of the target field. May be repeated."),
    ] = None,
    other_raw: Annotated[
        list[Path] | None,
        Option("--other-raw", metavar="FILE", help="Raw text of another field. May be repeated."),
    ] = None,
    words: Annotated[
        list[Path] | None,
        Option("--words", metavar="FILE", help="A word list, as a feature. May be repeated."),
    ] = None,
    closed: Annotated[bool, Option("--closed", help="Leave out the built-in dictionary.")] = False,
    seed: options.Seed = 0,
    format: options.From = None,
    encoding: options.Encoding = None,
    column: options.Column = None,
    rejoin: options.Rejoin = False,
    replace_damaged: options.ReplaceDamaged = False,
) -> None:
    """Train a model on a segmented corpus."""
    raw, other_raw, words = raw or [], other_raw or [], words or []
    inputs.check_output(output, [*corpora, *raw, *other_raw, *words])
    reading = ReadOptions(encoding, None, column, rejoin, replace_damaged)
    material = catalogue.Material(
        corpus=[
            sentence
            for file in inputs.documents(corpora)
            for sentence in inputs.corpus(file, replace(reading, format=format)).sentences
        ],
        raw=inputs.raw_lines(raw, reading),
        other_raw=inputs.raw_lines(other_raw, reading),
        words=[inputs.usable_words(file, reading) for file in words],
        closed=closed,
        learner=learner,
        seed=seed,
    )
    with progress_bar() as progress:
        model = catalogue.train(recipe, material, progress)

    from engine.segmenters import model_file

    model_file.save(model, output)
    say(f"Wrote {output}, trained on {len(material.corpus):,} sentences.")


def adapt(
    raw: Annotated[
        list[Path], Argument(metavar="RAW", help="Raw text of your field: files or folders.")
    ],
    output: options.ModelOut,
    model: options.ModelIn = None,
    seed: options.Seed = 0,
    format: options.From = None,
    encoding: options.Encoding = None,
    column: options.Column = None,
    rejoin: options.Rejoin = False,
    replace_damaged: options.ReplaceDamaged = False,
) -> None:
    """Adapt a model to the raw text of a field."""
    inputs.check_output(output, raw)
    lines = inputs.raw_lines(raw, ReadOptions(encoding, format, column, rejoin, replace_damaged))

    from engine.recipes import adaptation
    from engine.segmenters import model_file
    from engine.segmenters.starters import starter
    from engine.text.script import script_of

    base = model_file.load(model) if model else starter(script_of("".join(lines)))
    with progress_bar() as progress:
        adapted = adaptation.adapt(base, lines, seed=seed, progress=progress)
    model_file.save(adapted, output)
    say(f"Wrote {output}, adapted to {sum(map(len, lines)):,} characters.")
