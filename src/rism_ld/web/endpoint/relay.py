"""The worker that has another store answer SPARQL queries, from one of its graphs.

Only the rewritten query goes out, with none of the visitor's headers or parameters. Only the parsed
answer comes back, so formats are the same as with the embedded store.
"""

import json
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import cached_property, partial
from tempfile import SpooledTemporaryFile
from typing import IO

import httpx
from pyoxigraph import QueryResultsFormat, RdfFormat, Store, parse, parse_query_results

from rism_ld import remote
from rism_ld.errors import UsageError
from rism_ld.publish.servers import recognize
from rism_ld.rdf.terms import text_of
from rism_ld.sparql.login import login
from rism_ld.web.endpoint.query_results import Results, answer, check_query, too_large
from rism_ld.web.endpoint.rewriter import ONE_GRAPH, Limits, rewrite
from rism_ld.web.http_error import HttpError
from rism_ld.web.workers.child import Task, Write, limit_memory, work, yield_to_pages

# Virtuoso's JSON is not always JSON.
_SOLUTIONS, _TRIPLES = "application/sparql-results+xml", "text/turtle"
_STORE = "The store behind this endpoint"
_LONGEST_EXCERPT = 240


class Relay:
    def __init__(self, url: str, limits: Limits, *, logs_in: bool) -> None:
        self._url, self._limits = url, limits
        auth, self._secrets = login() if logs_in else (None, ())
        self._http = httpx.Client(auth=auth, headers={"User-Agent": remote.user_agent()})

    def perform(self, task: Task, write: Write) -> str:
        with ExitStack() as spools:
            try:
                return answer(partial(self._evaluate, spools), task, write)
            except HttpError as refusal:
                if isinstance(refusal.__cause__, SyntaxError) and refusal.status == 500:
                    raise HttpError(502, f"{_STORE} sent no whole SPARQL result.") from None
                raise

    def _evaluate(self, spools: ExitStack, task: Task) -> Results:
        graph = text_of(self._limits.graph)
        if {*task["default_graphs"], *task["named_graphs"]} - {graph}:
            raise HttpError(403, ONE_GRAPH)
        check_query(task)
        limits = replace(self._limits, service_hosts=task["hosts"])
        query = rewrite(task["query"], limits)
        check_query(task | {"query": query})
        # A store that makes all graphs its default graph may heed the parameter and not FROM.
        form = {"query": query, "default-graph-uri": graph}
        is_graph = query.startswith("CONSTRUCT")
        spool = spools.enter_context(SpooledTemporaryFile(1 << 20))  # noqa: SIM115
        with _failures():
            if self._is_virtuoso:  # it would work on after the site has hung up
                form["timeout"] = str(max(round(task["seconds"] * 1000), 1000))
            self._fetch(form, _TRIPLES if is_graph else _SOLUTIONS, task, spool)
        spool.seek(max(spool.tell() - 100, 0))
        ending = spool.read().rstrip()
        spool.seek(0)
        if not is_graph:
            if not ending.endswith(b"sparql>"):  # the parser takes any end for the end
                raise SyntaxError("the answer breaks off")
            return parse_query_results(spool, QueryResultsFormat.XML)
        triples = Store()
        triples.extend(parse(spool, RdfFormat.TURTLE, lenient=True))
        return triples.query("CONSTRUCT WHERE { ?s ?p ?o }")

    @cached_property
    def _is_virtuoso(self) -> bool:
        timeout = httpx.Timeout(None, connect=3)
        asked = {"data": {"query": "ASK {}"}, "headers": {"Accept": _SOLUTIONS}}
        response = self._http.post(self._url, timeout=timeout, **asked)  # type: ignore[arg-type]
        self._check_status(response)
        return recognize(self._url, response.headers).name == "virtuoso"

    def _fetch(self, form: dict[str, str], media_type: str, task: Task, spool: IO[bytes]) -> None:
        timeout, headers = httpx.Timeout(None, connect=3), {"Accept": media_type}
        with self._http.stream(
            "POST", self._url, data=form, headers=headers, timeout=timeout
        ) as response:
            self._check_status(response)
            # Virtuoso sends a part of the answer with status 200, and says so in a header.
            if response.headers.get("X-SQL-State") == "S1TAT":
                raise HttpError(503, f"Stopped at the time limit of {task['seconds']:g} s.")
            most = response.headers.get("X-SPARQL-MaxRows", "")
            if most and not (most.isdigit() and int(most) > task.get("rows", int(most))):
                raise HttpError(
                    500, f"The answer reaches the limit of {most[:12]} rows; ask for fewer."
                )
            for piece in response.iter_bytes():
                if spool.tell() + len(piece) > task["most_bytes"]:
                    raise too_large(task["most_bytes"])
                spool.write(piece)

    def _check_status(self, response: httpx.Response) -> None:
        status = response.status_code
        if status in (401, 403):
            raise HttpError(502, f"{_STORE} does not let the site in.")
        if status in (400, 500):
            reason = self._excerpt(response)
            raise HttpError(
                400 if status == 400 else 502, f"{_STORE} cannot run this query{reason}"
            )
        if status != 200:
            raise HttpError(502, f"{_STORE} answers with HTTP {status}. Try again later.")

    def _excerpt(self, response: httpx.Response) -> str:
        """Its first line, unless it may quote the request's headers and so the login."""
        if not response.headers.get("Content-Type", "").startswith("text/plain"):
            return "."
        line = next(response.iter_lines(), "")
        secrets = [*self._secrets, "authorization", "digest ", response.request.url.host]
        if any(secret and secret.lower() in line.lower() for secret in secrets):
            return "."
        return ": " + "".join(filter(str.isprintable, line))[:_LONGEST_EXCERPT]


@contextmanager
def _failures() -> Iterator[None]:
    """A visitor is not told where the store is."""
    try:
        yield
    except (httpx.HTTPError, UsageError):
        reason = f"{_STORE} does not answer. Pages and search still work; try again later."
        raise HttpError(502, reason) from None


if __name__ == "__main__":
    given = json.loads(sys.argv[1])
    yield_to_pages()
    fixed = Limits(
        graph=given["graph"], base_iri=given["base_iri"], namespaces=tuple(given["namespaces"])
    )
    relay = Relay(given["url"], fixed, logs_in=given["login"])
    limit_memory(given["megabytes"])
    work(relay.perform)
