"""The text of a Markdown file without its markup. Every line keeps its number."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from engine.formats import html, limits
from engine.formats.source import Source

if TYPE_CHECKING:
    from markdown_it.token import Token

_FRONT_MATTER = re.compile(r"\A---\n[\w-]+:.*?\n(?:---|\.\.\.)(?=\n|\Z)", re.DOTALL)
# CommonMark does not see emphasis between Chinese punctuation and a character; authors mean it.
_MISSED_EMPHASIS = re.compile(r"\*\*(?=[^\s*])([^*\n]{0,300}[^\0-\x7f][^*\n]{0,300})\*\*")


def read(source: Source) -> str:
    from markdown_it import MarkdownIt

    markup = _FRONT_MATTER.sub(lambda top: "\n" * top[0].count("\n"), "\n".join(source.lines))
    parser = MarkdownIt("commonmark", {"maxNesting": limits.MARKDOWN_NESTING + 2})
    parser.enable(["table", "strikethrough"])
    lines: list[list[str]] = [[] for _ in source.lines]
    first = last = 0
    with source.parsing("Markdown"):
        for token in parser.parse(markup):
            if token.level > limits.MARKDOWN_NESTING:
                raise limits.too_deep(source.name, limits.MARKDOWN_NESTING)
            first, last = token.map or (first, last)
            for offset, text in enumerate(_lines_of(token, source.name)):
                lines[min(first + offset, last - 1, len(lines) - 1)].append(text)
    return "".join("\t".join(filter(None, cells)) + "\n" for cells in lines)


def _lines_of(token: Token, name: str) -> Sequence[str]:
    if token.type == "inline":
        return _MISSED_EMPHASIS.sub(r"\1", "".join(_inline(token.children or []))).split("\n")
    if token.type == "html_block":
        return html.lines_of(token.content, name)
    if token.type == "fence":
        return ["", *token.content.split("\n")]
    # Chinese paragraphs are often indented by four spaces, which Markdown takes for code.
    return token.content.split("\n") if token.type == "code_block" else []


def _inline(tokens: Sequence[Token]) -> Iterator[str]:
    for token in tokens:
        if token.type in ("softbreak", "hardbreak"):
            yield "\n"
        elif token.type in ("text", "code_inline"):
            yield token.content
        elif token.type == "html_inline" and token.content.lower().startswith("<br"):
            yield " "
