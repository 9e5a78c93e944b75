"""Spreads batches over a Dask cluster. Workers need Hanseam installed, but no shared folder."""

from __future__ import annotations

import logging
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from engine.errors import HanseamError, InputError
from hanseam.bulk.cutting import Batch, Cut, Cutter, Done, Order, in_order
from hanseam.bulk.ledger import Ledger, digest

_CONNECT_SECONDS = 10
_BATCHES_PER_THREAD = 4

_loading = threading.Lock()
_loaded: dict[str, Cutter] = {}


def fingerprint(order: Order) -> str:
    """Changes with whatever could change the result, the installed engine included."""
    settings = repr((order.words, order.view, order.rated)).encode()
    return digest(order.model or b"", settings, _installation().encode())


def on_cluster(
    batches: Iterable[Batch],
    order: Order,
    address: str,
    ledger: Ledger,
    tell: Callable[[str], None],
) -> Done:
    name = fingerprint(order)
    with _connected(address) as client:
        with _failures_named(address):
            if not client.nthreads():
                tell(f"Waiting for a worker to join {address}…")
                client.wait_for_workers(1)
            threads = sum(client.nthreads().values())
            # As a task, not scattered data: the scheduler can then replace a copy that dies.
            shared = client.submit(_Parcel(order).open, key=f"hanseam-order-{name}")

        def start(batch: Batch) -> _Task:
            if (cut := ledger.cut_of(batch.lines)) is not None:
                return _Task(lambda: cut)
            with _failures_named(address):
                text = "".join(f"{line}\n" for line in batch.lines)
                future = client.submit(_cut, shared, name, text, pure=False)

            def wait() -> Cut:
                with _failures_named(address):
                    cut = Cut(*future.result())
                ledger.keep(batch.lines, cut)
                return cut

            return _Task(wait)

        yield from in_order(batches, start, lambda: _BATCHES_PER_THREAD * max(threads, 2))


@dataclass(frozen=True, slots=True)
class _Task:
    result: Callable[[], Cut]


@dataclass(frozen=True, slots=True)
class _Parcel:
    """Dask takes arguments apart in search of futures; it leaves a method's object alone."""

    order: Order

    def open(self) -> Order:
        return self.order


def _cut(order: Order, name: str, text: str) -> Cut:
    """Runs on a worker, which loads the model once."""
    with _loading:
        if name not in _loaded:
            if fingerprint(order) != name:
                raise InputError(
                    "A worker has another version of Hanseam, which could cut differently. "
                    "Install the same version on every machine."
                )
            _loaded.clear()
            _loaded[name] = Cutter(order)
        cutter = _loaded[name]
    return cutter(text.split("\n")[:-1])


@cache
def _installation() -> str:
    folders = [files("resources") / "models"]
    folders += [files("engine") / name for name in ("features", "segmenters", "text")]
    contents = [
        # Git may check sources out with either line end.
        file.read_bytes().replace(b"\r\n", b"\n")
        for folder in folders
        for file in sorted(folder.iterdir(), key=lambda file: file.name)
        if file.name.endswith((".py", ".hsmodel"))
    ]
    return digest(*contents)


@contextmanager
def _connected(address: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "--scheduler needs Dask, which is not installed. "
            'In Hanseam\'s folder, run: pip install ".[cluster]"'
        ) from None
    if not address.strip():  # Dask would start a cluster of its own
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786.")
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    warnings.filterwarnings("ignore", "Sending large graph")  # the model, once
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise InputError(
            "No Dask scheduler answers at {address}. Check the address, and that it runs.",
            address=address,
        ) from error
    with client:
        yield client


@contextmanager
def _failures_named(address: str) -> Iterator[None]:
    try:
        yield
    except HanseamError:
        raise
    except (Exception, CancelledError) as error:
        raise InputError(
            "The cluster at {address} failed: {reason}. Check that it runs and that Hanseam is "
            "installed on each machine. The same command then resumes the work.",
            address=address,
            reason=(str(error).strip() or type(error).__name__).splitlines()[0][:200],
        ) from error
