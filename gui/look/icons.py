"""Icons, drawn in a grey that suits both themes."""

from functools import cache
from pathlib import Path

from PySide6.QtGui import QIcon

import resources

FOLDER = Path(resources.__file__).parent / "icons"


@cache
def icon(name: str) -> QIcon:
    """The icon `resources/icons/NAME.svg`."""
    return QIcon(str(FOLDER / f"{name}.svg"))
