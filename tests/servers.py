"""Real triple stores on loopback. Each function is a context manager that gives the query URL."""

import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from tests.support import require

VIRTUOSO_LOGIN = ("dba", "dba")
# Far below the usual 10,000, so that a small catalogue meets the silent cap on results.
VIRTUOSO_MOST_ROWS = 100

_VIRTUOSO_SETTINGS = """\
[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
LockFile = virtuoso.lck
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temporary.db
TransactionFile = temporary.trx
[Parameters]
ServerPort = 127.0.0.1:{sql_port}
DisableUnixSocket = 1
NumberOfBuffers = {buffers}
MaxDirtyBuffers = {dirty_buffers}
DirsAllowed = {folder}
CaseMode = 2
[HTTPServer]
ServerPort = 127.0.0.1:{port}
ServerThreads = 10
[SPARQL]
ResultSetMaxRows = {most_rows}
"""


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def oxigraph(*files, location=None, flags=()):
    """Oxigraph with these RDF files in its default graph, or serving the store at `location`."""
    with oxigraph_server(*files, location=location, flags=flags) as server:
        yield server.endpoint


class Oxigraph(NamedTuple):
    endpoint: str
    process: "Process"


@contextmanager
def oxigraph_server(*files, location=None, flags=()):
    program = shutil.which("oxigraph", path=Path(sys.executable).parent) or shutil.which("oxigraph")
    require(program, "oxigraph")
    with tempfile.TemporaryDirectory() as folder:
        stored = ["--location", str(location or Path(folder, "store"))] if location or files else []
        for file in files:
            load = [program, "load", *stored, "--file", str(file)]
            subprocess.run(load, check=True, capture_output=True)
        port = free_port()
        command = [program, "serve", *stored, *flags, "--bind", f"127.0.0.1:{port}"]
        with Process(command, folder, port) as process:
            yield Oxigraph(f"http://127.0.0.1:{port}/query", process)


class Virtuoso(NamedTuple):
    endpoint: str
    sql_port: int
    folder: Path
    """Holds the database. The bulk loader may read what lies below it."""
    process: "Process"


@contextmanager
def virtuoso(most_rows=VIRTUOSO_MOST_ROWS):
    """An empty Virtuoso. Writing needs `VIRTUOSO_LOGIN`, by digest."""
    with virtuoso_server(most_rows) as server:
        yield server.endpoint


@contextmanager
def virtuoso_server(most_rows=VIRTUOSO_MOST_ROWS, buffers=20_000, within=None):
    """The same, with all that a bulk load needs. A buffer is 8 KB of memory."""
    require(shutil.which("virtuoso-t"), "virtuoso-t")
    with tempfile.TemporaryDirectory(dir=within) as folder:
        port, sql_port = free_port(), free_port()
        settings = _VIRTUOSO_SETTINGS.format(
            port=port,
            sql_port=sql_port,
            most_rows=most_rows,
            folder=folder,
            buffers=buffers,
            dirty_buffers=buffers * 3 // 4,
        )
        Path(folder, "virtuoso.ini").write_text(settings)
        command = ["virtuoso-t", "-f", "-c", "virtuoso.ini"]
        with Process(command, folder, port, "Server online") as process:
            yield Virtuoso(f"http://127.0.0.1:{port}/sparql", sql_port, Path(folder), process)


class Process:
    def __init__(self, command, folder, port, ready=""):
        self._command, self._folder, self._port, self._ready = command, folder, port, ready

    def __enter__(self):
        log = Path(self._folder, "output.txt")
        with log.open("wb") as output:
            self._running = subprocess.Popen(
                self._command, cwd=self._folder, stdout=output, stderr=output
            )
        try:
            deadline = time.monotonic() + 180
            while not (self._ready in log.read_text() and _listens(self._port)):
                assert self._running.poll() is None and time.monotonic() < deadline, log.read_text()
                time.sleep(0.05)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *failure):
        self._running.kill()
        self._running.wait()

    def crash(self):
        """Kill the server, and start it again on what it has left."""
        self.__exit__()
        Path(self._folder, "virtuoso.lck").unlink(missing_ok=True)
        self.__enter__()


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
