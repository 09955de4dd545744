"""The values that a record has in each facet: along a declared path, or by a named reader."""

from collections.abc import Callable, Iterable, Iterator

from rism_ld.catalogue.code_lists import country_of
from rism_ld.catalogue.config import YEARS, Facet, PropertyPath
from rism_ld.catalogue.instrumentation import terms_of
from rism_ld.rdf.namespaces import CODE, DCTERMS, RDFS, RELATORS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, below, literal, text_of

BETWEEN_VALUES, AFTER_ROLE = "\x1e", "\x1f"
"""A value is a term, perhaps behind a role. No text of a record has these characters."""
YES, NO = literal("yes"), literal("no")

Reader = Callable[[Node, Nodes], Iterable[str]]

_PLACE_ROLES = {
    SCHEMA.birthPlace: CODE.placeOfBirth,
    SCHEMA.workLocation: CODE.placeActive,
    SCHEMA.deathPlace: CODE.placeOfDeath,
    RLD.placeOfOrigin: CODE.placeOfOrigin,
    RLD.associatedPlace: CODE.untypedPlace,
}
_LIFE = (RLD.birthYear, RLD.deathYear, RLD.activeFrom, RLD.activeUntil)
_DIGITIZED = {CODE.digitized, CODE.iiifManifest}


def values_of(facet: Facet, top: Node, nodes: Nodes) -> Iterable[str]:
    return READERS[facet.reader](top, nodes) if facet.reader else along(facet.paths, top, nodes)


def along(paths: Iterable[PropertyPath], top: Node, nodes: Nodes) -> Iterator[Term]:
    for *links, last in paths:
        holders = [top]
        for link in links:
            holders = [node for holder in holders for node in below(holder, nodes, link)]
        for holder in holders:
            for item in holder.get(last, ()):
                yield _named(item, nodes)


def digitized_copies(top: Node, nodes: Nodes) -> Iterator[tuple[Node, Node]]:
    """Each link to a digitized copy, with the record or the holding that it is on."""
    for holder in (top, *below(top, nodes, RISM.hasHolding)):
        if RLD.hasExternalResource in holder:
            for link in below(holder, nodes, RLD.hasExternalResource):
                types = link.get(RLD.linkType) or link.get(RLD.impliedLinkType, [])
                if SCHEMA.url in link and not _DIGITIZED.isdisjoint(types):
                    yield holder, link


def spans(top: Node, nodes: Nodes) -> Iterator[tuple[int, int]]:
    """The first and last year of each date. Where one end is open, only the known one counts."""
    for node in below(top, nodes, RISM.hasDates):
        yield from _span(node, (RISM.earliestDate, RISM.latestDate))
    yield from _span(top, _LIFE)


def _span(node: Node, predicates: tuple[Term, ...]) -> list[tuple[int, int]]:
    texts = [text_of(item) for predicate in predicates for item in node.get(predicate, ())]
    years = [int(t) for t in texts if t.removeprefix("-").isdecimal() and len(t) <= 5]
    return [(min(years), max(years))] if years else []


def _years(top: Node, nodes: Nodes) -> list[str]:
    return [f'"{first} {last}"' for first, last in spans(top, nodes)]


def _named(item: Term, nodes: Nodes) -> Term:
    """A name without a number counts as its heading or, where it has none, as its text."""
    node = nodes.get(item, {})
    return min(node.get(RLD.hasHeading) or node.get(RDFS.label) or [item])


def _scoring(top: Node, nodes: Nodes) -> list[Term]:
    """Where a record has no scoring in detail, the parts that are there tell most."""
    stated = [*along([[RLD.hasScoringEntry, RLD.voice], [RLD.scoringSummary]], top, nodes)]
    stated = stated or [*along([[RISM.hasMaterialGroup, RLD.hasPartsHeld, RLD.parts]], top, nodes)]
    stated += top.get(RLD.scoring, ())
    return [literal(term) for item in stated for term in terms_of(text_of(item))]


def _libraries(top: Node, nodes: Nodes) -> Iterator[Term]:
    for holding in below(top, nodes, RISM.hasHolding):
        libraries = holding.get(RISM.hasHoldingInstitution, ())
        linked = [library for library in libraries if library not in nodes]
        yield from linked or holding.get(RLD.siglum) or [_named(o, nodes) for o in libraries]


def _holding_countries(top: Node, nodes: Nodes) -> Iterable[Term]:
    sigla = along([[RISM.hasHolding, RLD.siglum]], top, nodes)
    return filter(None, [country_of(siglum[1:]) for siglum in sigla])


def _own_country(top: Node, nodes: Nodes) -> Iterable[Term]:
    by_siglum = [country_of(text_of(siglum)) for siglum in top.get(RISM.hasSiglum, ())]
    return top.get(RLD.country) or filter(None, by_siglum)


def _functions(top: Node, nodes: Nodes) -> Iterator[str]:
    """Also those of a single copy, such as its former owner. A misattribution is none."""
    for node in nodes.values():
        if RISM.hasRole in node and RISM.Misattributed not in node.get(RISM.hasQualifier, ()):
            for role in node[RISM.hasRole]:
                if role.startswith(RELATORS.address, 1):
                    for item in node.get(DCTERMS.relation, ()):
                        yield role + AFTER_ROLE + _named(item, nodes)


def _places(top: Node, nodes: Nodes) -> list[str]:
    return [
        role + AFTER_ROLE + _named(item, nodes)
        for predicate, role in _PLACE_ROLES.items()
        for item in top.get(predicate, ())
    ]


def _digitized(top: Node, nodes: Nodes) -> list[Term]:
    """A link of no known type may lead to a digitized copy, so it forbids a no."""
    if any(digitized_copies(top, nodes)):
        return [YES]
    holders = (top, *below(top, nodes, RISM.hasHolding))
    links = (link for holder in holders for link in below(holder, nodes, RLD.hasExternalResource))
    return [NO] if RLD.recordKind in top and all(RLD.linkType in link for link in links) else []


def _linked_to(agency: str) -> Reader:
    """Of an entity without its record, neither yes nor no is known."""

    def read(top: Node, nodes: Nodes) -> list[Term]:
        linked = any(key.startswith(f'"{agency}:') for key in top.get(RLD.identifierKey, ()))
        return [YES if linked else NO] if RLD.recordKind in top else []

    return read


YES_OR_NO = {
    "digitized": _digitized,
    "wikidata": _linked_to("WKP"),
    "viaf": _linked_to("VIAF"),
}
READERS: dict[str, Reader] = {
    YEARS: _years,
    "scoring": _scoring,
    "libraries": _libraries,
    "holding-countries": _holding_countries,
    "country": _own_country,
    "functions": _functions,
    "places": _places,
    **YES_OR_NO,
}
