"""Which of a record's texts are searched, and how they and a visitor's text become words."""

import re
from collections.abc import Iterator
from functools import lru_cache

from rism_ld.rdf.namespaces import BF, DCTERMS, RDFS, RISM, RLD, SCHEMA, SKOS
from rism_ld.rdf.terms import Node, Nodes, Term, text_of
from rism_ld.values.names import fold

NAMES, MARKS, TITLES, NOTES = FIELDS = "names", "marks", "titles", "notes"
"""The texts of a record fall into these. Marks are numbers, sigla and shelfmarks."""

_PROPERTIES = {
    NAMES: (SCHEMA.alternateName,),
    MARKS: (
        *(RLD.catalogueNumber, RLD.opusNumber, RLD.plateNumber, RLD.identifierKey),
        *(RISM.hasSiglum, RLD.formerSiglum, RLD.formerShelfmark, RLD.otherShelfmark),
    ),
    TITLES: (
        *(DCTERMS.title, DCTERMS.alternative, RLD.standardizedTitle, RLD.textIncipit),
        *(RLD.heading, RLD.dramaticRole, BF.responsibilityStatement, RLD.colophon),
    ),
    NOTES: (
        *(SKOS.note, SKOS.historyNote, DCTERMS.abstract, DCTERMS.tableOfContents),
        *(RLD.provenanceNote, RLD.bindingNote, RLD.performanceNote, RLD.languageNote),
        *(RLD.supplementNote, RLD.collectionNote, RLD.biographicalNote, RLD.watermark),
        *(RLD.productionPlace, RLD.producer, RLD.printer, RLD.location),
    ),
}
_FIELD_OF = {predicate: field for field, found in _PROPERTIES.items() for predicate in found}
# Library romanization writes the soft and hard signs, alif and ayn so. A keyboard has only ' and ".
_SIGNS = re.compile("[ʹʺʻʼʽʾʿ′″‘’'`´·]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_BETWEEN_DIGITS = re.compile("(?<=[0-9]) (?=[0-9])")
_DIGITS = re.compile("[0-9]+")


def passages(top: Node, nodes: Nodes) -> Iterator[tuple[str, Term, str]]:
    """The field, the property and the text of all that is searched in a record."""
    for label in top.get(RDFS.label, ()):
        yield NAMES, RDFS.label, text_of(label)
    for node in nodes.values():
        for predicate, items in node.items():
            if predicate in _FIELD_OF:
                for item in items:
                    yield _FIELD_OF[predicate], predicate, text_of(item)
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
    """A visitor's words: letters and digits alone, so that nothing in them can be syntax."""
    return fold(text if text.isascii() else _SIGNS.sub(" ", text)).split()


def indexed(text: str) -> str:
    """Every spelling of the words. What is ASCII is left to SQLite, which cuts it likewise."""
    if text.isascii() and "'" not in text:
        return text
    return " ".join([w if w.isascii() and "'" not in w else spellings(w) for w in text.split()])


@lru_cache(50_000)
def spellings(word: str) -> str:
    """Prokofʹev is `prokof ev` and `prokofev`; Müller is `muller` and `mueller`."""
    apart = _SIGNS.sub(" ", word)
    forms = [apart, _SIGNS.sub("", word), apart.lower().translate(_UMLAUTS)]
    return " ".join(map(fold, dict.fromkeys(form.lower() for form in forms)))


def as_one_word(words: list[str]) -> str:
    """`bwv232`, by which a whole number or shelfmark is told from its scattered parts."""
    return _BETWEEN_DIGITS.sub("x", " ".join(words)).replace(" ", "")


def sort_key(text: str) -> str:
    """Alphabetical, with op. 2 before op. 10."""
    return _DIGITS.sub(_with_length, " ".join(typed_words(text)))


def _with_length(digits: re.Match[str]) -> str:
    return f"{min(len(digits[0]), 9)}{digits[0]}"
