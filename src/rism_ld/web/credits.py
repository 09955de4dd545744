"""The dataset's description as the operator wants it, and what every page says of it."""

import re
from typing import NamedTuple

from pyoxigraph import RdfFormat, parse

from rism_ld.catalogue.index_file import DATASET
from rism_ld.rdf.dataset import DCAT, SPDX, VOID
from rism_ld.rdf.namespaces import DCTERMS, PREFIXES, RDF, SCHEMA
from rism_ld.rdf.reading import collect
from rism_ld.rdf.terms import Node, Nodes, Term, iri, literal, text_of
from rism_ld.web.addresses import outside_link
from rism_ld.web.settings import Settings

_CREATIVE_COMMONS = re.compile(
    r"https?://creativecommons\.org/(?:licenses|publicdomain)/(by[a-z-]*|zero)/([0-9.]+)/?"
)


class Terms(NamedTuple):
    """The terms of use. An address is empty unless a page may link to it."""

    license: str
    license_name: str
    credits: list[str]
    download_url: str


def description(void: str, settings: Settings, address: str) -> Nodes:
    """The index's description under the dataset's IRI, or else `address`. That node is first."""
    about = settings.about
    name = about.dataset_iri or address
    stem = name + ("-" if "#" in name else "#")

    def renamed(term: Term) -> Term:
        return iri(name) if term == iri(DATASET) else term.replace(f"<{DATASET}-", f"<{stem}")

    nodes: Nodes = {iri(name): {}}
    for subject, node in collect(parse(void, RdfFormat.TURTLE)).items():
        nodes[renamed(subject)] = {p: list(map(renamed, items)) for p, items in node.items()}
    dataset = nodes[iri(name)]
    dataset[DCTERMS.title] = [literal(settings.title)]
    if about.attribution:
        dataset.setdefault(SCHEMA.creditText, []).insert(0, literal(about.attribution))
    for predicate, given in (
        (DCTERMS.license, about.license),
        (VOID.dataDump, about.download_url),
        (VOID.sparqlEndpoint, about.endpoint),
    ):
        if given:
            dataset[predicate] = [iri(given)]
    if about.download_url:
        dataset[DCAT.distribution] = [distribution := iri(f"{stem}distribution")]
        nodes[distribution] = {
            RDF.type: [DCAT.Distribution],
            DCAT.downloadURL: [iri(about.download_url)],
        }
    return nodes


def terms_of_use(dataset: Node) -> Terms:
    def link(predicate: Term) -> str:
        return next(filter(None, map(outside_link, dataset.get(predicate, ()))), "")

    name = "".join(map(text_of, dataset.get(DCTERMS.license, [])[:1]))
    if known := _CREATIVE_COMMONS.fullmatch(name):
        name = f"CC0 {known[2]}" if known[1] == "zero" else f"CC {known[1].upper()} {known[2]}"
    credits = list(map(text_of, dataset.get(SCHEMA.creditText, ())))
    return Terms(link(DCTERMS.license), name, credits, link(VOID.dataDump))


def property_namespaces(nodes: Nodes) -> list[str]:
    """Those of the data model, of the catalogue's own properties, and of a pushed description."""
    used = (text_of(term) for node in nodes.values() for term in node.get(VOID.property, ()))
    own = {re.sub("[^/#:]*$", "", address) for address in used}
    return sorted({*PREFIXES.values(), VOID.address, DCAT.address, SPDX.address, *own})
