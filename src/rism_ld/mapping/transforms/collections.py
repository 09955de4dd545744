"""RISM's collections, whose items have records of their own."""

from rism_ld.mapping.draft import Draft, new_node
from rism_ld.rdf.namespaces import CODE, RDF, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import integer, literal

_PRINTS = {CODE.musicPrint, CODE.textPrint}
_COMPILATIONS = literal("Compilations")


def collection(draft: Draft) -> None:
    """Makes a collection, or a source by *Compilations*, a compilation, and numbers its items."""
    top = draft.top
    items = top.get(RISM.hasSourceItem, ())
    # Muscat gives every printed edition this level, also that of a single piece.
    printed = not _PRINTS.isdisjoint(top.get(RLD.recordType, ()))
    collected = CODE.collection in top.get(RLD.level, ()) and not printed
    if items or collected or _by_compilations(draft):
        top[RDF.type].append(RLD.Compilation)
    # An item has a record of its own, which alone may say anything about it.
    for position, item in enumerate(dict.fromkeys(items), 1):
        entry = new_node([SCHEMA.ListItem])
        entry[SCHEMA.item].append(item)
        draft.attach(draft.entity, SCHEMA.itemListElement, "items", entry)
        entry[SCHEMA.position].append(integer(position))


def _by_compilations(draft: Draft) -> bool:
    for relationship in draft.top.get(RISM.hasRelationship, ()):
        if _COMPILATIONS in draft.nodes.get(relationship, {}).get(RLD.namesPlaceholder, ()):
            return True
    return False
