"""The route of the search, and of the engraving of a melody that is asked for."""

import asyncio
import io
from collections.abc import AsyncIterator
from dataclasses import replace
from functools import partial

from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

from rism_ld.catalogue import export
from rism_ld.catalogue.catalogue import Entity
from rism_ld.catalogue.entity_kinds import KINDS, SOURCE, Kind
from rism_ld.catalogue.search import (
    RELEVANCE,
    WITH_MELODIES,
    Search,
    SearchError,
    kind_implied,
    read_search,
)
from rism_ld.catalogue.searcher import MOST_MELODIES_EXPORTED, Results, melody_of
from rism_ld.melody.incipit import incipit_of
from rism_ld.melody.verovio_input import engravable
from rism_ld.spreadsheet import row_writer
from rism_ld.web.http.parameters import number
from rism_ld.web.http.representations import prefers_page
from rism_ld.web.http_error import HttpError
from rism_ld.web.pages import listings
from rism_ld.web.pages.engravings import engraving
from rism_ld.web.pages.search import panel
from rism_ld.web.pages.search.highlighter import Highlighter
from rism_ld.web.site import Site, site_of

_HITS_OF_EACH_KIND = 8
_ROWS_AT_ONCE = 20


async def search(request: Request) -> Response:
    site, given = site_of(request), request.query_params
    config, named = site.catalogue.config, given.get("kind")
    kind = KINDS.get(named) if named else kind_implied(given.multi_items(), config)
    if (kind or named) and kind not in site.catalogue.indexes:
        raise HttpError(404, "The catalogue has nothing of this kind.")
    asked = read_search(given.multi_items(), kind or SOURCE, config)
    searches = [replace(asked, kind=one) for one in ([kind] if kind else site.catalogue.indexes)]
    if given.get("format", "").strip() == "csv":
        return _table(site, searches, asked.order, kind)
    if not kind:
        return _among_all(site, searches if asked.text else [], asked.text)
    try:
        results = site.searcher.results(asked)
    except SearchError as error:
        if not prefers_page(request):
            raise
        values = _frame(site, asked) | {"problem": str(error), "list": None}
        return site.html("filtered", values, 400)
    return _of_one_kind(site, asked, results, number(request, "page", 1), given.get("more", ""))


async def melody(request: Request) -> Response:
    text, keysig = (request.query_params.get(name, "") for name in ("melody", "keysig"))
    asked = melody_of(Search(SOURCE, melody=text, keysig=keysig))
    # While someone types, the page has no words for how a drawing differs from the entry.
    if "exactly" in request.query_params and (remarks := engravable(asked.incipit)[1]):
        raise HttpError(422, " ".join(remarks))
    return await engraving(site_of(request), asked.incipit)


def _table(site: Site, searches: list[Search], order: str, kind: Kind | None) -> Response:
    found = [site.searcher.results(one) for one in searches]
    if found and found[0].capped:
        found = [site.searcher.find(searches[0], MOST_MELODIES_EXPORTED)]
    name = kind.plural.lower().replace(" ", "-") if kind else "search"
    return StreamingResponse(
        _csv(site, [one for one in found if kind or one.size], order),
        media_type="text/csv",
        headers={"Content-Disposition": f'attachment; filename="{name}.csv"'},
    )


async def _csv(site: Site, found: list[Results], order: str) -> AsyncIterator[bytes]:
    """A few rows at a time, so that other requests are answered in between."""
    buffer, header = io.BytesIO(), export.header(site.catalogue, found)
    write = row_writer(buffer, header, numbers=True)
    rows = (row for results in found for row in export.rows(site.catalogue, results, order))
    for count, row in enumerate(rows, 1):
        write(row.get(name, "") for name in header)
        if not count % _ROWS_AT_ONCE:
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
            await asyncio.sleep(0)
    yield buffer.getvalue()


def _among_all(site: Site, searches: list[Search], text: str) -> Response:
    """The kind with the best match comes first: for a siglum, the library before its sources."""
    found = [(one, results) for one in searches if (results := site.searcher.results(one)).size]
    found.sort(key=lambda pair: pair[1].best_tier)
    most = listings.PAGE_SIZE if len(found) == 1 else _HITS_OF_EACH_KIND
    lists = [(_listing(site, *pair, 1, most), site.addresses.search(pair[0])) for pair in found]
    values = {"heading": "Search", "text": text, "lists": lists, "kinds": site.catalogue.indexes}
    return site.html("search", values)


def _frame(site: Site, asked: Search) -> dict[str, object]:
    """What the page has also where the search cannot be made."""
    return {
        "heading": asked.kind.plural,
        "search": asked,
        "parameters": asked.parameters(),
        "kinds": site.catalogue.indexes,
        "has_melodies": asked.kind in WITH_MELODIES,
        "chips": panel.chips(site, asked),
        "problem": "",
        "opened": "",
        "asked": None,
    }


def _of_one_kind(site: Site, asked: Search, results: Results, page: int, opened: str) -> Response:
    config = site.catalogue.config
    facets, dated = config.facets_of(asked.kind), asked.kind.name in config.dated
    offered = {
        RELEVANCE: asked.text or asked.melody or asked.sort == RELEVANCE,
        "name": True,
        "date": dated,
        "composer": "composer" in facets,
        "shelfmark": "library" in facets,
    }
    values = _frame(site, asked) | {
        "list": _listing(site, asked, results, page),
        "facets": panel.facets(site, asked, facets, opened),
        "bars": panel.bars(site, asked) if dated else None,
        "orders": [
            (order, site.addresses.search(replace(asked, sort=order)))
            for order, fits in offered.items()
            if fits
        ],
        "opened": opened,
        "csv": site.addresses.search(asked, format="csv"),
    }
    if asked.melody:
        image = site.addresses.to("/melody.svg", melody=asked.melody, keysig=asked.keysig)
        values["asked"] = image, engravable(melody_of(asked).incipit)[1]
    return site.html("filtered", values)


def _listing(
    site: Site, asked: Search, results: Results, page: int, most: int = listings.PAGE_SIZE
) -> listings.Listing:
    part = listings.part_of(results.size, page)[:most]
    highlighter = Highlighter(site.catalogue, asked.text) if asked.text else None
    entities = site.catalogue.entities(results.ids(asked.order, part))
    return listings.Listing(
        asked.kind,
        results.size,
        part,
        [_line(site, entity, results, highlighter) for entity in entities],
        *listings.turns(partial(site.addresses.search, asked), page, part.stop < results.size),
        capped=results.capped,
    )


def _line(
    site: Site, entity: Entity, results: Results, highlighter: Highlighter | None
) -> listings.Line:
    line = listings.line(site, entity)
    if highlighter:
        marked, reasons = highlighter.explain(entity)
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
