"""The ways in which the papers lay a column out as templates."""

from collections.abc import Iterable

from engine.features.templates import Template, template


def window_of_three(column: str) -> tuple[Template, ...]:
    """X-1, X0, X1, X-1X0, X0X1 and X-1X1 (Zhao and others, 2006)."""
    return (
        template(column, window=(-1, 0, 1)),
        template(f"{column} {column}@1", window=(0, 1)),
        template(f"{column}@-1 {column}@1", window=(0,)),
    )


def window_of_five(column: str, least: int = 1) -> tuple[Template, ...]:
    """X-2 to X2, the four pairs of neighbours, and X-1X1."""
    return (
        template(column, least=least),
        template(f"{column}@1", window=(-1,), least=least),
        template(f"{column} {column}@1", least=least),
        template(f"{column}@-1 {column}@1", window=(0,), least=least),
    )


def at_both_ends(left: str, right: str, lengths: Iterable[int]) -> tuple[Template, ...]:
    """One measure at the first unit of each string and the other at its last."""
    return tuple(
        template(column)
        for length in lengths
        for column in (f"{left}:{length}:0", f"{right}:{length}:{length - 1}")
    )


REDUPLICATION = template("repeat repeat@1")
"""Whether a unit is the same as one of the two before it, as in AABB and ABAC."""
