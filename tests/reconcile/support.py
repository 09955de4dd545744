"""Decision files as an editor handles them, read and written without the project's code."""

import csv
import logging

import pymarc
import pytest

from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.reconcile.authorities.local import LocalFile
from rism_ld.reconcile.decisions.file import decided_links
from rism_ld.reconcile.records import read_persons
from tests.support import record

OPTIONS = Options(validate=False)
PEOPLE = "https://rism.online/people/"
ITEM = "http://www.wikidata.org/entity/"
CLUSTER = "http://viaf.org/viaf/"


def persons(*records):
    return read_persons(Run(records, OPTIONS))


def gnd(number, *lines, status="n"):
    made = record(
        f"001 {number}", "003 DE-101", f"035 $a(DE-588){number}", "075 $bp$2gndgen", *lines
    )
    made.leader = pymarc.Leader(f"00000{status}z  a2200000n  4500")
    return made


def merged(old, new):
    return gnd(old, "100 $aRossi, Luigi$d1700-1760", f"682 $iUmlenkung$0(DE-588){new}", status="x")


def accepted_links(path):
    return decided_links(path)[0]


def local_file(path, notify=pytest.fail):
    """An authority file, whose notices go to `notify`."""
    logger, handler = logging.getLogger("rism_ld"), logging.Handler()
    handler.emit = lambda record: notify(record.getMessage())
    logger.addHandler(handler)
    try:
        return LocalFile(path, OPTIONS)
    finally:
        logger.removeHandler(handler)


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def outline(path):
    """Each row as the person's number, the end of the candidate, and the decision or status."""
    return [
        (
            row["person"].removeprefix(PEOPLE),
            row["candidate"].rpartition("/")[2],
            row["decision"] or row["status"],
        )
        for row in rows_of(path)
    ]


def save(path, rows, encoding="utf-8", delimiter=","):
    columns = list(dict.fromkeys(column for row in rows for column in row))
    with path.open("w", encoding=encoding, errors="replace", newline="") as file:
        writer = csv.DictWriter(file, columns, delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)
    return path


def decide(path, answers, **settings):
    """Write a decision for each candidate, named by its end."""
    rows = rows_of(path)
    for row in rows:
        row["decision"] = answers.get(row["candidate"].rpartition("/")[2], row["decision"])
    save(path, rows, **settings)
