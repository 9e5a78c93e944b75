import pytest

OURS = ["我们/检查/病历/。", "他们/讨论/问题/。", "医生/记录/结果/。", "学生/学习/课文/。"]
THEIRS = ["我们 检 查 病 历 。", "他们 讨论问题 。", "医生 记录 结果 。", "学 生 学习 课文 。"]


@pytest.fixture
def comparing(begin, tmp_path):
    worker = begin(*OURS)
    (tmp_path / "&amp;李.txt").write_text("\n".join(THEIRS), "utf-8")
    page = worker.turn_to("opinions")
    worker.do("Return")
    worker.name_file(tmp_path / "&amp;李.txt")
    return worker, page


def test_agreement_is_shown_and_nothing_is_changed(comparing):
    worker, page = comparing
    # 11 shared words of 16 and 18; of 24 gaps both split 11 and both join 9.
    assert page.people.value.text().split() == ["F", "64.7", "κ", "0.667"]
    assert page.left.value.text() == "3"
    assert worker.cuts() == OURS


def test_differences_are_settled_one_by_one_or_by_the_sentence(comparing):
    worker, page = comparing
    worker.do("2", "Return", "T", "K")
    assert worker.cuts() == ["我们/检/查/病历/。", "他们/讨论问题/。", *OURS[2:]]
    assert page.left.value.text() == "0"
    worker.do("Ctrl+Z", "Ctrl+Z")
    assert page.left.value.text() == "2"
    assert page.editor.row.shown.words() == OURS[1].split("/")


def test_removing_an_opinion_can_be_undone(comparing):
    worker, page = comparing
    worker.click(page.remove)
    worker.wait()
    assert not page.shows_content
    worker.do("Ctrl+Z")
    assert page.whose.currentText() == "&amp;李.txt"


def test_a_file_of_another_text_is_refused(begin, tmp_path):
    worker = begin(*OURS)
    (tmp_path / "other.txt").write_text("今天 天气 很 好 。\n明天 也许 下雨 。", "utf-8")
    worker.turn_to("opinions")
    worker.do("Return")
    worker.name_file(tmp_path / "other.txt")
    assert "no sentence in common" in worker.read_message()
