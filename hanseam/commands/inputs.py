"""Reads the files that a command names, and passes on what the readers remark."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from engine.errors import InputError
from engine.formats import (
    AmbiguousInput,
    Corpus,
    ReadOptions,
    WordList,
    files_in,
    read_raw,
    read_segmented,
    read_words,
)
from engine.formats.atomic import check_target
from engine.text.entries import unusable_reason
from hanseam.commands.console import say, say_each

_NAMED_ENTRIES = 20


def documents(paths: Iterable[Path]) -> Sequence[Path]:
    listing = files_in(paths)
    say_each(f"Skipped {file}: not a known kind of document." for file in listing.skipped)
    return listing.files


def raw_lines(paths: Iterable[Path], options: ReadOptions) -> list[str]:
    lines: list[str] = []
    for file in documents(paths):
        document = read_raw(file, options)
        say_each(document.notes)
        if document.hard_wrapped and not options.rejoin:
            say(f"{document.name} seems to be wrapped in mid-sentence; --rejoin joins its lines.")
        lines += filter(str.strip, document.lines())
    return lines


def corpus(path: Path, options: ReadOptions) -> Corpus:
    segmented = read_segmented(path, options)
    say_each(segmented.notes)
    return segmented


def word_list(
    path: Path, options: ReadOptions, read: Callable[[Path, ReadOptions], WordList] = read_words
) -> WordList:
    """A list is often in another encoding than the text, so `--encoding` only settles doubts."""
    detected = ReadOptions(replace_damaged=options.replace_damaged)
    try:
        words = read(path, detected)
    except AmbiguousInput as doubt:
        if doubt.option != "encoding" or options.encoding is None:
            raise
        words = read(path, replace(detected, encoding=options.encoding))
    say_each(words.notes)
    return words


def usable_words(path: Path, options: ReadOptions) -> list[str]:
    """The entries that can be matched. The others are named, with the reason."""
    listed = word_list(path, options)
    reasons = {word: unusable_reason(word) for word in listed.words}
    refused = [reason for reason in reasons.values() if reason]
    say_each(f"{listed.name}: entry left out. {reason}" for reason in refused[:_NAMED_ENTRIES])
    if len(refused) > _NAMED_ENTRIES:
        say(f"{listed.name}: {len(refused) - _NAMED_ENTRIES} more entries were left out.")
    return [word for word, reason in reasons.items() if not reason]


def check_output(output: Path, inputs: Iterable[Path]) -> None:
    """Refuse, before the work starts, a file that cannot be written or that is being read."""
    check_target(output)
    if output.is_file():
        for file in inputs:
            with suppress(OSError):
                if output.samefile(file):
                    raise InputError(
                        "{name} is also an input, and would be overwritten. Choose another name.",
                        name=output,
                    )
