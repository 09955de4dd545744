"""Decision files as an editor handles them, read and written without the project's code."""

import csv
import logging

import pytest

from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.reconcile.authorities.local import LocalFile
from rism_ld.reconcile.records import read_persons

OPTIONS = Options(validate=False)
PEOPLE = "https://rism.online/people/"
ITEM = "http://www.wikidata.org/entity/"
CLUSTER = "http://viaf.org/viaf/"


def persons(*records):
    return read_persons(Run(records, OPTIONS))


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
