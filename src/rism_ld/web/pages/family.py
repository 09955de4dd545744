"""A person's family as a small tree: parents, then the person's own generation, then children."""

from typing import NamedTuple

from rism_ld.catalogue.catalogue import Entity
from rism_ld.catalogue.entity_kinds import PERSON
from rism_ld.rdf.namespaces import SCHEMA
from rism_ld.rdf.terms import Term
from rism_ld.web.site import Site

_CAPTIONS = {
    SCHEMA.parent: "Parent",
    SCHEMA.sibling: "Sibling",
    SCHEMA.spouse: "Spouse",
    SCHEMA.children: "Child",
    SCHEMA.relatedTo: "Relative",
}
_INVERSES = {SCHEMA.parent: SCHEMA.children, SCHEMA.children: SCHEMA.parent}
_MOST_READ = 100
_WIDTH, _HEIGHT, _COLUMN, _ROW = 226, 46, 266, 56
_LETTERS = 29


class Box(NamedTuple):
    x: int
    y: int
    label: str
    name: str
    """Without the dates, and cut to fit."""
    relation: str
    caption: str
    href: str | None
    line: str
    """The path that ties it to the person; empty for the person."""


class Tree(NamedTuple):
    width: int
    height: int
    boxes: list[Box]
    box_width: int = _WIDTH
    box_height: int = _HEIGHT


def relatives(site: Site, person: Entity) -> dict[Term, list[Term]]:
    """By relation, whichever of the two records states it."""
    graph = site.graph
    found = {p: {graph.current(o) for o in graph.objects(person.iri, p)} for p in _CAPTIONS}
    others = site.catalogue.backlinks(person.iri).members(PERSON, part=slice(_MOST_READ))
    for other in site.catalogue.entities(others):
        for predicate in _CAPTIONS:
            if person.iri in map(graph.current, graph.objects(other.iri, predicate)):
                found[_INVERSES.get(predicate, predicate)].add(other.iri)
    found[SCHEMA.relatedTo].difference_update(*(found[p] for p in found if p != SCHEMA.relatedTo))
    return {
        predicate: sorted(terms - {person.iri}, key=lambda term: (graph.label(term) or "", term))
        for predicate, terms in found.items()
    }


def tree(site: Site, person: Entity) -> Tree | None:
    """Every line leads to the person, as nothing says that two relatives share a parent."""
    found = relatives(site, person)
    if not any(found.values()):
        return None
    parents, siblings, spouses, children, others = ([(p, t) for t in found[p]] for p in _CAPTIONS)
    own = [*siblings, ("", person.iri), *spouses, *others]
    columns = [column for column in (parents, own, children) if column]
    rows = max(map(len, columns))

    def corner(column: list[tuple[Term, Term]], row: int) -> tuple[int, int]:
        return 1 + columns.index(column) * _COLUMN, 1 + (2 * row + rows - len(column)) * _ROW // 2

    left, top = corner(own, len(siblings))
    middle, boxes = top + _HEIGHT // 2, []
    for column in columns:
        for row, (predicate, term) in enumerate(column):
            x, y = corner(column, row)
            if column is own:  # one line runs down behind the boxes
                line = f"M{x + _WIDTH // 2} {y + _HEIGHT // 2}V{middle}" if predicate else ""
            else:
                start, end = (x + _WIDTH, left) if column is parents else (x, left + _WIDTH)
                line = f"M{start} {y + _HEIGHT // 2}H{(start + end) // 2}V{middle}H{end}"
            label = site.graph.name(term)
            name, dates = site.graph.name_and_dates(term)
            relation = _CAPTIONS.get(predicate, "")
            caption = ", ".join(filter(None, [relation, dates]))
            href = site.addresses.page(term) if predicate and term in site.catalogue else None
            boxes.append(Box(x, y, label, _cut(name), relation, _cut(caption), href, line))
    width = (len(columns) - 1) * _COLUMN + _WIDTH + 2
    return Tree(width, (rows - 1) * _ROW + _HEIGHT + 2, boxes)


def _cut(text: str) -> str:
    return text if len(text) <= _LETTERS else f"{text[: _LETTERS - 1].rstrip()}…"
