"""Icons, drawn in a grey that suits both themes."""

from functools import cache
from pathlib import Path

from PySide6.QtGui import QColor, QIcon, QPainter

import resources

FOLDER = Path(resources.__file__).parent / "icons"


@cache
def icon(name: str) -> QIcon:
    """The icon `resources/icons/NAME.svg`."""
    made = QIcon(str(FOLDER / f"{name}.svg"))
    # Qt lightens a disabled icon, which on a dark ground makes it the brighter one.
    faint = made.pixmap(64, 64)
    with QPainter(faint) as painter:
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
        painter.fillRect(faint.rect(), QColor(119, 132, 150, 90))
    made.addPixmap(faint, QIcon.Mode.Disabled)
    return made
