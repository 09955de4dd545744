"""The answer to a query, from a store, an endpoint or records."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import TypeVar

import pyoxigraph

from rism_ld.errors import InputError, RemoteError, UsageError, one_line
from rism_ld.querying.bundled import Query
from rism_ld.querying.completion import form_of, is_federated
from rism_ld.querying.diagnostics import (
    lacking_terms,
    says_nothing,
    syntax_problem,
    undeclared_prefix,
)
from rism_ld.rdf.readers import term_of
from rism_ld.sparql.client import SparqlClient, Table
from rism_ld.sparql.login import client_with_login
from rism_ld.store import open_store

Answer = Table | bool | Iterable[pyoxigraph.Triple]

_Item = TypeVar("_Item")


def run_query(
    query: Query,
    *,
    store: Path | None,
    endpoint: str | None,
    data: Callable[[], pyoxigraph.Store] | None,
    graph: str | None,
    login: bool,
    timeout: float,
    dashes: str = "",
) -> tuple[Answer, list[str]]:
    """The answer from exactly one of `store`, `endpoint` and `data`, and hints if it is empty.

    `data` loads records into a store. `dashes` precede the name of an argument in a message.
    """
    if sum(where is not None for where in (store, endpoint, data)) != 1:
        raise UsageError(f"give exactly one of {dashes}store, {dashes}endpoint and {dashes}data")
    if (graph or login) and endpoint is None:
        raise UsageError(f"{dashes}graph and {dashes}login go with {dashes}endpoint")
    if store:
        return with_hints(partial(ask_store, open_store(store)), query)
    if data:
        return with_hints(partial(ask_store, data()), query)
    connect = client_with_login if login else SparqlClient
    with connect(str(endpoint), timeout=timeout, attempts=3) as client:
        return with_hints(partial(ask_endpoint, client, graph=graph), query)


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
            return client.answer(query.text, graph)
        return client.triples(query.text, graph)
    except RemoteError as error:
        if client.last_response and client.last_response.status_code == 400:
            if problem := undeclared_prefix(query.text):
                raise InputError(f"{query.name}, {problem}") from error
            raise InputError(f"{query.name}: rejected by {error}") from error
        raise


def with_hints(ask: Callable[[Query], Answer], query: Query) -> tuple[Answer, list[str]]:
    """The answer and, if it is empty, a sentence for each term that the graph lacks."""
    answer = ask(query)
    if isinstance(answer, Table):
        first, rows = _peeked(answer.rows, 2)
        answer, empty = replace(answer, rows=rows), says_nothing(first)
    elif isinstance(answer, bool):
        empty = not answer
    else:
        triples, answer = _peeked(answer, 1)
        empty = not triples
    if empty:
        with suppress(RemoteError, InputError):  # the answer stands without a hint
            return answer, lacking_terms(query.text, lambda text: ask(Query("", "", text)) is True)
    return answer, []


def _peeked(items: Iterable[_Item], count: int) -> tuple[list[_Item], Iterable[_Item]]:
    rest = iter(items)
    first = list(islice(rest, count))
    return first, chain(first, rest)


def _guarded(items: Iterable[_Item], query: Query) -> Iterator[_Item]:
    with _explained(query):
        yield from items


@contextmanager
def _explained(query: Query) -> Iterator[None]:
    try:
        yield
    except (SyntaxError, OSError, RuntimeError, ValueError) as error:
        problem = one_line(str(error))
        if isinstance(error, SyntaxError) and problem.startswith("error at "):
            raise InputError(f"{query.name}, {syntax_problem(query.text, error)}") from error
        if is_federated(query.text):
            raise RemoteError(f"{query.name}: its SERVICE failed: {problem[:160]}") from error
        raise InputError(f"{query.name}: {problem[:160]}") from error
