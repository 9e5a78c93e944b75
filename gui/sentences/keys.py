"""Which key was meant, whatever the input method made of it."""

import unicodedata

from PySide6.QtGui import QKeyEvent

_FROM_ZHUYIN = str.maketrans(
    "ㄅㄉˇˋㄓˊ˙ㄚㄞㄢㄆㄊㄍㄐㄔㄗㄧㄛㄟㄣㄇㄋㄎㄑㄕㄘㄨㄜㄠㄈㄌㄏㄒㄖㄙㄩ",
    "1234567890qwertyuiopasdfghjklzxcvbnm",
)


def key_for(text: str) -> int | None:
    """The letter, digit or space key that types `text`, which may be full-width or Zhuyin."""
    plain = unicodedata.normalize("NFKC", text.translate(_FROM_ZHUYIN)).upper()
    # Qt numbers these keys by their ASCII codes.
    known = len(plain) == 1 and plain.isascii() and (plain.isalnum() or plain == " ")
    return ord(plain) if known else None


def meant_key(event: QKeyEvent) -> int:
    return key_for(event.text()) or event.key()
