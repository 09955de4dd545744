"""The concordance file: a decision table whose rows each pair two incipits."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from rism_ld.decision_table import Cells, DecisionTable, answer
from rism_ld.errors import notice
from rism_ld.rdf.terms import is_iri

_SIDE = "source", "composer", "title", "number"
_COLUMNS = (
    *("decision", "kind", "score", "reason", *_SIDE, *(f"other_{name}" for name in _SIDE)),
    *("incipit", "other_incipit", "code", "other_code"),
)


def pair_of(row: Cells) -> frozenset[str]:
    return frozenset((row["incipit"], row["other_incipit"]))


def _is_edited(row: Cells) -> bool:
    return bool(row["decision"] or CONCORDANCES.remarks(row))


def _problem(row: Cells) -> str:
    if not _is_edited(row):  # such a row is never used
        return ""
    for name in ("incipit", "other_incipit"):
        if not (is_iri(row[name]) and "/incipits/" in row[name]):
            return f"the {name} must be the IRI of an incipit, not {row[name]!r}"
    return "" if len(pair_of(row)) == 2 else "an incipit is paired with itself"


CONCORDANCES = DecisionTable(_COLUMNS, ("incipit", "other_incipit", "decision"), pair_of, _problem)


def earlier_answers(path: Path | None) -> dict[frozenset[str], Cells]:
    """The rows that an editor has written in, one for each pair, if the file exists."""
    edited: dict[frozenset[str], Cells] = {}
    for row in filter(_is_edited, CONCORDANCES.read(path, missing_ok=True)):
        first = edited.setdefault(pair_of(row), row)
        first |= CONCORDANCES.remarks(row) | {"decision": first["decision"] or row["decision"]}
    return edited


def update_rows(path: Path, rows: Iterable[Cells], answered: dict[frozenset[str], Cells]) -> None:
    """Write the new rows with the old answers, then the answered rows that were not found again."""
    left = dict(answered)

    def merged() -> Iterator[Cells]:
        for row in rows:
            earlier = left.pop(pair_of(row), None)
            yield CONCORDANCES.renewed(earlier, row) if earlier else row
        yield from left.values()

    CONCORDANCES.write(path, merged())
    if lost := sum(answer(row) is True for row in left.values()):
        notice(
            path,
            f"{lost:,} accepted pair(s) were not found again, and are kept in the last rows; check"
            " that their incipits were not changed or numbered anew",
        )


def accepted_concordances(path: Path) -> dict[str, tuple[str, ...]]:
    """For each incipit's IRI, those that someone has accepted as the same music."""
    twins: dict[str, set[str]] = {}
    for pair in map(pair_of, filter(answer, CONCORDANCES.read(path))):
        for incipit in pair:
            twins.setdefault(incipit, set()).update(pair - {incipit})
    return {incipit: tuple(sorted(others)) for incipit, others in twins.items()}
