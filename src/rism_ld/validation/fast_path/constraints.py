"""SHACL's constraints, as functions on the nodes of one record."""

import operator
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from typing import Any, NamedTuple

from rism_ld.rdf.namespaces import RDF, SH, XSD
from rism_ld.rdf.python_values import has_datatype, orderable
from rism_ld.rdf.readers import members
from rism_ld.rdf.terms import TRUE, Node, Nodes, Term, language_of, text_of
from rism_ld.validation.class_hierarchy import ClassHierarchy
from rism_ld.validation.fast_path.paths import (
    ITSELF,
    Path,
    RecordGraph,
    UnsupportedShapeError,
    Walk,
    compile_path,
)

Test = Callable[[RecordGraph, Term], bool]
Verdict = bool | Test
"""Whether a node conforms, or else the test that will tell."""
Faults = Callable[[RecordGraph, Term, Sequence[Term]], Sequence[Term | None]]
"""From a focus node and its values to the `sh:value` of each result."""
_Comparison = Callable[[Any, Any], bool]

AND, OR, NOT, IN, CLASS = (SH[name] for name in ("and", "or", "not", "in", "class"))
TARGETS = (SH.targetClass, SH.targetSubjectsOf, SH.targetObjectsOf, SH.targetNode)
NODE_KINDS = {SH.IRI: "<", SH.BlankNode: "_", SH.Literal: '"', SH.BlankNodeOrIRI: "_<"}
NODE_KINDS |= {SH.BlankNodeOrLiteral: '_"', SH.IRIOrLiteral: '<"'}
"""The characters with which the terms of each kind begin."""

_NO_CONSTRAINTS = {
    *(SH.path, SH.message, SH.severity, SH.name, SH.description, SH.order, SH.group),
    *(SH.defaultValue, SH.deactivated, SH.flags, SH.qualifiedValueShape, SH.ignoredProperties),
    *TARGETS,
}
_BOUNDS = {SH.maxInclusive: operator.le, SH.maxExclusive: operator.lt}
_BOUNDS |= {SH.minInclusive: operator.ge, SH.minExclusive: operator.gt}
_LENGTHS = {SH.minLength: operator.ge, SH.maxLength: operator.le}
_ORDERS = {SH.lessThan: operator.lt, SH.lessThanOrEquals: operator.le}
_FLAGS = {"i": re.IGNORECASE, "m": re.MULTILINE, "s": re.DOTALL, "x": re.VERBOSE}
_TYPE = RDF.type
_WITHOUT_VALUE = (None,)


class Signature(NamedTuple):
    """A node's properties and classes: what is known before its values are looked at."""

    properties: frozenset[Term]
    classes: frozenset[Term]


class Constraint(NamedTuple):
    """A compiled constraint of one shape."""

    component: Term
    faults: Faults
    test: Test
    holds: Callable[[Signature], Verdict]
    """What a focus node's signature tells."""
    property_shape: Term | None = None
    """That of `sh:property`, which reports results under its own name."""


class Shape(NamedTuple):
    """A compiled shape."""

    path: Path
    constraints: list[Constraint]
    conforms: Test

    def given(self, signature: Signature) -> Verdict:
        return _every([constraint.holds(signature) for constraint in self.constraints])


class Compiler:
    """A compiler of shapes, which raises `UnsupportedShapeError` for what it does not know."""

    def __init__(self, shapes: Nodes) -> None:
        self._shapes = shapes
        self.hierarchy = ClassHierarchy(shapes)
        self._compiled: dict[Term, Shape | None] = {}

    def shape(self, name: Term) -> Shape:
        if name not in self._compiled:
            self._compiled[name] = None  # stays so if the shape fails, or refers to itself
            node = self._shapes.get(name, {})
            path = compile_path(node[SH.path][0], self._shapes) if SH.path in node else ITSELF
            parts = [] if TRUE in node.get(SH.deactivated, ()) else list(self._parts(node, path))
            conforms = _as_test(_every([constraint.test for constraint in parts]))
            if name[0] == "<":
                conforms = _cached(name, conforms)
            self._compiled[name] = Shape(path, parts, conforms)
        if (shape := self._compiled[name]) is None:
            raise UnsupportedShapeError
        return shape

    def _parts(self, node: Node, path: Path) -> Iterator[Constraint]:
        for parameter, arguments in node.items():
            if parameter.startswith(f"<{SH.address}") and parameter not in _NO_CONSTRAINTS:
                name = parameter.removeprefix(f"<{SH.address}")[:-1]
                component = SH[f"{name[0].upper()}{name[1:]}ConstraintComponent"]
                for argument in arguments:
                    if on_all := self._on_all_values(parameter, argument, node):
                        yield _about_all(component, path, *on_all)
                    else:
                        on_one = self._on_one(parameter, argument, node)
                        each = _about_each(component, path, *on_one)
                        yield each._replace(property_shape=argument) if name == "property" else each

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
                raise UnsupportedShapeError
            counts = self.shape(counted[0]).conforms

            def miscounted(graph: RecordGraph, _: Term, values: Sequence[Term]) -> Sequence[None]:
                return (
                    () if fits(sum([counts(graph, v) for v in values]), limit) else _WITHOUT_VALUE
                )

            return miscounted, fits(0, limit), None
        if parameter == SH.hasValue:
            return lambda _, __, values: () if argument in values else _WITHOUT_VALUE, False, None
        if parameter in (SH.disjoint, SH.equals):
            other = compile_path(argument, self._shapes).values
            combine = operator.and_ if parameter == SH.disjoint else operator.xor
            return (
                lambda graph, focus, values: list(combine(set(values), set(other(graph, focus)))),
                parameter == SH.disjoint or None,
                None,
            )
        if parameter in _ORDERS:
            other = compile_path(argument, self._shapes).values
            return partial(_out_of_order, _ORDERS[parameter], other), True, None
        if (parameter, argument) == (SH.uniqueLang, TRUE):
            return _repeated_languages, True, None
        if (parameter, argument) == (SH.closed, TRUE):
            inner = [self._shapes.get(shape, {}) for shape in node.get(SH.property, ())]
            listed = [path for shape in inner for path in shape.get(SH.path, ())]
            ignored = members(self._shapes, node.get(SH.ignoredProperties, [RDF.nil])[0])
            return partial(_of_other_properties, {*listed, *ignored}), True, None
        return None

    def _on_one(
        self, parameter: Term, argument: Term, node: Node
    ) -> tuple[Test, Callable[[Signature], Verdict] | None]:
        """The test of one value, and what that value's signature tells."""
        if parameter == IN:
            allowed = frozenset(members(self._shapes, argument))
            return lambda _, value: value in allowed, None
        if parameter == CLASS:
            lacks = self.hierarchy.below(argument).isdisjoint
            return (
                lambda graph, value: not lacks(graph.nodes.get(value, {}).get(_TYPE, ())),
                lambda signature: not lacks(signature.classes),
            )
        if parameter == SH.pattern:
            search = _pattern(text_of(argument), node).search
            return lambda _, value: search(text_of(value)) is not None, None
        if parameter == SH.datatype:
            return lambda _, value: has_datatype(value, argument), None
        if parameter == SH.nodeKind:
            return lambda _, value: value[0] in NODE_KINDS[argument], None
        if parameter == SH.languageIn:
            ranges = [f"{text_of(tag).lower()}-" for tag in members(self._shapes, argument)]
            return lambda _, value: _in_language(value, ranges), None
        if parameter in _LENGTHS:
            fits, limit = _LENGTHS[parameter], _integer(argument)
            return lambda _, value: value[0] != "_" and fits(len(text_of(value)), limit), None
        if parameter in _BOUNDS:
            fits, bound = _BOUNDS[parameter], orderable(argument)
            return lambda _, value: _compares(fits, orderable(value), bound), None
        if parameter in (SH.closed, SH.uniqueLang):  # set to false
            return _as_test(True), None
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
                lambda signature: join([shape.given(signature) for shape in shapes]),
            )
        if parameter == SH.xone:
            tests = [self.shape(member).conforms for member in members(self._shapes, argument)]
            return lambda graph, value: sum([test(graph, value) for test in tests]) == 1, None
        raise UnsupportedShapeError


def _about_all(
    component: Term, path: Path, faults: Faults, if_none: bool | None, if_any: bool | None
) -> Constraint:
    walk = path.values

    def test(graph: RecordGraph, focus: Term) -> bool:
        return not faults(graph, focus, walk(graph, focus))

    def holds(signature: Signature) -> Verdict:
        if if_none is not None and _leads_nowhere(path, signature):
            return if_none
        if if_any is not None and not path.ensured_by.isdisjoint(signature.properties):
            return if_any
        return test

    return Constraint(component, faults, test, holds)


def _about_each(
    component: Term, path: Path, passes: Test, given: Callable[[Signature], Verdict] | None
) -> Constraint:
    walk = path.values

    def faults(graph: RecordGraph, _: Term, values: Sequence[Term]) -> list[Term]:
        return [value for value in values if not passes(graph, value)]

    def test(graph: RecordGraph, focus: Term) -> bool:
        for value in walk(graph, focus):  # noqa: SIM110 (a generator costs double)
            if not passes(graph, value):
                return False
        return True

    if path is ITSELF:
        return Constraint(component, faults, passes, given or (lambda _: passes))
    return Constraint(component, faults, test, lambda known: _leads_nowhere(path, known) or test)


def _cached(shape: Term, conforms: Test) -> Test:
    def test(graph: RecordGraph, focus: Term) -> bool:
        verdict = graph.verdicts.get(key := (shape, focus))
        if verdict is None:
            verdict = graph.verdicts[key] = conforms(graph, focus)
        return verdict

    return test


def _leads_nowhere(path: Path, signature: Signature) -> bool:
    return path.needs is not None and path.needs.isdisjoint(signature.properties)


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


def _integer(term: Term) -> int:
    if not has_datatype(term, XSD.integer):
        raise UnsupportedShapeError
    return int(text_of(term))


def _compares(fits: _Comparison, value: object, other: object) -> bool:
    """What cannot be compared is in no order and within no bound."""
    try:
        return fits(value, other)
    except TypeError:
        return False


def _out_of_order(
    fits: _Comparison, other: Walk, graph: RecordGraph, focus: Term, values: Sequence[Term]
) -> list[Term]:
    bounds = [orderable(term) for term in other(graph, focus)]
    return [v for v in values for bound in bounds if not _compares(fits, orderable(v), bound)]


def _repeated_languages(graph: RecordGraph, focus: Term, values: Sequence[Term]) -> Sequence[None]:
    tags = [tag for value in values if (tag := language_of(value))]
    return _WITHOUT_VALUE if len(set(tags)) < len(tags) else ()


def _in_language(value: Term, ranges: list[str]) -> bool:
    tag = language_of(value)
    return bool(tag) and any(start == "*-" or f"{tag}-".startswith(start) for start in ranges)


def _of_other_properties(
    allowed: set[Term], graph: RecordGraph, focus: Term, values: Sequence[Term]
) -> list[Term]:
    nodes = [graph.nodes.get(value, {}) for value in values]
    return [item for node in nodes for p in node.keys() - allowed for item in node[p]]


def _pattern(pattern: str, node: Node) -> re.Pattern[str]:
    letters = "".join(map(text_of, node.get(SH.flags, ())))
    flags = sum(flag for letter, flag in _FLAGS.items() if letter in letters)
    return re.compile(re.escape(pattern) if "q" in letters else pattern, flags)
