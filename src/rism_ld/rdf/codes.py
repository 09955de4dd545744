"""Code lists: SKOS concept schemes, indexed by every spelling that a record may use."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from rism_ld.errors import MappingError
from rism_ld.files import files_in
from rism_ld.rdf.namespaces import DCTERMS, OWL, RDF, RDFS, RLD, SKOS
from rism_ld.rdf.readers import read_turtle
from rism_ld.rdf.terms import TRUE, Node, Nodes, Term, language_of, literal, text_of

PUBLISHED = (SKOS.prefLabel, SKOS.notation, SKOS.inScheme, OWL.deprecated)
"""What an output graph says of a concept, besides its class and label."""


@dataclass(frozen=True, slots=True)
class Code:
    """One spelling of a concept."""

    spelling: str
    concept: Term
    notation: str
    retired: bool
    node: Node
    """All that the code list says about the concept."""
    published: Node
    """What an output graph says about it."""


class CodeList:
    """The one concept scheme of a file."""

    def __init__(self, path: Path) -> None:
        self._nodes: Nodes = read_turtle(path, MappingError)
        schemes = self._of_type(SKOS.ConceptScheme)
        if len(schemes) != 1:
            raise MappingError(f"{path}: a code list holds exactly one skos:ConceptScheme")
        self.name, self.scheme = path.stem, schemes[0]
        about = self._nodes[self.scheme]
        self.unlisted_property = about.get(RLD.unlistedProperty, [RLD.unlistedCode])[0]
        self.retired_property = about.get(RLD.retiredProperty, [RLD.retiredCode])[0]
        try:
            self._patterns = [re.compile(text_of(p), re.I) for p in about.get(RLD.codePattern, ())]
        except re.error as error:
            raise MappingError(f"{path}: rld:codePattern: {error}") from error
        self.concepts: dict[Term, Code] = {}
        self._exact: dict[str, Code] = {}
        for concept in self._of_type(SKOS.Concept):
            if concept[0] != "<" or SKOS.notation not in self._nodes[concept]:
                raise MappingError(f"{path}: each concept needs an IRI and a skos:notation")
            self._add(concept, self._nodes[concept])
        self._folded = _unambiguous(self._exact)

    def find(self, value: str) -> Code | None:
        """Letter case counts only where it tells codes apart, as it does C major from C minor."""
        for pattern in self._patterns:
            if not (match := pattern.fullmatch(value)):
                return None
            value = match[match.lastindex or 0]
        return self._exact.get(value) or self._folded.get(" ".join(value.casefold().split()))

    def current_notations(self) -> list[str]:
        return [code.notation for code in self.concepts.values() if not code.retired]

    def successors(self, code: Code, language: str) -> list[str]:
        """What a cataloguer enters today in place of a retired code."""
        notes = [
            text_of(n) for n in code.node.get(SKOS.changeNote, ()) if language_of(n) == language
        ]
        concepts = code.node.get(DCTERMS.isReplacedBy, [code.concept])
        return notes or [self.concepts[c].notation for c in concepts if c in self.concepts]

    def _of_type(self, rdf_class: Term) -> list[Term]:
        return [s for s, node in self._nodes.items() if rdf_class in node.get(RDF.type, ())]

    def _add(self, concept: Term, node: Node) -> None:
        notation = text_of(node[SKOS.notation][0])
        english = [text_of(t) for t in node.get(SKOS.prefLabel, ()) if language_of(t) == "en"]
        published = {RDF.type: [SKOS.Concept], RDFS.label: [literal([*english, notation][0])]}
        published |= {predicate: node[predicate] for predicate in PUBLISHED if predicate in node}
        retired = TRUE in node.get(OWL.deprecated, ()) or RLD.retiredProperty in node
        code = Code(notation, concept, notation, retired, node, published)
        self.concepts[concept] = self._exact[notation] = code
        for spelling in (*english, *map(text_of, node.get(SKOS.altLabel, ()))):
            self._exact.setdefault(spelling, code)
        for spelling in map(text_of, node.get(SKOS.hiddenLabel, ())):
            self._exact.setdefault(spelling, replace(code, spelling=spelling, retired=True))


def _unambiguous(exact: dict[str, Code]) -> dict[str, Code | None]:
    folded: dict[str, Code | None] = {}
    for spelling, code in exact.items():
        known = folded.setdefault(spelling.casefold(), code)
        if known and known.concept != code.concept:
            folded[spelling.casefold()] = None
    return folded


def code_list_files(folder: Path) -> list[Path]:
    return files_in(folder / "vocabularies", ".ttl")


def load_code_lists(folders: Iterable[Path]) -> dict[str, CodeList]:
    """The lists in each folder's `vocabularies/` by file name; a later folder's file wins."""
    paths = {p.stem: p for f in folders for p in code_list_files(f)}
    return {name: CodeList(path) for name, path in paths.items()}
