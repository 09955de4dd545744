"""What the site takes from the dataset's description: terms of use, and namespaces."""

import re
from typing import NamedTuple

from rism_ld.rdf.dataset import DCAT, SPDX, VOID
from rism_ld.rdf.namespaces import DCTERMS, PREFIXES, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, text_of
from rism_ld.web.addresses import outside_link

_CREATIVE_COMMONS = re.compile(
    r"https?://creativecommons\.org/(?:licenses|publicdomain)/(by[a-z-]*|zero)/([0-9.]+)/?"
)


class TermsOfUse(NamedTuple):
    """The terms of use. An address is empty unless a page may link to it."""

    license: str
    license_name: str
    credits: list[str]
    download_url: str


def terms_of_use(dataset: Node) -> TermsOfUse:
    def link(predicate: Term) -> str:
        return next(filter(None, map(outside_link, dataset.get(predicate, ()))), "")

    name = "".join(map(text_of, dataset.get(DCTERMS.license, [])[:1]))
    if known := _CREATIVE_COMMONS.fullmatch(name):
        name = f"CC0 {known[2]}" if known[1] == "zero" else f"CC {known[1].upper()} {known[2]}"
    credits = list(map(text_of, dataset.get(SCHEMA.creditText, ())))
    return TermsOfUse(link(DCTERMS.license), name, credits, link(VOID.dataDump))


def property_namespaces(nodes: Nodes) -> list[str]:
    """Those of the data model, of the catalogue's own properties, and of a pushed description."""
    used = (text_of(term) for node in nodes.values() for term in node.get(VOID.property, ()))
    own = {re.sub("[^/#:]*$", "", address) for address in used}
    return sorted({*PREFIXES.values(), VOID.address, DCAT.address, SPDX.address, *own})
