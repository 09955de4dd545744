"""The names of the two SHACL engines, and the reference among them: pySHACL."""

from collections.abc import Callable
from typing import Any, Literal

from rism_ld.errors import ShapesError
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import RDF, RDFS, RLD, SH
from rism_ld.rdf.terms import Nodes, Term, iri, literal
from rism_ld.validation.class_hierarchy import ClassHierarchy
from rism_ld.validation.findings import Result

EngineName = Literal["native", "pyshacl"]

# Findings are worded here, and pySHACL would copy each message into each of its results.
_WORDING = (SH.message, RDFS.comment, RLD.marcField, RLD.shows, RLD.codeList)
_WITHHELD = (*_WORDING, SH.rule)  # shapes judge the data, and must not add to it


def start_pyshacl(shapes: Nodes) -> Callable[[list[Nodes]], list[Result]]:
    """A function from graphs to the results in their union."""
    import pyshacl  # slow to import, and not needed for the bundled shapes
    import rdflib

    kept = {s: {p: node[p] for p in node if p not in _WITHHELD} for s, node in shapes.items()}
    for node in (node for node in kept.values() if SH.target in node):  # or it is overlooked
        node[RDF.type] = [SH.PropertyShape if SH.path in node else SH.NodeShape]
    shapes_graph = rdflib.Graph().parse(data=NTRIPLES.serialize(kept), format="nt")
    hierarchy = ClassHierarchy(shapes).nodes  # which SHACL looks for in the data
    advanced = any(SH.target in node or SH.expression in node for node in shapes.values())
    focus, value, source, component, result = (
        rdflib.URIRef(SH.address + name)
        for name in ("focusNode", "value", "sourceShape", "sourceConstraintComponent", "result")
    )

    def term(item: Any) -> Term:
        if not isinstance(item, rdflib.Literal):
            return iri(item)
        suffix = f"@{item.language}" if item.language else ""
        return literal(str(item)) + (f"^^<{item.datatype}>" if item.datatype else suffix)

    def run(graphs: list[Nodes]) -> list[Result]:
        data = "".join(map(NTRIPLES.serialize, [hierarchy, *graphs]))
        graph = rdflib.Graph().parse(data=data, format="turtle")
        try:
            _, report, _ = pyshacl.validate(
                graph, shacl_graph=shapes_graph, advanced=advanced, inplace=True
            )
        except Exception as error:  # the data is sound, and a bad sh:select may raise anything
            raise _refused(error) from error
        if isinstance(report, Exception):
            raise _refused(report)
        return [
            Result(
                term(report.value(node, source)),
                term(report.value(node, focus)),
                None if (found := report.value(node, value)) is None else term(found),
                term(report.value(node, component)),
            )
            for node in report.objects(None, result)
        ]

    return run


def _refused(error: Exception) -> ShapesError:
    return ShapesError(f"the shapes are not valid SHACL: {' '.join(str(error).split())}")
