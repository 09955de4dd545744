"""Matching RISM's persons against those of the Italian union catalogue (ICCU) by name and dates.

RISM's cataloguers gave some persons an ICCU number. Those pairs are the truth, and the matcher is
not shown any identifier.
"""

import argparse
import gzip
import re
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from rapidfuzz import fuzz, process

from benchmarks.corpus import DATA
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.reconcile.authorities.local import LocalFile
from rism_ld.reconcile.matching.entities import Entity, from_name
from rism_ld.reconcile.matching.scoring import Scored, rank
from rism_ld.reconcile.records import PERSONS, read_persons
from rism_ld.values.names import fold

PEOPLE = DATA / "rism" / "people-2022.xml.gz"
ICCU = DATA / "reconciliation" / "iccu-people.xml.gz"
SOURCES = ("sources-2022", "sources-muscat-export", "sources-2010", "prints-padded-ids")

_OPTIONS = Options(validate=False)
_RECORD = re.compile(rb"<(?:marc:)?record>.*</(?:marc:)?record>", re.DOTALL)


def accuracy(persons: list[Entity], iccu: LocalFile) -> tuple[Counter[str], list[str]]:
    """The counts, and the automatic matches that no known pair confirms."""
    numbers = {key: c.id for c in iccu.persons for key in c.identifiers if key.startswith("ICCU:")}
    headings = {candidate.id: fold(candidate.name) for candidate in iccu.persons}
    counts: Counter[str] = Counter()
    unconfirmed = []
    for person in persons:
        partners = {numbers[key] for key in person.identifiers if key in numbers}
        person = replace(person, identifiers=())
        candidates = iccu.by_name(person)
        strangers = rank(person, [c for c in candidates if c.id not in partners], 1)
        if strangers and strangers[0].automatic:
            why = "partner taken out" if partners else "no known partner"
            unconfirmed.append(f"{_pair(person, strangers[0])} ({why})")
        if not partners:
            continue
        counts["known pairs"] += 1
        for best in rank(person, candidates, 1):
            right = best.candidate.id in partners
            counts["true partner first"] += right
            counts["automatic and right"] += best.automatic and right
            counts["automatic and wrong"] += best.automatic and not right
        _, _, closest = process.extractOne(
            fold(person.name), headings, scorer=fuzz.token_sort_ratio
        )
        counts["first by token-sort similarity"] += closest in partners
    return counts, unconfirmed


def other_matches(persons: list[Entity], iccu: LocalFile) -> Iterator[tuple[Entity, Scored | None]]:
    """The dated headings that sources name, other than `persons`, each with its automatic match."""
    files = [DATA / "rism" / f"{name}.xml.gz" for name in SOURCES]
    headings = set()
    for file in files:
        text = gzip.decompress(file.read_bytes()).decode()
        for field in re.findall(r'tag="[17]00".*?datafield>', text, re.DOTALL):
            parts = dict(re.findall(r'code="([ad])">([^<]+)<', field))
            headings |= {(parts["a"], parts["d"])} if len(parts) == 2 else set()
    known = {person.name for person in persons}
    for name, dates in sorted(headings):
        if name not in known:
            wanted = from_name(name.replace("&apos;", "'"), dates)
            best = rank(wanted, iccu.by_name(wanted), 1)
            yield wanted, best[0] if best and best[0].automatic else None


def _pair(person: Entity, found: Scored) -> str:
    return f"{person.name} {person.dates} = {found.candidate.name} {found.candidate.dates}"


def _repeated(file: Path, times: int, folder: Path) -> Path:
    """Fresh numbers but the same names, which gives an index the most namesakes to sort out."""
    text = gzip.decompress(file.read_bytes())
    records = _RECORD.search(text)
    assert records
    copies = [re.sub(rb'(tag="001">\w+)', rb"\g<1>%03d" % n, records[0]) for n in range(times)]
    path = folder / f"{times}-{file.stem}"
    path.write_bytes(text[: records.start()] + b"\n".join(copies) + text[records.end() :])
    return path


def _seconds(people: Path, against: Path, output: Path) -> tuple[float, float]:
    """Wall and CPU time of the whole command."""
    command = [sys.executable, "-m", "rism_ld", "reconcile", people, "--against", against]
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(
        [*command, "--ignore-identifiers", "-o", output], check=True, capture_output=True
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.perf_counter() - start, sum(after[:2]) - sum(before[:2])


def _print_speed(times: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        people, iccu = (_repeated(file, times, folder) for file in (PEOPLE, ICCU))
        runs = {
            "as they are": (PEOPLE, ICCU),
            f"{times} times the persons": (people, ICCU),
            f"{times} times the authority file": (PEOPLE, iccu),
            f"{times} times both": (people, iccu),
        }
        base = 0.0
        for label, files in runs.items():
            wall, cpu = _seconds(*files, folder / f"{label}.csv")
            base = base or cpu
            print(f"{label:<32}{wall:7.1f} s, {cpu:6.1f} s of CPU, ratio {cpu / base:.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--times", type=int, default=10, help="the factor for timing; 0 for none")
    parser.add_argument("--others", action="store_true", help="list matches of other persons")
    arguments = parser.parse_args()
    persons = read_persons(Run([PEOPLE], _OPTIONS, PERSONS))
    iccu = LocalFile(ICCU, _OPTIONS, print)
    counts, unconfirmed = accuracy(persons, iccu)
    for label, count in counts.items():
        print(f"{label:<32}{count:4} {count / counts['known pairs']:7.1%}")
    print("Automatic matches to be read:", *unconfirmed, sep="\n  ")
    if arguments.others:
        others = list(other_matches(persons, iccu))
        matched = [_pair(person, found) for person, found in others if found]
        print(f"{len(matched)} of {len(others)} other headings match:", *matched, sep="\n  ")
    if arguments.times:
        _print_speed(arguments.times)


if __name__ == "__main__":
    main()
