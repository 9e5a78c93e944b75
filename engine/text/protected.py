"""Gaps that no model decides: whitespace, grapheme clusters, numbers and addresses."""

import re
from itertools import pairwise

import regex

from engine.text.characters import CLUSTERING
from engine.text.sentence import JOINED, SPLIT

_URL_PART = r"[A-Za-z0-9\-._~:/?#@!$&*+,;=%]"
_URL_END = r"[A-Za-z0-9\-_~/#=&%+]"
ADDRESS = re.compile(
    rf"(?:(?i:https?|ftps?|file)://|(?<![A-Za-z0-9])(?i:www)\.)"
    rf"(?:{_URL_PART}|\({_URL_PART}*+\))*(?:{_URL_END}|\({_URL_PART}*+\))"
    r"|(?<![A-Za-z0-9._%+\-])[A-Za-z0-9._%+\-]++@[A-Za-z0-9\-]++(?:\.[A-Za-z0-9\-]++)+"
)
"""A web or mail address, without the punctuation that follows it."""

# A full-width comma between half-width digits is the sentence's own, as in 增至100，200人受益.
# The first digit comes before the look-behind, which lets the search skip ahead to digits.
_NUMBER = re.compile(
    r"\d(?<!\d\d)(?:(?:\d{0,2}(?:,\d{3})+|[０-９]{0,2}(?:，[０-９]{3})+)(?!\d)(?:[.．]\d+)?"
    r"|\d*+(?:[.．]\d++)+)"
)
_SPACES = re.compile(r"\s\s*")
_UNCOMMON = re.compile(r"[^\0-\u02ff\u2010-\u2027\u3000-\u3029\u3400-\u9fff\uff01-\uff65]")
"""No character of these ranges joins a cluster, and this is far quicker to find out."""
_CLUSTERING = regex.compile(f"[{CLUSTERING}]")
_CLUSTER = regex.compile(r"\X")
_FLAGS = re.compile("[\U0001f1e6-\U0001f1ff]{16}(?=[\U0001f1e6-\U0001f1ff])")
"""`regex` takes quadratic time over a row of flags, so it gets eight at a time."""


def _join(gaps: bytearray, start: int, end: int) -> None:
    gaps[start + 1 : end] = bytes([JOINED]) * (end - start - 1)


def _with_hard_gaps(text: str, gaps: bytearray) -> bytes:
    if _UNCOMMON.search(text) and _CLUSTERING.search(text):
        cuts = [0, *(flags.end() for flags in _FLAGS.finditer(text)), len(text)]
        for first, last in pairwise(cuts):
            for cluster in _CLUSTER.finditer(text[first:last]):
                if len(cluster[0]) > 1:
                    _join(gaps, first + cluster.start(), first + cluster.end())
    for run in _SPACES.finditer(text):
        gaps[run.start() : run.end() + 1] = bytes([SPLIT]) * (len(run[0]) + 1)
    gaps[0] = SPLIT
    return bytes(gaps[: len(text)])


def hard_gaps(text: str) -> bytes:
    """The states that not even a person changes: whitespace splits and a cluster does not."""
    return _with_hard_gaps(text, bytearray(len(text) + 1))


def fixed_gaps(text: str) -> bytes:
    """The hard gaps, and those of numbers and addresses, which a person may overrule."""
    gaps = bytearray(len(text) + 1)
    for number in _NUMBER.finditer(text):
        _join(gaps, *number.span())
    if "@" in text or "://" in text or "w." in text or "W." in text:
        for address in ADDRESS.finditer(text):
            _join(gaps, *address.span())
            gaps[address.start()] = gaps[address.end()] = SPLIT
    return _with_hard_gaps(text, gaps)
