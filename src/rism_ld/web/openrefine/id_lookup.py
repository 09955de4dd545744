"""A query that is no name, but an id, a siglum or another agency's identifier."""

import re

from rism_ld.rdf.terms import Term, iri
from rism_ld.reconcile.identifier_keys import key_for, key_of_iri
from rism_ld.values.identifiers import AGENCIES
from rism_ld.values.ids import record_path
from rism_ld.web.addresses import Addresses

_OTHER_CODES = {"GND": "DNB", "DE-588": "DNB", "WIKIDATA": "WKP", "DLC": "LC", "LCCN": "LC"}
_WITH_AGENCY = re.compile(r"\(([\w-]+)\) ?(.+)|([A-Za-z]+)[: ] ?(.+)")
_SIGLUM = re.compile(r"[A-Za-z]{1,4}-\S+")


def own_terms(text: str, kinds: list[str], addresses: Addresses) -> list[Term]:
    """What the text may name as the service's id, or as RISM writes it: `pe2539`, `2539`."""
    paths = filter(None, (record_path(text, kind, addresses.base_iri) for kind in kinds))
    terms = [addresses.term(text), *(iri(addresses.base_iri + path) for path in paths)]
    return list(dict.fromkeys(filter(None, terms)))


def keys_in(text: str) -> list[str]:
    """The identifier keys that the text may be. A bare number may be that of several agencies."""
    if key := key_of_iri(text):
        return [key]
    keys = [f"siglum:{text}"] if _SIGLUM.fullmatch(text) else []
    if not re.search("[0-9]", text):
        return keys
    agencies = list(AGENCIES)
    if match := _WITH_AGENCY.fullmatch(text):
        code = (match[1] or match[3]).upper()
        if (agency := _OTHER_CODES.get(code, code)) in AGENCIES:
            agencies, text = [agency], match[2] or match[4]
    return [*keys, *filter(None, (key_for(agency, text) for agency in agencies))]
