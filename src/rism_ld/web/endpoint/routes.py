"""The SPARQL 1.1 Protocol, and the query page."""

import asyncio
import json
from collections.abc import Awaitable, Iterator
from contextlib import ExitStack
from functools import cache
from tempfile import SpooledTemporaryFile
from typing import IO, Any, TypeVar

from starlette.datastructures import MultiDict
from starlette.requests import ClientDisconnect, Request
from starlette.responses import RedirectResponse, Response, StreamingResponse

from rism_ld.catalogue.captions import prefixed, vocabulary
from rism_ld.catalogue.graph import owner_of
from rism_ld.errors import UsageError
from rism_ld.querying.bundled import bundled_queries
from rism_ld.querying.completion import with_names_matched
from rism_ld.rdf.namespaces import RDF, RDFS, Namespace
from rism_ld.rdf.terms import Nodes, Term, iri, text_of
from rism_ld.web.addresses import outside_link
from rism_ld.web.endpoint.query_results import too_large
from rism_ld.web.http.parameters import parameters
from rism_ld.web.http.representations import choose_rdf, prefers_page_to_rdf, rdf
from rism_ld.web.http_error import HttpError
from rism_ld.web.pages.sections import Value
from rism_ld.web.site import Site, site_of
from rism_ld.web.workers.child import Task

MOST_ANSWER_BYTES = 1 << 30
ROWS_ON_PAGE = 500

# Looking for marked names is done in the server itself, where nothing may take long.
_LONGEST_EXAMPLE = 5000
_T = TypeVar("_T")
_SD = Namespace("http://www.w3.org/ns/sparql-service-description#")
_RESULT_FORMATS = Namespace("http://www.w3.org/ns/formats/")
_BODIES = {"application/sparql-query": "query", "application/sparql-update": "update"}
# For links, which cannot set a header. SPARQLWrapper sends the parameter too, with such names.
_FORMATS = {
    "csv": ("CSV", "text/csv"),
    "tsv": ("TSV", "text/tab-separated-values"),
    "json": ("JSON", "application/sparql-results+json, application/ld+json"),
    "xml": ("XML", "application/sparql-results+xml, application/rdf+xml"),
    "turtle": ("Turtle", "text/turtle"),
    "jsonld": ("JSON-LD", "application/ld+json, application/sparql-results+json"),
}
_FIRST_QUERY = """\
SELECT ?source ?title ?composer
WHERE {
  ?source dcterms:creator ?person ;
          rld:standardizedTitle ?title .
  ?person rdfs:label ?composer .
}
LIMIT 20
"""
_examples = cache(bundled_queries)


async def sparql(request: Request) -> Response:
    site, given = site_of(request), await parameters(request, _BODIES)
    if request.method != "POST" and not given:
        if prefers_page_to_rdf(request):
            return RedirectResponse(site.addresses.to("/query"), 303)
        return rdf(_service_description(site.url(request)), choose_rdf(request))
    accept = request.headers.get("accept", "")
    if (name := given.get("format")) in _FORMATS:
        accept = _FORMATS[name][1]
    with ExitStack() as stack:
        # Nothing is sent until the query is done, so a failure is never a 200 that breaks off.
        spool = stack.enter_context(SpooledTemporaryFile(1 << 20))

        def keep(data: bytes) -> None:
            if spool.tell() + len(data) > MOST_ANSWER_BYTES:
                raise too_large(MOST_ANSWER_BYTES)
            spool.write(data)

        task = _task(site, given, match_names=given.get("names") == "loose") | {"accept": accept}
        media_type = await _while_awaited(request, site.queriers.run(task, keep))
        headers = {"Content-Length": str(spool.tell())}
        stack.pop_all()
    return StreamingResponse(_pieces(spool), headers=headers, media_type=media_type)


async def query_page(request: Request) -> Response:
    site, given = site_of(request), await parameters(request)
    chosen = given.get("example")
    example = next((query.text for query in _examples() if query.name == chosen), _FIRST_QUERY)
    query = given.get("query", example)
    values: dict[str, Any] = {
        "heading": "Query the catalogue",
        "site": site.url(request),
        "seconds": f"{site.settings.query_seconds:g}",
        "examples": _examples(),
        "chosen": chosen,
        "query": query,
        "table": None,
        "problem": "",
    }
    if "query" not in given:
        return site.html("query", values)
    try:
        task = _task(site, given, match_names=True) | {"rows": ROWS_ON_PAGE}
        table = json.loads(await _while_awaited(request, site.queriers.fetch(task)))
    except HttpError as refusal:
        return site.html("query", values | {"problem": str(refusal)}, refusal.status)
    table["rows"] = [[_cell(site, term) for term in row] for row in table["rows"]]
    names = "loose" if task["query"] != query else ""
    downloads = [
        (*_FORMATS[name], site.addresses.to("/sparql", query=query, format=name, names=names))
        for name in (("turtle", "json") if table["is_graph"] else ("csv", "json", "xml"))
    ]
    return site.html("query", values | {"table": table, "downloads": downloads})


def _task(site: Site, given: MultiDict, *, match_names: bool) -> Task:
    if "update" in given:
        raise HttpError(403, "This endpoint is read-only.")
    if len(given.getlist("query")) != 1:
        raise HttpError(400, "Give exactly one 'query' parameter.")
    query = given["query"]
    if match_names and len(query) < _LONGEST_EXAMPLE:
        try:
            query = with_names_matched(query)
        except UsageError as error:
            raise HttpError(400, f"Malformed query: {error}") from error
    return {
        "query": query,
        "default_graphs": [graph for graph in given.getlist("default-graph-uri") if graph],
        "named_graphs": [graph for graph in given.getlist("named-graph-uri") if graph],
        "base_iri": site.addresses.base_iri,
        "hosts": site.settings.service_hosts,
        "most_bytes": MOST_ANSWER_BYTES,
    }


async def _while_awaited(request: Request, work: Awaitable[_T]) -> _T:
    """Do the work, but stop it if the client hangs up."""

    async def hang_up() -> None:
        while (await request.receive())["type"] != "http.disconnect":
            pass

    working, watching = asyncio.ensure_future(work), asyncio.ensure_future(hang_up())
    try:
        await asyncio.wait([working, watching], return_when=asyncio.FIRST_COMPLETED)
    finally:
        watching.cancel()
        working.cancel()
        await asyncio.wait([working])
    if working.cancelled():
        raise ClientDisconnect
    return working.result()


def _pieces(spool: IO[bytes]) -> Iterator[bytes]:
    with spool:
        spool.seek(0)
        yield from iter(lambda: spool.read(1 << 20), b"")


def _cell(site: Site, term: Term) -> Value:
    if term[0] != "<":
        return Value(text_of(term))
    if term in vocabulary():
        name = prefixed(term)
        return Value(name, f"{site.addresses.to('/vocabulary')}#{name.partition(':')[2]}")
    if owner_of(term, site.catalogue):
        return Value(site.addresses.identifier(term), site.addresses.page(term))
    if site.graph.label(term):
        return Value(prefixed(term), site.addresses.page(term))
    return Value(prefixed(term), outside_link(term))


def _service_description(site_url: str) -> Nodes:
    endpoint, dataset = iri(f"{site_url}/sparql"), iri(f"{site_url}/sparql#dataset")
    graph = iri(f"{site_url}/sparql#graph")
    names = [f"SPARQL_Results_{name}" for name in ("JSON", "XML", "CSV", "TSV")]
    names += ["Turtle", "N-Triples", "RDF_XML", "JSON-LD"]
    return {
        endpoint: {
            RDF.type: [_SD.Service],
            _SD.endpoint: [endpoint],
            _SD.supportedLanguage: [_SD.SPARQL11Query],
            _SD.resultFormat: [_RESULT_FORMATS[name] for name in names],
            _SD.defaultDataset: [dataset],
        },
        dataset: {RDF.type: [_SD.Dataset], _SD.defaultGraph: [graph]},
        graph: {RDF.type: [_SD.Graph], RDFS.seeAlso: [iri(f"{site_url}/.well-known/void")]},
    }
