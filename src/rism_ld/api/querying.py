"""Asking a store, an endpoint or files from Python."""

import os
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, Unpack

import rdflib

from rism_ld.api.arguments import Settings, as_inputs, reporting_run
from rism_ld.api.rdflib_graphs import as_graph, rdflib_triple
from rism_ld.errors import RemoteError, UsageError, notice
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options
from rism_ld.publish.load import store_in_memory
from rism_ld.querying.answers import Answer, ask_endpoint, ask_store, with_hints
from rism_ld.querying.bundled import Query, find_query
from rism_ld.rdf.python_values import Value, as_parameter, plain
from rism_ld.sparql.client import SparqlClient
from rism_ld.sparql.login import client_with_login
from rism_ld.sparql.tables import Table
from rism_ld.store import open_store


def query(
    text_or_name: str | os.PathLike[str],
    *,
    store: str | os.PathLike[str] | None = None,
    endpoint: str | None = None,
    data: Input | Iterable[Input] | None = None,
    params: Mapping[str, object] | None = None,
    graph: str | None = None,
    login: bool = False,
    timeout: float = 120,
    **settings: Unpack[Settings],
) -> Any:
    """Run SPARQL, a bundled query or a file on exactly one of `store`, `endpoint` and `data`.

    SELECT gives a list of dicts with plain values, ASK a bool, and CONSTRUCT or DESCRIBE an
    `rdflib.Graph`. `graph`, `login` and `timeout` are for the endpoint, and the settings for data.
    """
    if sum(where is not None for where in (store, endpoint, data)) != 1:
        raise UsageError("give exactly one of store, endpoint and data")
    if (graph or login) and endpoint is None:
        raise UsageError("graph and login go with endpoint")
    options = Options(**(Settings(validate=False) | settings))
    values = {name.lstrip("?$"): as_parameter(name, v) for name, v in (params or {}).items()}
    found = find_query(os.fspath(text_or_name)).given(values)
    if store is not None:
        return _answer(partial(ask_store, open_store(Path(store))), found)
    if data is not None:
        loaded = store_in_memory(reporting_run(as_inputs(data), options))
        return _answer(partial(ask_store, loaded), found)
    connect = client_with_login if login else SparqlClient
    with connect(str(endpoint), timeout=timeout, attempts=3) as client:
        return _answer(partial(ask_endpoint, client, graph=graph), found)


def _answer(
    ask: Callable[[Query], Answer], query: Query
) -> list[dict[str, Value]] | bool | rdflib.Graph:
    answer, hints = with_hints(ask, query)
    for hint in hints:
        notice(query.name, hint)
    if isinstance(answer, bool):
        return answer
    if not isinstance(answer, Table):
        return as_graph(map(rdflib_triple, answer))
    if answer.capped:
        raise RemoteError("the answer has reached the endpoint's limit on rows; use LIMIT")
    return [dict(zip(answer.variables, map(plain, row), strict=True)) for row in answer.rows]
