"""The two SHACL engines behind one signature: Turtle in, results out."""

import importlib.util
from collections.abc import Callable
from typing import Any, Literal

import pyoxigraph

from rism_ld.errors import ShapesError
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import RDFS, RLD, SH
from rism_ld.rdf.reading import term_of
from rism_ld.rdf.terms import Nodes, Term, iri, literal
from rism_ld.validation.findings import Result

EngineName = Literal["native", "pyshacl"]
Engine = Callable[[str], list[Result]]

_WORDING = (SH.message, RDFS.comment, RLD.marcField, RLD.shows, RLD.codeList)


def native_engine_installed() -> bool:
    return importlib.util.find_spec("shacl") is not None


def start_engine(name: EngineName, shapes: Nodes) -> Engine:
    """Compile the shapes. pySHACL stands in where the native engine has no wheel."""
    # Findings are worded here, and an engine would copy each message into each of its results.
    text = NTRIPLES.serialize(
        {
            s: kept
            for s, node in shapes.items()
            if (kept := {p: node[p] for p in node if p not in _WORDING})
        }
    )
    return _native(text) if name == "native" and native_engine_installed() else _pyshacl(text)


def _refused(error: Exception) -> ShapesError:
    return ShapesError(f"the shapes are not valid SHACL: {' '.join(str(error).split())}")


def _native(shapes: str) -> Engine:
    import shacl

    try:
        compiled = shacl.Shapes.from_turtle(shapes)
    except ValueError as error:
        raise _refused(error) from error

    def run(data: str) -> list[Result]:
        try:
            report = compiled.validate_turtle(data)
        except ValueError as error:  # the data is ours and well-formed
            raise _refused(error) from error
        return [
            Result(r.source_shape or "", r.focus_node, _respelled(r.value), iri(r.component_iri))
            for r in report.results
        ]

    return run


def _respelled(term: Term | None) -> Term | None:
    """The engine escapes more characters than we do."""
    if term is None or "\\" not in term:
        return term
    (quad,) = pyoxigraph.parse(f"<a:s> <a:p> {term} .", pyoxigraph.RdfFormat.N_TRIPLES)
    return term_of(quad.object)


def _pyshacl(shapes: str) -> Engine:
    import pyshacl
    import rdflib
    from pyshacl.errors import ReportableRuntimeError

    shapes_graph = rdflib.Graph().parse(data=shapes, format="nt")
    focus, value, source, component, result = (
        rdflib.URIRef(SH.address + name)
        for name in ("focusNode", "value", "sourceShape", "sourceConstraintComponent", "result")
    )

    def term(item: Any) -> Term:
        if not isinstance(item, rdflib.Literal):
            return iri(item)
        suffix = f"@{item.language}" if item.language else ""
        return literal(str(item)) + (f"^^<{item.datatype}>" if item.datatype else suffix)

    def run(data: str) -> list[Result]:
        graph = rdflib.Graph().parse(data=data, format="turtle")
        try:
            _, report, _ = pyshacl.validate(graph, shacl_graph=shapes_graph, inplace=True)
        except ReportableRuntimeError as error:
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
