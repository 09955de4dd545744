"""Index entries: all that the index needs of one record, worked out in a worker."""

from collections.abc import Sequence
from typing import NamedTuple

from rism_ld.catalogue import analyzer
from rism_ld.catalogue.backlinks import links_of
from rism_ld.catalogue.code_lists import code_labels
from rism_ld.catalogue.compression import pack
from rism_ld.catalogue.config import Config
from rism_ld.catalogue.entity_kinds import INVENTORY_ITEM, KINDS, SOURCE, is_retired, kind_of
from rism_ld.catalogue.facets import BETWEEN_VALUES, along, spans, values_of
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.melody.tunes import melodies_of
from rism_ld.rdf.dataset import Counts, counts_of
from rism_ld.rdf.namespaces import DCTERMS, RDFS, RISM, RLD
from rism_ld.rdf.terms import Node, Nodes, Term, below, local_name, text_of


class Entry(NamedTuple):
    subject: Term
    kind: str
    """Empty for what is no entity, which is kept but not listed."""
    label: str
    described: bool
    detail: str
    packed: bytes
    retired: bool
    melodies: list[tuple[Term, bytes]]
    order: tuple[str, bool, int | None, str] = ("", False, None, "")
    """What it is sorted by: its label, whether it lacks a composer, its year, its shelfmark."""
    texts: Sequence[str] = ()
    """The words of each search field."""
    catalogue_entries: Sequence[tuple[Term, str]] = ()
    sigla: Sequence[tuple[str, bool]] = ()
    """Each with whether it is a former one."""
    facets: Sequence[str] = ()
    """One text for each of the kind's columns. Records with the same values get the same."""
    links: tuple[bytes, list[str]] = (b"", [])
    counts: Counts = Counts()
    own_headings: Sequence[Term] = ()
    containment: Sequence[tuple[Term, Term]] = ()
    """Items with their collections, whichever of the two this record is."""


def bare_entry(nodes: Nodes) -> Entry:
    """For an index that is searched by melody alone."""
    subject, top = next(iter(nodes.items()))
    kind = kind_of(top)
    return Entry(
        subject=subject,
        kind=kind.name if kind else "",
        label=min(map(text_of, top.get(RDFS.label, ())), default=""),
        described=RLD.recordKind in top,
        detail="",
        packed=pack(nodes),
        retired=is_retired(top),
        melodies=melodies_of(nodes) if kind else [],
    )


def full_entry(config: Config, nodes: Nodes) -> Entry:
    entry = bare_entry(nodes)
    if not (kind := KINDS.get(entry.kind)):
        return entry._replace(counts=counts_of(nodes))
    subject, label, top = entry.subject, entry.label, nodes[entry.subject]
    holdings = below(top, nodes, RISM.hasHolding)
    detail = "Named without a number" if is_heading(subject) else ""
    return entry._replace(
        detail=_detail(label, top, nodes, holdings) if kind in (SOURCE, INVENTORY_ITEM) else detail,
        order=(
            analyzer.sort_key(label or subject),
            DCTERMS.creator not in top,
            min((first for first, _ in spans(top, nodes)), default=None),
            analyzer.sort_key(min(filter(None, map(analyzer.whereabouts, holdings)), default="")),
        ),
        texts=_texts(subject, nodes, config),
        catalogue_entries=list(analyzer.catalogue_entries(top, nodes)),
        sigla=[
            (text_of(siglum), predicate == RLD.formerSiglum)
            for predicate in (RISM.hasSiglum, RLD.formerSiglum)
            for siglum in top.get(predicate, ())
        ],
        facets=[
            BETWEEN_VALUES.join(sorted(set(values_of(facet, top, nodes))))
            for facet in config.indexed(kind)
        ],
        links=links_of(subject, nodes),
        counts=counts_of(nodes),
        own_headings=top.get(RLD.ownHeading, ()),
        containment=[
            *((subject, whole) for whole in top.get(RISM.isPartOf, ())),
            *((item, subject) for item in top.get(RISM.hasSourceItem, ())),
        ],
    )


def _texts(subject: Term, nodes: Nodes, config: Config) -> list[str]:
    fields: dict[str, list[str]] = {field: [] for field in analyzer.FIELDS}
    for field, _, text in analyzer.passages(nodes[subject], nodes, config.fields):
        fields[field].append(text)
    marks = fields[analyzer.MARKS]
    marks += [analyzer.as_one_word(analyzer.typed_words(mark)) for mark in marks]
    marks.append("" if is_heading(subject) else subject.rpartition("/")[2])
    return [analyzer.indexed(" ".join(texts)) for texts in fields.values()]


def _detail(label: str, top: Node, nodes: Nodes, holdings: list[Node]) -> str:
    """What a list says of a source beyond its label: number, type, date, and where it is kept."""
    types = set(along([[RISM.hasMaterialGroup, RLD.sourceType]], top, nodes))
    dates = along([[RISM.hasDates, RISM.dateStatement]], top, nodes)
    kept = analyzer.whereabouts(holdings[0]) if len(holdings) == 1 else ""
    number = min(map(text_of, top.get(RLD.catalogueNumber, ())), default="")
    parts = [
        "" if number in label else number,
        ", ".join(code_labels().get(t) or local_name(t) for t in sorted(types)).capitalize(),
        ", ".join(sorted(map(text_of, dates))[:3]),
        f"{len(holdings)} copies" if len(holdings) > 1 else "" if kept in label else kept,
    ]
    return " · ".join(filter(None, parts))
