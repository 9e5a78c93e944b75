"""Feature templates, as data that a model file carries.

A template reads some columns near a unit and makes one key of what it finds. That key has a row of
weights for the tags of four units: the one before, the unit itself and the two after. So a bigram
is looked up once and serves as C1C2, C0C1, C-1C0 and C-2C-1.

The columns are
- `unit`, `spelling` (of a run of letters), `type`, `kind` (four coarse types) and `repeat`;
- `begin:BITS`, `end:BITS`, `across:BITS` and `match:BITS` for the dictionaries with those bits;
- `MEASURE:LENGTH:SHIFT`, a statistic of the string that begins SHIFT units earlier.
"""

from __future__ import annotations

from dataclasses import dataclass

WINDOW = (-1, 0, 1, 2)
REACH = range(-2, 4)
"""The offsets that a template may read."""
MOST_PARTS = 6


@dataclass(frozen=True)
class Template:
    parts: tuple[tuple[str, int], ...]
    """Column and offset. The template is silent where its first part is negative."""
    window: tuple[int, ...] = WINDOW
    """Whose tags it may speak of."""
    least: int = 1
    """How often batch training must see a key to give it weights."""
    dropout: float = 0.0
    """How often the online learner hides it, so that the other features learn to do without."""


def template(
    parts: str, window: tuple[int, ...] = WINDOW, least: int = 1, dropout: float = 0.0
) -> Template:
    """From a notation like `unit unit@1`, for a unit and the next."""
    split = (part.partition("@") for part in parts.split())
    return Template(tuple((name, int(at or 0)) for name, _, at in split), window, least, dropout)


BASIC = (
    template("unit"),
    template("unit@1", window=(-1,)),
    template("unit unit@1"),
    template("unit@-1 unit@1", window=(0,)),
    template("type@-1 type type@1 repeat repeat@1"),
)
"""Unigrams and bigrams in a window of five, the pair around a unit, types and reduplication."""


def longest_match(bits: int, dropout: float = 0.0) -> tuple[Template, ...]:
    begin, end, across = (f"{column}:{bits}" for column in ("begin", "end", "across"))
    return (
        template(f"{end} {across}@1 {begin}@1", dropout=dropout),
        template(f"{begin} {end} {across} {across}@1", dropout=dropout),
    )
