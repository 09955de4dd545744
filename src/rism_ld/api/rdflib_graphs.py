"""Triples and graphs as rdflib has them."""

from collections.abc import Iterable
from typing import cast

import pyoxigraph
import rdflib

from rism_ld.rdf.namespaces import PREFIXES, XSD

Triple = tuple[rdflib.URIRef, rdflib.URIRef, rdflib.URIRef | rdflib.Literal]


def as_graph(triples: Iterable[Triple]) -> rdflib.Graph:
    graph = rdflib.Graph(bind_namespaces="none")
    for prefix, address in PREFIXES.items():
        graph.bind(prefix, address)
    for triple in triples:
        graph.add(triple)
    return graph


def rdflib_triple(triple: pyoxigraph.Triple) -> Triple:
    return cast(Triple, tuple(map(_rdflib_term, triple)))


def _rdflib_term(term: object) -> rdflib.term.Identifier:
    if isinstance(term, pyoxigraph.BlankNode):
        return rdflib.BNode(term.value)
    if not isinstance(term, pyoxigraph.Literal):
        return rdflib.URIRef(str(term)[1:-1])
    plain = term.language or str(term.datatype) == XSD.string
    return rdflib.Literal(term.value, term.language, None if plain else term.datatype.value)
