"""Reads XML without running any of it, and writes text that stays text."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Mapping
from typing import IO, TYPE_CHECKING

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def attributes(values: Mapping[str, str]) -> str:
    """Those that have a value, each after a space."""
    quoted = {
        name: re.sub(
            "[\t\n\r\x85\u2028\u2029]",
            lambda char: f"&#{ord(char[0])};",
            escaped(FORBIDDEN.sub(" ", value)).replace('"', "&quot;"),
        )
        for name, value in values.items()
        if value
    }
    return "".join(f' {name}="{value}"' for name, value in quoted.items())


def events(document: IO[bytes] | str) -> Iterator[tuple[bool, str, Element]]:
    """Whether an element opens or closes, its name without the namespace, and the element.

    Entities are not expanded and nothing is fetched. libxml2 refuses nesting past 256 levels.
    """
    from lxml import etree

    if isinstance(document, str):
        # The text is decoded already, whatever its declaration says.
        document = io.BytesIO(re.sub(r"\A\s*<\?xml[^>]*\?>", "", document).encode())
    for event, element in etree.iterparse(
        document,
        events=("start", "end"),
        resolve_entities=False,
        remove_comments=True,
        remove_pis=True,
    ):
        yield event == "start", name_of(element), element


def name_of(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]
