"""Facet summaries: a person's or library's sources in figures, and the people of a place."""

from typing import NamedTuple

from rism_ld.catalogue.catalogue import Entity
from rism_ld.catalogue.config import ROLE
from rism_ld.catalogue.entity_kinds import INSTITUTION, PERSON, PLACE, SOURCE
from rism_ld.catalogue.facet_values import key_and_label
from rism_ld.catalogue.search import Search
from rism_ld.mapping.heading_nodes import heading_iri, is_heading
from rism_ld.rdf.namespaces import CODE
from rism_ld.rdf.terms import Term
from rism_ld.web.pages import listings
from rism_ld.web.pages.search import panel
from rism_ld.web.site import Site

_AT_A_PLACE = {
    "Born here": (CODE.placeOfBirth,),
    "Worked here": (CODE.placeActive, CODE.regionActive, CODE.countryActive),
    "Died here": (CODE.placeOfDeath,),
}


class FacetSummary(NamedTuple):
    title: str
    size: int
    href: str
    parameters: list[tuple[str, str]]
    facets: list[panel.FacetBox]


class Residents(NamedTuple):
    title: str
    size: int
    lines: list[listings.Line]
    by_name: int
    """How many of them give only the place's name."""
    href: str


def summaries(site: Site, entity: Entity) -> list[FacetSummary]:
    if entity.kind not in (PERSON, INSTITUTION) or SOURCE not in site.catalogue.indexes:
        return []
    wanted = [("Sources at a glance", "person", (ROLE, "genre", "library"))]
    if entity.kind == INSTITUTION:
        wanted.insert(0, ("Holdings", "library", ("composer", "genre", "type")))
    found = []
    for title, name, facets in wanted:
        search = Search(SOURCE, filters=((name, site.addresses.identifier(entity.iri)),))
        if site.searcher.chosen(SOURCE, *search.filters[0]).numbers:
            size, href = site.searcher.results(search).size, site.addresses.search(search)
            counted = panel.facets(site, search, facets)
            found.append(FacetSummary(title, size, href, search.parameters(), counted))
    return found


def residents(site: Site, place: Term, label: str) -> list[Residents]:
    """Those whose record links to a place of this name come first, then those who give the name.

    Another place of this name counts only on the page of the bare name, which may mean any of them.
    """
    catalogue, heading = site.catalogue, heading_iri("place", label)
    places = [place]
    if is_heading(place) or not site.graph.kind(place):
        places = [found.iri for found in catalogue.bearers(heading, PLACE)]
    facet, found = catalogue.config.facets_of(PERSON)[ROLE], []
    for title, roles in _AT_A_PLACE.items():
        keys, names = zip(*(key_and_label(facet, role, site.graph) for role in roles), strict=True)
        named, *numbered = (catalogue.backlinks(t).ids(PERSON, names) for t in (heading, *places))
        linked = dict.fromkeys(number for ids in numbered for number in ids.tolist())
        everyone = [*(linked | dict.fromkeys(named.tolist()))]
        lines = [
            listings.line(site, entity, "" if entity.id in linked else "By name only")
            for entity in catalogue.entities(everyone[: listings.PAGE_SIZE])
        ]
        href = site.addresses.search(Search(PERSON, filters=(("place", label), (ROLE, keys[0]))))
        if lines:
            found.append(Residents(title, len(everyone), lines, len(everyone) - len(linked), href))
    return found
