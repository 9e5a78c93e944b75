"""The Review page on a real project."""

import numpy as np
from PySide6.QtCore import Qt

from engine.project.values import Origin
from engine.text.sentence import JOINED
from gui.dialogs.revisions import RevisionsDialog
from gui.review.ordering import QUEUE, renewed


def stored(person, index):
    return person.project.sentences.get(person.editor.rows[index].id)


def test_enter_stores_what_is_shown_and_goes_on(reviewer):
    reviewer.make_word("蓝桉叶")
    shown = reviewer.words
    reviewer.press("Return")
    assert "蓝桉叶" in shown
    assert stored(reviewer, 0).confirmed
    assert stored(reviewer, 0).decided.words() == shown
    assert reviewer.editor.index == 1
    reviewer.wait()
    assert reviewer.window.workspace.status.counts.text().startswith("1 of 7 confirmed")


def test_undo_returns_to_the_sentence_and_redo_confirms_it_again(reviewer):
    reviewer.press("Return", "Down", "Ctrl+Z")
    assert (reviewer.editor.index, reviewer.editor.row.confirmed) == (0, False)
    reviewer.press("Ctrl+Shift+Z")
    assert reviewer.editor.row.confirmed


def test_backspace_hands_a_gap_back_to_the_model(reviewer):
    before = reviewer.words
    reviewer.click_gap(0, 2)
    assert stored(reviewer, 0).gaps[2] == JOINED
    reviewer.press("Down", "Up", "Home", "Right", "Backspace")
    assert not any(stored(reviewer, 0).gaps)
    assert reviewer.words[:2] == before[:2]


def test_shift_drag_selects_without_deciding(reviewer):
    reviewer.drag(0, 6, 8, Qt.KeyboardModifier.ShiftModifier)
    assert reviewer.window.session.place.text == "蓝桉叶"
    assert not any(stored(reviewer, 0).gaps)


def test_a_new_model_leaves_the_edited_sentence_and_the_scroll_alone(person, make_project):
    person.open(make_project("".join(f"医生今天检查第{number}号病历。\n" for number in range(60))))
    person.press("PgDown", "PgDown")
    for _ in range(3):
        person.make_word("医生今天")
        person.press("Return")
    edited, tops = person.editor.row, [(p.index, p.top) for p in person.editor.visible()]
    lit = {}
    person.window.session.model_changed.connect(lambda: lit.update(person.editor.recut))
    person.until(lambda: person.project.versions.active().origin == Origin.LEARNED)
    person.wait()
    assert "医生今天" not in edited.shown.words()
    assert person.editor.row == edited
    assert [(p.index, p.top) for p in person.editor.visible()] == tops
    below = person.editor.rows[person.editor.index + 1]
    assert "医生今天" in below.shown.words()
    assert (0, 4) in lit[below.id]


def test_flags_and_notes_are_kept_and_can_be_listed(reviewer):
    reviewer.press("Down", "F", "Down", "N")
    reviewer.write("<b>问老师</b>")
    reviewer.press("Return")
    assert stored(reviewer, 2).note == "<b>问老师</b>"
    assert not stored(reviewer, 2).confirmed
    assert "&lt;b&gt;" in reviewer.review.desk.note.toolTip()
    reviewer.click_item(reviewer.review.sidebar.statuses, "Flagged")
    assert reviewer.texts == ["他们已经记录结果。"]
    assert "医生今天检查蓝桉叶" in reviewer.review.desk.before.text()


def test_a_note_being_typed_is_saved_when_the_project_closes(reviewer):
    path = reviewer.project.path
    reviewer.press("N")
    reviewer.write("未完")
    reviewer.press("Ctrl+W")
    reviewer.open(path)
    assert reviewer.editor.row.note == "未完"


def test_a_confirmed_sentence_stays_in_the_list_to_review(reviewer):
    reviewer.click_item(reviewer.review.sidebar.statuses, "To review")
    before = reviewer.texts
    reviewer.press("Return")
    reviewer.wait()
    assert (reviewer.texts, reviewer.editor.index) == (before, 1)


def test_search_is_literal_and_escape_keeps_the_sentence_found(reviewer):
    reviewer.search("%_")
    assert [text[:2] for text in reviewer.texts] == ["型号"]
    assert reviewer.editor.gap - reviewer.editor.row.text.index("%_") in (0, 1, 2)
    reviewer.press("Ctrl+F", "Esc")
    reviewer.wait()
    assert len(reviewer.texts) == 7
    assert reviewer.editor.row.text.startswith("型号")
    reviewer.search("没有这句")
    assert "没有这句" in reviewer.editor.empty_text
    reviewer.press("Return", "Space", "F")
    assert reviewer.project.sentences.counts().confirmed == 0


def test_the_orders_rank_by_confidence_and_by_the_queue(reviewer):
    reviewer.choose(reviewer.review.order, "confidence")
    judged = reviewer.project.sentences.judged(reviewer.review.rows.ids.tolist())
    confidences = [each.confidence for each in judged]
    assert confidences[0] == min(confidences) < confidences[-1]
    reviewer.choose(reviewer.review.order, QUEUE)
    assert reviewer.editor.row.id == reviewer.window.session.tools.queue.ids(1)[0]


def test_a_ranked_list_reopens_at_its_sentence_before_the_model_is_loaded(reviewer):
    reviewer.choose(reviewer.review.order, QUEUE)
    reviewer.press("Down", "Down")
    path, left_at = reviewer.project.path, reviewer.editor.row.id
    reviewer.press("Ctrl+W")
    reviewer.window.open_project(path)
    assert (reviewer.editor.row.id, reviewer.window.session.model) == (left_at, None)
    reviewer.wait()
    assert (reviewer.editor.row.id, len(reviewer.texts)) == (left_at, 7)
    assert reviewer.editor.row.ready


def test_the_last_of_several_quick_choices_holds(reviewer):
    for index in (1, 0, 2):
        reviewer.review.order.setCurrentIndex(index)
    reviewer.window.session.engine.wait_idle(60)
    reviewer.wait()
    assert reviewer.review.filter.order == QUEUE


def test_a_jump_lifts_the_filter_that_hides_its_sentence(reviewer):
    wanted = reviewer.editor.rows[4].id
    reviewer.search("老师")
    reviewer.window.session.go_to(wanted, 3)
    reviewer.wait()
    assert (reviewer.editor.row.id, reviewer.editor.gap) == (wanted, 3)
    assert reviewer.review.search.text() == ""


def test_sentences_split_and_merge_and_undo_restores_them(reviewer):
    before = reviewer.texts
    reviewer.press("Home", "Right", "Ctrl+Return", "F")
    reviewer.wait()
    assert reviewer.texts[:2] == ["医生", "今天检查蓝桉叶。"]
    reviewer.press("Down", "Ctrl+J")
    reviewer.wait()
    assert reviewer.editor.row.text == "今天检查蓝桉叶。 他们已经记录结果。"
    reviewer.press("Ctrl+J")
    assert "ends its line" in reviewer.read_message()
    for _ in range(2):
        reviewer.press("Ctrl+Z")
        reviewer.wait()
    assert reviewer.texts == before


def test_earlier_states_of_a_sentence_are_listed(reviewer):
    reviewer.click_gap(0, 2)
    reviewer.press("Return", "Up")
    reviewer.menu("Sentence", "Earlier states")
    states = reviewer.dialog(RevisionsDialog).states
    assert [states.topLevelItem(index).text(1) for index in range(2)] == ["Confirm", "Decide"]
    assert states.topLevelItem(1).text(2).startswith("医生‿今天")


def test_removing_a_document_can_be_undone(reviewer):
    sidebar = reviewer.review.sidebar
    reviewer.click_item(sidebar.documents, "notes")
    reviewer.click(sidebar.more)
    reviewer.choose_in_popup("Remove")
    reviewer.read_message("Remove")
    assert reviewer.texts == []
    reviewer.press("Ctrl+Z")
    reviewer.wait()
    assert len(reviewer.texts) == 7


def test_f6_reaches_every_part_and_comes_back(reviewer):
    reached = []
    for _ in range(12):
        reviewer.press("F6")
        reached.append(reviewer.focus())
    review = reviewer.review
    for part in (review.sidebar.documents, review.sidebar.statuses, review.order, review.editor):
        assert part in reached


def test_a_renewed_list_keeps_the_rows_on_screen():
    old = np.array([1, 2, 3, 4, 5, 6])
    assert renewed(old, np.array([9, 1, 4, 8, 6]), 2, 3, ranked=False).tolist() == [
        9,
        1,
        3,
        4,
        8,
        6,
    ]
    assert renewed(old, np.array([6, 2, 9, 5]), 2, 3, ranked=True).tolist() == [1, 2, 3, 4, 6, 9, 5]
