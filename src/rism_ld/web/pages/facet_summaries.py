"""Facet summaries: a person's or library's sources in figures, and the people of a place."""

from typing import NamedTuple

import numpy as np

from rism_ld.catalogue.backlinks import place_named
from rism_ld.catalogue.catalogue import Entity
from rism_ld.catalogue.config import ROLE
from rism_ld.catalogue.entity_kinds import INSTITUTION, PERSON, SOURCE
from rism_ld.catalogue.facet_values import key_and_label
from rism_ld.catalogue.search import Search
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
    """Those whose record links to the place come first, then those whose record has its name."""
    sides = [site.catalogue.backlinks(target) for target in (place, place_named(label))]
    facet, found = site.catalogue.config.facets_of(PERSON)[ROLE], []
    for title, roles in _AT_A_PLACE.items():
        keys, names = zip(*(key_and_label(facet, role, site.graph) for role in roles), strict=True)
        linked, named = (side.ids(PERSON, names) for side in sides)
        named = named[~np.isin(named, linked)]
        first = site.catalogue.entities(np.append(linked, named)[: listings.PAGE_SIZE])
        lines = [
            listings.line(site, entity, "" if number < len(linked) else "By name only")
            for number, entity in enumerate(first)
        ]
        href = site.addresses.search(Search(PERSON, filters=(("place", label), (ROLE, keys[0]))))
        if lines:
            found.append(Residents(title, len(linked) + len(named), lines, len(named), href))
    return found
