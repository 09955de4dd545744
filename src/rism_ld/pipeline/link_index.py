"""Which entities have a record, and a stub for each one that is only mentioned."""

from collections.abc import Iterable

from rism_ld.mapping.stubs import StubVotes
from rism_ld.rdf.namespaces import DCTERMS, RDF, SKOS
from rism_ld.rdf.terms import Node, Nodes, Term


class LinkIndex:
    def __init__(self) -> None:
        self.files: dict[Term, str] = {}
        """The file of each entity that has a record in the output."""
        self.ballots: dict[Term, StubVotes] = {}
        """Whatever is mentioned and has had no record so far: entities and concepts."""
        self._successors: dict[Term, list[Term]] = {}

    def describe(self, entity: Term, file: str) -> None:
        self.files[entity] = file
        self.ballots.pop(entity, None)

    def mention(self, mentions: Nodes) -> None:
        for subject, stub in mentions.items():
            if (ballot := self.ballots.get(subject)) is not None:
                ballot.add(stub)
            elif subject not in self.files:
                self.ballots[subject] = StubVotes(stub)

    def replace(self, entity: Term, successors: Iterable[Term]) -> None:
        if successors := list(successors):
            self._successors[entity] = successors

    def stubs(self) -> Nodes:
        """A merged record leaves the way to its successor, and a name only if it is linked to."""
        stubs = {subject: ballot.winner(subject) for subject, ballot in self.ballots.items()}
        for entity, successors in self._successors.items():
            stubs[entity] = stubs.get(entity, {}) | {DCTERMS.isReplacedBy: successors}
        return stubs


def is_entity(subject: Term, stub: Node) -> bool:
    """Whether a stub stands in for a record, as opposed to a concept or its summary."""
    return SKOS.Concept not in stub.get(RDF.type, ()) and not subject.endswith("-summary>")
