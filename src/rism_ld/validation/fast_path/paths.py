"""SHACL's paths, as functions on the nodes of one record."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rism_ld.rdf.namespaces import RDFS, SH
from rism_ld.rdf.readers import members
from rism_ld.rdf.terms import Node, Nodes, Term

_NOTHING: Node = {}


class UnsupportedShapeError(Exception):
    """A shape that the fast path cannot run, and leaves to pySHACL."""


class RecordGraph:
    """A record's nodes, which can also be followed backwards."""

    __slots__ = ("_inverses", "nodes", "verdicts")

    def __init__(self, nodes: Nodes) -> None:
        self.nodes = nodes
        self.verdicts: dict[tuple[Term, Term], bool] = {}
        """A cache by named shape and node, since each holding asks the same of its source."""
        self._inverses: dict[Term, Node] = {}

    def subjects(self, predicate: Term, item: Term) -> Sequence[Term]:
        inverse = self._inverses.get(predicate)
        if inverse is None:
            inverse = self._inverses[predicate] = {}
            for subject, node in self.nodes.items():
                if predicate in node:
                    for found in node[predicate]:
                        inverse.setdefault(found, []).append(subject)
        return inverse.get(item, ())


Walk = Callable[[RecordGraph, Term], Sequence[Term]]


class Path(NamedTuple):
    """A compiled property path."""

    values: Walk
    """Each value once."""
    needs: frozenset[Term] | None = None
    """A node that has none of these properties has no value."""
    ensured_by: frozenset[Term] = frozenset()
    """A node that has one of these has a value."""


def compile_path(path: Term, shapes: Nodes) -> Path:
    steps, node = members(shapes, path), shapes.get(path, {})
    if steps != [path]:
        return _sequence([compile_path(step, shapes) for step in steps])
    if RDFS.subClassOf in (path, *node.get(SH.inversePath, ())):  # which is in no record
        raise UnsupportedShapeError
    if path[0] == "<":
        return _property(path)
    match [(operator, *operands) for operator, operands in node.items()]:
        case [(SH.alternativePath, listed)]:
            return _alternatives([compile_path(one, shapes) for one in members(shapes, listed)])
        case [(SH.zeroOrOnePath, inner)]:
            return _alternatives([ITSELF, compile_path(inner, shapes)])
        case [(SH.oneOrMorePath, inner)]:
            return _repeated(compile_path(inner, shapes))
        case [(SH.zeroOrMorePath, inner)]:
            return _alternatives([ITSELF, _repeated(compile_path(inner, shapes))])
        case [(SH.inversePath, inner)] if inner[0] == "<":
            return Path(lambda graph, start: graph.subjects(inner, start))
    raise UnsupportedShapeError


ITSELF = Path(lambda graph, start: (start,))


def _property(predicate: Term) -> Path:
    only = frozenset([predicate])
    return Path(
        lambda graph, start: graph.nodes.get(start, _NOTHING).get(predicate, ()), only, only
    )


def _sequence(steps: list[Path]) -> Path:
    if len(steps) < 2:
        raise UnsupportedShapeError
    first, *rest = (step.values for step in steps)

    def values(graph: RecordGraph, start: Term) -> Sequence[Term]:
        found = first(graph, start)
        for walk in rest:
            if len(found) == 1:
                found = walk(graph, found[0])
            elif found:
                found = list({item: None for term in found for item in walk(graph, term)})
        return found

    return Path(values, steps[0].needs)


def _repeated(step: Path) -> Path:
    def values(graph: RecordGraph, start: Term) -> Sequence[Term]:
        found = list(step.values(graph, start))
        for term in found:  # which grows meanwhile
            found += [item for item in step.values(graph, term) if item not in found]
        return found

    return step._replace(values=values)


def _alternatives(paths: list[Path]) -> Path:
    walks = [path.values for path in paths]

    def values(graph: RecordGraph, start: Term) -> Sequence[Term]:
        found: Sequence[Term] = ()
        for walk in walks:
            if more := walk(graph, start):
                found = list(dict.fromkeys([*found, *more])) if found else more
        return found

    needs = [path.needs for path in paths if path.needs is not None]
    return Path(
        values,
        frozenset().union(*needs) if len(needs) == len(paths) else None,
        frozenset().union(*(path.ensured_by for path in paths)),
    )
