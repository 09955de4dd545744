"""The notation reader against Verovio, the accuracy of search and concordances, and their speed."""

import argparse
import csv
import json
import random
import statistics
import tempfile
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from itertools import accumulate, combinations, pairwise
from pathlib import Path
from xml.etree import ElementTree

import rism_ld
from benchmarks import verovio_readings as reference
from benchmarks.corpus import CACHE, corpus
from benchmarks.measure import RISM_LD, measure
from benchmarks.verovio_readings import Notation, Reading
from rism_ld.catalogue.index_file import temporary_catalogue
from rism_ld.concordance.pairs import Concordance
from rism_ld.melody.index import MelodyIndex
from rism_ld.melody.melody_query import read_query
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.values.notation import notation_fault, read_notation
from tools import data

SOURCES = "rism/sources-2022.xml.gz"
CHANGES = "in another key", "one note changed", "a note added", "a mordent added", "a turn added"

Read = list[tuple[Notation, Reading]]

_NAMES = "C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"
_HIDDEN = "100", "130", "240", "383", "690"
_CLIENTS = 8


def agreement(read: Read) -> Counter[str]:
    counts: Counter[str] = Counter()
    for notation, theirs in read:
        objects = notation_fault(notation.data, notation.clef) is not None
        verdict = "objected to" if theirs.objects else "accepted"
        counts[verdict] += 1
        counts[f"{verdict}, and we object"] += objects
        if not theirs.objects:
            notes = read_notation(notation.data, notation.keysig, notation.clef).notes
            intervals = [after.pitch - before.pitch for before, after in pairwise(notes)]
            counts["accepted, and the intervals are equal"] += intervals == theirs.intervals
    return counts


def trials(read: Read, change: str, count: int, octaves: bool = True) -> list[tuple[str, str]]:
    """A record's number, and the names of the first ten notes of one of its incipits, changed."""
    chance = random.Random(change)
    made = []
    for notation, theirs in chance.sample([r for r in read if len(r[1].intervals) >= 9], count):
        pitches = list(accumulate(theirs.intervals[:9], initial=chance.randrange(58, 70)))
        place = chance.randrange(10)
        pitch, step = pitches[place], chance.choice((-2, -1, 1, 2))
        pitches[place : place + 1] = {
            "in another key": [pitch],
            "one note changed": [pitch + chance.choice((-4, -3, -2, -1, 1, 2, 3, 4))],
            "a note added": [pitch + step, pitch],
            "a mordent added": [pitch, pitch + step, pitch],
            "a turn added": [pitch + 2, pitch, pitch - 1, pitch],
        }[change]
        names = (
            f"{_NAMES[n % 12]}{min(max(n // 12 - 1, 0), 8) if octaves else ''}" for n in pitches
        )
        made.append((notation.record, " ".join(names)))
    return made


def share_found(melodies: rism_ld.Melodies, asked: list[tuple[str, str]]) -> float:
    """Among the first ten hits."""
    return statistics.mean(
        any(hit.piece.source.endswith(f"/{record}") for hit in melodies.search(text, limit=10))
        for record, text in asked
    )


def hide_the_truth(path: Path, hidden: Path) -> set[frozenset[str]]:
    """The pairs of incipits with the same composer, entry in a catalogue of works (690) and number.

    `hidden` gets the records without the fields that tell.
    """
    sharing = defaultdict(set)
    collection = ElementTree.Element("{http://www.loc.gov/MARC21/slim}collection")
    for record in reference.records(path):
        composer = [field.get("a") for field in reference.fields(record, "100")]
        for entry in reference.fields(record, "690"):
            for incipit in reference.fields(record, "031"):
                if composer and "n" in entry and incipit.get("p"):
                    number = ".".join(incipit.get(code, "") for code in "abc")
                    work = composer[0], entry.get("a"), entry["n"], number
                    sharing[work].add(f"{reference.number(record)} {number}")
        record[:] = [field for field in record if field.get("tag") not in _HIDDEN]
        collection.append(record)
    ElementTree.ElementTree(collection).write(hidden, encoding="utf-8")
    return {frozenset(pair) for group in sharing.values() for pair in combinations(group, 2)}


def reported(records: Path) -> dict[frozenset[str], Concordance]:
    found = rism_ld.find_concordances(records)
    return {
        frozenset(f"{p.source.rpartition('/')[2]} {p.number}" for p in (c.piece, c.other)): c
        for c in found
    }


def _verovio() -> Read:
    asked, kept = reference.notations(data.find(SOURCES)), CACHE / "verovio-readings.json"
    if not kept.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps(reference.readings(asked)))
    return list(zip(asked, (Reading(*r) for r in json.loads(kept.read_text())), strict=True))


def _print_notation(arguments: argparse.Namespace) -> None:
    counts = agreement(_verovio())
    for label, count in sorted(counts.items()):
        print(f"{label:<40}{count:6,} {count / counts[label.partition(',')[0]]:7.1%}")


def _print_search(arguments: argparse.Namespace) -> None:
    read, melodies = _verovio(), rism_ld.Melodies(data.find(SOURCES))
    for change in CHANGES:
        asked = (trials(read, change, arguments.trials, octaves) for octaves in (True, False))
        shares = [share_found(melodies, some) for some in asked]
        print(f"{change:<20}{shares[0]:7.1%} with octaves, {shares[1]:7.1%} without")


def _print_concordances(arguments: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as folder:
        truth = hide_the_truth(data.find(SOURCES), hidden := Path(folder) / "hidden.xml")
        found = reported(hidden)
    known = len(truth & found.keys())
    print(f"{known} of {len(truth)} known pairs found ({known / len(truth):.1%})")
    others = [concordance for pair, concordance in found.items() if pair not in truth]
    print(f"{len(others)} other pairs reported")
    for n, one in enumerate(random.Random(1).sample(others, arguments.others), 1):
        print(f"{n}. {one.score}: {one.reason}\n    {one.piece.code}\n    {one.other.code}")


def _print_speed(arguments: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for size in (arguments.records // 10, arguments.records):
            base = measure(*RISM_LD, "convert", corpus(size), "-o", folder / "out.ttl")
            ours = measure(*RISM_LD, "concordances", corpus(size), "-o", folder / f"{size}.csv")
            with (folder / f"{size}.csv").open(encoding="utf-8") as file:
                rows = sum(1 for _ in csv.reader(file)) - 1
            print(
                f"{size:,} records: convert {base.seconds:.1f} s, concordances {ours.seconds:.1f} s"
                f" (ratio {ours.seconds / base.seconds:.2f}), {ours.megabytes:.0f} MB,"
                f" {rows:,} rows"
            )
    run = Run([corpus(arguments.records)], Options(validate=False, jobs=2))
    with temporary_catalogue(run, bare=True) as catalogue:
        _print_latency(catalogue.melodies, arguments.trials)


def _print_latency(index: MelodyIndex, count: int) -> None:
    """The search alone, from a cold index on. `benchmarks.serve` times the site's pages."""
    read = _verovio()
    asked = [text for change in CHANGES for _, text in trials(read, change, count // len(CHANGES))]

    def milliseconds(text: str) -> float:
        start = time.perf_counter()
        index.search(read_query(text))
        return 1000 * (time.perf_counter() - start)

    for clients in (1, _CLIENTS):
        with ThreadPoolExecutor(clients) as pool:
            cuts = statistics.quantiles(pool.map(milliseconds, asked), n=20)
        print(
            f"search, {clients} at once: median {cuts[9]:.1f} ms, 95th percentile {cuts[18]:.1f} ms"
        )


def main() -> None:
    parts = {
        "notation": _print_notation,
        "search": _print_search,
        "concordances": _print_concordances,
        "speed": _print_speed,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--trials", type=int, default=1000, help="searches of each kind")
    parser.add_argument("--others", type=int, default=0, help="list so many other pairs to be read")
    parser.add_argument("--records", type=int, default=200_000, help="the size for speed")
    arguments = parser.parse_args()
    parts[arguments.part](arguments)


if __name__ == "__main__":
    main()
