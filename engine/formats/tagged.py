"""`word/pos`, as in the People's Daily corpus."""

import re
from collections.abc import Iterable, Iterator, Sequence

from engine.formats.building import BadLine, Words, spaced_words
from engine.formats.source import Source
from engine.formats.values import Record

UNKNOWN = "un"
"""The tag of a word that has none, as in ICTCLAS and jieba."""

_LINE_ID = re.compile(r"\d{8}-\d{2}-\d{3}-\d{3}(/\w+)?")
_COMPOUND_END = re.compile(r"(.+/[^/\]]+)\]/?[A-Za-z]*")
_TAGGED = re.compile(r".+/[A-Za-z][A-Za-z0-9_$\]-]{0,11}")


def read(source: Source) -> Iterator[Record]:
    for number, line in enumerate(source.lines):
        tokens = line.split()
        if tokens and _LINE_ID.fullmatch(tokens[0]):
            del tokens[0]
        words = Words()
        for token in _without_compounds(tokens) if "]" in line else tokens:
            word, _, pos = token.rpartition("/")
            if not word or not pos:
                raise BadLine(number, token)
            words.add(word, "" if pos == UNKNOWN else pos)
        yield words.record(number)


def write(records: Iterable[Record]) -> Iterator[str]:
    for record in records:
        tokens = [
            f"{word}/{re.sub(r'[]/]', '_', tag.pos) or UNKNOWN}"
            for word, tag, _ in spaced_words(record)
        ]
        if tokens and _LINE_ID.fullmatch(tokens[0]):
            tokens.insert(0, "00000000-00-000-000/m")  # or the first word would be taken for one
        yield " ".join(tokens) + "\n"


def share_tagged(lines: Sequence[str]) -> float:
    tokens = [token for line in lines for token in line.split() if "://" not in token]
    tagged = sum(
        bool(_TAGGED.fullmatch(token)) or (len(token) > 2 and token[-2] == "/" != token[0])
        for token in tokens
        if not token.isascii() or token.count("/") < 3
    )
    return tagged / max(len(tokens), 1)


def _without_compounds(tokens: list[str]) -> list[str]:
    """`[甲/ns 乙/n]nt` is two words. A bracket that nothing closes belongs to its word."""
    opened: list[int] = []
    for at, token in enumerate(tokens):
        word = token.partition("/")[0]
        opened += [at] * min(len(word) - len(word.lstrip("[")), len(word) - 1)
        while opened and (end := _COMPOUND_END.fullmatch(tokens[at])):
            tokens[at] = end[1]
            first = opened.pop()
            tokens[first] = tokens[first][1:]
    return tokens
