"""A worker's side: it reads one task a line, and answers in frames."""

import ctypes
import json
import math
import os
import signal
import struct
import sys
from collections.abc import Callable
from typing import Any

from rism_ld.web.http_error import HttpError

FRAME = struct.Struct("!HI")
"""A status and the length of what follows. Status 0 is a piece of the body; any other ends it."""

Task = dict[str, Any]
Write = Callable[[bytes], None]

_PR_SET_PDEATHSIG = 1


def work(perform: Callable[[Task, Write], str]) -> None:
    """Serve tasks until the server is gone. `perform` writes a body and returns its media type."""
    die_with_parent()
    # What a native library prints must not end up among the frames.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())

    def send(status: int, data: bytes) -> None:
        pipe.write(FRAME.pack(status, len(data)) + data)
        pipe.flush()

    send(200, b"")
    for line in sys.stdin.buffer:
        task = json.loads(line)
        _die_in(math.ceil(task["seconds"]) + 1)
        try:
            status, text = 200, perform(task, lambda data: send(0, data))
        except HttpError as refusal:
            status, text = refusal.status, str(refusal)
        _die_in(0)
        send(status, text.encode(errors="replace"))


def die_with_parent() -> None:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)


def yield_to_pages() -> None:
    """Long work gets the processor only when the server does not need it."""
    if sys.platform != "win32":
        os.nice(10)


def limit_memory(megabytes: int) -> None:
    if sys.platform == "linux":
        import resource

        _, ceiling = resource.getrlimit(resource.RLIMIT_DATA)
        size = megabytes << 20
        if ceiling == resource.RLIM_INFINITY or size < ceiling:
            resource.setrlimit(resource.RLIMIT_DATA, (size, size))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def _die_in(seconds: int) -> None:
    """The server enforces the time limit. This holds even if the server was killed."""
    if sys.platform != "win32":
        signal.alarm(seconds)
