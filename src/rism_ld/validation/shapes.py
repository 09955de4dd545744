"""The shapes graph as loaded from its files, and the rule that each shape encodes."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from rism_ld import resources
from rism_ld.errors import ShapesError
from rism_ld.files import files_in
from rism_ld.rdf.namespaces import OWL, RDF, RDFS, RLD, SH
from rism_ld.rdf.readers import members, read_turtle
from rism_ld.rdf.terms import Node, Nodes, Term, language_of, local_name, text_of
from rism_ld.validation.class_hierarchy import ClassHierarchy
from rism_ld.validation.fast_path.constraints import TARGETS
from rism_ld.validation.findings import Severity
from rism_ld.validation.shape_mistakes import refuse_mistakes

LINKS_FILE = "links.ttl"
"""The shapes that look across records, and so run on the link index."""

_SEVERITIES: dict[Term, Severity] = {SH.Warning: "warning", SH.Info: "info"}


@dataclass(frozen=True, slots=True)
class ShapeRule:
    """A shape that reports findings, with what is needed to word them."""

    name: str
    shape: Term
    file: Path
    severity: Severity
    fields: tuple[str, ...]
    """Such as `551 $i`. Where there are several, the data says which one a finding is about."""
    messages: dict[str, str]
    shows: tuple[tuple[Term, ...], ...]
    """Paths from the focus node to the value that a finding shows, where it is another one."""
    code_lists: tuple[Term, ...]
    comment: str
    path: str | None
    """Its sh:path in Turtle."""


@dataclass(frozen=True, slots=True)
class Shapes:
    """A shapes graph and its rules."""

    nodes: Nodes
    rules: dict[Term, ShapeRule]
    files: dict[Term, Path]
    """The file that first speaks of each subject."""
    without_shacl: tuple[Path, ...]


@cache
def vocabulary() -> Nodes:
    return read_turtle(resources.VOCABULARY, ShapesError)


def shape_files(folder: Path | None = None) -> list[Path]:
    """The bundled files, followed by those in a library's own folder."""
    own = files_in(folder, ".ttl") if folder else []
    if folder and not own:
        raise ShapesError(f"{folder}: not a folder with .ttl files")
    return [*sorted(resources.SHAPES.glob("*.ttl")), *own]


def load_shapes(paths: list[Path]) -> Shapes:
    """One graph from several files and the vocabulary's class hierarchy.

    A later file's statement about a named shape wins, and its superclasses are added.
    """
    nodes = ClassHierarchy(vocabulary()).nodes
    files: dict[Term, Path] = {}
    empty = []
    for path in paths:
        stated = _name_shapes(read_turtle(path, ShapesError), path)
        if not any(term.startswith(f"<{SH.address}") for node in stated.values() for term in node):
            empty.append(path)
        for subject, node in stated.items():
            known = nodes.get(subject, {})
            nodes[subject] = known | node
            if above := {*known.get(RDFS.subClassOf, ()), *node.get(RDFS.subClassOf, ())}:
                nodes[subject][RDFS.subClassOf] = sorted(above)
            files.setdefault(subject, path)
        if path.parent != resources.SHAPES:
            refuse_mistakes(stated, nodes, path)
    for shape in [subject for subject in nodes if _is_its_own_target(subject, nodes)]:
        # Said outright, since the engines differ on which classes are their own target.
        nodes[shape][SH.targetClass] = sorted({shape, *nodes[shape].get(SH.targetClass, ())})
    # Shapes inside sh:or, sh:not and the like are conditions, and report nothing themselves.
    reporting = [subject for subject, node in nodes.items() if _has_target(node)]
    for shape in reporting:
        nested = nodes[shape].get(SH.property, ())
        reporting += [inner for inner in nested if inner in nodes and inner not in reporting]
    rules = {shape: _rule(shape, nodes, files[shape]) for shape in reporting}
    return Shapes(nodes, rules, files, tuple(empty))


def _has_target(node: Node) -> bool:
    return any(target in node for target in (*TARGETS, SH.target))


def _is_its_own_target(subject: Term, nodes: Nodes) -> bool:
    """Whether it is a shape and a class at once."""
    node = nodes[subject]
    classes = list(node.get(RDF.type, ()))
    for known in classes:
        classes += [c for c in nodes.get(known, {}).get(RDFS.subClassOf, ()) if c not in classes]
    is_shape = any(term.startswith(f"<{SH.address}") for term in (*classes, *node))
    return subject[0] == "<" and is_shape and (RDFS.Class in classes or OWL.Class in classes)


def _name_shapes(nodes: Nodes, path: Path) -> Nodes:
    """Give anonymous shapes an IRI, because each engine labels blank nodes in its own way."""
    stem = re.sub("[^A-Za-z0-9-]", "-", path.stem)
    parents = {shape: s for s, node in nodes.items() for shape in node.get(SH.property, ())}
    names: dict[Term, Term] = {}
    for subject, node in nodes.items():
        if subject[0] == "_" and (subject in parents or _has_target(node)):
            about = (parents.get(subject, "_"), *node.get(SH.path, ()))
            words = "-".join(local_name(term) for term in about if term[0] == "<") or stem
            name, count = f"<urn:rism-ld:shape:{stem}:{words}>", 1
            while name in names.values():
                count += 1
                name = f"<urn:rism-ld:shape:{stem}:{words}-{count}>"
            names[subject] = name
    return {
        names.get(subject, subject): {p: [names.get(o, o) for o in os] for p, os in node.items()}
        for subject, node in nodes.items()
    }


def _rule(shape: Term, nodes: Nodes, file: Path) -> ShapeRule:
    node = nodes[shape]
    return ShapeRule(
        name=local_name(shape),
        shape=shape,
        file=file,
        severity=_SEVERITIES.get(node.get(SH.severity, [""])[0], "violation"),
        fields=tuple(map(text_of, node.get(RLD.marcField, ()))),
        messages={language_of(text)[:2]: text_of(text) for text in node.get(SH.message, ())},
        shows=tuple(tuple(members(nodes, path)) for path in node.get(RLD.shows, ())),
        code_lists=tuple(node.get(RLD.codeList, ())),
        comment=" ".join(" ".join(map(text_of, node.get(RDFS.comment, ()))).split()),
        path=_path_text(node[SH.path][0], nodes) if SH.path in node else None,
    )


def _path_text(path: Term, nodes: Nodes) -> str:
    if path[0] != "_":
        return path
    node = nodes.get(path, {})
    if RDF.first in node:
        return f"( {' '.join(_path_text(step, nodes) for step in members(nodes, path))} )"
    return f"[ {' ; '.join(f'{p} {_path_text(os[0], nodes)}' for p, os in node.items())} ]"
