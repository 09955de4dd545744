"""The file of concordances: suggestions going out to a spreadsheet, and answers coming back."""

from collections.abc import Iterable
from pathlib import Path

from rism_ld.errors import InputError, notice
from rism_ld.files import whole_file
from rism_ld.rdf.terms import is_iri
from rism_ld.spreadsheet import read_table, row_writer, yes_or_no

_SIDE = "source", "composer", "title", "number"
COLUMNS = (
    *("decision", "kind", "score", "reason", *_SIDE, *(f"other_{name}" for name in _SIDE)),
    *("incipit", "other_incipit", "code", "other_code"),
)
Row = dict[str, str]
"""The cells by column, with any columns that a reader added."""

_REQUIRED = "incipit", "other_incipit", "decision"


def answer(row: Row) -> bool | None:
    return yes_or_no(row["decision"])


def pair_of(row: Row) -> frozenset[str]:
    return frozenset((row["incipit"], row["other_incipit"]))


def remarks(row: Row) -> Row:
    """What a reader wrote in columns of their own."""
    return {name: cell for name, cell in row.items() if cell and name not in COLUMNS}


def read_answered(path: Path) -> dict[frozenset[str], Row]:
    """The rows that someone has written in. A cell in doubt is an error, so that none is lost."""
    answered: dict[frozenset[str], Row] = {}
    decided_on: dict[frozenset[str], int] = {}
    for line, row in read_table(path, _REQUIRED, {name: name for name in COLUMNS}).rows:
        if not (row["decision"] or remarks(row)):
            continue
        if problem := _problem(row):
            raise InputError(f"{path}, line {line}: {problem}")
        pair = pair_of(row)
        earlier = answered.setdefault(pair, row)
        if {answer(earlier), answer(row)} == {True, False}:
            first = decided_on[pair]
            raise InputError(f"{path}, line {line}: the opposite decision is on line {first}")
        if row["decision"]:
            decided_on.setdefault(pair, line)
        earlier |= remarks(row) | {"decision": earlier["decision"] or row["decision"]}
    return answered


def _problem(row: Row) -> str:
    if row["decision"] and answer(row) is None:
        return f"the decision must be yes, no or empty, not {row['decision']!r}"
    for name in ("incipit", "other_incipit"):
        if not (is_iri(row[name]) and "/incipits/" in row[name]):
            return f"the {name} must be the IRI of an incipit, not {row[name]!r}"
    return "" if len(pair_of(row)) == 2 else "an incipit is paired with itself"


def earlier_answers(path: Path | None) -> dict[frozenset[str], Row]:
    return read_answered(path) if path and path.is_file() and path.stat().st_size else {}


def update_rows(path: Path, rows: Iterable[Row], answered: dict[frozenset[str], Row]) -> None:
    """The new rows with the old answers, and then the answered rows that were not found again."""
    added = (name for row in answered.values() for name in remarks(row))
    columns, left = list(dict.fromkeys((*COLUMNS, *added))), dict(answered)
    with whole_file(path) as file:
        write_row = row_writer(file, columns)
        for row in rows:
            if earlier := left.pop(pair_of(row), None):
                row = row | remarks(earlier) | {"decision": earlier["decision"]}
            write_row([row.get(name, "") for name in columns])
        for row in left.values():
            write_row([row.get(name, "") for name in columns])
    if lost := sum(answer(row) is True for row in left.values()):
        notice(
            path,
            f"{lost:,} accepted pair(s) were not found again, and are kept in the last rows; check"
            " that their incipits were not changed or numbered anew",
        )


def accepted_concordances(path: Path) -> dict[str, tuple[str, ...]]:
    """For each incipit's IRI, those that someone has accepted as the same music."""
    twins: dict[str, set[str]] = {}
    for pair, row in read_answered(path).items():
        for incipit in pair if answer(row) else ():
            twins.setdefault(incipit, set()).update(pair - {incipit})
    return {incipit: tuple(sorted(others)) for incipit, others in twins.items()}
