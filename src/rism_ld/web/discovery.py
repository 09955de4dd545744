"""What programs read to find their way: the dataset's description, the sitemap and robots.txt."""

from collections.abc import Iterable
from xml.sax.saxutils import escape

from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response

from rism_ld.rdf.dataset import VOID
from rism_ld.rdf.terms import iri
from rism_ld.web.http.representations import choose_rdf, rdf
from rism_ld.web.http_error import HttpError
from rism_ld.web.site import Site, site_of

PAGES_IN_PART = 5_000
"""The protocol allows 50,000, but other requests wait while a part is written."""

_LONGEST_URL = 2047
# Each of these is endless, or costs a process.
_NOT_FOR_ROBOTS = ("/sparql", "/query", "/search", "/reconcile", "/*.svg")


async def void(request: Request) -> Response:
    site, syntax = site_of(request), choose_rdf(request)
    url = site.url(request)
    nodes = site.description(f"{url}/.well-known/void#dataset")
    dataset = next(iter(nodes.values()))
    dataset.setdefault(VOID.sparqlEndpoint, [iri(f"{url}/sparql")])
    dataset[VOID.uriLookupEndpoint] = [iri(f"{url}/entity?iri=")]
    return rdf(nodes, syntax)


async def robots(request: Request) -> Response:
    site = site_of(request)
    rules = "".join(f"Disallow: {site.addresses.to(path)}\n" for path in _NOT_FOR_ROBOTS)
    return PlainTextResponse(f"User-agent: *\n{rules}\nSitemap: {site.url(request)}/sitemap.xml\n")


async def sitemap(request: Request) -> Response:
    site = site_of(request)
    url = site.url(request)
    return _listing("sitemapindex", "sitemap", (f"{url}/sitemap-{n}.xml" for n in _parts(site)))


async def sitemap_part(request: Request) -> Response:
    """The pages of records. That of a stub is reached by its links."""
    site = site_of(request)
    if (ids := _parts(site).get(request.path_params["number"])) is None:
        raise HttpError(404, "The sitemap has no such part.")
    origin = site.url(request).removesuffix(site.addresses.root)
    pages = [site.addresses.page(entity) for entity in site.catalogue.iris(ids)]
    # A part may not be empty.
    return _listing("urlset", "url", (origin + page for page in pages or [site.addresses.to("/")]))


def _parts(site: Site) -> dict[str, range]:
    ids = site.catalogue.ids
    starts = range(0, len(ids) or 1, PAGES_IN_PART)
    return {str(n): ids[start : start + PAGES_IN_PART] for n, start in enumerate(starts, 1)}


def _listing(root: str, item: str, urls: Iterable[str]) -> Response:
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
        *(f"<{item}><loc>{escape(u)}</loc></{item}>" for u in urls if len(u) <= _LONGEST_URL),
        f"</{root}>\n",
    ]
    return Response("\n".join(lines), media_type="application/xml")
