"""How long each review tool takes on a large project, and how long it holds up other threads.

The text is broadcast news, repeated as far as needed. A twentieth of it, at most 2,000 sentences,
is confirmed.
"""

import argparse
import gc
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.corpora import lines
from engine.project.project import Project
from engine.project.tools.toolbox import Tools
from engine.project.values import Entry, EntryKind
from engine.text.sentence import SPLIT

TICK = 0.002


def timed(work: Callable[[], object]) -> str:
    """Milliseconds of CPU, and the most that `work` used between two turns of this thread.

    Counting the worker's CPU time leaves out what other programs cost.
    """
    longest, started = 0.0, time.process_time()
    last = started
    with ThreadPoolExecutor(1) as worker:
        job = worker.submit(work)
        while not job.done():
            time.sleep(TICK)
            now = time.process_time()
            longest, last = max(longest, now - last), now
        job.result()
    return f"{1000 * (time.process_time() - started):,.0f} ({1000 * longest:.0f})"


def text_of(size: int) -> str:
    news = "\n".join(lines("raw/news.txt")) + "\n"
    return (news * (size // len(news) + 1))[:size]


def measure(size: int, folder: Path) -> dict[str, str]:
    with Project.create(folder / f"{size}.hanseam") as project:
        project.imports.text(text_of(size), "news")
        ids = project.sentences.ids()
        confirmed = project.sentences.judged(ids[::20][:2000])
        with project.history.action("Confirm"):
            for sentence in confirmed:
                project.edits.confirm(sentence.id, sentence.cut)
        first, second = project.versions.active().id, project.training.learn().id
        shown = confirmed[0].cut
        gaps = [gap for gap, state in enumerate(shown.gaps) if state == SPLIT][1:2]
        tools, entries = Tools(project), [Entry("高质量发展", EntryKind.BINDING)]
        steps: dict[str, Callable[[], object]] = {
            "Reading the text, once": tools.prepare,
            "Queue, after a new model": lambda: tools.queue.ids(200),
            "Ten questions": lambda: tools.questions.next(10),
            "Concordance of 发展": lambda: tools.occurrences.find("发展"),
            "Concordance of 的": lambda: tools.occurrences.find("的"),
            "Apply to all, every occurrence of 高质量": lambda: tools.occurrences.propose(
                ["高质量"]
            ),
            "Note on a decision": lambda: tools.consistency.note(confirmed[0].id, shown, gaps),
            "Consistency": tools.consistency.findings,
            "New words": tools.words.new,
            "Effect of an entry": lambda: tools.words.effect(entries),
            "Frequency list": tools.words.frequencies,
            "Comparing two versions": lambda: tools.measures.compare(first, second),
        }
        # As the window does once it has started, or a full collection would be the longest hold.
        gc.freeze()
        return {name: timed(step) for name, step in steps.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("millions", nargs="*", type=int, default=[1, 10])
    sizes = parser.parse_args().millions
    with tempfile.TemporaryDirectory() as folder:
        columns = [measure(size * 1_000_000, Path(folder)) for size in sizes]
    print("| ms (longest hold) | " + " | ".join(f"{size} M characters" for size in sizes) + " |")
    print("|---" * (len(sizes) + 1) + "|")
    for name in columns[0]:
        print(f"| {name} | " + " | ".join(column[name] for column in columns) + " |")


if __name__ == "__main__":
    main()
