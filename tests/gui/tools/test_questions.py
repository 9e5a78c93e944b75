from dataclasses import replace

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QApplication

from engine.review.concordance import Cut, Occurrence
from engine.review.questions import Question, Reading
from engine.text.sentence import JOINED, SPLIT, Sentence
from gui.sentences.rows import Row
from gui.tools import answers
from gui.tools.spreading import SpreadDialog
from tests.gui.tools.worker import LINES


def decided_gaps(worker):
    return sum(len(gaps) - gaps.count(0) for gaps, _ in worker.decisions())


def test_a_number_decides_that_reading_and_nothing_else(begin):
    worker = begin(*LINES)
    page = worker.turn_to("questions")
    asked = page.question
    worker.do("2")
    gaps = worker.project.sentences.get(asked.sentence_id).gaps
    assert gaps[asked.start + 1 : asked.end] == asked.readings[1].cut.gaps[1:]
    assert decided_gaps(worker) <= len(asked.string) + 1
    assert page.question != asked


def test_undo_puts_an_answered_and_a_skipped_question_again(begin):
    worker = begin(*LINES)
    page = worker.turn_to("questions")
    first = page.question
    worker.click(page.options[0])
    worker.wait()
    second = page.question
    worker.do("S")
    assert page.question not in (first, second)
    assert page.again.isVisible()
    worker.do("Ctrl+Z")
    assert page.question == second
    worker.do("Ctrl+Z")
    assert page.question == first
    assert decided_gaps(worker) == 0


def test_ones_own_cut_is_decided_only_by_enter(begin):
    worker = begin(*LINES)
    page = worker.turn_to("questions")
    asked, was = page.question, page.editor.row.shown.gaps[page.question.gap]
    worker.do("Return", "Space")
    assert decided_gaps(worker) == 0
    worker.do("Return")
    assert worker.project.sentences.get(asked.sentence_id).gaps[asked.gap] == JOINED + SPLIT - was
    worker.do("Ctrl+Z")
    assert decided_gaps(worker) == 0


def test_keys_work_under_an_input_method_but_not_when_held_down(begin):
    worker = begin(*LINES)
    page = worker.turn_to("questions")
    held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_1, Qt.KeyboardModifier.NoModifier, "1", True)
    QApplication.sendEvent(page.editor, held)
    assert decided_gaps(worker) == 0
    composed = QInputMethodEvent()
    composed.setCommitString("１")
    QApplication.sendEvent(page.editor, composed)
    assert decided_gaps(worker) > 0


def test_the_last_answer_can_be_applied_to_all(begin):
    worker = begin(*LINES)
    page = worker.turn_to("questions")
    asked = page.question
    worker.do("1", "Ctrl+D")
    dialog = worker.dialog(SpreadDialog)
    assert dialog.editor.row.shown.words() == asked.readings[0].words
    assert len(dialog.places.items) == asked.occurrences
    worker.do("Escape")


def test_when_all_is_skipped_the_page_says_so_and_offers_them_again(begin):
    worker = begin("采摘蓝桉叶")
    page = worker.turn_to("questions")
    for _ in range(5):
        worker.do("S")
    assert page.placeholder.title.text() == "No questions left"
    worker.do("Return")
    assert page.shows_content
    worker.do("R")
    assert worker.window.workspace.pages.key == "review"
    assert worker.editor.gap == page.question.gap


def test_a_longer_word_is_offered_only_where_it_recurs():
    cut = Sentence.from_words(["见", "肉芽", "肿", "。"])
    row = Row(1, cut.text, bytes(5), bytes(state == SPLIT for state in cut.gaps))
    question = Question(1, 2, cut.text, 1, 3, (Reading(Sentence.from_words(["肉芽"]), 0.5),), 3)
    other = Occurrence(2, 1, "有", "肉芽", "肿形成", Cut(("肉芽",)), bytes(3), False)
    (longer,) = answers.longer_words(question, row, [other])
    assert longer.splits(row) == {1: True, 2: False, 3: False, 4: True}
    assert not list(answers.longer_words(question, row, [replace(other, right="组织")]))
