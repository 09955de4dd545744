"""`load` and `push` against `convert`: a first run, an unchanged one, and `--verify`."""

import argparse
import os
import sys
import tempfile
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from benchmarks.corpus import CACHE, corpus
from benchmarks.measure import RISM_LD, Measured, measure
from tests import servers

OXIGRAPH = Path(sys.executable).with_name("oxigraph")
GRAPH = "https://example.org/rism"

Runs = Iterator[tuple[str, Measured]]


class Bench(NamedTuple):
    records: Path
    scratch: Path
    first_push: bool
    store: Path | None

    @property
    def dump(self) -> Path:
        return self.scratch / "dump.nt"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sizes", nargs="*", type=int, default=[20_000, 100_000])
    parser.add_argument(
        "--stores", nargs="+", choices=list(_STORES), default=list(_STORES), help="default: all"
    )
    parser.add_argument(
        "--first-push", action="store_true", help="also time a push into an empty Oxigraph"
    )
    parser.add_argument("--keep-store", type=Path, metavar="DIR", help="for other benchmarks")
    arguments = parser.parse_args()
    print("| Records | Step | Seconds | Time ÷ convert | Peak MB |")
    print("|--:|---|--:|--:|--:|")
    for size in arguments.sizes:
        path = corpus(size)
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
            bench = Bench(path, Path(scratch), arguments.first_push, arguments.keep_store)
            convert = measure(*RISM_LD, "convert", bench.records, "-o", bench.dump)
            runs = (run for store in arguments.stores for run in _STORES[store](bench))
            for name, run in chain([("convert to N-Triples", convert)], runs):
                figures = f"{run.seconds:,.1f} | {run.seconds / convert.seconds:.2f}"
                print(f"| {size:,} | {name} | {figures} | {run.megabytes:,.0f} |", flush=True)


def _embedded(bench: Bench) -> Runs:
    load = [
        *RISM_LD,
        "load",
        bench.records,
        "--store",
        bench.store or bench.scratch / "store",
        "--prune",
    ]
    yield "first load", measure(*load)
    yield from _later_nights("load", load)


def _oxigraph(bench: Bench) -> Runs:
    theirs = bench.scratch / "oxigraph"
    loading = [OXIGRAPH, "load", "-l", theirs, "-f", bench.dump, "--graph", GRAPH]
    yield "oxigraph load, of what convert wrote", measure(*loading)
    with servers.oxigraph(location=theirs) as endpoint:
        push = [*RISM_LD, "push", bench.records, "--endpoint", endpoint, "--prune", "--graph"]
        yield from _later_nights("push to Oxigraph", [*push, GRAPH])
        if bench.first_push:
            yield "first push to Oxigraph", measure(*push, f"{GRAPH}/empty")


def _virtuoso(bench: Bench) -> Runs:
    """With the cap on rows that Virtuoso has as it comes."""
    os.environ["RISM_LD_USER"], os.environ["RISM_LD_PASSWORD"] = servers.VIRTUOSO_LOGIN
    with servers.virtuoso_server(10_000, buffers=500_000, within=bench.scratch) as server:
        where = ["--endpoint", server.endpoint, "--graph", GRAPH]
        push = [*RISM_LD, "push", bench.records, *where, "--prune"]
        bulk = ["--bulk-load", server.folder, "--sql-port", server.sql_port]
        yield "bulk load into Virtuoso", measure(*push, *bulk)
        yield from _later_nights("push to Virtuoso", push)


def _later_nights(name: str, command: list[object]) -> Runs:
    with tempfile.TemporaryDirectory() as folder:
        changes = Path(folder, "changes.csv")
        for step, more in ((f"unchanged {name}", []), (f"{name} with --verify", ["--verify"])):
            yield step, measure(*command, *more, "--changes", changes)
            if len(changes.read_bytes().splitlines()) != 1:
                sys.exit(f"{step} found changes")


_STORES = {"embedded": _embedded, "oxigraph": _oxigraph, "virtuoso": _virtuoso}

if __name__ == "__main__":
    main()
