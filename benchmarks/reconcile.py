"""Precision, recall and speed of matching persons by name and dates, with Splink as a baseline.

`accuracy` uses known pairs. The weights were fixed on the persons with odd numbers, so those with
even numbers are reported. `speed` runs the command on made-up persons.
"""

import argparse
import csv
import gzip
import resource
import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from benchmarks.measure import RISM_LD, measure
from benchmarks.persons import ICCU, write_catalogues
from benchmarks.splink_baseline import best_candidates
from rism_ld.errors import without_notices
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.reconcile.authorities.local import LocalFile
from rism_ld.reconcile.decisions.file import LinkRow
from rism_ld.reconcile.matching.blocking import BlockingIndex
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.proposals import update_decisions
from rism_ld.reconcile.records import read_persons
from tools import data

HALVES = {"even": (0,), "odd": (1,), "both": (0, 1)}

Best = dict[str, tuple[str, bool]]
"""For each person, the first candidate and whether it is an automatic match."""
Matcher = Callable[[list[Profile], list[Profile]], Best]

_OPTIONS = Options(validate=False, jobs=1)


class Trial(NamedTuple):
    ours: list[Profile]
    theirs: list[Profile]
    partners: dict[str, set[str]]
    """A catalogue may have two records for one person."""


class _Listed:
    """An authority of persons who have been read already."""

    def __init__(self, persons: list[Profile]) -> None:
        index = BlockingIndex(persons)
        self.frequencies, self.by_name = index.frequencies, index.candidates

    def by_identifier(self, persons: Sequence[Profile]) -> Iterator[tuple[Profile, list[Profile]]]:
        return ((person, []) for person in persons)

    def has_withdrawn(self, key: str) -> bool:
        return False

    def owns(self, row: LinkRow) -> bool:
        return True


def our_best(ours: list[Profile], theirs: list[Profile]) -> Best:
    rows = update_decisions(None, ours, _Listed(theirs))
    return {r["person"]: (r["candidate"], r.status == "match") for r in rows if r["rank"] == "1"}


def wikipedia(language: str, half: str) -> Trial:
    """The BnF against a Wikipedia. All persons are matched, and one half's pairs are judged."""
    known = data.find(f"reconciliation/gold/pairs-{language}.csv.gz")
    with gzip.open(known, "rt", encoding="utf-8") as file:
        pairs = [(row["person"], row["candidate"]) for row in csv.DictReader(file)]
    partners = {one: {other} for one, other in pairs if _number(one) % 2 in HALVES[half]}
    theirs = _local(data.find(f"reconciliation/gold/wikipedia-{language}.csv.gz"))
    ours = _persons(data.find("reconciliation/gold/bnf-persons.xml.gz"))
    return Trial(_without_identifiers(ours), theirs, partners)


def iccu() -> Trial:
    """RISM against the ICCU, whose numbers in RISM's records are the ground truth."""
    ours, theirs = _persons(data.find("rism/people-2022.xml.gz")), _local(data.find(ICCU))
    numbers = {key: c.id for c in theirs for key in c.identifiers if key.startswith("ICCU:")}
    partners = {p.id: {numbers[key] for key in p.identifiers if key in numbers} for p in ours}
    partners = {person: found for person, found in partners.items() if found}
    return Trial(_without_identifiers(ours), theirs, partners)


def accuracy(trial: Trial, matcher: Matcher = our_best) -> Counter[str]:
    best = matcher(trial.ours, trial.theirs)
    counts = Counter(pairs=len(trial.partners), first=0, automatic=0, wrong=0)
    for person, partners in trial.partners.items():
        candidate, automatic = best.get(person, ("", False))
        counts["first"] += candidate in partners
        counts["automatic" if candidate in partners else "wrong"] += automatic
    return counts


def false_matches(
    trial: Trial, matcher: Matcher = our_best, thirds: int = 3
) -> list[tuple[str, str]]:
    """The automatic matches of persons whose partner is taken out, a third of them at a time."""
    found = []
    for third in range(thirds):
        unpartnered = list(trial.partners)[third::3]
        gone = {partner for person in unpartnered for partner in trial.partners[person]}
        best = matcher(trial.ours, [other for other in trial.theirs if other.id not in gone])
        found += [(p, best[p][0]) for p in unpartnered if p in best and best[p][1]]
    return found


def _number(address: str) -> int:
    return int(address.rpartition("/")[2])


def _persons(path: Path) -> list[Profile]:
    return read_persons(Run([path], _OPTIONS))


def _local(path: Path) -> list[Profile]:
    with without_notices():
        return LocalFile(path, _OPTIONS).persons


def _without_identifiers(persons: Iterable[Profile]) -> list[Profile]:
    return [replace(person, identifiers=()) for person in persons]


def _print_accuracy(half: str, sets: list[str], with_splink: bool) -> None:
    matchers: dict[str, Matcher] = {"rism-ld": our_best}
    if with_splink and find_spec("splink"):
        matchers["Splink"] = best_candidates
    elif with_splink:
        print("Splink is left out; install the extra 'benchmarks' for it.")
    print(f"{'':14}{'pairs':>6}{'first':>14}{'recall':>14}{'wrong':>7}{'without partner':>17}")
    for name in sets:
        trial = iccu() if name == "iccu" else wikipedia(name, half)
        shown = {each.id: f"{each.name} {each.dates}" for each in (*trial.ours, *trial.theirs)}
        for label, matcher in matchers.items():
            counts, others = accuracy(trial, matcher), false_matches(trial, matcher)
            shares = (
                f"{counts[c]:7}{counts[c] / counts['pairs']:7.1%}" for c in ("first", "automatic")
            )
            print(
                f"{name:5}{label:9}{counts['pairs']:6}{''.join(shares)}{counts['wrong']:7}{len(others):17}"
            )
            for person, other in others if matcher is our_best else ():
                print(f"     without partner: {shown[person]} = {shown[other]}")


def _print_speed(size: int) -> None:
    base = 0.0
    with tempfile.TemporaryDirectory() as name:
        for persons in size // 10, size:
            ours, theirs = write_catalogues(persons, Path(name))
            output, before = Path(name, f"links-{persons}.csv"), _cpu_of_children()
            taken = measure(*RISM_LD, "reconcile", ours, "--against", theirs, "-o", output)
            cpu = _cpu_of_children() - before
            base = base or cpu
            with output.open(encoding="utf-8-sig", newline="") as file:
                matches = [row for row in csv.DictReader(file) if row["status"] == "match"]
            wrong = sum(_number(row["person"]) != int(row["candidate"]) for row in matches)
            print(
                f"{persons:7,} against as many: {taken.seconds:.1f} s, {taken.megabytes:,.0f} MB, "
                f"{cpu:.1f} s of CPU, ratio {cpu / base:.1f}; {len(matches):,} automatic, "
                f"{wrong:,} of them wrong"
            )


def _cpu_of_children() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    known = commands.add_parser("accuracy")
    known.add_argument("--half", choices=HALVES, default="even")
    known.add_argument(
        "--sets", nargs="+", choices=("en", "ru", "iccu"), default=["en", "ru", "iccu"]
    )
    known.add_argument("--no-splink", action="store_true")
    speed = commands.add_parser("speed")
    speed.add_argument("--size", type=int, default=160_000, help="a tenth of it is run first")
    arguments = parser.parse_args()
    if arguments.command == "speed":
        _print_speed(arguments.size)
    else:
        _print_accuracy(arguments.half, arguments.sets, not arguments.no_splink)


if __name__ == "__main__":
    main()
