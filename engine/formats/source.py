"""The one place where a file is opened, recognised by its first bytes, and decoded."""

from __future__ import annotations

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, partial
from itertools import chain
from os import PathLike
from pathlib import Path

from engine.errors import Cancelled, HanseamError, InputError
from engine.formats import limits
from engine.formats.values import ReadOptions
from engine.text.encodings import Decoder
from engine.text.lines import split_lines

StrPath = str | PathLike[str]

_CHUNK = 1 << 18
_SIGNATURES = re.compile(
    rb"(?P<pdf>\s*%PDF-)|(?P<zip>PK(?:\x03\x04|\x05\x06))|(?P<gzip>\x1f\x8b\x08)"
    rb"|(?P<picture>\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|BM....\0{4}"
    rb"|....ftyp(?:heic|avif))"
    rb"|(?P<office>\xd0\xcf\x11\xe0\xa1\xb1|\{\\rtf)|(?P<database>SQLite format 3\0)"
    rb"|(?P<archive>Rar!\x1a|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY)",
    re.DOTALL,
)
_DECLARED = re.compile(
    rb"""<(?:meta|\?xml)\s[^<>]{0,200}?(?:charset|encoding)=["']?([\w-]+)""", re.I
)


class Source:
    """An open file or stream. It is either read whole, or streamed once by `batches`."""

    def __init__(self, stream: io.BufferedIOBase, name: str, options: ReadOptions) -> None:
        self.name, self.options = name, options
        self.suffix = Path(name.lower().removesuffix(".gz")).suffix
        self.notes: list[InputError] = []
        self.encoding: str | None = None
        self._stream, self._packed = stream, False
        self.size = 0
        self._begin()
        if self._signature == "gzip":
            self._stream, self._packed = gzip.GzipFile(fileobj=io.BytesIO(self._whole())), True
            self._begin()

    @cached_property
    def container(self) -> str | None:
        """ "pdf", "docx" or "xlsx", or `None` for text. Any other kind of file is refused."""
        if self._signature == "zip":
            with self.parsing("zip"), zipfile.ZipFile(io.BytesIO(self.data)) as archive:
                members = archive.infolist()
            if sum(member.file_size for member in members) > limits.UNPACKED_SIZE:
                raise limits.unpacks_too_large(self.name)
            for kind, part in (("docx", "word/document"), ("xlsx", "xl/workbook.xml")):
                if any(member.filename.startswith(part) for member in members):
                    return kind
        if self._signature in (None, "pdf"):
            return self._signature
        raise self._refusal()

    @cached_property
    def data(self) -> bytes:
        return self._whole()

    @cached_property
    def text(self) -> str:
        try:
            return self._decode_whole(self.options.encoding)
        except InputError as doubt:
            # A page's own word is often stale, so it counts only where detection fails.
            declared = _DECLARED.search(self.head[:4096])
            if self.options.encoding or not declared or self._signature:
                raise
            try:
                return self._decode_whole(declared[1].decode("ascii"))
            except InputError:
                raise doubt from None

    @cached_property
    def lines(self) -> list[str]:
        return split_lines(self.text)

    def batches(self) -> Iterator[list[str]]:
        """The lines, a few thousand at a time or as they arrive, in constant memory."""
        decoder = Decoder(self.name, self.options.encoding, replace=self.options.replace_damaged)
        open_line: list[str] = []
        length, after_return = 0, False
        for piece in decoder.pieces(self._chunks()):
            text = piece.removeprefix("\n") if after_return else piece
            after_return = piece.endswith("\r")
            end = max(text.rfind("\n"), text.rfind("\r")) + 1
            if end:
                yield split_lines("".join([*open_line, text[:end]]))
                open_line, length = [], 0
            open_line.append(text[end:])
            length += len(text) - end
            if length > limits.LINE_LENGTH:
                raise InputError(
                    "{name} has a line of more than {limit} characters. Break it into lines.",
                    name=self.name,
                    limit=limits.LINE_LENGTH,
                )
        if length:
            yield ["".join(open_line)]
        self._decoded_by(decoder)

    @contextmanager
    def parsing(self, kind: str) -> Iterator[None]:
        """Around another library's parser, which may raise anything at a damaged file."""
        try:
            yield
        except (HanseamError, Cancelled):
            raise
        except Exception as error:
            if "excessive depth" in str(error).lower():
                raise limits.too_deep(self.name) from error
            raise InputError(
                "{name} is damaged, or is no {format} file. Open it in the program that made it, "
                "and save it again or as plain text.",
                name=self.name,
                format=kind,
            ) from error

    def _begin(self) -> None:
        self.head = self._read()
        signature = _SIGNATURES.match(self.head)
        self._signature = signature.lastgroup if signature else None

    def _read(self) -> bytes:
        try:
            return self._stream.read1(_CHUNK)
        except (OSError, EOFError, zlib.error) as error:
            raise unreadable(self.name, error) from error

    def _chunks(self) -> Iterator[bytes]:
        return chain([self.head], iter(self._read, b"") if self.head else [])

    def _whole(self) -> bytes:
        data = io.BytesIO()
        for chunk in self._chunks():
            data.write(chunk)
            if self._packed and data.tell() > limits.UNPACKED_SIZE:
                raise limits.unpacks_too_large(self.name)
            if max(self.size, data.tell()) > limits.FILE_SIZE:
                raise limits.too_large(self.name)
        return data.getvalue()

    def _decode_whole(self, encoding: str | None) -> str:
        if self.container:
            raise InputError(
                "{name} is a {format} file, which cannot be read in the chosen format. "
                "Let the format be detected, or save the file as plain text.",
                name=self.name,
                format=self.container,
            )
        decoder = Decoder(self.name, encoding, replace=self.options.replace_damaged)
        text = "".join(decoder.pieces(iter(partial(io.BytesIO(self.data).read, _CHUNK), b"")))
        self._decoded_by(decoder)
        return text

    def _decoded_by(self, decoder: Decoder) -> None:
        self.encoding = decoder.encoding
        self.notes += decoder.notes

    def _refusal(self) -> InputError:
        if self._signature == "picture":
            return InputError(
                "{name} is a picture, not text. Run it through text recognition (OCR) first.",
                name=self.name,
            )
        if self._signature == "office":
            return InputError(
                "{name} is an old or password-protected Office file (doc, xls, rtf). "
                "Save it as docx, xlsx or plain text, without a password.",
                name=self.name,
            )
        if self._signature == "database":
            return InputError(
                "{name} is a project or another database, not text. Export its text first.",
                name=self.name,
            )
        return InputError(
            "{name} is an archive, not text. Unpack it and choose the files in it.", name=self.name
        )


@contextmanager
def opened(path: StrPath, options: ReadOptions) -> Iterator[Source]:
    file = Path(path)
    if file.is_dir():
        raise InputError("{name} is a folder. Choose a file.", name=shown_name(str(file)))
    try:
        stream = file.open("rb")
    except FileNotFoundError:
        raise missing(file) from None
    except (OSError, ValueError) as error:
        raise unreadable(shown_name(str(file)), error) from error
    with stream:
        source = Source(stream, shown_name(file.name), options)
        source.size = file.stat().st_size
        yield source


def shown_name(name: str) -> str:
    """A file name that can be stored. Archives from Windows leave names in GBK on other systems."""
    raw = name.encode("utf-8", "surrogateescape")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        return raw.decode("gb18030", "replace")


def missing(path: Path) -> InputError:
    return InputError(
        "{name} does not exist. Check its name and folder.", name=shown_name(str(path))
    )


def unreadable(name: str, error: Exception) -> InputError:
    return InputError(
        "{name} cannot be read: {reason}. Check that it is whole and that you may open it.",
        name=name,
        reason=getattr(error, "strerror", None) or str(error),
    )
