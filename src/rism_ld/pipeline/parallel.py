"""Spreads batches over worker processes, and hands their results back in order."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.connection import wait

from rism_ld.errors import WorkerError
from rism_ld.pipeline.batches import Item
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.rulebook import rulebook
from rism_ld.pipeline.worker import Outcome, Worker
from rism_ld.rdf.formats import Format

Outcomes = list[Outcome]

# Enough that no worker waits for the parent, and few enough that memory stays flat.
_BATCHES_PER_WORKER = 3

_worker: Worker


def convert_in_parallel(
    batches: Iterable[list[Item]], options: Options, output: Format | None
) -> Generator[Outcomes, None, None]:
    # Forking would copy locks that other threads hold, and spawning works on every system.
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(options.jobs, context, _start, (options, output))
    in_flight: deque[Future[Outcomes]] = deque()
    try:
        for batch in batches:
            in_flight.append(pool.submit(_convert, batch))
            if len(in_flight) >= _BATCHES_PER_WORKER * options.jobs:
                yield in_flight.popleft().result()
        while in_flight:
            yield in_flight.popleft().result()
    except BrokenProcessPool as error:
        raise WorkerError(
            "a worker process ended unexpectedly, perhaps for lack of memory; try fewer jobs"
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start(options: Options, output: Format | None) -> None:
    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to answer
    os.environ["RAYON_NUM_THREADS"] = "1"  # the cores are shared out already
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _worker = Worker(rulebook(options, across=False), options, output)
    # A batch makes many short-lived objects and no cycles, so frequent collections find nothing.
    gc.freeze()
    gc.set_threshold(200_000)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)


def _convert(batch: list[Item]) -> Outcomes:
    return _worker.convert(batch)
