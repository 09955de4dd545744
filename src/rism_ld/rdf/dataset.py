"""A dataset's description in VoID and DCAT."""

import gzip
import hashlib
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO, cast
from urllib.parse import quote

import pyoxigraph

from rism_ld.errors import UsageError
from rism_ld.rdf import turtle
from rism_ld.rdf.formats import JSONLD, Format
from rism_ld.rdf.namespaces import DCTERMS, OWL, PREFIXES, RDF, RDFS, RLD, SCHEMA, XSD, Namespace
from rism_ld.rdf.terms import Node, Nodes, Term, fingerprint, integer, iri, is_iri, literal, typed

VOID = Namespace("http://rdfs.org/ns/void#")
DCAT = Namespace("http://www.w3.org/ns/dcat#")
SPDX = Namespace("http://spdx.org/rdf/terms#")

DESCRIBING_CLASSES = (VOID.Dataset, VOID.Linkset, DCAT.Distribution, SPDX.Checksum)
"""Every node of a description has one of these."""
LINK_PREDICATES = (OWL.sameAs, RDFS.seeAlso)

_RISM_SITE = "https://rism.online/"
_RISM_LICENSE = "https://creativecommons.org/licenses/by/3.0/"
_RISM_ATTRIBUTION = (
    "Derived from the catalogue of the Répertoire International des Sources Musicales "
    "(RISM, https://rism.info/), licensed under CC BY 3.0. Converted to RDF with rism-ld."
)
_MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"
_PREFIXES = {"void": VOID.address, "dcat": DCAT.address, "spdx": SPDX.address}


@dataclass(frozen=True, kw_only=True)
class About:
    """What only the publisher knows. Licence and attribution are RISM's if any record is."""

    dataset_iri: str | None = None
    title: str | None = None
    license: str | None = None
    attribution: str | None = None
    download_url: str | None = None
    endpoint: str | None = None

    def __post_init__(self) -> None:
        for name in ("dataset_iri", "license", "download_url", "endpoint"):
            if (address := getattr(self, name)) is not None and not is_iri(address):
                raise UsageError(f"the {name.replace('_', ' ')} must be an IRI, not '{address}'")


@dataclass
class Statistics:
    subjects: int = 0
    properties: Counter[Term] = field(default_factory=Counter)
    """Triples by predicate."""
    classes: Counter[Term] = field(default_factory=Counter)
    links: Counter[tuple[Term, str]] = field(default_factory=Counter)
    """Triples by predicate and the site that they point to."""
    sites: Counter[str] = field(default_factory=Counter)
    """Records by the site that their IRIs belong to."""


def describe_file(path: Path, syntax: Format, about: About) -> str:
    """As Turtle. The counts come from reading the file again, which `convert` must have written."""
    with path.open("rb") as file:
        checksum = hashlib.file_digest(file, "sha256").hexdigest()
        size = file.tell()
        file.seek(0)
        packed = file.peek(2).startswith(b"\x1f\x8b")
        stream = cast(BinaryIO, gzip.GzipFile(fileobj=file)) if packed else file
        rdf_format = pyoxigraph.RdfFormat.from_media_type(syntax.media_type)
        if syntax is JSONLD:  # the ordinary parser holds the whole file in memory
            rdf_format = pyoxigraph.RdfFormat.STREAMING_JSON_LD
        statistics = _count(pyoxigraph.parse(stream, rdf_format, lenient=True))
    nodes = _description(statistics, about)
    dataset = next(iter(nodes))
    distribution, digest = _part(dataset, "distribution"), _part(dataset, "checksum")
    download = [iri(about.download_url)] if about.download_url else []
    nodes[dataset] |= {DCAT.distribution: [distribution], VOID.dataDump: download}
    nodes[distribution] = {
        RDF.type: [DCAT.Distribution],
        DCTERMS.title: [literal(path.name.encode(errors="replace").decode())],
        DCTERMS.license: nodes[dataset][DCTERMS.license],
        DCAT.downloadURL: download,
        DCAT.mediaType: [iri(_MEDIA_TYPES + syntax.media_type)],
        DCAT.compressFormat: [iri(f"{_MEDIA_TYPES}application/gzip")] if packed else [],
        DCAT.byteSize: [typed(str(size), XSD.nonNegativeInteger)],
        SPDX.checksum: [digest],
    }
    nodes[digest] = {
        RDF.type: [SPDX.Checksum],
        SPDX.algorithm: [SPDX.checksumAlgorithm_sha256],
        SPDX.checksumValue: [typed(checksum, XSD.hexBinary)],
    }
    return _turtle(nodes)


def describe(statistics: Statistics, about: About) -> str:
    """As Turtle, with the dataset first."""
    return _turtle(_description(statistics, about))


def _count(quads: Iterable[pyoxigraph.Quad]) -> Statistics:
    """`convert` writes no triple twice, and the triples of one subject together."""
    statistics, previous = Statistics(), None
    for quad in quads:
        subject, predicate = quad.subject, str(quad.predicate)
        statistics.subjects += subject != previous
        previous = subject
        statistics.properties[predicate] += 1
        if predicate == RDF.type:
            statistics.classes[str(quad.object)] += 1
        elif predicate == RLD.recordKind:
            statistics.sites[site_of(subject)] += 1
        elif predicate in LINK_PREDICATES and (site := site_of(quad.object)):
            statistics.links[predicate, site] += 1
    return statistics


def site_of(term: object) -> str:
    """The scheme and host of a web address, else the empty string."""
    parts = str(term).strip("<>").split("/", 3)
    return "/".join(parts[:3]) + "/" if parts[0] in ("http:", "https:") else ""


def _description(statistics: Statistics, about: About) -> Nodes:
    """The dataset comes first."""
    dataset = iri(about.dataset_iri or "urn:rism-ld:dataset")
    from_rism = _RISM_SITE in statistics.sites
    license = about.license or (from_rism and _RISM_LICENSE)
    credits = [*filter(None, [about.attribution, from_rism and _RISM_ATTRIBUTION])]
    vocabularies = {p[1 : max(p.rfind("#"), p.rfind("/")) + 1] for p in statistics.properties}
    top: Node = {
        RDF.type: [VOID.Dataset, DCAT.Dataset],
        DCTERMS.title: [literal(about.title or "Music catalogue as linked data")],
        DCTERMS.license: [iri(license)] if license else [],
        DCTERMS.source: [iri(_RISM_SITE)] if from_rism else [],
        SCHEMA.creditText: [literal(str(text)) for text in credits],
        VOID.sparqlEndpoint: [iri(about.endpoint)] if about.endpoint else [],
        VOID.uriSpace: [literal(site) for site in sorted(statistics.sites) if site],
        VOID.vocabulary: [iri(address.rstrip("#")) for address in sorted(vocabularies) if address],
        VOID.triples: [integer(statistics.properties.total())],
        VOID.entities: [integer(statistics.sites.total())],
        VOID.distinctSubjects: [integer(statistics.subjects)],
        VOID.classes: [integer(len(statistics.classes))],
        VOID.properties: [integer(len(statistics.properties))],
    }
    nodes = {dataset: top}

    def add(relation: Term, name: str, what: Node, figure: Term, count: int) -> None:
        subject = _part(dataset, f"{name}-{fingerprint(what)}")
        top.setdefault(relation, []).append(subject)
        nodes[subject] = {RDF.type: [VOID.Dataset]} | what | {figure: [integer(count)]}

    for (predicate, site), count in sorted(statistics.links.items()):
        other = _part(dataset, quote(site.replace("://", "-").rstrip("/"), safe=""))
        nodes[other] = {RDF.type: [VOID.Dataset], VOID.uriSpace: [literal(site)]}
        linkset = {
            RDF.type: [VOID.Linkset],
            VOID.linkPredicate: [predicate],
            VOID.subjectsTarget: [dataset],
            VOID.objectsTarget: [other],
        }
        add(VOID.subset, "links", linkset, VOID.triples, count)
    for name, count in sorted(statistics.classes.items()):
        add(VOID.classPartition, "class", {VOID["class"]: [name]}, VOID.entities, count)
    for name, count in sorted(statistics.properties.items()):
        add(VOID.propertyPartition, "property", {VOID.property: [name]}, VOID.triples, count)
    return nodes


def _part(dataset: Term, name: str) -> Term:
    return f"{dataset[:-1]}{'-' if '#' in dataset else '#'}{name}>"


def _turtle(nodes: Nodes) -> str:
    stated = {s: {p: items for p, items in node.items() if items} for s, node in nodes.items()}
    parsed = pyoxigraph.parse(turtle.HEADER + turtle.blocks(stated), pyoxigraph.RdfFormat.TURTLE)
    prefixes = PREFIXES | _PREFIXES
    written = pyoxigraph.serialize(parsed, format=pyoxigraph.RdfFormat.TURTLE, prefixes=prefixes)
    return (written or b"").decode()
