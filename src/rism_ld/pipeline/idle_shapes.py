"""A library's shapes that can never have a target, and so would let every record pass."""

import difflib
import re
from collections.abc import Iterator
from pathlib import Path

from rism_ld import resources
from rism_ld.errors import MappingError, notice
from rism_ld.files import read_text
from rism_ld.mapping import transforms
from rism_ld.mapping.loader import Mappings, mapping_files
from rism_ld.rdf.codes import code_list_files
from rism_ld.rdf.namespaces import PREFIXES, RDF, SH
from rism_ld.rdf.reading import read_turtle
from rism_ld.rdf.terms import TRUE, Node, Term, iri, local_name, prefixed, triples
from rism_ld.validation.shapes import Shapes, shape_files

_BY_TERM = (SH.targetClass, SH.targetSubjectsOf, SH.targetObjectsOf)


def notice_idle_shapes(shapes: Shapes, mappings: Mappings, mappings_folder: Path | None) -> None:
    for file in shapes.without_shacl:
        notice(file, f"has no shape; SHACL's terms begin with {SH.address}")
    own = {s: file for s, file in shapes.files.items() if file.parent != resources.SHAPES}
    if not own:
        return
    known = _terms_of_the_data(mappings, mappings_folder)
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


def _terms_of_the_data(mappings: Mappings, own: Path | None) -> set[Term]:
    """What the mappings, their transforms and the vocabulary name."""
    prefixes = dict(PREFIXES)
    for mapping in mappings.by_kind.values():
        prefixes |= mapping.prefixes
    folders = [resources.MAPPINGS, *filter(None, [own])]
    known: set[Term] = {RDF.type, *transforms.FURTHER_TERMS}
    for path in (path for folder in folders for path in mapping_files(folder)):
        text = read_text(path, MappingError)
        names = re.findall(r"([\w-]+):([\w-]+)", text)
        known.update(iri(prefixes[prefix] + name) for prefix, name in names if prefix in prefixes)
        known.update(map(iri, re.findall(r"""https?://[^\s<>"',\]}]+""", text)))
    code_lists = [path for folder in folders for path in code_list_files(folder)]
    for path in (resources.VOCABULARY, *shape_files(), *code_lists):
        for triple in triples(read_turtle(path, MappingError)):
            known.update(term for term in triple if term[0] == "<")
    return known
