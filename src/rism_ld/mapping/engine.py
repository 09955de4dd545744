"""The mapping engine, which applies a compiled mapping to a record."""

import re
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import quote

from rism_ld.mapping.draft import Draft, Scope, field_name, iri_below, new_node
from rism_ld.mapping.heading_nodes import own_headings
from rism_ld.mapping.link_fields import add_link, successor
from rism_ld.mapping.loader import Mappings
from rism_ld.mapping.rules import INTERNAL_TAGS, Group, Mapping, NodeRule, Rule
from rism_ld.mapping.templates import Templates
from rism_ld.mapping.tidy import line_breaks, split_field
from rism_ld.marc.deletions import is_deleted, successors
from rism_ld.marc.kinds import Identity, identify
from rism_ld.marc.record import CONTROL, Field, Record
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RLD
from rism_ld.rdf.terms import TRUE, Nodes, Term, iri, literal, text_of
from rism_ld.values.ids import RISM_ONLINE, parse_id

_LINKAGE = "6"  # it pairs a field with its 880, which says by itself what it stands for
_GROUP_NUMBER = re.compile(r"0*([0-9]{1,4})(?:\\c)?")


class Description(NamedTuple):
    """What one record says. It depends on that record alone."""

    kind: str
    entity: Term
    nodes: Nodes
    """The entity and the nodes that the record owns; empty if no mapping covers the kind."""
    mentions: Nodes
    """Stubs of the entities that it links to, and the concepts that it uses."""
    unmapped: list[str]
    deleted: bool = False
    """Whether the record withdraws its entity. Then `nodes` has at most the way to a successor."""


def describe(
    record: Record, mappings: Mappings, base_iri: str = RISM_ONLINE, kind: str | None = None
) -> Description:
    fields = [field for field in record.fields if field.tag not in INTERNAL_TAGS]
    record = line_breaks(Record(record.leader, fields))
    identity = identify(record, base_iri, kind)
    entity = iri(identity.iri)
    mapping = mappings.by_kind.get(identity.kind)
    if is_deleted(record):
        draft = Draft(record, identity, base_iri, mappings.code_lists)
        nodes = _withdraw(draft, identity) if mapping else {}
        return Description(identity.kind, entity, nodes, draft.mentions, [], deleted=True)
    if mapping is None:
        return Description(identity.kind, entity, {}, {}, [])
    for tidy in mapping.tidy:
        record = tidy(record)
    fields = record.fields
    if repeats := mapping.repeats:
        fields = [one for field in fields for one in split_field(field, repeats.get(field.tag, ()))]
    draft = Draft(record, identity, base_iri, mappings.code_lists)
    _introduce(draft, mapping, identity)
    if record.leader and "LDR" in mapping.rules_by_tag:
        _apply(Field("LDR", "", [(CONTROL, record.leader)]), mapping, draft)
    for field in fields:
        _apply(field, mapping, draft)
    for finish in mapping.finish:
        finish(draft)
    draft.top[RLD.ownHeading] += own_headings(draft.top)
    if mapping.details and (details := mapping.details(draft)):
        label = text_of(draft.top[RDFS.label][0])
        draft.top[RDFS.label][0] = literal("; ".join([label, *details]))
    return Description(identity.kind, entity, draft.finish(), draft.mentions, draft.unmapped)


def _withdraw(draft: Draft, identity: Identity) -> Nodes:
    """A retired number is no entity of its own. It only leads to those that took its place."""
    targets = [successor(numbers, name, draft) for numbers, name in successors(draft.record)]
    others = [target for target in targets if target and target != draft.entity]
    if not others or not identity.number:
        draft.mentions.clear()
        return {}
    draft.top[RLD.recordKind].append(literal(identity.kind))
    draft.top[DCTERMS.isReplacedBy] += others
    return draft.finish()


def _introduce(draft: Draft, mapping: Mapping, identity: Identity) -> None:
    record, top = draft.record, draft.top
    label = mapping.label.fill(lambda slot: record.value(slot[:3], slot[3:]))
    top[RDF.type] += mapping.classes
    top[RDFS.label].append(literal((label or identity.number or identity.iri).replace("\n", " ")))
    top[RLD.recordKind].append(literal(identity.kind))
    if identity.presumed:
        top[RLD.presumedKind].append(TRUE)
    if identity.key:
        top[RLD.identifierKey].append(literal(identity.key))
    if identity.number:
        top[DCTERMS.identifier].append(literal(identity.number))
    elif entered := record.value("001"):
        top[RLD.unreadableId].append(literal(entered))


def _apply(field: Field, mapping: Mapping, draft: Draft) -> None:
    tag, _, subfields = field
    values = dict(subfields)
    if repeats := len(values) < len(subfields):
        values = dict(reversed(subfields))
    for rule in mapping.rules_by_tag.get(tag, ()):
        if not rule.when or _matches(rule, field, values):
            break
    else:
        draft.unmapped += [field_name(tag, code) for code, _ in subfields]
        return
    if rule.ignore:
        return
    if rule.group or not mapping.groups.keys().isdisjoint(values):
        owner, whole = _owner(rule, mapping, values, draft)
    else:
        owner = whole = draft.entity
    node = new_node(rule.node.classes) if rule.node else draft.nodes[owner]
    scope = Scope(draft, tag, values, node, whole, [])
    if repeats and rule.read_once and not draft.foreign:
        lost = [c for c, value in subfields if c in rule.read_once and value != values[c]]
        draft.unmapped += [f"{field_name(tag, code)} repeated" for code in lost]
    if rule.defaults:
        subfields = subfields + [pair for pair in rule.defaults if pair[0] not in values]
    plain, steps = rule.plain, rule.steps
    for code, value in subfields:
        if code in plain:
            node[plain[code]].append(literal(value))
        elif code in steps:
            scope.code = code
            for step in steps[code]:
                step(value, scope)
        elif group := mapping.groups.get(code):
            if group.text and not _names_group(group, value, mapping, draft):
                node[group.text].append(literal(value))
        elif code != _LINKAGE:
            draft.unmapped.append(field_name(tag, code))
    if rule.link:
        add_link(rule.link, subfields, scope)
    if rule.node:
        _attach(rule.node, subfields, owner, scope)


def _matches(rule: Rule, field: Field, values: dict[str, str]) -> bool:
    indicators = field.indicators.replace(" ", "#")
    given = values | {"ind1": indicators[:1], "ind2": indicators[1:2]}
    return all(
        name in given and _fits(given[name].casefold(), wanted) for name, wanted in rule.when
    )


def _fits(value: str, wanted: tuple[str, ...]) -> bool:
    return value in wanted or any(w.endswith("*") and value.startswith(w[:-1]) for w in wanted)


def _owner(rule: Rule, mapping: Mapping, values: dict[str, str], draft: Draft) -> tuple[Term, Term]:
    """The node that a field hangs on, and the one that `on: record` means for it."""
    for group in mapping.groups.values():
        key = values.get(group.code) or (group.default if rule.group == group.code else None)
        if key and group.code not in rule.steps and _names_group(group, key, mapping, draft):
            subject = _enter(group, key, draft)
            return subject, subject if group.apart else draft.entity
    return draft.entity, draft.entity


def _names_group(group: Group, value: str, mapping: Mapping, draft: Draft) -> bool:
    """In MARC 21, $3 is free text. That names a holding only where an 852 has it as its key."""
    if not group.text or parse_id(value, draft.base_iri):
        return True
    return any(
        rule.node and group.code in rule.node.key.slots
        for field in draft.record.fields
        if field.value(group.code) == value
        for rule in mapping.rules_by_tag.get(field.tag, ())
    )


def _enter(group: Group, value: str, draft: Draft) -> Term:
    key = _group_number(value) if group.number else _key(value)
    subject = iri_below(draft.entity, group.node.path, key)
    if subject not in draft.nodes:
        node = draft.nodes[subject] = new_node(group.node.classes)
        draft.top[group.node.property].append(subject)
        if group.number:
            node[group.number].append(literal(key))
    return subject


def _attach(rule: NodeRule, subfields: list[tuple[str, str]], owner: Term, scope: Scope) -> None:
    node, values = scope.node, scope.values
    if rule.label.alternatives and (label := rule.label.fill(values.get)):
        node[RDFS.label].append(literal(label))
    key = None
    if rule.key.alternatives:
        key = _node_key(rule.key, *map(values.get, rule.key.slots))
    if not key and len(node) == bool(rule.classes):  # the field has nothing that a rule maps
        return
    for predicate, term in rule.constants:
        node[predicate].append(term)
    if rule.order:
        node[RLD.marcField].append(literal(scope.tag))
        given = list(dict.fromkeys(code for code, _ in subfields if code in rule.order))
        if given != sorted(given, key=rule.order.index):
            node[RLD.outOfOrder].append(literal(" ".join(f"${code}" for code in given)))
    if key:
        subject = iri_below(scope.draft.entity, rule.path, key)
        scope.draft.attach_keyed(owner, rule.property, subject, node)
    else:
        scope.draft.attach(owner, rule.property, rule.path, node)


@lru_cache(maxsize=4096)
def _node_key(templates: Templates, *values: str | None) -> str | None:
    keys = {slot: _key(value) for slot, value in zip(templates.slots, values, strict=True) if value}
    return templates.fill(keys.get)


@lru_cache(maxsize=4096)
def _key(value: str) -> str:
    """A value as part of an IRI; the same for each style of one id."""
    found = parse_id(value)
    return found.number if found else quote(value, safe="").replace(".", "%2E")


@lru_cache(maxsize=256)
def _group_number(value: str) -> str:
    r"""Older exports write `1\c` for `01`."""
    match = _GROUP_NUMBER.fullmatch(value)
    return match[1].zfill(2) if match else _key(value)
