"""Running a query on a store or at an endpoint."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import pyoxigraph

from rism_ld.errors import InputError, RemoteError
from rism_ld.querying.bundled import Query
from rism_ld.querying.completion import form_of, is_federated
from rism_ld.rdf.reading import term_of
from rism_ld.sparql.client import SparqlClient
from rism_ld.sparql.tables import Table, table_of

Answer = Table | bool | Iterable[pyoxigraph.Triple]

_Item = TypeVar("_Item")


def ask_store(store: pyoxigraph.Store, query: Query) -> Answer:
    """Rows and triples are found while they are read."""
    with _explained(query):
        found = store.query(query.text)
    if isinstance(found, pyoxigraph.QuerySolutions):
        rows = (tuple([None if item is None else term_of(item) for item in row]) for row in found)
        return Table([variable.value for variable in found.variables], _guarded(rows, query))
    return bool(found) if isinstance(found, pyoxigraph.QueryBoolean) else _guarded(found, query)


def ask_endpoint(client: SparqlClient, query: Query, graph: str | None) -> Answer:
    try:
        if form_of(query.text) in ("SELECT", "ASK"):
            answer = client.answer(query.text, graph)
            return answer if isinstance(answer, bool) else table_of(answer)
        return client.triples(query.text, graph)
    except RemoteError as error:
        if client.last_response and client.last_response.status_code == 400:
            raise InputError(f"{query.name}: rejected by {error}") from error
        raise


def _guarded(items: Iterable[_Item], query: Query) -> Iterator[_Item]:
    with _explained(query):
        yield from items


@contextmanager
def _explained(query: Query) -> Iterator[None]:
    try:
        yield
    except (SyntaxError, OSError, RuntimeError, ValueError) as error:
        problem = "".join(filter(str.isprintable, " ".join(str(error).split())))
        if isinstance(error, SyntaxError) and problem.startswith("error at "):
            line, _, reason = problem.removeprefix("error at ").partition(":")
            reason = reason.partition(" ")[2]
            if "Prefix not found" in reason:
                reason = "a prefix is not declared"
            raise InputError(f"{query.name}, line {line}: {reason[:160]}") from error
        if is_federated(query.text):
            raise RemoteError(f"{query.name}: its SERVICE failed: {problem[:160]}") from error
        raise InputError(f"{query.name}: {problem[:160]}") from error
