"""The text that a browser shows of a web page, a line for each block."""

import re
from collections.abc import Mapping

from engine.formats import limits
from engine.formats.source import Source
from engine.formats.wrapping import joint

_UNSEEN = re.compile("head|title|script|style|template|noscript|iframe|svg|select|rt|rp")
_BLOCK = re.compile(
    "address|article|aside|blockquote|body|br|button|caption|center|d[dlt]|details|div|fieldset"
    "|figcaption|figure|footer|form|h[1-6r]|header|legend|li|main|nav|[ou]l|p|pre|section|summary"
    "|t[dhr]|table|textarea"
)
_COLLAPSING = re.compile(r"[ \t\n\r\f]+")


def read(source: Source) -> str:
    with source.parsing("HTML"):
        return "".join(f"{line}\n" for line in lines_of(source.text, source.name))


def lines_of(markup: str, name: str) -> list[str]:
    from lxml import etree

    page = _Page(name)
    if markup.strip():
        parser = etree.HTMLParser(target=page, encoding="utf-8", huge_tree=True)  # type: ignore[arg-type]
        parser.feed(markup.encode())
        parser.close()
    return page.lines


class _Page:
    """Takes the parser's events; no tree is built."""

    def __init__(self, name: str) -> None:
        self.lines: list[str] = []
        self._name = name
        self._pieces: list[str] = []
        self._open: list[tuple[bool, bool]] = [(False, False)]  # unseen, preformatted

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        # Old pages leave tags open by the hundred, so more is allowed here than in XML.
        if len(self._open) > limits.HTML_NESTING:
            raise limits.too_deep(self._name, limits.HTML_NESTING)
        if _BLOCK.fullmatch(tag):
            self.close()
        unseen, preformatted = self._open[-1]
        unseen = unseen or bool(_UNSEEN.fullmatch(tag)) or "hidden" in attributes
        self._open.append((unseen, preformatted or tag in ("pre", "textarea")))

    def end(self, tag: str) -> None:
        if _BLOCK.fullmatch(tag):
            self.close()
        if len(self._open) > 1:
            self._open.pop()

    def data(self, text: str) -> None:
        if not self._open[-1][0]:
            self._pieces.append(text)

    def close(self) -> None:
        text, self._pieces = "".join(self._pieces), []
        if not self._open[-1][1]:
            text = _COLLAPSING.sub(_collapsed, text).strip(" ")
        self.lines += [line for line in re.split("[\r\n]", text) if line.strip()]


def _collapsed(run: re.Match[str]) -> str:
    """A line break in the markup is no space between Chinese characters."""
    if "\n" not in run[0]:
        return " "
    return joint(
        run.string[max(run.start() - 1, 0) : run.start()], run.string[run.end() : run.end() + 1]
    )
