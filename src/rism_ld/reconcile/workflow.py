"""Reconciling from start to end, for the command and for the Python API."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from rism_ld.errors import InputError, UsageError, notice
from rism_ld.files import refuse_overwriting
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.reconcile.authorities.authority import Authority
from rism_ld.reconcile.authorities.local import LocalFile
from rism_ld.reconcile.authorities.service import Services
from rism_ld.reconcile.authorities.viaf import open_viaf
from rism_ld.reconcile.authorities.wikidata import open_wikidata
from rism_ld.reconcile.decisions.file import LinkRow, accepted
from rism_ld.reconcile.identifier_keys import iri_of
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.proposals import earlier_rows, fresh_decisions, update_decisions
from rism_ld.reconcile.records import read_persons
from rism_ld.validation.findings import UNREADABLE_RECORD, Finding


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


def reconcile(
    inputs: Sequence[Input],
    against: str | Path,
    output: Path | None,
    options: Options,
    *,
    ignore_identifiers: bool = False,
    services: Services | None = None,
) -> list[Proposal]:
    """Look up the persons of the input. `output` is a decision file to make or to update."""

    def on_finding(finding: Finding) -> None:
        if finding.rule == UNREADABLE_RECORD:
            notice("reconcile", finding.message)

    options = replace(options, validate=False)
    if output:
        files = [Path(item) for item in (*inputs, against) if isinstance(item, str | Path)]
        refuse_overwriting(files, [output])
        check_decision_file(output)
    with open_authority(
        against, options, services or Services(), lambda line: notice("reconcile", line)
    ) as authority:
        found = read_persons(Run(inputs, options, on_finding=on_finding))
        persons = to_look_up(found, ignore_identifiers)
        if output:
            return _proposals(update_decisions(output, persons, authority))
        return _proposals(fresh_decisions(persons, authority))


def check_decision_file(path: Path) -> None:
    """A mistake in that file shows before the work, not after it."""
    if path.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise UsageError(f"{path}: the decision file is CSV; give it the suffix .csv")
    earlier_rows(path)


@contextmanager
def open_authority(
    against: str | Path, options: Options, services: Services, notify: Callable[[str], None]
) -> Iterator[Authority]:
    """`wikidata`, `viaf` or a file. `notify` gets a line for each fault of the file."""
    service = against.lower() if isinstance(against, str) else ""
    if service in ("wikidata", "viaf"):
        if not services.contact.strip():
            raise UsageError("the service must know who is asking; give --contact with your e-mail")
        with open_viaf(services) if service == "viaf" else open_wikidata(services) as authority:
            yield authority
    elif Path(against).exists():
        yield LocalFile(Path(against), options, notify)
    else:
        raise UsageError(f"--against takes wikidata, viaf or a file; '{against}' is none")


def to_look_up(persons: list[Profile], ignore_identifiers: bool) -> list[Profile]:
    if not persons:
        raise InputError("the input has no person records")
    return [replace(p, identifiers=()) for p in persons] if ignore_identifiers else persons


def _proposals(rows: list[LinkRow]) -> list[Proposal]:
    chosen = set(map(id, accepted(rows)))
    return [
        Proposal(
            row["person"],
            row["name"],
            row["dates"],
            row["candidate"],
            row["candidate_name"],
            row["candidate_dates"],
            int(row["rank"]) if row["rank"].isdecimal() else None,
            int(row["score"]) if row["score"].isdecimal() else None,
            row.status,
            row["evidence"],
            row.answer,
            id(row) in chosen,
            _iris(row.links),
        )
        for row in rows
    ]


def _iris(links: Iterable[str]) -> tuple[str, ...]:
    return tuple(filter(None, map(iri_of, links)))
