"""Kills a process at random moments, and looks at what is left of its project.

    python -m benchmarks.kills [--kills 200] [--seed 0]

After each kill the project must open, pass its check, hold every decision that had been
acknowledged, hold no half of a document, and be one file again once it is closed.
"""

from __future__ import annotations

import argparse
import itertools
import multiprocessing
import os
import random
import shutil
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path

from engine.errors import InputError
from engine.project.project import Project
from engine.project.values import Status, View
from engine.text.sentence import Sentence
from storage import schema

_WORDS = (
    "我们 他们 医生 学生 老师 今天 明天 已经 正在 检查 学习 记录 讨论 整理 新 的 旧 了 "
    "病历 课文 材料 问题 结果 方法 在 和 医院 学校 图书馆 都 很 认真"
)

# There is only one format so far. This stands in for the next: it rewrites the largest table.
_REHEARSAL = """
import sqlalchemy as sa
from alembic import op

revision = "rehearsal"
down_revision = "{current}"


def upgrade():
    for table in ("decisions", "sentences"):
        with op.batch_alter_table(table, recreate="always") as batch:
            batch.add_column(sa.Column("rehearsed", sa.Integer))
"""


@contextmanager
def next_format(folder: Path) -> Iterator[None]:
    """Behave as a later Hanseam would, which has one more migration."""
    folder.mkdir(exist_ok=True)
    script = _REHEARSAL.format(current=schema.FORMATS[-1])
    (folder / "rehearsal.py").write_text(script, encoding="utf-8")
    schema.REVISION_FOLDERS.append(folder)
    schema.FORMATS.append("rehearsal")
    try:
        yield
    finally:
        schema.FORMATS.pop()
        schema.REVISION_FOLDERS.pop()


def made_up(count: int, seed: int) -> list[list[str]]:
    generator, words = random.Random(seed), _WORDS.split()
    return [[*generator.choices(words, k=generator.randint(4, 12)), "。"] for _ in range(count)]


def made_up_text(count: int, seed: int) -> str:
    return "".join("".join(words) + "\n" for words in made_up(count, seed))


def prepare(path: Path, sentences: int) -> None:
    """A project with a small model, some text and some decisions."""
    from engine.progress import Progress
    from engine.recipes.catalogue import Material, train

    corpus = [Sentence.from_words(words) for words in made_up(60, seed=0)]
    model = train("basic", Material(corpus, closed=True, learner="online"), Progress())
    with Project.create(path, model) as project:
        project.imports.text(made_up_text(sentences, seed=1), "first")
        for sentence_id in project.sentences.ids()[:5].tolist():
            project.edits.confirm(sentence_id)
        project.training.learn()
        project.training.adapt()


def _confirm_for_ever(project: Project, pipe: Connection, seed: int, pause: float) -> None:
    """Confirm in the newest document, which may be the one that is being imported."""
    generator = random.Random(seed)
    while True:
        newest = project.documents.all()[-1].id
        ids = project.sentences.ids(View(Status.TO_REVIEW, document_id=newest))[:20].tolist()
        for sentence in project.sentences.stored(ids):
            gaps = sorted(generator.sample(range(1, len(sentence.text)), 3))
            words = [sentence.text[a:b] for a, b in itertools.pairwise([0, *gaps, None])]
            time.sleep(generator.uniform(0, pause))
            try:
                project.edits.confirm(sentence.id, words)
            except InputError:
                break
            pipe.send((sentence.id, words))


def _import_for_ever(project: Project, seed: int) -> None:
    for number in itertools.count(seed):
        project.imports.text(made_up_text(_IMPORTED, number), "more")


def _train_for_ever(project: Project, seed: int) -> None:
    for number in itertools.count(seed):
        project.training.adapt() if number % 8 == 0 else project.training.learn()


_IMPORTED = 3000
# What runs beside the confirming, and the longest pause between two confirmations.
_BESIDE: dict[str, tuple[Callable[[Project, int], None] | None, float]] = {
    "confirming": (None, 0.0),
    "importing": (_import_for_ever, 0.1),
    "training": (_train_for_ever, 0.02),
}
ACTIVITIES = (*_BESIDE, "migrating")


def _die_with_the_parent() -> None:
    multiprocessing.parent_process().join()
    os._exit(1)


def _victim(activity: str, path: Path, pipe: Connection, seed: int) -> None:
    threading.Thread(target=_die_with_the_parent, daemon=True).start()
    threading.excepthook = lambda failure: (sys.excepthook(*failure[:3]), os._exit(3))
    if activity == "migrating":
        import alembic.command  # noqa: F401  Loading it is not what should be interrupted.

        with next_format(path.parent.with_name("migration")):
            pipe.send("ready")
            project = Project.open(path)
            pipe.send("finished")
            threading.Event().wait()
    project = Project.open(path)
    beside, pause = _BESIDE[activity]
    if activity == "training":
        project.edits.confirm(int(project.sentences.ids()[-1]))
        project.training.learn()
    pipe.send("ready")
    if beside:
        threading.Thread(target=beside, args=(project, seed), daemon=True).start()
    _confirm_for_ever(project, pipe, seed, pause)


@dataclass(frozen=True, slots=True)
class Outcome:
    acknowledged: int
    interrupted: bool  # false if a migration was over before the kill
    faults: list[str]


def kill_once(
    template: Path, activity: str, delay: float, seed: int, start_method: str = "spawn"
) -> Outcome:
    """Run an activity on a copy of `template`, and kill it `delay` seconds after it began."""
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "project", "killed.hanseam")
        path.parent.mkdir()
        shutil.copyfile(template, path)
        with Project.open(path) as project:
            ids = project.sentences.ids(View(Status.CONFIRMED))
            earlier = {each.id: each.decided.words() for each in project.sentences.stored(ids)}
        context = multiprocessing.get_context(start_method)
        ours, theirs = context.Pipe(duplex=False)
        victim = context.Process(target=_victim, args=(activity, path, theirs, seed))
        victim.start()
        theirs.close()
        try:
            ours.recv()
            messages = _receive(ours, time.monotonic() + delay)
            faults = [] if victim.is_alive() else ["the process failed before it was killed"]
        finally:
            victim.kill()
            victim.join()
        messages += _receive(ours, None)
        acknowledged = dict(message for message in messages if message != "finished")
        later = next_format(Path(scratch, "migration")) if activity == "migrating" else None
        with later or nullcontext():
            faults += _inspect(path, earlier | acknowledged)
    return Outcome(len(acknowledged), "finished" not in messages, faults)


def _receive(pipe: Connection, until: float | None) -> list:
    messages = []
    try:
        while until is None or (left := until - time.monotonic()) > 0:
            if until is None or pipe.poll(left):
                messages.append(pipe.recv())
    except (EOFError, OSError):
        pass
    return messages


def _inspect(path: Path, acknowledged: dict[int, list[str]]) -> list[str]:
    with Project.open(path) as project:
        faults = list(map(str, project.check()))
        found = project.sentences.stored(acknowledged)
        held = {each.id: each.decided.words() for each in found if each.confirmed}
        faults += [f"lost {key}" for key, words in acknowledged.items() if held.get(key) != words]
        faults += [
            f"“{document.name}” is half imported"
            for document in project.documents.all()[1:]
            if not document.complete or document.sentences != _IMPORTED
        ]
        if project.history.undo() is None:
            faults.append("the history is empty")
    return faults + [f"{file.name} is left" for file in path.parent.iterdir() if file != path]


def _migration_time(template: Path) -> float:
    copy = shutil.copyfile(template, template.with_name("timed.hanseam"))
    with next_format(template.with_name("migration")):
        start = time.perf_counter()
        with Project.open(copy):
            return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    generator = random.Random(arguments.seed)
    # A forked victim starts with its kernels loaded, which saves seconds on each kill.
    method = "fork" if sys.platform == "linux" else "spawn"
    tally: Counter[tuple[str, str]] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["HANSEAM_BACKUPS"] = str(Path(scratch, "backups"))
        template = Path(scratch, "template.hanseam")
        prepare(template, sentences=3000)
        longest = dict.fromkeys(ACTIVITIES, 0.6) | {"migrating": _migration_time(template)}
        for number in range(arguments.kills):
            activity = ACTIVITIES[number % len(ACTIVITIES)]
            delay = generator.uniform(0, longest[activity])
            outcome = kill_once(template, activity, delay, generator.randrange(2, 10**6), method)
            tally[activity, "kills"] += 1
            tally[activity, "in mid-work"] += outcome.interrupted
            tally[activity, "acknowledged"] += outcome.acknowledged
            tally[activity, "failures"] += bool(outcome.faults)
            for fault in outcome.faults:
                print(f"kill {number}, {activity}: {fault}", file=sys.stderr)
    columns = ("kills", "in mid-work", "acknowledged", "failures")
    print(" " * 12 + "".join(f"{column:>14}" for column in columns))
    for activity in ACTIVITIES:
        print(f"{activity:<12}" + "".join(f"{tally[activity, column]:>14}" for column in columns))
    return int(any(tally[activity, "failures"] for activity in ACTIVITIES))


if __name__ == "__main__":
    sys.exit(main())
