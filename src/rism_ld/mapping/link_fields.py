"""Fields that name another entity: its IRI, the stub that stands in for it, direct triples."""

from functools import lru_cache
from typing import NamedTuple

from rism_ld.mapping.draft import Draft, Scope, checksum, iri_below, new_node
from rism_ld.mapping.heading_nodes import HEADING_CLASSES, heading_of
from rism_ld.mapping.rules import LinkRule
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import TRUE, Node, Term, iri, literal, web_address
from rism_ld.values.identifiers import bare_link, is_one_address, linked_address
from rism_ld.values.ids import RISM_ONLINE, record_path, served_path
from rism_ld.values.names import placeholder

LINK_CLASSES: dict[str, tuple[Term, ...]] = {
    "person": (RISM.Person, SCHEMA.Person),
    "institution": (RISM.Institution,),
    "source": (RISM.Source,),
    "place": (RISM.Place,),
    "subject": (RISM.Subject,),
    "work": (RLD.Work, RISM.Work),
    "publication": (RLD.Publication, RISM.Publication),
    "work-node": (RLD.WorkNode,),
    "inventory-item": (RISM.InventoryItem,),
    "feast": (RLD.LiturgicalFeast,),
}
# RISM's own classes are for what RISM describes.
_FOREIGN_CLASSES: dict[str, tuple[Term, ...]] = {
    "person": (SCHEMA.Person,),
    "institution": (SCHEMA.Organization,),
    "place": (SCHEMA.Place,),
    "work": (RLD.Work,),
}
PLACEHOLDER_CLASSES = (RISM.Person, RLD.Placeholder)
STUB_CLASSES = sorted(
    {SCHEMA.Thing, *PLACEHOLDER_CLASSES, *HEADING_CLASSES.values()}.union(
        *LINK_CLASSES.values(), *_FOREIGN_CLASSES.values()
    )
)

_Values = tuple[str | None, ...]
"""A field's values for the `codes` of a link."""


class _Target(NamedTuple):
    entity: Term
    """Empty where the field has no number."""
    stub: Node
    """Empty where it has no name either."""
    stand_in: str
    """The placeholder that it names, if any."""


def add_link(link: LinkRule, subfields: list[tuple[str, str]], scope: Scope) -> None:
    """Link the field's node to the entity that it names, by number or else by name alone."""
    draft = scope.draft
    values = tuple(map(scope.values.get, link.codes))
    if draft.foreign:
        address, classes = _foreign_target(link, subfields, scope)
        found = _target(link, values, address, address.rpartition("/")[2], classes)
    else:
        found, unreadable = _rism_target(link, values, draft.base_iri)
        for scope.code in unreadable:
            kept_as = RLD.unusableValue if link.lenient else RLD.unreadableLink
            scope.keep_as_text(scope.node, kept_as, scope.values[scope.code])
    target, stub, stand_in = found
    if target:
        draft.mention(target, stub)
    elif stub and not link.numbered:
        node = new_node() | {predicate: list(objects) for predicate, objects in stub.items()}
        if not draft.foreign:  # only RISM demands that a name be linked
            node[RDF.type].append(RLD.UnlinkedName)
        node[RLD.marcField].append(literal(scope.tag))
        # Equal text alone merges nothing: born in one Frankfurt, died in the other.
        key = checksum(node | {RISM.hasRole: [code.concept for code in scope.codes]})
        target = iri_below(draft.entity, "names", key)
        draft.nodes[target] = node
        if heading := heading_of(stub):
            node[RLD.hasHeading].append(heading)
            draft.names.append(target)
    else:
        # A role, but nobody in it
        if link.property == DCTERMS.relation and len(scope.node) > 1 and not link.numbered:
            scope.node[RLD.marcField].append(literal(scope.tag))
        return
    scope.node[link.property].append(target)
    if stand_in:
        scope.node[RLD.namesPlaceholder].append(literal(stand_in))
    if scope.codes or link.direct or link.also:
        for predicate in _direct_properties(link, scope):
            draft.top[predicate].append(target)


def successor(numbers: list[str], name: str | None, draft: Draft) -> Term | None:
    """The entity that takes a deleted record's place, with its stub."""
    classes = (_FOREIGN_CLASSES if draft.foreign else LINK_CLASSES).get(draft.kind)
    if classes is None:
        return None
    if draft.foreign:
        address = linked_address(numbers, draft.kind)
    else:
        paths = (record_path(number, draft.kind, draft.base_iri) for number in numbers)
        address = next((draft.base_iri + path for path in paths if path), None)
    if not address:
        return None
    number = address.rpartition("/")[2] if draft.foreign else address.removeprefix(draft.base_iri)
    draft.mentions[iri(address)] = _stub(classes, name or number, ())
    return iri(address)


@lru_cache(maxsize=4096)
def _rism_target(link: LinkRule, values: _Values, base_iri: str) -> tuple[_Target, tuple[str, ...]]:
    """Also the subfields that should have a number and do not. Most links recur."""
    path, unreadable = "", []
    for code in link.id_codes:
        if value := values[link.codes.index(code)]:
            if path := served_path(record_path(value, link.kind, base_iri) or ""):
                break
            if code not in link.name.slots:
                unreadable.append(code)
    address = path and base_iri + path
    return _target(link, values, address, path, LINK_CLASSES[link.kind]), tuple(unreadable)


def _target(
    link: LinkRule, values: _Values, address: str, number: str, classes: tuple[Term, ...]
) -> _Target:
    given = {code: value for code, value in zip(link.codes, values, strict=True) if value}
    # Exports join a missing composer to a title, which leaves " - Masses".
    name = (link.name.fill(given.get) or "").lstrip("- ").replace("\n", " ")
    if stand_in := RISM.Person in classes and placeholder(address, given.get("a", "")):
        classes = PLACEHOLDER_CLASSES
    facts = tuple([(predicate, given[code]) for predicate, code in link.stub if code in given])
    label = number if number and (not name or name.isdigit()) else name
    stub = _stub(classes, label, facts) if label else {}
    return _Target(iri(address) if number else "", stub, stand_in or "")


def _foreign_target(
    link: LinkRule, subfields: list[tuple[str, str]], scope: Scope
) -> tuple[str, tuple[Term, ...]]:
    """Another agency's record says whose number it gives. A bare one is local, not RISM's."""
    numbers = [bare_link(value) for code, value in subfields if code in link.id_codes]
    at_rism = [_at_rism(number, link.kind) for number in numbers]
    address = next(filter(None, at_rism), None) or linked_address(numbers, link.kind) or ""
    # Without a node of its own the field's further numbers would seem to be the record's.
    if not address or scope.node is not scope.draft.top:
        for number, in_rism in zip(numbers, at_rism, strict=True):
            other = in_rism or linked_address([number], link.kind)
            if other == address:
                continue
            entered = web_address(number) if is_one_address(number) else None
            if term := iri(other) if other else entered:
                scope.node[RLD.otherAddress].append(term)
            if not address or not term:
                scope.node[RLD.localNumber].append(literal(number))
    if any(at_rism):
        return address, LINK_CLASSES[link.kind]
    return address, _FOREIGN_CLASSES.get(link.kind, (SCHEMA.Thing,))


def _at_rism(number: str, kind: str) -> str | None:
    path = record_path(number, kind) if number.startswith(("(DE-633)", "http")) else None
    return path and RISM_ONLINE + path


@lru_cache(maxsize=2048)
def _stub(classes: tuple[Term, ...], label: str, facts: tuple[tuple[Term, str], ...]) -> Node:
    stub = {RDF.type: list(classes), RDFS.label: [literal(label)]}
    return stub | {predicate: [literal(value)] for predicate, value in facts}


def _direct_properties(link: LinkRule, scope: Scope) -> list[Term]:
    found: list[Term] = []
    for code in scope.codes:
        if TRUE in code.node.get(RLD.deniesRelationship, ()):
            return []
        found += code.node.get(RLD.directProperty, ())
    found = found or ([link.direct] if link.direct else [])
    return [*found, link.also] if link.also else found
