import sqlite3
from contextlib import closing

import pytest

from benchmarks.kills import made_up_text
from engine.errors import Cancelled, InputError, ProjectError
from engine.formats import ExportOptions, ReadOptions
from engine.progress import Progress
from engine.project.project import Project
from engine.project.values import Origin, Role, Topic, View
from tests.engine.project.material import TEXT, everything, snapshot, tiny_model


def written(path, content):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def at_the_first_batch(project, act):
    """Do something as soon as the first sentences of a second document can be reviewed."""

    def listener(change):
        if Topic.SENTENCES in change.topics and len(
            ids := project.sentences.ids(View(document_id=2))
        ):
            unsubscribe()
            act(ids.tolist())

    unsubscribe = project.subscribe(listener)


@pytest.mark.parametrize(
    "content", [b"", b" \n\n", b"\x89PNG\r\n\x1a\n" + bytes(range(256)), bytes(range(256)) * 9]
)
def test_an_empty_or_binary_file_is_named_and_leaves_the_project_as_it_was(
    project, tmp_path, content
):
    before = snapshot(project), project.history.next_undo()
    files = [written(tmp_path / "good.txt", "学生学习。"), written(tmp_path / "wrong.txt", content)]
    with pytest.raises(InputError, match="wrong"):
        project.imports.files(files)
    assert (snapshot(project), project.history.next_undo()) == before


def test_a_raw_file_given_as_a_corpus_is_refused(project, tmp_path):
    with pytest.raises(InputError):
        project.imports.files([written(tmp_path / "raw.txt", made_up_text(30, 0))], Role.BASE)
    assert len(project.documents.all()) == 1


@pytest.mark.parametrize(("format", "confirmed"), [(None, 0), ("spaced", 2)])
def test_a_stray_space_is_a_decision_only_if_the_format_says_so(
    project, tmp_path, format, confirmed
):
    file = written(tmp_path / "short.txt", "头痛\n发热 咳嗽\n")
    imported = project.imports.files([file], segmented=None, options=ReadOptions(format=format))
    assert imported.documents[0].confirmed == confirmed


def test_a_folder_is_one_step_and_names_what_it_left_out(project, tmp_path):
    folder = tmp_path / "texts"
    written(folder / "a.txt", "学生今天学习新的课文。")
    written(folder / "b.txt", b"")
    written(folder / "c.txt", "老师正在讨论这个问题。".encode("gb18030"))
    written(folder / "d.txt", "学生今天学习新的课文。\r\n".encode("utf-16"))
    imported = project.imports.files([folder])
    assert [each.sentences for each in imported.documents] == [1, 1]
    assert (len(imported.duplicates), len(imported.skipped)) == (1, 1)
    assert len(imported.remarks()) >= 2
    project.history.undo()
    assert len(project.documents.all()) == 1


def test_the_same_text_again_is_noticed_and_imported_only_on_request(project):
    assert project.imports.text(TEXT, "copy").duplicates == (("copy", "notes"),)
    assert len(project.documents.all()) == 1
    (again,) = project.imports.text(TEXT, "notes", allow_duplicates=True).documents
    assert again.name == "notes (2)"


def test_a_cancelled_import_leaves_no_trace(path):
    with Project.open(path) as project:
        before, progress = snapshot(project), Progress()
        at_the_first_batch(project, lambda ids: progress.cancel())
        with pytest.raises(Cancelled):
            project.imports.text(made_up_text(1500, 0), "long", progress=progress)
        assert snapshot(project) == before
    with closing(sqlite3.connect(path)) as file:
        assert file.execute("SELECT count(*) FROM sentences").fetchone() == (7,)


@pytest.mark.parametrize("closing_too", [False, True])
def test_a_stopped_import_that_was_worked_on_is_finished(path, closing_too):
    def work_and_cancel(ids):
        assert len(ids) < 1500
        project.edits.split(ids[-1], 2)
        project.edits.decide(ids[0], {1: True})
        if closing_too:
            project.prepare_to_close()
        progress.cancel()

    with Project.open(path) as project:
        progress = Progress()
        at_the_first_batch(project, work_and_cancel)
        with pytest.raises(Cancelled):
            project.imports.text(made_up_text(1500, 0), "long", progress=progress)
        assert project.imports.unfinished() == closing_too
        if closing_too:
            with pytest.raises(ProjectError, match="still being imported"):
                project.exports.write(path.with_name("half.txt"))
    with Project.open(path) as project:
        assert project.documents.get(2).complete
        assert (project.documents.get(2).sentences, project.sentences.counts().edited) == (1501, 1)
        assert project.check() == []


def test_undo_takes_back_an_edit_made_during_an_import_not_the_import(project):
    at_the_first_batch(project, lambda ids: project.edits.flag(ids[0]))
    project.imports.text(made_up_text(600, 0), "long")
    assert project.history.undo().label == "Flag"
    assert project.documents.get(2).sentences == 600


def test_a_line_of_60000_characters_without_punctuation_can_be_reviewed(project):
    line = made_up_text(6000, 0).replace("。\n", "")[:60_000]
    (document,) = project.imports.text(line, "one line").documents
    judged = project.sentences.judged(project.sentences.ids(View(document_id=document.id)))
    assert "".join(word for each in judged for word in each.words) == line
    assert max(len(each.text) for each in judged) <= 300


def test_lines_are_numbered_alike_however_the_text_is_divided(project, monkeypatch):
    monkeypatch.setattr("engine.project.layout.STRETCH", 1)
    project.imports.text(TEXT, "again", allow_duplicates=True)
    places = [(each.line, each.start, each.text) for each in everything(project)]
    assert places[:7] == places[7:]


def test_half_of_a_character_is_refused_with_its_line(project, tmp_path):
    file = written(tmp_path / "half.jsonl", '{"text": "第一行。"}\n{"text": "第二\\ud842行。"}\n')
    with pytest.raises(InputError, match="ine 2"):
        project.imports.files([file])
    assert len(project.documents.all()) == 1


def test_the_starter_fits_the_script_of_the_text(tmp_path):
    with Project.create(tmp_path / "new.hanseam") as project:
        assert project.versions.all() == []
        project.imports.text("这个学生说话很认真，他们都喜欢读书。", "simplified")
        assert project.versions.active().settings["script"] == "simplified"
        project.history.undo()
        project.imports.text("這個學生說話很認真，他們都喜歡讀書。", "traditional")
        version = project.versions.active()
        assert (version.origin, version.settings["script"]) == (Origin.STARTER, "traditional")


def test_an_export_has_the_characters_of_the_source_and_counts_each_kind(project, tmp_path):
    project.edits.confirm(1, ["医", "生今天检查蓝桉叶。"])
    report = project.exports.write(out := tmp_path / "all.txt")
    assert (report.confirmed, report.unconfirmed, report.left_out) == (1, 6, 0)
    assert "".join(out.read_text("utf-8").split()) == "".join(TEXT.split())
    assert out.read_text("utf-8").startswith(project.exports.preview(lines=2).rstrip())
    report = project.exports.write(out, ExportOptions(status="confirmed"))
    assert (report.confirmed, report.unconfirmed, report.left_out) == (1, 0, 6)
    assert out.read_text("utf-8") == "医 生今天检查蓝桉叶。\n"


def test_an_export_imported_again_gives_the_same_decisions(project, tmp_path):
    project.edits.confirm(1)
    project.edits.confirm(6)
    project.edits.decide(3, {1: True, 2: False})
    project.edits.flag(4)
    project.edits.note(4, "why?")
    project.exports.write(out := tmp_path / "out.jsonl", ExportOptions("jsonl"))
    with Project.create(tmp_path / "again.hanseam", tiny_model()) as again:
        again.imports.files([out], segmented=None)
        kept = [
            [(s.text, s.gaps, s.confirmed, s.flagged, s.note) for s in everything(each)]
            for each in (project, again)
        ]
        assert kept[0] == kept[1]
        assert again.check() == []


def test_parts_of_speech_stay_with_unchanged_words(project, tmp_path):
    tagged = written(
        tmp_path / "tagged.txt", "学生/n 正在/d 学习/v 课文/n 。/w\n老师/n 来/v 了/u\n"
    )
    (document,) = project.imports.files([tagged], segmented=True).documents
    view = View(document_id=document.id)
    _, second = project.edits.split(int(project.sentences.ids(view)[0]), 2)
    project.edits.decide(second, {1: True})
    words = project.exports.preview(ExportOptions("tagged"), view).split()
    assert {"学生/n", "学习/v", "课文/n", "老师/n"} <= set(words)
    assert not {"正/d", "在/d", "正在/d"} & set(words)


def test_a_very_long_line_of_a_corpus_is_cut_between_words(project, tmp_path):
    words = ["学生", "正在", "学习", "课文", "。"] * 200
    corpus = written(tmp_path / "long.txt", " ".join(words) + "\n\n老师 来 了\n")
    (document,) = project.imports.files([corpus], segmented=True).documents
    found = project.sentences.stored(project.sentences.ids(View(document_id=document.id)))
    assert [word for each in found for word in each.decided.words()] == [*words, "老师", "来", "了"]
    assert (len(found), document.confirmed, project.check()) == (201, 201, [])


def test_nothing_is_exported_over_the_project(project):
    for attempt in (project.exports.write, project.versions.export):
        with pytest.raises(InputError, match="project itself"):
            attempt(project.path)
    assert project.check() == []
