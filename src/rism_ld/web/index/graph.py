"""Look-ups in the store, each of which is a seek and never a scan."""

from collections.abc import Container, Iterator
from functools import lru_cache

from pyoxigraph import DefaultGraph, NamedNode, Store

from rism_ld.rdf.namespaces import RDF, RDFS
from rism_ld.rdf.reading import collect, term_of
from rism_ld.rdf.terms import Node, Nodes, Term, owners, text_of

_CATALOGUE = DefaultGraph()
_REMEMBERED = 50_000


class Graph:
    def __init__(self, store: Store) -> None:
        self._match = store.quads_for_pattern
        self.label = lru_cache(_REMEMBERED)(self._label)
        self.classes = lru_cache(_REMEMBERED)(self._classes)

    def node(self, subject: Term) -> Node:
        return collect(self._match(_named(subject), None, None, _CATALOGUE)).get(subject, {})

    def knows(self, subject: Term) -> bool:
        return any(True for _ in self._match(_named(subject), None, None, _CATALOGUE))

    def record(self, subject: Term, owner: Term) -> Nodes:
        """A node and all that it leads to among the nodes of `owner`."""
        nodes, waiting = {subject: self.node(subject)}, [subject]
        owned = (f"{owner[:-1]}/", f"{owner[:-1]}#")
        while waiting:
            for objects in nodes[waiting.pop()].values():
                for item in objects:
                    if item.startswith(owned) and item not in nodes and (node := self.node(item)):
                        nodes[item] = node
                        waiting.append(item)
        return nodes

    def objects(self, subject: Term, predicate: Term) -> list[Term]:
        quads = self._match(_named(subject), _named(predicate), None, _CATALOGUE)
        return [term_of(quad.object) for quad in quads]

    def texts(self, subject: Term, predicate: Term) -> list[str]:
        return sorted(map(text_of, self.objects(subject, predicate)))

    def subjects(self, predicate: Term, item: Term | None = None) -> Iterator[Term]:
        for quad in self._match(
            None, _named(predicate), _named(item) if item else None, _CATALOGUE
        ):
            if isinstance(subject := quad.subject, NamedNode):
                yield str(subject)

    def links_to(self, target: Term) -> Iterator[tuple[Term, Term]]:
        """Each subject and predicate whose object is `target`."""
        for quad in self._match(None, None, _named(target), _CATALOGUE):
            yield str(quad.subject), str(quad.predicate)

    def links(self, subject: Term, target: Term) -> bool:
        return any(True for _ in self._match(_named(subject), None, _named(target), _CATALOGUE))

    def _label(self, subject: Term) -> str | None:
        return min(self.texts(subject, RDFS.label), default=None)

    def _classes(self, subject: Term) -> frozenset[Term]:
        return frozenset(self.objects(subject, RDF.type))


def owner_of(subject: Term, entities: Container[Term]) -> Term | None:
    """The entity itself, or the one that this node's IRI lies below."""
    return next((owner for owner in owners(subject) if owner in entities), None)


def _named(term: Term) -> NamedNode:
    return NamedNode(term[1:-1])
