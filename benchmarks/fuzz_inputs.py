"""Sound files of every kind, and ways to spoil them that get past checksums and containers."""

import gzip
import hashlib
import io
import json
import random
import re
import zipfile
from dataclasses import replace
from typing import Any

import numpy as np

from engine.formats import FORMATS, WORD_FORMATS, Entry, Record, Tag
from engine.formats.exporting import write
from engine.formats.word_lists import word_lines
from engine.text.sentence import Sentence
from tests.engine.formats import documents as made

LINES = ["绿茶 不 发酵 。", "红茶 要 发酵 ， 乌龙茶 很 香 。", "𠮷野家 卖 2.5 升 A-B 茶 。"]

_SIGNS = [
    *"\0\t\n\r\f\x1c\x85 \u3000\u2028\ufeff\ufffe\u0301\u200d\"'\\/|-?&<>[]{}#=,;:_.*`!。”𠮷²٣",
    *("\n\n", "\\ud800", "\\u0000", "&#0;", "&#xD800;", "&x;", "_xD800_", "_x000D_", "1-2", "1.1"),
    *(
        "<s>",
        "</s>",
        "<w>",
        "<g/>",
        "<p>",
        "]/nt",
        "\tB\n",
        "/n",
        "<![CDATA[",
        "<!--",
        "sep=",
        "**",
    ),
    *("SpacesAfter=\\u2028", "# text = ", "# status = unconfirmed\n", "0" * 30, "9" * 5000),
]
_VALUES: list[Any] = [None, True, -1, 0, 1, 7, 2**31, 10**30, 0.5, 29.9, -29.9, 1e308, float("nan")]
_VALUES += ["", "x", "\ud800", "茶\n叶", [], [[]], [0], [None, None], {}, {"a": 1}]

Sample = tuple[str, bytes]


def documents() -> list[Sample]:
    records = [
        Record(Sentence.from_words(line.split()), (Tag(0, 2, "NOUN", "NN"),), "茶.txt", number)
        for number, line in enumerate(LINES)
    ]
    records.append(replace(records[0], confirmed=False, decided=b"\0\1\2\0\0\0", confidence=0.7))
    samples = []
    for name, format in FORMATS.items():
        write(records, stream := io.BytesIO(), name)
        samples.append((format.suffix, stream.getvalue()))
    entries = [Entry(word, 3, "n") for word in LINES[1].split()]
    for name in WORD_FORMATS.keys() - {"xlsx"}:
        samples.append((WORD_FORMATS[name].suffix, "".join(word_lines(entries, name)).encode()))
    raw = [line.replace(" ", "") for line in LINES]
    text = "\r\n".join(raw)
    return [
        *sorted(samples),
        *((".txt", text.encode(codec)) for codec in ("utf-8", "gb18030", "utf-16", "utf-16-be")),
        (".txt.gz", gzip.compress(text.encode())),
        (".md", f"---\na: b\n---\n# 茶\n> - **{text}** [甲](b)\n\n|a|b|\n|-|-|\n```\n乙".encode()),
        (".html", f"<html><meta charset=gbk><p>{text}<br><pre> 甲\n</pre>&amp;<rt>乙".encode()),
        (".csv", f'茶;\n\nid;文本\n1;"{text}"\n2;{raw[0]}\n'.encode()),
        (".docx", made.word_document(raw)),
        (".xlsx", made.workbook([["茶"], [], ["id", "文本"], *enumerate(raw)])),
        (".pdf", made.pdf(raw, raw)),
    ]


def mutated_document(data: bytes, choose: random.Random) -> bytes:
    if data.startswith(b"PK") and choose.random() < 0.9:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        name = choose.choice([name for name in parts if re.search("doc|sheet|work|shared", name)])
        return made.archive(parts | {name: _spoiled(parts[name], choose)})
    if data.startswith((b"{", b"[\n")) and choose.random() < 0.5:
        items = json.loads(data if data[0] == ord("[") else b"[%b]" % b",".join(data.splitlines()))
        _spoil_value(items, choose)
        return "\n".join(map(json.dumps, items)).encode()
    return _spoiled(data, choose)


def models() -> list[Sample]:
    from engine.recipes.catalogue import RECIPES, Material, train
    from engine.segmenters import model_file

    corpus = [Sentence.from_words(line.split()) for line in LINES] * 10
    raw = [sentence.text for sentence in corpus] * 3
    material = Material(corpus, raw, raw, [["绿茶"]], closed=True, learner="online")
    trained = (train(name, material).with_entries(["绿茶"], ["红茶"]) for name in RECIPES)
    return [(model_file.SUFFIX, model_file.to_bytes(model)) for model in trained]


def mutated_model(data: bytes, choose: random.Random) -> bytes:
    """Mostly with a checksum that matches, as a file made on purpose would have."""
    from engine.segmenters.archive import pack, unpack

    kind = choose.random()
    if kind < 0.05:
        return _spoiled(data, choose)
    if kind < 0.15:
        return _signed(data, _spoiled(data[44:], choose))
    if kind < 0.55:
        end = 48 + int.from_bytes(data[44:48], "little")
        header = json.loads(data[48:end])
        _spoil_value(header, choose)
        text = json.dumps(header).encode()
        return _signed(data, len(text).to_bytes(4, "little") + text + data[end:])
    header, arrays = unpack(data)
    for name in choose.sample(sorted(arrays), choose.randint(1, 3)):
        array, limits = arrays[name].copy(), np.iinfo(arrays[name].dtype)
        if array.size and choose.random() < 0.9:
            values = [0, 1, limits.max, limits.min, choose.randint(0, min(limits.max, 2**40 - 1))]
            start = choose.randrange(array.size)
            start, size = choose.choice([(start, 1), (start, 50), (0, 5), (0, array.size)])
            array.flat[start : start + size] = choose.choice([*values, array.flat[-1]])
        else:
            table = name.partition(".")[0] + "."
            rows = choose.randint(0, len(array))
            arrays |= {key: each[:rows] for key, each in arrays.items() if key.startswith(table)}
            continue
        arrays[name] = array
    return pack(header, arrays)


def _signed(original: bytes, body: bytes) -> bytes:
    return original[:12] + hashlib.sha256(body).digest() + body


def _spoiled(data: bytes, choose: random.Random) -> bytes:
    spoiled = bytearray(data)
    for _ in range(choose.choice([1, 1, 2, 3, 8])):
        start = choose.randint(0, len(spoiled))
        while 0 < start < len(spoiled) and 0x80 <= spoiled[start] < 0xC0:
            start -= 1
        end = start + choose.choice([0, 0, 1, 3, 6, 30])
        sign = choose.choice(_SIGNS).encode()
        match choose.randrange(12):
            case 0:
                del spoiled[start:]
            case 1:
                spoiled[start:end] = choose.randbytes(choose.randint(1, 4))
            case 2:
                spoiled[start:end] *= choose.choice([0, 2, 50])
            case 3 if choose.random() < 0.05:
                # Long runs find what takes quadratic time.
                unit = choose.choice([sign, bytes(spoiled[start:end])])[:30]
                spoiled[start:start] = unit * (100_000 // max(len(unit), 1))
            case 4:
                spoiled[start:start] = data[(at := choose.randrange(len(data))) : at + 40]
            case _:
                spoiled[start:end] = sign
    return bytes(spoiled)


def _spoil_value(container: Any, choose: random.Random) -> None:
    key = choose.choice(list(container if isinstance(container, dict) else range(len(container))))
    inner = container[key]
    if isinstance(inner, dict | list) and inner and choose.random() < 0.85:
        _spoil_value(inner, choose)
    elif choose.random() < 0.15:
        del container[key]
    elif isinstance(inner, list) and choose.random() < 0.5:
        inner *= choose.choice([2, 40])
    else:
        container[key] = choose.choice(_VALUES)
