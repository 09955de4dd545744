"""A run: look each person up, and fold the proposals into the decision file."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from rism_ld.errors import notice
from rism_ld.reconcile.authorities.authority import Authority
from rism_ld.reconcile.decisions.file import (
    LINKS,
    Row,
    accepted,
    known_as,
    read_decisions,
)
from rism_ld.reconcile.matching.entities import PLACEHOLDER, Entity
from rism_ld.reconcile.matching.rarity import Census, Crowd
from rism_ld.reconcile.matching.scored import Scored
from rism_ld.reconcile.matching.scoring import rank

_CANDIDATES_SHOWN = 5


def earlier_rows(path: Path) -> list[Row]:
    """The rows of a decision file, if there is one. Any other file is an error."""
    return read_decisions(path, missing_ok=True)


def update_decisions(
    path: Path,
    persons: Sequence[Entity],
    authority: Authority,
    on_person: Callable[[], None] = lambda: None,
) -> list[Row]:
    """Bring the file up to date and give its rows. What was found is saved even on failure."""
    fresh: dict[str, list[Row]] = {}
    try:
        for person, rows in propose(persons, authority, earlier_rows(path)):
            fresh[person.id] = rows
            on_person()
    finally:
        if fresh:
            # Read once more, since an editor may have saved the file during a long run.
            earlier = earlier_rows(path)
            merged = _merge(persons, authority, earlier, fresh)
            LINKS.write(path, (row.cells for row in merged))
            _tell_of_lost_matches(path, earlier, merged)
    return merged if fresh else earlier_rows(path)


def _tell_of_lost_matches(path: Path, before: list[Row], after: list[Row]) -> None:
    """Their rows are gone, so nothing else would show it."""
    kept = {row.pair for row in after}
    if lost := [row for row in accepted(before) if row.pair not in kept]:
        advice = "" if lost[0].agency else "; give each local file a decision file of its own"
        such = f"such as {lost[0]['candidate']} for {lost[0]['person']}"
        notice(path, f"automatic matches that were not found again: {len(lost):,}, {such}{advice}")


def fresh_decisions(persons: Sequence[Entity], authority: Authority) -> list[Row]:
    """The rows that a new decision file would have."""
    fresh = {person.id: rows for person, rows in propose(persons, authority)}
    return _merge(persons, authority, [], fresh)


def propose(
    persons: Sequence[Entity], authority: Authority, earlier: Iterable[Row] = ()
) -> Iterator[tuple[Entity, list[Row]]]:
    """New rows for each person: first for all whom an identifier finds, then for the others."""
    decided = _by_person(row for row in earlier if row.answer is not None)
    ours = Census(persons)
    counted = authority.census and Crowd(ours, authority.census)

    def ranked(person: Entity, candidates: list[Entity]) -> list[Row]:
        rows = decided.get(person.id, ())
        open_ones = [c for c in candidates if not any(r.is_about(c.id, c.name) for r in rows)]
        crowd = counted or Crowd(ours, Census(candidates), service=True)
        return _rows(person, rank(person, open_ones, _CANDIDATES_SHOWN, crowd), authority)

    wanted, unidentified = [], []
    for person in persons:
        if any(row.answer and authority.owns(row) for row in decided.get(person.id, ())):
            yield person, []
        elif person.caution == PLACEHOLDER:
            yield person, [_row(person, status="none", evidence=f"not looked up: {PLACEHOLDER}")]
        else:
            wanted.append(person)
    for person, candidates in authority.by_identifier(wanted):
        if rows := ranked(person, candidates):
            yield person, rows
        else:
            unidentified.append(person)
    for person in unidentified:
        nothing = _row(person, status="none", evidence="no plausible candidate")
        yield person, ranked(person, authority.by_name(person)) or [nothing]


def _rows(person: Entity, ranked: list[Scored], authority: Authority) -> list[Row]:
    return [
        _row(
            person,
            candidate=found.candidate.id,
            candidate_name=found.candidate.name,
            candidate_dates=found.candidate.dates,
            rank=str(place),
            score=str(found.score),
            status=found.status,
            evidence=found.evidence
            + known_as(found.candidate.id, authority.links(found.candidate)),
        )
        for place, found in enumerate(ranked[:1] if ranked and ranked[0].automatic else ranked, 1)
    ]


def _row(person: Entity, **cells: str) -> Row:
    return Row({"person": person.id, "name": person.name, "dates": person.dates, **cells})


def _by_person(rows: Iterable[Row]) -> dict[str, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row["person"]].append(row)
    return dict(groups)


def _merge(
    persons: Sequence[Entity],
    authority: Authority,
    earlier: list[Row],
    fresh: dict[str, list[Row]],
) -> list[Row]:
    """Persons keep their place in the file, and those whom this run did not reach their rows."""
    groups = _by_person(earlier)
    for person in persons:
        if person.id in fresh:
            groups[person.id] = _renew(groups.get(person.id, []), fresh[person.id], authority)
    return _mark_contested([row for rows in groups.values() for row in rows])


def _renew(old: list[Row], new: list[Row], authority: Authority) -> list[Row]:
    """Only this authority's undecided rows give way, and an editor's remarks stay."""
    decided = [row for row in old if row.answer is not None]
    replaceable = [
        row for row in old if row.answer is None and (not row["candidate"] or authority.owns(row))
    ]
    kept = [row for row in old if row not in replaceable]
    renewed = []
    for row in new:
        about = row["candidate"], row["candidate_name"]
        if not any(other.is_about(*about) for other in decided):
            before = next((other for other in replaceable if other.is_about(*about)), None)
            renewed.append(Row(LINKS.renewed(before.cells, row.cells)) if before else row)
            replaceable = [other for other in replaceable if other is not before]
    withdrawn = [
        Row(row.cells | {"status": "review"}) if row.status == "match" else row
        for row in replaceable
        if LINKS.remarks(row.cells)
    ]
    return kept + renewed + withdrawn


def _mark_contested(rows: list[Row]) -> list[Row]:
    """No candidate is the automatic match of two persons."""
    claims: dict[str, dict[str, None]] = defaultdict(dict)
    for row in rows:
        if row.answer or (row.answer is None and _claims(row)):
            claims[row.pair[1]][row["person"]] = None
    marked = []
    for row in rows:
        others = (person for person in claims.get(row.pair[1], ()) if person != row["person"])
        open_claim = row.answer is None and row.status != "conflict" and _claims(row)
        if open_claim and (other := next(others, None)):
            evidence = f"{other} has the same candidate | {row['evidence']}"
            row = Row(row.cells | {"status": "conflict", "evidence": evidence})
        marked.append(row)
    return marked


def _claims(row: Row) -> bool:
    """Whether the row is as good as a match, but perhaps for a conflict or a caution."""
    return row.status in ("match", "conflict") or bool(row.shared)
