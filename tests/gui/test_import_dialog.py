"""Bringing files in through the Import dialog."""

import pytest
from PySide6.QtWidgets import QApplication

from engine.project.values import Origin, Role
from gui.dialogs.importing import ImportDialog
from gui.dialogs.training import TrainingDialog
from tests.engine.project.material import CORPUS

LINE = "医生今天检查病历，老师明天要学习新的课文。"


def offer(person, path, data=None):
    if data is not None:
        path.write_bytes(data if isinstance(data, bytes) else data.encode())
    person.drop(path)
    return person.dialog(ImportDialog)


def finish(person, dialog):
    person.click(dialog.go)
    person.wait()


def test_the_encoding_is_detected_and_can_be_overridden(importer, tmp_path):
    text = "醫生今天檢查病歷，老師明天要學習新的課文。"
    dialog = offer(importer, tmp_path / "a.txt", text.encode("big5"))
    assert dialog.panel.preview.toPlainText() == text
    assert "Big5" in dialog.panel.encoding.currentText()
    importer.choose(dialog.panel.encoding, "gb18030")
    assert dialog.panel.preview.toPlainText() != text
    importer.choose(dialog.panel.encoding, None)
    finish(importer, dialog)
    assert importer.texts == [text]


def test_a_damaged_byte_stops_the_import_until_the_user_goes_on(importer, tmp_path):
    good = (LINE + "\n").encode() * 30
    dialog = offer(importer, tmp_path / "a.txt", good + b"\xff" + good)
    assert "31" in dialog.panel.problem.text()
    assert not dialog.go.isEnabled()
    importer.click(dialog.panel.answers[0])
    finish(importer, dialog)
    assert importer.texts[30] == "\ufffd" + LINE


def test_an_ambiguous_table_offers_its_columns(importer, tmp_path):
    rows = "问题,回答\n" + f"{LINE},我们已经在医院记录结果，他们正在讨论问题。\n" * 3
    dialog = offer(importer, tmp_path / "a.csv", rows)
    assert not dialog.go.isEnabled()
    importer.click_button(dialog.panel, "回答")
    finish(importer, dialog)
    assert importer.texts[0].startswith("我们已经")


def test_wrapped_lines_can_be_rejoined(importer, tmp_path):
    text = LINE * 20
    wrapped = "\n".join(text[start : start + 32] for start in range(0, len(text), 32))
    dialog = offer(importer, tmp_path / "a.txt", wrapped)
    assert "rejoined" in dialog.panel.problem.text()
    importer.click(dialog.panel.rejoin)
    finish(importer, dialog)
    assert importer.texts == [LINE] * 20


@pytest.mark.parametrize("data", [b"", b"\x89PNG\r\n\x1a\n" + bytes(range(256))])
def test_an_empty_or_binary_file_is_explained_and_not_imported(importer, tmp_path, data):
    dialog = offer(importer, tmp_path / "a.txt", data)
    assert "a.txt" in dialog.panel.problem.text()
    assert not dialog.go.isEnabled()
    importer.press("Return", "Esc")
    assert importer.project.documents.all() == []


def test_a_folder_goes_in_without_its_unreadable_files(importer, tmp_path):
    folder = tmp_path / "文件夹"
    folder.mkdir()
    (folder / "a.txt").write_text(LINE, "utf-8")
    (folder / "b.txt").write_text("我们已经在医院记录结果。", "utf-16")
    (folder / "c.txt").write_bytes(b"")
    dialog = offer(importer, folder)
    assert "left out unless settled: 1" in dialog.summary.text()
    finish(importer, dialog)
    assert [each.name for each in importer.project.documents.all()] == ["a.txt", "b.txt"]


def test_pasted_text_is_imported_and_noticed_the_second_time(importer):
    QApplication.clipboard().setText(LINE)
    for answer, expected in ((None, 1), ("Leave it out", 1), ("Import it again", 2)):
        importer.press("Ctrl+Shift+V")
        finish(importer, importer.dialog(ImportDialog))
        if answer:
            assert "already in the project" in importer.read_message(answer)
        assert importer.texts == [LINE] * expected


def test_a_segmented_file_is_recognised_and_comes_in_confirmed(importer, tmp_path):
    dialog = offer(importer, tmp_path / "a.txt", "\n".join(CORPUS))
    assert dialog.panel.segmented.isChecked()
    finish(importer, dialog)
    assert importer.editor.row.confirmed
    assert importer.words == CORPUS[0].split()


def test_a_very_short_text_does_not_pass_for_a_segmented_one(importer, tmp_path):
    finish(importer, offer(importer, tmp_path / "a.txt", "中文"))
    assert not importer.editor.row.confirmed


def test_a_corpus_of_ones_own_leads_to_a_model_trained_on_it(reviewer, tmp_path):
    path = tmp_path / "mine.txt"
    path.write_text("\n".join(line.replace(" 今天", "今天") for line in CORPUS), "utf-8")
    reviewer.menu("Model", "Start from my own corpus")
    dialog = reviewer.dialog(ImportDialog)
    reviewer.click(dialog.add_files)
    reviewer.name_file(path)
    finish(reviewer, dialog)
    training = reviewer.dialog(TrainingDialog)
    reviewer.choose(training.recipe, "basic")
    reviewer.choose(training.learner, "online")
    finish(reviewer, training)
    assert reviewer.project.documents.all()[-1].role == Role.BASE
    assert reviewer.project.versions.active().origin == Origin.TRAINED
    assert reviewer.editor.rows[1].text == "他们已经记录结果。"
    assert reviewer.window.session.model.cut("医生今天检查病历。")[0] == "医生今天"
