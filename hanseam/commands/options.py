"""Options that several commands share."""

import re
from pathlib import Path
from typing import Annotated

from typer import Option

from engine.errors import InputError
from engine.formats.source import shown_name

_READING = "Reading"
_CHOOSING = "Choosing and dividing sentences"

Encoding = Annotated[
    str | None,
    Option(
        "--encoding",
        metavar="NAME",
        help="The input's encoding, such as utf-8, gb18030 or big5. Detected if not given.",
        rich_help_panel=_READING,
    ),
]
From = Annotated[
    str | None,
    Option(
        "--from",
        metavar="FORMAT",
        help="The input's format. Detected if not given.",
        rich_help_panel=_READING,
    ),
]
Column = Annotated[
    str | None,
    Option(
        "--column",
        metavar="NAME",
        parser=shown_name,
        help="The table column (heading, letter or number) or JSON field that holds the text.",
        rich_help_panel=_READING,
    ),
]
Rejoin = Annotated[
    bool,
    Option(
        "--rejoin",
        help="Join lines that were wrapped in the middle of a paragraph.",
        rich_help_panel=_READING,
    ),
]
ReplaceDamaged = Annotated[
    bool,
    Option(
        "--replace-damaged",
        help="Go on past bytes that cannot be decoded, with U+FFFD in their place.",
        rich_help_panel=_READING,
    ),
]
Seed = Annotated[
    int, Option("--seed", metavar="N", min=0, max=2**31 - 1, help="Fixes every random choice.")
]
ModelIn = Annotated[
    Path | None,
    Option(
        "-m",
        "--model",
        metavar="MODEL",
        help="A model file. Without one, the starter model that fits the text's script.",
    ),
]
ModelOut = Annotated[
    Path, Option("-o", "--output", metavar="MODEL", help="The model file to write.")
]
Status = Annotated[
    str,
    Option(
        "--status",
        metavar="STATUS",
        help="all, confirmed, unconfirmed or flagged.",
        rich_help_panel=_CHOOSING,
    ),
]
MinConfidence = Annotated[
    float,
    Option(
        "--min-confidence",
        metavar="FRACTION",
        help="Leave out unconfirmed sentences below this confidence.",
        rich_help_panel=_CHOOSING,
    ),
]
ByDocument = Annotated[
    bool,
    Option(
        "--by-document",
        help="Write a file for each document, into the folder OUT.",
        rich_help_panel=_CHOOSING,
    ),
]
Split = Annotated[
    str | None,
    Option(
        "--split",
        metavar="TRAIN,DEV,TEST",
        help="Divide the sentences at random among three files, such as 80,10,10.",
        rich_help_panel=_CHOOSING,
    ),
]


def shares(split: str | None) -> tuple[float, float, float] | None:
    if split is None:
        return None
    try:
        train, dev, test = map(float, re.split("[,:/，]", split))
    except ValueError:
        raise InputError(
            "A split takes three shares, for training, development and test, such as 80, 10, 10."
        ) from None
    return train, dev, test
