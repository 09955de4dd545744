"""Transforms for the dates, types, copies and files of sources."""

import re
from functools import lru_cache

from rism_ld.mapping.draft import Draft, Scope, new_node
from rism_ld.mapping.heading_nodes import heading_iri
from rism_ld.mapping.transforms.scalars import url
from rism_ld.rdf.namespaces import CODE, DCTERMS, RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import TRUE, Node, Term, integer, iri, literal, text_of
from rism_ld.resources import data_beside
from rism_ld.values.folding import fold
from rism_ld.values.ids import RISM_ONLINE, record_path
from rism_ld.values.source_dates import (
    YearRange,
    is_approximate,
    parse_period,
    parse_source_date,
    says_undated,
)

_SIGLUM = re.compile(r"\b[A-Z]{1,3}-[^\W\da-z_][^\W\d_]*")
_BETWEEN_PLACES = re.compile(r";| : ")
_AROUND_A_PLACE = re.compile(r"[\[\]?]|(?<=[^\W\d]{4})\.$")
_WORDS = data_beside(__file__)
_NO_PLACE = frozenset(map(fold, _WORDS["no place"]))
_DIGITIZED, _NOT_THE_SOURCE = (
    re.compile("|".join(f" {fold(word)}{'' if '*' in word else ' '}" for word in _WORDS[name]))
    for name in ("digitized", "not the source")
)
_MUSCAT = "https://muscat.rism.info"


def source_dates(value: str, scope: Scope) -> None:
    """A `rism:hasDates` node with the statement, its range of years, and how sure those are."""
    _state_dates(value, parse_source_date(value), scope)


def period(value: str, scope: Scope) -> None:
    """One date for the start in `$k` and the end in `$l`, which are in EDTF."""
    start, end = scope.values.get("k", ""), scope.values.get("l", "")
    if scope.code == "k" and value != start:  # a repeated $k is a date of its own
        start, end = value, ""
    elif scope.code == "l" and start:
        return
    statement = f"{start or '..'}/{end}" if end else start
    scope.node[DCTERMS.date].append(literal(statement))
    _state_dates(statement, parse_period(start, end), scope)


def _state_dates(statement: str, years: YearRange | None, scope: Scope) -> None:
    node = new_node()
    node[RISM.dateStatement].append(literal(statement))
    if years:
        for predicate, year in zip((RISM.earliestDate, RISM.latestDate), years, strict=True):
            if year is not None:
                node[predicate].append(integer(year))
        if is_approximate(statement):
            node[RLD.approximate].append(TRUE)
        if "?" in statement or "%" in statement:
            node[RLD.uncertain].append(TRUE)
    elif says_undated(statement):
        node[RLD.undated].append(TRUE)
    else:
        scope.keep_as_text(node, RLD.unreadableDate, statement)
    scope.draft.attach(scope.whole, RISM.hasDates, "dates", node)


def production_place(value: str, scope: Scope) -> None:
    """`rld:producedAt` a place's heading, or with a question mark `rld:perhapsProducedAt`."""
    for part in _BETWEEN_PLACES.split(value):
        name = " ".join(_AROUND_A_PLACE.sub("", part).split()).strip(" ,:")
        heading = heading_iri("place", name)
        if heading and fold(name) not in _NO_PLACE:
            scope.node[RLD.perhapsProducedAt if "?" in part else RLD.producedAt].append(heading)
            stub = {RDF.type: [RLD.PlaceHeading], RDFS.label: [literal(name)]}
            scope.draft.mention(heading, stub)


def link_note(value: str, scope: Scope) -> None:
    """`rld:impliedLinkType` where a link has no `$x` and its note calls it a digitized copy."""
    words = f" {fold(value)} "
    if "x" not in scope.values and _DIGITIZED.search(words) and not _NOT_THE_SOURCE.search(words):
        scope.node[RLD.impliedLinkType].append(CODE.digitized)


def type_summaries(value: str, scope: Scope) -> None:
    """RISM's `rism:hasSummary` for the type just read. `Libretto, printed` gives two types."""
    content = scope.draft.code_lists["content-types"].find(value)
    if scope.code == "a" and content and content.retired:
        scope.node[RLD.contentType].append(scope.recognize(content))
    sources = scope.draft.code_lists["source-types"].concepts
    for code in scope.codes:
        subject, summary = _summary(code.concept, code.notation, code.concept in sources)
        scope.node[RISM.hasSummary].append(subject)
        scope.draft.mentions[subject] = summary


@lru_cache(maxsize=256)
def _summary(concept: Term, value: str, of_source_type: bool) -> tuple[Term, Node]:
    label = "Source type" if of_source_type else "Content type"
    typing = {RDF.type: [DCTERMS.type]} if of_source_type else {}
    statements = {RDFS.label: [f"{literal(label)}@en"], RDF.value: [f"{literal(value)}@en"]}
    return f"{concept[:-1]}-summary>", typing | statements


def bound_copy(value: str, scope: Scope) -> None:
    """The holding with this number, which belongs to the source in `$o`."""
    base = scope.draft.base_iri
    holding = record_path(value, "holding", base)
    source = record_path(scope.values.get("o", ""), "source", base)
    if holding and source:
        scope.node[RLD.hasBoundCopy].append(iri(f"{base}{source}/{holding}"))
    else:
        scope.keep_as_text(scope.node, RLD.unreadableLink, value)


def parent_holdings(draft: Draft) -> None:
    """Leads each holding of an item to the parent's, which is the copy that it stands in."""
    parents = draft.top.get(RISM.isPartOf, ())
    if len(parents) != 1 or parents[0] == draft.entity or parents[0] in draft.nodes:
        return
    own = f"{draft.entity[:-1]}/holdings/"
    for holding in draft.top.get(RISM.hasHolding, ()):
        number = holding[len(own) : -1]
        if holding.startswith(own) and number.isdecimal() and draft.is_keyed(holding):
            draft.nodes[holding][RLD.parentHolding] = [f"{parents[0][:-1]}/holdings/{number}>"]


def copy_examined(draft: Draft) -> None:
    """Notes a 588 whose libraries are none of those that hold a copy."""
    for note in draft.top.get(RLD.copyExamined, ()):
        held = {
            match for siglum in draft.record.values("852", "a") for match in _SIGLUM.findall(siglum)
        }
        named = _SIGLUM.findall(text_of(note))
        if held and named and held.isdisjoint(named):
            draft.top[RLD.examinedElsewhere].append(note)


def incipit_file(value: str, scope: Scope) -> None:
    """`schema:encoding` for the address of an MEI file. A running number is passed over."""
    if value.startswith("/") and scope.draft.base_iri == RISM_ONLINE:
        value = _MUSCAT + value
    if address := url(value):
        scope.node[SCHEMA.encoding].append(address)
    elif value.startswith("/"):  # the address of another installation's Muscat is not known
        scope.node[SCHEMA.encoding].append(literal(value))
    elif not value.isdecimal():
        scope.keep_as_text(scope.node, RLD.unusableValue, value)
