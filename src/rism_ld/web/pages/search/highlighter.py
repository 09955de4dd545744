"""Highlighting: the words in its label, and the passages of its record that have the rest."""

import html
import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from markupsafe import Markup

from rism_ld.catalogue import analyzer
from rism_ld.catalogue.captions import caption
from rism_ld.catalogue.catalogue import Catalogue, Entity
from rism_ld.catalogue.fulltext import may_begin
from rism_ld.rdf.namespaces import DCTERMS, RDFS, RLD
from rism_ld.rdf.terms import Term, text_of
from rism_ld.values.folding import SIGNS, spellings

Pieces = list[str]
"""A text in pieces, of which every second one matches."""

_CAPTIONS = {DCTERMS.title: "Title as written", RLD.identifierKey: "Identifier"}
_WORD = re.compile(f"((?:[^\\W_]|[{SIGNS}\u0300-\u036f\ufe20-\ufe2f])+)")
_MOST_PASSAGES = 3
_BEFORE, _LONGEST = 50, 190


class Reason(NamedTuple):
    caption: str
    text: Markup


class Highlighter:
    def __init__(self, catalogue: Catalogue, text: str) -> None:
        self._graph, readings = catalogue.graph, catalogue.readings(text)
        self._identified = catalogue.identified(text)
        self._words = {word for reading in readings for word in reading}
        self._joined = analyzer.as_one_word(readings[0])
        self._begun = {
            field: tuple(word for word in self._words if may_begin(word, field))
            for field in analyzer.FIELDS
        }
        self._known: dict[tuple[str, str], set[str]] = {}

    def explain(self, entity: Entity) -> tuple[Markup, list[Reason]]:
        if entity in self._identified:
            return _html([entity.label]), [Reason("Identifier", _html(["", _identifier(entity)]))]
        label, found = self._mark(entity.label, analyzer.NAMES)
        missing, reasons = self._words - found, list[Reason]()
        passages = list(self._passages(entity, missing)) if missing else []
        while passages and len(reasons) < _MOST_PASSAGES:
            covered, predicate, text = max(passages, key=lambda p: len(p[0] & missing))
            if not covered & missing:
                break
            missing -= covered
            title = _CAPTIONS.get(predicate) or caption(predicate, self._graph)
            reasons.append(Reason(title, _html(_excerpt(text))))
        return _html(label), reasons

    def _passages(
        self, entity: Entity, missing: set[str]
    ) -> Iterator[tuple[set[str], Term, Pieces]]:
        """Those with any of the words, up to the first that has them all."""
        nodes = self._graph.nodes(entity.id)
        top = nodes[entity.iri]
        catalogued = [
            (analyzer.MARKS, RLD.catalogueNumber, f"{self._graph.name(c)} {number}")
            for c, number in analyzer.catalogue_entries(top, nodes)
        ]
        own = analyzer.MARKS, DCTERMS.identifier, _identifier(entity)
        passages = analyzer.passages(top, nodes, self._graph.config.fields)
        for field, predicate, text in chain(catalogued, passages, [own]):
            if (
                field == analyzer.MARKS
                and analyzer.as_one_word(analyzer.typed_words(text)) == self._joined
            ):
                yield self._words, predicate, ["", text, ""]
                return
            plain = analyzer.indexed(text).lower()
            if predicate != RDFS.label and any(word in plain for word in missing):
                pieces, found = self._mark(text, field)
                yield found, predicate, pieces
                if found >= missing:
                    return

    def _mark(self, text: str, field: str) -> tuple[Pieces, set[str]]:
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
            forms, begun = spellings(piece).split(), self._begun[field]
            found = {word for word in begun for form in forms if form.startswith(word)}
            self._known[piece, field] = found | self._words.intersection(forms)
        return self._known[piece, field]


def _html(pieces: Pieces) -> Markup:
    texts = enumerate(map(html.escape, pieces))
    return Markup("".join([f"<mark>{text}</mark>" if place % 2 else text for place, text in texts]))


def _identifier(entity: Entity) -> str:
    return "/".join(text_of(entity.iri).split("/")[-2:])


def _excerpt(text: Pieces) -> Pieces:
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
