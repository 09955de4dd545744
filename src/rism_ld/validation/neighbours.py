"""What a record links to, as far as a library's shapes look at it."""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from rism_ld.rdf.namespaces import RDF
from rism_ld.rdf.terms import Nodes, Term
from rism_ld.validation.findings import Result


class Neighbours(NamedTuple):
    links: Collection[Term]
    """The properties whose objects a shape looks at."""
    targets: Sequence[tuple[Term, Term]]
    """Each shape that can judge any object of its `sh:targetObjectsOf`, with that property."""
    classes: Callable[[Term], Sequence[Term]]
    """For an object of which the record gives no stub."""

    def added(self, nodes: Nodes, stubs: Nodes) -> Nodes:
        """The record's nodes, and a node with no more than its classes for each neighbour."""
        graph = dict(nodes)
        for link in (*self.links, *(link for _, link in self.targets)):
            for item in _objects(nodes, link) - graph.keys():
                classes = stubs.get(item, {}).get(RDF.type) or self.classes(item)
                graph[item] = {RDF.type: list(classes)} if classes else {}
        return graph

    def of_record(self, results: list[Result], nodes: Nodes) -> list[Result]:
        """Without those that take a neighbour's classes for all that is known of it."""
        targets = {(shape, item) for shape, link in self.targets for item in _objects(nodes, link)}
        return [r for r in results if r.focus in nodes or (r.shape, r.focus) in targets]


def _objects(nodes: Nodes, link: Term) -> set[Term]:
    return {item for node in nodes.values() for item in node.get(link, ())}
