"""Proposals: each person's candidates as rows, and their merging into the decision file."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from rism_ld.errors import RemoteError, notice
from rism_ld.reconcile.authorities.authority import Authority
from rism_ld.reconcile.decisions.file import (
    LINKS,
    LinkRow,
    accepted,
    link_cells,
    read_decisions,
    tell_of_lost_links,
)
from rism_ld.reconcile.matching.entities import PLACEHOLDER, Profile, from_name
from rism_ld.reconcile.matching.features import EVEN, shared_identifiers
from rism_ld.reconcile.matching.scorer import TRUNCATED, RankedCandidate, rank
from rism_ld.reconcile.matching.term_frequencies import NamesakeModel, TermFrequencies

_HOPELESS_BELOW = 25
_CANDIDATES_SHOWN = 5


class Job(Protocol):
    """What fills a decision file: the search for links, or the audit."""

    def rows(
        self, persons: Sequence[Profile], earlier: list[LinkRow]
    ) -> Iterator[tuple[Profile, list[LinkRow]]]:
        """Each person's new rows."""

    def merge(
        self, persons: Sequence[Profile], earlier: list[LinkRow], fresh: dict[str, list[LinkRow]]
    ) -> list[LinkRow]:
        """The file's new rows. `fresh` lacks the persons who were not reached."""


@dataclass(frozen=True)
class LinkSearch:
    authority: Authority
    min_score: int | None = None

    def rows(
        self, persons: Sequence[Profile], earlier: list[LinkRow]
    ) -> Iterator[tuple[Profile, list[LinkRow]]]:
        return _propose(persons, self.authority, earlier, self.min_score)

    def merge(
        self, persons: Sequence[Profile], earlier: list[LinkRow], fresh: dict[str, list[LinkRow]]
    ) -> list[LinkRow]:
        return _merge(persons, self.authority, earlier, fresh)


def update_decisions(
    path: Path | None,
    persons: Sequence[Profile],
    authority: Authority,
    on_person: Callable[[], None] = lambda: None,
    job: Job | None = None,
) -> list[LinkRow]:
    """Bring the file, if any, up to date and give its rows. A failure saves what was found."""
    job = job or LinkSearch(authority)
    fresh: dict[str, list[LinkRow]] = {}
    try:
        for person, rows in job.rows(persons, read_decisions(path, missing_ok=True)):
            fresh[person.id] = rows
            on_person()
    except RemoteError as error:
        saved = f"{len(fresh):,} of {len(persons):,} persons are in {path}; "
        advice = f"{saved if fresh and path else ''}the same command resumes"
        raise RemoteError(f"{error}; {advice}") from error
    finally:
        # Read once more, since an editor may have saved the file during a long run.
        earlier = read_decisions(path, missing_ok=True)
        merged = job.merge(persons, earlier, fresh)
        if path and fresh:
            LINKS.write(path, (row.cells for row in merged))
            _tell_of_lost_matches(path, earlier, merged)
            tell_of_lost_links(path, merged)
    return merged


def _tell_of_lost_matches(path: Path, before: list[LinkRow], after: list[LinkRow]) -> None:
    """Give a notice of the accepted rows that a run removes, since nothing else would show it."""
    kept = {row.pair for row in after}
    if lost := [row for row in accepted(before) if row.pair not in kept]:
        advice = "" if lost[0].agency else "; give each local file a decision file of its own"
        such = f"such as {lost[0]['candidate']} for {lost[0]['person']}"
        notice(path, f"automatic matches that were not found again: {len(lost):,}, {such}{advice}")


def _propose(
    persons: Sequence[Profile], authority: Authority, earlier: list[LinkRow], min_score: int | None
) -> Iterator[tuple[Profile, list[LinkRow]]]:
    """New rows for each person: first for all whom an identifier finds, then for the others."""
    decided = _by_person(row for row in earlier if row.answer is not None)
    ours = TermFrequencies(persons)
    counted = authority.frequencies and NamesakeModel(ours, authority.frequencies)

    def ranked(person: Profile, candidates: list[Profile]) -> list[LinkRow]:
        rows = decided.get(person.id, ())
        open_ones = [c for c in candidates if not any(r.is_about(c.id, c.name) for r in rows)]
        model = counted or NamesakeModel(ours, TermFrequencies(candidates), service=True)
        found = rank(person, open_ones, _CANDIDATES_SHOWN, model)
        shown = found[:1] if found and found[0].automatic else found
        hopeful = [each for each in shown if not _is_hopeless(each, min_score)]
        if shown and not hopeful:
            reason = f"the best candidate, {shown[0].candidate.id}, scores only {shown[0].score}"
            return [_nobody(person, reason, candidates)]
        return [candidate_row(person, each, place) for place, each in enumerate(hopeful, 1)]

    wanted, unidentified = [], []
    for person in persons:
        if any(row.answer and authority.owns(row) for row in decided.get(person.id, ())):
            yield person, []
        elif person.caution == PLACEHOLDER:
            yield person, [_nobody(person, f"not looked up: {PLACEHOLDER}")]
        else:
            wanted.append(person)
    for person, candidates in authority.by_identifier(wanted):
        if rows := ranked(person, candidates):
            yield person, rows
        else:
            unidentified.append(person)
    for person in unidentified:
        candidates = authority.by_name(person)
        nobody = _nobody(person, "no plausible candidate", candidates)
        yield person, ranked(person, candidates) or [nobody]


def _nobody(person: Profile, reason: str, candidates: Sequence[Profile] = ()) -> LinkRow:
    doubt = f", but {TRUNCATED}" if any(c.hits_truncated for c in candidates) else ""
    return person_row(person, status="none", evidence=reason + doubt)


def _is_hopeless(found: RankedCandidate, min_score: int | None) -> bool:
    """A shared identifier is worth a look at any score, since one side must be wrong."""
    if found.status != "review" or found.points("identifier"):
        return False
    if min_score is not None:
        return found.score < min_score
    # Under a rare name, it is often a mistyped year that has cost the points.
    return found.score < _HOPELESS_BELOW and found.points("name") <= EVEN


def candidate_row(person: Profile, found: RankedCandidate, place: int) -> LinkRow:
    candidate, links = found.candidate, " ".join(found.candidate.links)
    return person_row(
        person,
        candidate=candidate.id,
        candidate_name=candidate.name,
        candidate_dates=candidate.dates,
        rank=str(place),
        score=str(found.score),
        status=found.status,
        evidence=found.evidence + (links and f" | candidate {candidate.id} is known as {links}"),
        shared_identifiers=" ".join(shared_identifiers(person, candidate)),
        **link_cells(candidate.id, candidate.links),
    )


def person_row(person: Profile, **cells: str) -> LinkRow:
    return LinkRow({"person": person.id, "name": person.name, "dates": person.dates, **cells})


def _by_person(rows: Iterable[LinkRow]) -> dict[str, list[LinkRow]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row["person"]].append(row)
    return dict(groups)


def _merge(
    persons: Sequence[Profile],
    authority: Authority,
    earlier: list[LinkRow],
    fresh: dict[str, list[LinkRow]],
) -> list[LinkRow]:
    """The file's new rows. Persons keep their place, and those who were not reached their rows."""
    groups = _by_person(earlier)
    for person in persons:
        if person.id in fresh:
            groups[person.id] = _renew(groups.get(person.id, []), fresh[person.id], authority)
    return _mark_contested([_restored(row, authority) for rows in groups.values() for row in rows])


def _restored(row: LinkRow, authority: Authority) -> LinkRow:
    """The row with the links that it lost, if the local file has one such id under that name."""
    if not (row.links_lost and authority.owns(row)):
        return row
    namesakes = authority.by_name(from_name(row["candidate_name"], row["candidate_dates"]))
    found = [c for c in namesakes if row.is_about(c.id, c.name) and row.is_named(c.name)]
    return LinkRow(row.cells | link_cells(found[0].id, found[0].links)) if len(found) == 1 else row


def _renew(old: list[LinkRow], new: list[LinkRow], authority: Authority) -> list[LinkRow]:
    """One person's rows. Only this authority's undecided ones give way, and remarks stay."""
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
            renewed.append(LinkRow(LINKS.renewed(before.cells, row.cells)) if before else row)
            replaceable = [other for other in replaceable if other is not before]
    withdrawn = [
        LinkRow(row.cells | {"status": "review"}) if row.status == "match" else row
        for row in replaceable
        if LINKS.remarks(row.cells)
    ]
    return kept + renewed + withdrawn


def _mark_contested(rows: list[LinkRow]) -> list[LinkRow]:
    """The rows, with a conflict wherever one candidate would be the match of two persons."""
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
            row = LinkRow(row.cells | {"status": "conflict", "evidence": evidence})
        marked.append(row)
    return marked


def _claims(row: LinkRow) -> bool:
    """Whether the row is as good as a match, but perhaps for a conflict or a caution."""
    return row.status in ("match", "conflict") or bool(row.shared)
