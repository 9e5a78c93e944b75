"""A person's decisions on sentences. Each call is one undo step, on the disk when it returns."""

from __future__ import annotations

import operator
from collections.abc import Mapping, Sequence
from dataclasses import replace

from engine.errors import InputError
from engine.formats.values import Tag
from engine.project import reading
from engine.project.documents import Documents, storable
from engine.project.sentences import Sentences
from engine.project.store import Store
from engine.project.values import StoredSentence
from engine.text.lines import split_lines
from engine.text.protected import hard_gaps
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence
from storage import journal, sentences
from storage.rows import Record

Choices = Mapping[int, bool | None]
"""For each gap: True splits, False joins, None takes the decision back."""


def settled(text: str, gaps: bytes, confirmed: bool) -> bytes:
    """Gaps as they are stored. Those that nobody may choose are filled in only on confirming."""
    hard = hard_gaps(text)
    if confirmed:
        return bytes(fixed or state or JOINED for fixed, state in zip(hard, gaps, strict=True))
    return bytes(UNDECIDED if fixed else state for fixed, state in zip(hard, gaps, strict=True))


def decision_row(sentence: StoredSentence) -> Record | None:
    """None for a sentence of which a person has made nothing."""
    edited = any(sentence.gaps)
    if not (edited or sentence.flagged or sentence.note):
        return None
    return {
        "sentence_id": sentence.id,
        "document_id": sentence.document_id,
        "edited": edited,
        "confirmed": sentence.confirmed,
        "flagged": sentence.flagged,
        "gaps": sentence.gaps if edited else None,
        "note": sentence.note,
    }


def sentence_row(sentence: StoredSentence, present: bool = True) -> Record:
    return {
        "document_id": sentence.document_id,
        "line": sentence.line,
        "start": sentence.start,
        "present": present,
        "text": sentence.text,
        "tags": sentence.tags or None,
    }


def piece(sentence: StoredSentence, start: int, end: int) -> StoredSentence:
    """A stretch of a sentence, less the whitespace round it, with its decisions and tags."""
    stretch = sentence.text[start:end]
    text = stretch.strip()
    start += len(stretch) - len(stretch.lstrip())
    end = start + len(text)
    return replace(
        sentence,
        start=sentence.start + start,
        text=text,
        gaps=settled(text, sentence.gaps[start:end], sentence.confirmed),
        tags=_shifted(
            [tag for tag in sentence.tags if start <= tag.start < tag.end <= end], -start
        ),
    )


def _shifted(tags: Sequence[Tag], by: int) -> tuple[Tag, ...]:
    return tuple(tag._replace(start=tag.start + by, end=tag.end + by) for tag in tags)


class Edits:
    def __init__(self, store: Store, sentences: Sentences, documents: Documents) -> None:
        self._store = store
        self._sentences = sentences
        self._documents = documents

    def decide(self, sentence_id: int, choices: Choices) -> StoredSentence:
        """Decide single gaps. A confirmed sentence stays so unless a decision is taken back."""
        with self._store.action("Decide") as action:
            return _save(action, [_decided(self._sentences.get(sentence_id), choices)])[0]

    def decide_many(self, choices: Mapping[int, Choices], label: str = "Decide") -> None:
        with self._store.action(label) as action:
            found = reading.read_all(self._store, list(choices))
            _save(action, [_decided(sentence, choices[sentence.id]) for sentence in found])

    def confirm(
        self, sentence_id: int, words: Sequence[str] | Sentence | None = None
    ) -> StoredSentence:
        """Decide every gap: as the words have it, or else as the active model suggests."""
        sentence = self._sentences.get(sentence_id)
        if words is None:
            cut = self._sentences.judge([sentence])[0].cut
        elif isinstance(words, Sentence) and words.text == sentence.text:
            cut = words
        else:
            given = words.words() if isinstance(words, Sentence) else words
            cut = Sentence.from_words([given] if isinstance(given, str) else given, sentence.text)
        for gap, fixed in enumerate(hard_gaps(cut.text)):
            if fixed == JOINED and cut.gaps[gap] == SPLIT:
                raise _inside_a_character(cut.text, gap)
        gaps = settled(cut.text, cut.gaps, confirmed=True)
        with self._store.write() as transaction:
            transaction.confirmations += 1
            with self._store.action("Confirm") as action:
                current = self._sentences.get(sentence_id)
                return _save(action, [replace(current, gaps=gaps, confirmed=True)])[0]

    def reopen(self, sentence_id: int) -> StoredSentence:
        """Take back the confirmation and keep the decisions."""
        with self._store.action("Reopen") as action:
            sentence = self._sentences.get(sentence_id)
            gaps = settled(sentence.text, sentence.gaps, confirmed=False)
            return _save(action, [replace(sentence, gaps=gaps, confirmed=False)])[0]

    def clear(self, sentence_id: int) -> StoredSentence:
        """Take back the confirmation and all decisions."""
        with self._store.action("Clear decisions") as action:
            sentence = self._sentences.get(sentence_id)
            gaps = bytes(len(sentence.text))
            return _save(action, [replace(sentence, gaps=gaps, confirmed=False)])[0]

    def flag(self, sentence_id: int, flagged: bool = True) -> StoredSentence:
        with self._store.action("Flag") as action:
            return _save(action, [replace(self._sentences.get(sentence_id), flagged=flagged)])[0]

    def note(self, sentence_id: int, note: str) -> StoredSentence:
        with self._store.action("Note") as action:
            sentence = self._sentences.get(sentence_id)
            return _save(action, [replace(sentence, note=storable(note).strip())])[0]

    def split(self, sentence_id: int, gap: int) -> tuple[int, int]:
        """Make two sentences of one. The first keeps the note."""
        with self._store.action("Split sentence") as action:
            whole = self._sentences.get(sentence_id)
            if not 0 < gap < len(whole.text):
                raise InputError("A sentence can be split only between two of its characters.")
            if hard_gaps(whole.text)[gap] == JOINED:
                raise _inside_a_character(whole.text, gap)
            halves = [piece(whole, 0, gap), replace(piece(whole, gap, len(whole.text)), note="")]
            first, second = _exchange(action, [whole], halves)
            return first, second

    def merge(self, sentence_id: int) -> int:
        """Make one sentence of this and the next. It is confirmed only if both were."""
        with self._store.action("Merge sentences") as action:
            first = self._sentences.get(sentence_id)
            following = self._sentences.stored(self._sentences.neighbours(sentence_id)[1])
            if not following or following[0].line != first.line:
                raise InputError(
                    "This sentence ends its line, and only sentences of one line can be merged. "
                    "If the text is wrapped in mid-paragraph, import it again with lines rejoined."
                )
            second = following[0]
            end, between = first.start + len(first.text), ""
            if end < second.start:
                lines = split_lines(self._documents.text(first.document_id))
                between = lines[first.line][end : second.start]
            text = first.text + between + second.text
            confirmed = first.confirmed and second.confirmed
            # To confirm a sentence is also to say that a word ends at each of its edges.
            seam = SPLIT if first.confirmed or second.confirmed else UNDECIDED
            gaps = first.gaps + bytes(len(between)) + bytes([seam]) + second.gaps[1:]
            merged = replace(
                first,
                text=text,
                gaps=settled(text, gaps, confirmed),
                confirmed=confirmed,
                flagged=first.flagged or second.flagged,
                note="\n".join(filter(None, [first.note, second.note])),
                check=first.check or second.check,
                tags=first.tags + _shifted(second.tags, second.start - first.start),
            )
            return _exchange(action, [first, second], [merged])[0]


def _inside_a_character(text: str, gap: int) -> InputError:
    return InputError(
        "Gap {gap} lies inside one written character (“{around}”) and cannot be split.",
        gap=gap,
        around=text[max(gap - 2, 0) : gap + 2],
    )


def _decided(sentence: StoredSentence, choices: Choices) -> StoredSentence:
    hard, gaps = hard_gaps(sentence.text), bytearray(sentence.gaps)
    confirmed = sentence.confirmed
    for key, choice in choices.items():
        gap = operator.index(key)
        if not 0 <= gap < len(gaps):
            raise InputError(
                "Sentence {number} has no gap {gap}: its gaps are 1 to {last}.",
                number=sentence.id,
                gap=gap,
                last=len(gaps) - 1,
            )
        state = UNDECIDED if choice is None else SPLIT if choice else JOINED
        if not hard[gap]:
            gaps[gap] = state
            confirmed = confirmed and state != UNDECIDED
        elif state == SPLIT and hard[gap] == JOINED:
            raise _inside_a_character(sentence.text, gap)
        elif state == JOINED and hard[gap] == SPLIT:
            raise InputError(
                "Gap {gap} lies beside a space or begins the sentence, so it always splits.",
                gap=gap,
            )
    stored = settled(sentence.text, bytes(gaps), confirmed)
    return replace(sentence, gaps=stored, confirmed=confirmed)


def _save(action: journal.Action, changed: list[StoredSentence]) -> list[StoredSentence]:
    action.replace("decisions", {sentence.id: decision_row(sentence) for sentence in changed})
    return changed


def _exchange(
    action: journal.Action, old: Sequence[StoredSentence], new: Sequence[StoredSentence]
) -> range:
    """Retire some sentences for others. Undo hides the new rows, so no id is ever used twice."""
    ids = sentences.append(action.connection, [sentence_row(each, present=False) for each in new])
    for table in ("decisions", "checks"):
        action.delete(table, [sentence.id for sentence in old])
    for sentence in old:
        action.update("sentences", sentence.id, present=False)
    for sentence_id, sentence in zip(ids, new, strict=True):
        action.update("sentences", sentence_id, present=True)
        _save(action, [replace(sentence, id=sentence_id)])
        if sentence.check:
            action.put("checks", [{"sentence_id": sentence_id}])
    return ids
