"""Cuts a line into the sentences that a person reviews."""

import re

from engine.text.protected import ADDRESS, fixed_gaps
from engine.text.sentence import JOINED

LONGEST = 200
"""Characters. A longer sentence does not fit the editor, and is cut into pieces."""

_STOPS = "。！？!?｡﹗﹖"
_CLOSERS = "”’」』﹂﹄）)］\\]】〕〗》〉｝}｣〞"
_END = re.compile(f"[{_STOPS}．][{_STOPS}…{_CLOSERS}]*|…[”」』]+")
_TITLE = re.compile(r"《[^《》]{1,60}》|〈[^〈〉]{1,60}〉")
_GOES_ON = re.compile(r"\s*[，、；：,;]|的[^确確士]|之[类類]|等[等。，]")
_PAUSES = [
    re.compile(f"{mark}[{_CLOSERS}]*")
    for mark in (r"(?:[；;…]+|\.(?=\s))", "[，,：:]", "、", r"\s", r"[^\w\s“‘「『（(《〈【\[]")
]
_UNSPACED = re.compile(r"\S")


def sentence_spans(line: str) -> list[tuple[int, int]]:
    """Start and end of each sentence. Only whitespace lies between and around them."""
    spans: list[tuple[int, int]] = []
    start = 0
    for end in [*_sentence_ends(line), len(line)]:
        for piece_end in [*_piece_ends(line, start, end), end]:
            piece = line[start:piece_end]
            if size := len(piece.strip()):
                first = piece_end - len(piece.lstrip())
                spans.append((first, first + size))
            start = piece_end
    return spans


def _sentence_ends(line: str) -> list[int]:
    stops = [stop for stop in _END.finditer(line) if stop.end() < len(line)]
    if not stops:
        return []
    sheltered = bytearray(len(line))
    spans = [title.span() for title in _TITLE.finditer(line)]
    if any(stop[0][0] in "?!．？！" for stop in stops):
        spans += [address.span() for address in ADDRESS.finditer(line)]
    for start, end in spans:
        sheltered[start:end] = b"\1" * (end - start)

    ends: list[int] = []
    quotes = counted = 0
    for stop in stops:
        start, end = stop.span()
        if sheltered[start] or not _ends_sentence(line, start, end):
            continue
        # A straight quote closes only if an odd number came before it.
        quotes += line.count('"', counted, end) + line.count("＂", counted, end)
        counted = end
        if quotes % 2 and line[end] in '"＂':
            end += 1
        quoted = line[end - 1] not in _STOPS
        if end == len(line) or (quoted and _GOES_ON.match(line, end)):
            continue
        if line[end] < "\u4e00" or line[end] > "\u9fff":
            # A combining mark or a variation selector belongs to the character before it.
            while end < len(line) and fixed_gaps(line[end - 1 : end + 1])[1] == JOINED:
                end += 1
        if not ends or end > ends[-1]:
            ends.append(end)
    return ends


def _ends_sentence(line: str, start: int, end: int) -> bool:
    before, mark, after = line[start - 1 : start], line[start], line[end]
    if mark == "．":
        # A full stop in scientific writing only: elsewhere it parts names and follows numbers.
        return line[-8:].rstrip().endswith("．") and "一" <= before <= "鿿"
    if mark in "?!" and end == start + 1:
        return not (before.isascii() and after.isascii() and not after.isspace())
    return True


def _piece_ends(line: str, start: int, end: int) -> list[int]:
    """Where to cut an overlong sentence: at its strongest pause, never inside a fixed unit."""
    if end - start <= LONGEST:
        return []
    text = line[start:end]
    fixed = fixed_gaps(text)
    ends = []
    at = 0
    while len(text) - at > LONGEST:
        earliest = at + LONGEST // 4
        latest = min(at + LONGEST, len(text) - LONGEST // 4)
        for pause in _PAUSES:
            cuts = [
                found.end()
                for found in pause.finditer(text, earliest, latest)
                if fixed[found.end()] != JOINED and found.end() < latest
            ]
            if cuts:
                at = cuts[-1]
                break
        else:
            at = _free_gap(text, fixed, earliest, latest)
        if not _UNSPACED.search(text, at):
            break
        ends.append(start + at)
    return ends


def _free_gap(text: str, fixed: bytes, earliest: int, latest: int) -> int:
    free = [gap for gap in range(latest, earliest, -1) if fixed[gap] != JOINED]
    outside_latin = [gap for gap in free if not text[gap - 1 : gap + 1].isascii()]
    if free:
        return (outside_latin or free)[0]
    return next((gap for gap in range(latest, len(text)) if fixed[gap] != JOINED), len(text))
