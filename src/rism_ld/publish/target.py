"""What a store must offer so that a graph in it can be kept in step with the records."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Protocol, TypeVar

import pyoxigraph

from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import Term

ANY_TRIPLE = "?s ?p ?o"
RECORD = f"?s {RLD.digest} ?digest"
"""A record counts as written once it has this."""

_Item = TypeVar("_Item")


class Target(Protocol):
    """One graph, in the embedded store or at an endpoint."""

    graph: Term | None
    """None for the default graph."""
    update_triples: int
    """The most triples in one update."""
    request_bytes: int
    """The most bytes in one update or upload."""

    def rows(self, variables: str, pattern: str) -> Iterator[tuple[Term, ...]]:
        """Every solution of a pattern, however many. One may come more than once."""

    def describe(self, subjects: list[Term]) -> Iterable[pyoxigraph.Triple]:
        """The triples about the subjects, by the quickest way. A store may leave some out."""

    def matches(self, pattern: str) -> bool:
        """Whether a pattern has a solution."""

    def update(self, text: str) -> None:
        """Run a SPARQL update. Running it twice must do no harm."""

    def upload(self, ntriples: bytes) -> None:
        """Add triples."""


def within(graph: Term | None, pattern: str) -> str:
    return f"GRAPH {graph} {{ {pattern} }}" if graph else pattern


def values(variable: str, terms: Iterable[Term]) -> str:
    return f"VALUES {variable} {{ {' '.join(terms)} }}"


def chunks(items: Iterable[_Item], size: int = 200) -> Iterator[list[_Item]]:
    """By default as many as every store takes in one VALUES clause."""
    rest = iter(items)
    while chunk := list(islice(rest, size)):
        yield chunk


def packed(items: Iterable[_Item], share: Callable[[_Item], float]) -> Iterator[list[_Item]]:
    """Runs of items whose shares add up to at most 1. A larger item goes alone."""
    run: list[_Item] = []
    total = 0.0
    for item in items:
        size = share(item)
        if run and total + size > 1:
            yield run
            run, total = [], 0.0
        run.append(item)
        total += size
    if run:
        yield run
