"""The audit: rows that question the identifiers which the records have already."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rism_ld.errors import notice
from rism_ld.reconcile.authorities.authority import Authority
from rism_ld.reconcile.decisions.file import LINKS, LinkRow, link_cells
from rism_ld.reconcile.identifier_keys import agency_of, identifier_of, iri_of, key_of_iri
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.scorer import compare_identified
from rism_ld.reconcile.proposals import candidate_row, person_row


@dataclass(frozen=True)
class Audit:
    authority: Authority
    name: str
    """What the authority is called. It begins the evidence, by which a later audit knows a row."""

    def rows(
        self, persons: Sequence[Profile], earlier: list[LinkRow]
    ) -> Iterator[tuple[Profile, list[LinkRow]]]:
        total = unchecked = 0
        audited = [replace(person, identifiers=_in_024(person)) for person in persons]
        for person, found in self.authority.by_identifier(audited):
            rows = [self._questions(person, key, found) for key in person.identifiers]
            total, unchecked = total + len(rows), unchecked + rows.count(None)
            yield person, [row for some in rows for row in some or ()]
        if unchecked:
            counts = f"{unchecked:,} of {total:,} identifiers"
            notice(self.name, f"{counts} lead to nobody there, and so were not checked")

    def merge(
        self, persons: Sequence[Profile], earlier: list[LinkRow], fresh: dict[str, list[LinkRow]]
    ) -> list[LinkRow]:
        """Only this audit's own rows give way, and none that has a decision or a remark."""
        kept = [
            row
            for row in earlier
            if row["person"] not in fresh
            or not row["evidence"].startswith(self._mark)
            or row.answer is not None
            or LINKS.remarks(row.cells)
        ]
        asked = {row.pair for row in kept if row.answer is not None or row.status != "match"}
        new = {row.pair: row for rows in fresh.values() for row in rows if row.pair not in asked}
        return [*kept, *new.values()]

    @property
    def _mark(self) -> str:
        return f"audit against {self.name}: "

    def _questions(self, person: Profile, key: str, found: list[Profile]) -> list[LinkRow] | None:
        """The rows about one identifier; None if the authority says nothing of it."""
        holders = [other for other in found if key in (*other.identifiers, *other.former)]
        if not holders:
            if self.authority.has_withdrawn(key):
                return [self._row(person, key, f"{key} is withdrawn or does not exist")]
            return self._differing(person, key, found)
        compared = [c for holder in holders if (c := compare_identified(person, holder))]
        # Of several entries with the identifier, one that fits confirms it.
        best = min(compared, key=lambda scored: (bool(scored.remark), -scored.total))
        successor = _successor(key, best.candidate)
        if not (best.remark or successor):
            return []
        merger = successor and f"{key} was merged into {successor}"
        reasons = "; ".join(filter(None, (merger, best.remark)))
        evidence = replace(best, remark=reasons).evidence
        rows = [self._row(person, key, evidence, best.candidate, str(best.score))]
        if successor and not best.remark and successor not in person.identifiers:
            offer = replace(best, remark=f"{self._mark}it has taken the place of {key}")
            rows.append(candidate_row(person, offer, 2))
        return rows

    def _differing(self, person: Profile, key: str, found: list[Profile]) -> list[LinkRow] | None:
        """A row if another identifier finds the person, who has another number of this agency."""
        for other in found:
            theirs = [k for k in other.identifiers if agency_of(k) == agency_of(key)]
            differs = theirs and set(theirs).isdisjoint(person.identifiers)
            if differs and (scored := compare_identified(person, other)) and not scored.remark:
                reason = f"{other.id} seems to be the person, and has {', '.join(theirs)} instead"
                return [self._row(person, key, reason)]
        return None

    def _row(
        self, person: Profile, key: str, reason: str, other: Profile | None = None, score: str = ""
    ) -> LinkRow:
        """The candidate is the identifier itself, so that a no rejects just that."""
        candidate = iri_of(key) or key
        return person_row(
            person,
            candidate=candidate,
            candidate_name=other.name if other else "",
            candidate_dates=other.dates if other else "",
            rank="1",
            score=score,
            status="conflict",
            evidence=self._mark + reason,
            shared_identifiers=key,
            **link_cells(candidate, [key]),
        )


def _in_024(person: Profile) -> tuple[str, ...]:
    own = key_of_iri(person.id)
    return tuple(key for key in person.identifiers if key != own and identifier_of(key))


def _successor(key: str, holder: Profile) -> str:
    """What has replaced the identifier. A service lists the old number under the new one."""
    own = [key_of_iri(holder.id) or "", *holder.links]
    current = next((k for k in own if agency_of(k) == agency_of(key)), "")
    if key in holder.former and key not in holder.identifiers:
        return current or holder.id
    return current if current == own[0] and current != key else ""
