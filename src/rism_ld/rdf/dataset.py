"""A dataset's description in VoID and DCAT."""

import hashlib
import marshal
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

import pyoxigraph

from rism_ld.errors import UsageError
from rism_ld.rdf import turtle
from rism_ld.rdf.formats import Format
from rism_ld.rdf.namespaces import DCTERMS, OWL, PREFIXES, RDF, RDFS, RLD, SCHEMA, XSD, Namespace
from rism_ld.rdf.terms import (
    Node,
    Nodes,
    Term,
    fingerprint,
    first_text,
    integer,
    iri,
    is_iri,
    literal,
    typed,
)

VOID = Namespace("http://rdfs.org/ns/void#")
DCAT = Namespace("http://www.w3.org/ns/dcat#")
SPDX = Namespace("http://spdx.org/rdf/terms#")

DESCRIBING_CLASSES = (VOID.Dataset, VOID.Linkset, DCAT.Distribution, SPDX.Checksum)
"""Every node of a description has one of these."""
LINK_PREDICATES = (OWL.sameAs, RDFS.seeAlso)

_RISM_SITE = "https://rism.online/"
_RISM_AGENCIES = ("DE-633", "RISM")
_RISM_LICENSE = "https://creativecommons.org/licenses/by/3.0/"
_RISM_ATTRIBUTION = (
    "Derived from the catalogue of the Répertoire International des Sources Musicales "
    "(RISM, https://rism.info/), licensed under CC BY 3.0. Converted to RDF with rism-ld."
)
_MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"
_PREFIXES = {"void": VOID.address, "dcat": DCAT.address, "spdx": SPDX.address}


@dataclass(frozen=True, kw_only=True)
class DatasetMetadata:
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


class Counts(NamedTuple):
    """What one record, stub or concept adds to the `Statistics`."""

    subjects: int = 0
    properties: Sequence[Term] = ()
    classes: Sequence[Term] = ()
    links: Sequence[tuple[Term, str]] = ()
    sites: Sequence[str] = ()
    agencies: Sequence[str] = ()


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
    agencies: Counter[str] = field(default_factory=Counter)
    """Records by the agency that they name, which no base IRI changes."""

    def packed(self) -> bytes:
        counters = self.properties, self.classes, self.links, self.sites, self.agencies
        return marshal.dumps([self.subjects, *(dict(counter.items()) for counter in counters)])

    @classmethod
    def unpacked(cls, packed: bytes) -> "Statistics":
        subjects, *counters = marshal.loads(packed)
        return cls(subjects, *map(Counter, counters))

    def add(self, counts: Counts) -> None:
        self.subjects += counts.subjects
        self.properties.update(counts.properties)
        self.classes.update(counts.classes)
        self.links.update(counts.links)
        self.sites.update(counts.sites)
        self.agencies.update(counts.agencies)


def describe_file(
    path: Path, syntax: Format, statistics: Statistics, about: DatasetMetadata
) -> str:
    """As Turtle."""
    with path.open("rb") as file:
        packed = file.peek(2).startswith(b"\x1f\x8b")
        checksum = hashlib.file_digest(file, "sha256").hexdigest()
        size = file.tell()
    nodes = description(statistics, about)
    dataset = next(iter(nodes))
    distribution, digest = add_distribution(nodes, about), _part(dataset, "checksum")
    nodes[distribution] |= {
        DCTERMS.title: [literal(path.name.encode(errors="replace").decode())],
        DCTERMS.license: nodes[dataset].get(DCTERMS.license, []),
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


def add_distribution(nodes: Nodes, about: DatasetMetadata) -> Term:
    """Say in a description that the dataset can be had as a file, and give that file's node."""
    dataset = next(iter(nodes))
    distribution = _part(dataset, "distribution")
    download = [iri(about.download_url)] if about.download_url else []
    nodes[dataset] |= {DCAT.distribution: [distribution], VOID.dataDump: download}
    nodes[distribution] = {RDF.type: [DCAT.Distribution], DCAT.downloadURL: download}
    return distribution


def counts_of(nodes: Nodes) -> Counts:
    subject, top = next(iter(nodes.items()))
    links = [(p, o) for p in LINK_PREDICATES for node in nodes.values() for o in node.get(p, ())]
    agency = first_text(top, RLD.recordAgency) or first_text(top, RLD.cataloguingAgency)
    return Counts(
        subjects=len(nodes),
        properties=[p for node in nodes.values() for p, items in node.items() for _ in items],
        classes=[item for node in nodes.values() for item in node.get(RDF.type, ())],
        links=[(predicate, site) for predicate, item in links if (site := _site_of(item))],
        sites=[_site_of(subject)] if RLD.recordKind in top else [],
        agencies=[agency.upper()] if agency else [],
    )


def _site_of(term: Term) -> str:
    """The scheme and host of a web address, else the empty string."""
    parts = term.strip("<>").split("/", 3)
    return "/".join(parts[:3]) + "/" if parts[0] in ("http:", "https:") else ""


def description(statistics: Statistics, about: DatasetMetadata) -> Nodes:
    """The dataset comes first."""
    dataset = iri(about.dataset_iri or "urn:rism-ld:dataset")
    names_rism = any(agency in statistics.agencies for agency in _RISM_AGENCIES)
    from_rism = names_rism or _RISM_SITE in statistics.sites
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
    top = {predicate: items for predicate, items in top.items() if items}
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
