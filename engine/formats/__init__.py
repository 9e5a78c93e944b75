"""Reads files as linguists have them, and writes them as their tools want them."""

from engine.formats.catalogue import (
    DOCUMENT_SUFFIXES,
    FORMATS,
    RAW_FORMATS,
    WORD_FORMATS,
    Format,
)
from engine.formats.exporting import export, preview
from engine.formats.folders import files_in
from engine.formats.raw import raw_from_text, read_raw
from engine.formats.segmented import read_segmented, segmented_format
from engine.formats.values import (
    Corpus,
    Entry,
    ExportOptions,
    ExportReport,
    Listing,
    RawText,
    ReadOptions,
    Record,
    Tag,
    WordList,
)
from engine.formats.word_lists import read_words, write_words
from engine.text.doubts import AmbiguousInput, Choice, DamagedText
from engine.text.encodings import ENCODINGS

__all__ = [
    "DOCUMENT_SUFFIXES",
    "ENCODINGS",
    "FORMATS",
    "RAW_FORMATS",
    "WORD_FORMATS",
    "AmbiguousInput",
    "Choice",
    "Corpus",
    "DamagedText",
    "Entry",
    "ExportOptions",
    "ExportReport",
    "Format",
    "Listing",
    "RawText",
    "ReadOptions",
    "Record",
    "Tag",
    "WordList",
    "export",
    "files_in",
    "preview",
    "raw_from_text",
    "read_raw",
    "read_segmented",
    "read_words",
    "segmented_format",
    "write_words",
]
