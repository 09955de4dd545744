"""The choice of one stub for an entity that links call by several names.

No choice depends on the order of the links.
"""

import re
from collections import Counter
from contextlib import suppress
from math import inf, isfinite

from rism_ld.mapping.heading_nodes import own_headings
from rism_ld.rdf.namespaces import RDF, RDFS, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Term, integer, text_of
from rism_ld.values.life_dates import parse_life_dates
from rism_ld.values.names import parse_heading

_Frozen = tuple[tuple[Term, tuple[Term, ...]], ...]

_YEARS = (RLD.birthYear, RLD.deathYear, RLD.activeFrom, RLD.activeUntil)
DERIVED = frozenset((*_YEARS, RLD.ownHeading))
"""What follows from a stub's label and siglum."""

VERBATIM = "verbatim"
"""A key that marks a stub from RDF input. One that lacks derived statements gains none."""

_NOT_GIVEN = DERIVED | {VERBATIM}
_WITH_YEARS = {SCHEMA.Person, RLD.PersonHeading}
_NO_MERE_NUMBER = re.compile(r"[0-9]{3}|[0-9].*[^0-9]")  # unlike that in "Copyist (12)"
_LOST_LETTER = re.compile(r"\ufffd|[^\W\d]\?+[^\W\d]|&#?\w+;")
_BEYOND_ASCII = re.compile(r"[^\0-\x7f]{2,}")
_CODE_PAGES = ("cp1252", "latin-1", "mac-roman", "cp1250", "iso8859-2", "cp437", "cp850")
# Latin, Greek and Cyrillic letters, their accents, and punctuation.
_LIKELY_MEANT = re.compile(r"[\xa0-\u021f\u0300-\u030c\u0386-\u045f\u1e00-\u1eff\u2010-\u2026]+")


def is_garbled(text: str) -> bool:
    """Whether it has lost a letter, or holds UTF-8 that was read in a code page: `MÃ¼ller`."""
    for signs in _BEYOND_ASCII.findall(text):
        for code_page in _CODE_PAGES:
            with suppress(UnicodeError):
                if _LIKELY_MEANT.fullmatch(signs.encode(code_page).decode()):
                    return True
    return bool(_LOST_LETTER.search(text))


def stub_rank(
    subject: Term, stub: Node, votes: int = 1
) -> tuple[bool, bool, int, int, int, list[list[Term]]]:
    """The highest is kept. `votes` is the number of records that give the stub's label.

    A name beats a bare number, and a sound name a garbled one. Then the majority decides. In a
    tie, more facts beat fewer, and the longer label has the life dates.
    """
    label = text_of(_label(stub))
    named = not _is_number(subject, stub)
    facts = [sorted(stub[predicate]) for predicate in sorted(stub)]
    return named, not is_garbled(label), votes, len(stub), len(label), facts


class StubVotes:
    """The stubs that records give for one entity. Nearly always they agree, which costs least."""

    __slots__ = ("_first", "_others", "_verbatim", "_votes")

    def __init__(self, stub: Node, votes: int = 1) -> None:
        self._first, self._votes = _as_given(stub), votes
        self._verbatim = VERBATIM in stub and DERIVED.isdisjoint(stub)
        self._others: Counter[_Frozen] | None = None

    def add(self, stub: Node, votes: int = 1) -> None:
        self._verbatim = self._verbatim and VERBATIM in stub and DERIVED.isdisjoint(stub)
        if stub is self._first or stub == self._first:
            # The records of a batch share one object, which is then known without comparing.
            self._first, self._votes = stub, self._votes + votes
            return
        if not votes:
            return
        if self._others is None:
            self._others = Counter()
        self._others[_frozen(_as_given(stub))] += votes

    @property
    def votes(self) -> int:
        return self._votes + (self._others.total() if self._others else 0)

    def winner(self, subject: Term) -> Node:
        """The best stub, with what only others know, such as a siglum, and what follows from it."""
        stub = self._best(subject)
        bare = self._verbatim or RDFS.label not in stub or _is_number(subject, stub)
        return stub if bare else _completed(stub)

    def _best(self, subject: Term) -> Node:
        if not self._others:
            return self._first
        variants = self._others + Counter({_frozen(self._first): self._votes})
        stubs = [({p: list(items) for p, items in stub}, n) for stub, n in variants.items()]
        labels: Counter[Term] = Counter()
        for stub, votes in stubs:
            labels[_label(stub)] += votes

        def rank(variant: tuple[Node, int]) -> tuple[object, ...]:
            stub, votes = variant
            *merits, facts = stub_rank(subject, stub, labels[_label(stub)])
            return *merits, votes, facts

        best, *rest = (stub for stub, _ in sorted(stubs, key=rank, reverse=True))
        for stub in rest:
            best |= {p: items for p, items in stub.items() if p not in best}
        return best


def _as_given(stub: Node) -> Node:
    """A stub that comes from a graph has what was derived from its label, which may now lose."""
    if _NOT_GIVEN.isdisjoint(stub):
        return stub
    return {predicate: items for predicate, items in stub.items() if predicate not in _NOT_GIVEN}


def _completed(stub: Node) -> Node:
    """With its own headings, and with the years that a person's label shows."""
    derived = {RLD.ownHeading: own_headings(stub)}
    if not _WITH_YEARS.isdisjoint(stub.get(RDF.type, ())):
        label = text_of(_label(stub))
        statement = parse_heading(label)[1] or label.rpartition(",")[2]  # or all is in $a
        if _NO_MERE_NUMBER.search(statement) and (dates := parse_life_dates(statement)):
            ends = [
                date.year if date and not date.last else inf for date in (dates.birth, dates.death)
            ]
            years = zip(_YEARS, [*ends, *(dates.activity or ())], strict=False)
            derived |= {p: [integer(int(year))] for p, year in years if isfinite(year)}
    return stub | {predicate: items for predicate, items in derived.items() if items}


def _is_number(subject: Term, stub: Node) -> bool:
    return subject.endswith(f"/{text_of(_label(stub))}>")


def _label(stub: Node) -> Term:
    return stub.get(RDFS.label, ['""'])[0]


def _frozen(stub: Node) -> _Frozen:
    return tuple([(predicate, tuple(items)) for predicate, items in stub.items()])
