import re

import pytest
from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import (
    QAbstractButton,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QMenu,
    QTabBar,
    QWidget,
)

from engine.errors import InputError
from gui import language, preferences
from gui.messages import explain
from gui.tools.guide import GuideWindow, guide_path
from resources.translations import catalogue
from tests.gui.tools.worker import LINES

# Names, keys, and the name of the test's document.
UNTRANSLATED = (
    "Hanseam|English|Ctrl|Shift|Enter|Delete|Tab|Cohen|Excel|jieba|pkuseg|CRF|CSV|PDF|txt|tsv|csv|"
    "xlsx|notes"
)


@pytest.fixture
def speak(home):
    def speak(code):
        preferences.keep("language", code)
        language.install()

    yield speak
    speak("en")


def texts_of(widget):
    yield from (widget.toolTip(), widget.accessibleName())
    if isinstance(widget, QLabel | QAbstractButton):
        yield widget.text()
    elif isinstance(widget, QLineEdit):
        yield widget.placeholderText()
    elif isinstance(widget, QMenu):
        yield from (action.text() for action in widget.actions())
    elif isinstance(widget, QTabBar):
        yield from map(widget.tabText, range(widget.count()))


def test_no_page_shows_a_word_of_english(begin, speak):
    speak("zh_CN")
    worker = begin(*LINES)
    for key in worker.window.workspace.pages.keys:
        worker.turn_to(key)
        if key == "words":
            worker.do("Ctrl+PgDown", "Ctrl+PgDown")
    texts = (text for widget in worker.window.findChildren(QWidget) for text in texts_of(widget))
    plain = re.sub("<[^>]*>", "", " ".join(texts).replace(str(worker.project.path), ""))
    assert "语境检索" in plain
    assert not re.findall("[A-Za-z]{3,}", re.sub(UNTRANSLATED, "", plain))


@pytest.mark.parametrize(
    ("code", "save", "empty"), [("zh_CN", "保存", "词条"), ("zh_TW", "儲存", "詞條")]
)
def test_the_engine_and_qt_itself_speak_chinese(speak, code, save, empty):
    speak(code)
    assert empty in explain(InputError("The entry is empty."))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save)
    assert save in buttons.buttons()[0].text()
    buttons.deleteLater()
    assert QCoreApplication.translate("QFileDialog", "Look in:") != "Look in:"


def test_the_guide_opens_in_the_language_of_the_window(person, speak):
    speak("zh_TW")
    person.press("F1")
    guide = person.dialog(GuideWindow)
    assert "斷詞" in guide.text.toPlainText()
    guide.contents.setCurrentRow(guide.contents.count() - 1)
    assert guide.text.verticalScrollBar().value() > 0
    guide.close()


@pytest.mark.parametrize("code", language.LANGUAGES)
def test_what_the_guide_sets_in_bold_is_what_the_window_says(code):
    known = catalogue.read(catalogue.ts_path("zh_CN" if code == "en" else code))
    said = [message.source for message in known] if code == "en" else known.values()
    labels = {re.sub(r"\(&.\)|&", "", text) for text in said}
    steps = r"(?m)^\d\. \*\*.*?\*\*"
    bold = re.findall(r"\*\*(.+?)\*\*", re.sub(steps, "", guide_path(code).read_text("utf-8")))
    assert len(bold) > 10
    assert not set(bold) - labels
