"""Transforms for the dates, types and bound copies of sources."""

from functools import lru_cache

from rism_ld.mapping.draft import Scope, new_node
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, RLD
from rism_ld.rdf.terms import TRUE, Node, Term, integer, iri, literal
from rism_ld.values.ids import record_path
from rism_ld.values.source_dates import parse_source_date, says_undated


def source_dates(value: str, scope: Scope) -> None:
    """A `rism:hasDates` node with the statement and, where it is certain, its range of years."""
    node = new_node()
    node[RISM.dateStatement].append(literal(value))
    if years := parse_source_date(value):
        for predicate, year in zip((RISM.earliestDate, RISM.latestDate), years, strict=True):
            if year is not None:
                node[predicate].append(integer(year))
    elif says_undated(value):
        node[RLD.undated].append(TRUE)
    else:
        scope.keep_as_text(node, RLD.unreadableDate, value)
    scope.draft.attach(scope.whole, RISM.hasDates, "dates", node)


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
