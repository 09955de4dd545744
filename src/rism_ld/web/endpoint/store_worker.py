"""The worker that answers SPARQL queries from the embedded store."""

import sys
from functools import partial

from pyoxigraph import NamedNode, Store

from rism_ld.rdf.namespaces import PREFIXES
from rism_ld.web.endpoint.query_results import Results, answer, check_query
from rism_ld.web.http_error import HttpError
from rism_ld.web.workers.child import Task, limit_memory, work, yield_to_pages


def evaluate(store: Store, task: Task) -> Results:
    check_query(task)
    context = {"base_iri": task["base_iri"], "prefixes": PREFIXES}
    if task["default_graphs"] or task["named_graphs"]:
        try:
            context["default_graph"] = list(map(NamedNode, task["default_graphs"]))
            context["named_graphs"] = list(map(NamedNode, task["named_graphs"]))
        except ValueError as error:
            raise HttpError(400, f"The name of a graph is not an IRI: {error}") from error
    return store.query(task["query"], **context)


if __name__ == "__main__":
    folder, megabytes = sys.argv[1:]
    yield_to_pages()
    opened = Store.read_only(folder)
    limit_memory(int(megabytes))
    work(partial(answer, partial(evaluate, opened)))
