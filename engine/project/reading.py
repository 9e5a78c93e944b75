"""Turns rows into sentences. Needs no model."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.errors import InputError
from engine.formats.values import Tag
from engine.progress import Progress
from engine.project.store import Store
from engine.project.values import Role, StoredSentence
from engine.text.sentence import JOINED, SPLIT, UNDECIDED
from storage import sentences

Ids = NDArray[np.int64]

BATCH = 1000
_STATES = bytes([UNDECIDED, JOINED, SPLIT])


def listing(
    store: Store,
    status: str = "all",
    roles: Iterable[Role] = (Role.DOMAIN,),
    document_id: int | None = None,
    search: str = "",
) -> Ids:
    with store.read() as connection:
        joined = sentences.listing(connection, list(roles), document_id, status, search)
    return np.fromstring(joined, np.int64, sep=",")


def read(store: Store, ids: Iterable[int], retired: bool = False) -> list[StoredSentence]:
    """In the order of `ids`. Those that are gone are left out, unless `retired`."""
    wanted = [int(sentence_id) for sentence_id in ids]
    with store.read() as connection:
        found = sentences.stored(connection, wanted, retired)
    try:
        by_id = {row[0]: _sentence(*row) for row in found}
    except (TypeError, ValueError) as error:
        raise store.damaged(str(error)) from error
    return [by_id[sentence_id] for sentence_id in wanted if sentence_id in by_id]


def read_one(store: Store, sentence_id: int) -> StoredSentence:
    return read_all(store, [sentence_id])[0]


def read_all(store: Store, ids: Sequence[int]) -> list[StoredSentence]:
    found = read(store, ids)
    if len(found) < len(ids):
        raise InputError(
            "The project has no sentence {number}. It may have been split, merged or removed.",
            number=min(set(ids) - {sentence.id for sentence in found}),
        )
    return found


def batches(
    store: Store, ids: Ids | Sequence[int], progress: Progress | None = None, retired: bool = False
) -> Iterator[list[StoredSentence]]:
    """Each batch is a read of its own, so that a long scan holds no snapshot open."""
    for start in range(0, len(ids), BATCH):
        if progress:
            progress.report(start / len(ids))
        if batch := read(store, ids[start : start + BATCH], retired):
            yield batch


def spread(ids: Ids, count: int) -> Ids:
    """At most `count` of them, from beginning to end."""
    return ids[:: max(1, -(-len(ids) // count))]


def _sentence(
    sentence_id: int,
    document_id: int,
    line: int,
    start: int,
    text: str,
    gaps: bytes | None,
    confirmed: bool | None,
    flagged: bool | None,
    note: str | None,
    check: int | None,
    tags: Any,
) -> StoredSentence:
    # Kernels index by these without checking, and the file may be a stranger's.
    if not (isinstance(text, str) and text):
        raise ValueError(f"sentence {sentence_id} has no text")
    if gaps is not None and (len(gaps) != len(text) or gaps.translate(None, _STATES)):
        raise ValueError(f"the decisions of sentence {sentence_id} do not fit its text")
    return StoredSentence(
        sentence_id,
        document_id,
        line,
        start,
        text,
        gaps or bytes(len(text)),
        bool(confirmed),
        bool(flagged),
        note or "",
        check is not None,
        tuple(Tag(int(a), int(b), str(pos), str(xpos)) for a, b, pos, xpos in tags) if tags else (),
    )
