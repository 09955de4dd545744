"""The routes of entities and the nodes that they own."""

from contextlib import suppress
from functools import partial

from starlette.requests import Request
from starlette.responses import Response

from rism_ld.rdf.namespaces import RISM, RLD
from rism_ld.rdf.terms import Node, Term, text_of
from rism_ld.web.addresses import outside_link
from rism_ld.web.http.parameters import number
from rism_ld.web.http.representations import alternates, choose_syntax, rdf, split_suffix
from rism_ld.web.index.graph import owner_of
from rism_ld.web.index.reading import Entity
from rism_ld.web.pages import listings
from rism_ld.web.pages.placement import PLAINE_AND_EASIE
from rism_ld.web.pages.sections import Value
from rism_ld.web.site import Site, site_of
from rism_ld.web.wording import caption
from rism_ld.web.workers.child import Refusal

_LONGEST_INCIPIT = 5000
_NOT_ENGRAVED = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="300" height="24"><text y="17" fill="#666"'
    b' font-family="sans-serif" font-size="14">This code cannot be engraved:</text></svg>'
)


async def entity(request: Request) -> Response:
    site = site_of(request)
    path, suffix = split_suffix(request.scope["path"][1:])
    if path == "entity":
        subject = site.addresses.term(request.query_params.get("iri", ""))
    else:
        subject = site.addresses.term(site.addresses.base_iri + path)
    if subject is None or not site.graph.knows(subject):
        raise Refusal(404, "The catalogue has nothing at this address.")
    owner = owner_of(subject, site.index) or subject
    if suffix == ".svg" and RISM.hasPAEData in (node := site.graph.node(subject)):
        return await _engraving(site, node)
    if syntax := choose_syntax(request):
        return rdf(site.graph.record(subject), syntax)
    return _page(request, subject, owner)


def _page(request: Request, subject: Term, owner: Term) -> Response:
    site = site_of(request)
    indexed = site.index.find(subject)
    classes = site.graph.classes(subject)
    captions = (caption(rdf_class, site.graph) for rdf_class in classes)
    kind = indexed.kind.title if indexed else min(captions, default="Entry")
    owner_label = site.graph.label(owner) if owner != subject else None
    is_ours = owner != subject or subject.startswith(site.addresses.base_iri, 1)
    values = {
        "heading": site.graph.label(subject) or kind,
        "kind": kind,
        "iri": Value(text_of(subject), None if is_ours else outside_link(subject)),
        "owner": owner_label and Value(owner_label, site.addresses.page(owner)),
        "alternates": alternates(partial(site.addresses.page, subject)),
        "notice": _notice(indexed, classes),
        "sections": site.sections(subject),
        "lists": _lists(request, indexed) if indexed else [],
    }
    return site.html("entity", values)


def _notice(indexed: Entity | None, classes: frozenset[Term]) -> str:
    if RLD.Placeholder in classes:
        return "This heading stands where no person can be named."
    if indexed and not indexed.described:
        return "Other records name this entry. Its own record is not in this catalogue."
    return ""


def _lists(request: Request, target: Entity) -> list[listings.Listing]:
    """`role` and `page` apply to the list that `kind` names, else to the longest."""
    site = site_of(request)
    linkers = listings.linkers(site, target)
    counts = linkers.counts
    longest = max(counts, key=lambda kind: counts[kind][""], default=None)
    chosen = request.query_params.get("kind") or (longest and longest.name)
    turned = request.query_params.get("role", ""), number(request, "page", 1)
    return [
        listings.linking(site, target, linkers, kind, *(turned if kind.name == chosen else ("", 1)))
        for kind in counts
    ]


async def _engraving(site: Site, node: Node) -> Response:
    """An image of its own, so that a page never waits for Verovio and embeds none of its markup."""
    incipit = {key: text_of(min(node[p])) for key, p in PLAINE_AND_EASIE.items() if p in node}
    drawing, lasts = _NOT_ENGRAVED, "no-store"
    if sum(map(len, incipit.values())) <= _LONGEST_INCIPIT:
        with suppress(Refusal):
            drawing, lasts = await site.engravers.fetch({"incipit": incipit}), "max-age=3600"
    policy = "default-src 'none'; style-src 'unsafe-inline'"
    headers = {"Cache-Control": lasts, "Content-Security-Policy": policy}
    return Response(drawing, media_type="image/svg+xml", headers=headers)
