"""Makes the binary documents that the tests, the fuzzer and the benchmarks read."""

import io
import zipfile

import docx
import openpyxl
from pypdf import PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, StreamObject


def word_document(paragraphs):
    document = docx.Document()
    last = document.add_paragraph()
    for text in paragraphs:
        last.insert_paragraph_before(text)
    document.save(data := io.BytesIO())
    return data.getvalue()


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def pdf(*pages, password=None):
    """Text in a Chinese font that is named, not embedded."""

    def names(**entries):
        return DictionaryObject({NameObject(f"/{k}"): NameObject(v) for k, v in entries.items()})

    writer = PdfWriter()
    font = names(Type="/Font", Subtype="/Type0", BaseFont="/STSong", Encoding="/UniGB-UTF16-H")
    font[NameObject("/DescendantFonts")] = ArrayObject([names(Subtype="/CIDFontType0")])
    for lines in pages:
        page = writer.add_blank_page(600, 800)
        page[NameObject("/Resources")] = DictionaryObject(
            {NameObject("/Font"): DictionaryObject({NameObject("/F"): font})}
        )
        shown = "".join(f"<{line.encode('utf-16-be').hex()}> Tj 0 -20 Td " for line in lines)
        content = StreamObject()
        content.set_data(f"BT /F 12 Tf 50 750 Td {shown}ET".encode())
        page.replace_contents(content)
    if password is not None:
        writer.encrypt(password, "owner", algorithm="AES-128")
    writer.write(data := io.BytesIO())
    return data.getvalue()


def archive(members):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return data.getvalue()
