"""Bringing a graph at a SPARQL endpoint up to date."""

import os
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

import httpx

from rism_ld.catalogue.index_file import run_index
from rism_ld.errors import RemoteError, UsageError, notice
from rism_ld.pipeline.documents import rdf_files
from rism_ld.pipeline.run import Run
from rism_ld.publish.bulk import BulkLoad
from rism_ld.publish.change_list import ChangeList, open_change_list
from rism_ld.publish.description import write_description
from rism_ld.publish.endpoint import RemoteGraph
from rism_ld.publish.isql import Isql
from rism_ld.publish.servers import SERVERS, recognize
from rism_ld.publish.staging import MoveError, replace_graph
from rism_ld.publish.sync import Changes, Progress, sync
from rism_ld.publish.sync_options import SyncOptions
from rism_ld.rdf.namespaces import XSD
from rism_ld.rdf.terms import Nodes, iri, is_iri, typed
from rism_ld.remote import checked_url
from rism_ld.sparql.client import SparqlClient
from rism_ld.sparql.login import PASSWORD, TOKEN, USER, client_with_login


@dataclass(frozen=True, kw_only=True)
class Destination:
    endpoint: str
    """The URL for queries. The other two are inferred from it unless given."""
    graph: str
    update_url: str | None = None
    store_url: str | None = None
    server: str | None = None
    """A name in `SERVERS`; by default it is recognized."""
    update_only: bool = False
    request_bytes: int = 4_000_000
    timeout: float = 600.0
    attempts: int = 6
    bulk_folder: Path | None = None
    """Where Virtuoso's bulk loader may read, for the first load of a graph."""
    sql_port: int = 1111

    def __post_init__(self) -> None:
        for url in (self.endpoint, self.update_url, self.store_url):
            if url is not None:
                checked_url(url)
        if not is_iri(self.graph):
            raise UsageError(
                f"the graph must be an IRI such as https://example.org/rism, not '{self.graph}'"
            )
        if self.update_only and self.store_url:
            raise UsageError("--update-only and --store-url exclude each other")


def push(
    run: Run,
    destination: Destination,
    options: SyncOptions | None = None,
    *,
    replace: bool = False,
    description: Nodes | None = None,
    index: Path | None = None,
    progress: Progress | None = None,
) -> Changes:
    """`index` is a folder for the input's index. A `RemoteError` says what was written."""
    options, progress = options or SyncOptions(), progress or Progress()
    if replace and destination.bulk_folder:
        raise UsageError("--bulk-load fills an empty graph, and does not go with --replace")
    options.check_outputs(index)
    with (
        rdf_files(run, options.output),
        run_index(run, index) if index else nullcontext(),
        open_change_list(options) as listed,
        client_with_login(
            destination.endpoint, timeout=destination.timeout, attempts=destination.attempts
        ) as client,
    ):
        try:
            target = _connect(client, destination)
            if replace:
                return replace_graph(run, target, progress, options, listed, description)
            done = _bring_up_to_date(run, target, destination, progress, options, listed)
            if index and progress.kept:
                notice(
                    index, f"the index lacks {progress.kept:,} record(s) that only the graph has"
                )
            if description and not options.dry_run:
                write_description(target, description)
            return done
        except RemoteError as error:
            refused = client.last_response and client.last_response.status_code in (401, 403)
            hint = f" (see {USER} and {PASSWORD}, or {TOKEN})" if refused else ""
            raise RemoteError(f"{error}{hint}. {_aftermath(error, progress, replace)}") from error


def _bring_up_to_date(
    run: Run,
    target: RemoteGraph,
    destination: Destination,
    progress: Progress,
    options: SyncOptions,
    listed: ChangeList | None,
) -> Changes:
    if destination.bulk_folder and not options.dry_run:
        isql = Isql(httpx.URL(destination.endpoint).host, destination.sql_port)
        if (bulk := BulkLoad(target, isql, destination.bulk_folder)).is_due():
            return bulk.load(run, progress, options, listed)
        notice("--bulk-load", "the graph is not empty, so it is brought up to date as usual")
    return sync(run, target, progress, options, listed)


def _connect(client: SparqlClient, destination: Destination) -> RemoteGraph:
    endpoint = destination.endpoint
    one = client.results("SELECT (1 AS ?one) WHERE { }").rows
    assert client.last_response
    named, headers = destination.server, client.last_response.headers

    def is_qlever() -> bool:
        """It alone narrows an integer, and answers the command that its own interface sends."""
        return one == [(typed("1", XSD.int),)] or "name-index" in client.probe({"cmd": "stats"})

    server = SERVERS[named] if named else recognize(endpoint, headers, is_qlever)
    store_url = destination.store_url or server.store_url(endpoint)
    update_url = destination.update_url or server.update_url(endpoint)
    if server.times_out_with_429 and os.environ.get(TOKEN) and "timeout=" not in update_url:
        # QLever gives up after 30 seconds, unless the holder of its token asks for more.
        patience = {"timeout": f"{destination.timeout:.0f}s"}
        update_url = str(httpx.URL(update_url).copy_merge_params(patience))
    return RemoteGraph(
        client=client,
        server=server,
        update_url=update_url,
        store_url=None if destination.update_only else store_url,
        store_url_is_guess=not destination.store_url,
        request_bytes=destination.request_bytes,
        graph=iri(destination.graph),
        update_triples=server.update_triples,
    )


def _aftermath(error: RemoteError, progress: Progress, replace: bool) -> str:
    if isinstance(error, MoveError):
        return "The upload was complete, but the live graph may be old or partial; push again."
    if replace:
        return "The live graph is as it was."
    if progress.planned is None:
        return "Nothing was written."
    done, planned = progress.done, progress.planned
    rest = "the rest" if done.records < planned.records else "stubs and description"
    return (
        f"Known to be written: {done.added:,} of {planned.added:,} new records, "
        f"{done.changed:,} of {planned.changed:,} changes and "
        f"{done.removed:,} of {planned.removed:,} removals; run the push again for {rest}."
    )
