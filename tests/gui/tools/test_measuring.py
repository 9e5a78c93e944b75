from engine.project.values import Role, Status
from gui.look.theme import theme
from gui.tools.compare import CompareDialog
from tests.engine.project.material import CORPUS
from tests.gui.tools.worker import LINES, cells

LONG = [f"医生检查病历第{number}次。" for number in range(40)]


def test_check_sentences_give_a_score_that_is_said_to_flatter(begin):
    worker = begin(*LONG)
    page = worker.turn_to("progress")
    assert not worker.project.checks.ids()
    worker.do("Return")
    assert worker.review.filter.status == Status.CHECK
    worker.do("Return", "Return")
    worker.turn_to("progress")
    assert page.sample.value.text() == "2 / 4"
    assert page.score.value.text().startswith("100.0 ±")
    assert page.flattery.isVisible()
    assert len(page.plot.points) == 1
    assert page.content.height() <= page.height()


def with_a_second_version(begin, tmp_path):
    """The second version has learned that 检查 is two words, which the test does not hold."""
    worker = begin(*LINES, *(f"{who}/检/查/病历/。" for who in ("我们", "他们", "医生", "学生")))
    (tmp_path / "test.txt").write_text("\n".join(CORPUS), "utf-8")
    worker.do("Ctrl+L")
    worker.project.imports.files([tmp_path / "test.txt"], Role.TEST, segmented=True)
    worker.wait()
    return worker


def test_an_imported_test_scores_each_version_against_its_decisions(begin, tmp_path):
    worker = with_a_second_version(begin, tmp_path)
    page = worker.turn_to("progress")
    first, second = page.plot.points
    assert first.version.decided_gaps == 0 < second.version.decided_gaps
    assert page.gain.value.text().startswith("−")
    assert "Clearly worse" in page.gain.remark.text()
    assert not page.flattery.isVisible()
    light = page.plot.grab().toImage().pixelColor(100, 14)
    theme().set_mode("dark")
    assert page.plot.grab().toImage().pixelColor(100, 14).lightness() < light.lightness()


def test_two_versions_are_compared_word_by_word(begin, tmp_path):
    worker = with_a_second_version(begin, tmp_path)
    worker.menu("Model", "Compare versions")
    dialog = worker.dialog(CompareDialog)
    assert (dialog.first.currentData(), dialog.second.currentData()) == (1, 2)
    row = cells(dialog.changes.words).index("检查")
    assert cells(dialog.changes.words, 1)[row] == "检 查"
    assert dialog.figures[0].value.text().startswith("100.0")
    wanted = dialog.changes.words.items[row].examples[1].sentence_id
    worker.click_cell(dialog.changes.words, row)
    worker.do("Tab", "Down", "Return")
    assert worker.editor.row.id == wanted


def test_a_single_version_has_nothing_to_be_compared_with(begin):
    worker = begin(*LINES)
    worker.menu("Model", "Compare versions")
    assert worker.dialog(CompareDialog).comparison is None
    worker.do("Escape")
