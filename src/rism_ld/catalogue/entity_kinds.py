"""The kinds of entity that the site counts, lists and searches apart."""

from typing import NamedTuple

from rism_ld.rdf.namespaces import BF, DCTERMS, RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Term


class Kind(NamedTuple):
    name: str
    title: str
    plural: str
    classes: tuple[Term, ...]


PERSON = Kind("person", "Person", "Persons", (RISM.Person, SCHEMA.Person, RLD.PersonHeading))
SOURCE = Kind("source", "Source", "Sources", (RISM.Source,))
INSTITUTION = Kind(
    "institution",
    "Institution",
    "Institutions",
    (RISM.Institution, SCHEMA.Organization, RLD.InstitutionHeading),
)
PLACE = Kind("place", "Place", "Places", (RISM.Place, SCHEMA.Place, RLD.PlaceHeading))
WORK = Kind("work", "Work", "Works", (RLD.Work,))
INVENTORY_ITEM = Kind("inventory-item", "Inventory item", "Inventory items", (RISM.InventoryItem,))
FEAST = Kind("feast", "Feast", "Feasts", (RLD.LiturgicalFeast,))
OTHER = Kind("other", "Record", "Other records", ())

KINDS = {
    kind.name: kind
    for kind in (
        PERSON,
        SOURCE,
        INSTITUTION,
        WORK,
        PLACE,
        INVENTORY_ITEM,
        Kind("work-node", "Work node", "Work nodes", (RLD.WorkNode,)),
        Kind("publication", "Publication", "Publications", (RLD.Publication,)),
        Kind("title", "Title", "Titles", (BF.Instance,)),
        Kind("subject", "Subject", "Subjects", (RISM.Subject, RLD.SubjectHeading)),
        FEAST,
        OTHER,
    )
}
_KIND_OF = {rdf_class: kind for kind in KINDS.values() for rdf_class in kind.classes}
_PRECEDENCE = list(KINDS.values())


def kind_of(top: Node) -> Kind | None:
    """None for what is no entity: a concept, or a retired number."""
    if is_retired(top):
        return None
    if kinds := [_KIND_OF[c] for c in top.get(RDF.type, ()) if c in _KIND_OF]:
        return min(kinds, key=_PRECEDENCE.index)
    return OTHER if RLD.recordKind in top else None


def is_retired(top: Node) -> bool:
    """Whether all that is left of a record is the way to its successor."""
    return DCTERMS.isReplacedBy in top and not (RLD.recordKind in top and RDFS.label in top)
