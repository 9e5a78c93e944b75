import random
from contextlib import suppress

import pytest

from engine.errors import Cancelled, InputError
from engine.progress import Progress
from engine.project.project import Project
from engine.project.tools import texts
from engine.project.tools.texts import Texts
from engine.project.tools.toolbox import Tools
from engine.project.values import Role
from engine.review import blocks
from engine.review.blocks import Block


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    for module in (blocks, texts):
        monkeypatch.setattr(module, "BLOCK_CHARACTERS", 200)


def contents(block):
    return block.ids.tolist(), block.sentences(), block.confirmed.tolist(), block.check.tolist()


def test_the_copy_in_memory_follows_every_kind_of_change(desk, sample):
    project = desk(*sample[:6]).project
    copy, rng = Texts(project, Role.DOMAIN), random.Random(0)
    actions = [
        lambda one: project.edits.decide(one, {1: True}),
        project.edits.confirm,
        project.edits.merge,
        lambda one: project.edits.split(one, 2),
        lambda one: project.history.undo(),
        lambda one: project.history.redo(),
        lambda one: project.checks.draw(1),
        lambda one: project.imports.text(rng.choice(sample), "more"),
    ]
    for _ in range(120):
        ids = project.sentences.ids().tolist()
        with suppress(InputError):
            rng.choice(actions if ids else actions[-1:])(rng.choice(ids or [0]))
        stored = project.sentences.stored(project.sentences.ids())
        assert contents(Block.joining(copy.blocks())) == contents(Block.of(stored))


def test_a_change_leaves_the_other_blocks_as_they_are(desk, sample):
    at = desk(*sample[:12])
    copy = Texts(at.project, Role.DOMAIN)
    before = copy.blocks()
    at.project.edits.decide(at.ids[0], {1: True})
    at.project.edits.split(at.ids[1], 2)
    assert len(before) > 4
    assert set(before[1:-1]) <= set(copy.blocks())


def test_reading_goes_on_after_it_was_cancelled(desk, sample):
    at = desk(*sample[:12])
    copy = Texts(at.project, Role.DOMAIN)
    progress = Progress(lambda fraction, stage: fraction > 0.5 and progress.cancel())
    with pytest.raises(Cancelled):
        copy.blocks(progress)
    at.project.edits.confirm(at.ids[0])
    stored = at.project.sentences.stored(at.ids)
    assert contents(Block.joining(copy.blocks())) == contents(Block.of(stored))


def test_every_tool_answers_on_an_empty_project(tmp_path):
    with Project.create(tmp_path / "empty.hanseam") as project:
        tools = Tools(project)
        assert tools.queue.ids() == tools.questions.next(3) == tools.words.new() == []
        assert tools.consistency.findings() == tools.words.frequencies() == []
        assert tools.occurrences.find("茶").total == tools.words.effect().places == 0
        assert tools.measures.curve().points == ()
