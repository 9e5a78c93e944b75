"""`hanseam project …`: the window's operations on a project, for scripts."""

from __future__ import annotations

import json
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from typer import Argument, Option

from engine.errors import InputError, ProjectError
from engine.formats import FORMATS, ExportOptions, ReadOptions
from engine.formats.catalogue import format_named
from engine.project.values import Role, Version, View
from hanseam.commands import options
from hanseam.commands.console import progress_bar, result_stream, say, say_each, show

if TYPE_CHECKING:
    from engine.project.project import Project

app = typer.Typer(no_args_is_help=True, help="Work on a project file without the window.")

ProjectPath = Annotated[Path, Argument(metavar="PROJECT", help="The project file.")]

_MODEL = "model"


def _open(path: Path) -> Project:
    # Imported here, so that the other commands do not wait for the database.
    from engine.project.project import Project

    return Project.open(path)


@app.command()
def new(project: ProjectPath, model: options.ModelIn = None) -> None:
    """Make an empty project."""
    from engine.project.project import Project

    Project.create(project, model).close()
    say(f"Made {project}. Add text with `hanseam project import`.")


@app.command("import")
def import_files(
    project: ProjectPath,
    files: Annotated[list[Path], Argument(metavar="FILE…", help="Documents or folders of them.")],
    role: Annotated[
        Role,
        Option(
            help="domain: the text to segment. base: a segmented corpus to train on. "
            "test: a segmented text to score on. background: raw text of another field."
        ),
    ] = Role.DOMAIN,
    segmented: Annotated[
        bool | None,
        Option(
            "--segmented/--raw",
            help="Whether the files mark their word boundaries. Detected if not given.",
        ),
    ] = None,
    allow_duplicates: Annotated[
        bool, Option("--allow-duplicates", help="Also import text that the project already has.")
    ] = False,
    format: options.From = None,
    encoding: options.Encoding = None,
    column: options.Column = None,
    rejoin: options.Rejoin = False,
    replace_damaged: options.ReplaceDamaged = False,
) -> None:
    """Add raw or segmented documents."""
    reading = ReadOptions(encoding, format, column, rejoin, replace_damaged)
    with _open(project) as opened, progress_bar() as progress:
        imported = opened.imports.files(
            files,
            role,
            segmented=segmented,
            options=reading,
            allow_duplicates=allow_duplicates,
            progress=progress,
        )
    say_each(imported.remarks())
    for document in imported.documents:
        how = ", ".join(filter(None, [document.format, document.encoding]))
        say(
            f"Imported {document.name} ({how}): {document.sentences:,} sentences, "
            f"{document.confirmed:,} of them confirmed."
        )
    say_each(
        f"{name} seems to be wrapped in mid-sentence; --rejoin joins its lines."
        for name in imported.wrapped
    )
    if imported.duplicates:
        say("--allow-duplicates imports a text a second time.")
    if imported.documents and role == Role.BASE:
        say("`hanseam project adapt --retrain` trains a model on the base corpus.")


@app.command()
def adapt(
    project: ProjectPath,
    retrain: Annotated[
        bool,
        Option("--retrain", help="Train afresh on the base corpus, if any, and all decisions."),
    ] = False,
    recipe: Annotated[
        str | None, Option(metavar="NAME", help="Retrain by this recipe. Needs a base corpus.")
    ] = None,
    learner: Annotated[
        str | None, Option(metavar="NAME", help="Retrain with this learner. Needs a base corpus.")
    ] = None,
    seed: options.Seed = 0,
) -> None:
    """Make a new version, adapted to the project's text and decisions."""
    with _open(project) as opened, progress_bar() as progress:
        if retrain or recipe or learner:
            version = opened.training.retrain(recipe, learner=learner, seed=seed, progress=progress)
        else:
            version = opened.training.adapt(seed=seed, progress=progress)
    if version.held_back:
        say(
            f"Version {version.id} scores clearly worse ({_score(version)}), so it was not made "
            f"active. `hanseam project restore PROJECT {version.id}` activates it."
        )
    else:
        say(f"Version {version.id} is active{f' ({_score(version)})' if version.score else ''}.")


@app.command()
def export(
    project: ProjectPath,
    output: Annotated[
        Path | None,
        Option("-o", "--output", metavar="OUT", help="Write here, not to standard output."),
    ] = None,
    to: Annotated[
        str,
        Option(
            "--to",
            metavar="FORMAT",
            help=f"{', '.join(FORMATS)}; or {_MODEL}, for the active version as a model file.",
        ),
    ] = "spaced",
    role: Annotated[Role, Option(help="Write the documents of this role.")] = Role.DOMAIN,
    status: options.Status = "all",
    min_confidence: options.MinConfidence = 0.0,
    by_document: options.ByDocument = False,
    split: options.Split = None,
    seed: options.Seed = 0,
) -> None:
    """Write the corpus, or the model."""
    if to == _MODEL:
        if output is None:
            raise InputError("A model cannot go to standard output. Name a file with -o.")
        with _open(project) as opened:
            opened.versions.export(output)
        return
    to = format_named(to, FORMATS).name
    choice = ExportOptions(to, status, min_confidence, by_document, options.shares(split), seed)
    if output is None and (by_document or split):
        raise InputError("Several files cannot go to standard output. Name a place with -o.")
    view = View(roles=(role,))
    with _open(project) as opened:
        if output is None:
            report = opened.exports.stream(result_stream(to), choice, view)
        else:
            with progress_bar() as progress:
                report = opened.exports.write(output, choice, view, progress)
    say(
        f"Wrote {report.confirmed:,} confirmed and {report.unconfirmed:,} unconfirmed "
        f"sentences; {report.left_out:,} were left out."
    )


@app.command()
def versions(
    project: ProjectPath,
    as_json: Annotated[bool, Option("--json", help="Print a JSON array.")] = False,
) -> None:
    """List the model's versions. A star marks the active one."""
    with _open(project) as opened:
        found = opened.versions.all()
    if as_json:
        show(json.dumps(list(map(_described, found)), ensure_ascii=False, indent=2))
    elif found:
        head = ("", "Version", "Parent", "Made", "Origin", "Recipe", "Decided sentences", "Score")
        _show_table([head, *map(_cells, found)])
    else:
        say("There is no version yet: the first import picks a starter model.")


@app.command()
def restore(
    project: ProjectPath,
    version: Annotated[
        int | None, Argument(metavar="[VERSION]", help="The number of the version to make active.")
    ] = None,
    backup: Annotated[
        bool,
        Option("--backup", help="Put the latest backup in the project's place, keeping the file."),
    ] = False,
) -> None:
    """Go back to a version of the model, or to a backup of a damaged project."""
    if backup == (version is not None):
        raise InputError(
            "Give either a number from `hanseam project versions`, or --backup for a damaged file."
        )
    if version is None:
        from engine.project.safety import restore_backup

        kept = restore_backup(project)
        say(
            f"Restored the latest backup.{f' The replaced file is kept as {kept}.' if kept else ''}"
        )
        return
    with _open(project) as opened:
        opened.versions.restore(version)
    say(f"Version {version} is active. No decision was changed.")


@app.command()
def check(project: ProjectPath) -> None:
    """Look for damage. The exit status is 0 only if there is none."""
    with _open(project) as opened, progress_bar() as progress:
        problems = opened.check(progress)
    show("\n".join(map(str, problems)) or "ok")
    if problems:
        raise ProjectError(
            "“{path}” is damaged. `hanseam project restore --backup` puts its latest backup in "
            "its place.",
            path=project,
        )


def _score(version: Version) -> str:
    score = version.score
    return f"F {100 * score.f1:.1f} ± {100 * score.margin:.1f}" if score else "-"


def _cells(version: Version) -> tuple[str, ...]:
    return (
        "*" if version.active else "",
        str(version.id),
        str(version.parent or "-"),
        f"{version.created:%Y-%m-%d %H:%M}",
        version.origin,
        version.recipe,
        str(version.decided_sentences),
        _score(version) + (" (clearly worse)" if version.held_back else ""),
    )


def _show_table(rows: Iterable[tuple[str, ...]]) -> None:
    rows = list(rows)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        show("  ".join(map(str.ljust, row, widths)).rstrip())


def _described(version: Version) -> dict[str, object]:
    return {
        "version": version.id,
        "parent": version.parent,
        "active": version.active,
        "made": version.created.isoformat(timespec="seconds"),
        "origin": version.origin,
        "recipe": version.recipe,
        "learner": version.learner,
        "seed": version.seed,
        "decided_sentences": version.decided_sentences,
        "f1": version.score and version.score.f1,
    }
