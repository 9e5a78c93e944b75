"""The scripted user of `benchmarks.window`. Prints its measurements as JSON."""

import json
import random
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from gui.app import Upkeep, application
from gui.main_window import MainWindow

Key = Qt.Key
# Keys come about as fast as a practised user presses them.
SECONDS_BETWEEN_KEYS = 0.15
ROUND = (Key.Key_Right, Key.Key_Tab, Key.Key_Space, Key.Key_1, Key.Key_Return, Key.Key_Down)


class User:
    def __init__(self) -> None:
        self.app, self.window = application(), MainWindow()
        self.figures: dict[str, float] = {}
        self.painted = 0.0
        Upkeep(self.window)
        self.window.showNormal()
        self.window.resize(1366, 740)

    @property
    def review(self):
        return self.window.workspace.review

    def watch(self) -> None:
        self.review.editor.painted.connect(lambda: setattr(self, "painted", time.perf_counter()))
        self.window.session.failed.connect(lambda error: sys.exit(repr(error)))

    def until(self, condition: Callable[[], object]) -> None:
        loop, poll = QEventLoop(), QTimer(interval=4)
        poll.timeout.connect(lambda: condition() and loop.quit())
        poll.start()
        loop.exec()
        poll.stop()

    def rest(self, seconds: float) -> None:
        end = time.perf_counter() + seconds
        self.until(lambda: time.perf_counter() > end)

    def settle(self) -> None:
        self.until(lambda: self.window.session.idle and self.review.settled)

    def marked(self) -> bool:
        row = self.review.editor.row
        return bool(row and row.suggested)

    @contextmanager
    def stalls(self, name: str) -> Iterator[None]:
        """Record the longest time for which the event loop did not turn."""
        beats, pulse = [time.perf_counter()], QTimer(interval=2)
        pulse.setTimerType(Qt.TimerType.PreciseTimer)
        pulse.timeout.connect(lambda: beats.append(time.perf_counter()))
        pulse.start()
        yield
        pulse.stop()
        longest = max(later - earlier for earlier, later in pairwise(beats))
        self.figures[f"longest stall: {name} (ms)"] = 1000 * longest

    def to_repaint(self, act: Callable[[], object]) -> float:
        start = time.perf_counter()
        act()
        while self.painted < start:
            self.app.processEvents()
        return 1000 * (self.painted - start)

    def press(self, key: Key) -> float:
        event = QKeyEvent(QKeyEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier)
        return self.to_repaint(lambda: QApplication.sendEvent(self.review.editor, event))

    def type_while(self, name: str, going: Callable[[int], bool]) -> None:
        times: list[float] = []
        while going(len(times)):
            times.append(self.press(ROUND[len(times) % len(ROUND)]))
            self.rest(SECONDS_BETWEEN_KEYS)
        self.figures[f"{name}, median (ms)"] = statistics.median(times)
        self.figures[f"{name}, slowest (ms)"] = max(times)

    def bring_in(self, folder: Path) -> None:
        self.window.new_project(folder / "large.hanseam")
        self.watch()
        dialog = self.app.activeModalWidget()
        self.settle()
        with self.stalls("importing"):
            dialog.add_paths([folder / "text.txt"])
            self.until(dialog.go.isEnabled)
            start = time.perf_counter()
            dialog.go.click()
            self.until(self.marked)
            self.figures["import to first marked sentences (s)"] = time.perf_counter() - start
            session = self.window.session
            self.until(lambda: all(each.complete for each in session.overview.documents))
            self.figures["import (s)"] = time.perf_counter() - start
            self.settle()

    def confirm_until_learned(self) -> float:
        """From the confirmation that sets off learning to the repaint with the new model."""
        from engine.project.jobs import CONFIRMATIONS_TO_LEARN

        session = self.window.session
        session.engine.learn()
        self.settle()
        for _ in range(CONFIRMATIONS_TO_LEARN):
            self.rest(SECONDS_BETWEEN_KEYS)
            self.press(Key.Key_Space)
            model, start = session.model, time.perf_counter()
            self.press(Key.Key_Return)
        self.until(lambda: session.model is not model)
        self.to_repaint(self.review.editor.refresh)
        return 1000 * (self.painted - start)

    def read(self) -> None:
        with self.stalls("reviewing"):
            self.type_while("key to repaint", lambda pressed: pressed < 90)
            waits = [self.confirm_until_learned() for _ in range(5)]
        self.figures["confirmation to re-marked sentences, median (ms)"] = statistics.median(waits)
        bar, draw = self.review.editor.verticalScrollBar(), random.Random(0)
        jumps = [
            self.to_repaint(lambda: bar.setValue(draw.randrange(bar.maximum()))) for _ in range(50)
        ]
        self.figures["jump of the scroll bar, median (ms)"] = statistics.median(jumps)
        with self.stalls("ordering and searching"):
            for order in (1, 2, 0):
                self.review.order.setCurrentIndex(order)
                self.until(lambda: self.review.settled)
            for text in ("经济", ""):
                self.review.search.setText(text)
                self.until(lambda: self.review.settled)

    def adapt_and_export(self, folder: Path) -> None:
        from engine.formats import ExportOptions
        from engine.project.values import View
        from gui.dialogs.exporting import ExportPlan

        tasks, session = self.window.workspace.tasks, self.window.session
        tasks.adapt()
        self.rest(0.2)
        with self.stalls("adapting"):
            start = time.perf_counter()
            self.app.activeModalWidget().go.click()
            self.type_while("key to repaint while adapting", lambda _: not session.overview.adapted)
            self.figures["adapt (s)"] = time.perf_counter() - start
        with self.stalls("exporting"):
            tasks.start_export(ExportPlan(folder / "out.txt", ExportOptions(), View()))
            self.until(self.app.activeModalWidget)

    def reopen(self, folder: Path, started: float) -> None:
        self.window.open_project(folder / "large.hanseam")
        self.watch()
        self.until(lambda: self.review.editor.row)
        self.to_repaint(self.review.editor.refresh)
        self.figures["start to a usable window (s)"] = time.time() - started
        with self.stalls("starting"):
            self.until(self.marked)
            self.figures["start to marked sentences (s)"] = time.time() - started
            self.rest(1)
            self.settle()
        if (status := Path("/proc/self/status")).exists():
            peak = next(line for line in status.read_text().split("\n") if "VmHWM" in line)
            self.figures["memory with the project open (MB)"] = int(peak.split()[1]) / 1024


def main() -> None:
    stage, folder, user = sys.argv[1], Path(sys.argv[2]), User()
    if stage == "work":
        user.bring_in(folder)
        user.read()
        user.adapt_and_export(folder)
    else:
        user.reopen(folder, float(sys.argv[3]))
    user.window.close()
    print(json.dumps(user.figures))


if __name__ == "__main__":
    main()
