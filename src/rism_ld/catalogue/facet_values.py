"""A facet's values as a user meets them: a key for the address, and a label."""

import sqlite3
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rism_ld.catalogue import instrumentation
from rism_ld.catalogue.analyzer import indexed, sort_key, typed_words
from rism_ld.catalogue.captions import caption, language_name
from rism_ld.catalogue.code_lists import code_labels
from rism_ld.catalogue.config import YEARS, Facet
from rism_ld.catalogue.facets import NO, YES
from rism_ld.catalogue.graph import Graph
from rism_ld.rdf.namespaces import STARTS
from rism_ld.rdf.terms import Term, local_name, text_of

TABLE = """
CREATE TABLE facet_values (
    list TEXT, number INTEGER, key TEXT, label TEXT, plain TEXT, words TEXT,
    PRIMARY KEY (list, number)
) WITHOUT ROWID;
CREATE INDEX values_by_key ON facet_values (list, key);
CREATE INDEX values_by_label ON facet_values (list, plain);
"""


class FacetValue(NamedTuple):
    number: int
    key: str
    """A code's local name, an entity's IRI, or else the label."""
    label: str


def key_and_label(facet: Facet, term: Term, graph: Graph) -> tuple[str, str]:
    text = text_of(term)
    if term[0] != "<":
        if facet.reader == "libraries" and (library := graph.with_siglum(text)):
            return key_and_label(facet, library, graph)
        if facet.reader == "scoring" and text in instrumentation.NAMES:
            return text, f"{instrumentation.NAMES[text]} ({text})"
        return text, text.capitalize() if term in (YES, NO) else text
    if term.startswith(STARTS):
        # The graph has only the concepts that its records use, and no country of a siglum.
        label = graph.label(term) or code_labels().get(term) or language_name(term, graph)
        return local_name(term), label or caption(term, graph)
    term = graph.current(term)
    label = graph.name(term)
    return label if facet.by_name else text_of(term), label


def write_values(
    db: sqlite3.Connection, graph: Graph, name: str, facet: Facet, terms: set[Term]
) -> dict[Term, int]:
    """Number the terms in the order of their labels. Terms that are one value share a number."""
    found = [(*key_and_label(facet, term, graph), term) for term in terms]
    numbers: dict[str, int] = {}
    by_term = {}
    for key, label, term in sorted(found, key=lambda row: (sort_key(row[1]), row)):
        identity = key.casefold() if facet.by_name else key
        if identity not in numbers:
            numbers[identity] = len(numbers) + 1
            words = "" if facet.name == YEARS else f" {' '.join(typed_words(indexed(label)))} "
            row = name, numbers[identity], key, label, label.casefold(), words
            db.execute("INSERT INTO facet_values VALUES (?, ?, ?, ?, ?, ?)", row)
        by_term[term] = numbers[identity]
    return by_term


class FacetValues:
    def __init__(self, db: sqlite3.Connection, name: str) -> None:
        self._db, self._name = db, name
        self.numbered = lru_cache(5000)(self._numbered)

    def all(self) -> list[FacetValue]:
        return self._where("1")

    def with_key(self, key: str) -> list[FacetValue]:
        return self._where("key = ?", [key], "values_by_key")

    def with_label(self, label: str) -> list[FacetValue]:
        return self._where("plain = ?", [label.casefold()], "values_by_label")

    def with_words(self, words: list[str]) -> list[FacetValue]:
        """Those whose label has the words in a row; else whole; else as beginnings."""
        condition = " AND ".join(["instr(words, ?)"] * len(words)) or "0"
        query = f"SELECT number, key, label, words FROM facet_values WHERE list = ? AND {condition}"
        begun = self._db.execute(query, [self._name, *(f" {word}" for word in words)]).fetchall()
        whole = [row for row in begun if all(f" {word} " in row[3] for word in words)]
        in_a_row = [row for row in whole if f" {' '.join(words)} " in row[3]]
        return [FacetValue(*row[:3]) for row in in_a_row or whole or begun]

    def _numbered(self, number: int) -> FacetValue:
        return self._where("number = ?", [number])[0]

    def _where(
        self, condition: str, given: Iterable[object] = (), by: str = ""
    ) -> list[FacetValue]:
        table = f"facet_values INDEXED BY {by}" if by else "facet_values"
        query = f"SELECT number, key, label FROM {table} WHERE list = ? AND {condition}"
        return [FacetValue(*row) for row in self._db.execute(query, [self._name, *given])]
