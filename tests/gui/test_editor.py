"""The editor by itself, on rows that are written out here."""

import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from engine.text.sentence import JOINED, SPLIT
from gui.look.theme import theme
from gui.sentences.editor import SentenceEditor
from gui.sentences.readings import readings
from gui.sentences.rows import DISPUTED, UNSURE, Opinion, Row

Key = Qt.Key


def plain(text, number=0):
    return Row(number, text, bytes(len(text)), bytes([1]) * len(text))


def disputed():
    """患 接触性?皮炎 后, with an unsure gap before 后."""
    char = [1, 0.99, 0.01, 0.01, 0.8, 0.01, 0.7]
    word = [1, 0.99, 0.01, 0.01, 0.1, 0.01, 0.9]
    final = [1, 0.99, 0.01, 0.01, 0.6, 0.01, 0.75]
    return Row(
        0,
        "患接触性皮炎后",
        bytes(7),
        bytes(chance > 0.5 for chance in final),
        bytes([0, 0, 0, 0, DISPUTED, 0, UNSURE]),
        (Opinion("character model", char), Opinion("word model", word)),
        Opinion("", final),
    )


@pytest.fixture
def editor():
    made = SentenceEditor()

    def save(row, states):
        made.rows[made.index] = row.with_gaps(states)

    made.decided.connect(save)
    made.resize(700, 400)
    made.show()
    yield made
    made.deleteLater()


def point(editor, gap, index=0):
    placed = editor.placed(index)
    return (placed.origin + placed.layout.gap_box(gap).center()).toPoint()


def click(editor, at):
    QTest.mouseClick(editor.viewport(), Qt.MouseButton.LeftButton, pos=at)


def test_each_model_gives_a_reading_with_its_confidence():
    first, second = readings(disputed(), 4)
    assert (first.words, first.source) == (("接触性", "皮炎"), "character model")
    assert (second.words, second.source) == (("接触性皮炎",), "word model")
    assert first.confidence == pytest.approx(0.8 * 0.99**3)
    assert second.confidence == pytest.approx(0.9 * 0.99**3)


def test_an_unsure_gap_offers_the_suggestion_and_its_opposite():
    first, second = readings(disputed(), 6)
    assert (first.words, first.confidence) == (("皮炎", "后"), 0.75)
    assert (second.words, second.confidence) == (("皮炎后",), 0.25)


def test_number_keys_pick_a_reading_and_keep_their_meaning(editor):
    editor.set_rows([disputed()])
    QTest.keyClick(editor, Key.Key_2)
    assert editor.row.shown.words() == ["患", "接触性皮炎", "后"]
    QTest.keyClick(editor, Key.Key_1)
    assert editor.row.shown.words() == ["患", "接触性", "皮炎", "后"]
    assert editor.row.marked_gaps() == []


def test_tab_visits_the_marks_across_sentences(editor):
    editor.set_rows([disputed(), plain("没有记号"), disputed()])
    visited = [(editor.index, editor.gap)]
    for key in (Key.Key_Tab, Key.Key_Tab, Key.Key_Backtab):
        QTest.keyClick(editor, key)
        visited.append((editor.index, editor.gap))
    assert visited == [(0, 4), (0, 6), (2, 4), (0, 6)]


def test_toggling_moves_no_character_even_in_another_sentence(editor):
    editor.set_rows([disputed(), plain("外用激素后好转" * 9), plain("第三句")])
    before = [(placed.top, list(placed.layout.cells)) for placed in editor.visible()]
    at = point(editor, 1, index=1)
    click(editor, at)
    assert editor.rows[1].decided[1] == JOINED
    assert [(placed.top, placed.layout.cells) for placed in editor.visible()] == before
    click(editor, at)
    assert editor.rows[1].decided[1] == SPLIT


def test_a_click_lands_on_the_right_gap_after_characters_of_two_utf16_units(editor):
    editor.set_rows([plain("𠮷野家𠀀和北京")])
    click(editor, point(editor, 6))
    assert editor.row.shown.words() == ["𠮷", "野", "家", "𠀀", "和", "北京"]


def test_the_cursor_passes_over_clusters_and_spaces(editor):
    editor.set_rows([plain("好👍🏽啊 是的")])
    gaps = [editor.gap]
    for _ in range(3):
        QTest.keyClick(editor, Key.Key_Right)
        gaps.append(editor.gap)
    assert gaps == [1, 3, 6, 6]


def test_a_keyboard_selection_becomes_one_word(editor):
    editor.set_rows([plain("用阿司匹林")])
    for _ in range(4):
        QTest.keyClick(editor, Key.Key_Right, Qt.KeyboardModifier.ShiftModifier)
    QTest.keyClick(editor, Key.Key_Space)
    assert editor.row.shown.words() == ["用", "阿司匹林"]


@pytest.mark.parametrize("text", ["２", "ㄉ"])
def test_keys_work_as_an_input_method_rewrites_them(editor, text):
    editor.set_rows([disputed()])
    assert not editor.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    press = QKeyEvent(QEvent.Type.KeyPress, Key.Key_unknown, Qt.KeyboardModifier.NoModifier, text)
    QApplication.sendEvent(editor, press)
    assert "接触性皮炎" in editor.row.shown.words()
    commit = QInputMethodEvent()
    commit.setCommitString("\u3000")
    QApplication.sendEvent(editor, commit)
    assert "接触性" in editor.row.shown.words()


def test_a_held_enter_confirms_once(editor):
    editor.set_rows([plain("一句"), plain("两句")])
    asked = []
    editor.confirm_asked.connect(asked.append)
    for repeated in (False, True, True):
        plain_key = Qt.KeyboardModifier.NoModifier
        press = QKeyEvent(QEvent.Type.KeyPress, Key.Key_Return, plain_key, "\r", repeated)
        QApplication.sendEvent(editor, press)
    assert len(asked) == 1


@pytest.mark.parametrize("mode", ["light", "dark"])
def test_the_kinds_of_gap_differ_in_shape_and_not_only_in_colour(editor, mode):
    theme().set_mode(mode)
    text, none, split = "分词", bytes(2), bytes([1, 1])
    kinds = [
        Row(0, text, none, split),
        Row(0, text, none, split, bytes([0, DISPUTED])),
        Row(0, text, none, split, bytes([0, UNSURE])),
        Row(0, text, bytes([0, SPLIT]), split),
        Row(0, text, bytes([0, JOINED]), split),
    ]
    shapes = set()
    for row in kinds:
        editor.set_rows([plain("一"), row])
        image, placed = editor.viewport().grab().toImage(), editor.placed(1)
        area = [(x, y) for x in range(90) for y in range(int(placed.top), int(placed.bottom) - 1)]
        shapes.add(
            frozenset(at for at in area if image.pixelColor(*at).name() != theme().colours.paper)
        )
    assert len(shapes) == len(kinds)


class Million:
    def __init__(self):
        self.asked = set()

    def __len__(self):
        return 1_000_000

    def __getitem__(self, index):
        self.asked.add(index)
        return plain(f"第{index}句", index)


def test_a_long_list_makes_only_the_rows_that_are_shown(editor):
    rows = Million()
    editor.set_rows(rows)
    bar = editor.verticalScrollBar()
    bar.setValue(bar.maximum() // 2)
    middle = next(editor.visible()).index
    assert abs(middle - 500_000) < 20
    wheel = QWheelEvent(
        QPointF(9, 9),
        QPointF(9, 9),
        QPoint(),
        QPoint(0, -360),
        Qt.MouseButton.NoButton,
        Qt.KeyboardModifier.NoModifier,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(editor.viewport(), wheel)
    assert next(editor.visible()).index > middle
    QTest.keyClick(editor, Key.Key_End, Qt.KeyboardModifier.ControlModifier)
    assert editor.placed(999_999).bottom <= editor.viewport().height()
    assert len(rows.asked) < 100


def test_the_cursor_stays_in_view_in_a_sentence_taller_than_the_window(editor):
    editor.set_rows([plain("很长" * 3000), plain("短句")])
    QTest.keyClick(editor, Key.Key_End)
    assert editor.gap == 5999
    assert editor.viewport().rect().contains(point(editor, 5999))
