"""Spreads batches over worker processes, and hands their results back in order."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice
from multiprocessing.connection import wait
from typing import Any, TypeVar

from rism_ld.errors import WorkerError

# Enough that no worker waits for the parent, and few enough that memory stays flat.
_BATCHES_PER_WORKER = 3
# Up to here the work takes less time than starting processes for it.
_BATCHES_WITHOUT_WORKERS = 4

_Batch = TypeVar("_Batch")
_Result = TypeVar("_Result")

_work: Callable[[Any], Any]


def in_parallel(
    prepare: Callable[[], Callable[[_Batch], _Result]],
    batches: Iterable[_Batch],
    jobs: int,
    here: Callable[[_Batch], _Result],
    meanwhile: Callable[[], None] = lambda: None,
) -> Generator[_Result, None, None]:
    """`prepare` is picklable. Each worker calls it once, for the function that does a batch.

    A few batches, or one job, go to `here` instead. `meanwhile` runs while the workers start, and
    ends before the first result is given.
    """
    first = list(islice(batches := iter(batches), _BATCHES_WITHOUT_WORKERS + 1))
    batches = chain(first, batches)
    if jobs == 1 or len(first) <= _BATCHES_WITHOUT_WORKERS:
        meanwhile()
        yield from map(here, batches)
        return
    # Forking would copy locks that other threads hold, and spawning works on every system.
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start, (prepare,))
    try:
        submitted = (pool.submit(_do, batch) for batch in batches)
        in_flight = deque(islice(submitted, _BATCHES_PER_WORKER * jobs - 1))
        meanwhile()
        for future in submitted:
            in_flight.append(future)
            yield in_flight.popleft().result()
        while in_flight:
            yield in_flight.popleft().result()
    except BrokenProcessPool as error:
        raise WorkerError(
            "a worker process ended unexpectedly, perhaps for lack of memory; try fewer jobs"
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start(prepare: Callable[[], Callable[[Any], Any]]) -> None:
    global _work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to answer
    os.environ["RAYON_NUM_THREADS"] = "1"  # the cores are shared out already
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # A batch makes many short-lived objects and no cycles, so frequent collections find nothing.
    gc.set_threshold(200_000)
    _work = prepare()
    gc.freeze()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)


def _do(batch: Any) -> Any:
    return _work(batch)
