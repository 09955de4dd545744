"""Captions: what properties, classes and roles are called on a page."""

import re
from functools import cache

from rism_ld.catalogue.graph import Graph
from rism_ld.errors import InputError
from rism_ld.rdf import terms
from rism_ld.rdf.namespaces import RDF, RDFS, RELATORS, RISM, RLD
from rism_ld.rdf.readers import read_turtle
from rism_ld.rdf.terms import Node, Nodes, Term, text_of
from rism_ld.resources import VOCABULARY

_VAGUE = {RLD.PersonRelation, RLD.AgentRelation, RLD.PersonRole, RLD.InstitutionRole}
_VAGUE |= {RLD.InstitutionRelation, RLD.WorkRelation}
_LOCAL_NAME = re.compile(r"([^/#:<]+)[/#]?>$")
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])|[_-]")


@cache
def vocabulary() -> Nodes:
    return read_turtle(VOCABULARY, InputError)


def caption(term: Term, graph: Graph) -> str:
    """From the vocabulary or a code list; else from the IRI, as for a library's own property."""
    if declared := graph.config.captions.get(term):
        return declared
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


def language_name(term: Term, graph: Graph) -> str | None:
    prefix, _, code = prefixed(term).partition(":")
    return graph.config.captions.get(term, code) if prefix == "languages" else None


def prefixed(term: Term) -> str:
    """`rism:Source` for a term in one of the model's namespaces, else its address."""
    return terms.prefixed(term) or text_of(term)
