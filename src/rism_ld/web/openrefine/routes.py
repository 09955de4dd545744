"""The manifest, and the route of each part of the service."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import version
from itertools import islice
from typing import Any

from starlette.background import BackgroundTask
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from rism_ld.catalogue.catalogue import Entity
from rism_ld.catalogue.search import RELEVANCE, Search
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.rdf.namespaces import RLD, XSD
from rism_ld.rdf.terms import Term, text_of
from rism_ld.values.folding import fold
from rism_ld.web.http.parameters import number, parameters
from rism_ld.web.http_error import HttpError
from rism_ld.web.openrefine.properties import (
    PROPERTIES,
    TYPES,
    Property,
    kinds_named,
    type_of,
    values_of,
)
from rism_ld.web.openrefine.queries import BATCH_SIZE, read_extension, read_queries
from rism_ld.web.site import Site, site_of

_BEST = range(1000)
_SUGGESTIONS = 10
_UNPREVIEWED = {"schema:name", "rld:lifeDates", "rld:birthYear", "rld:deathYear", "owl:sameAs"}


async def service(request: Request) -> Response:
    site, given = site_of(request), await parameters(request)
    if "queries" in given:
        answer = await site.matchers.fetch({"queries": read_queries(given["queries"])})
        return Response(answer, media_type="application/json")
    if "extend" in given:
        return JSONResponse(await _extension(site, *read_extension(given["extend"])))
    if request.method == "POST":
        raise HttpError(400, "Send a form with the field 'queries' or 'extend'.")
    return JSONResponse(_manifest(site, site.url(request)), background=BackgroundTask(_wake, site))


async def preview(request: Request) -> Response:
    site, identifier = site_of(request), request.query_params.get("id", "")
    entity = _entity(site, identifier)
    if entity is None:
        # OpenRefine shows in its frame whatever comes.
        values: dict[str, object] = {
            "heading": "Not found",
            "identifier": identifier[:300],
            "href": "",
        }
        return site.html("preview", values, 404)
    facts = [
        (wanted.name, "; ".join(site.graph.name(term) for term in terms))
        for wanted in PROPERTIES.values()
        if wanted.id not in _UNPREVIEWED and (terms := values_of(site.graph, entity.iri, wanted))
    ]
    values = {
        "heading": entity.label,
        "kind": entity.kind.title,
        "identifier": site.addresses.identifier(entity.iri),
        "href": site.addresses.page(entity.iri),
        "facts": facts,
    }
    return site.html("preview", values)


async def propose_properties(request: Request) -> Response:
    name = request.query_params.get("type", "")
    kinds = {kind.name for kind in kinds_named([name] if name else [])}
    proposed = [_described(found) for found in PROPERTIES.values() if kinds & set(found.kinds)]
    limit = number(request, "limit", len(PROPERTIES))
    return JSONResponse({"type": name, "limit": limit, "properties": proposed[:limit]})


async def suggest_entities(request: Request) -> Response:
    site, prefix = site_of(request), request.query_params.get("prefix", "")[:300]
    kinds = kinds_named([name for name in request.query_params.getlist("type") if name])
    if (named := _entity(site, prefix)) and named.kind in kinds:
        ids = [named.id]
    else:
        asked = [Search(kind, prefix) for kind in kinds if kind in site.catalogue.indexes]
        ids = [n for s in asked if prefix for n in site.searcher.results(s).ids(RELEVANCE, _BEST)]
    cursor = number(request, "cursor", 0)
    found = (e for n in ids for e in site.catalogue.entities([n]) if not is_heading(e.iri))
    result = [
        _reference(site, entity)
        | {"description": entity.kind.title, "notable": [type_of(entity.kind)]}
        for entity in islice(found, cursor, cursor + _SUGGESTIONS)
    ]
    return JSONResponse({"result": result})


async def suggest_properties(request: Request) -> Response:
    return _suggest(request, map(_described, PROPERTIES.values()))


async def suggest_types(request: Request) -> Response:
    return _suggest(request, map(type_of, TYPES))


def _suggest(request: Request, choices: Iterable[dict[str, str]]) -> Response:
    prefix = fold(request.query_params.get("prefix", "")[:300])
    fitting = [c for c in choices if prefix in fold(c["name"]) or prefix in fold(c["id"])]
    return JSONResponse({"result": fitting[number(request, "cursor", 0) :]})


def _manifest(site: Site, url: str) -> dict[str, object]:
    def at(path: str) -> dict[str, str]:
        return {"service_url": f"{url}/reconcile", "service_path": path}

    return {
        "versions": ["0.2"],
        "name": f"{site.settings.title}: persons and institutions",
        "serviceVersion": f"rism-ld {version('rism-ld')}",
        "identifierSpace": site.addresses.base_iri,
        "schemaSpace": RLD.address,
        "defaultTypes": list(map(type_of, TYPES)),
        "batchSize": BATCH_SIZE,
        "view": {"url": url + "/entity?iri={{id}}"},
        "preview": {"url": url + "/reconcile/preview?id={{id}}", "width": 430, "height": 220},
        "suggest": {what: at(f"/suggest/{what}") for what in ("entity", "property", "type")},
        "extend": {"propose_properties": at("/properties"), "property_settings": []},
    }


async def _wake(site: Site) -> None:
    """Queries will follow the manifest, so the matcher starts reading its names now."""
    with suppress(HttpError):
        await site.matchers.fetch({"queries": {}})


async def _extension(site: Site, ids: list[str], wanted: dict[str, Property]) -> dict[str, Any]:
    rows = {}
    for identifier in ids:
        entity = _entity(site, identifier)
        rows[identifier] = {
            name: [_cell(site, t) for t in values_of(site.graph, entity.iri, found)]
            if entity
            else []
            for name, found in wanted.items()
        }
        await asyncio.sleep(0)  # lets other requests in
    return {"meta": [{"id": name, "name": p.name} for name, p in wanted.items()], "rows": rows}


def _cell(site: Site, term: Term) -> dict[str, object]:
    """Dates are strings, because the API's date cannot say that only the year is known."""
    if term.endswith(f"^^{XSD.integer}"):
        return {"int": int(text_of(term))}
    entity = site.catalogue.find(term)
    if entity and entity.kind in TYPES:
        return _reference(site, entity)
    return {"str": site.graph.name(term)}


def _entity(site: Site, identifier: str) -> Entity | None:
    return site.catalogue.find(site.addresses.term(identifier) or "")


def _reference(site: Site, entity: Entity) -> dict[str, object]:
    return {"id": site.addresses.identifier(entity.iri), "name": entity.label}


def _described(found: Property) -> dict[str, str]:
    return {"id": found.id, "name": found.name}
