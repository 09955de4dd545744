"""Identifier keys such as `VIAF:12304462`, and the IRIs that they stand for."""

import re

from rism_ld.rdf.terms import is_iri
from rism_ld.values.identifiers import AGENCIES, Identifier, parse_identifier
from rism_ld.values.ids import RISM_ONLINE, record_path

RISM_AGENCY = "RISM"


def agency_of(key: str) -> str:
    return key.partition(":")[0]


def key_for(agency: str, value: str) -> str | None:
    """The key for a value of an agency in `AGENCIES`, or of RISM; None unless it is valid."""
    if agency == RISM_AGENCY:
        path = record_path(value, "person")
        return f"{agency}:{path}" if path else None
    found = parse_identifier(agency, value)
    return found.key if found.well_formed and found.check_passed else None


def key_of_iri(address: str) -> str | None:
    """The key for an agency's address, be it of the person or of a page about them."""
    if not is_web_iri(address):
        return None
    known = [name for name, agency in AGENCIES.items() if agency.address]
    return next(filter(None, (key_for(name, address) for name in (RISM_AGENCY, *known))), None)


def identifier_of(link: str) -> Identifier | None:
    """A key as an identifier that 024 can hold."""
    agency, _, value = link.partition(":")
    return (
        parse_identifier(agency, value) if agency in AGENCIES and key_for(agency, value) else None
    )


def iri_of(link: str) -> str | None:
    """The IRI of the person that a key or an IRI names; None if the agency gives them none."""
    if found := identifier_of(link):
        return found.address if found.denotes_entity else None
    agency, _, value = link.partition(":")
    if agency == RISM_AGENCY and (path := record_path(value, "person")):
        return RISM_ONLINE + path
    return link if is_web_iri(link) else None


def is_web_iri(text: str) -> bool:
    return re.match("https?://[^/]", text) is not None and is_iri(text)
