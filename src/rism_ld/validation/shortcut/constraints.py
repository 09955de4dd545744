"""SHACL's constraints, as functions on the nodes of one record."""

import math
import operator
import re
from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import NamedTuple

from rism_ld.rdf.namespaces import RDF, SH, XSD
from rism_ld.rdf.reading import members
from rism_ld.rdf.terms import TRUE, Node, Nodes, Term, datatype_of, text_of
from rism_ld.validation.shortcut.paths import (
    ITSELF,
    BeyondShortcutError,
    Graph,
    Path,
    compile_path,
)

Test = Callable[[Graph, Term], bool]
Verdict = bool | Test
"""Whether a node conforms, or else the test that will tell."""
Faults = Callable[[Graph, Term, Sequence[Term]], Sequence[Term | None]]
"""From a focus node and its values to the `sh:value` of each result."""

AND, OR, NOT, IN, CLASS = (SH[name] for name in ("and", "or", "not", "in", "class"))
TARGETS = (SH.targetClass, SH.targetSubjectsOf, SH.targetObjectsOf)

_NO_CONSTRAINTS = {
    *(SH.path, SH.message, SH.severity, SH.name, SH.description, SH.order, SH.group),
    *(SH.deactivated, SH.flags, SH.qualifiedValueShape, *TARGETS),
}
_BOUNDS = {SH.maxInclusive: operator.le, SH.maxExclusive: operator.lt}
_BOUNDS |= {SH.minInclusive: operator.ge, SH.minExclusive: operator.gt}
_NUMBERS = (XSD.integer, XSD.decimal, XSD.double, XSD.float)
_TYPE = RDF.type
_WITHOUT_VALUE = (None,)


class Layout(NamedTuple):
    """What is known of a node before its values are looked at."""

    properties: frozenset[Term]
    classes: frozenset[Term]


class Constraint(NamedTuple):
    component: Term
    faults: Faults
    holds: Callable[[Layout], Verdict]
    """For a focus node."""
    blames_focus: bool = False


class Shape(NamedTuple):
    path: Path
    constraints: list[Constraint]
    conforms: Test

    def given(self, layout: Layout) -> Verdict:
        return _every([constraint.holds(layout) for constraint in self.constraints])


_Part = tuple[Constraint, Test]


class Compiler:
    def __init__(self, shapes: Nodes) -> None:
        self._shapes = shapes
        self._compiled: dict[Term, Shape | None] = {}

    def shape(self, name: Term) -> Shape:
        if name not in self._compiled:
            self._compiled[name] = None  # stays so if the shape fails, or refers to itself
            node = self._shapes.get(name, {})
            path = compile_path(node[SH.path][0], self._shapes) if SH.path in node else ITSELF
            parts = [] if TRUE in node.get(SH.deactivated, ()) else list(self._parts(node, path))
            conforms = _as_test(_every([test for _, test in parts]))
            if name[0] == "<":
                conforms = _remembered(name, conforms)
            self._compiled[name] = Shape(path, [constraint for constraint, _ in parts], conforms)
        if (shape := self._compiled[name]) is None:
            raise BeyondShortcutError
        return shape

    def _parts(self, node: Node, path: Path) -> Iterator[_Part]:
        for parameter, arguments in node.items():
            if parameter.startswith(f"<{SH.address}") and parameter not in _NO_CONSTRAINTS:
                name = parameter.removeprefix(f"<{SH.address}")[:-1]
                component = SH[f"{name[0].upper()}{name[1:]}ConstraintComponent"]
                for argument in arguments:
                    on_all = self._on_all_values(parameter, argument, node)
                    if on_all is not None:
                        yield _about_all(component, path, *on_all)
                    else:
                        yield _about_each(component, path, *self._on_one(parameter, argument, node))

    def _on_all_values(
        self, parameter: Term, argument: Term, node: Node
    ) -> tuple[Faults, bool | None, bool | None] | None:
        """The faults, and whether it holds without a value and with any, where that is certain."""
        if parameter in (SH.minCount, SH.maxCount, SH.qualifiedMinCount, SH.qualifiedMaxCount):
            limit, at_least = _integer(argument), parameter in (SH.minCount, SH.qualifiedMinCount)
            fits = operator.ge if at_least else operator.le
            if parameter in (SH.minCount, SH.maxCount):
                return (
                    lambda _, __, values: () if fits(len(values), limit) else _WITHOUT_VALUE,
                    fits(0, limit),
                    at_least if limit == at_least else None,
                )
            if len(counted := node.get(SH.qualifiedValueShape, [])) != 1:
                raise BeyondShortcutError
            counts = self.shape(counted[0]).conforms

            def miscounted(graph: Graph, _: Term, values: Sequence[Term]) -> Sequence[None]:
                return (
                    () if fits(sum([counts(graph, v) for v in values]), limit) else _WITHOUT_VALUE
                )

            return miscounted, fits(0, limit), None
        if parameter == SH.hasValue:
            return lambda _, __, values: () if argument in values else _WITHOUT_VALUE, False, None
        if parameter in (SH.disjoint, SH.equals):
            other = compile_path(argument, self._shapes).values
            combine = set[Term].intersection if parameter == SH.disjoint else _in_only_one
            return (
                lambda graph, focus, values: list(combine(set(values), other(graph, focus))),
                parameter == SH.disjoint or None,
                None,
            )
        return None

    def _on_one(
        self, parameter: Term, argument: Term, node: Node
    ) -> tuple[Test, Callable[[Layout], Verdict] | None]:
        """The test of one value, and what that value's layout tells."""
        if parameter == IN:
            allowed = frozenset(members(self._shapes, argument))
            return lambda _, value: value in allowed, None
        if parameter == CLASS:
            return (
                lambda graph, value: argument in graph.nodes.get(value, {}).get(_TYPE, ()),
                lambda layout: argument in layout.classes,
            )
        if parameter == SH.pattern:
            search = _pattern(text_of(argument), node).search
            return lambda _, value: search(text_of(value)) is not None, None
        if fits := _BOUNDS.get(parameter):
            bound = _integer(argument)
            return lambda _, value: fits(_number(value), bound), None
        if parameter in (SH.node, SH.property):
            inner = self.shape(argument)
            return inner.conforms, inner.given
        if parameter == NOT:
            inner = self.shape(argument)
            return _as_test(_opposite(inner.conforms)), lambda known: _opposite(inner.given(known))
        if parameter in (AND, OR):
            shapes = [self.shape(member) for member in members(self._shapes, argument)]
            join = _every if parameter == AND else _any
            return (
                _as_test(join([shape.conforms for shape in shapes])),
                lambda layout: join([shape.given(layout) for shape in shapes]),
            )
        raise BeyondShortcutError


def _about_all(
    component: Term, path: Path, faults: Faults, if_none: bool | None, if_any: bool | None
) -> _Part:
    walk = path.values

    def test(graph: Graph, focus: Term) -> bool:
        return not faults(graph, focus, walk(graph, focus))

    def holds(layout: Layout) -> Verdict:
        if if_none is not None and _leads_nowhere(path, layout):
            return if_none
        if if_any is not None and not path.ensured_by.isdisjoint(layout.properties):
            return if_any
        return test

    return Constraint(component, faults, holds), test


def _about_each(
    component: Term, path: Path, passes: Test, given: Callable[[Layout], Verdict] | None
) -> _Part:
    walk = path.values

    def faults(graph: Graph, _: Term, values: Sequence[Term]) -> list[Term]:
        return [value for value in values if not passes(graph, value)]

    def test(graph: Graph, focus: Term) -> bool:
        for value in walk(graph, focus):  # noqa: SIM110 (a generator costs double)
            if not passes(graph, value):
                return False
        return True

    if path is ITSELF:
        return Constraint(component, faults, given or (lambda _: passes), True), passes
    return Constraint(component, faults, lambda known: _leads_nowhere(path, known) or test), test


def _remembered(shape: Term, conforms: Test) -> Test:
    def test(graph: Graph, focus: Term) -> bool:
        verdict = graph.verdicts.get(key := (shape, focus))
        if verdict is None:
            verdict = graph.verdicts[key] = conforms(graph, focus)
        return verdict

    return test


def _leads_nowhere(path: Path, layout: Layout) -> bool:
    return path.needs is not None and path.needs.isdisjoint(layout.properties)


def _every(verdicts: Sequence[Verdict]) -> Verdict:
    tests = [verdict for verdict in verdicts if callable(verdict)]
    return False not in verdicts and (not tests or reduce(_both, tests))


def _any(verdicts: Sequence[Verdict]) -> Verdict:
    tests = [verdict for verdict in verdicts if callable(verdict)]
    return True in verdicts or (bool(tests) and reduce(_either, tests))


def _both(first: Test, second: Test) -> Test:
    return lambda graph, focus: first(graph, focus) and second(graph, focus)


def _either(first: Test, second: Test) -> Test:
    return lambda graph, focus: first(graph, focus) or second(graph, focus)


def _opposite(verdict: Verdict) -> Verdict:
    return (lambda graph, focus: not verdict(graph, focus)) if callable(verdict) else not verdict


def _as_test(verdict: Verdict) -> Test:
    return verdict if callable(verdict) else lambda graph, focus: verdict


def _in_only_one(values: set[Term], others: Sequence[Term]) -> set[Term]:
    return values.symmetric_difference(others)


def _integer(term: Term) -> int:
    if datatype_of(term) != XSD.integer or not re.fullmatch("-?[0-9]+", text_of(term)):
        raise BeyondShortcutError
    return int(text_of(term))


def _number(term: Term) -> float:
    """What is no number is within no bound."""
    try:
        return float(text_of(term)) if datatype_of(term) in _NUMBERS else math.nan
    except ValueError:
        return math.nan


def _pattern(pattern: str, node: Node) -> re.Pattern[str]:
    flags = "".join(map(text_of, node.get(SH.flags, ())))
    if flags not in ("", "i"):
        raise BeyondShortcutError
    return re.compile(pattern, re.IGNORECASE if flags else re.NOFLAG)
