"""The MARC field that a finding is about, from its rule and the mapping's notes on its node."""

from collections.abc import Iterable, Sequence

from rism_ld.rdf.codes import CodeList
from rism_ld.rdf.namespaces import RDFS, RLD
from rism_ld.rdf.terms import Node, Nodes, Term, literal, text_of
from rism_ld.validation.shapes import ShapeRule

_KEEPING = {RLD.unreadableValue, RLD.unusableValue, RLD.unlistedCode, RLD.retiredCode}


def keeping_properties(vocabulary: Nodes, code_lists: Iterable[CodeList]) -> set[Term]:
    """The properties under which a mapping keeps a faulty value as text, and notes its field."""
    found = {p for p, node in vocabulary.items() if _KEEPING & {*node.get(RDFS.subPropertyOf, ())}}
    return _KEEPING.union(found, *((c.unlisted_property, c.retired_property) for c in code_lists))


def field_of(rule: ShapeRule, node: Node, value: Term | None, keeping: Sequence[Term]) -> str:
    """`keeping` holds those of the keeping properties that the rule's shape names."""
    if len(rule.fields) == 1:
        return rule.fields[0]
    marks = list(map(text_of, node.get(RLD.marcField, ())))
    if noted := node.get(RLD.fieldOfValue):
        for predicate in (rule.path or "", *keeping):
            values = node.get(predicate, [])
            for text in map(text_of, [value] if value and value in values else sorted(values)):
                for field in (*sorted(marks), *rule.fields):
                    if literal(f"{field} {predicate} {text}") in noted:
                        return field
    # The mark of a kept value says nothing about the rest of its node.
    places = [mark for mark in marks if mark in rule.fields] or (marks if keeping else [])
    values = node.get(rule.path or "", [])
    if value in values and len(places) == len(values):  # as files of release 0.2 pair them
        return places[values.index(value)]
    tags = [mark for mark in marks if "$" not in mark]
    fitting = [field for field in rule.fields if field[:3] in tags]
    own_tag = [] if RLD.recordKind in node else tags
    return next(iter([*places, *fitting, *own_tag, *rule.fields]), "")
