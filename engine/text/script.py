"""Whether a text is written in simplified or traditional characters."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from engine.text.characters import PLANE

Script = Literal["simplified", "traditional"]


def _repertoire(encoding: str, leads: range, trails: Iterable[int]) -> set[str]:
    pairs = b"\n".join(bytes([lead, trail]) for trail in trails for lead in leads)
    return {sign for sign in pairs.decode(encoding, "ignore") if "\u4e00" <= sign <= "\u9fff"}


@cache
def _telling() -> tuple[frozenset[str], frozenset[str]]:
    """Characters that are common in one script's national standard and absent from the other's."""
    big5_trails = [*range(0x40, 0x7F), *range(0xA1, 0xFF)]
    simplified = _repertoire("gb2312", range(0xB0, 0xF8), range(0xA1, 0xFF))
    common_traditional = _repertoire("big5", range(0xA4, 0xC7), big5_trails)
    return frozenset(simplified - common_traditional), frozenset(common_traditional - simplified)


def script_of(text: str) -> Script:
    """The script with more characters of its own in the text; simplified where nothing tells."""
    simplified, traditional = _telling()
    if traditional.isdisjoint(text):
        return "simplified"
    lead = sum(map(traditional.__contains__, text)) - sum(map(simplified.__contains__, text))
    return "traditional" if lead > 0 else "simplified"


@cache
def _votes() -> NDArray[np.int8]:
    votes = np.zeros(PLANE, np.int8)
    for signs, vote in zip(_telling(), (-1, 1), strict=True):
        votes[list(map(ord, signs))] = vote
    return votes


def scripts_of(lines: Sequence[str]) -> list[Script]:
    """`script_of` each line, for many lines at once."""
    codes = np.frombuffer("\n".join([*lines, ""]).encode("utf-32-le", "surrogatepass"), "<u4")
    starts = np.cumsum([0, *(len(line) + 1 for line in lines)])[:-1]
    leads = np.add.reduceat(_votes().take(codes, mode="clip"), starts, dtype=np.int32)
    return ["traditional" if lead > 0 else "simplified" for lead in leads.tolist()]
