"""Why a hit matched: the words in its label, and the passages of its record that have the rest."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rism_ld.rdf.namespaces import DCTERMS, RDFS, RLD
from rism_ld.rdf.terms import Term, text_of
from rism_ld.web.index import words
from rism_ld.web.index.fulltext import may_begin
from rism_ld.web.index.graph import Graph
from rism_ld.web.index.reading import Entity
from rism_ld.web.wording import caption

Marked = list[str]
"""A text in pieces, of which every second one matches."""

_CAPTIONS = {DCTERMS.title: "Title as written", RLD.identifierKey: "Identifier"}
_WORD = re.compile("((?:[^\\W_]|['’`´·′″\u0300-\u036f\ufe20-\ufe2f])+)")
_MOST_PASSAGES = 3
_BEFORE, _LONGEST = 50, 190


class Reason(NamedTuple):
    caption: str
    text: Marked


class Explainer:
    def __init__(self, graph: Graph, readings: list[list[str]]) -> None:
        self._graph = graph
        self._words = {word for reading in readings for word in reading}
        self._joined = {words.as_one_word(reading) for reading in readings}
        self._begun = {
            field: tuple(word for word in self._words if may_begin(word, field))
            for field in words.FIELDS
        }
        self._known: dict[tuple[str, str], set[str]] = {}

    def explain(self, entity: Entity) -> tuple[Marked, list[Reason]]:
        label, found = self._mark(entity.label, words.NAMES)
        missing, reasons = self._words - found, list[Reason]()
        passages = list(self._passages(entity, missing)) if missing else []
        while passages and len(reasons) < _MOST_PASSAGES:
            covered, predicate, text = max(passages, key=lambda p: len(p[0] & missing))
            if not covered & missing:
                break
            missing -= covered
            title = _CAPTIONS.get(predicate) or caption(predicate, self._graph)
            reasons.append(Reason(title, _excerpt(text)))
        return label, reasons

    def _passages(
        self, entity: Entity, missing: set[str]
    ) -> Iterator[tuple[set[str], Term, Marked]]:
        nodes = self._graph.nodes(entity.id)
        top = nodes[entity.iri]
        catalogued = [
            (words.MARKS, RLD.catalogueNumber, f"{self._graph.label(c) or text_of(c)} {number}")
            for c, number in words.catalogue_entries(top, nodes)
        ]
        own = words.MARKS, DCTERMS.identifier, "/".join(text_of(entity.iri).split("/")[-2:])
        for field, predicate, text in (*catalogued, *words.passages(top, nodes), own):
            if predicate != RDFS.label:
                marked, found = self._mark(text, field)
                if (
                    field == words.MARKS
                    and words.as_one_word(words.typed_words(text)) in self._joined
                ):
                    marked, found = ["", text, ""], self._words
                if found & missing:
                    yield found, predicate, marked
                if found >= self._words:
                    return

    def _mark(self, text: str, field: str) -> tuple[Marked, set[str]]:
        pieces, found = [""], set[str]()
        for place, piece in enumerate(_WORD.split(text)):
            if place % 2 and (matching := self._matching(piece, field)):
                pieces += [piece, ""]
                found |= matching
            else:
                pieces[-1] += piece
        return pieces, found

    def _matching(self, piece: str, field: str) -> set[str]:
        if (piece, field) not in self._known:
            forms, begun = words.spellings(piece).split(), self._begun[field]
            found = {word for word in begun for form in forms if form.startswith(word)}
            self._known[piece, field] = found | self._words.intersection(forms)
        return self._known[piece, field]


def _excerpt(text: Marked) -> Marked:
    """From a little before the first match."""
    if sum(map(len, text)) <= _LONGEST:
        return text
    lead = text[0] if len(text[0]) <= _BEFORE else "… " + text[0][-_BEFORE:].partition(" ")[2]
    pieces, room = [lead], _LONGEST - len(lead)
    for place, piece in enumerate(text[1:], 1):
        if len(piece) > room and not place % 2:
            return [*pieces, piece[: max(room, 0)].rpartition(" ")[0] + " …"]
        pieces.append(piece)
        room -= len(piece)
    return pieces
