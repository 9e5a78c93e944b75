from tests.gui.tools.worker import cells

LINES = [
    "我们/检查/病历/。",
    "他们/检查/结果/。",
    "医生/检查/问题/。",
    "学生/检/查/课文/。",
    "老师/检/查/作业/。",
]


def test_a_number_cuts_every_place_that_way_in_one_undo_step(begin):
    worker = begin(*LINES)
    page, before = worker.turn_to("consistency"), worker.decisions()
    assert [cells(page.findings, n) for n in range(4)] == [["3×"], ["检查"], ["2×"], ["检 查"]]
    assert len(page.places.ticked) == 5
    worker.do("1")
    assert all("/检查/" in cut for cut in worker.cuts())
    assert page.placeholder.title.text() == "No inconsistencies"
    worker.do("Ctrl+Z")
    assert worker.decisions() == before
    assert page.findings.current.text == "检查"


def test_an_unticked_place_stays_as_it_is(begin):
    worker = begin(*LINES)
    page = worker.turn_to("consistency")
    worker.do("Return", "Space", "1")
    assert worker.cuts()[3:] == ["学生/检/查/课文/。", "老师/检查/作业/。"]
    assert cells(page.findings, 2) == ["1×"]


def test_a_difference_that_is_meant_is_left_and_can_be_reported_again(begin):
    worker = begin(*LINES)
    page, before = worker.turn_to("consistency"), worker.decisions()
    worker.do("M")
    assert not page.shows_content
    assert worker.decisions() == before
    worker.do("Return")
    assert page.meant.content == "Marked as meant: report it again"
    worker.do("M")
    worker.click(page.with_meant)
    worker.wait()
    assert cells(page.findings, 1) == ["检查"]
