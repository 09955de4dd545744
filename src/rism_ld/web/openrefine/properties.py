"""The types and properties that the service offers."""

from collections.abc import Sequence
from typing import NamedTuple

from rism_ld.catalogue.captions import prefixed
from rism_ld.catalogue.entity_kinds import INSTITUTION, PERSON, Kind
from rism_ld.catalogue.graph import Graph
from rism_ld.rdf.namespaces import PREFIXES, RLD
from rism_ld.rdf.terms import Term, iri, is_iri, text_of
from rism_ld.resources import data_beside
from rism_ld.values.identifiers import AGENCIES

TYPES = (PERSON, INSTITUTION)


class Property(NamedTuple):
    id: str
    name: str
    kinds: Sequence[str] = (PERSON.name,)
    clue: str = ""
    """What the scorer takes its values for in a query, if it uses them."""


_AGENCY_NAMES = {"DNB": "GND", "WKP": "Wikidata"}
PROPERTIES = {key: Property(key, **said) for key, said in data_beside(__file__).items()} | {
    a: Property(a, f"{_AGENCY_NAMES.get(a, a)} identifier", [t.name for t in TYPES], "identifier")
    for a in AGENCIES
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
