import multiprocessing
import threading
import time

import pytest

from benchmarks.kills import made_up
from engine.errors import Cancelled, InputError
from engine.project.jobs import EngineThread, JobState, Priority
from engine.project.lanes import Lanes
from engine.project.values import Role, Topic

PATIENCE = 120


@pytest.fixture
def lanes():
    running = Lanes()
    yield running
    assert running.close(PATIENCE)


@pytest.fixture
def engine(project):
    before = set(threading.enumerate())
    running = EngineThread(project)
    yield running
    assert running.close(PATIENCE)
    assert set(threading.enumerate()) <= before


def until_cancelled(progress):
    while True:
        progress.report(0.5, "Working")
        time.sleep(0.002)


def new_model(project):
    arrived = threading.Event()
    project.subscribe(lambda change: Topic.MODEL in change.topics and arrived.set())
    return arrived


def test_the_visible_page_does_not_wait_for_a_job_that_cannot_pause(lanes):
    release = threading.Event()
    long = lanes.submit(lambda progress: release.wait(PATIENCE), Priority.LONG)
    assert lanes.submit(lambda progress: "page", Priority.VISIBLE).wait(PATIENCE) == "page"
    assert not long.finished
    release.set()
    assert long.wait(PATIENCE)


def test_a_job_replaces_an_older_one_of_its_key(lanes):
    ended = []
    older = lanes.submit(until_cancelled, key="list", done=ended.append)
    newer = lanes.submit(lambda progress: 2, key="list", done=ended.append)
    assert newer.wait(PATIENCE) == 2
    assert [job.state for job in ended] == [JobState.CANCELLED, JobState.DONE]
    with pytest.raises(Cancelled):
        older.wait()


def test_a_failure_reaches_the_caller_and_later_jobs_go_on(lanes):
    def fail(progress):
        raise InputError("No such text.")

    failed = lanes.submit(fail, done=lambda job: 1 / 0)
    assert lanes.submit(lambda progress: 1).wait(PATIENCE) == 1
    assert (failed.state, str(failed.error)) == (JobState.FAILED, "No such text.")


def test_the_listener_hears_of_start_progress_and_end():
    heard = []

    def listener(job):
        heard.append((job.state, job.stage))
        if job.stage:
            job.cancel()

    lanes = Lanes(listener)
    lanes.submit(until_cancelled)
    assert lanes.wait_idle(PATIENCE)
    assert lanes.close()
    running, cancelled = JobState.RUNNING, JobState.CANCELLED
    assert heard == [(running, ""), (running, "Working"), (cancelled, "Working")]
    assert lanes.submit(until_cancelled).state is cancelled


def test_three_confirmations_are_learned_unasked_even_during_a_long_job(
    project, engine, monkeypatch
):
    monkeypatch.setattr("engine.project.jobs.PAUSE_TO_LEARN", 1e9)
    engine.submit(until_cancelled, Priority.LONG)
    arrived = new_model(project)
    for sentence_id in (1, 2):
        project.edits.confirm(sentence_id)
    assert all(job.priority != Priority.LEARN for job in engine.jobs())
    project.edits.confirm(3)
    assert arrived.wait(PATIENCE)
    assert project.versions.active().decided_sentences == 3


def test_a_single_decision_is_learned_after_a_pause(project, engine, monkeypatch):
    monkeypatch.setattr("engine.project.jobs.PAUSE_TO_LEARN", 0.0)
    arrived = new_model(project)
    project.edits.decide(1, {1: True})
    assert arrived.wait(PATIENCE)
    assert project.versions.active().decided_gaps == 1


def test_closing_during_training_leaves_no_process_and_no_version(project, engine, tmp_path):
    corpus = tmp_path / "corpus.txt"
    corpus.write_text("\n".join(map(" ".join, made_up(2000, 0))), "utf-8")
    project.imports.files([corpus], Role.BASE)
    others = set(multiprocessing.active_children())
    job = engine.submit(
        lambda progress: project.training.retrain("basic", learner="crfsuite", progress=progress),
        Priority.LONG,
    )
    while not (set(multiprocessing.active_children()) - others or job.finished):
        time.sleep(0.01)
    assert engine.close(PATIENCE)
    assert (job.state, len(project.versions.all())) == (JobState.CANCELLED, 1)
    assert set(multiprocessing.active_children()) <= others
