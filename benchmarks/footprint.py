"""The time and the peak memory of a job, measured in a process of its own."""

import multiprocessing
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

Result = TypeVar("Result")


def peak_gigabytes() -> float:
    status = Path("/proc/self/status")
    if status.exists():  # On Linux `ru_maxrss` starts from the parent's peak.
        return int(status.read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e9
    import resource  # Windows has none.

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak * (1 if sys.platform == "darwin" else 1024) / 1e9


def _measured(job: Callable[..., Result], *arguments: Any) -> tuple[Result, float, float]:
    began = time.perf_counter()
    result = job(*arguments)
    return result, time.perf_counter() - began, peak_gigabytes()


def in_own_process(job: Callable[..., Result], *arguments: Any) -> tuple[Result, float, float]:
    """The job's result, its seconds and its gigabytes."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_measured, job, *arguments).result()
