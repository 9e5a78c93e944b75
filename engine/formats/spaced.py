"""A line of words: the SIGHAN and AntConc form."""

import re
from collections.abc import Iterable, Iterator, Sequence

from engine.formats.source import Source
from engine.formats.values import Record
from engine.text.sentence import JOINED, SPLIT, Sentence

_HAN = re.compile("[\u3400-\u9fff\U00020000-\U0003ffff]")
_PARTED = re.compile(r"[\u3400-\u9fff] (?=[\u3000-\u9fff\uff00-\uffef])")
_NO_WORD = re.compile(r"[\u3400-\u9fff]{9}|[\u3400-\u9fff][，。！？；：、]")


def read(source: Source) -> Iterator[Record]:
    split, joined = bytes([SPLIT]), bytes([JOINED])
    for number, line in enumerate(source.lines):
        if words := line.split():
            gaps = b"".join([split + joined * (len(word) - 1) for word in words])
            yield Record(Sentence("".join(words), gaps), line=number)


def write(records: Iterable[Record]) -> Iterator[str]:
    return (" ".join(record.sentence.words()) + "\n" for record in records)


def looks_segmented(lines: Sequence[str]) -> bool:
    """Whether spaces part Chinese words as a rule, and punctuation stands apart from them."""
    text = "\n".join(" ".join(line.split()) for line in lines)
    parted = len(_PARTED.findall(text))
    unparted = len(_NO_WORD.findall(text))
    return parted >= max(3, len(_HAN.findall(text)) / 4, 10 * unparted)


def looks_raw(lines: Sequence[str]) -> bool:
    """Whether most of the Chinese stands in stretches that no standard would call a word."""
    words = [word for line in lines for word in line.split()]
    chinese = [len(_HAN.findall(word)) for word in words]
    if len(words) == len(lines) and sum(chinese) > 7:
        return True
    unsplit = sum(size for word, size in zip(words, chinese, strict=True) if _NO_WORD.search(word))
    # Subtitles and verse have spaces, but between clauses.
    clauses = sum(size for size in chinese if size > 4) if len(words) >= 10 else 0
    return unsplit > sum(chinese) * 0.5 or clauses > sum(chinese) * 0.7
