"""Heading nodes: one for each distinct name that records give without a number.

A heading's IRI is made from its normalized text, so each record arrives at it by itself. It says
that two texts are equal, and never that two persons or places are.
"""

import hashlib
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from urllib.parse import quote

from rism_ld.rdf.namespaces import RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Term, first_text, text_of

_START = "<urn:rism-ld:heading:"
_KINDS = {
    RISM.Person: "person",
    SCHEMA.Person: "person",
    RISM.Institution: "institution",
    SCHEMA.Organization: "institution",
    RISM.Place: "place",
    SCHEMA.Place: "place",
    RISM.Subject: "subject",
}
HEADING_CLASSES = {
    "person": RLD.PersonHeading,
    "institution": RLD.InstitutionHeading,
    "place": RLD.PlaceHeading,
    "subject": RLD.SubjectHeading,
}
# Beside a digit these signs tell a birth from a death: `1708-`, `-1708`, `1708*`, `1708+`.
_DATE_SIGN = re.compile(r"(?<=[0-9?]) ?([-–*+†])|([-–*+†]) ?(?=[0-9])")
_SIGN_WORDS = {"-": "to", "–": "to", "*": "born", "+": "died", "†": "died"}
_LONGEST_KEY = 160


def is_heading(term: Term) -> bool:
    return term.startswith(_START)


@lru_cache(maxsize=16384)
def heading_iri(kind: str, text: str) -> Term:
    """Letter case, spaces and punctuation do not count. Accents do: Münster is not Munster.

    A text without a letter or digit has no heading, and gives the empty string.
    """
    if kind == "siglum":  # D-Bs and D-BS are two libraries
        words = text.split()
    else:
        text = _DATE_SIGN.sub(lambda sign: f" {_SIGN_WORDS[sign[1] or sign[2]]} ", text.casefold())
        words = "".join([c if unicodedata.category(c)[0] in "LMN" else " " for c in text]).split()
    key = quote("_".join(words), safe="")
    if len(key) > _LONGEST_KEY:
        key = hashlib.sha256(key.encode()).hexdigest()[:32]
    return f"{_START}{kind}:{key}>" if key else ""


def heading_of(name: Node) -> Term:
    """The heading of a name without a number, or the empty string. A siglum outweighs the name."""
    if not (kind := _kind(name)):
        return ""
    if siglum := first_text(name, RISM.hasSiglum):
        return heading_iri("siglum", siglum)
    return heading_iri(kind, first_text(name, RDFS.label))


def heading_stub(name: Node) -> Node:
    """What a name without a number says of its heading."""
    classes = [HEADING_CLASSES[_kind(name)], *{RLD.Placeholder}.intersection(name[RDF.type])]
    return {RDF.type: classes} | {p: name[p] for p in (RDFS.label, RISM.hasSiglum) if p in name}


def own_headings(entity: Node) -> list[Term]:
    """The headings under which other records would name a record's entity or a stub."""
    if not (kind := _kind(entity)):
        return []
    found = [heading_iri("siglum", text_of(siglum)) for siglum in entity.get(RISM.hasSiglum, ())]
    found += [heading_iri(kind, name) for name in _names(entity)]
    return list(filter(None, dict.fromkeys(found)))


def _names(entity: Node) -> Iterator[str]:
    if name := first_text(entity, SCHEMA.name):
        yield f"{name} {first_text(entity, RLD.lifeDates)}"
        yield from (f"{name} {text_of(town)}" for town in entity.get(RLD.location, ()))
    elif RLD.recordKind not in entity and RISM.hasSiglum not in entity:
        yield first_text(entity, RDFS.label)


def _kind(node: Node) -> str:
    for rdf_class in node.get(RDF.type, ()):
        if rdf_class in _KINDS:
            return _KINDS[rdf_class]
    return ""
