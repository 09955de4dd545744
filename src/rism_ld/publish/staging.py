"""The staging graph of `--replace`, by which a failed upload does the live graph no harm."""

import dataclasses
import hashlib
from contextlib import suppress
from time import monotonic

from rism_ld.errors import RemoteError
from rism_ld.pipeline.run import Run
from rism_ld.publish import record_writer
from rism_ld.publish.change_list import ChangeList
from rism_ld.publish.description import write_description
from rism_ld.publish.endpoint import RemoteGraph
from rism_ld.publish.graph_swap import drop, move
from rism_ld.publish.ledger import open_ledger
from rism_ld.publish.sync import Changes, Progress, compare, plan
from rism_ld.publish.sync_options import SyncOptions, require_whole_input
from rism_ld.publish.target import ANY_TRIPLE, RECORD
from rism_ld.rdf.terms import Nodes, Term, iri


class MoveError(RemoteError):
    """The staging graph was complete, and it is not known how much of it was moved."""


def staging_graph(graph: Term) -> Term:
    """The same for each push to one graph, so that the next one clears what a killed one left."""
    return iri(f"urn:rism-ld:staging:{hashlib.sha256(graph.encode()).hexdigest()[:16]}")


def replace_graph(
    run: Run,
    live: RemoteGraph,
    progress: Progress,
    options: SyncOptions,
    listed: ChangeList | None,
    description: Nodes | None,
) -> Changes:
    assert live.graph
    staging = dataclasses.replace(live, graph=staging_graph(live.graph))
    with open_ledger(keep_unchanged=True) as ledger:
        compare(run, live, ledger, verify=options.verify)
        require_whole_input(run, "--replace")
        ledger.prune(list(ledger.entities("absent")))
        changes = plan(live, ledger, options, listed)
        if options.dry_run:
            return changes
        records, started = run.summary.records.total(), monotonic()

        def fill(graph: RemoteGraph) -> None:
            progress.planned, progress.done = Changes(added=records), Changes()
            for batch in record_writer.uploads(graph, ledger.waiting()):
                record_writer.add(graph, batch)
                progress.advance(added=sum(bool(block.kind) for block in batch))
            if description:
                write_description(graph, description)
            if (arrived := graph.count(RECORD)) != records:
                raise RemoteError(f"{graph.graph} holds {arrived:,} of {records:,} records")

        drop(staging)
        if staging.matches(ANY_TRIPLE):
            raise RemoteError(f"the staging graph {staging.graph} cannot be emptied")
        try:
            fill(staging)
        except BaseException:
            with suppress(RemoteError):
                drop(staging, once=True)
            raise
        try:
            move(staging, live, monotonic() - started, fill)
        except RemoteError as error:
            raise MoveError(str(error)) from error
    return changes
