"""The terms of the data model: the classes, properties and concepts that the output can hold."""

from collections.abc import Iterator
from itertools import chain

from rism_ld.errors import MappingError
from rism_ld.mapping.link_fields import STUB_CLASSES
from rism_ld.mapping.loader import Mappings
from rism_ld.mapping.rules import Mapping
from rism_ld.mapping.transforms import FURTHER_TERMS
from rism_ld.rdf.readers import read_turtle
from rism_ld.rdf.terms import Term, triples
from rism_ld.resources import SHAPES, VOCABULARY


def model_terms(mappings: Mappings) -> set[Term]:
    """The IRIs in the compiled mappings, their transforms and code lists, and the bundled RDF."""
    found: set[Term | None] = {*STUB_CLASSES, *FURTHER_TERMS}
    found.update(*map(_named_by, mappings.by_kind.values()))
    for path in (VOCABULARY, *SHAPES.glob("*.ttl")):
        found.update(*triples(read_turtle(path, MappingError)))
    for codes in mappings.code_lists.values():
        found.update((codes.unlisted_property, codes.retired_property))
        found.update(*triples({concept: code.node for concept, code in codes.concepts.items()}))
    return {term for term in found if term and term[0] == "<"}


def _named_by(mapping: Mapping) -> Iterator[Term | None]:
    yield from mapping.classes
    yield from (p for group in mapping.groups.values() for p in (group.number, group.text))
    nodes = [group.node for group in mapping.groups.values()]
    for node in nodes + [rule.node for rule in mapping.rules if rule.node]:
        yield from (node.property, *node.classes, *chain(*node.constants))
    for rule in mapping.rules:
        yield from (action.property for action in chain(*rule.actions.values()))
        if link := rule.link:
            yield from (link.property, link.direct, link.also, *dict(link.stub))
