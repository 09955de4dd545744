"""Notices for a library's shapes that can never have a focus node, and so check nothing."""

import difflib
from collections.abc import Iterator

from rism_ld import resources
from rism_ld.errors import notice
from rism_ld.mapping.loader import Mappings
from rism_ld.mapping.model import model_terms
from rism_ld.rdf.namespaces import RDF, SH
from rism_ld.rdf.terms import TRUE, Node, Term, local_name, prefixed, triples
from rism_ld.validation.class_hierarchy import ClassHierarchy
from rism_ld.validation.shapes import Shapes

_BY_TERM = (SH.targetClass, SH.targetSubjectsOf, SH.targetObjectsOf)


def notice_idle_shapes(shapes: Shapes, mappings: Mappings) -> None:
    for file in shapes.without_shacl:
        notice(file, f"has no shape; SHACL's terms begin with {SH.address}")
    own = {s: file for s, file in shapes.files.items() if file.parent != resources.SHAPES}
    if not own:
        return
    known = model_terms(mappings)
    hierarchy = ClassHierarchy(shapes.nodes)
    known |= {c for _, _, c in triples(hierarchy.nodes) if hierarchy.below(c) & known}
    used = {item for _, _, item in triples(shapes.nodes)}
    for shape, file in own.items():
        node = shapes.nodes[shape]
        if TRUE in node.get(SH.deactivated, ()):
            continue
        name = "a shape without a name" if shape[0] == "_" else f"the shape {local_name(shape)}"
        if shape not in shapes.rules and shape not in used and _looks_like_shape(node):
            problem = "it has no target, such as sh:targetClass, and no other shape uses it"
            notice(file, f"{name} checks nothing: {problem}")
        for problem in _unknown_targets(node, known):
            notice(file, f"{name} {problem}")


def _looks_like_shape(node: Node) -> bool:
    """One that only changes a bundled rule counts too, since then that rule's name is misspelt."""
    typed = {SH.NodeShape, SH.PropertyShape} & set(node.get(RDF.type, ()))
    return bool(typed) or any(p in node for p in (SH.property, SH.path, SH.severity, SH.message))


def _unknown_targets(node: Node, known: set[Term]) -> Iterator[str]:
    targets = [term for predicate in _BY_TERM for term in node.get(predicate, ())]
    unknown = [term for term in targets if term not in known]
    for term in unknown:
        if term[0] != "<":
            yield f"has a target in quotation marks, {term}, where a class or property belongs"
            continue
        close = difflib.get_close_matches(term, known, 1, 0.9)
        hint = f"; did you mean {prefixed(close[0]) or close[0]}?" if close else ""
        idle = len(unknown) == len(targets) and SH.targetNode not in node
        effect = "checks nothing" if idle else "has a target that never occurs"
        yield f"{effect}: no mapping writes {prefixed(term) or term}{hint}"
