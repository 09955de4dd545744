"""Leaves out of a record what no shape looks at, since an engine spends most of its time reading.

A property is kept on every node if some shape may reach it by way of another node. Otherwise it is
kept only on the targets of the shapes that name it. Shapes that go beyond SHACL Core, or that are
closed, may look at anything, and then nothing is left out.
"""

from collections import defaultdict
from typing import NamedTuple

from rism_ld.rdf.namespaces import RDF, RDFS, SH
from rism_ld.rdf.reading import members
from rism_ld.rdf.terms import TRUE, Nodes, Term, triples

_SEE_EVERYTHING = (SH.closed, SH.sparql, SH.target, SH.parameter, SH.expression, SH.rule, SH.js)
_COMPARISONS = (SH.equals, SH.disjoint, SH.lessThan, SH.lessThanOrEquals)
_INNER_SHAPES = (
    *(SH.property, SH.node, SH.qualifiedValueShape, SH.xone),
    *(SH["and"], SH["or"], SH["not"]),
)
_REPEATED_PATHS = (SH.zeroOrMorePath, SH.oneOrMorePath, SH.inversePath)
_CLASS = SH["class"]
_TYPE = RDF.type
_MOST_PLANS = 5000


class _Plan(NamedTuple):
    """How to write the nodes that have one set of classes and properties."""

    classes: str
    properties: list[Term]


class Excerpts:
    def __init__(self, shapes: Nodes) -> None:
        self._shapes = shapes
        self._everything = any(p in node for node in shapes.values() for p in _SEE_EVERYTHING)
        self._anywhere: set[Term] = {RDFS.subClassOf}
        self._by_target: dict[Term, set[Term]] = defaultdict(set)
        """By a target's class, or by the property whose subjects are targets."""
        self._classes = {o for _, p, o in triples(shapes) if p in (SH.targetClass, _CLASS)}
        self._plans: dict[tuple[Term, ...], _Plan] = {}
        for shape, node in shapes.items():
            if TRUE in node.get(SH.deactivated, ()):
                continue
            self._anywhere.update(
                node.get(SH.targetSubjectsOf, ()), node.get(SH.targetObjectsOf, ())
            )
            for target in (*node.get(SH.targetClass, ()), *node.get(SH.targetSubjectsOf, ())):
                self._visit(shape, self._by_target[target], set())
            if SH.targetNode in node or SH.targetObjectsOf in node:
                self._visit(shape, self._anywhere, set())

    def _visit(self, shape: Term, at_focus: set[Term], seen: set[tuple[Term, bool]]) -> None:
        """Note what the shape reads. `at_focus` takes the properties of its focus node."""
        if (visit := (shape, at_focus is self._anywhere)) in seen:
            return
        seen.add(visit)
        node = self._shapes.get(shape, {})
        for path in node.get(SH.path, ()):
            self._follow(path, at_focus)
        at_focus.update(item for p in _COMPARISONS for item in node.get(p, ()))
        at_values = self._anywhere if SH.path in node else at_focus
        for listed in (item for p in _INNER_SHAPES for item in node.get(p, ())):
            for inner in members(self._shapes, listed):
                self._visit(inner, at_values, seen)

    def _follow(self, path: Term, at_start: set[Term]) -> None:
        steps, node = members(self._shapes, path), self._shapes.get(path, {})
        if steps != [path]:
            for number, step in enumerate(steps):
                self._follow(step, self._anywhere if number else at_start)
        elif path[0] == "<":
            at_start.add(path)
        else:
            for operator, operands in node.items():
                for inner in operands:
                    alternatives = operator == SH.alternativePath
                    for one in members(self._shapes, inner) if alternatives else [inner]:
                        self._follow(
                            one, self._anywhere if operator in _REPEATED_PATHS else at_start
                        )

    def turtle(self, nodes: Nodes) -> str:
        """Without prefixes, which would cost more to write than they save."""
        parts = []
        for subject, node in nodes.items():
            key = (*node, "", *node.get(_TYPE, ()))
            classes, properties = self._plans.get(key) or self._plan(key)
            if classes or properties:
                rest = " ;".join([f"{p} {','.join(node[p])}" for p in properties])
                parts.append(f"{subject} {classes}{rest} .\n")
        return "".join(parts)

    def _plan(self, key: tuple[Term, ...]) -> _Plan:
        properties, classes = key[: key.index("")], key[key.index("") + 1 :]
        wanted = self._anywhere.union(*(self._by_target.get(term, ()) for term in key))
        kept = [p for p in properties if self._everything or p in wanted]
        named = [] if _TYPE in kept else [term for term in classes if term in self._classes]
        if len(self._plans) >= _MOST_PLANS:
            self._plans.clear()
        plan = _Plan(f"a {','.join(named)} ;" if named else "", kept)
        self._plans[key] = plan
        return plan
