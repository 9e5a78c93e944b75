"""Notices paragraphs that were broken at a fixed width, and joins them again."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise

_ENDS_SENTENCE = re.compile(r"[。！？!?…：:][”’」』）)\"]*$")
_STARTS_BLOCK = re.compile(
    r"[ \t]{2}|[\t\u3000]|第[0-9一二三四五六七八九十百零]+[章节節条條]\s"
    r"|[一二三四五六七八九十]+、|[（(][0-9一二三四五六七八九十]+[）)]|[0-9]{1,2}[.、．](?![0-9])|[•●■◆]"
)
_WIDE = re.compile("[\u2e80-\U0003ffff‘’“”…—]")
_SAMPLE = 2000


def is_hard_wrapped(lines: Sequence[str]) -> bool:
    """Whether most lines that fill the usual width stop in the middle of a clause."""
    lines = [line.rstrip() for line in lines[:_SAMPLE]]
    full = _full_width(lines)
    filling = [pair for pair in pairwise(lines) if _width(pair[0]) >= full]
    broken = [
        line
        for line, following in filling
        if unicodedata.category(line[-1])[0] in "LN" and _runs_on(line, following)
    ]
    with_text = [line for line in lines if line]
    return (
        full >= 12
        and len(broken) > len(filling) * 0.4
        and len(filling) >= len(with_text) / 3
        # Headings and lists also stop without punctuation, but hold no sentences.
        and sum(bool(re.search("[，。；,]", line)) for line in with_text) > len(with_text) / 3
    )


def rejoined(lines: Sequence[str]) -> list[str]:
    full = _full_width([line.rstrip() for line in lines])
    # Some programs wrap at a number of characters, however narrow these are.
    longest = max(map(len, lines), default=0)
    paragraphs: list[list[str]] = []
    previous = ""
    for line in lines:
        fills = _width(previous) >= full or len(previous) >= longest - 1
        if fills and _runs_on(previous, line):
            paragraphs[-1][-1] = paragraphs[-1][-1].rstrip()
            paragraphs[-1] += [joint(previous[-1], line.lstrip()[0]), line.lstrip()]
        else:
            paragraphs.append([line])
        previous = line.rstrip()
    return ["".join(pieces) for pieces in paragraphs]


def joint(before: str, after: str) -> str:
    """What a line break between two characters stands for: a space only outside Chinese."""
    if before.isdigit() and after.isdigit():
        return " "  # two numbers must never become one
    return "" if before in "-/" or _WIDE.match(before) or _WIDE.match(after) else " "


def _runs_on(line: str, following: str) -> bool:
    if not line or not following.strip() or _STARTS_BLOCK.match(following):
        return False
    return not _ENDS_SENTENCE.search(line[-8:]) or following[0] in "”’」』）"


def _width(line: str) -> int:
    return 2 * len(line) - len(line.encode("ascii", "ignore"))


def _full_width(lines: Sequence[str]) -> float:
    """A line at least this wide was ended by the margin, not by its author."""
    widths = sorted(_width(line) for line in lines if line)
    return 0.75 * widths[len(widths) * 4 // 5] if widths else 1.0
