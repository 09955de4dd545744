"""`load` against `convert` plus Oxigraph's own bulk load, and the cost of an unchanged push."""

import argparse
import sys
import tempfile
from pathlib import Path

from benchmarks.corpus import CACHE, corpus
from benchmarks.measure import RISM_LD, Measured, measure
from tests import servers

OXIGRAPH = Path(sys.executable).with_name("oxigraph")
GRAPH = "https://example.org/rism"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sizes", nargs="*", type=int, default=[20_000, 100_000])
    parser.add_argument(
        "--first-push", action="store_true", help="also time a push into an empty graph"
    )
    arguments = parser.parse_args()
    print("| Records | Step | Seconds | Time ÷ (convert + oxigraph load) | Peak MB |")
    print("|--:|---|--:|--:|--:|")
    for size in arguments.sizes:
        records = corpus(size)
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
            runs = _runs(records, Path(scratch), arguments.first_push)
        baseline = runs["convert to N-Triples"].seconds + runs["oxigraph load"].seconds
        for name, run in runs.items():
            figures = f"{run.seconds:,.1f} | {run.seconds / baseline:.2f} | {run.megabytes:,.0f}"
            print(f"| {size:,} | {name} | {figures} |", flush=True)


def _runs(records: Path, scratch: Path, first_push: bool) -> dict[str, Measured]:
    dump, theirs = scratch / "dump.nt", scratch / "oxigraph"
    load = [*RISM_LD, "load", records, "--store", scratch / "store", "--prune"]
    runs = {
        "convert to N-Triples": measure(*RISM_LD, "convert", records, "-o", dump),
        "oxigraph load": measure(OXIGRAPH, "load", "-l", theirs, "-f", dump, "--graph", GRAPH),
        "**first load**": measure(*load),
        "unchanged load": measure(*load),
    }
    dump.unlink()
    with servers.oxigraph(location=theirs) as endpoint:
        push = [*RISM_LD, "push", records, "--endpoint", endpoint, "--prune", "--graph"]
        runs["**unchanged push** to Oxigraph"] = measure(*push, GRAPH)
        if first_push:
            runs["first push to Oxigraph"] = measure(*push, f"{GRAPH}/empty")
    return runs


if __name__ == "__main__":
    main()
