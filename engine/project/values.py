"""The frozen values that a project hands out. They may cross threads."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import TYPE_CHECKING

from engine.errors import InputError
from engine.text.sentence import Sentence

if TYPE_CHECKING:
    from engine.formats.values import Tag
    from engine.segmenters.judgement import Judgement


class Role(StrEnum):
    """What a document is for."""

    DOMAIN = "domain"  # the text to segment: reviewed, adapted to, learned from, exported
    BASE = "base"  # a segmented corpus that sets the standard for full training
    TEST = "test"  # a segmented text that only scores versions
    BACKGROUND = "background"  # raw text of another field, for recipes that need one


class Status(StrEnum):
    """Which sentences a list shows."""

    ALL = "all"
    TO_REVIEW = "to-review"  # not confirmed
    DISPUTED = "disputed"  # not confirmed, with a disputed or unsure gap
    EDITED = "edited"  # not confirmed, with a decided gap
    DECIDED = "decided"  # confirmed or edited
    CONFIRMED = "confirmed"
    FLAGGED = "flagged"
    NOTED = "noted"
    CHECK = "check"


class Order(StrEnum):
    DOCUMENT = "document"
    CONFIDENCE = "confidence"  # lowest first


class EntryKind(StrEnum):
    HINT = "hint"
    BINDING = "binding"
    REJECTED = "rejected"


class Origin(StrEnum):
    """How a version came about."""

    STARTER = "starter"
    FILE = "file"
    TRAINED = "trained"  # from the base corpus and all decisions
    ADAPTED = "adapted"
    LEARNED = "learned"  # one incremental update
    RELEARNED = "relearned"  # all decisions afresh, without a base corpus


class Topic(StrEnum):
    """What a committed change touched."""

    DOCUMENTS = "documents"
    SENTENCES = "sentences"  # some appeared or went: lists are out of date
    DECISIONS = "decisions"  # gaps, confirmations, flags or notes
    CHECKS = "checks"
    DICTIONARY = "dictionary"
    DISMISSALS = "dismissals"
    OPINIONS = "opinions"
    VERSIONS = "versions"  # the list of versions
    MODEL = "model"  # the active version or the dictionary: marks are out of date
    SURVEY = "survey"  # confidences of the whole project were brought up to date
    HISTORY = "history"


@dataclass(frozen=True, slots=True)
class Change:
    topics: frozenset[Topic]
    sentence_ids: frozenset[int] = frozenset()
    confirmations: int = 0


@dataclass(frozen=True, slots=True)
class View:
    """A choice of sentences. Naming a document overrides `roles`; `search` is literal."""

    status: Status = Status.ALL
    order: Order = Order.DOCUMENT
    document_id: int | None = None
    search: str = ""
    roles: tuple[Role, ...] = (Role.DOMAIN,)


@dataclass(frozen=True, slots=True)
class Document:
    id: int
    name: str
    role: Role
    source: str  # the path it came from; empty for pasted text
    encoding: str
    format: str
    characters: int
    sentences: int
    confirmed: int
    complete: bool  # false while it is still being imported
    imported: datetime


@dataclass(frozen=True, slots=True)
class Counts:
    sentences: int
    confirmed: int
    edited: int
    flagged: int


@dataclass(frozen=True, slots=True)
class StoredSentence:
    """A sentence with what a person made of it. The text under one id never changes."""

    id: int
    document_id: int
    line: int
    start: int
    text: str
    gaps: bytes  # the person's decisions: UNDECIDED, JOINED or SPLIT before each character
    confirmed: bool = False
    flagged: bool = False
    note: str = ""
    check: bool = False  # set aside to score the model, and never learned from
    tags: tuple[Tag, ...] = ()  # imported parts of speech, by span

    @property
    def decided(self) -> Sentence:
        return Sentence(self.text, self.gaps)


@dataclass(frozen=True, slots=True, eq=False)
class JudgedSentence:
    """A stored sentence as one model sees it."""

    stored: StoredSentence
    cut: Sentence  # the final answer: every gap decided, the person's decisions obeyed
    judgement: Judgement  # of this sentence alone
    disputed: tuple[int, ...]
    unsure: tuple[int, ...]
    confidence: float  # of the least certain gap, from 0.5 to 1

    @property
    def id(self) -> int:
        return self.stored.id

    @property
    def text(self) -> str:
        return self.stored.text

    @property
    def words(self) -> list[str]:
        return self.cut.words()


@dataclass(frozen=True, slots=True)
class Step:
    """One action, as undo and redo report it. The label is an English literal."""

    label: str
    when: datetime
    sentence_ids: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Revision:
    """The state in which one action left a sentence."""

    label: str
    when: datetime
    gaps: bytes
    confirmed: bool
    undone: bool


@dataclass(frozen=True, slots=True)
class Entry:
    word: str
    kind: EntryKind = EntryKind.HINT
    tag: str = ""


@dataclass(frozen=True, slots=True)
class Opinion:
    """A colleague's segmentation of some of the project's sentences."""

    id: int
    name: str
    sentences: int


@dataclass(frozen=True, slots=True)
class Score:
    """Word F on held-out sentences, as fractions; `margin` is half its 95% interval."""

    f1: float
    precision: float
    recall: float
    margin: float
    sentences: int
    source: str  # "test" for an imported test, "check" for confirmed check sentences


@dataclass(frozen=True, slots=True)
class Version:
    id: int  # the number that the user sees, from 1
    parent: int | None
    origin: Origin
    recipe: str
    learner: str
    seed: int
    created: datetime
    sentences: int  # how much data this step used
    characters: int
    decided_sentences: int  # how much of the person's work it knows, its ancestors' included
    decided_gaps: int
    size: int  # bytes in the project file
    score: Score | None  # on the sentences that were held out when it was made
    held_back: bool  # it scored clearly worse than its parent, so it was not made active
    active: bool
    settings: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Imported:
    documents: tuple[Document, ...]
    duplicates: tuple[tuple[str, str], ...] = ()  # (name left out, name of the document it repeats)
    skipped: tuple[tuple[str, InputError], ...] = ()  # (file in a folder, why it was left out)
    notes: tuple[InputError, ...] = ()  # what the user should know about how files were read
    wrapped: tuple[str, ...] = ()  # documents whose lines seem to end in mid-sentence

    def remarks(self) -> list[InputError]:
        """All that the user should be told, as translatable messages."""
        duplicates = [
            InputError(
                "“{name}” was left out: it has the same text as the document “{other}”.",
                name=name,
                other=other,
            )
            for name, other in self.duplicates
        ]
        skipped = [
            InputError("“{name}” was left out. {reason}", name=name, reason=reason)
            for name, reason in self.skipped
        ]
        return [*duplicates, *skipped, *self.notes]
