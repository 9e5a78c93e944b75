from gui.tools.spreading import SpreadDialog
from tests.gui.tools.worker import LINES, TERM, cells

KIMONO = ["她穿着和服。", "商店出售和服。", "产品/和/服务/都/好/。", "老师讨论和服的问题。"]


def test_it_follows_the_word_that_is_made_in_the_editor(begin):
    worker = begin(*LINES)
    worker.make_word(TERM)
    worker.wait()
    panel = worker.concordance
    assert (panel.found.query, panel.total.text()) == (TERM, "Found: 10")
    assert f"我们检查[{TERM}]。" in cells(panel.lines)
    assert sum(map(int, cells(panel.groups, 1))) == 10
    assert sum(map(int, cells(panel.groups, 2))) == 1


def test_lines_are_sorted_by_either_context(begin):
    worker = begin("c茶b。", "a茶c。", "b茶a。")
    worker.look_up("茶")
    panel = worker.concordance
    panel.order.setFocus()
    worker.do("Down")
    assert [line.left for line in panel.lines.items] == ["a", "b", "c"]
    worker.do("Down")
    assert [line.left for line in panel.lines.items] == ["b", "c", "a"]


def test_opening_a_line_goes_to_its_sentence_and_keeps_the_list(begin):
    worker = begin(*LINES)
    worker.look_up("桉叶")
    worker.do("Return", "End")
    last = worker.concordance.lines.current
    worker.do("Return")
    assert worker.editor.row.id == last.sentence_id
    assert worker.editor.hasFocus()
    assert worker.concordance.found.query == "桉叶"


def test_markup_and_wildcards_are_only_text(begin):
    worker = begin("先写<b>5%_</b>再说。", "占五成。")
    worker.look_up("<b>5%_")
    lines = worker.concordance.lines
    assert len(lines.items) == 1
    assert "<b>" not in lines.model().index(0, 0).data(3)


def test_apply_to_all_spares_objections_and_is_one_undo_step(begin):
    worker = begin(*KIMONO)
    before = worker.decisions()
    worker.make_word("和服")
    worker.wait()
    once = worker.decisions()
    worker.do("Ctrl+D")
    dialog = worker.dialog(SpreadDialog)
    assert worker.decisions() == once
    assert len(dialog.places.items) == 4
    (spared,) = (one for one in dialog.places.items if one.occurrence.left == "产品")
    assert spared not in dialog.places.ticked
    assert "You decided otherwise" in cells(dialog.places, 2)
    count = len(dialog.places.ticked)
    worker.do("Return")
    assert f": {count}." in worker.note
    assert worker.decisions()[2] == before[2]
    assert worker.decisions() != once
    worker.do("Ctrl+Z")
    assert worker.decisions() == once


def test_only_the_ticked_places_take_the_cut_that_was_typed(begin):
    worker = begin(*LINES)
    worker.look_up("蓝桉 叶")
    worker.click(worker.concordance.apply)
    dialog = worker.dialog(SpreadDialog)
    assert dialog.editor.row.shown.words() == ["蓝桉", "叶"]
    worker.click_button(dialog, "Untick all")
    assert not dialog.go.isEnabled()
    worker.click_cell(dialog.places, 1)
    worker.do("Down", "Space")
    assert dialog.go.text() == "Apply to 2"
    worker.do("Return")
    assert sum(any(gaps) for gaps, _ in worker.decisions()) == 2


def test_the_cut_that_is_pointed_at_is_the_one_applied(begin):
    worker = begin("我们/检查/病历/。", "他们/检查/结果/。", "学生/检/查/课文/。")
    worker.look_up("检查")
    worker.click_cell(worker.concordance.groups, 1)
    assert worker.concordance.lines.current.left == "学生"
    worker.do("Tab", "Tab", "Space")
    assert worker.dialog(SpreadDialog).editor.row.shown.words() == ["检", "查"]
    worker.do("Escape")


def test_a_contradiction_gets_a_quiet_note_that_goes_when_it_does(begin):
    worker = begin("我们检查病历。", "医生/检/查/结果/。")
    worker.make_word("检查")
    worker.wait()
    assert worker.note == "Once before, you chose “检 / 查” rather than “检查”."
    worker.click_gap(0, 3)
    worker.wait()
    assert worker.note == ""
