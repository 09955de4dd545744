"""Transforms that read one value as one term."""

import re
from datetime import datetime
from functools import lru_cache

from rism_ld.rdf.namespaces import LANGUAGES, RELATORS, XSD
from rism_ld.rdf.terms import Term, iri, literal, typed, web_address
from rism_ld.values.coordinates import parse_degrees
from rism_ld.values.identifiers import bare_link, is_one_address
from rism_ld.values.ids import record_path


def url(value: str) -> Term | None:
    """An http or https address, as an IRI. One with a space or a second address stays text."""
    return web_address(value) if is_one_address(value) else None


@lru_cache(maxsize=1024)  # records are often changed in bulk
def timestamp(value: str) -> Term | None:
    """MARC's `yyyymmddhhmmss.f`, as an `xsd:dateTime` to the second."""
    match = re.fullmatch(r"([0-9]{8})([0-9]{6})(\.[0-9]+)?", value)
    try:
        time = datetime.fromisoformat(f"{match[1]}T{match[2]}") if match else None
    except ValueError:
        return None
    return typed(time.isoformat(), XSD.dateTime) if time else None


@lru_cache(maxsize=256)
def language(value: str) -> Term | None:
    """A MARC language code of three letters, as the Library of Congress's IRI for it."""
    return iri(LANGUAGES.address + value.lower()) if re.fullmatch("[A-Za-z]{3}", value) else None


def relator(value: str) -> Term | None:
    """Any MARC relator code or its address, as the Library of Congress's IRI for it."""
    match = re.fullmatch(
        r"(?:https?://id\.loc\.gov/vocabulary/relators/)?([a-z]{3})", bare_link(value).lower()
    )
    return iri(RELATORS.address + match[1]) if match else None


def latitude(value: str) -> Term | None:
    """`51.34` or `N0512024`, as an `xsd:decimal` of degrees."""
    degrees = parse_degrees(value, "NS", 90)
    return typed(degrees, XSD.decimal) if degrees else None


def longitude(value: str) -> Term | None:
    """`-0.1275` or `W0000739`, as an `xsd:decimal` of degrees."""
    degrees = parse_degrees(value, "EW", 180)
    return typed(degrees, XSD.decimal) if degrees else None


def upper_case(value: str) -> Term:
    """A code in capitals."""
    return literal(value.upper())


def title_id(value: str) -> Term | None:
    """The number of a standardized title, as `standard_titles/123`. RISM gives it no IRI."""
    path = record_path(value, "title")
    return literal(path) if path else None


def feast_id(value: str) -> Term | None:
    """The number of a liturgical feast, as `liturgical_feasts/123`."""
    path = record_path(value, "feast")
    return literal(path) if path else None
