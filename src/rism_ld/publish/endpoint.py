"""A named graph at a SPARQL endpoint, as the `Target` of a push."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import cast

import httpx

from rism_ld.errors import RemoteError
from rism_ld.publish import writing
from rism_ld.publish.servers import Server
from rism_ld.publish.tables import table_of
from rism_ld.publish.target import within
from rism_ld.rdf.terms import Term, literal, text_of
from rism_ld.remote import shown_url
from rism_ld.sparql_client import SparqlClient

_MOST_ROWS = 150_000
_LONGEST_SLICE_NAME = 32
_NO_UPLOADS_HERE = (404, 405, 415, 501)


@dataclass
class RemoteGraph:
    client: SparqlClient
    server: Server
    update_url: str
    store_url: str | None
    store_url_is_guess: bool
    request_bytes: int
    graph: Term | None
    update_triples: int
    most_rows: int = _MOST_ROWS
    """Falls to the store's own cap once an answer has run into that."""

    def rows(self, variables: str, pattern: str, key: str = "") -> Iterator[tuple[Term, ...]]:
        # Stores cut answers short without a word, and cap sorted offsets too, while unsorted ones
        # may skip rows. So an answer is checked against a count, and sliced by a checksum.
        texts = ", ".join(f"STR({variable})" for variable in variables.split())
        key = f"STR({key})" if key else f"MD5(CONCAT({texts}))"

        def matching(name: str) -> str:
            condition = f"FILTER STRSTARTS({key}, {literal(name)})" if name else ""
            where = f"{within(self.graph, pattern)} {condition}"
            return f"SELECT DISTINCT {variables} WHERE {{ {where} }}"

        return self._slice(matching, key, "", self._count(f"{{ {matching('')} }}"))

    def count(self, pattern: str) -> int:
        return self._count(within(self.graph, pattern))

    def matches(self, pattern: str) -> bool:
        query = f"SELECT (1 AS ?found) WHERE {{ {within(self.graph, pattern)} }} LIMIT 1"
        return bool(self._select(query))

    def update(self, text: str, *, once: bool = False) -> None:
        headers = {"Content-Type": "application/sparql-update"}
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
        writing.insert(self, ntriples)

    def _slice(
        self, matching: Callable[[str], str], key: str, name: str, size: int
    ) -> Iterator[tuple[Term, ...]]:
        """The `size` rows whose key begins with `name`."""
        if size <= self.most_rows:
            rows = self._select(matching(name)) if size else []
            if len(rows) >= size:
                yield from cast(list[tuple[Term, ...]], rows)
                return
            self.most_rows = len(rows)
        named = f"{{ {matching(name)} }} BIND (SUBSTR({key}, 1, {len(name) + 1}) AS ?slice)"
        query = f"SELECT ?slice (COUNT(*) AS ?size) WHERE {{ {named} }} GROUP BY ?slice"
        sizes = {text_of(r[0] or '""'): self._number(r[1]) for r in self._select(query)}
        if sum(sizes.values()) != size or not self.most_rows or len(name) > _LONGEST_SLICE_NAME:
            raise RemoteError(
                f"{shown_url(self.client.url)}: the graph cannot be read in full; "
                "is another program writing to it?"
            )
        for longer, count in sizes.items():
            yield from self._slice(matching, key, longer, count)

    def _select(self, query: str) -> list[tuple[Term | None, ...]]:
        return list(table_of(self.client.results(query)).rows)

    def _count(self, where: str) -> int:
        rows = self._select(f"SELECT (COUNT(*) AS ?n) WHERE {{ {where} }}")
        return self._number(rows[0][0]) if rows else 0

    def _number(self, term: Term | None) -> int:
        if not (term and text_of(term).isdecimal()):
            raise RemoteError(f"{shown_url(self.client.url)}: a count is not a number")
        return int(text_of(term))
