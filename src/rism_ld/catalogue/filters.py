"""Filters: which of a facet's values a given id, code or name means."""

import difflib
from typing import NamedTuple

from rism_ld.catalogue import instrumentation
from rism_ld.catalogue.analyzer import typed_words
from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.code_lists import code_lists, country_of
from rism_ld.catalogue.config import ROLE, Facet
from rism_ld.catalogue.entity_kinds import INSTITUTION, Kind
from rism_ld.catalogue.facet_values import FacetValue, FacetValues, key_and_label
from rism_ld.catalogue.facets import NO, YES, YES_OR_NO
from rism_ld.catalogue.search import SearchError
from rism_ld.rdf.namespaces import CODE
from rism_ld.rdf.terms import Term, iri, literal, local_name
from rism_ld.values.ids import parse_id


class Selection(NamedTuple):
    """The facet values that a filter means. None at all if it is valid, but nothing has it."""

    numbers: tuple[int, ...]
    label: str


_ANSWERS = {"yes": YES, "true": YES, "1": YES, "no": NO, "false": NO, "0": NO}
_MOST_WORDS = 12
_MOST_COMPARED = 1000


def values_of_facet(catalogue: Catalogue, kind: Kind, wanted: Facet) -> FacetValues:
    name = f"{wanted.column} role" if wanted.name == ROLE else wanted.column
    return catalogue.indexes[kind].facet_values(name)


def choose(catalogue: Catalogue, kind: Kind, wanted: Facet, text: str) -> Selection:
    """By key, id, code or label; failing those, all values whose label has the words."""
    values = values_of_facet(catalogue, kind, wanted)
    meant = [
        key_and_label(wanted, term, catalogue.graph) for term in _terms(catalogue, wanted, text)
    ]
    look_up = values.with_label if wanted.by_name else values.with_key
    found = values.with_key(text) or next(filter(None, (look_up(key) for key, _ in meant)), [])
    if meant and not found:
        return Selection((), meant[0][1])
    words = [] if parse_id(text) else typed_words(text)[:_MOST_WORDS]  # else 175 would find 1750
    found = found or values.with_label(text) or values.with_words(words)
    if not found:
        advice = "" if wanted.typed else _nearest(text, values.all())
        raise SearchError(f"The filter '{wanted.name}' has no value “{text}” here.{advice}")
    label = found[0].label if len(found) == 1 else f"{len(found):,} with “{text}”"
    return Selection(tuple(value.number for value in found), label)


def _terms(catalogue: Catalogue, wanted: Facet, text: str) -> list[Term]:
    """What the text is the id, siglum, code or abbreviation of."""
    graph, named = catalogue.graph, catalogue.identified(text) if wanted.ids else []
    terms: list[Term | None] = [e.iri for kind in wanted.ids for e in named if e.kind.name == kind]
    if INSTITUTION.name in wanted.ids:
        terms += [graph.with_siglum(text), graph.with_siglum(text, former=True)]
    if wanted.codes:
        listed, name = code_lists()[wanted.codes], text.rpartition(":")[2].casefold()
        terms += [c for c in listed.concepts if local_name(c).casefold() == name]
        terms += [code.concept for code in [listed.find(text)] if code]
        if wanted.codes == "countries":
            codes = country_of(f"{text.upper()}-"), iri(f"{CODE.address}country{text.upper()}")
            terms += [concept for concept in codes if concept in listed.concepts]
    elif (
        wanted.reader == "scoring"
        and (term := instrumentation.term_named(text)) in instrumentation.NAMES
    ):
        terms.append(literal(term))
    elif wanted.reader in YES_OR_NO:
        terms.append(_ANSWERS.get(text.casefold()))
    return list(filter(None, terms))


def _nearest(text: str, values: list[FacetValue]) -> str:
    keys = [value.key for value in values[:_MOST_COMPARED]]
    if close := difflib.get_close_matches(text, keys, 1):
        return f" Did you mean {close[0]}?"
    return f" It has values such as {', '.join(keys[:3])}." if keys else ""
