"""The two jobs that the command and the Python API share: reconciling, and exporting links."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from pathlib import Path

from rism_ld.errors import InputError, UsageError
from rism_ld.files import refuse_overwriting
from rism_ld.pipeline.batches import Input, named_files
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.reconcile.audit import Audit
from rism_ld.reconcile.authorities.authority import Authority
from rism_ld.reconcile.authorities.local import LocalFile
from rism_ld.reconcile.authorities.service import Services
from rism_ld.reconcile.authorities.viaf import open_viaf
from rism_ld.reconcile.authorities.wikidata import open_wikidata
from rism_ld.reconcile.decisions import exports
from rism_ld.reconcile.decisions.file import LinkRow, accepted, read_decisions, read_for_export
from rism_ld.reconcile.identifier_keys import iri_of
from rism_ld.reconcile.proposals import LinkSearch, update_decisions
from rism_ld.reconcile.records import read_persons

_AS_TEXT = "person", "name", "dates", "candidate", "candidate_name", "candidate_dates", "evidence"
_OUTCOMES = ("decided yes", "match", "conflict", "review", "none", "decided no")


@dataclass(frozen=True, slots=True)
class Proposal:
    """A row of the decision file: one person and one candidate, or nobody."""

    person: str
    name: str
    dates: str
    candidate: str
    candidate_name: str
    candidate_dates: str
    rank: int | None
    score: int | None
    status: str
    evidence: str
    decision: bool | None
    accepted: bool
    """Whether it has a yes, or is an automatic match that nobody rejected."""
    links: tuple[str, ...]
    """The IRIs that accepting it gives the person."""
    candidate_links: tuple[str, ...] = ()
    shared_identifiers: tuple[str, ...] = ()


@dataclass(frozen=True)
class LinkExport:
    """A decision file's rows, and the counts of what was written from them."""

    proposals: list[Proposal]
    marc_fields: int
    records: int
    record_fields: int
    statements: int
    removed_fields: int = 0
    """The rejected 024 fields that the records have lost."""


def reconcile(
    inputs: Sequence[Input],
    against: str | Path,
    output: Path | None,
    options: Options,
    ignore_identifiers: bool,
    services: Services,
    *,
    audit: bool,
    min_score: int | None,
    open_run: Callable[[Options], AbstractContextManager[Run]],
    track: Callable[[int], AbstractContextManager[Callable[[], None]]],
) -> tuple[list[Proposal], bool]:
    """Look up the input's persons. Give the rows, and whether both sides could be read whole.

    `output` is a decision file to make or to update. The caller may show progress: `open_run`
    gives the run over the input, and `track` a counter for so many persons.
    """
    if audit and ignore_identifiers:
        raise UsageError("an audit is of the identifiers, and so cannot ignore them")
    if not 0 <= (min_score or 0) <= 100:
        raise UsageError(f"the least score must be from 0 to 100, not {min_score}")
    options = replace(options, validate=False)
    refuse_overwriting(named_files([*inputs, against]), [output])
    if output and output.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise UsageError(f"{output}: the decision file is CSV; give it the suffix .csv")
    read_decisions(output, missing_ok=True)  # a mistake in it shows before the work
    with _open_authority(against, options, services) as authority:
        with open_run(options) as run:
            persons = read_persons(run)
        if not persons:
            raise InputError("the input has no person records")
        if ignore_identifiers:
            persons = [replace(person, identifiers=()) for person in persons]
        job = Audit(authority, Path(against).name) if audit else LinkSearch(authority, min_score)
        with track(len(persons)) as advance:
            rows = update_decisions(output, persons, authority, advance, job)
    left_out = isinstance(authority, LocalFile) and authority.left_out
    return _proposals(rows), not (run.summary.unreadable or left_out)


def export(
    decisions: Path,
    inputs: Sequence[Input],
    options: Options,
    marc: Path | None,
    marc_records: Path | None,
    quickstatements: Path | None,
) -> LinkExport:
    """Write a decision file's accepted links to each of the files that is named."""
    if marc_records and not inputs:
        raise UsageError("marc_records needs inputs, to take the records from")
    refuse_overwriting(named_files([decisions, *inputs]), [marc, marc_records, quickstatements])
    rows = read_for_export(decisions)
    fields = exports.write_fields(marc, rows) if marc else 0
    statements = exports.write_quickstatements(quickstatements, rows) if quickstatements else 0
    records, gained, lost = (
        exports.write_records(marc_records, rows, inputs, options) if marc_records else (0, 0, 0)
    )
    return LinkExport(_proposals(rows), fields, records, gained, statements, lost)


def count_outcomes(proposals: Iterable[Proposal]) -> dict[str, int]:
    """The number of persons with each outcome. A person counts once, under their furthest one."""
    furthest: dict[str, str] = {}
    for row in proposals:
        found = {None: row.status, True: _OUTCOMES[0], False: _OUTCOMES[-1]}[row.decision]
        furthest[row.person] = min(found, furthest.get(row.person, found), key=_OUTCOMES.index)
    counts = Counter(furthest.values())
    return {outcome: counts[outcome] for outcome in _OUTCOMES}


def _open_authority(
    against: str | Path, options: Options, services: Services
) -> AbstractContextManager[Authority]:
    service = against.lower() if isinstance(against, str) else ""
    if service in ("wikidata", "viaf"):
        if not services.contact.strip():
            raise UsageError("the service must know who is asking; give --contact with your e-mail")
        return open_viaf(services) if service == "viaf" else open_wikidata(services)
    if not Path(against).exists():
        raise UsageError(f"--against takes wikidata, viaf or a file; '{against}' is none")
    return nullcontext(LocalFile(Path(against), options))


def _proposals(rows: list[LinkRow]) -> list[Proposal]:
    chosen = set(map(id, accepted(rows)))
    return [
        Proposal(
            **{column: row[column] for column in _AS_TEXT},
            rank=int(row["rank"]) if row["rank"].isdecimal() else None,
            score=int(row["score"]) if row["score"].isdecimal() else None,
            status=row.status,
            decision=row.answer,
            accepted=id(row) in chosen,
            links=tuple(filter(None, map(iri_of, row.links))),
            candidate_links=tuple(row.links),
            shared_identifiers=tuple(row.shared),
        )
        for row in rows
    ]
