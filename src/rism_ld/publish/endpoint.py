"""A named graph at a SPARQL endpoint, as the `Target` of a push."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import cast

import httpx
import pyoxigraph

from rism_ld.errors import RemoteError
from rism_ld.publish import record_writer
from rism_ld.publish.servers import ServerType
from rism_ld.publish.target import values, within
from rism_ld.rdf.terms import Term, text_of
from rism_ld.remote import shown_url
from rism_ld.sparql.client import SparqlClient

_PAGE_ROWS = 50_000
_MOST_PAGES = 8
_NO_UPLOADS_HERE = (404, 405, 415, 501)


@dataclass
class RemoteGraph:
    client: SparqlClient
    server: ServerType
    update_url: str
    store_url: str | None
    store_url_is_guess: bool
    request_bytes: int
    graph: Term | None
    update_triples: int

    def rows(self, variables: str, pattern: str) -> Iterator[tuple[Term, ...]]:
        """Stores cut answers short without a word, so pages are fetched until a count is reached.

        A store skips to an offset quickly as long as it need not compare or sort the rows before
        it. So that is only the second try, for a store whose order varies.
        """
        where = within(self.graph, pattern)
        rows, seen = self._count(where), set[int]()
        yield from self._pages(f"SELECT {variables} WHERE {{ {where} }}", rows, seen)
        if len(seen) >= rows:
            return
        distinct = f"SELECT DISTINCT {variables} WHERE {{ {where} }}"
        size = self._count(f"{{ {distinct} }}")
        # Virtuoso caps the offset of a sorted query, but not of one around it.
        ordered = f"SELECT {variables} WHERE {{ {{ {distinct} ORDER BY {variables} }} }}"
        yield from self._pages(ordered, size, seen)
        if len(seen) < size:
            raise RemoteError(
                f"{shown_url(self.client.url)}: the graph cannot be read in full; "
                "is another program writing to it?"
            )

    def describe(self, subjects: list[Term]) -> list[pyoxigraph.Triple]:
        """Virtuoso writes N-Triples ten times as fast as JSON."""
        where = within(self.graph, f"{values('?s', subjects)} ?s ?p ?o")
        accepted = "application/n-triples, text/turtle;q=0.5"
        return self.client.triples(f"CONSTRUCT {{ ?s ?p ?o }} WHERE {{ {where} }}", None, accepted)

    def count(self, pattern: str) -> int:
        return self._count(within(self.graph, pattern))

    def matches(self, pattern: str) -> bool:
        query = f"SELECT (1 AS ?found) WHERE {{ {within(self.graph, pattern)} }} LIMIT 1"
        return bool(self._select(query))

    def update(self, text: str, *, once: bool = False) -> None:
        # Without the charset, Blazegraph and RDF4J read it as Latin-1.
        headers = {"Content-Type": "application/sparql-update; charset=utf-8"}
        self.client.post(self.update_url, (self.server.pragma + text).encode(), headers, once=once)

    def upload(self, ntriples: bytes) -> None:
        if self.store_url and self.graph:
            graph = {self.server.graph_parameter: text_of(self.graph)}
            url = httpx.URL(self.store_url).copy_merge_params(graph)
            try:
                # N-Triples is Turtle too, and that is the one type which every store takes.
                self.client.post(url, ntriples, {"Content-Type": "text/turtle; charset=utf-8"})
                return
            except RemoteError:
                answer = self.client.last_response
                if not (
                    self.store_url_is_guess and answer and answer.status_code in _NO_UPLOADS_HERE
                ):
                    raise
                self.store_url = None
        record_writer.insert(self, ntriples)

    def _pages(self, query: str, size: int, seen: set[int]) -> Iterator[tuple[Term, ...]]:
        """The rows that are not yet in `seen`, of a query that has `size` of them."""
        offset, limit = 0, max(_PAGE_ROWS, size // _MOST_PAGES + 1)
        while max(offset, len(seen)) < size:
            page = self._select(f"{query} OFFSET {offset} LIMIT {limit}")
            offset += len(page) or size
            for row in page:
                if hash(row) not in seen:
                    seen.add(hash(row))
                    yield cast(tuple[Term, ...], row)

    def _select(self, query: str) -> list[tuple[Term | None, ...]]:
        return list(self.client.results(query).rows)

    def _count(self, where: str) -> int:
        rows = self._select(f"SELECT (COUNT(*) AS ?n) WHERE {{ {where} }}")
        number = text_of(rows[0][0] or '""') if rows and rows[0] else "0"
        if not number.isdecimal():
            raise RemoteError(f"{shown_url(self.client.url)}: a count is not a number")
        return int(number)
