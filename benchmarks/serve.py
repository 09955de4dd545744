"""How fast `rism-ld serve` answers several clients at once, each asking as soon as it is answered.

The target is 100 ms at the 95th percentile for entity pages and name search. The first row, a
static file, shows what the clients and HTTP itself cost.
"""

import argparse
import json
import random
import re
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
from urllib.parse import quote, urlencode

import psutil

from benchmarks.corpus import corpus
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.publish.load import load_store
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import RISM
from rism_ld.values.ids import RISM_ONLINE
from rism_ld.web.addresses import Addresses
from rism_ld.web.index.catalogue import INDEX_FILE, open_catalogue
from rism_ld.web.index.kinds import INSTITUTION, PERSON, SOURCE, Kind
from rism_ld.web.index.reading import Entity
from rism_ld.web.pages.listings import PAGE_SIZE


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=200_000)
    parser.add_argument("--clients", type=int, default=8)
    parser.add_argument("--requests", type=int, default=1000, help="for each row")
    parser.add_argument("--store", type=Path, help="keep the store here, and reuse it")
    given = parser.parse_args()
    with TemporaryDirectory() as scratch:
        store = given.store or Path(scratch) / "store"
        if not store.exists():
            options = Options(validate=False, jobs=psutil.cpu_count() or 1)
            load_store(Run([corpus(given.records)], options, NTRIPLES), store)
        if not (store / INDEX_FILE).exists():
            with _server(store, "First start, with indexing"):
                pass
        rows = _requests(store, given.requests)
        with _server(store, "Start") as (server, port):
            print(
                f"{'':<44}{'median':>8}{'95%':>8}{'max':>8}{'CPU ms':>8}{'per s':>8}{'errors':>8}"
            )
            errors = sum(_measure(server, port, *row, given.clients) for row in rows.items())
            sizes = [p.memory_info().rss >> 20 for p in (server, *server.children())]
            print(f"Memory: {sizes[0]} MB, and {sum(sizes[1:])} MB in {len(sizes) - 1} workers")
    sys.exit(bool(errors))


def _requests(store: Path, count: int) -> dict[str, list[str]]:
    chance, addresses = random.Random(1), Addresses(RISM_ONLINE)
    with open_catalogue(store, print) as catalogue:
        index = catalogue.index

        def sample(kind: Kind) -> list[Entity]:
            return index.entities(chance.choices(index.extents[kind].ids, k=count))

        def pages(kind: Kind, suffix: str = "") -> list[str]:
            return [addresses.page(entity.iri, suffix) for entity in sample(kind)]

        def surname(entity: Entity) -> str:
            return entity.label.partition(",")[0]

        composer = index.most_linked(PERSON)[0][0]
        size = index.link_counts(composer)[SOURCE][""]
        incipits = [
            incipit
            for source in sample(SOURCE)
            for incipit in catalogue.graph.objects(source.iri, RISM.hasIncipit)
            if catalogue.graph.objects(incipit, RISM.hasPAEData)
        ]
        lookup = "SELECT * {{ {} rdfs:label ?name ; rism:hasHolding/rld:shelfmark ?shelfmark }}"
        return {
            "Static file": ["/static/icon.svg"] * count,
            "Start page": ["/"] * count,
            "Person": pages(PERSON),
            "Source": pages(SOURCE),
            "Institution": pages(INSTITUTION),
            f"{surname(composer)}, any page of {size:,} sources": [
                addresses.page(composer.iri, page=chance.randrange(size) // PAGE_SIZE + 1)
                for _ in range(count)
            ],
            "Search for a surname": [f"/search?q={quote(surname(e))}" for e in sample(PERSON)],
            "Search for two letters": [f"/search?q={quote(e.label[:2])}" for e in sample(PERSON)],
            "Search for a title": [f"/search?q={quote(e.label)}" for e in sample(SOURCE)],
            "Source as Turtle": pages(SOURCE, ".ttl"),
            "Incipit": [addresses.page(incipit, ".svg") for incipit in incipits[:count]],
            "SPARQL look-up": [
                f"/sparql?query={quote(lookup.format(e.iri))}" for e in sample(SOURCE)
            ],
            "Reconciling a name": [
                "/reconcile?" + urlencode({"queries": json.dumps({"q": {"query": entity.label}})})
                for entity in sample(PERSON)
            ],
        }


@contextmanager
def _server(store: Path, title: str) -> Iterator[tuple[psutil.Process, int]]:
    command = [sys.executable, "-m", "rism_ld", "serve", "--store", str(store), "--port", "0"]
    started = time.perf_counter()
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            line = next(line for line in process.stderr if not line.startswith("Indexing"))
            if not (port := re.search(":([0-9]+)/", line)):
                sys.exit(line)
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
