"""All that the index needs of one record, worked out where the record is converted: in a worker."""

import re
from collections import Counter
from typing import NamedTuple

from rism_ld.catalogue import analyzer
from rism_ld.catalogue.backlinks import links_of
from rism_ld.catalogue.compression import pack
from rism_ld.catalogue.entity_kinds import INVENTORY_ITEM, SOURCE, is_retired, kind_of
from rism_ld.catalogue.facets import facts_of, spans
from rism_ld.melody.tunes import melodies_of
from rism_ld.rdf.dataset import LINK_PREDICATES, site_of
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, RLD
from rism_ld.rdf.terms import Node, Nodes, Term, below, text_of

_WORD_BREAK = re.compile("(?<=[a-z])(?=[A-Z])")


class Entry(NamedTuple):
    subject: Term
    kind: str
    """Empty for what is no entity, which is kept but not listed."""
    label: str
    described: bool
    detail: str
    packed: bytes
    retired: bool
    order: tuple[str, bool, int | None, str]
    """What it is sorted by: its label, whether it lacks a composer, its year, its shelfmark."""
    texts: list[str]
    """The words of each of `analyzer.FIELDS`."""
    catalogue_entries: list[tuple[Term, str]]
    sigla: list[tuple[str, bool]]
    """Each with whether it is a former one."""
    facts: list[str]
    melodies: list[tuple[Term, bytes]]
    links: tuple[bytes, list[str]]
    counts: tuple[int, dict[Term, int], dict[Term, int], list[tuple[Term, str]]]
    """For the dataset's description: subjects, properties, classes, and links to other sites."""


def entry_of(nodes: Nodes) -> Entry:
    subject, top = next(iter(nodes.items()))
    kind = kind_of(top)
    label = min(map(text_of, top.get(RDFS.label, ())), default="")
    holdings = below(top, nodes, RISM.hasHolding)
    return Entry(
        subject,
        kind.name if kind else "",
        label,
        RLD.recordKind in top,
        _detail(label, top, nodes, holdings) if kind in (SOURCE, INVENTORY_ITEM) else "",
        pack(nodes),
        is_retired(top),
        (
            analyzer.sort_key(label or subject),
            DCTERMS.creator not in top,
            min((first for first, _ in spans(top, nodes)), default=None),
            analyzer.sort_key(min(filter(None, map(analyzer.whereabouts, holdings)), default="")),
        ),
        _texts(subject, top, nodes) if kind else [],
        list(analyzer.catalogue_entries(top, nodes)),
        [
            (text_of(siglum), predicate == RLD.formerSiglum)
            for predicate in (RISM.hasSiglum, RLD.formerSiglum)
            for siglum in top.get(predicate, ())
        ],
        facts_of(kind, top, nodes) if kind else [],
        melodies_of(nodes) if kind else [],
        links_of(subject, nodes) if kind else (b"", []),
        _counts(nodes),
    )


def _texts(subject: Term, top: Node, nodes: Nodes) -> list[str]:
    fields: dict[str, list[str]] = {field: [] for field in analyzer.FIELDS}
    for field, _, text in analyzer.passages(top, nodes):
        fields[field].append(text)
    marks = fields[analyzer.MARKS]
    marks += [analyzer.as_one_word(analyzer.typed_words(mark)) for mark in marks]
    marks.append(subject.rpartition("/")[2])
    return [analyzer.indexed(" ".join(texts)) for texts in fields.values()]


def _detail(label: str, top: Node, nodes: Nodes, holdings: list[Node]) -> str:
    """What a list says of a source beyond its label: number, type, date, and where it is kept."""
    groups = below(top, nodes, RISM.hasMaterialGroup)
    types = {item for group in groups for item in group.get(RLD.sourceType, ())}
    dates = [o for n in below(top, nodes, RISM.hasDates) for o in n.get(RISM.dateStatement, ())]
    kept = analyzer.whereabouts(holdings[0]) if len(holdings) == 1 else ""
    number = min(map(text_of, top.get(RLD.catalogueNumber, ())), default="")
    parts = [
        "" if number in label else number,
        ", ".join(
            _WORD_BREAK.sub(" ", t[t.rfind("#") + 1 : -1]) for t in sorted(types)
        ).capitalize(),
        ", ".join(sorted(map(text_of, dates))[:3]),
        f"{len(holdings)} copies" if len(holdings) > 1 else "" if kept in label else kept,
    ]
    return " · ".join(filter(None, parts))


def _counts(nodes: Nodes) -> tuple[int, dict[Term, int], dict[Term, int], list[tuple[Term, str]]]:
    all_nodes = nodes.values()
    properties = Counter([p for node in all_nodes for p, items in node.items() for _ in items])
    classes = Counter([item for node in all_nodes for item in node.get(RDF.type, ())])
    sites = [
        (predicate, site_of(item))
        for predicate in LINK_PREDICATES
        if predicate in properties
        for node in all_nodes
        for item in node.get(predicate, ())
    ]
    return len(nodes), dict(properties), dict(classes), sites
