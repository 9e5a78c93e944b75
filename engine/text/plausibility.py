"""How surprising a decoded text is, so that the right encoding can be told from a valid one."""

import re
import unicodedata
from collections import Counter
from functools import cache, lru_cache
from importlib.resources import files

DAMAGE = "\udcff"
"""Stands for a byte that could not be decoded. No decoder yields a lone surrogate otherwise."""

# Costs are in nats: minus the logarithm of a character's share in the texts that people import.
_ORDINARY = 12.5
_DAMAGED_RUN = 14.0
_ODD_NEIGHBOURS = 5.0
_SCRIPTS = (
    (0x00A0, 0x00FF, 9.5),  # Western letters and signs
    (0x0100, 0x017F, 11.0),  # other Latin letters
    (0x01CD, 0x01DC, 10.0),  # pinyin tones
    (0x0250, 0x02FF, 12.5),  # phonetic alphabet
    (0x0391, 0x03C9, 9.5),  # Greek
    (0x0410, 0x044F, 9.5),  # Russian
    (0x2010, 0x2033, 9.0),  # dashes and quotes
    (0x2100, 0x22FF, 12.5),  # units, numerals, arrows, mathematics
    (0x2460, 0x24FF, 11.5),  # circled numbers
    (0x2500, 0x27BF, 13.0),  # boxes, shapes, dingbats
    (0x3000, 0x301F, 8.0),  # Chinese punctuation
    (0x3041, 0x312F, 12.5),  # kana and bopomofo
    (0xFE30, 0xFE6B, 11.5),  # vertical and small punctuation
    (0xFF01, 0xFF5E, 8.5),  # full-width ASCII
    (0x1F300, 0x1FAFF, 13.0),  # emoji
)
_RUNS = re.compile(f"{DAMAGE}+")
# A misread accent becomes a Chinese character inside a Latin word; misread Chinese becomes a
# jumble of alphabets.
_ODD = re.compile(
    r"(?<=[a-z])[\u3400-\u9fff](?=[a-z])|[\u0370-\u07ff](?=[\u00c0-\u036f])"
    r"|[\u00c0-\u036f](?=[\u0370-\u07ff])|[\u0370-\u03ff](?=[\u0400-\u07ff])"
    r"|[\u0400-\u07ff](?=[\u0370-\u03ff])"
)


def cost(text: str) -> float:
    """Minus the log probability of a text."""
    return (
        sum(_character_cost(char) * count for char, count in Counter(text).items())
        + _DAMAGED_RUN * len(_RUNS.findall(text))
        + _ODD_NEIGHBOURS * len(_ODD.findall(text))
    )


def is_gibberish(text: str) -> bool:
    """Whether the characters beyond ASCII are rarer, on the whole, than those of any real text."""
    text = text.replace(DAMAGE, "")
    foreign = "".join(char for char in text if not char.isascii())
    excess = cost(foreign) + _ODD_NEIGHBOURS * len(_ODD.findall(text)) - _ORDINARY * len(foreign)
    return excess > 6.0


@cache
def _counted() -> dict[str, float]:
    table = files("resources").joinpath("character-costs.txt").read_text(encoding="utf-8")
    rows = (line.split() for line in table.splitlines() if not line.startswith("#"))
    return {char: float(nats) for nats, chars in rows for char in chars}


@lru_cache(maxsize=1 << 16)
def _character_cost(char: str) -> float:
    if char == DAMAGE:
        return 8.0
    if char.isascii():
        return 4.5 if char.isprintable() or char in "\t\n\r" else 16.0
    if unicodedata.category(char) in ("Cc", "Cn", "Co", "Cs"):
        return 20.0
    uncounted = next((nats for low, high, nats in _SCRIPTS if low <= ord(char) <= high), 17.0)
    if "\u4e00" <= char <= "\u9fff":
        # Both standards put their everyday characters in a block of their own.
        simplified, traditional = char.encode("gb2312", "ignore"), char.encode("big5", "ignore")
        if b"\xb0" <= simplified < b"\xd8" or b"\xa4" <= traditional < b"\xc6\x80":
            uncounted = 12.5
        elif simplified:
            uncounted = 14.0
    return min(uncounted, _counted().get(char, uncounted))
