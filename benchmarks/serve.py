"""How fast `rism-ld serve` answers several clients at once, each asking as soon as it is answered.

The targets, at the 95th percentile, are 100 ms for pages and the search for words, and 200 ms for
filters and melodies. The first row, a static file, shows what the clients and HTTP itself cost.
"""

import argparse
import os
import re
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from benchmarks.corpus import corpus
from benchmarks.visits import visits
from rism_ld.catalogue.index_file import INDEX_FILE, open_index, run_index
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.publish.load import load_store


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=200_000)
    parser.add_argument("--clients", type=int, default=8)
    parser.add_argument("--requests", type=int, default=1000, help="for each row")
    parser.add_argument("--rows", default="", help="only the rows that match this pattern")
    kept = parser.add_mutually_exclusive_group()
    kept.add_argument("--store", type=Path, help="serve this store; it is made if it is missing")
    kept.add_argument("--index", type=Path, help="the same for a folder with an index alone")
    parser.add_argument("--endpoint", help="with --index: where queries go; else none is timed")
    parser.add_argument("--graph", default="https://example.org/graph", help="with --endpoint")
    given = parser.parse_args()
    options = Options(validate=False, jobs=psutil.cpu_count() or 1)
    with TemporaryDirectory() as scratch, socket.socket() as unanswered:
        folder = given.index or given.store or Path(scratch) / "store"
        if given.index:
            unanswered.bind(("127.0.0.1", 0))
            endpoint = given.endpoint or f"http://127.0.0.1:{unanswered.getsockname()[1]}/sparql"
            serving = ["--index", str(folder), "--endpoint", endpoint, "--graph", given.graph]
            if not (folder / INDEX_FILE).exists():
                _index(folder, Run([corpus(given.records)], options))
        else:
            serving = ["--store", str(folder)]
            if not folder.exists():
                load_store(Run([corpus(given.records)], options), folder)
            with _server(serving, "First start, with any indexing"):
                pass
        with open_index(folder / INDEX_FILE) as catalogue:
            rows = visits(catalogue, given.requests, sparql=bool(given.endpoint or not given.index))
        print(f"Index: {(folder / INDEX_FILE).stat().st_size >> 20:,} MB")
        with _server(serving, "Start") as (server, port):
            print(
                f"{'':<44}{'median':>8}{'95%':>8}{'max':>8}{'CPU ms':>8}{'per s':>8}{'errors':>8}"
            )
            chosen = [row for row in rows.items() if re.search(given.rows, row[0])]
            errors = sum(_measure(server, port, *row, given.clients) for row in chosen)
            sizes = [p.memory_info().rss >> 20 for p in (server, *server.children())]
            print(f"Memory: {sizes[0]} MB, and {sum(sizes[1:])} MB in {len(sizes) - 1} workers")
    sys.exit(bool(errors))


def _index(folder: Path, run: Run) -> None:
    started, cpu = time.perf_counter(), sum(os.times()[:4])
    with run_index(run, folder):
        run.finish()
    seconds, cpu = time.perf_counter() - started, sum(os.times()[:4]) - cpu
    print(f"Converting and indexing: {seconds:.1f} s, {cpu:.1f} s of CPU")


@contextmanager
def _server(serving: list[str], title: str) -> Iterator[tuple[psutil.Process, int]]:
    command = [sys.executable, "-m", "rism_ld", "serve", *serving, "--port", "0"]
    started = time.perf_counter()
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            said = []
            for line in process.stderr:
                if port := re.match(r"Serving at \S+:([0-9]+)/", line):
                    break
                said.append(line)
            else:
                sys.exit("".join(said))
            server = psutil.Process(process.pid)
            seconds, megabytes = time.perf_counter() - started, server.memory_info().rss >> 20
            print(f"{title}: {seconds:.1f} s, {_cpu(server):.1f} s of CPU, {megabytes} MB")
            yield server, int(port[1])
        finally:
            process.terminate()


def _measure(server: psutil.Process, port: int, title: str, paths: list[str], clients: int) -> int:
    def client(own: list[str]) -> list[float | None]:
        with closing(HTTPConnection("127.0.0.1", port, timeout=600)) as connection:
            return [_milliseconds(connection, path) for path in own]

    with ThreadPoolExecutor(clients) as threads:
        list(threads.map(client, [paths[:1]] * clients))  # starts the workers that this row needs
        cpu, started = _cpu(server), time.perf_counter()
        shares = threads.map(client, [paths[n::clients] for n in range(clients)])
        times = [taken for share in shares for taken in share if taken is not None]
    rate, cpu = len(paths) / (time.perf_counter() - started), _cpu(server) - cpu
    cuts, errors = statistics.quantiles(times, n=20), len(paths) - len(times)
    figures = cuts[9], cuts[18], max(times), 1000 * cpu / len(paths), rate
    print(f"{title:<44}{''.join(f'{figure:8.1f}' for figure in figures)}{errors:8}", flush=True)
    return errors


def _milliseconds(connection: HTTPConnection, path: str) -> float | None:
    started = time.perf_counter()
    try:
        connection.request("GET", path)
        response = connection.getresponse()
        response.read()
    except (OSError, HTTPException):
        connection.close()
        return None
    return 1000 * (time.perf_counter() - started) if response.status == 200 else None


def _cpu(server: psutil.Process) -> float:
    return sum(sum(process.cpu_times()[:2]) for process in (server, *server.children()))


if __name__ == "__main__":
    main()
