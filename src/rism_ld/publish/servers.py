"""Where each kind of triple store takes updates and uploads."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import httpx


@dataclass(frozen=True, slots=True)
class ServerType:
    """The paths follow what is left of the query URL's path once `query_path` is cut off."""

    name: str
    query_path: str = "$"
    update_path: str = ""
    store_path: str | None = ""
    """None where triples arrive by SPARQL Update alone."""
    graph_parameter: str = "graph"
    update_triples: int = 10_000
    pragma: str = ""
    """Goes before each update."""
    move: str = "MOVE {staging} TO {live}"
    before_move: str = ""
    times_out_with_429: bool = False
    """Whether that status means "gave up halfway", and not "try later"."""

    def update_url(self, endpoint: str) -> str:
        return self._beside(endpoint, self.update_path)

    def store_url(self, endpoint: str) -> str | None:
        return None if self.store_path is None else self._beside(endpoint, self.store_path)

    def _beside(self, endpoint: str, path: str) -> str:
        if not path:
            return endpoint
        url = httpx.URL(endpoint)
        stem = re.sub(self.query_path, "", url.path.rstrip("/"), count=1)
        return str(url.copy_with(path=stem + path))


SERVERS = {
    server.name: server
    for server in (
        ServerType("oxigraph", "/(query|sparql)$", "/update", "/store"),
        ServerType(
            "fuseki",
            "/(query|sparql)$",
            "/update",
            "/data",
            # With TDB2, MOVE loses a few triples in a thousand. One request is one transaction.
            move="DROP SILENT GRAPH {live} ; "
            "INSERT {{ GRAPH {live} {{ ?s ?p ?o }} }} WHERE {{ GRAPH {staging} {{ ?s ?p ?o }} }} ; "
            "DROP GRAPH {staging}",
        ),
        ServerType(
            "virtuoso",
            "/sparql(-auth)?$",
            "/sparql-auth",
            "/sparql-graph-crud-auth",
            update_triples=1_000,  # it compiles INSERT DATA to SQL, and gives up at some thousands
            # One transaction. Committing row by row, MOVE leaves old triples and loses new ones.
            pragma="DEFINE sql:log-enable 1 ",
            # MOVE deletes and inserts what both graphs have, and a replay of the log loses that.
            move="DELETE {{ GRAPH {live} {{ ?s ?p ?o }} }} WHERE {{ GRAPH {live} {{ ?s ?p ?o }} "
            "FILTER NOT EXISTS {{ GRAPH {staging} {{ ?s ?p ?o }} }} }} ; "
            "INSERT {{ GRAPH {live} {{ ?s ?p ?o }} }} WHERE {{ GRAPH {staging} {{ ?s ?p ?o }} }} ; "
            "DROP SILENT GRAPH {staging}",
            # It takes the year 1700 for the date 1700-01-01, and would keep the old datatype.
            before_move="DELETE {{ GRAPH {live} {{ ?s ?p ?o }} }} WHERE {{ "
            "GRAPH {live} {{ ?s ?p ?o }} GRAPH {staging} {{ ?s ?p ?new }} "
            "FILTER (isLiteral(?o) && DATATYPE(?o) != DATATYPE(?new)) FILTER NOT EXISTS {{ "
            "GRAPH {staging} {{ ?s ?p ?same }} FILTER (DATATYPE(?same) = DATATYPE(?o)) }} }}",
        ),
        ServerType("graphdb", "$", "/statements", "/rdf-graphs/service"),
        ServerType("qlever", times_out_with_429=True),
        ServerType("blazegraph", graph_parameter="context-uri"),
        # An upload to a store that ignores `graph=` would land in its default graph.
        ServerType("other", store_path=None, update_triples=1_000),
    )
}

_BY_PATH = (
    (".*/repositories/[^/]+", "graphdb"),
    (".*/(blazegraph|bigdata|namespace/[^/]+)/sparql", "blazegraph"),
    ("/query", "oxigraph"),
    ("/sparql(-auth)?", "virtuoso"),
    (".+/(query|sparql)", "fuseki"),
)


def recognize(
    endpoint: str, headers: httpx.Headers, is_qlever: Callable[[], bool] = lambda: False
) -> ServerType:
    """By the headers of an answer. QLever has none of its own, and is probed. Else, as proxies
    replace headers, by the query URL's path."""
    announced = headers.get("Server", "").lower() + " fuseki" * ("Fuseki-Request-Id" in headers)
    path = httpx.URL(endpoint).path.rstrip("/")
    names = [name for name in SERVERS if name in announced and name != "other"]
    if not names and is_qlever():
        return SERVERS["qlever"]
    names += [name for pattern, name in _BY_PATH if re.fullmatch(pattern, path)]
    return SERVERS[[*names, "other"][0]]
