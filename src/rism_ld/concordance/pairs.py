"""Pairs of incipits in different sources that are probably the same music."""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import chain, product
from math import exp2, log2
from typing import NamedTuple

from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.entity_kinds import SOURCE
from rism_ld.catalogue.graph import Graph
from rism_ld.catalogue.pieces import Piece, attribution, piece
from rism_ld.concordance.blocking import neighbours
from rism_ld.concordance.weights import weigh
from rism_ld.decision_table import Cells
from rism_ld.melody.tunes import Tune
from rism_ld.rdf.namespaces import DCTERMS, RLD
from rism_ld.rdf.terms import Term
from rism_ld.values.folding import fold
from rism_ld.values.names import placeholder

DEFAULT_SCORE = 70
KINDS = "anonymous and named", "two composers", "same composer", "no composer named"
"""In the order of the report. The first two are the finds."""

_BITS_TO_HALVE_DOUBT = 14
_TUNES_AT_CALIBRATION = 10_000
_BITS_PER_DOUBLING_OF_COMPOSERS = 3
_MOST_PARTNERS = 30
_MOST_IN_FULL = 2500
_REPRESENTATIVES = 3


@dataclass(frozen=True)
class Concordance:
    piece: Piece
    other: Piece
    kind: str
    """One of `KINDS`."""
    score: int
    reason: str

    def row(self) -> Cells:
        cells = {"decision": "", "kind": self.kind, "score": str(self.score), "reason": self.reason}
        for prefix, side in (("", self.piece), ("other_", self.other)):
            cells |= {prefix + name: str(value) for name, value in vars(side).items()}
        return cells


class Pair(NamedTuple):
    """A concordance in numbers, which sorts as the report does."""

    kind: int
    doubt: int
    one: int
    other: int
    reason: str


class _Composer(NamedTuple):
    name: str
    year: str


class _Source(NamedTuple):
    graph: Graph
    record: int
    iri: Term
    composer: _Composer | None


class Pairing:
    """The pairs within one catalogue, or between two. Incipits are numbered as they come."""

    def __init__(self, ours: Catalogue, theirs: Catalogue | None, least_score: int) -> None:
        self._incipits: list[tuple[_Source, Term]] = []
        self._parents: dict[Term, list[Term]] = defaultdict(list)
        self._wholes = lru_cache(maxsize=1 << 16)(self._ancestors)
        sharing: dict[Tune, list[int]] = defaultdict(list)
        self._read(ours, sharing)
        self._first_against = len(self._incipits) if theirs else None
        if theirs:
            self._read(theirs, sharing)
        self._tunes, self._groups = list(sharing), list(sharing.values())
        self._pairs: dict[frozenset[int], Pair] = {}
        self._partners: Counter[int] = Counter()
        self._met: set[tuple[int, _Composer | None]] = set()
        for doubt, one, other, reason in sorted(self._similar_tunes(least_score)):
            self._pair_up(one, other, doubt, reason)
        self.pairs = sorted(self._pairs.values())

    def concordance(self, pair: Pair) -> Concordance:
        sides = self._incipits[pair.one], self._incipits[pair.other]
        one, other = (piece(source.graph, source.record, incipit) for source, incipit in sides)
        return Concordance(one, other, KINDS[pair.kind], 100 - pair.doubt, pair.reason)

    def _read(self, catalogue: Catalogue, sharing: dict[Tune, list[int]]) -> None:
        graph, sources = catalogue.graph, {}
        composer = lru_cache(maxsize=1 << 16)(partial(_composer, graph))
        register = catalogue.indexes.get(SOURCE)
        for record in register.ids.tolist() if register else ():
            nodes = graph.nodes(record)
            iri, top = next(iter(nodes.items()))
            for whole in top.get(DCTERMS.isPartOf, ()):
                self._parents[iri].append(whole)
            for part in (*top.get(DCTERMS.hasPart, ()), *top.get(RLD.containsCopyOf, ())):
                self._parents[part].append(iri)
            link = attribution(top, nodes)
            named = () if RLD.namesPlaceholder in link else link.get(DCTERMS.relation, ())
            sources[record] = _Source(graph, record, iri, composer(named[0]) if named else None)
        for record, incipit, tune in catalogue.melodies.incipits():
            if record in sources:
                sharing[tune].append(len(self._incipits))
                self._incipits.append((sources[record], incipit))

    def _ancestors(self, source: Term) -> set[Term]:
        """The source, and every collection that it lies in, at any depth."""
        found, waiting = set(), [source]
        while waiting:
            if (whole := waiting.pop()) not in found:
                found.add(whole)
                waiting += self._parents.get(whole, ())
        return found

    def _similar_tunes(self, least_score: int) -> Iterator[tuple[int, int, int, str]]:
        """Two tunes that are alike, or twice one that several incipits share."""
        tunes, groups = self._tunes, self._groups
        # Among twice the tunes, twice as many are like any one of them by chance.
        chance = log2(max(len(tunes) / _TUNES_AT_CALIBRATION, 1))
        named = cache(lambda n: frozenset(filter(None, map(self._composer_of, groups[n]))))
        shared = ((n, n) for n, group in enumerate(groups) if len(group) > 1)
        for one, other in chain(shared, neighbours(tunes, chance)):
            if not any(ours and theirs for ours, theirs in self._sides(one, other)):
                continue
            bits, reason = weigh(tunes[one], tunes[other])
            if _score(bits - chance) < least_score:
                continue
            if (composers := len(named(one) | named(other))) > 2:
                bits -= _BITS_PER_DOUBLING_OF_COMPOSERS * log2(composers - 1)
                reason += f", but {composers:,} composers open so"
            if (sharing := sum(len(groups[n]) for n in {one, other})) > _MOST_PARTNERS:
                reason += f"; {sharing:,} incipits share it, and only some pairs are listed"
            if (score := _score(bits - chance)) >= least_score:
                yield 100 - score, one, other, sys.intern(reason)

    def _pair_up(self, one: int, other: int, doubt: int, reason: str) -> None:
        """Every pair of a small group. In a large one each incipit meets one for each of a few
        composers, so that the rows grow with the incipits and not with their square."""
        partners = self._partners
        for ours, theirs in self._sides(one, other):
            for incipit, twin in product(ours, self._representatives(theirs)):
                new = (incipit, self._composer_of(twin)) not in self._met
                if new and partners[incipit] < 2 * _MOST_PARTNERS:
                    self._add(incipit, twin, doubt, reason)
            if len(ours) * len(theirs) <= _MOST_IN_FULL:
                free = (
                    [n for n in side if partners[n] < _MOST_PARTNERS] for side in (ours, theirs)
                )
                for incipit, twin in product(*free):
                    if max(partners[incipit], partners[twin]) < _MOST_PARTNERS:
                        self._add(incipit, twin, doubt, reason)

    def _sides(self, one: int, other: int) -> Iterator[tuple[list[int], list[int]]]:
        for ours, theirs in dict.fromkeys([(one, other), (other, one)]):
            if (first := self._first_against) is None:
                yield self._groups[ours], self._groups[theirs]
            else:
                yield (
                    [n for n in self._groups[ours] if n < first],
                    [n for n in self._groups[theirs] if n >= first],
                )

    def _representatives(self, incipits: list[int]) -> list[int]:
        """The first incipit of each of the first few composers, or else the first of all."""
        first: dict[_Composer | None, int] = {}
        for incipit in incipits:
            first.setdefault(self._composer_of(incipit), incipit)
        return [n for composer, n in first.items() if composer][:_REPRESENTATIVES] or incipits[:1]

    def _composer_of(self, incipit: int) -> _Composer | None:
        return self._incipits[incipit][0].composer

    def _add(self, one: int, other: int, doubt: int, reason: str) -> None:
        key = frozenset((one, other))
        ours, theirs = self._incipits[one][0].iri, self._incipits[other][0].iri
        if key in self._pairs or ours in self._wholes(theirs) or theirs in self._wholes(ours):
            return
        composer, rival = self._composer_of(one), self._composer_of(other)
        self._partners.update(key)
        self._met |= {(one, rival), (other, composer)}
        if composer and rival:
            years = {composer.year, rival.year} - {""}
            kind = 2 if composer.name == rival.name and len(years) < 2 else 1
        else:
            kind = 0 if composer or rival else 3
        if self._first_against is None and (bool(composer), one) > (bool(rival), other):
            one, other = other, one
        self._pairs[key] = Pair(kind, doubt, one, other, reason)


def _composer(graph: Graph, person: Term) -> _Composer | None:
    """Two catalogues number a person differently, so the name and the first year identify them."""
    name, dates = graph.name_and_dates(person) if graph.label(person) else ("", "")
    if not fold(name) or placeholder("", fold(name)):
        return None
    return _Composer(fold(name), "".join(re.findall("[0-9]{4}", dates)[:1]))


def _score(bits: float) -> int:
    return round(100 * (1 - exp2(-max(bits, 0) / _BITS_TO_HALVE_DOUBT)))
