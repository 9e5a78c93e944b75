"""The paragraphs of a Word document: body, tables and text boxes, then foot- and endnotes.

The XML is read directly, since python-docx passes over tracked insertions and text boxes.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import IO

from engine.formats.source import Source
from engine.formats.xml_text import events

_PARTS = [re.compile(rf"word/{part}\d*\.xml") for part in ("document", "footnotes", "endnotes")]
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Deleted and moved text, pinyin above characters, tab stops, and the spare copy of a text box.
_UNSEEN = {"del", "moveFrom", "rt", "pPr", "Fallback"}


def read(source: Source) -> str:
    lines: list[str] = []
    with source.parsing("docx"), zipfile.ZipFile(io.BytesIO(source.data)) as archive:
        for at, pattern in enumerate(_PARTS):
            if name := next(filter(pattern.fullmatch, archive.namelist()), None):
                with archive.open(name) as part:
                    lines += [line for line in _paragraphs(part) if line.strip() or at == 0]
    return "".join(f"{line}\n" for line in lines)


def _paragraphs(part: IO[bytes]) -> Iterator[str]:
    open_paragraphs: list[list[str]] = [[]]
    unseen = 0
    for opens, name, element in events(part):
        if name in _UNSEEN:
            unseen += 1 if opens else -1
        elif unseen:
            continue
        elif opens:
            open_paragraphs += [[]] if name == "p" else []
        elif name == "p":
            yield "".join(open_paragraphs.pop())
            element.clear()
        elif name == "t" or name in _SIGNS:
            open_paragraphs[-1].append(_SIGNS.get(name) or element.text or "")
