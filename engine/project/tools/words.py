"""New words, the user's dictionary and frequency lists."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from engine import formats
from engine.errors import InputError
from engine.formats.values import Entry as ListedWord
from engine.formats.values import ReadOptions
from engine.progress import Progress
from engine.project.tools.texts import Texts
from engine.project.values import Entry, EntryKind
from engine.review.blocks import Block, Flags
from engine.review.changes import Changes, changes
from engine.review.concordance import Occurrence, concordance
from engine.review.frequencies import frequencies
from engine.review.new_words import NewWord, new_words
from engine.review.strings import Strings
from engine.text.entries import unusable_reason

if TYPE_CHECKING:
    from engine.project.project import Project


@dataclass(frozen=True, slots=True)
class ReadEntries:
    """A word list that is not applied yet, and why each word that was left out cannot match."""

    entries: tuple[Entry, ...]
    refused: tuple[tuple[str, InputError], ...]
    notes: tuple[InputError, ...]


class Words:
    """Entries are listed, added and removed through `project.dictionary`."""

    def __init__(self, project: Project, texts: Texts) -> None:
        self._project, self._texts = project, texts

    def new(self, count: int = 300, progress: Progress | None = None) -> list[NewWord]:
        """Likely words that the model does not know and the user has not judged, best first."""
        progress = progress or Progress()
        blocks = self._texts.blocks(progress.part(0, 0.2))
        if not blocks:
            return []
        model = self._project.versions.model()
        judged = {entry.word for entry in self._project.dictionary.entries()}

        def settled(words: Sequence[str]) -> Flags:
            listed = np.array([word in judged for word in words], np.bool_)
            return listed | model.knows(words) if words else listed

        return new_words(blocks, model, settled, count, progress.part(0.2, 1, "Finding new words"))

    def examples(self, word: str, count: int = 5) -> list[Occurrence]:
        blocks = self._texts.blocks()
        if not blocks:
            return []
        model = self._project.versions.model()
        return list(concordance(blocks, word, model, count, Progress()).occurrences)

    def accept(self, word: str, kind: EntryKind = EntryKind.HINT) -> None:
        with self._project.history.action("Accept a word"):
            self._project.dictionary.put([Entry(word, kind)])

    def reject(self, word: str) -> None:
        """Never propose it again. How it is cut does not change."""
        with self._project.history.action("Reject a word"):
            self._project.dictionary.put([Entry(word, EntryKind.REJECTED)])

    def effect(
        self,
        put: Iterable[Entry] = (),
        remove: Iterable[str] = (),
        progress: Progress | None = None,
        limit: int = 500,
    ) -> Changes:
        """How the unconfirmed text would be cut differently; nothing is changed yet."""
        progress = progress or Progress()
        put, remove = list(put), list(remove)
        blocks = self._texts.blocks(progress.part(0, 0.2))
        if not blocks:
            return changes((), limit)
        before = self._project.versions.model()
        after = self._project.dictionary.applied(before, put, remove)
        touched = Strings(list({*remove, *(entry.word for entry in put)}))

        def cuts(progress: Progress) -> Iterator[tuple[Block, Flags, Flags]]:
            for block, _ in progress.each(blocks):
                part = block.select(touched.sentences(block))
                yield part, part.splits(before), part.splits(after)

        return changes(cuts(progress.part(0.2, 1, "Trying the dictionary")), limit)

    def apply(self, put: Iterable[Entry] = (), remove: Iterable[str] = ()) -> None:
        """Make the change that `effect` showed, in one undo step."""
        with self._project.history.action("Change the dictionary"):
            self._project.dictionary.put(put)
            self._project.dictionary.remove(remove)

    def read(
        self, path: Path, kind: EntryKind = EntryKind.HINT, options: ReadOptions | None = None
    ) -> ReadEntries:
        listed = formats.read_words(path, options or ReadOptions())
        entries: dict[str, Entry] = {}
        refused = []
        for line in listed.entries:
            if (reason := unusable_reason(line.word)) is not None:
                refused.append((line.word, reason))
            else:
                entries.setdefault(line.word, Entry(line.word, kind, line.pos))
        return ReadEntries(tuple(entries.values()), tuple(refused), listed.notes)

    def export(self, path: Path, format: str = "words", kind: EntryKind | None = None) -> int:
        """Write the entries of one kind, or hints and binding ones, with their counts."""
        entries = [
            entry
            for entry in self._project.dictionary.entries(kind)
            if kind is not None or entry.kind != EntryKind.REJECTED
        ]
        counts = Strings([entry.word for entry in entries]).counts(self._texts.blocks(), Progress())
        # jieba takes a count of zero to mean that a word must never be formed.
        lines = [
            ListedWord(entry.word, count or None, entry.tag)
            for entry, count in zip(entries, counts.tolist(), strict=True)
        ]
        formats.write_words(lines, path, format)
        return len(lines)

    def frequencies(
        self,
        *,
        confirmed_only: bool = False,
        punctuation: bool = True,
        progress: Progress | None = None,
    ) -> list[tuple[str, int]]:
        progress = progress or Progress()
        blocks = self._texts.blocks(progress.part(0, 0.2))
        model = None if confirmed_only or not blocks else self._project.versions.model()
        return frequencies(blocks, model, progress.part(0.2, 1, "Counting words"), punctuation)

    def export_frequencies(
        self,
        path: Path,
        format: str = "counts",
        *,
        confirmed_only: bool = False,
        punctuation: bool = True,
        progress: Progress | None = None,
    ) -> int:
        counted = self.frequencies(
            confirmed_only=confirmed_only, punctuation=punctuation, progress=progress
        )
        formats.write_words([ListedWord(word, count) for word, count in counted], path, format)
        return len(counted)
