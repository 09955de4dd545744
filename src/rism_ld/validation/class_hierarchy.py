"""The class hierarchy, which `sh:targetClass` and `sh:class` follow."""

from rism_ld.rdf.namespaces import RDFS
from rism_ld.rdf.terms import Nodes, Term


class ClassHierarchy:
    def __init__(self, nodes: Nodes) -> None:
        self.nodes: Nodes = {
            subject: {RDFS.subClassOf: node[RDFS.subClassOf]}
            for subject, node in nodes.items()
            if RDFS.subClassOf in node
        }
        """The graph's `rdfs:subClassOf` statements."""

    def below(self, *classes: Term) -> frozenset[Term]:
        """The classes and their subclasses at any depth."""
        found = list(classes)
        for known in found:  # which grows meanwhile
            direct = [c for c, node in self.nodes.items() if known in node[RDFS.subClassOf]]
            found += [c for c in direct if c not in found]
        return frozenset(found)
