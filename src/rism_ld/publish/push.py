"""Bringing a graph at a SPARQL endpoint up to date."""

from dataclasses import dataclass

from rism_ld.errors import RemoteError, UsageError
from rism_ld.pipeline.run import Run
from rism_ld.publish.description import write_description
from rism_ld.publish.endpoint import RemoteGraph
from rism_ld.publish.replacing import MoveError, replace_graph
from rism_ld.publish.servers import SERVERS, recognize
from rism_ld.publish.sync import Changes, Progress, sync
from rism_ld.rdf.terms import Nodes, iri, is_iri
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
    *,
    prune: bool = False,
    replace: bool = False,
    dry_run: bool = False,
    description: Nodes | None = None,
    progress: Progress | None = None,
) -> Changes:
    """The run must give N-Triples. A `RemoteError` says what was and was not written."""
    progress = progress or Progress()
    with client_with_login(
        destination.endpoint, timeout=destination.timeout, attempts=destination.attempts
    ) as client:
        try:
            target = _connect(client, destination)
            if replace:
                return replace_graph(run, target, progress, description, dry_run=dry_run)
            changes = sync(run, target, progress, prune=prune, dry_run=dry_run)
            if description and not dry_run:
                write_description(target, description)
            return changes
        except RemoteError as error:
            refused = client.last_response and client.last_response.status_code in (401, 403)
            hint = f" (see {USER} and {PASSWORD}, or {TOKEN})" if refused else ""
            raise RemoteError(f"{error}{hint}. {_aftermath(error, progress, replace)}") from error


def _connect(client: SparqlClient, destination: Destination) -> RemoteGraph:
    endpoint = destination.endpoint
    client.results("SELECT (1 AS ?one) WHERE { }")
    assert client.last_response
    named = destination.server
    server = SERVERS[named] if named else recognize(endpoint, client.last_response.headers)
    store_url = destination.store_url or server.store_url(endpoint)
    return RemoteGraph(
        client=client,
        server=server,
        update_url=destination.update_url or server.update_url(endpoint),
        store_url=None if destination.update_only else store_url,
        store_url_is_guess=not destination.store_url,
        request_bytes=destination.request_bytes,
        graph=iri(destination.graph),
        update_triples=server.update_triples,
    )


def _aftermath(error: RemoteError, progress: Progress, replace: bool) -> str:
    if isinstance(error, MoveError):
        return "The upload was complete, but may not be in place; run the push again."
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
