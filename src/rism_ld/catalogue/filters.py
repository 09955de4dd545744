"""Filters: which of a facet's values a given id, code or name means."""

import difflib
from typing import NamedTuple

from rism_ld.catalogue import instrumentation
from rism_ld.catalogue.analyzer import typed_words
from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.code_lists import code_lists, country_of
from rism_ld.catalogue.config import ROLE, Facet
from rism_ld.catalogue.entity_kinds import INSTITUTION, Kind
from rism_ld.catalogue.facet_values import Choice, Choices, key_and_label
from rism_ld.catalogue.facets import NO, YES, YES_OR_NO
from rism_ld.catalogue.search import SearchError
from rism_ld.rdf.namespaces import CODE
from rism_ld.rdf.terms import Term, iri, literal, local_name
from rism_ld.values.ids import parse_id


class Chosen(NamedTuple):
    """The choices that a value means. None at all if it is valid, but nothing has it."""

    numbers: tuple[int, ...]
    label: str


_ANSWERS = {"yes": YES, "true": YES, "1": YES, "no": NO, "false": NO, "0": NO}
_MOST_WORDS = 12
_MOST_COMPARED = 1000


def choices_of(catalogue: Catalogue, kind: Kind, wanted: Facet) -> Choices:
    name = f"{wanted.column} role" if wanted.name == ROLE else wanted.column
    return catalogue.registers[kind].choices(name)


def choose(catalogue: Catalogue, kind: Kind, wanted: Facet, text: str) -> Chosen:
    """By key, id, code or label; failing those, all choices whose label has the words."""
    choices = choices_of(catalogue, kind, wanted)
    meant = [
        key_and_label(wanted, term, catalogue.graph) for term in _terms(catalogue, wanted, text)
    ]
    look_up = choices.with_label if wanted.by_name else choices.with_key
    found = choices.with_key(text) or next(filter(None, (look_up(key) for key, _ in meant)), [])
    if meant and not found:
        return Chosen((), meant[0][1])
    words = [] if parse_id(text) else typed_words(text)[:_MOST_WORDS]  # else 175 would find 1750
    found = found or choices.with_label(text) or choices.with_words(words)
    if not found:
        advice = "" if wanted.typed else _nearest(text, choices.all())
        raise SearchError(f"The filter '{wanted.name}' has no value “{text}” here.{advice}")
    label = found[0].label if len(found) == 1 else f"{len(found):,} with “{text}”"
    return Chosen(tuple(choice.number for choice in found), label)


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


def _nearest(text: str, choices: list[Choice]) -> str:
    keys = [choice.key for choice in choices[:_MOST_COMPARED]]
    if close := difflib.get_close_matches(text, keys, 1):
        return f" Did you mean {close[0]}?"
    return f" It has values such as {', '.join(keys[:3])}." if keys else ""
