"""The route of the search, and of the engraving of a melody that is asked for."""

from dataclasses import replace
from functools import partial

from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

from rism_ld.catalogue import export
from rism_ld.catalogue.catalogue import Entity
from rism_ld.catalogue.entity_kinds import SOURCE, Kind
from rism_ld.catalogue.facets import COLUMNS, YEARS
from rism_ld.catalogue.filters import FILTERS
from rism_ld.catalogue.search import (
    RELEVANCE,
    WITH_MELODIES,
    Search,
    kind_asked_for,
    read_search,
)
from rism_ld.catalogue.searcher import Results, melody_of
from rism_ld.melody.engravable import engravable
from rism_ld.melody.incipit import incipit_of
from rism_ld.web.http.parameters import number
from rism_ld.web.http.representations import prefers_page
from rism_ld.web.pages import listings
from rism_ld.web.pages.engravings import engraving
from rism_ld.web.pages.search import panel
from rism_ld.web.pages.search.highlighter import Explainer
from rism_ld.web.refusal import Refusal
from rism_ld.web.site import Site, site_of

_HITS_OF_EACH_KIND = 8
_MOST_MELODIES_SAVED = 2000


async def search(request: Request) -> Response:
    site, given = site_of(request), request.query_params
    kind = kind_asked_for(given)
    if kind and kind not in site.index.registers:
        raise Refusal(404, "The catalogue has nothing of this kind.")
    asked = read_search(given, kind or SOURCE)
    searches = [replace(asked, kind=one) for one in ([kind] if kind else site.index.registers)]
    if given.get("format", "").strip() == "csv":
        return _table(site, searches, asked.order, kind)
    if not kind:
        return _among_all(site, searches if asked.text else [], asked.text)
    try:
        results = site.finder.results(asked)
    except Refusal as refusal:
        if not prefers_page(request):
            raise
        values = _frame(site, asked) | {"problem": str(refusal), "list": None}
        return site.html("filtered", values, refusal.status)
    return _of_one_kind(site, asked, results, number(request, "page", 1), given.get("more", ""))


async def melody(request: Request) -> Response:
    text, keysig = (request.query_params.get(name, "") for name in ("melody", "keysig"))
    asked = melody_of(Search(SOURCE, melody=text, keysig=keysig))
    # While someone types, the page has no words for how a drawing differs from the entry.
    if "exactly" in request.query_params and (remarks := engravable(asked.incipit)[1]):
        raise Refusal(422, " ".join(remarks))
    return await engraving(site_of(request), asked.incipit)


def _table(site: Site, searches: list[Search], order: str, kind: Kind | None) -> Response:
    found = [site.finder.results(one) for one in searches]
    if found and found[0].capped:
        found = [site.finder.find(searches[0], _MOST_MELODIES_SAVED)]
    name = kind.plural.lower().replace(" ", "-") if kind else "search"
    return StreamingResponse(
        export.rows(site.index, [one for one in found if kind or one.size], order),
        media_type="text/csv",
        headers={"Content-Disposition": f'attachment; filename="{name}.csv"'},
    )


def _among_all(site: Site, searches: list[Search], text: str) -> Response:
    """The kind with the best match comes first: for a siglum, the library before its sources."""
    found = [(one, results) for one in searches if (results := site.finder.results(one)).size]
    found.sort(key=lambda pair: pair[1].best_grade)
    most = listings.PAGE_SIZE if len(found) == 1 else _HITS_OF_EACH_KIND
    lists = [(_listing(site, *pair, 1, most), pair[0].address(site.addresses)) for pair in found]
    values = {"heading": "Search", "text": text, "lists": lists, "kinds": site.index.registers}
    return site.html("search", values)


def _frame(site: Site, asked: Search) -> dict[str, object]:
    """What the page has also where the search cannot be made."""
    return {
        "heading": asked.kind.plural,
        "search": asked,
        "parameters": asked.parameters(),
        "kinds": site.index.registers,
        "has_melodies": asked.kind in WITH_MELODIES,
        "chips": panel.chips(site, asked),
        "problem": "",
        "opened": "",
        "asked": None,
    }


def _of_one_kind(site: Site, asked: Search, results: Results, page: int, opened: str) -> Response:
    columns = COLUMNS.get(asked.kind, {})
    offered = {
        RELEVANCE: asked.text or asked.melody or asked.sort == RELEVANCE,
        "name": True,
        "date": YEARS in columns,
        "composer": "composer" in columns,
        "shelfmark": "library" in columns,
    }
    values = _frame(site, asked) | {
        "list": _listing(site, asked, results, page),
        "facets": panel.facets(site, asked, FILTERS[asked.kind], opened),
        "bars": panel.bars(site, asked) if YEARS in columns else None,
        "orders": [
            (order, replace(asked, sort=order).address(site.addresses))
            for order, fits in offered.items()
            if fits
        ],
        "opened": opened,
        "csv": asked.address(site.addresses, format="csv"),
    }
    if asked.melody:
        image = site.addresses.to("/melody.svg", melody=asked.melody, keysig=asked.keysig)
        values["asked"] = image, engravable(melody_of(asked).incipit)[1]
    return site.html("filtered", values)


def _listing(
    site: Site, asked: Search, results: Results, page: int, most: int = listings.PAGE_SIZE
) -> listings.Listing:
    part = listings.part_of(results.size, page)[:most]
    explainer = Explainer(site.index, asked.text) if asked.text else None
    entities = site.index.entities(results.ids(asked.order, part))
    return listings.Listing(
        asked.kind,
        results.size,
        part,
        [_line(site, entity, results, explainer) for entity in entities],
        *listings.turns(partial(asked.address, site.addresses), page, part.stop < results.size),
        capped=results.capped,
    )


def _line(
    site: Site, entity: Entity, results: Results, explainer: Explainer | None
) -> listings.Line:
    line = listings.line(site, entity)
    if explainer:
        marked, reasons = explainer.explain(entity)
        line = line._replace(marked=marked, reasons=reasons)
    if hit := results.melodies.get(entity.id):
        incipit = incipit_of(site.graph.nodes(entity.id)[hit.incipit])
        melody = listings.Melody(
            site.addresses.page(hit.incipit, ".svg"),
            site.graph.label(hit.incipit) or "",
            hit.score,
            hit.reason,
            engravable(incipit)[1] if incipit else [],
        )
        line = line._replace(melody=melody)
    return line
