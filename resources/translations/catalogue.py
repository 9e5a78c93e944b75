"""Qt's translation files: `.ts` to edit, by hand or in Qt Linguist, and `.qm` compiled from it."""

from __future__ import annotations

import subprocess
from collections.abc import Mapping, Sequence
from itertools import groupby
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

import PySide6

from resources.translations.sources import Message

FOLDER = Path(__file__).parent
LANGUAGES = ("zh_CN", "zh_TW")


def ts_path(language: str) -> Path:
    return FOLDER / f"hanseam_{language}.ts"


def read(path: Path) -> dict[Message, str]:
    """An unfinished translation is read as an empty one."""
    found = {}
    for context in ElementTree.parse(path).iterfind("context"):
        for entry in context.iterfind("message"):
            message = Message(context.findtext("name", ""), entry.findtext("source", ""))
            unfinished = entry.find("translation[@type]") is not None
            found[message] = "" if unfinished else entry.findtext("translation", "")
    return found


def merged(wanted: Sequence[Message], known: Mapping[Message, str]) -> dict[Message, str]:
    """A string that is new to a context starts with its translation from another."""
    elsewhere = {message.source: text for message, text in known.items() if text}
    return {each: known.get(each) or elsewhere.get(each.source, "") for each in wanted}


def write(path: Path, language: str, translations: Mapping[Message, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    for name, group in groupby(sorted(translations), lambda message: message.context):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for message in group:
            entry, text = ElementTree.SubElement(context, "message"), translations[message]
            ElementTree.SubElement(entry, "source").text = message.source
            state = {} if text else {"type": "unfinished"}
            ElementTree.SubElement(entry, "translation", state).text = text
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ElementTree.tostring(root, 'unicode')}\n", "utf-8", newline="\n")


def compile_file(path: Path) -> None:
    lrelease = Path(PySide6.__file__).parent / "lrelease"
    subprocess.run(
        [lrelease, "-silent", "-nounfinished", path, "-qm", path.with_suffix(".qm")], check=True
    )


def _fields(text: str) -> set[tuple[str, str | None, str | None]]:
    return {(name, spec, how) for _, name, spec, how in Formatter().parse(text) if name is not None}


def fault(source: str, translation: str) -> str:
    """What is wrong with a translation; empty if nothing is."""
    if not translation:
        return "not translated"
    try:
        if _fields(source) != _fields(translation):
            return "other {fields} than the source"
    except ValueError:
        return "a brace without its partner"
    if source.count("&") != translation.count("&"):
        return "another number of & than the source"
    return ""
