"""The catalogue's configuration: search fields, facets, CSV columns, page sections and captions.

docs/mappings.md describes the files that `config_files.py` reads it from.
"""

import json
from typing import NamedTuple

from rism_ld.catalogue.entity_kinds import Kind
from rism_ld.rdf.terms import Term

PropertyPath = list[Term]
"""The properties that lead from a record's entity, through its own nodes, to a value."""

ROLE = "role"
"""The facet that narrows another one to some of its roles."""
YEARS = "years"
"""The column of the date facet."""
RESERVED = ("kind", "q", "sort", "page", "format", "more")
PERIOD, MELODY = ("from", "until", "dates"), ("melody", "keysig")
"""The parameters of a search that are no facets."""


class Facet(NamedTuple):
    name: str
    title: str
    column: str
    """The facet that has the values: itself, unless it stands for roles of another."""
    paths: list[PropertyPath]
    reader: str
    """A function in `facets.READERS`, for values that no path leads to."""
    role: Term
    """The one role in which a value counts, if any."""
    ids: list[str]
    """The kinds of entity whose ids are its values."""
    codes: str
    """The code list that its values are from, if any."""
    typed: bool
    """Whether it may have too many values to list, so that one can be typed."""
    by_name: bool
    """Whether all values with one name are one, as records often give them without a number."""


class Config(NamedTuple):
    fields: dict[Term, str]
    """The search field of each property; empty for one that is not searched."""
    dated: list[str]
    """The kinds that have the date facet."""
    facets: dict[str, dict[str, Facet]]
    """By kind and name."""
    synonyms: dict[str, str]
    columns: dict[str, dict[str, str | list[PropertyPath]]]
    """By kind and heading: the name of a facet or of a function in `export.CELLS`, or paths."""
    sections: list[str]
    placement: dict[Term, str]
    """The section of a property, or of a class of relationship."""
    blocks: list[str]
    first: list[Term]
    headings: list[Term]
    hidden: list[Term]
    self_explanatory: list[str]
    captions: dict[Term, str]

    def facets_of(self, kind: Kind) -> dict[str, Facet]:
        return self.facets[kind.name]

    def indexed(self, kind: Kind) -> list[Facet]:
        """The facets that have a column in the index."""
        own = [facet for facet in self.facets_of(kind).values() if facet.column == facet.name]
        return [_DATES, *own] if kind.name in self.dated else own

    @classmethod
    def from_json(cls, text: str) -> "Config":
        config = cls._make(json.loads(text))
        for facets in config.facets.values():
            facets |= {name: Facet._make(fields) for name, fields in facets.items()}
        return config


_DATES = Facet(YEARS, "Date", YEARS, [], YEARS, "", [], "", typed=False, by_name=False)
