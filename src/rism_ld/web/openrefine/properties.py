"""The types and properties that the service offers."""

from typing import NamedTuple

from rism_ld.catalogue.captions import prefixed
from rism_ld.catalogue.entity_kinds import INSTITUTION, PERSON, Kind
from rism_ld.catalogue.graph import Graph
from rism_ld.rdf.namespaces import PREFIXES, RLD
from rism_ld.rdf.terms import Term, iri, is_iri, text_of
from rism_ld.values.identifiers import AGENCIES

TYPES = (PERSON, INSTITUTION)


class Property(NamedTuple):
    id: str
    name: str
    kinds: tuple[Kind, ...] = (PERSON,)
    clue: str = ""
    """What the scorer takes its values for in a query, if it uses them."""


_AGENCY_NAMES = {"DNB": "GND", "WKP": "Wikidata"}
PROPERTIES = {
    found.id: found
    for found in (
        Property("schema:name", "Name", TYPES, "variant"),
        Property("schema:alternateName", "Other names", TYPES, "variant"),
        Property("rism:hasSiglum", "Siglum", (INSTITUTION,), "siglum"),
        Property("schema:location", "Place", (INSTITUTION,), "place"),
        Property("rld:lifeDates", "Life dates", clue="dates"),
        Property("rld:birthYear", "Year of birth", clue="birth"),
        Property("rld:deathYear", "Year of death", clue="death"),
        Property("schema:birthDate", "Date of birth", clue="birth"),
        Property("schema:deathDate", "Date of death", clue="death"),
        Property("schema:birthPlace", "Place of birth", clue="place"),
        Property("schema:deathPlace", "Place of death", clue="place"),
        Property("schema:workLocation", "Place of activity", clue="place"),
        Property("schema:jobTitle", "Profession", clue="profession"),
        Property("schema:gender", "Gender"),
        Property("schema:nationality", "Nationality"),
        Property("schema:parent", "Parents"),
        Property("schema:spouse", "Spouses"),
        Property("schema:children", "Children"),
        Property("schema:affiliation", "Affiliations"),
        *(
            Property(a, f"{_AGENCY_NAMES.get(a, a)} identifier", TYPES, "identifier")
            for a in AGENCIES
        ),
        Property("owl:sameAs", "Same as", TYPES),
    )
}


def type_of(kind: Kind) -> dict[str, str]:
    return {"id": kind.name, "name": kind.title}


def kinds_named(names: list[str]) -> list[Kind]:
    """By id or by class. No name at all means every type."""
    return [
        kind
        for kind in TYPES
        if not names
        or {kind.name, *map(text_of, kind.classes), *map(prefixed, kind.classes)} & set(names)
    ]


def property_named(name: str) -> Property:
    """Any property of the graph can be asked for, by prefixed name or IRI."""
    return PROPERTIES.get(prefixed(iri(name))) or Property(name, name)


def values_of(graph: Graph, subject: Term, wanted: Property) -> list[Term]:
    if wanted.clue == "identifier":
        start = f'"{wanted.id}:'
        keys = graph.objects(subject, RLD.identifierKey)
        return sorted('"' + key.removeprefix(start) for key in keys if key.startswith(start))
    prefix, _, local = wanted.id.partition(":")
    address = PREFIXES[prefix] + local if prefix in PREFIXES else wanted.id
    return sorted(graph.objects(subject, iri(address))) if is_iri(address) else []
