"""A catalogue of the dump's size in Virtuoso, behind `rism-ld serve --endpoint`.

python -m benchmarks.dump 1790000 --scratch /a/disk/with/30GB

It runs the commands as a publisher would, without validation.
Each figure is printed as soon as it is known. A query with SERVICE is left out.
"""

import argparse
import gc
import os
import random
import re
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

import httpx
import psutil

from benchmarks.corpus import corpus
from benchmarks.measure import RISM_LD
from benchmarks.queries import COUNT, questions
from rism_ld.catalogue.entity_kinds import PERSON, SOURCE
from rism_ld.catalogue.index_file import INDEX_FILE, open_index
from rism_ld.sparql.login import PASSWORD, USER
from rism_ld.values.ids import RISM_ONLINE
from rism_ld.web.addresses import Addresses
from tests.servers import VIRTUOSO_LOGIN, Virtuoso, virtuoso_server

GRAPH = "https://example.org/rism"
CLIENTS = 8


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("records", type=int)
    parser.add_argument("--scratch", type=Path, help="where the store and the index are made")
    parser.add_argument("--requests", type=int, default=400, help="for each kind of page")
    parser.add_argument("--timeout", type=int, default=45, help="seconds for each query")
    parser.add_argument("--push-again", action="store_true", help="it must find nothing changed")
    given = parser.parse_args()
    os.environ[USER], os.environ[PASSWORD] = VIRTUOSO_LOGIN
    with _step(f"Making {given.records:,} records, unless they are there"):
        path = corpus(given.records)
    buffers = max(given.records // 2, 20_000)
    _tell(f"Virtuoso's NumberOfBuffers: {buffers:,}")
    with (
        TemporaryDirectory(dir=given.scratch) as scratch,
        virtuoso_server(10_000_000, buffers, scratch) as virtuoso,
    ):
        index = Path(scratch, "site", INDEX_FILE)
        _fill(path, virtuoso, index)
        gc.collect()
        with _site(virtuoso.endpoint, index, given.timeout) as port:
            with _step("Pages"):
                _time_pages(port, index, given.requests)
            with _step("Queries"):
                _time_queries(port)
        if given.push_again:
            with _step("A second push"):
                where = ["--endpoint", virtuoso.endpoint, "--graph", GRAPH, "--no-validate"]
                subprocess.run([*RISM_LD, "push", path, *where], check=True)


def _fill(path: Path, virtuoso: Virtuoso, index: Path) -> None:
    where = [path, "--endpoint", virtuoso.endpoint, "--graph", GRAPH, "--no-validate"]
    loader = ["--bulk-load", virtuoso.folder, "--sql-port", str(virtuoso.sql_port)]
    with _step("push --bulk-load --index"):
        subprocess.run([*RISM_LD, "push", *where, *loader, "--index", index.parent], check=True)
    _tell(f"On disk: Virtuoso {_gigabytes(virtuoso.folder / 'virtuoso.db')}")
    _tell(f"On disk: the index {_gigabytes(index)}")


@contextmanager
def _site(endpoint: str, index: Path, timeout: int) -> Iterator[int]:
    where = ["--endpoint", endpoint, "--graph", GRAPH, "--index", index.parent]
    command = [*RISM_LD, "serve", *where, "--port", "0", "--timeout", str(timeout)]
    started = time.perf_counter()
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            if not (port := re.search(":([0-9]+)/", line := process.stderr.readline())):
                sys.exit(line)
            threading.Thread(target=sys.stderr.writelines, args=[process.stderr]).start()
            _tell(f"Starting the site: {time.perf_counter() - started:.1f} s")
            yield int(port[1])
            _tell(
                f"The site's own memory: {psutil.Process(process.pid).memory_info().rss >> 20} MB"
            )
        finally:
            process.terminate()


def _time_pages(port: int, index: Path, count: int) -> None:
    chance, page = random.Random(1), Addresses(RISM_ONLINE).page
    with open_index(index) as catalogue:
        persons, sources = (
            catalogue.entities(chance.choices(catalogue.indexes[kind].ids, k=count))
            for kind in (PERSON, SOURCE)
        )
        most_linked = [person for person, _ in catalogue.most_linked(PERSON)]
    rows = {
        "A person": [page(person.iri) for person in persons],
        "A source": [page(source.iri) for source in sources],
        "One of the most linked persons": [
            page(p.iri) for p in chance.choices(most_linked, k=count)
        ],
        "Search for a surname": [f"/search?q={quote(p.label.partition(',')[0])}" for p in persons],
        "Search for a title": [f"/search?q={quote(s.label.partition(';')[0])}" for s in sources],
        "Search for two letters": [f"/search?q={quote(person.label[:2])}" for person in persons],
    }

    def visit(paths: list[str]) -> list[tuple[float, int]]:
        visits = []
        with closing(HTTPConnection("127.0.0.1", port, timeout=600)) as connection:
            for path in paths:
                started = time.perf_counter()
                connection.request("GET", path)
                (response := connection.getresponse()).read()
                visits.append((1000 * (time.perf_counter() - started), response.status))
        return visits

    _tell("| Page | Clients | Median, ms | 95th percentile, ms | Errors |\n|---|--:|--:|--:|--:|")
    for title, paths in rows.items():
        # Each has paths of its own, so that the second finds none remembered.
        for clients, share in ((1, paths[: count // 4]), (CLIENTS, paths[count // 4 :])):
            with ThreadPoolExecutor(clients) as threads:
                shares = threads.map(visit, [share[n::clients] for n in range(clients)])
                times, statuses = zip(*(each for own in shares for each in own), strict=True)
            cuts, errors = statistics.quantiles(times, n=20), sum(s >= 400 for s in statuses)
            _tell(f"| {title} | {clients} | {cuts[9]:.0f} | {cuts[18]:.0f} | {errors} |")


def _time_queries(port: int) -> None:
    _tell("| Query | Seconds | Rows |\n|---|--:|--:|")
    seconds = {}
    with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=None, trust_env=False) as client:
        client.get("/sparql", params={"query": "ASK {}"})  # starts the worker
        for name, text in ({"count": COUNT} | questions()).items():
            response = client.post("/sparql", data={"query": text, "format": "tsv"})
            seconds[name] = response.elapsed.total_seconds()
            rows = format(response.content.count(b"\n") - 1, ",")
            outcome = rows if response.is_success else response.text.strip()
            _tell(f"| `{name}` | {seconds[name]:.2f} | {outcome} |")
    del seconds["count"]
    _tell(f"The median query: {statistics.median(seconds.values()):.2f} s")


@contextmanager
def _step(title: str) -> Iterator[None]:
    """Tells its time, and the peaks of resident memory in Virtuoso and in all other processes."""
    started, done, peaks = time.perf_counter(), threading.Event(), [0, 0]

    def sample() -> None:
        sizes = [0, 0]
        for process in (psutil.Process(), *psutil.Process().children(recursive=True)):
            with suppress(psutil.Error):
                sizes[process.name() == "virtuoso-t"] += process.memory_info().rss
        peaks[:] = map(max, peaks, sizes)

    def watch() -> None:
        while not done.wait(2):
            sample()

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        done.set()
    sample()
    others, virtuoso = (f"{peak / 1e9:.1f} GB" for peak in peaks)
    seconds = time.perf_counter() - started
    _tell(f"{title}: {seconds:,.0f} s; memory {virtuoso} in Virtuoso, {others} in all else")


def _gigabytes(file: Path) -> str:
    return f"{file.stat().st_size / 1e9:.2f} GB"


def _tell(line: str) -> None:
    print(line, flush=True)


if __name__ == "__main__":
    main()
