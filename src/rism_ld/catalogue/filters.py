"""The filters of each kind of entity, and what a value in an address may mean."""

import difflib
from typing import NamedTuple

from rism_ld.catalogue import instrumentation
from rism_ld.catalogue.analyzer import typed_words
from rism_ld.catalogue.catalogue import Index
from rism_ld.catalogue.countries import country_of
from rism_ld.catalogue.entity_kinds import FEAST, INSTITUTION, KINDS, PERSON, PLACE, Kind
from rism_ld.catalogue.facet_values import BY_NAME, Choice, Choices, code_lists, key_and_label
from rism_ld.catalogue.facets import COLUMNS, NO, YES
from rism_ld.rdf.namespaces import CODE
from rism_ld.rdf.terms import Term, iri, literal, local_name
from rism_ld.values.ids import parse_id
from rism_ld.web.refusal import Refusal


class Filter(NamedTuple):
    name: str
    title: str
    column: str
    role: str = ""
    """The one role in which a value counts."""
    naming: tuple[Kind, ...] = ()
    """The kinds of entity whose ids are its values."""
    codes: str = ""
    """The code list that its values are from."""
    typed: bool = False
    """It has too many values to list, so a name can be typed."""


class Chosen(NamedTuple):
    """The choices that a value means. None at all if it is valid, but nothing has it."""

    numbers: tuple[int, ...]
    label: str


ROLE = "role"
"""This filter narrows the one that is named after its column: `person`, or `place`."""
SYNONYMS = {"function": ROLE, "formerOwner": "owner", "former-owner": "owner"}

_AGENTS = (PERSON, INSTITUTION)
_ALL = (
    Filter("composer", "Composer", "composer", naming=(PERSON,), typed=True),
    Filter("genre", "Genre", "genre", naming=(KINDS["subject"],), typed=True),
    Filter("key", "Key", "key", codes="keys"),
    Filter("type", "Source type", "type", codes="source-types"),
    Filter("scoring", "Voice or instrument", "scoring", typed=True),
    Filter("library", "Library", "library", naming=(INSTITUTION,), typed=True),
    Filter("place", "Place", "place", naming=(PLACE,), typed=True),
    Filter(ROLE, "Role of the place", "place", codes="place-roles"),
    Filter("profession", "Profession", "profession", typed=True),
    Filter("gender", "Gender", "gender", codes="genders"),
    Filter("country", "Country", "country", codes="countries"),
    Filter("language", "Language", "language"),
    Filter("feast", "Feast", "feast", naming=(FEAST,), typed=True),
    Filter("copyist", "Copyist", "person", "scr", _AGENTS, typed=True),
    Filter("dedicatee", "Dedicatee", "person", "dte", _AGENTS, typed=True),
    Filter("owner", "Former owner", "person", "fmo", _AGENTS, typed=True),
    Filter("person", "Person or institution", "person", naming=_AGENTS, typed=True),
    Filter(ROLE, "Function", "person", codes="relators"),
    Filter("digitized", "Digitized", "digitized"),
    Filter("wikidata", "Link to Wikidata", "wikidata"),
    Filter("viaf", "Link to VIAF", "viaf"),
)
FILTERS = {
    kind: {
        found.name: found
        for found in _ALL
        if found.column in COLUMNS.get(kind, ()) and (found.name, kind) != (ROLE, INSTITUTION)
    }
    for kind in KINDS.values()
}

_ANSWERS = {"yes": YES, "true": YES, "1": YES, "no": NO, "false": NO, "0": NO}
_MOST_WORDS = 12
_MOST_COMPARED = 1000


def choices_of(index: Index, kind: Kind, wanted: Filter) -> Choices:
    name = f"{wanted.column} role" if wanted.name == ROLE else wanted.column
    return index.registers[kind].choices(name)


def choose(index: Index, kind: Kind, wanted: Filter, text: str) -> Chosen:
    """By key, id, code or label; failing those, all choices whose label has the words."""
    choices, column = (
        choices_of(index, kind, wanted),
        ROLE if wanted.name == ROLE else wanted.column,
    )
    meant = [key_and_label(column, term, index.graph) for term in _terms(index, wanted, text)]
    look_up = choices.with_label if column in BY_NAME else choices.with_key
    found = choices.with_key(text) or next(filter(None, (look_up(key) for key, _ in meant)), [])
    if meant and not found:
        return Chosen((), meant[0][1])
    words = [] if parse_id(text) else typed_words(text)[:_MOST_WORDS]  # else 175 would find 1750
    found = found or choices.with_label(text) or choices.with_words(words)
    if not found:
        advice = "" if wanted.typed else _nearest(text, choices.all())
        raise Refusal(400, f"The filter '{wanted.name}' has no value “{text}” here.{advice}")
    label = found[0].label if len(found) == 1 else f"{len(found):,} with “{text}”"
    return Chosen(tuple(choice.number for choice in found), label)


def _terms(index: Index, wanted: Filter, text: str) -> list[Term]:
    """What the text is the id, siglum, code or abbreviation of."""
    graph, named = index.graph, index.identified(text) if wanted.naming else []
    terms: list[Term | None] = [e.iri for kind in wanted.naming for e in named if e.kind == kind]
    if INSTITUTION in wanted.naming:
        terms += [graph.with_siglum(text), graph.with_siglum(text, former=True)]
    if wanted.codes:
        listed, name = code_lists()[wanted.codes], text.rpartition(":")[2].casefold()
        terms += [c for c in listed.concepts if local_name(c).casefold() == name]
        terms += [code.concept for code in [listed.find(text)] if code]
        if wanted.column == "country":
            codes = country_of(f"{text.upper()}-"), iri(f"{CODE.address}country{text.upper()}")
            terms += [concept for concept in codes if concept in listed.concepts]
    elif (
        wanted.column == "scoring"
        and (term := instrumentation.term_named(text)) in instrumentation.NAMES
    ):
        terms.append(literal(term))
    elif wanted.column in ("digitized", "wikidata", "viaf"):
        terms.append(_ANSWERS.get(text.casefold()))
    return list(filter(None, terms))


def _nearest(text: str, choices: list[Choice]) -> str:
    keys = [choice.key for choice in choices[:_MOST_COMPARED]]
    if close := difflib.get_close_matches(text, keys, 1):
        return f" Did you mean {close[0]}?"
    return f" It has values such as {', '.join(keys[:3])}." if keys else ""
