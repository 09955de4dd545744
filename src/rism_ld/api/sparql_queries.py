"""`query`: SPARQL on a store, an endpoint or files, with answers as Python values."""

import os
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, Unpack

import pyoxigraph

from rism_ld.api.arguments import Settings, as_inputs, reporting_run
from rism_ld.api.rdflib_graphs import as_graph, rdflib_triple
from rism_ld.errors import RemoteError, notice
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options
from rism_ld.publish.load import store_in_memory
from rism_ld.querying.answers import run_query
from rism_ld.querying.bundled import find_query
from rism_ld.rdf.python_values import as_parameter, plain
from rism_ld.sparql.client import Table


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
    options = Options(**(Settings(validate=False) | settings))
    values = {name.lstrip("?$"): as_parameter(name, v) for name, v in (params or {}).items()}
    found = find_query(os.fspath(text_or_name)).given(values)
    answer, hints = run_query(
        found,
        store=None if store is None else Path(store),
        endpoint=endpoint,
        data=None if data is None else partial(_loaded, data, options),
        graph=graph,
        login=login,
        timeout=timeout,
    )
    for hint in hints:
        notice(found.name, hint)
    if isinstance(answer, bool):
        return answer
    if not isinstance(answer, Table):
        return as_graph(map(rdflib_triple, answer))
    if answer.capped:
        raise RemoteError("the answer has reached the endpoint's limit on rows; use LIMIT")
    return [dict(zip(answer.variables, map(plain, row), strict=True)) for row in answer.rows]


def _loaded(data: Input | Iterable[Input], options: Options) -> pyoxigraph.Store:
    return store_in_memory(reporting_run(as_inputs(data), options))
