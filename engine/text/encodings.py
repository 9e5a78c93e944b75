"""Turns bytes into text: finds the encoding, and never replaces a byte without saying so."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain

from engine.errors import InputError
from engine.text.doubts import AmbiguousInput, Choice, DamagedText, excerpt
from engine.text.plausibility import DAMAGE, cost, is_gibberish

ENCODINGS = {
    "utf-8": "UTF-8",
    "gb18030": "GB18030 (GBK, GB2312)",
    "big5hkscs": "Big5 (HKSCS)",
    "utf-16-le": "UTF-16 LE",
    "utf-16-be": "UTF-16 BE",
    "cp1252": "Windows-1252",
    "cp932": "Shift JIS",
    "cp949": "EUC-KR",
}

# The encodings that are detected, and how many nats less likely than UTF-8 each is beforehand.
_PRIORS = {"utf-8": 0.0, "gb18030": 3.0, "big5hkscs": 3.5, "utf-16-le": 9.0, "utf-16-be": 10.0}
_MARGIN = 5.0
"""Nats: a reading has to be some 150 times likelier than the next to be taken unasked."""
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    ("\ufeff".encode("gb18030"), "gb18030"),
)
# Files that are called GB2312 or Big5 mostly hold a few characters of the larger sets.
_SUPERSETS = {"gb2312": "gb18030", "gbk": "gb18030", "big5": "big5hkscs", "utf-8-sig": "utf-8"}
_NOT_CHARACTER_SETS = {"idna", "punycode", "raw-unicode-escape", "undefined", "unicode-escape"}
_SAMPLE = 16_384
_LOOK_AHEAD = 1 << 24
_PLAIN = bytes(range(0x20, 0x7F)) + b"\t\n\r\f"
_LONG_PLAIN = re.compile(rb"[ -~\t\n\r]{17,}")
_TWO_BYTE = re.compile("[\x80-\u07ff]")
_ACCENT_IN_WORD = re.compile("(?<=[a-z])[\xc0-\xff]|(?<=[A-Z])[\xc0-\xff](?=[a-z])")
_THREE_BYTE = re.compile("[\u0800-\U0010ffff]")
_JUNK = re.compile(f"[\0-\x08\x0e-\x19\x1c-\x1f\ue000-\uf8ff{DAMAGE}]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_LEADING_MARKS = re.compile("(?<=[\n\r])\ufeff+")


def _mark_damage(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    # Windows added a few characters, the euro sign among them, that the standards lack.
    pair = error.object[error.start : error.start + 2]
    if error.encoding == "big5hkscs" and len(pair) == 2:
        with suppress(UnicodeDecodeError):
            return pair.decode("cp950"), error.start + 2
    return DAMAGE * (error.end - error.start), error.end


codecs.register_error("hanseam.mark", _mark_damage)


def codec_named(name: str) -> str:
    """The codec for a name that a user typed."""
    try:
        codec = codecs.lookup(name.strip()).name
        io.TextIOWrapper(io.BytesIO(), codec)  # refuses `hex`, `zlib` and the like
    except (LookupError, ValueError):
        codec = "undefined"
    if codec in _NOT_CHARACTER_SETS:
        raise InputError(
            "“{encoding}” is not an encoding. Choose one such as {choices}.",
            encoding=name,
            choices=", ".join(_PRIORS),
        )
    return _SUPERSETS.get(codec, codec)


def detect(data: bytes, name: str, *, whole: bool = True) -> str:
    """The encoding of a file, or of the beginning of one if not `whole`."""
    if marked := next((codec for mark, codec in _MARKS if data.startswith(mark)), None):
        return marked
    sample = _sample(data)
    whole = whole and len(sample) < _SAMPLE
    if _surely_utf8(sample, whole):
        return "utf-8"

    readings = {codec: _decoded(sample, codec, whole) for codec in _PRIORS}
    costs = {codec: _PRIORS[codec] + cost(text) for codec, text in readings.items()}
    best, *others = sorted(costs, key=costs.__getitem__)
    text = readings[best]
    junk = len(_JUNK.findall(text))
    # Valid UTF-8 is no accident, however rare its characters are.
    strange = best != "utf-8" and is_gibberish(text)
    if junk > 3 and junk > len(text) * (0.03 if strange else 0.25):
        raise InputError(
            "{name} is not a text file, or is in an encoding that cannot be detected. "
            "Save it as UTF-8 text, or name its encoding.",
            name=name,
        )
    if strange:
        readings = {codec: _decoded(sample, codec, whole) for codec in ENCODINGS}
        others = [codec for codec in readings if not _JUNK.search(readings[codec])]
    else:
        others = [codec for codec in others if costs[codec] < costs[best] + _MARGIN]
    others = [codec for codec in others if readings[codec] != text]
    if DAMAGE not in text:
        others = [codec for codec in others if DAMAGE not in readings[codec]]
    elif all(DAMAGE in readings[codec] for codec in others):
        others = []
    if others:
        choices = [Choice(codec, _telling_part(readings[codec])) for codec in (best, *others)]
        raise AmbiguousInput(
            "The encoding of {name} is not certain. Choose the one that reads right: {choices}.",
            name=name,
            choices=", ".join(f"{choice.value} “{choice.sample}”" for choice in choices),
        ).offering("encoding", choices)
    return best


class Decoder:
    """Decodes one file, piece by piece, so that its size does not matter."""

    def __init__(self, name: str, encoding: str | None = None, *, replace: bool = False) -> None:
        self.encoding = codec_named(encoding) if encoding else None
        self._name, self._replace = name, replace
        self._lines, self._after_return = 0, False
        self._damaged, self._first_damaged = 0, 0

    @property
    def notes(self) -> tuple[InputError, ...]:
        if not self._damaged:
            return ()
        return (
            InputError(
                "{name}: damaged bytes were replaced by “\ufffd” ({count} in all, "
                "the first in line {line}).",
                name=self._name,
                count=self._damaged,
                line=self._first_damaged,
            ),
        )

    def pieces(self, chunks: Iterable[bytes]) -> Iterator[str]:
        """The text, without byte-order marks: files joined end to end have them in later lines."""
        at_line_start = True
        for piece in self._decode(iter(chunks)):
            if "\ufeff" in piece:
                piece = _LEADING_MARKS.sub("", piece.lstrip("\ufeff") if at_line_start else piece)
            if piece:
                at_line_start = piece[-1] in "\r\n"
                yield self._checked(piece)
        self.encoding = self.encoding or "utf-8"

    def _decode(self, chunks: Iterator[bytes]) -> Iterator[str]:
        start = b""
        if self.encoding is None:
            for start in chunks:
                if start.translate(None, _PLAIN):
                    break
                yield start.decode("ascii")
            else:
                return
            start, whole = _enough_to_judge(start, chunks)
            self.encoding = detect(start, self._name, whole=whole)
        elif self.encoding in ("utf-16", "utf-32"):
            start, _ = _enough_to_judge(start, chunks)
            self.encoding = min(
                (f"{self.encoding}-le", f"{self.encoding}-be"),
                key=lambda codec: _byte_order_cost(start, codec),
            )
        decoder = codecs.getincrementaldecoder(self.encoding)("hanseam.mark")
        try:
            for chunk in chain([start], chunks):
                yield decoder.decode(chunk)
            yield decoder.decode(b"", final=True)
        except UnicodeError:  # the codecs with escape sequences do not always ask the handler
            yield DAMAGE

    def _checked(self, piece: str) -> str:
        if damage := _SURROGATE.search(piece):
            line = self._lines + self._breaks(piece[: damage.start()]) + 1
            if not self._replace:
                before = re.split("[\r\n]", piece[max(damage.start() - 12, 0) : damage.start()])
                raise DamagedText(
                    "{name} has a damaged byte in line {line}, at “{context}”: it is no character "
                    "in {encoding}. Mend the line, choose another encoding, or go on with damaged "
                    "bytes replaced.",
                    name=self._name,
                    line=line,
                    context=excerpt(before[-1] + DAMAGE),
                    encoding=self.encoding,
                )
            self._first_damaged = self._first_damaged or line
            piece, count = _SURROGATE.subn("\ufffd", piece)
            self._damaged += count
        self._lines += self._breaks(piece)
        self._after_return = piece.endswith("\r")
        return piece

    def _breaks(self, text: str) -> int:
        counted = self._after_return and text.startswith("\n")
        return text.count("\n") + text.count("\r") - text.count("\r\n") - counted


def _enough_to_judge(start: bytes, chunks: Iterator[bytes]) -> tuple[bytes, bool]:
    """Read on only while in doubt, so that a line typed into a pipe is answered at once."""
    gathered = bytearray(start)
    evidence = len(start.translate(None, _PLAIN))
    if evidence > 5 and _surely_utf8(_sample(start), whole=False):
        return start, False
    while evidence < _SAMPLE and len(gathered) < _LOOK_AHEAD:
        if (chunk := next(chunks, None)) is None:
            return bytes(gathered), True
        gathered += chunk
        evidence += len(chunk.translate(None, _PLAIN))
    return bytes(gathered), False


def _sample(data: bytes) -> bytes:
    """The beginning without its long stretches of ASCII, which say nothing about the encoding."""
    sample = bytearray()
    at = 0
    while len(sample) < _SAMPLE and at < len(data):
        plain = _LONG_PLAIN.search(data, at, at + _SAMPLE)
        start, end = plain.span() if plain else (at + _SAMPLE, at + _SAMPLE)
        sample += data[at:start]
        if plain:
            # An even number of bytes is left out, to keep UTF-16 in step.
            whole_run = _LONG_PLAIN.match(data, start)
            end = whole_run.end() if whole_run else end
            sample += data[start : start + 8 + (end - start) % 2] + data[end - 8 : end]
        at = end
    return bytes(sample[:_SAMPLE])


def _decoded(sample: bytes, codec: str, whole: bool) -> str:
    return codecs.getincrementaldecoder(codec)("hanseam.mark").decode(sample, final=whole)


def _surely_utf8(sample: bytes, whole: bool) -> bool:
    """Other encodings pass for UTF-8 by chance, but then mostly as its two-byte sequences."""
    text = _decoded(sample, "utf-8", whole)
    if DAMAGE in text or "\0" in text:
        return False
    short, long = len(_TWO_BYTE.findall(text)), len(_THREE_BYTE.findall(text))
    if short and short == len(_ACCENT_IN_WORD.findall(text)):
        return True
    return long > 2 * short or short + long > 24 or not sample.translate(None, _PLAIN)


def _byte_order_cost(data: bytes, codec: str) -> float:
    text = _decoded(data[:_SAMPLE], codec, whole=False)
    return 0.0 if text.startswith("\ufeff") else cost(text)


def _telling_part(text: str) -> str:
    first = next((at for at, char in enumerate(text) if not char.isascii()), 0)
    return excerpt(text[max(first - 4, 0) :], 16)
