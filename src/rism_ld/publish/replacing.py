"""Replacing a whole graph by way of a staging graph, so that a failed upload does it no harm."""

import dataclasses
import hashlib
from contextlib import suppress
from time import monotonic, sleep

from rism_ld.errors import RemoteError
from rism_ld.pipeline.run import Run
from rism_ld.publish import writing
from rism_ld.publish.description import write_description
from rism_ld.publish.endpoint import RemoteGraph
from rism_ld.publish.ledger import open_ledger
from rism_ld.publish.sync import Changes, Progress, compare, planned_changes, require_whole_input
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import Nodes, Term, iri
from rism_ld.remote import LONGEST_WAIT, retry_after

_UNSURE = (None, 502, 503, 504)
_ANY_TRIPLE = "?s ?p ?o"
_RECORD = f"?s {RLD.digest} ?digest"


class MoveError(RemoteError):
    """The staging graph was complete, and it is not known how much of it was moved."""


def staging_graph(graph: Term) -> Term:
    """The same for each push to one graph, so that the next one clears what a killed one left."""
    return iri(f"urn:rism-ld:staging:{hashlib.sha256(graph.encode()).hexdigest()[:16]}")


def replace_graph(
    run: Run, live: RemoteGraph, progress: Progress, description: Nodes | None, *, dry_run: bool
) -> Changes:
    assert live.graph
    staging = dataclasses.replace(live, graph=staging_graph(live.graph))
    with open_ledger(keep_unchanged=True) as ledger:
        compare(run, live, ledger)
        require_whole_input(run.summary, "--replace")
        changes = dataclasses.replace(planned_changes(ledger), removed=ledger.count("absent"))
        if dry_run:
            return changes
        records, started = run.summary.records.total(), monotonic()
        progress.planned = Changes(added=records)
        _drop(staging)
        if staging.matches(_ANY_TRIPLE):
            raise RemoteError(f"the staging graph {staging.graph} cannot be emptied")
        try:
            for batch in writing.uploads(staging, ledger.waiting()):
                writing.add(staging, batch)
                progress.advance(added=sum(bool(block.kind) for block in batch))
            if description:
                write_description(staging, description)
            if (arrived := staging.count(_RECORD)) != records:
                raise RemoteError(f"the staging graph holds {arrived:,} of {records:,} records")
        except BaseException:
            with suppress(RemoteError):
                _drop(staging, once=True)
            raise
    try:
        _move(staging, live, patience=monotonic() - started)
    except RemoteError as error:
        raise MoveError(str(error)) from error
    return changes


def _drop(staging: RemoteGraph, *, once: bool = False) -> None:
    staging.update(f"DROP SILENT GRAPH {staging.graph}", once=once)


def _move(staging: RemoteGraph, live: RemoteGraph, patience: float) -> None:
    """A second MOVE would replace the live graph with nothing, so it is never sent blindly."""
    size, attempts = staging.count(_ANY_TRIPLE), live.client.attempts
    for attempt in range(1, attempts + 1):
        try:
            live.update(f"MOVE {staging.graph} TO {live.graph}", once=True)
            break
        except RemoteError:
            answer = live.client.last_response
            asked = retry_after(answer.headers.get("Retry-After") if answer else None) or 0
            status = answer.status_code if answer else None
            if status not in (429, *_UNSURE) or asked > LONGEST_WAIT:
                raise
            pause = max(asked, min(2 ** (attempt - 1), LONGEST_WAIT))
            if status in _UNSURE:  # the store may be at it, for about as long as the upload took
                pause = max(pause, 3 * patience)
            if _empties_within(staging, pause):
                break
            if attempt == attempts or staging.count(_ANY_TRIPLE) != size:
                raise
    if staging.matches(_ANY_TRIPLE) or live.count(_ANY_TRIPLE) != size:
        raise RemoteError("the store reported the staging graph as moved, but it is not")


def _empties_within(staging: RemoteGraph, seconds: float) -> bool:
    for _ in range(rounds := max(1, round(seconds / 30))):
        sleep(seconds / rounds)
        if not staging.matches(_ANY_TRIPLE):
            return True
    return False
