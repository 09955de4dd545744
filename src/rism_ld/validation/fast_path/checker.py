"""The fast path's entry: it finds each focus node's shapes, and runs their constraints."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from rism_ld.rdf.namespaces import RDF, SH
from rism_ld.rdf.terms import TRUE, Nodes, Term, triples
from rism_ld.validation.fast_path.constraints import TARGETS, Compiler, Constraint, Signature, Test
from rism_ld.validation.fast_path.paths import RecordGraph, UnsupportedShapeError
from rism_ld.validation.findings import Result

_CACHED_PLANS = 4000
_TYPE = RDF.type


class _Check(NamedTuple):
    shape: Term
    test: Test | None
    """None where the signature alone breaks the constraint."""
    constraint: Constraint


class _Plan(NamedTuple):
    """What is left to do for the focus nodes of one signature."""

    checks: list[_Check]
    onward: list[tuple[Term, Term]]
    """Each property whose objects are targets, with the shape."""
    needs_engine: bool


class FastPath:
    """The compiled rules, with a cache of what is left to check for each signature."""

    def __init__(self, shapes: Nodes, rules: Iterable[Term]) -> None:
        self._supported: set[Term] = set()
        self._targeting: dict[tuple[Term, Term], list[Term]] = defaultdict(list)
        self._target_nodes: list[tuple[Term, Term]] = []
        self._always_engine = False
        self._compiler = Compiler(shapes)
        # With constraint components of its own, any term of a shape may be a constraint.
        extended = any(SH.parameter in node for node in shapes.values())
        for rule in rules:
            node = shapes[rule]
            if TRUE in node.get(SH.deactivated, ()):
                continue
            classes = self._compiler.hierarchy.below(*node.get(SH.targetClass, ()))
            targets = node | {SH.targetClass: list(classes)}
            for target in ((kind, term) for kind in TARGETS for term in targets.get(kind, ())):
                self._targeting[target].append(rule)
            if not extended:
                with suppress(UnsupportedShapeError):
                    self._compiler.shape(rule)
                    self._supported.add(rule)
                    self._target_nodes += [(term, rule) for term in node.get(SH.targetNode, ())]
            if rule not in self._supported:
                self._always_engine |= SH.targetNode in node or SH.target in node
        self._named = frozenset(item for _, _, item in triples(shapes))
        self._plans = lru_cache(_CACHED_PLANS)(self._plan)
        # Putting a node's properties in a set would cost more than most nodes' checks.
        self._plans_as_written = lru_cache(_CACHED_PLANS)(self._plan_as_written)
        self.rest: Nodes = shapes | {
            rule: {p: items for p, items in shapes[rule].items() if p not in TARGETS}
            for rule in self._supported
        }
        """The shapes for pySHACL: those that are checked here have lost their targets."""

    def check(self, nodes: Nodes) -> tuple[list[Result], bool]:
        """The results, and whether the record also has a target of a shape in `rest`."""
        graph, results, needs_engine = RecordGraph(nodes), list[Result](), self._always_engine
        for focus, node in nodes.items():
            checks, onward, for_engine = self._plans_as_written(*node, "", *node.get(_TYPE, ()))
            needs_engine |= for_engine
            for shape, test, constraint in checks:
                if test is None or not test(graph, focus):
                    results += self._results(shape, graph, focus, [constraint])
            for predicate, shape in onward:
                for item in node[predicate]:
                    results += self._results(shape, graph, item)
        for focus, shape in self._target_nodes:  # which another target may have reached too
            results += [new for new in self._results(shape, graph, focus) if new not in results]
        return results, needs_engine

    def _results(
        self, name: Term, graph: RecordGraph, focus: Term, only: Sequence[Constraint] = ()
    ) -> list[Result]:
        """The results of a shape, or of some of its constraints, on focus nodes of the record."""
        path, constraints, _ = self._compiler.shape(name)
        values, results = path.values(graph, focus), list[Result]()
        for constraint in only or constraints:
            if constraint.property_shape:
                for value in values:
                    results += self._results(constraint.property_shape, graph, value)
            elif focus in graph.nodes:
                faults = constraint.faults(graph, focus, values)
                results += [Result(name, focus, fault, constraint.component) for fault in faults]
        return results

    def _plan_as_written(self, *terms: Term) -> _Plan:
        """From a node's properties, an empty string, and its classes."""
        gap = terms.index("")
        return self._plans(self._named.intersection(terms[:gap]), terms[gap + 1 :])

    def _plan(self, properties: frozenset[Term], classes: tuple[Term, ...]) -> _Plan:
        def targeting(kind: Term, terms: Iterable[Term]) -> list[tuple[Term, Term]]:
            return [(t, rule) for t in terms for rule in self._targeting.get((kind, t), ())]

        here = targeting(SH.targetClass, classes) + targeting(SH.targetSubjectsOf, properties)
        onward = targeting(SH.targetObjectsOf, properties)
        signature, checks = Signature(properties, frozenset(classes)), []
        for rule in {rule for _, rule in here} & self._supported:
            for constraint in self._compiler.shape(rule).constraints:
                if (verdict := constraint.holds(signature)) is not True:
                    checks.append(_Check(rule, verdict or None, constraint))
        return _Plan(
            checks,
            [(predicate, rule) for predicate, rule in onward if rule in self._supported],
            any(rule not in self._supported for _, rule in here + onward),
        )
