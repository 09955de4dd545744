"""The hits of a search as rows of text, with the columns that the configuration declares."""

from collections.abc import Callable, Iterable, Iterator

from rism_ld.catalogue import analyzer
from rism_ld.catalogue.catalogue import Catalogue, Entity
from rism_ld.catalogue.config import ROLE, Facet
from rism_ld.catalogue.facet_values import key_and_label
from rism_ld.catalogue.facets import AFTER_ROLE, along, digitized_copies, spans, values_of
from rism_ld.catalogue.graph import Graph
from rism_ld.catalogue.searcher import Results
from rism_ld.melody.incipit import incipit_of
from rism_ld.melody.index import Hit
from rism_ld.rdf.namespaces import OWL, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, below, text_of

Cell = Callable[[Node, Nodes, Graph], Iterable[str]]

_MELODY = ("melody_score", "melody_match", "incipit", "notation")


def _year(pick: Callable[[list[int]], int]) -> Cell:
    def cell(top: Node, nodes: Nodes, graph: Graph) -> Iterable[str]:
        years = [year for span in spans(top, nodes) for year in span]
        return [str(pick(years))] if years else []

    return cell


def _catalogue_numbers(top: Node, nodes: Nodes, graph: Graph) -> Iterable[str]:
    yield from map(text_of, along([[RLD.catalogueNumber], [RLD.opusNumber]], top, nodes))
    for catalogue, number in analyzer.catalogue_entries(top, nodes):
        yield f"{graph.name(catalogue)} {number}"


CELLS: dict[str, Cell] = {
    "first-year": _year(min),
    "last-year": _year(max),
    "catalogue-numbers": _catalogue_numbers,
    "shelfmarks": lambda top, nodes, _: map(
        analyzer.whereabouts, below(top, nodes, RISM.hasHolding)
    ),
    "digitized-copies": lambda top, nodes, _: (
        text_of(link[SCHEMA.url][0]) for _, link in digitized_copies(top, nodes)
    ),
    "same-as": lambda top, nodes, _: map(text_of, top.get(OWL.sameAs, ())),
}
"""The contents of columns that are neither a facet nor a path."""


def header(catalogue: Catalogue, found: list[Results]) -> list[str]:
    own = (name for one in found for name in catalogue.config.columns[one.index.kind.name])
    with_melodies = any(one.melodies for one in found)
    return list(dict.fromkeys(["iri", "label", "kind", *own, *_MELODY * with_melodies]))


def rows(catalogue: Catalogue, results: Results, order: str) -> Iterator[dict[str, str]]:
    for number in results.ids(order, range(results.size)):
        (entity,) = catalogue.entities([number])
        yield _row(catalogue.graph, entity, results.melodies.get(entity.id))


def _row(graph: Graph, entity: Entity, hit: Hit | None) -> dict[str, str]:
    nodes, facets = graph.read_nodes(entity.id), graph.config.facets_of(entity.kind)
    top = nodes[entity.iri]
    row = {"iri": text_of(entity.iri), "label": entity.label, "kind": entity.kind.name}
    for heading, content in graph.config.columns[entity.kind.name].items():
        if not isinstance(content, str):
            texts: Iterable[str] = map(graph.name, along(content, top, nodes))
        elif facet := facets.get(content):
            texts = _labels(facet, values_of(facets[facet.column], top, nodes), graph)
        else:
            texts = CELLS[content](top, nodes, graph)
        row[heading] = " | ".join(sorted(set(texts) - {""}))
    if hit:
        values = hit.score, hit.reason, text_of(hit.incipit), incipit_of(nodes[hit.incipit])
        row |= zip(_MELODY, map(str, values), strict=True)
    return row


def _labels(facet: Facet, values: Iterable[str], graph: Graph) -> Iterator[str]:
    for role, _, term in (value.rpartition(AFTER_ROLE) for value in values):
        if facet.role in ("", role):
            yield key_and_label(facet, role if facet.name == ROLE else term, graph)[1]
