"""Fields that name another entity: its IRI, the stub that stands in for it, direct triples."""

from functools import lru_cache

from rism_ld.mapping.draft import Draft, Scope, below, new_node
from rism_ld.mapping.rules import LinkRule
from rism_ld.mapping.stubs import stub_rank
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import TRUE, Node, Term, fingerprint, iri, literal
from rism_ld.values.identifiers import linked_address
from rism_ld.values.ids import RISM_ONLINE, record_path
from rism_ld.values.names import placeholder

LINK_CLASSES = {
    "person": (RISM.Person, SCHEMA.Person),
    "institution": (RISM.Institution,),
    "source": (RISM.Source,),
    "place": (RISM.Place,),
    "subject": (RISM.Subject,),
    "work": (RLD.Work,),
    "publication": (RLD.Publication,),
}
# RISM's own classes are for what RISM describes.
_FOREIGN_CLASSES = {
    "person": (SCHEMA.Person,),
    "institution": (SCHEMA.Organization,),
    "place": (SCHEMA.Place,),
    "work": (RLD.Work,),
}
PLACEHOLDER_CLASSES = (RISM.Person, RLD.Placeholder)
STUB_CLASSES = sorted(
    {SCHEMA.Thing, *PLACEHOLDER_CLASSES}.union(*LINK_CLASSES.values(), *_FOREIGN_CLASSES.values())
)


def add_link(link: LinkRule, subfields: list[tuple[str, str]], scope: Scope) -> None:
    """Link the field's node to the entity that it names, by number or else by name alone."""
    draft, values = scope.draft, scope.values
    if draft.foreign:
        address, classes = _foreign_target(link, subfields, scope)
        path = address.rpartition("/")[2]
    else:
        path = _linked_path(link, scope) or ""
        address, classes = path and draft.base_iri + path, LINK_CLASSES[link.kind]
    # Exports join a missing composer to a title, which leaves " - Masses".
    name = (link.name.fill(values.get) or "").lstrip("- ")
    if stand_in := RISM.Person in classes and placeholder(address, values.get("a", "")):
        classes = PLACEHOLDER_CLASSES
    facts = tuple([(predicate, values[code]) for predicate, code in link.stub if code in values])
    if path:
        target = iri(address)
        stub = _stub(classes, name if name and not name.isdigit() else path, facts)
        known = draft.mentions.setdefault(target, stub)
        if known is not stub and stub_rank(target, stub) > stub_rank(target, known):
            draft.mentions[target] = stub
    elif name:
        # Only RISM demands that a name be linked.
        unlinked = classes if draft.foreign else (*classes, RLD.UnlinkedName)
        node = new_node() | _stub(unlinked, name, facts)
        node[RLD.marcField].append(literal(scope.tag))
        # Equal text alone merges nothing: born in one Frankfurt, died in the other.
        key = fingerprint(node | {RISM.hasRole: [code.concept for code in scope.codes]})
        target = below(draft.entity, "names", key)
        draft.nodes[target] = node
    else:
        if link.property == DCTERMS.relation and len(scope.node) > 1:  # a role, but nobody in it
            scope.node[RLD.marcField].append(literal(scope.tag))
        return
    scope.node[link.property].append(target)
    if stand_in:
        scope.node[RLD.namesPlaceholder].append(literal(stand_in))
    for predicate in _direct_properties(link, scope):
        draft.top[predicate].append(target)


def successor(numbers: list[str], name: str | None, draft: Draft) -> Term | None:
    """The entity that takes a deleted record's place, with its stub."""
    if draft.foreign:
        address, classes = linked_address(numbers, draft.kind), _FOREIGN_CLASSES.get(draft.kind)
    elif classes := LINK_CLASSES.get(draft.kind):
        paths = (record_path(number, draft.kind, draft.base_iri) for number in numbers)
        address = next((draft.base_iri + path for path in paths if path), None)
    if not classes or not address:
        return None
    number = address.rpartition("/")[2] if draft.foreign else address.removeprefix(draft.base_iri)
    draft.mentions[iri(address)] = _stub(classes, name or number, ())
    return iri(address)


def _linked_path(link: LinkRule, scope: Scope) -> str | None:
    for code in link.id_codes:
        if value := scope.values.get(code):
            if path := record_path(value, link.kind, scope.draft.base_iri):
                return path
            if code not in link.name.slots:
                scope.code = code
                scope.keep_as_text(scope.node, RLD.unreadableLink, value)
    return None


def _foreign_target(
    link: LinkRule, subfields: list[tuple[str, str]], scope: Scope
) -> tuple[str, tuple[Term, ...]]:
    """Another agency's record says whose number it gives. A bare one is local, not RISM's."""
    numbers = [value for code, value in subfields if code in link.id_codes]
    for number in numbers:
        if number.startswith(("(DE-633)", "http")) and (path := record_path(number, link.kind)):
            return RISM_ONLINE + path, LINK_CLASSES[link.kind]
    address = linked_address(numbers, link.kind) or ""
    if numbers and not address:
        scope.node[RLD.localNumber] += map(literal, numbers)
    return address, _FOREIGN_CLASSES.get(link.kind, (SCHEMA.Thing,))


@lru_cache(maxsize=8192)
def _stub(classes: tuple[Term, ...], label: str, facts: tuple[tuple[Term, str], ...]) -> Node:
    stub = {RDF.type: list(classes), RDFS.label: [literal(label)]}
    return stub | {predicate: [literal(value)] for predicate, value in facts}


def _direct_properties(link: LinkRule, scope: Scope) -> list[Term]:
    found: list[Term] = []
    for code in scope.codes:
        if TRUE in code.node.get(RLD.deniesRelationship, ()):
            return []
        found += code.node.get(RLD.directProperty, ())
    return found or ([link.direct] if link.direct else [])
