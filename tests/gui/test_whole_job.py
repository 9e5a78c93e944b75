"""From the first screen to the exported corpus, by clicks and keys alone."""

from engine.project.values import Origin
from gui.dialogs.exporting import ExportDialog
from gui.dialogs.importing import ImportDialog
from gui.dialogs.training import TrainingDialog
from gui.main_window import SAMPLE


def test_a_linguist_imports_adapts_corrects_reopens_goes_back_and_exports(person, tmp_path):
    source, out = tmp_path / "茶.txt", tmp_path / "corpus.txt"
    source.write_bytes(SAMPLE.read_text("utf-8").encode("gb18030"))
    person.click(person.window.welcome.new)
    person.name_file(tmp_path / "茶 项目.v1")
    assert person.project.path.name == "茶 项目.v1.hanseam"
    importing = person.dialog(ImportDialog)
    person.click(importing.add_files)
    person.name_file(source)
    assert importing.panel.preview.toPlainText()[:20] == SAMPLE.read_text("utf-8")[:20]
    person.click(importing.go)
    person.wait()

    person.click(person.window.workspace.adapt_button)
    person.click(person.dialog(TrainingDialog).go)
    person.wait()
    adapted = person.project.versions.active()
    assert adapted.origin == Origin.ADAPTED

    # No model makes one word of this by itself, so the rest can only follow the corrections.
    term = "的鲜叶"
    person.search(term)
    others = range(3, len(person.editor.rows))
    assert others
    assert not any(term in person.editor.rows[index].shown.words() for index in others)
    for _ in range(3):
        person.make_word(term)
        person.press("Return")
    person.until(lambda: person.project.versions.active().origin == Origin.LEARNED)
    person.wait()
    person.press("Up")
    assert any(term in person.editor.rows[index].shown.words() for index in others)

    left_at = person.editor.row.id
    person.press("Ctrl+W")
    person.click(person.window.welcome.recent[0])
    person.wait()
    assert person.editor.row.id == left_at
    assert person.editor.row.confirmed

    person.menu("View", "Models")
    page = person.window.workspace.pages.get("models")
    person.wait()
    person.click_item(page.versions, str(adapted.id))
    person.click(page.restore)
    person.wait()
    assert person.project.versions.active().id == adapted.id

    person.press("Ctrl+E")
    exporting = person.dialog(ExportDialog)
    assert "Confirmed by you: 3" in exporting.summary.text()
    person.click(exporting.go)
    person.name_file(out)
    assert "confirmed by you: 3" in person.read_message()
    words = out.read_text("utf-8").split()
    assert "".join(words) == "".join(SAMPLE.read_text("utf-8").split())
    assert words.count(term) >= 3
