"""Pairs of incipits in different sources that are probably the same music."""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain, product
from math import exp2, log2
from typing import NamedTuple

from rism_ld.errors import UsageError
from rism_ld.melody.catalogue import Catalogue, Piece
from rism_ld.melody.decisions import Row
from rism_ld.melody.evidence import weigh
from rism_ld.melody.neighbours import neighbours
from rism_ld.melody.tunes import Tune, unpack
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
_SPOKESMEN = 3


@dataclass(frozen=True)
class Concordance:
    piece: Piece
    other: Piece
    kind: str
    """One of `KINDS`."""
    score: int
    reason: str

    def row(self) -> Row:
        cells = {"decision": "", "kind": self.kind, "score": str(self.score), "reason": self.reason}
        for prefix, piece in (("", self.piece), ("other_", self.other)):
            cells |= {prefix + name: str(value) for name, value in vars(piece).items()}
        return cells


class Pair(NamedTuple):
    """A concordance in numbers, which sorts as the report does."""

    kind: int
    doubt: int
    one: int
    other: int
    reason: str

    def concordance(self, catalogue: Catalogue) -> Concordance:
        pieces = catalogue.piece(self.one), catalogue.piece(self.other)
        return Concordance(*pieces, KINDS[self.kind], 100 - self.doubt, self.reason)


class _Composer(NamedTuple):
    name: str
    year: str


def find_pairs(
    catalogue: Catalogue, least_score: int = DEFAULT_SCORE, first_against: int | None = None
) -> list[Pair]:
    """With `first_against`, each pair has one source below that number and one from it on."""
    if not 1 <= least_score <= 100:
        raise UsageError(f"the least score must be from 1 to 100, not {least_score}")
    pairing = _Pairing(catalogue, first_against)
    for doubt, one, other, reason in sorted(pairing.likenesses(least_score)):
        pairing.pair_up(one, other, doubt, reason)
    return sorted(pairing.pairs.values())


@lru_cache(maxsize=1 << 16)
def _composer(heading: str) -> _Composer | None:
    """Two catalogues number a person differently, so the name and the first year identify them."""
    name, _, dates = heading.partition(" (")
    if not fold(name) or placeholder("", fold(name)):
        return None
    return _Composer(fold(name), "".join(re.findall("[0-9]{4}", dates)[:1]))


class _Pairing:
    def __init__(self, catalogue: Catalogue, first_against: int | None) -> None:
        self.pairs: dict[frozenset[int], Pair] = {}
        self._first_against = first_against
        self._wholes = lru_cache(maxsize=1 << 16)(catalogue.wholes)
        self._iris, self._composers = [], []
        for iri, name in catalogue.composers():
            self._iris.append(iri)
            self._composers.append(_composer(name))
        self._sources: dict[int, int] = {}
        sharing: dict[Tune, list[int]] = defaultdict(list)
        for incipit, source, _, packed in catalogue.melodies():
            self._sources[incipit] = source
            sharing[next(unpack(packed))._replace(stripped=False)].append(incipit)
        self._tunes, self._groups = list(sharing), list(sharing.values())
        self._partners: Counter[int] = Counter()
        self._met: set[tuple[int, _Composer | None]] = set()

    def likenesses(self, least_score: int) -> Iterator[tuple[int, int, int, str]]:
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

    def pair_up(self, one: int, other: int, doubt: int, reason: str) -> None:
        """Every pair of a small group. In a crowd each incipit meets one for each of a few
        composers, so that the rows grow with the incipits and not with their square."""
        partners = self._partners
        for ours, theirs in self._sides(one, other):
            for incipit, twin in product(ours, self._spokesmen(theirs)):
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
                    [n for n in self._groups[ours] if self._sources[n] < first],
                    [n for n in self._groups[theirs] if self._sources[n] >= first],
                )

    def _spokesmen(self, incipits: list[int]) -> list[int]:
        """The first incipit of each of the first few composers, or else the first of all."""
        first: dict[_Composer | None, int] = {}
        for incipit in incipits:
            first.setdefault(self._composer_of(incipit), incipit)
        return [n for composer, n in first.items() if composer][:_SPOKESMEN] or incipits[:1]

    def _composer_of(self, incipit: int) -> _Composer | None:
        return self._composers[self._sources[incipit]]

    def _add(self, one: int, other: int, doubt: int, reason: str) -> None:
        key, sources = frozenset((one, other)), (self._sources[one], self._sources[other])
        ours, theirs = (self._iris[source] for source in sources)
        if key in self.pairs or ours in self._wholes(theirs) or theirs in self._wholes(ours):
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
        self.pairs[key] = Pair(kind, doubt, one, other, reason)


def _score(bits: float) -> int:
    return round(100 * (1 - exp2(-max(bits, 0) / _BITS_TO_HALVE_DOUBT)))
