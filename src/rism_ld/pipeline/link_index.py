"""Which entities have a record, and a stub for each one that is only mentioned."""

from rism_ld.mapping.links import stub_rank
from rism_ld.rdf.namespaces import RDF, SKOS
from rism_ld.rdf.terms import Node, Nodes, Term


class LinkIndex:
    def __init__(self) -> None:
        self.files: dict[Term, str] = {}
        """The file of each entity that has a record in the output."""
        self.stubs: Nodes = {}
        """Whatever is mentioned and has had no record so far: entities and concepts."""

    def describe(self, entity: Term, file: str) -> None:
        self.files[entity] = file
        self.stubs.pop(entity, None)

    def mention(self, mentions: Nodes) -> None:
        for subject, stub in mentions.items():
            known = self.stubs.get(subject)
            if known is None:
                if subject not in self.files:
                    self.stubs[subject] = stub
            elif known != stub and stub_rank(subject, stub) > stub_rank(subject, known):
                self.stubs[subject] = stub


def is_entity(subject: Term, stub: Node) -> bool:
    """Whether a stub stands in for a record, as opposed to a concept or its summary."""
    return SKOS.Concept not in stub.get(RDF.type, ()) and not subject.endswith("-summary>")
