"""The server's side: workers start when needed, and are killed when their task goes wrong."""

import asyncio
import json
import os
import signal
import sys
from asyncio.subprocess import DEVNULL, PIPE, Process
from contextlib import suppress

from rism_ld.web.http_error import HttpError
from rism_ld.web.workers.child import FRAME, Task, Write

_SECONDS_TO_START = 600  # the matcher first reads every name


class Pool:
    def __init__(self, module: str, *arguments: str, size: int, seconds: float) -> None:
        """Up to `size` processes that run `web.module`, each task for at most `seconds`."""
        self._command = [sys.executable, "-P", "-m", f"rism_ld.web.{module}", *arguments]
        self._seconds = seconds
        self._places = asyncio.Semaphore(size)
        self._all: set[Process] = set()
        self._idle: list[Process] = []
        self._closed = False

    async def run(self, task: Task, write: Write) -> str:
        """Pass the answer to `write` and return its media type, or raise a `HttpError`."""
        try:
            async with asyncio.timeout(2 * self._seconds):
                await self._places.acquire()
        except TimeoutError:
            raise HttpError(429, "The server is busy. Try again later.") from None
        try:
            status, text = await self._perform(task, write)
        except TimeoutError:
            raise HttpError(503, f"Stopped at the time limit of {self._seconds:g} s.") from None
        except (asyncio.IncompleteReadError, ConnectionError):
            self._refuse_if_closed()
            raise HttpError(
                500, "Stopped: this takes too much memory, or nests too deep."
            ) from None
        finally:
            self._places.release()
        if status != 200:
            raise HttpError(status, text)
        return text

    async def fetch(self, task: Task) -> bytes:
        """An answer that is known to be small."""
        pieces: list[bytes] = []
        await self.run(task, pieces.append)
        return b"".join(pieces)

    async def close(self) -> None:
        """Kill every worker. A task that is under way notices, and waits for its own."""
        self._closed = True
        for process in self._all:
            _signal(process)
        while self._idle:
            await self._kill(self._idle.pop())

    def _refuse_if_closed(self) -> None:
        if self._closed:
            raise HttpError(503, "The server is shutting down.")

    async def _perform(self, task: Task, write: Write) -> tuple[int, str]:
        process = await self._worker()
        assert process.stdin
        try:
            async with asyncio.timeout(self._seconds):
                process.stdin.write(json.dumps(task | {"seconds": self._seconds}).encode() + b"\n")
                await process.stdin.drain()
                outcome = await _answer(process, write)
        except BaseException:
            await self._kill(process)
            raise
        self._idle.append(process)
        return outcome

    async def _worker(self) -> Process:
        self._refuse_if_closed()
        while self._idle:
            if (process := self._idle.pop()).returncode is None:
                return process
            self._all.discard(process)
        # In a group of its own, so that Ctrl-C reaches the server alone.
        process = await asyncio.create_subprocess_exec(
            *self._command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL, process_group=0
        )
        self._all.add(process)
        try:
            self._refuse_if_closed()
            async with asyncio.timeout(_SECONDS_TO_START):
                await _answer(process, lambda data: None)
        except BaseException as error:
            await self._kill(process)
            if isinstance(error, asyncio.IncompleteReadError | TimeoutError):
                self._refuse_if_closed()
                raise HttpError(500, "The server could not start a worker process.") from error
            raise
        return process

    async def _kill(self, process: Process) -> None:
        self._all.discard(process)
        _signal(process)
        await process.communicate()  # waiting alone would hang on a pipe that is full


def _signal(process: Process) -> None:
    """`Process.kill` may reap a dead child behind asyncio's back, which then logs a warning."""
    if process.returncode is None:
        with suppress(OSError):
            os.kill(process.pid, signal.SIGTERM if sys.platform == "win32" else signal.SIGKILL)


async def _answer(process: Process, write: Write) -> tuple[int, str]:
    assert process.stdout
    while True:
        status, length = FRAME.unpack(await process.stdout.readexactly(FRAME.size))
        data = await process.stdout.readexactly(length)
        if status:
            return status, data.decode()
        write(data)
