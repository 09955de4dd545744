"""Where a library's shapes look beyond a record: what can be shown to them there, and what not."""

from collections.abc import Collection, Iterator
from functools import partial
from pathlib import Path

from rism_ld import resources
from rism_ld.mapping.link_fields import LINK_CLASSES, PLACEHOLDER_CLASSES, STUB_CLASSES
from rism_ld.mapping.loader import Mappings
from rism_ld.mapping.model import model_terms
from rism_ld.rdf.codes import PUBLISHED
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, SCHEMA, SH, SKOS
from rism_ld.rdf.readers import members
from rism_ld.rdf.terms import TRUE, Node, Term, local_name, prefixed, text_of
from rism_ld.validation.class_hierarchy import ClassHierarchy
from rism_ld.validation.fast_path.constraints import AND, CLASS, NOT, OR, TARGETS
from rism_ld.validation.neighbours import Neighbours
from rism_ld.validation.shapes import Shapes
from rism_ld.values.ids import parse_id
from rism_ld.values.names import placeholder

_OF_STUBS = {*STUB_CLASSES, SKOS.Concept, RDF.type, RDFS.label, *PUBLISHED}
_NESTING = (SH.node, SH.property, SH.qualifiedValueShape, NOT, AND, OR, SH.xone)
_COMPARING = (SH.equals, SH.disjoint, SH.lessThan, SH.lessThanOrEquals)
_ADVICE = "Records are checked one by one; for a full result, run it on the converted file"


def outward_shapes(
    shapes: Shapes, mappings: Mappings, base_iri: str, ignored: Collection[str]
) -> tuple[Neighbours | None, list[tuple[Path, str]]]:
    """What the shapes need of a record's neighbours, and a notice where that is not enough."""
    own = [rule for rule in shapes.rules.values() if rule.file.parent != resources.SHAPES]
    if not own:
        return None, []
    reach, notices, judged = _Reach(shapes, mappings), [], []
    for rule in own:
        node = shapes.nodes[rule.shape]
        if TRUE in node.get(SH.deactivated, ()) or node.keys().isdisjoint((*TARGETS, SH.target)):
            continue
        problems = [*reach.of_targets(node), *reach.of_shape(rule.shape, frozenset())]
        for link in node.get(SH.targetObjectsOf, ()):
            found = list(reach.of_shape(rule.shape, reach.leaving(link)))
            problems += found
            if not found:
                judged.append((rule.shape, link))
        if problems and rule.name not in ignored:
            told = "; it ".join(dict.fromkeys(problems))
            notices.append((rule.file, f"the shape {rule.name} {told}. {_ADVICE}"))
    if not (reach.followed or judged):
        return None, notices
    return Neighbours(reach.followed, judged, partial(_classes, mappings, base_iri)), notices


def _classes(mappings: Mappings, base_iri: str, term: Term) -> tuple[Term, ...]:
    """Those of a stub or concept, from its IRI: in RDF input a record comes without its stubs."""
    if any(term in codes.concepts for codes in mappings.code_lists.values()):
        return (SKOS.Concept,)
    found = term.startswith("<http") and parse_id(text_of(term), base_iri)
    if not found:
        return ()
    if found.kind == "person" and placeholder(text_of(term), ""):
        return PLACEHOLDER_CLASSES
    return LINK_CLASSES.get(found.kind or "", ())


def _owning_properties(mappings: Mappings) -> set[Term]:
    """Those that only ever lead to a node of the same record."""
    owning, linking = {RISM.hasDates, SCHEMA.itemListElement}, {DCTERMS.hasPart}
    for mapping in mappings.by_kind.values():
        owning |= {group.node.property for group in mapping.groups.values()}
        owning |= {rule.node.property for rule in mapping.rules if rule.node}
        links = [rule.link for rule in mapping.rules if rule.link]
        linking |= {p for link in links for p in (link.property, link.direct, link.also) if p}
    return owning - linking


class _Reach:
    """A walk through shapes. `links` are the properties by which it may have left the record."""

    def __init__(self, shapes: Shapes, mappings: Mappings) -> None:
        self._nodes, self._hierarchy = shapes.nodes, ClassHierarchy(shapes.nodes)
        self._written = model_terms(mappings) - {RDFS.subClassOf}
        self._outward = self._written - _owning_properties(mappings)
        self._of_records = {c for mapping in mappings.by_kind.values() for c in mapping.classes}
        self.followed: set[Term] = set()
        """The properties at whose other end some shape looks."""

    def leaving(self, predicate: Term) -> frozenset[Term]:
        return frozenset({predicate} & self._outward)

    def of_targets(self, node: Node) -> Iterator[str]:
        # A path from an object leaves the record, and is told of as such.
        kinds = (SH.targetClass, SH.targetSubjectsOf) if SH.path in node else TARGETS
        for target in (term for kind in kinds for term in node.get(kind, ())):
            if self._hierarchy.below(target) & _OF_STUBS:
                yield f"is not run on the stubs and concepts that have {_name(target)}"
        if SH.targetNode in node:
            yield "is run on its sh:targetNode only if a record of the input describes that"

    def of_shape(self, shape: Term, links: frozenset[Term], *above: Term) -> Iterator[str]:
        """What the shape cannot see."""
        node = self._nodes.get(shape, {})
        if above.count(shape) > 1 or TRUE in node.get(SH.deactivated, ()):
            return
        problems: list[str] = []
        for other in (path for parameter in _COMPARING for path in node.get(parameter, ())):
            self._follow(other, links, problems)
        for path in node.get(SH.path, ())[:1]:
            links = self._follow(path, links, problems)
        yield from problems
        if links and (TRUE in node.get(SH.closed, ()) or SH.sparql in node):
            self.followed |= links
            yield f"cannot see the properties of what {_name(min(links))} links to"
        for wanted in node.get(CLASS, ()) if links else ():
            self.followed |= links
            if not self._stubs_tell(wanted):
                yield f"cannot see whether what {_name(min(links))} links to is a {_name(wanted)}"
        for argument in (item for parameter in _NESTING for item in node.get(parameter, ())):
            for inner in members(self._nodes, argument):
                yield from self.of_shape(inner, links, shape, *above)

    def _stubs_tell(self, wanted: Term) -> bool:
        """Whether an entity's stub has the class if its record has."""
        classes = self._hierarchy.below(wanted)
        told = self._hierarchy.below(*classes & _OF_STUBS)
        return bool(told) and classes & self._of_records <= told

    def _follow(self, path: Term, links: frozenset[Term], problems: list[str]) -> frozenset[Term]:
        if (steps := members(self._nodes, path)) != [path]:
            for step in steps:
                links = self._follow(step, links, problems)
            return links
        if path[0] == "<":
            if links and path in self._written:
                self.followed |= links
                problems.append(f"cannot see {_name(path)} of what {_name(min(links))} links to")
            return self.leaving(path)
        node, ends = self._nodes.get(path, {}), links
        for inner in node.get(SH.inversePath, ()):
            if back := self._outward.intersection(members(self._nodes, inner)):
                self.followed |= back
                problems.append(f"cannot see {_name(min(back))} in other records")
            return frozenset()
        for listed in node.get(SH.alternativePath, ()):
            each = [self._follow(one, links, problems) for one in members(self._nodes, listed)]
            return frozenset().union(*each)
        for operator, (inner, *_) in node.items():
            for _ in range(1 if operator == SH.zeroOrOnePath else 2):
                ends |= self._follow(inner, ends, problems)
        return ends


def _name(term: Term) -> str:
    return prefixed(term) or local_name(term)
