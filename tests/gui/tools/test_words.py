from engine.project.values import Entry, EntryKind
from gui.tools.words.effect import BatchDialog, EntryDialog, WordListDialog
from tests.gui.tools.worker import LINES, TERM, cells


def part(worker, key):
    page = worker.turn_to("words")
    while page.parts.key != key:
        worker.do("Ctrl+PgDown")
    return page.parts.get(key)


def tried(worker, kind):
    dialog = worker.dialog(kind)
    worker.until(dialog.go.isEnabled)
    return dialog


def test_one_key_accepts_or_rejects_a_new_word_and_undo_brings_it_back(begin):
    worker = begin(*LINES)
    new = part(worker, "new")
    assert new.list.current.word == TERM
    assert len(new.examples.items) == len(LINES)
    assert new.binding.remark.startswith("places that would change")
    for key, kind in (("B", EntryKind.BINDING), ("A", EntryKind.HINT), ("R", EntryKind.REJECTED)):
        worker.do(key)
        assert worker.project.dictionary.entries() == [Entry(TERM, kind)]
        assert TERM not in cells(new.list)
        worker.do("Ctrl+Z")
        assert new.list.current.word == TERM


def test_an_entry_shows_its_effect_before_it_is_applied(begin):
    worker = begin("医生检查病历。", "我们检查病历。")
    part(worker, "dictionary")
    before = worker.cuts()
    worker.do("Return")
    worker.dialog(EntryDialog)
    worker.write("检查病历")
    worker.press("Tab", "V", "Tab", "Down")
    dialog = tried(worker, EntryDialog)
    assert [cells(dialog.changes.words, n) for n in range(3)] == [
        ["检查 病历"],
        ["检查病历"],
        ["2"],
    ]
    assert worker.cuts() == before
    worker.click(dialog.go)
    worker.wait()
    assert worker.project.dictionary.entries() == [Entry("检查病历", EntryKind.BINDING, "v")]
    assert worker.cuts() == ["医生/检查病历/。", "我们/检查病历/。"]
    worker.do("Ctrl+Z")
    assert worker.cuts() == before


def test_an_entry_that_could_never_match_is_refused_with_the_reason(begin):
    worker = begin(*LINES)
    part(worker, "dictionary")
    worker.do("Return")
    dialog = worker.dialog(EntryDialog)
    worker.write("蓝桉 叶")
    worker.do("Return")
    assert "a space always splits" in dialog.summary.text()
    assert not worker.project.dictionary.entries()
    worker.do("Escape")


def test_a_word_list_is_imported_edited_and_exported(begin, tmp_path):
    worker = begin(*LINES)
    (tmp_path / "terms.txt").write_text(f"{TERM}\n研磨\n泡茶\n", "utf-8")
    dictionary = part(worker, "dictionary")
    worker.click(dictionary.placeholder.buttons[1])
    worker.name_file(tmp_path / "terms.txt")
    worker.click(tried(worker, WordListDialog).go)
    worker.wait()
    assert sorted(cells(dictionary.list)) == sorted([TERM, "研磨", "泡茶"])
    for word, key in (("研磨", "Del"), (TERM, "B")):
        worker.click_cell(dictionary.list, cells(dictionary.list).index(word))
        worker.do(key)
        tried(worker, BatchDialog)
        worker.do("Return")
    kinds = dict(zip(cells(dictionary.list), cells(dictionary.list, 1), strict=True))
    assert kinds == {TERM: "Binding", "泡茶": "Hint"}
    worker.click(dictionary.export)
    worker.choose_in_popup("jieba")
    worker.name_file(tmp_path / "jieba.txt")
    assert f"{TERM} 10" in (tmp_path / "jieba.txt").read_text("utf-8").splitlines()


def test_a_damaged_word_list_is_read_only_if_the_user_agrees(begin, tmp_path):
    worker = begin(*LINES)
    (tmp_path / "terms.txt").write_bytes(
        "\n".join(LINES).encode() + b"\n\xe8\x93\n" + TERM.encode()
    )
    dictionary = part(worker, "dictionary")
    worker.click(dictionary.placeholder.buttons[1])
    worker.name_file(tmp_path / "terms.txt")
    assert "11" in worker.read_message("Read it all the same")
    tried(worker, WordListDialog)
    worker.do("Escape")
    assert not worker.project.dictionary.entries()


def test_frequencies_are_listed_and_exported(begin, tmp_path):
    worker = begin("茶/和/茶/。", "医生检查病历。")
    frequencies = part(worker, "frequencies")
    assert "医生" in cells(frequencies.list, 1)
    worker.click(frequencies.confirmed)
    worker.wait()
    assert (cells(frequencies.list, 1)[0], cells(frequencies.list, 2)[0]) == ("茶", "2")
    assert "医生" not in cells(frequencies.list, 1)
    worker.click(frequencies.export)
    worker.choose_in_popup("Words and their counts")
    worker.name_file(tmp_path / "counts.tsv")
    assert (tmp_path / "counts.tsv").read_text("utf-8") == "茶\t2\n和\t1\n"
