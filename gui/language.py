"""The language of the interface: the user's choice, or else the system's."""

from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources
from gui import preferences

LANGUAGES = {"en": "English", "zh_CN": "简体中文", "zh_TW": "繁體中文"}
FOLDER = Path(resources.__file__).parent / "translations"

_installed: list[QTranslator] = []


def for_system(preferred: list[str]) -> str:
    """The first of the system's languages that the interface speaks."""
    for locale in map(QLocale, preferred):
        if locale.language() in (QLocale.Language.Chinese, QLocale.Language.Cantonese):
            return "zh_TW" if locale.script() == QLocale.Script.TraditionalHanScript else "zh_CN"
        if locale.language() == QLocale.Language.English:
            break
    return "en"


def chosen() -> str:
    """The user's choice; empty to follow the system."""
    code = preferences.text("language")
    return code if code in LANGUAGES else ""


def current() -> str:
    return chosen() or for_system(QLocale.system().uiLanguages())


def install() -> None:
    """Translate whatever is built from now on, Qt's own dialogs included."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    code = current()
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (("qtbase", qt_folder), ("hanseam", str(FOLDER))):
        translator = QTranslator()
        if translator.load(f"{name}_{code}.qm", folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
