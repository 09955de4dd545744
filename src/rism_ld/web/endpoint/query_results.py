"""What the workers that answer SPARQL queries share: the checks, and the forms of an answer."""

import io
import json
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any

from pyoxigraph import (
    NamedNode,
    QueryBoolean,
    QueryResultsFormat,
    QuerySolutions,
    QueryTriples,
    RdfFormat,
    Store,
    serialize,
)

from rism_ld.errors import InputError
from rism_ld.querying.complexity import check_complexity
from rism_ld.querying.diagnostics import lacking_terms, says_nothing, syntax_problem
from rism_ld.rdf.namespaces import PREFIXES
from rism_ld.rdf.terms import literal
from rism_ld.web.endpoint.federation import check_services
from rism_ld.web.http.negotiation import negotiate
from rism_ld.web.http_error import HttpError
from rism_ld.web.workers.child import Task, Write

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

SOLUTION_FORMATS = {
    "application/sparql-results+json": QueryResultsFormat.JSON,
    "application/sparql-results+xml": QueryResultsFormat.XML,
    "text/csv": QueryResultsFormat.CSV,
    "text/tab-separated-values": QueryResultsFormat.TSV,
    "application/json": QueryResultsFormat.JSON,
    "application/xml": QueryResultsFormat.XML,
}
GRAPH_FORMATS = {
    "text/turtle": RdfFormat.TURTLE,
    "application/n-triples": RdfFormat.N_TRIPLES,
    "application/rdf+xml": RdfFormat.RDF_XML,
    "application/ld+json": RdfFormat.JSON_LD,
    "text/n3": RdfFormat.TURTLE,
    "application/json": RdfFormat.JSON_LD,
    "application/xml": RdfFormat.RDF_XML,
}

Results = QuerySolutions | QueryBoolean | QueryTriples
Evaluate = Callable[[Task], Results]

_CELL_LENGTH = 2000


def answer(evaluate: Evaluate, task: Task, write: Write) -> str:
    """With `rows` the start of the answer as a table, else all of it as `accept` asks."""
    try:
        results = evaluate(task)
        if "rows" in task:
            table = _table(results, task["rows"])
            empty = (
                not results if isinstance(results, QueryBoolean) else says_nothing(table["rows"])
            )
            write(json.dumps(table | {"hints": _hints(evaluate, task) if empty else []}).encode())
            return "application/json"
        with io.BufferedWriter(_Frames(write), 1 << 16) as stream:
            if isinstance(results, QueryTriples):
                media_type = _choose(task["accept"], list(GRAPH_FORMATS))
                serialize(results, stream, GRAPH_FORMATS[media_type], prefixes=PREFIXES)
            else:
                media_type = _choose(task["accept"], list(SOLUTION_FORMATS))
                results.serialize(stream, SOLUTION_FORMATS[media_type])
        return media_type
    except (OSError, RuntimeError, SyntaxError) as error:  # the last in what a SERVICE sent
        raise HttpError(500, f"The query failed: {error}") from error


def check_query(task: Task) -> None:
    """Refuse what is over a limit or malformed, and a SERVICE that is not allowed."""
    parse = partial(Store().query, base_iri=task["base_iri"], prefixes=PREFIXES)
    try:
        check_complexity("The query", task["query"])
        check_services(task["query"], task["hosts"], parse)
    except InputError as error:
        raise HttpError(400, f"{error}.") from error
    except SyntaxError as error:
        raise HttpError(400, f"Malformed query: {syntax_problem(task['query'], error)}") from error
    except (RuntimeError, ValueError) as error:  # such as a function that it does not know
        raise HttpError(400, f"Malformed query: {error}") from error


def too_large(most_bytes: int) -> HttpError:
    return HttpError(500, f"The answer exceeds {most_bytes:,} bytes; use LIMIT.")


def _hints(evaluate: Evaluate, task: Task) -> list[str]:
    try:
        return lacking_terms(task["query"], lambda ask: bool(evaluate(task | {"query": ask})))
    except HttpError:
        return []  # the answer stands without them


def _choose(accept: str, offers: list[str]) -> str:
    if chosen := negotiate(accept, offers):
        return chosen
    raise HttpError(406, f"This answer is available as {', '.join(offers)}.")


def _table(results: Results, most: int) -> dict[str, Any]:
    if isinstance(results, QueryBoolean):
        columns, rows = ["answer"], [['"yes"' if results else '"no"']]
    else:
        columns = (
            [variable.value for variable in results.variables]
            if isinstance(results, QuerySolutions)
            else ["subject", "predicate", "object"]
        )
        rows = [list(map(_cell, row)) for row in islice(results, most + 1)]
    return {
        "columns": columns,
        "rows": rows[:most],
        "more": len(rows) > most,
        "is_graph": isinstance(results, QueryTriples),
    }


def _cell(item: object) -> str:
    if isinstance(item, NamedNode) and len(item.value) <= _CELL_LENGTH:
        return str(item)
    text = "" if item is None else getattr(item, "value", str(item))
    return literal(text[:_CELL_LENGTH] + "…" * (len(text) > _CELL_LENGTH))


class _Frames(io.RawIOBase):
    def __init__(self, write: Write) -> None:
        self._write = write

    def writable(self) -> bool:
        return True

    def write(self, data: "ReadableBuffer") -> int:
        self._write(piece := bytes(data))
        return len(piece)
