"""The text layer of a PDF."""

import io
import logging
import re
import unicodedata

from engine.errors import InputError
from engine.formats import limits
from engine.formats.source import Source
from engine.progress import Progress

# Fonts share one glyph between a character and its radical, and PDFs often name the radical.
_RADICAL = re.compile("[\u2f00-\u2fd5]")
_UNMAPPED = re.compile("[\0-\x08\x0e-\x1f\x7f-\x9f\ud800-\uf8ff\ufffd]")


def read(source: Source, progress: Progress) -> str:
    from pypdf import PdfReader

    # pypdf remarks on every irregularity that it copes with.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    pages, unpacked = [], 0
    with source.parsing("PDF"):
        reader = PdfReader(io.BytesIO(source.data))
        if reader.is_encrypted and not reader.decrypt(""):
            raise InputError(
                "{name} is protected by a password. Save a copy without one.", name=source.name
            )
        for number, page in enumerate(reader.pages):
            progress.report(number / len(reader.pages))
            contents = page.get_contents()
            unpacked += 0 if contents is None else len(contents.get_data())
            if unpacked > limits.UNPACKED_SIZE:
                raise limits.unpacks_too_large(source.name)
            pages.append(page.extract_text().strip("\n"))
    blank = [number for number, page in enumerate(pages, 1) if not page.strip()]
    if len(blank) == len(pages):
        raise InputError(
            "{name} is a PDF with no text in it, probably a scan. "
            "Run it through text recognition (OCR) first.",
            name=source.name,
        )
    text = "".join(f"{page}\n" for page in pages if page.strip())
    if len(_UNMAPPED.findall(text)) > len(text) / 10:
        raise InputError(
            "The fonts of {name} do not say which characters they show, so its text cannot be "
            "copied. Run it through text recognition (OCR) first.",
            name=source.name,
        )
    if blank:
        source.notes.append(
            InputError(
                "Some pages of {name} have no text and may be scans ({count} in all, "
                "the first is page {page}).",
                name=source.name,
                count=len(blank),
                page=blank[0],
            )
        )
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return _RADICAL.sub(lambda radical: unicodedata.normalize("NFKC", radical[0]), text)
