"""Finds the shapes that target each node of a record, and runs what its layout leaves open."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from rism_ld.rdf.namespaces import RDF, SH
from rism_ld.rdf.terms import TRUE, Nodes, Term, triples
from rism_ld.validation.findings import Result
from rism_ld.validation.shortcut.constraints import (
    TARGETS,
    Compiler,
    Constraint,
    Layout,
    Shape,
    Test,
)
from rism_ld.validation.shortcut.paths import BeyondShortcutError, Graph, Walk

_MOST_PLANS = 4000
_TYPE = RDF.type


class _Check(NamedTuple):
    shape: Term
    test: Test | None
    """None where the layout alone breaks the constraint."""
    walk: Walk | None
    """None where the one fault can only be the focus node itself."""
    constraint: Constraint


class _Plan(NamedTuple):
    """What is left to do for the nodes of one layout."""

    checks: list[_Check]
    onward: list[tuple[Term, Term]]
    """Each property whose objects are targets, with the shape."""
    needs_engine: bool


class Checker:
    def __init__(self, shapes: Nodes, rules: Iterable[Term]) -> None:
        self._shapes: dict[Term, Shape] = {}
        self._targeting: dict[tuple[Term, Term], list[Term]] = defaultdict(list)
        self._always_engine = False
        compiler = Compiler(shapes)
        # With constraint components of its own, any term of a shape may be a constraint.
        extended = any(SH.parameter in node for node in shapes.values())
        for rule in rules:
            node = shapes[rule]
            if TRUE in node.get(SH.deactivated, ()):
                continue
            self._always_engine |= SH.targetNode in node or SH.target in node
            for target in ((kind, term) for kind in TARGETS for term in node.get(kind, ())):
                self._targeting[target].append(rule)
            # A nested property shape reports under a name of its own.
            if SH.property not in node and not extended:
                with suppress(BeyondShortcutError):
                    self._shapes[rule] = compiler.shape(rule)
        self._named = frozenset(item for _, _, item in triples(shapes))
        self._plans = lru_cache(_MOST_PLANS)(self._plan)
        # Putting a node's properties in a set would cost more than most nodes' checks.
        self._plans_as_written = lru_cache(_MOST_PLANS)(self._plan_as_written)
        self.rest: Nodes = shapes | {
            rule: {p: items for p, items in shapes[rule].items() if p not in TARGETS}
            for rule in self._shapes
        }
        """The shapes for the engine: those that are checked here have lost their targets."""

    def check(self, nodes: Nodes) -> tuple[list[Result], bool]:
        """The results, and whether the record also has a target of a shape in `rest`."""
        graph, results, needs_engine = Graph(nodes), list[Result](), self._always_engine
        for focus, node in nodes.items():
            checks, onward, for_engine = self._plans_as_written(*node, "", *node.get(_TYPE, ()))
            needs_engine |= for_engine
            for shape, test, walk, constraint in checks:
                if test is None or not test(graph, focus):
                    faults = (
                        constraint.faults(graph, focus, walk(graph, focus)) if walk else [focus]
                    )
                    results += [Result(shape, focus, v, constraint.component) for v in faults]
            for predicate, shape in onward:
                for item in filter(nodes.__contains__, node[predicate]):
                    results += self._results(shape, graph, item)
        return results, needs_engine

    def _results(self, name: Term, graph: Graph, focus: Term) -> list[Result]:
        shape = self._shapes[name]
        values = shape.path.values(graph, focus)
        return [
            Result(name, focus, value, constraint.component)
            for constraint in shape.constraints
            for value in constraint.faults(graph, focus, values)
        ]

    def _plan_as_written(self, *terms: Term) -> _Plan:
        """From a node's properties, an empty string, and its classes."""
        gap = terms.index("")
        return self._plans(self._named.intersection(terms[:gap]), terms[gap + 1 :])

    def _plan(self, properties: frozenset[Term], classes: tuple[Term, ...]) -> _Plan:
        def targeting(kind: Term, terms: Iterable[Term]) -> list[tuple[Term, Term]]:
            return [(t, rule) for t in terms for rule in self._targeting.get((kind, t), ())]

        here = targeting(SH.targetClass, classes) + targeting(SH.targetSubjectsOf, properties)
        onward = targeting(SH.targetObjectsOf, properties)
        layout, checks = Layout(properties, frozenset(classes)), []
        for rule in {rule for _, rule in here} & self._shapes.keys():
            path, constraints, _ = self._shapes[rule]
            for constraint in constraints:
                if (verdict := constraint.holds(layout)) is not True:
                    walk = None if constraint.blames_focus else path.values
                    checks.append(_Check(rule, verdict or None, walk, constraint))
        return _Plan(
            checks,
            [(predicate, rule) for predicate, rule in onward if rule in self._shapes],
            any(rule not in self._shapes for _, rule in here + onward),
        )
