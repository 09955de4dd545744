"""The text analyzer: the passages of a record that are searched, and the words in a text."""

import re
from collections.abc import Iterator, Mapping

from rism_ld.rdf.namespaces import DCTERMS, RDFS, RISM, RLD
from rism_ld.rdf.terms import Node, Nodes, Term, text_of
from rism_ld.values.folding import fold, spellings

NAMES, MARKS, TITLES, NOTES = FIELDS = "names", "marks", "titles", "notes"
"""The search fields. Marks are numbers, sigla and shelfmarks."""

_SEARCHED_IF_DECLARED = (f"<{RLD.address}", f"<{RISM.address}")
_BETWEEN_DIGITS = re.compile("(?<=[0-9]) (?=[0-9])")
_DIGITS = re.compile("[0-9]+")


def passages(
    top: Node, nodes: Nodes, fields: Mapping[Term, str]
) -> Iterator[tuple[str, Term, str]]:
    """The field, the property and the text of all that is searched in a record."""
    for label in top.get(RDFS.label, ()):
        yield NAMES, RDFS.label, text_of(label)
    for node in nodes.values():
        for predicate, items in node.items():
            if (field := fields.get(predicate)) is None:
                field = "" if predicate.startswith(_SEARCHED_IF_DECLARED) else NOTES
            if field and not (node is top and predicate == RDFS.label):
                for item in items:
                    if item[-1] != ">":  # neither an IRI, nor a number or a date
                        yield field, predicate, text_of(item)
        if RLD.siglum in node or RLD.shelfmark in node:
            yield MARKS, RLD.shelfmark, whereabouts(node)
        elif RLD.series in node and RLD.number in node:
            yield MARKS, RLD.series, " ".join(map(text_of, node[RLD.series] + node[RLD.number]))


def whereabouts(holding: Node) -> str:
    """Siglum and shelfmark, as a source is cited."""
    parts = [*holding.get(RLD.siglum, ()), *sorted(holding.get(RLD.shelfmark, ()))]
    return " ".join(map(text_of, parts))


def catalogue_entries(top: Node, nodes: Nodes) -> Iterator[tuple[Term, str]]:
    """Each catalogue of works with the number in it. Its name is in the catalogue's own record."""
    for entry in top.get(RLD.hasCatalogueEntry, ()):
        node = nodes.get(entry, {})
        for catalogue in node.get(DCTERMS.source, ()):
            for number in node.get(RLD.number, ()):
                yield catalogue, text_of(number)


def typed_words(text: str) -> list[str]:
    """A query's words: letters and digits alone, so that nothing in them can be syntax."""
    return fold(text).split()


def indexed(text: str) -> str:
    """Every spelling of the words. What is ASCII is left to SQLite, which cuts it likewise."""
    if text.isascii() and "'" not in text:
        return text
    return " ".join([w if w.isascii() and "'" not in w else spellings(w) for w in text.split()])


def as_one_word(words: list[str]) -> str:
    """`bwv232`, by which a whole number or shelfmark is told from its scattered parts."""
    return _BETWEEN_DIGITS.sub("x", " ".join(words)).replace(" ", "")


def sort_key(text: str) -> str:
    """Alphabetical, with op. 2 before op. 10."""
    return _DIGITS.sub(_with_length, " ".join(typed_words(text)))


def _with_length(digits: re.Match[str]) -> str:
    return f"{min(len(digits[0]), 9)}{digits[0]}"
