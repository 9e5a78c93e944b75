"""The gaps of many sentences as one stored value."""

from __future__ import annotations

import zlib
from collections.abc import Mapping

import numpy as np

from engine.project.store import Store
from engine.text.sentence import SPLIT

_NUMBER = np.dtype("<u4")
_LARGEST = 1 << 30


def store_gaps(store: Store, gaps: Mapping[int, bytes]) -> str:
    """Packed as their number, the ids, the lengths, then all the gaps."""
    head = np.array([len(gaps), *gaps, *map(len, gaps.values())], _NUMBER)
    return store.add_blob(zlib.compress(head.tobytes() + b"".join(gaps.values()), 1))


def fetch_gaps(store: Store, blob: str) -> dict[int, bytes]:
    try:
        data = zlib.decompressobj().decompress(store.blob(blob), _LARGEST)
        count = int(np.frombuffer(data, _NUMBER, 1)[0])
        ids, lengths = np.frombuffer(data, _NUMBER, 2 * count, _NUMBER.itemsize).reshape(2, count)
        body = data[(1 + 2 * count) * _NUMBER.itemsize :]
        if len(body) != lengths.sum() or np.frombuffer(body, np.uint8).max(initial=0) > SPLIT:
            raise ValueError("the lengths do not add up")
    except (ValueError, zlib.error) as error:
        raise store.damaged("stored decisions are unreadable") from error
    places = zip(ids.tolist(), lengths.tolist(), lengths.cumsum().tolist(), strict=True)
    return {sentence_id: body[end - length : end] for sentence_id, length, end in places}
