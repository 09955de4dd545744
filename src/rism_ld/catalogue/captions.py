"""What properties, classes and roles are called on a page."""

import re
from functools import cache

from rism_ld.catalogue.graph import Graph
from rism_ld.errors import InputError
from rism_ld.rdf import terms
from rism_ld.rdf.namespaces import (
    CODE,
    DCTERMS,
    OWL,
    RDF,
    RDFS,
    RELATORS,
    RISM,
    RLD,
    SCHEMA,
    SKOS,
)
from rism_ld.rdf.reading import read_turtle
from rism_ld.rdf.terms import Node, Nodes, Term, text_of
from rism_ld.resources import VOCABULARY

# Only where a term's own name would not do as a caption.
_CAPTIONS = {
    RELATORS.cre: "Composer or author",
    CODE.dnb: "GND",
    CODE.iccu: "ICCU",
    CODE.isni: "ISNI",
    CODE.viaf: "VIAF",
    DCTERMS.abstract: "Summary",
    DCTERMS.alternative: "Variant title",
    DCTERMS.hasPart: "Contains",
    DCTERMS.isReplacedBy: "Replaced by",
    DCTERMS.isPartOf: "Part of",
    DCTERMS.tableOfContents: "Contents note",
    OWL.sameAs: "Same as",
    RDF.value: "Value",
    RISM.hasDates: "Date",
    RISM.hasHoldingInstitution: "Holding library",
    RISM.hasKeyMode: "Key",
    RISM.hasPAEClef: "Clef",
    RISM.hasPAEKeysig: "Key signature",
    RISM.hasPAETimesig: "Time signature",
    RISM.hasSourceItem: "Contains",
    RISM.isPartOf: "Part of",
    RLD.hasCitation: "Literature",
    RLD.hasConsultedSource: "Consulted",
    RLD.hasExternalResource: "Link",
    RLD.hasScoringEntry: "Voices and instruments",
    RLD.hasNameVariant: "Other names",
    SCHEMA.alternateName: "Other names",
    SCHEMA.birthDate: "Born",
    SCHEMA.birthPlace: "Place of birth",
    SCHEMA.deathPlace: "Place of death",
    SCHEMA.deathDate: "Died",
    SCHEMA.exampleOfWork: "Work",
    SCHEMA.isbn: "ISBN",
    SCHEMA.issn: "ISSN",
    SCHEMA.jobTitle: "Profession",
    SCHEMA.url: "Link",
    SKOS.prefLabel: "Preferred label",
}
# The graph names a language by its MARC code alone. These are the usual ones in RISM.
_LANGUAGES = {
    **{"cat": "Catalan", "chu": "Church Slavic", "cze": "Czech", "dan": "Danish", "dut": "Dutch"},
    **{"eng": "English", "fre": "French", "ger": "German", "grc": "Ancient Greek"},
    **{"heb": "Hebrew", "hrv": "Croatian", "hun": "Hungarian", "ita": "Italian", "lat": "Latin"},
    **{"nor": "Norwegian", "pol": "Polish", "por": "Portuguese", "rus": "Russian"},
    **{"slo": "Slovak", "slv": "Slovenian", "spa": "Spanish", "swe": "Swedish", "ukr": "Ukrainian"},
}
_VAGUE = {RLD.PersonRelation, RLD.AgentRelation, RLD.PersonRole, RLD.InstitutionRole}
_VAGUE |= {RLD.InstitutionRelation, RLD.WorkRelation}
_LOCAL_NAME = re.compile(r"([^/#:<]+)[/#]?>$")
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])|[_-]")


@cache
def vocabulary() -> Nodes:
    return read_turtle(VOCABULARY, InputError)


def caption(term: Term, graph: Graph) -> str:
    """From the vocabulary or a code list; else from the IRI, as for a library's own property."""
    if term in _CAPTIONS:
        return _CAPTIONS[term]
    labels = vocabulary().get(term, {}).get(RDFS.label)
    text = text_of(labels[0]) if labels else graph.label(term)
    if not text and term.startswith(RELATORS.address, 1):
        return f"Function “{prefixed(term).partition(':')[2]}”"
    if not text:
        name = _LOCAL_NAME.search(term)
        text = _WORD_BREAK.sub(" ", name[1]).lower() if name else text_of(term)
    text = text.removeprefix("has ")
    return text[:1].upper() + text[1:]


def role_of(node: Node, graph: Graph) -> str:
    """What a linking node says of its target: its role, or else what kind of node it is."""
    if roles := node.get(RISM.hasRole):
        return ", ".join(sorted(caption(role, graph) for role in roles))
    classes = node.get(RDF.type, [])
    if RLD.PlaceRelation in classes:
        return "Place"
    if not classes or not _VAGUE.isdisjoint(classes):
        return "Related"
    return caption(min(classes), graph)


def doubt_of(node: Node, graph: Graph) -> str:
    """How an attribution is qualified, unless it is certain."""
    doubts = [q for q in node.get(RISM.hasQualifier, ()) if q != RISM.Ascertained]
    return ", ".join(sorted(caption(doubt, graph).lower() for doubt in doubts))


def language_name(term: Term) -> str | None:
    prefix, _, code = prefixed(term).partition(":")
    return _LANGUAGES.get(code, code) if prefix == "languages" else None


def prefixed(term: Term) -> str:
    """`rism:Source` for a term in one of the model's namespaces, else its address."""
    return terms.prefixed(term) or text_of(term)
