"""The routes of entities and the nodes that they own."""

from dataclasses import replace
from functools import partial

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from rism_ld.catalogue.captions import caption
from rism_ld.catalogue.catalogue import Entity
from rism_ld.catalogue.entity_kinds import PERSON, PLACE, SOURCE
from rism_ld.catalogue.graph import owner_of
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.melody.incipit import incipit_of
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import Term, text_of
from rism_ld.web.addresses import outside_link
from rism_ld.web.http.parameters import number
from rism_ld.web.http.representations import alternates, choose_syntax, rdf, split_suffix
from rism_ld.web.http_error import HttpError
from rism_ld.web.pages import citations, facet_summaries, family, listings
from rism_ld.web.pages.engravings import engraving
from rism_ld.web.pages.sections import Value
from rism_ld.web.site import Site, site_of


async def entity(request: Request) -> Response:
    site = site_of(request)
    path, suffix = split_suffix(request.scope["path"][1:])
    if path == "entity":
        subject = site.addresses.term(request.query_params.get("iri", ""))
    else:
        subject = site.addresses.term(site.addresses.base_iri + path)
    if subject is None or not site.graph.knows(subject):
        raise HttpError(404, "The catalogue has nothing at this address.")
    owner = owner_of(subject, site.catalogue) or subject
    if suffix == ".svg" and (incipit := incipit_of(site.graph.node(subject))):
        return await engraving(site, incipit)
    if syntax := choose_syntax(request):
        return rdf(site.graph.record(subject), syntax)
    if (successor := site.graph.current(subject)) != subject and site.graph.knows(successor):
        return RedirectResponse(site.addresses.page(successor), 301)
    return _page(request, subject, owner)


def _page(request: Request, subject: Term, owner: Term) -> Response:
    site = site_of(request)
    indexed = site.catalogue.find(subject)
    classes = site.graph.classes(subject)
    captions = (caption(rdf_class, site.graph) for rdf_class in classes)
    kind = indexed.kind.title if indexed else min(captions, default="Entry")
    owner_label = site.graph.label(owner) if owner != subject else None
    is_ours = owner != subject or subject.startswith(site.addresses.base_iri, 1)
    label = site.graph.label(subject)
    is_place = label and not classes.isdisjoint(PLACE.classes)
    is_source = indexed and indexed.kind == SOURCE and indexed.described
    residents = facet_summaries.residents(site, subject, label) if label and is_place else []
    lists = _lists(request, indexed) + _by_heading(site, indexed) if indexed else []
    values = {
        "heading": label or kind,
        "kind": kind,
        "iri": Value(text_of(subject), None if is_ours else outside_link(subject)),
        "owner": owner_label and Value(owner_label, site.addresses.page(owner)),
        "alternates": alternates(partial(site.addresses.page, subject)),
        "notice": _notice(site, subject, indexed),
        "sections": site.sections(subject),
        "lists": [one for one in lists if not _repeats(one, residents) or request.query_params],
        "residents": residents,
        "summaries": facet_summaries.summaries(site, indexed) if indexed else [],
        "tree": family.tree(site, indexed) if indexed and indexed.kind == PERSON else None,
        "citation": citations.citation(site.graph, subject) if is_source else "",
        "copies": citations.copies(site.graph, subject) if is_source else [],
    }
    return site.html("entity", values)


def _repeats(listing: listings.Listing, residents: list[facet_summaries.Residents]) -> bool:
    """Whether a place's page has named them all already."""
    shown = {line.href for group in residents for line in group.lines}
    return not listing.next and all(line.href in shown for line in listing.lines)


def _notice(site: Site, subject: Term, indexed: Entity | None) -> str:
    if site.graph.successors(subject):
        return "This number is no longer in use."
    if RLD.Placeholder in site.graph.classes(subject):
        return "This heading stands where no person can be named."
    if is_heading(subject):
        return "Records give this name without a number. They may not all mean the same one."
    if indexed and not indexed.described:
        return "Other records name this entry. Its own record is not in this catalogue."
    return ""


def _by_heading(site: Site, entity: Entity) -> list[listings.Listing]:
    """On a heading's page, what has that heading. On any other, what names its heading."""
    if is_heading(entity.iri):
        bearers = site.catalogue.bearers(entity.iri, entity.kind)
        lines = [listings.line(site, bearer) for bearer in bearers]
        whole = listings.Listing(entity.kind, len(lines), range(len(lines)), lines, None, None)
        return [replace(whole, qualifier="with this heading")] if lines else []
    headings = filter(
        None, map(site.catalogue.find, site.graph.objects(entity.iri, RLD.ownHeading))
    )
    return [
        replace(
            listings.linking(site, heading, backlinks, kind, "", 1),
            qualifier=f"that name “{heading.label}” without a number",
        )
        for heading in headings
        for backlinks in [site.catalogue.backlinks(heading.iri)]
        for kind in backlinks.counts
    ]


def _lists(request: Request, target: Entity) -> list[listings.Listing]:
    """`role` and `page` apply to the list that `kind` names, else to the longest."""
    site = site_of(request)
    backlinks = listings.backlinks(site, target)
    counts = backlinks.counts
    longest = max(counts, key=lambda kind: counts[kind][""], default=None)
    chosen = request.query_params.get("kind") or (longest and longest.name)
    turned = request.query_params.get("role", ""), number(request, "page", 1)
    return [
        listings.linking(
            site, target, backlinks, kind, *(turned if kind.name == chosen else ("", 1))
        )
        for kind in counts
    ]
