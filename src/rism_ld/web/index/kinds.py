"""The kinds of entity that the site counts, lists and searches apart."""

from typing import NamedTuple

from rism_ld.rdf.namespaces import BF, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Term


class Kind(NamedTuple):
    name: str
    title: str
    plural: str
    classes: tuple[Term, ...]


PERSON = Kind("person", "Person", "Persons", (RISM.Person, SCHEMA.Person))
SOURCE = Kind("source", "Source", "Sources", (RISM.Source,))
INSTITUTION = Kind(
    "institution", "Institution", "Institutions", (RISM.Institution, SCHEMA.Organization)
)
PLACE = Kind("place", "Place", "Places", (RISM.Place, SCHEMA.Place))
OTHER = Kind("other", "Record", "Other records", ())

KINDS = {
    kind.name: kind
    for kind in (
        PERSON,
        SOURCE,
        INSTITUTION,
        Kind("work", "Work", "Works", (RLD.Work,)),
        PLACE,
        Kind("publication", "Publication", "Publications", (RLD.Publication,)),
        Kind("title", "Title", "Titles", (BF.Instance,)),
        Kind("subject", "Subject", "Subjects", (RISM.Subject,)),
        OTHER,
    )
}
