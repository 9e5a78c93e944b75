"""TEI P5, with `<s>`, `<w>` and `<pc>`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING

from engine.formats import limits
from engine.formats.building import (
    BadLine,
    Words,
    documents,
    is_punctuation,
    review_of,
    spaced_words,
    with_review,
)
from engine.formats.source import Source
from engine.formats.values import Record
from engine.formats.xml_text import FORBIDDEN, attributes, escaped, events, name_of

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

_OPENING = """\
<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader><fileDesc>
<titleStmt><title>Segmented text</title></titleStmt>
<publicationStmt><p>Unpublished</p></publicationStmt>
<sourceDesc><p>Segmented with Hanseam</p></sourceDesc>
</fileDesc></teiHeader>
<text xml:lang="zh"><body>
"""
_REVIEW = {"status": "type", "confidence": "cert", "decided": "n"}
_WORDS = ("w", "pc", "c")
_BLOCKS = ("p", "ab", "head", "l", "u")
_LAYOUT = re.compile(r"(?<![ \t])[ \t]*+\n[ \t\n]*")


def read(source: Source) -> Iterator[Record]:
    from lxml.etree import XMLSyntaxError

    document, paragraph, sentences, number = "", None, 0, 0
    try:
        for opens, name, element in events(source.text):
            number = int(str(element.sourceline or 1)) - 1
            if opens:
                if name == "div" and element.get("type") == "document":
                    document = element.get("n", "")
                elif name in _BLOCKS:
                    paragraph, sentences = number, 0
            elif name == "s" or (name in _BLOCKS and not sentences and _has_words(element)):
                words = Words()
                _gather(element, words, number)
                record = words.record(number if paragraph is None else paragraph, document)
                yield with_review(record, {key: element.get(at) for key, at in _REVIEW.items()})
                sentences += 1
                element.clear()
            if not opens and name in _BLOCKS:
                paragraph = None
    except XMLSyntaxError as error:
        if "excessive depth" in str(error).lower():
            raise limits.too_deep(source.name) from None
        raise BadLine((error.lineno or number + 1) - 1) from None


def write(records: Iterable[Record]) -> Iterator[str]:
    yield _OPENING
    empty = True
    for name, paragraphs in documents(records):
        yield f"<div{attributes({'type': 'document', 'n': name})}>\n"
        for paragraph in paragraphs:
            yield from chain(["<p>"], map(_sentence, paragraph), ["</p>\n"])
        yield "</div>\n"
        empty = False
    yield ("<p/>\n" if empty else "") + "</body></text>\n</TEI>\n"


def _sentence(record: Record) -> str:
    review = review_of(record)
    text = record.sentence.text
    pieces = [_content(text[: len(text) - len(text.lstrip())])]
    for word, tag, after in spaced_words(record):
        name = "pc" if is_punctuation(word) else "w"
        tags = attributes({"pos": tag.pos, "msd": tag.xpos})
        pieces.append(f"<{name}{tags}>{_content(word)}</{name}>{_content(after)}")
    state = attributes({at: review.get(key, "") for key, at in _REVIEW.items()})
    return f"<s{state}>{''.join(pieces)}</s>"


def _content(text: str) -> str:
    """XML cannot hold a control character, so it becomes TEI's element for a special sign."""
    return FORBIDDEN.sub(lambda char: f'<g n="U+{ord(char[0]):04X}"/>', escaped(text))


def _has_words(element: Element) -> bool:
    return any(name_of(inner) in _WORDS for inner in element.iter())


def _gather(element: Element, words: Words, line: int) -> None:
    def between(text: str | None) -> None:
        text = _LAYOUT.sub("", text or "")
        if text.strip():
            raise BadLine(line, text)
        words.add(text)

    between(element.text)
    for child in element:
        if name_of(child) in (*_WORDS, "g") or not isinstance(child.tag, str):
            words.add(_text(child, line), child.get("pos") or "", child.get("msd") or "")
        elif name_of(child) != "note":
            _gather(child, words, line)
        between(child.tail)


def _text(element: Element, line: int) -> str:
    if not isinstance(element.tag, str):
        raise BadLine(line)  # an entity, which is not expanded
    code = re.fullmatch("U\\+(00[01][0-9A-F]|FFF[EF])", element.get("n", ""))
    if code and name_of(element) == "g":
        return chr(int(code[1], 16))
    inner = (_text(child, line) + (child.tail or "") for child in element)
    return _LAYOUT.sub("", (element.text or "") + "".join(inner))
