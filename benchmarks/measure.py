"""Runs a command and measures it from outside, with all the processes that it starts."""

import contextlib
import os
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple

import psutil

RISM_LD = [sys.executable, "-m", "rism_ld"]


class Measured(NamedTuple):
    seconds: float
    megabytes: float
    """The highest sum of resident memory. Pages that processes share count for each."""


def measure(*command: object, environment: dict[str, str] | None = None) -> Measured:
    peak, start = 0, time.perf_counter()
    with tempfile.TemporaryFile("w+") as errors:
        process = psutil.Popen(
            list(map(str, command)), stdout=subprocess.DEVNULL, stderr=errors, env=environment
        )
        sampled = 0.0
        while process.poll() is None:
            if time.perf_counter() - sampled > 0.25:
                sampled = time.perf_counter()
                with contextlib.suppress(psutil.Error):
                    family = [process, *process.children(recursive=True)]
                    peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.01)
        if process.returncode:
            errors.seek(0)
            sys.exit(f"{command} failed:\n{errors.read()[-2000:]}")
    return Measured(time.perf_counter() - start, peak / 1e6)


def side_by_side(*runs: tuple[list[str], dict[str, str]]) -> list[float]:
    """The CPU seconds of commands that run at once, and so suffer alike from a slow spell."""
    quiet = subprocess.DEVNULL
    processes = [subprocess.Popen(command, env=env, stderr=quiet) for command, env in runs]
    seconds = []
    for process in processes:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        seconds.append(usage.ru_utime + usage.ru_stime)
    if failed := [process.args for process in processes if process.returncode]:
        sys.exit(f"{failed} failed")
    return seconds
