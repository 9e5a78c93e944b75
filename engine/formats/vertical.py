"""A word on each line inside `<doc>`, `<p>` and `<s>`, for Sketch Engine and CWB."""

import re
from collections.abc import Iterable, Iterator, Sequence

from engine.formats.building import Words, documents, review_of, spaced_words, with_review
from engine.formats.source import Source
from engine.formats.values import Record
from engine.formats.xml_text import attributes, escaped

_STRUCTURE = re.compile(r"<(/?)([\w?!-]+)([^<]*)>")
_ATTRIBUTE = re.compile(r'(?<!\w)(\w+)="([^"]*)"')
_ENTITY = re.compile(r"&(?:(lt|gt|amp|quot|apos)|#(9|10|13|133|823[23]));")
_NAMED = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}


def read(source: Source) -> Iterator[Record]:
    words, review, glued = Words(), dict[str, str](), True
    document, paragraph, start = "", None, 0
    for number, line in enumerate([*source.lines, ""]):
        line = line.strip()
        structure = _STRUCTURE.fullmatch(line)
        if line and not structure:
            word, pos, *_ = map(_unescaped, [*line.split("\t"), ""])
            if not words:
                start = number if paragraph is None else paragraph
            elif not glued:
                words.add(" ")
            words.add(word.strip(), pos)
            glued = False
            continue
        closes, name, rest = structure.groups() if structure else ("", "", "")
        if name == "g":
            glued = True
        elif name in ("s", "p", "doc", "text") or number == len(source.lines):
            yield with_review(words.record(start, document), review)
            fields = {key: _unescaped(value) for key, value in _ATTRIBUTE.findall(rest)}
            words, review = Words(), fields if name == "s" else {}
            if name == "p":
                paragraph = None if closes else number
            elif name != "s":
                document = fields.get("id", "")


def write(records: Iterable[Record]) -> Iterator[str]:
    for name, paragraphs in documents(records):
        yield f"<doc{attributes({'id': name})}>\n"
        for paragraph in paragraphs:
            yield "<p>\n"
            for record in paragraph:
                lines = [f"<s{attributes(review_of(record))}>"]
                for word, tag, after in spaced_words(record):
                    lines.append(escaped(f"{word}\t{tag.pos or '_'}" if record.tags else word))
                    lines += [] if after else ["<g/>"]
                yield "\n".join(lines).removesuffix("\n<g/>") + "\n</s>\n"
            yield "</p>\n"
        yield "</doc>\n"


def fits(lines: Sequence[str]) -> bool:
    return any(
        re.fullmatch(r"</(s|p|doc|text)>|<(s|g/|doc\s[^<]*)>", line.strip()) for line in lines
    )


def _unescaped(text: str) -> str:
    return _ENTITY.sub(lambda name: _NAMED[name[1]] if name[1] else chr(int(name[2])), text)
