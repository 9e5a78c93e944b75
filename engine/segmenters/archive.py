"""The container of model files and of differences between models: data, never code.

Eight bytes of signature, the format version in four, and the SHA-256 of all that follows: the
length of a JSON header in four bytes, the header, and the arrays that it lists. Each array is
little-endian and compressed with zlib, the first bytes of all its items first, then the second.
"""

import hashlib
import json
import struct
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.errors import ModelError

FORMAT_VERSION = 1
MOST_BYTES = 4 << 30
"""Unpacked. A model trained on ten million characters takes under a tenth of this."""

_SIGNATURE = b"HANSEAM\x1a"
_FRONT = struct.Struct("<8sI32s")
_TYPES = ("uint8", "int16", "int32", "uint64")


def pack(header: Mapping[str, Any], arrays: Mapping[str, NDArray[Any]]) -> bytes:
    listed, blobs = [], []
    for name, array in arrays.items():
        items = np.ascontiguousarray(array, array.dtype.newbyteorder("<")).reshape(-1, 1)
        planes = np.ascontiguousarray(items.view(np.uint8).T)
        squeezer = zlib.compressobj(1, strategy=zlib.Z_RLE)
        blobs.append(squeezer.compress(planes.reshape(-1).data) + squeezer.flush())
        listed.append([name, array.dtype.name, array.shape, len(blobs[-1])])
    text = json.dumps({**header, "arrays": listed}, allow_nan=False).encode("ascii")
    body = b"".join([struct.pack("<I", len(text)), text, *blobs])
    return _FRONT.pack(_SIGNATURE, FORMAT_VERSION, hashlib.sha256(body).digest()) + body


def unpack(data: bytes) -> tuple[dict[str, Any], dict[str, NDArray[Any]]]:
    """Raises `ModelError` for what the front tells, and `ValueError` or the like for the rest."""
    if not data.startswith(_SIGNATURE):
        raise ModelError("This is not a Hanseam model. Model files end in .hsmodel.")
    _, version, digest = _FRONT.unpack_from(data.ljust(_FRONT.size))
    if version > FORMAT_VERSION and len(data) > _FRONT.size:
        raise ModelError(
            "This model was made by a newer Hanseam (format {version}). Update Hanseam to use it.",
            version=version,
        )
    body = memoryview(data)[_FRONT.size :]
    if version < 1 or hashlib.sha256(body).digest() != digest:
        raise ModelError(
            "The model is damaged: its checksum does not match. Copy or export it again."
        )
    at = 4 + int.from_bytes(body[:4], "little")
    header = json.loads(bytes(body[4:at]))
    json.dumps(header, allow_nan=False)  # What could not be written again is not read.
    arrays, room = {}, MOST_BYTES
    for name, kind, (rows, width), length in header["arrays"]:
        if kind not in _TYPES or min(rows, width, length) < 0:
            raise ValueError(f"array {name} has no valid type and shape")
        dtype = np.dtype(kind).newbyteorder("<")
        size = int(rows) * int(width) * dtype.itemsize
        if (room := room - size) < 0:
            raise ValueError("its arrays are too large")
        planes = zlib.decompressobj().decompress(body[at : at + length], size + 1)
        if len(planes) != size:
            raise ValueError(f"array {name} is not of the size stated")
        items = np.empty((rows * width, dtype.itemsize), np.uint8)
        for byte, plane in enumerate(np.frombuffer(planes, np.uint8).reshape(dtype.itemsize, -1)):
            items[:, byte] = plane
        arrays[name] = items.view(dtype).reshape(rows, width).astype(kind, copy=False)
        at += length
    return header, arrays
