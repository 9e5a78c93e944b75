"""The names of the formats."""

from collections.abc import Mapping
from dataclasses import dataclass

from engine.errors import InputError


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    title: str
    suffix: str
    example: str = ""


def _by_name(*formats: Format) -> dict[str, Format]:
    return {format.name: format for format in formats}


FORMATS = _by_name(
    Format("spaced", "Words separated by spaces", ".txt", "血压 正常"),
    Format("tagged", "Words with part-of-speech tags", ".txt", "血压/n 正常/a"),
    Format("bmes", "A character and its tag on each line", ".bmes", "血 B"),
    Format("conllu", "CoNLL-U", ".conllu", "1⇥血压⇥_⇥NOUN⇥_⇥_⇥_⇥_⇥_⇥_"),
    Format("kytea", "KyTea partial annotation", ".kytea", "血-压|正 常"),
    Format("vaporetto", "Vaporetto partial annotation", ".txt", "血-压|正 常"),
    Format("jsonl", "JSON Lines (doccano)", ".jsonl", '{"text": "血压", "label": [[0, 2, "W"]]}'),
    Format("label-studio", "Label Studio", ".json", '[{"data": {"text": …}, "annotations": …}]'),
    Format("tei", "TEI XML", ".xml", "<s><w>血压</w><w>正常</w></s>"),
    Format("vertical", "Vertical (Sketch Engine, CWB)", ".vert", "血压⇥n"),
    Format("csv", "CSV, a row for each sentence", ".csv", "血压正常,血压 正常"),
    Format("csv-words", "CSV, a row for each word", ".csv", "1,0,血压"),
    Format("xlsx", "Excel, a row for each sentence", ".xlsx", "血压正常⇥血压 正常"),
    Format("xlsx-words", "Excel, a row for each word", ".xlsx", "1⇥0⇥血压"),
)

RAW_FORMATS = _by_name(
    Format("txt", "Plain text", ".txt"),
    Format("markdown", "Markdown", ".md"),
    Format("html", "Web page", ".html"),
    Format("docx", "Word document", ".docx"),
    Format("pdf", "PDF", ".pdf"),
    Format("csv", "CSV table", ".csv"),
    Format("xlsx", "Excel workbook", ".xlsx"),
    Format("jsonl", "JSON Lines", ".jsonl"),
)

WORD_FORMATS = _by_name(
    Format("words", "A word on each line", ".txt"),
    Format("jieba", "jieba dictionary", ".txt"),
    Format("pkuseg", "pkuseg dictionary", ".txt"),
    Format("counts", "Words and their counts", ".tsv"),
    Format("csv", "CSV table", ".csv"),
    Format("xlsx", "Excel workbook", ".xlsx"),
)

RAW_BY_SUFFIX = {format.suffix: name for name, format in RAW_FORMATS.items()} | {
    ".markdown": "markdown",
    ".htm": "html",
    ".xhtml": "html",
    ".tsv": "csv",
    ".json": "jsonl",
    ".ndjson": "jsonl",
}
SEGMENTED_SUFFIXES = frozenset({".bmes", ".conllu", ".kytea", ".tei", ".vert", ".vrt", ".xml"})
DOCUMENT_SUFFIXES = tuple(
    sorted(
        {*RAW_BY_SUFFIX, *SEGMENTED_SUFFIXES}
        | {".big5", ".conll", ".gb", ".gbk", ".seg", ".text", ".utf8", ".xlsm"}
    )
)

_OTHER_NAMES = {"conll-u": "conllu", "labelstudio": "label-studio", "md": "markdown", "text": "txt"}


def format_named(name: str, formats: Mapping[str, Format]) -> Format:
    key = name.strip().lower().replace("_", "-")
    if found := formats.get(_OTHER_NAMES.get(key, key)):
        return found
    raise InputError(
        "There is no format “{format}”. Choose one of: {choices}.",
        format=name,
        choices=", ".join(formats),
    )
