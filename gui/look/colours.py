"""The light and the dark set of colours."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Colours:
    """Each colour is a `#rrggbb` string, which both `QColor` and style sheets take."""

    window: str
    paper: str
    line: str
    hover: str
    text: str
    muted: str
    accent: str
    button: str
    current: str
    selection: str
    word: str
    current_word: str
    confirmed_word: str
    confirmed: str
    disputed: str
    unsure: str
    found: str
    warning: str
    error: str


LIGHT = Colours(
    window="#f4f5f7",
    paper="#ffffff",
    line="#d8dce2",
    hover="#e7eaee",
    text="#1b2027",
    muted="#5d6877",
    accent="#1f5fbf",
    button="#1f5fbf",
    current="#f6faff",
    selection="#9cc3fb",
    word="#dfe4ea",
    current_word="#c9ddfa",
    confirmed_word="#cbe9d5",
    confirmed="#1b7a45",
    disputed="#d2500a",
    unsure="#7d4fd1",
    found="#ffe588",
    warning="#fff3d6",
    error="#b9251c",
)

DARK = Colours(
    window="#1f2329",
    paper="#16191e",
    line="#383f49",
    hover="#2d333b",
    text="#e7eaee",
    muted="#9aa5b3",
    accent="#7ab0ff",
    button="#2f6fd0",
    current="#1a2331",
    selection="#3f6fb8",
    word="#343b46",
    current_word="#2f4a70",
    confirmed_word="#234a35",
    confirmed="#62cc8f",
    disputed="#ff9a52",
    unsure="#bd9cff",
    found="#6b5813",
    warning="#413718",
    error="#ff8a80",
)
