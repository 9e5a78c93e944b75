"""What a character is to the features: its folded form and its type.

Stored models depend on these tables: a change to either alters what their weights mean.
"""

from functools import cache

import numpy as np
import regex
from numpy.typing import NDArray

PADDING, HAN, DIGIT, LETTER, NUMERAL, DATE, STOP, MARK, SPACE = range(9)
"""A `STOP` ends a clause; a `MARK` (hyphen, dot, symbol) may be part of a word."""

PLANE = 0x10000
"""The tables cover the code points below this."""

CLUSTERING = (
    r"\p{GCB=Extend}\p{GCB=ZWJ}\p{GCB=SpacingMark}\p{GCB=Prepend}\p{GCB=Regional_Indicator}"
    r"\p{GCB=L}\p{GCB=V}\p{GCB=T}"
)
"""Without one of these, no grapheme cluster but CR LF is longer than a code point."""

_VARIANTS = {
    "-": "‐‑‒–—―−─﹣",
    "~": "〜∼",
    "·": "•・‧∙･",
    ":": "∶︰﹕",
    ",": "﹐",
    ";": "﹔",
    "、": "﹑､",
    "。": "｡",
    "…": "⋯",
    "“": "「﹁",
    "”": "」﹂",
    "‘": "『",
    "’": "』",
    "○": "〇",
}
_MEMBERS = {
    NUMERAL: "○〇零一二三四五六七八九十百千万萬亿億两兩",
    DATE: "年月日时時分秒",
    STOP: ',;:!?()[]{}"、。“”‘’《》〈〉【】〔〕',
}


def _matching(pattern: str) -> NDArray[np.bool_]:
    plane = np.arange(PLANE, dtype="<u4").tobytes().decode("utf-32-le", "surrogatepass")
    found = np.zeros(PLANE, np.bool_)
    for run in regex.finditer(f"[{pattern}]+", plane):
        found[run.start() : run.end()] = True
    return found


@cache
def folded() -> NDArray[np.int32]:
    """Each code point with its width, its ASCII case and its variant punctuation folded."""
    table = np.arange(PLANE, dtype=np.int32)
    table[0xFF01:0xFF5F] -= 0xFEE0
    table[(table >= ord("A")) & (table <= ord("Z"))] += ord("a") - ord("A")
    for plain, variants in _VARIANTS.items():
        table[[ord(variant) for variant in variants]] = ord(plain)
    table[0] = 0xFFFD  # Zero is the padding between sentences.
    return table


@cache
def types() -> NDArray[np.uint8]:
    table = np.full(PLANE, MARK, np.uint8)
    table[_matching(r"\p{L}")] = LETTER
    table[_matching(r"\p{Han}")] = HAN
    table[_matching(r"\p{Nd}")] = DIGIT
    for kind, members in _MEMBERS.items():
        table[[ord(member) for member in members]] = kind
    table[_matching(r"\p{White_Space}\x1c-\x1f")] = SPACE  # as `str.isspace` has it
    return table[folded()]


@cache
def clustering() -> NDArray[np.bool_]:
    return _matching(CLUSTERING)
