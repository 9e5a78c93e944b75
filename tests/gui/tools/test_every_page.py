import subprocess
import sys

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
)

from gui.look.theme import theme
from gui.tools.parts.tool import Tool
from tests.gui.tools.worker import LINES

PAGES = ("questions", "words", "consistency", "opinions", "progress")


def visit_all(worker):
    for key in PAGES:
        page = worker.turn_to(key)
        for _ in range(3 if key == "words" else 1):
            yield next(
                one
                for one in [page, *page.findChildren(Tool)]
                if isinstance(one, Tool) and one.isVisible()
            )
            worker.do("Ctrl+PgDown")


def test_without_text_each_page_says_what_it_is_for(begin):
    worker = begin()
    for tool in visit_all(worker):
        assert not tool.shows_content
        assert tool.placeholder.title.text()
        assert not tool.placeholder.bar.isVisible()


def test_controls_have_names_labels_are_plain_and_all_fits_a_small_screen(begin):
    theme().set_text_size(48)
    worker = begin(*LINES)
    for tool in [worker.concordance, *visit_all(worker)]:
        for kind in (QAbstractItemView, QComboBox, QLineEdit):
            for control in tool.findChildren(kind):
                own = control.window() is worker.window and not isinstance(control, QHeaderView)
                assert control.accessibleName() or not own
        for button in tool.findChildren(QAbstractButton):
            if button.isVisibleTo(tool) and not isinstance(button.parent(), QLineEdit):
                assert button.text() or button.accessibleName()
        assert {one.textFormat() for one in tool.findChildren(QLabel)} == {Qt.TextFormat.PlainText}
    assert worker.window.minimumSizeHint().width() <= 1366
    assert worker.window.minimumSizeHint().height() <= 700


def test_the_plotting_library_is_not_loaded_with_the_window():
    code = "import sys, gui.workspace, gui.tools.progress; sys.exit('pyqtgraph' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
