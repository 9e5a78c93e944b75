import json

import pytest

import hanseam
from engine.segmenters import model_file
from hanseam.commands.app import run
from tests.engine.project.material import CORPUS, TEXT, tiny_model

RAW = TEXT + "\n" + "\n".join(CORPUS[::3]).replace(" ", "")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "raw.txt").write_bytes(RAW.encode("gb18030"))
    (tmp_path / "corpus.txt").write_text("\n".join(CORPUS), "utf-8")
    model_file.save(tiny_model(), "tiny.hsmodel")
    return tmp_path


@pytest.fixture
def command(capfd):
    def call(line, status=0):
        assert run(["project", *line.split()], open_window=None) == status
        return capfd.readouterr()

    return call


def test_a_script_does_the_whole_job(folder):
    with hanseam.Project.create("work.hanseam", model=hanseam.load("tiny.hsmodel")) as project:
        project.import_text("raw.txt")
        project.adapt()
        sentences = list(project.sentences())
        lines = RAW.splitlines()
        assert all(lines[each.line].startswith(each.text, each.start) for each in sentences)
        (question,) = project.questions(1)
        project.decide(question.sentence.id, {question.gap: True})
        project.confirm(1, ["医生", "今天", "检查", "蓝桉叶", "。"])
        project.confirm(5, ["我们", "在", "医院", "记录", "蓝桉叶", "。"])
        assert len(queued := project.queue(5)) == 5
        assert not any(each.confirmed for each in queued)
        project.learn()
        segmenter = project.segmenter()
    assert "蓝桉叶" in segmenter.cut("他们检查蓝桉叶。")
    with hanseam.Project.open("work.hanseam") as project:
        report = project.export("out.txt")
    assert (report.confirmed, report.unconfirmed) == (2, len(sentences) - 2)
    assert "".join((folder / "out.txt").read_text("utf-8").split()) == "".join(RAW.split())


def test_a_script_is_warned_of_a_duplicate_and_can_import_a_corpus():
    with hanseam.Project.create("work.hanseam", "tiny.hsmodel") as project:
        project.import_corpus("corpus.txt")
        with pytest.warns(UserWarning, match="same text"):
            project.import_corpus("corpus.txt")
        assert [" ".join(each.words) for each in project.sentences() if each.confirmed] == CORPUS
        with pytest.raises(hanseam.HanseamError, match="do not spell"):
            project.confirm(1, ["别的"])


def test_the_commands_do_the_whole_job(command):
    command("new work.hanseam -m tiny.hsmodel")
    assert "gb18030" in command("import work.hanseam raw.txt").err.lower()
    assert "--allow-duplicates" in command("import work.hanseam raw.txt").err
    assert "Version 2 is active" in command("adapt work.hanseam").err
    command("import work.hanseam corpus.txt --role base")
    command("import work.hanseam corpus.txt --role test")
    assert "F " in command("adapt work.hanseam --recipe basic").err
    command("restore work.hanseam 2")
    listed = json.loads(command("versions work.hanseam --json").out)
    assert [(each["origin"], each["active"]) for each in listed] == [
        ("file", False),
        ("adapted", True),
        ("trained", False),
    ]
    assert command("versions work.hanseam").out.splitlines()[2].split()[:3] == ["*", "2", "1"]
    exported = command("export work.hanseam")
    assert "".join(exported.out.split()) == "".join(RAW.split())
    assert "0 confirmed and 34 unconfirmed" in exported.err
    command("export work.hanseam --to model -o out.hsmodel")
    assert hanseam.load("out.hsmodel").cut("医生今天检查病历。")[:2] == ["医生", "今天"]
    assert command("check work.hanseam").out == "ok\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("new work.hanseam", "already exists"),
        ("check raw.txt", "not a Hanseam project"),
        ("import work.hanseam missing.txt", "missing.txt"),
        ("import work.hanseam raw.txt --role base", "raw.txt"),
        ("adapt work.hanseam", "no text"),
        ("adapt work.hanseam --recipe cotrain", "base corpus"),
        ("export work.hanseam", "no text"),
        ("export work.hanseam --to model", "-o"),
        ("restore work.hanseam 7", "no version 7"),
        ("restore work.hanseam 99999999999999999999999", "no version"),
        ("restore work.hanseam", "either"),
    ],
)
def test_a_mistake_is_answered_with_its_cause(command, line, cause):
    command("new work.hanseam")
    answer = command(line, status=1)
    assert (answer.out, cause in answer.err) == ("", True)


def test_a_damaged_project_fails_its_check_and_is_restored(command, folder):
    command("new work.hanseam -m tiny.hsmodel")
    command("import work.hanseam raw.txt")
    path = folder / "work.hanseam"
    path.write_bytes(path.read_bytes().replace("蓝桉叶".encode(), "大叶桉".encode()))
    assert "--backup" in command("check work.hanseam", status=1).err
    command("restore work.hanseam --backup")
    assert command("check work.hanseam").out == "ok\n"
