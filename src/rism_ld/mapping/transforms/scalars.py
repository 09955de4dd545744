"""Transforms that read one value as one term."""

import re
from datetime import datetime

from rism_ld.rdf.namespaces import LANGUAGES, XSD
from rism_ld.rdf.terms import Term, iri, literal, typed, web_address
from rism_ld.values.ids import record_path


def url(value: str) -> Term | None:
    """An http or https address, as an IRI."""
    return web_address(value)


def timestamp(value: str) -> Term | None:
    """MARC's `yyyymmddhhmmss.f`, as an `xsd:dateTime` to the second."""
    match = re.fullmatch(r"([0-9]{8})([0-9]{6})(\.[0-9]+)?", value)
    try:
        time = datetime.fromisoformat(f"{match[1]}T{match[2]}") if match else None
    except ValueError:
        return None
    return typed(time.isoformat(), XSD.dateTime) if time else None


def language(value: str) -> Term | None:
    """A MARC language code of three letters, as the Library of Congress's IRI for it."""
    return iri(LANGUAGES.address + value.lower()) if re.fullmatch("[A-Za-z]{3}", value) else None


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
