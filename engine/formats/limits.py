"""Sizes far above real use, past which a file is refused before it can exhaust the machine."""

from engine.errors import InputError

MEGABYTE = 1 << 20
FILE_SIZE = 500 * MEGABYTE
"""Of a file that is read whole. `segment` streams plain text of any size."""
UNPACKED_SIZE = 500 * MEGABYTE
LINE_LENGTH = 50_000_000
NESTING = 256
"""Of XML elements, where libxml2 enforces it. Python's JSON parser stops somewhat deeper."""
HTML_NESTING = 2000
MARKDOWN_NESTING = 50
TABLE_CELLS = 50_000_000


def too_large(name: str) -> InputError:
    return InputError(
        "{name} is larger than {limit} MB, the most that is read at once. "
        "Divide it into smaller files.",
        name=name,
        limit=FILE_SIZE // MEGABYTE,
    )


def unpacks_too_large(name: str) -> InputError:
    return InputError(
        "{name} unpacks to more than the limit of {limit} MB. Save its text in smaller files.",
        name=name,
        limit=UNPACKED_SIZE // MEGABYTE,
    )


def too_deep(name: str, limit: int = NESTING) -> InputError:
    return InputError(
        "{name} is nested deeper than the limit of {limit} levels. Save it as plain text.",
        name=name,
        limit=limit,
    )
