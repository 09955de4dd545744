"""The choice of one stub for an entity that links call by several names.

No choice depends on the order of the links.
"""

import re
from collections import Counter
from contextlib import suppress

from rism_ld.rdf.namespaces import RDFS
from rism_ld.rdf.terms import Node, Term, text_of

_Frozen = tuple[tuple[Term, tuple[Term, ...]], ...]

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
    named = not subject.endswith(f"/{label}>")
    facts = [sorted(stub[predicate]) for predicate in sorted(stub)]
    return named, not is_garbled(label), votes, len(stub), len(label), facts


class StubVotes:
    """The stubs that records give for one entity. Nearly always they agree, which costs least."""

    __slots__ = ("_first", "_others", "_votes")

    def __init__(self, stub: Node, votes: int = 1) -> None:
        self._first, self._votes = stub, votes
        self._others: Counter[_Frozen] | None = None

    def add(self, stub: Node, votes: int = 1) -> None:
        if stub is self._first or stub == self._first:
            # The records of a batch share one object, which is then known without comparing.
            self._first, self._votes = stub, self._votes + votes
            return
        if not votes:
            return
        if self._others is None:
            self._others = Counter()
        self._others[_frozen(stub)] += votes

    @property
    def votes(self) -> int:
        return self._votes + (self._others.total() if self._others else 0)

    def winner(self, subject: Term) -> Node:
        """The best stub, with what only others know, such as a library's siglum."""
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


def _label(stub: Node) -> Term:
    return stub.get(RDFS.label, ['""'])[0]


def _frozen(stub: Node) -> _Frozen:
    return tuple([(predicate, tuple(items)) for predicate, items in stub.items()])
