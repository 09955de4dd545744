"""Each bundled query on an embedded store, against counting all its triples.

python -m benchmarks.queries 20000
python -m benchmarks.queries --store catalogue

It fails if a query takes more than twice as long as the count. A query with SERVICE is left out.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.corpus import corpus
from benchmarks.measure import RISM_LD
from rism_ld.querying.bundled import bundled_queries
from rism_ld.querying.completion import is_federated
from rism_ld.store import open_store

COUNT = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"
MOST_RATIO = 2
# The corpus has hardly any Bach, and Chopin has more sources than any composer at RISM.
_ALSO = {"sources-of-composer", "copyists-of-composer", "works-of-composer"}


def questions() -> dict[str, str]:
    """The text of each query, ready to run, by its name."""
    local = [query for query in bundled_queries() if not is_federated(query.text)]
    return {query.name: query.given({}).text for query in local} | {
        f"{query.name} chopin": query.given({"composer": "fryderyk chopin"}).text
        for query in local
        if query.name in _ALSO
    }


def compare(folder: Path, only: list[str], rounds: int) -> bool:
    store = open_store(folder)

    def timed(text: str) -> tuple[float, int]:
        """The least CPU time, and the number of rows."""
        seconds = []
        for _ in range(rounds):
            start = time.process_time()
            rows = sum(1 for _ in store.query(text))
            seconds.append(time.process_time() - start)
        return min(seconds), rows

    unit, _ = timed(COUNT)
    print("| Query | Rows | CPU seconds | Ratio to the count |\n|---|--:|--:|--:|")
    print(f"| Counting all triples | 1 | {unit:.2f} | 1.00 |", flush=True)
    worst = 0.0
    for name, text in questions().items():
        if not only or name.split()[0] in only:
            seconds, rows = timed(text)
            worst = max(worst, seconds / unit)
            print(f"| `{name}` | {rows:,} | {seconds:.2f} | {seconds / unit:.2f} |", flush=True)
    return worst <= MOST_RATIO


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("records", type=int, nargs="?", default=20_000)
    parser.add_argument("--store", type=Path, help="use this store; it is loaded if it is missing")
    parser.add_argument("--only", action="append", default=[], metavar="NAME")
    parser.add_argument("--rounds", type=int, default=2)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = given.store or Path(scratch, "store")
        if not folder.exists():
            load = ["load", corpus(given.records), "--store", folder, "--no-validate"]
            subprocess.run([*RISM_LD, *load], check=True)
        if not compare(folder, given.only, given.rounds):
            sys.exit(f"A query takes more than {MOST_RATIO} times as long as the count.")


if __name__ == "__main__":
    main()
