"""Pieces, which are incipits with their sources, and the search for them by melody."""

from dataclasses import dataclass

from rism_ld.catalogue.captions import doubt_of
from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.entity_kinds import SOURCE
from rism_ld.catalogue.graph import Graph
from rism_ld.melody.incipit import Incipit, incipit_of
from rism_ld.melody.melody_query import MelodyQuery
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, RLD
from rism_ld.rdf.terms import Node, Nodes, Term, below, first_text, text_of

_NUMBERS = RLD.workNumber, RLD.movementNumber, RLD.incipitNumber
# More hits are ranked than shown, as the index knows only roughly which are the closest.
_ALSO_RANKED = 200


@dataclass(frozen=True)
class Piece:
    """An incipit, and its source."""

    source: str
    """The source's IRI."""
    composer: str
    title: str
    """With the source's key, catalogue number and shelfmark."""
    number: str
    """The incipit's, such as 1.1.1."""
    incipit: str
    """The incipit's IRI."""
    code: Incipit


@dataclass(frozen=True)
class MelodyHit:
    piece: Piece
    score: int
    """100 for the same opening."""
    reason: str


def search_melody(catalogue: Catalogue, query: MelodyQuery, limit: int) -> list[MelodyHit]:
    """The closest incipit of each source, best first."""
    if SOURCE not in catalogue.indexes:
        return []
    sources = catalogue.indexes[SOURCE].among(None)
    hits = catalogue.melodies.search(query, sources, limit + _ALSO_RANKED)[:limit]
    return [MelodyHit(piece(catalogue.graph, h.record, h.incipit), h.score, h.reason) for h in hits]


def piece(graph: Graph, record: int, incipit: Term) -> Piece:
    nodes = graph.nodes(record)
    source, top = next(iter(nodes.items()))
    link = attribution(top, nodes)
    labels = (graph.label(person) for person in link.get(DCTERMS.relation, ()))
    name = first_text(link, RLD.namesPlaceholder) or next(labels, None) or ""
    doubt = "" if RISM.Verified in link.get(RISM.hasQualifier, ()) else doubt_of(link, graph)
    return Piece(
        source=text_of(source),
        composer=f"{name} [{doubt}]" if doubt and RLD.namesPlaceholder not in link else name,
        title=_title(top) if name else first_text(top, RDFS.label),
        number=".".join(first_text(nodes[incipit], part) or "?" for part in _NUMBERS),
        incipit=text_of(incipit),
        code=incipit_of(nodes[incipit]) or Incipit(""),
    )


def attribution(top: Node, nodes: Nodes) -> Node:
    """The relationship that names a source's composer; empty if it has none."""
    links = below(top, nodes, RISM.hasRelationship)
    return next((link for link in links if RLD.Attribution in link.get(RDF.type, ())), {})


def _title(top: Node) -> str:
    """The label from where the record's title begins in it, which is after the composer."""
    label = first_text(top, RDFS.label)
    titles = [*top.get(RLD.standardizedTitle, ()), *top.get(DCTERMS.title, ())]
    starts = (label.find(f": {text_of(title)}") for title in titles)
    return next((label[start + 2 :] for start in starts if start > 0), label)
