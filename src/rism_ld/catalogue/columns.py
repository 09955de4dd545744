"""A column gives each entity of a kind one number, for the set of values that it has.

Far fewer sets occur than entities. So filtering is one look-up for each entity, counting is one
`bincount`, and only the sets that occur among the hits are then taken apart into their values.
"""

import sqlite3
from array import array
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from rism_ld.catalogue import arrays
from rism_ld.catalogue.arrays import Mask, Numbers
from rism_ld.catalogue.facets import AFTER_ROLE, BETWEEN_VALUES
from rism_ld.rdf.terms import Term

ANY = 0
"""Values and roles are numbered from 1."""

_FEW = 16
"""Where just one in so many counts, it is quicker to visit those than to scan all."""

Numbering = Callable[[set[Term]], dict[Term, int]]


class ColumnWriter:
    def __init__(self) -> None:
        self._sets = {"": 0}
        self._codes = array("I")

    def add(self, values: str) -> None:
        self._codes.append(self._sets.setdefault(values, len(self._sets)))

    def inherit(self, heirs: Iterable[tuple[int, int]]) -> None:
        """Give each position without values those of the positions that it is paired with."""
        texts, gained = list(self._sets), dict[int, set[str]]()
        for heir, giver in heirs:
            if self._codes[giver] and not self._codes[heir]:
                gained.setdefault(heir, set()).update(
                    texts[self._codes[giver]].split(BETWEEN_VALUES)
                )
        for heir, values in gained.items():
            text = BETWEEN_VALUES.join(sorted(values))
            self._codes[heir] = self._sets.setdefault(text, len(self._sets))

    def finish(
        self, db: sqlite3.Connection, name: str, of_values: Numbering, of_roles: Numbering
    ) -> None:
        """A pair is a role with a value, either of which may be `ANY`. A set is a run of pairs.

        Both steps are also kept the other way round: the sets of a pair, the members of a set.
        """
        stated = {pair for text in self._sets for pair in _pairs(text)}
        values = of_values({value for _, value in stated})
        roles = of_roles({role for role, _ in stated if role})
        numbers: dict[tuple[int, int], int] = {}
        pairs, starts = array("I"), array("I", [0])
        for text in self._sets:
            found = set()
            for role, value in _pairs(text):
                found.add((ANY, values[value]))
                if role:
                    found |= {(roles[role], values[value]), (roles[role], ANY)}
            pairs.extend([numbers.setdefault(pair, len(numbers)) for pair in found])
            starts.append(len(pairs))
        sets = np.repeat(np.arange(len(self._sets)), np.diff(starts))
        by_pair = np.argsort(pairs, kind="stable")
        parts: dict[str, ArrayLike] = {
            "codes": self._codes,
            "members": np.argsort(self._codes, kind="stable"),
            "member-starts": np.append(0, np.bincount(self._codes, None, len(self._sets)).cumsum()),
            "starts": starts,
            "pairs": pairs,
            "sets": sets[by_pair],
            "set-starts": np.searchsorted(np.array(pairs)[by_pair], np.arange(len(numbers) + 1)),
            "roles": [role for role, _ in numbers],
            "values": [value for _, value in numbers],
        }
        for part, content in parts.items():
            arrays.save(db, f"{name} {part}", content)


def _pairs(text: str) -> Iterable[tuple[Term, Term]]:
    return (item.rpartition(AFTER_ROLE)[::2] for item in text.split(BETWEEN_VALUES) if item)


class Tally(NamedTuple):
    """The numbers that occur, in order, and how often."""

    numbers: Numbers
    sizes: Numbers


class Column:
    def __init__(self, db: sqlite3.Connection, name: str) -> None:
        self._part = cache(lambda part: arrays.load(db, f"{name} {part}"))
        self.roles, self.values = self._part("roles"), self._part("values")
        """Of each pair."""

    def having(self, values: Sequence[int], roles: Sequence[int]) -> Mask:
        """The sets with one of these values in one of these roles."""
        pairs = np.flatnonzero(_among(self.values, values))
        return self.with_pairs(pairs[_among(self.roles[pairs], roles)])

    def with_pairs(self, pairs: Numbers) -> Mask:
        sets = np.zeros(len(self._part("starts")) - 1, np.bool_)
        sets[self._part("sets")[arrays.runs(self._part("set-starts"), pairs)[0]]] = True
        return sets

    def narrow(self, hits: Numbers | None, sets: Mask) -> Numbers:
        """Those of the hits, or of all entities, that have one of these sets."""
        if hits is not None:
            return hits.compress(sets.take(self._part("codes").take(hits)))
        codes, starts, chosen = (
            self._part("codes"),
            self._part("member-starts"),
            np.flatnonzero(sets),
        )
        if (starts[chosen + 1] - starts[chosen]).sum() * _FEW > len(codes):
            return np.flatnonzero(sets.take(codes))
        return np.sort(self._part("members")[arrays.runs(starts, chosen)[0]]).astype(np.intp)

    def tally(self, hits: Numbers | None) -> Tally:
        """The sets that the hits have."""
        if hits is not None:
            return _tally(self._part("codes").take(hits))
        sizes = np.diff(self._part("member-starts")).astype(np.int64)
        return Tally(np.flatnonzero(sizes), sizes[sizes != 0])

    def contents(self, sets: Numbers) -> tuple[Numbers, Numbers]:
        """The pairs of these sets, one set after the other, and how many each has."""
        places, sizes = arrays.runs(self._part("starts"), sets)
        return self._part("pairs")[places], sizes

    def counts(self, sets: Tally) -> Tally:
        """The pairs that the hits have."""
        pairs, sizes = self.contents(sets.numbers)
        return _tally(pairs, np.repeat(sets.sizes, sizes))


def _among(numbers: Numbers, wanted: Sequence[int]) -> Mask:
    return np.asarray(numbers == wanted[0] if len(wanted) == 1 else np.isin(numbers, wanted))


def _tally(numbers: Numbers, weights: Numbers | None = None) -> Tally:
    if len(numbers) * _FEW < int(numbers.max(initial=0)):
        found, places = np.unique(numbers, return_inverse=True)
        return Tally(found.astype(np.intp), np.bincount(places, weights).astype(np.int64))
    sizes = np.bincount(numbers, weights)
    found = np.flatnonzero(sizes != 0)
    return Tally(found, sizes[found].astype(np.int64))
