"""All the hits of a search as CSV, for a spreadsheet."""

import asyncio
import io
from collections.abc import AsyncIterator, Callable, Iterable

from rism_ld.catalogue import analyzer
from rism_ld.catalogue.catalogue import Entity, Index
from rism_ld.catalogue.entity_kinds import INSTITUTION, INVENTORY_ITEM, PERSON, SOURCE, WORK, Kind
from rism_ld.catalogue.facet_values import key_and_label
from rism_ld.catalogue.facets import AFTER_ROLE, COLUMNS, digitized_copies, spans
from rism_ld.catalogue.graph import Graph
from rism_ld.catalogue.searcher import Results
from rism_ld.melody.incipit import incipit_of
from rism_ld.melody.index import Hit
from rism_ld.rdf.namespaces import DCTERMS, OWL, RDFS, RELATORS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, below, text_of
from rism_ld.spreadsheet import row_writer

Cell = Callable[[Node, Nodes, Graph], Iterable[str]]

_ROWS_AT_ONCE = 20
_MELODY = ("melody_score", "melody_match", "incipit", "notation")


def _stated(*predicates: Term) -> Cell:
    def cell(top: Node, nodes: Nodes, graph: Graph) -> Iterable[str]:
        for item in (item for predicate in predicates for item in top.get(predicate, ())):
            own = nodes.get(item, {}).get(RDFS.label, [item])[0]
            yield graph.name(own)

    return cell


def _fact(kind: Kind, column: str) -> Cell:
    read = COLUMNS[kind][column]
    return lambda top, nodes, graph: (key_and_label(column, t, graph)[1] for t in read(top, nodes))


def _below(link: Term, predicate: Term) -> Cell:
    return lambda top, nodes, graph: (
        text for node in below(top, nodes, link) for text in _stated(predicate)(node, nodes, graph)
    )


def _year(pick: Callable[[list[int]], int]) -> Cell:
    def cell(top: Node, nodes: Nodes, graph: Graph) -> Iterable[str]:
        years = [year for span in spans(top, nodes) for year in span]
        return [str(pick(years))] if years else []

    return cell


def _catalogue_numbers(top: Node, nodes: Nodes, graph: Graph) -> Iterable[str]:
    yield from _stated(RLD.catalogueNumber, RLD.opusNumber)(top, nodes, graph)
    for catalogue, number in analyzer.catalogue_entries(top, nodes):
        yield f"{graph.name(catalogue)} {number}"


def _function(code: str) -> Cell:
    def cell(top: Node, nodes: Nodes, graph: Graph) -> Iterable[str]:
        pairs = (value.partition(AFTER_ROLE) for value in COLUMNS[SOURCE]["person"](top, nodes))
        role = RELATORS[code]
        return (key_and_label("person", term, graph)[1] for own, _, term in pairs if own == role)

    return cell


_OF_SOURCES: dict[str, Cell] = {
    "composer": _fact(SOURCE, "composer"),
    "title": _stated(RLD.standardizedTitle),
    "title_on_source": _stated(DCTERMS.title),
    **{name: _fact(SOURCE, name) for name in ("genre", "key", "type")},
    "scoring": _stated(RLD.scoring),
    "catalogue_number": _catalogue_numbers,
    "date": _below(RISM.hasDates, RISM.dateStatement),
    "from": _year(min),
    "until": _year(max),
    "library": _fact(SOURCE, "library"),
    "shelfmark": lambda top, nodes, _: map(
        analyzer.whereabouts, below(top, nodes, RISM.hasHolding)
    ),
    **{name: _fact(SOURCE, name) for name in ("country", "language", "feast")},
    **{"copyist": _function("scr"), "dedicatee": _function("dte"), "owner": _function("fmo")},
    "digitized": lambda top, nodes, _: (
        text_of(link[SCHEMA.url][0]) for _, link in digitized_copies(top, nodes)
    ),
}
_CELLS: dict[Kind, dict[str, Cell]] = {
    SOURCE: _OF_SOURCES,
    INVENTORY_ITEM: _OF_SOURCES,
    WORK: {name: _OF_SOURCES[name] for name in ("composer", "genre", "key", "catalogue_number")},
    PERSON: {
        "name": _stated(SCHEMA.name),
        "life_dates": _stated(RLD.lifeDates),
        "born": _stated(RLD.birthYear),
        "died": _stated(RLD.deathYear),
        **{name: _fact(PERSON, name) for name in ("gender", "profession", "country")},
        "born_in": _stated(SCHEMA.birthPlace),
        "worked_in": _stated(SCHEMA.workLocation),
        "died_in": _stated(SCHEMA.deathPlace),
        "same_as": lambda top, nodes, graph: map(text_of, top.get(OWL.sameAs, ())),
    },
    INSTITUTION: {
        "name": _stated(SCHEMA.name),
        "siglum": _stated(RISM.hasSiglum),
        "former_siglum": _stated(RLD.formerSiglum),
        **{name: _fact(INSTITUTION, name) for name in ("place", "country")},
    },
}


async def rows(index: Index, found: list[Results], order: str) -> AsyncIterator[bytes]:
    """A few at a time, so that other requests are answered in between."""
    own = dict.fromkeys(name for one in found for name in _CELLS.get(one.register.kind, ()))
    header = ["iri", "label", "kind", *own, *_MELODY * any(one.melodies for one in found)]
    buffer = io.BytesIO()
    write = row_writer(buffer, header, numbers=True)
    for results in found:
        ids = results.ids(order, range(results.size))
        for start in range(0, len(ids), _ROWS_AT_ONCE):
            for entity in index.entities(ids[start : start + _ROWS_AT_ONCE]):
                row = _row(index.graph, entity, results.melodies.get(entity.id))
                write(row.get(name, "") for name in header)
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
            await asyncio.sleep(0)
    yield buffer.getvalue()


def _row(graph: Graph, entity: Entity, hit: Hit | None) -> dict[str, str]:
    nodes = graph.read_nodes(entity.id)
    row = {"iri": text_of(entity.iri), "label": entity.label, "kind": entity.kind.name}
    for name, cell in _CELLS.get(entity.kind, {}).items():
        row[name] = " | ".join(sorted(set(cell(nodes[entity.iri], nodes, graph)) - {""}))
    if hit:
        values = hit.score, hit.reason, text_of(hit.incipit), incipit_of(nodes[hit.incipit])
        row |= zip(_MELODY, map(str, values), strict=True)
    return row
