"""The current colours and fonts."""

from __future__ import annotations

from functools import cache

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QFont, QFontDatabase, QFontInfo, QGuiApplication
from PySide6.QtWidgets import QApplication

from gui import language, preferences
from gui.look.colours import DARK, LIGHT, Colours
from gui.look.sheet import palette, style_sheet

USUAL_TEXT_SIZE = 20
TEXT_SIZES = range(14, 50, 2)

# Fonts are named so that Han characters get Chinese forms: a system in another language may
# fall back to a Japanese font.
_SIMPLIFIED = (
    "PingFang SC",
    "Microsoft YaHei UI",
    "Microsoft YaHei",
    "Noto Sans CJK SC",
    "Noto Sans SC",
    "Source Han Sans SC",
    "WenQuanYi Micro Hei",
)
_TRADITIONAL = (
    "PingFang TC",
    "Microsoft JhengHei UI",
    "Microsoft JhengHei",
    "Noto Sans CJK TC",
    "Noto Sans TC",
    "Source Han Sans TC",
)


def has_chinese_font() -> bool:
    systems = QFontDatabase.WritingSystem
    return bool(
        QFontDatabase.families(systems.SimplifiedChinese)
        or QFontDatabase.families(systems.TraditionalChinese)
    )


@cache
def _chinese_families(traditional: bool) -> list[str]:
    wanted = _TRADITIONAL + _SIMPLIFIED if traditional else _SIMPLIFIED + _TRADITIONAL
    return [family for family in wanted if QFontDatabase.hasFamily(family)][:1]


def _interface_families(system: QFont) -> list[str]:
    """The system's font, unless that is only fontconfig's last resort, which is very wide."""
    family = QFontInfo(system).family()
    if family != "DejaVu Sans":
        return [family]
    return [each for each in ("Noto Sans", "Liberation Sans") if QFontDatabase.hasFamily(each)][:1]


class Theme(QObject):
    """Widgets that paint themselves read `colours` as they paint and listen to `changed`."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.colours: Colours = LIGHT
        self.mode = "system"
        self.text_size = USUAL_TEXT_SIZE
        self.large_interface = False
        self._traditional = False
        self._system_font = QGuiApplication.font()
        self._applied: tuple[Colours, bool, bool] | None = None
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply)

    def load(self) -> None:
        """Take up the saved preferences."""
        self.mode = preferences.text("theme", "system")
        size = preferences.number("text_size", USUAL_TEXT_SIZE)
        self.text_size = size if size in TEXT_SIZES else USUAL_TEXT_SIZE
        self.large_interface = bool(preferences.number("large_interface", 0))
        self._apply()

    def set_mode(self, mode: str) -> None:
        """Use the theme "light" or "dark", or follow the "system"."""
        preferences.keep("theme", mode)
        self.load()

    def set_text_size(self, pixels: int) -> None:
        preferences.keep("text_size", min(max(pixels, TEXT_SIZES[0]), TEXT_SIZES[-1]))
        self.load()

    def set_large_interface(self, large: bool) -> None:
        preferences.keep("large_interface", int(large))
        self.load()

    def set_traditional(self, traditional: bool) -> None:
        """Prefer the character forms and centred punctuation of traditional text."""
        if traditional != self._traditional:
            self._traditional = traditional
            self.changed.emit()

    def text_font(self, scale: float = 1.0) -> QFont:
        """The font of the user's text, at `scale` times the size of a sentence in the editor."""
        font = QFont(self._system_font)
        font.setFamilies([*_chinese_families(self._traditional), self._system_font.family()])
        font.setPixelSize(max(13, round(self.text_size * scale)))
        return font

    def _apply(self) -> None:
        dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        self.colours = {"light": LIGHT, "dark": DARK}.get(self.mode, DARK if dark else LIGHT)
        application = QApplication.instance()
        traditional = language.current() == "zh_TW"
        wanted = (self.colours, self.large_interface, traditional)
        if wanted != self._applied and isinstance(application, QApplication):
            font = QFont(self._system_font)
            font.setFamilies(
                [*_interface_families(font), *_chinese_families(traditional), font.family()]
            )
            font.setPointSizeF(max(font.pointSizeF(), 10) * (1.2 if self.large_interface else 1))
            if self._applied is None:
                application.setStyle("Fusion")
            application.setFont(font)
            application.setPalette(palette(self.colours))
            application.setStyleSheet(style_sheet(self.colours, font.pointSizeF()))
            self._applied = wanted
        self.changed.emit()


@cache
def theme() -> Theme:
    """The application's one theme."""
    return Theme()
