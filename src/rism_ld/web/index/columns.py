"""A column gives each entity of a kind one number, for the set of values that it has.

Far fewer sets occur than entities. So filtering is one look-up for each entity, counting is one
`bincount`, and only the sets that occur among the hits are then taken apart into their values.
"""

import sqlite3
from array import array
from collections.abc import Callable, Iterable
from functools import cached_property

import numpy as np

from rism_ld.rdf.terms import Term
from rism_ld.web.index import arrays
from rism_ld.web.index.arrays import Mask, Numbers
from rism_ld.web.index.facts import AFTER_ROLE, BETWEEN_VALUES

ANY = 0
"""Values and roles are numbered from 1."""

Numbering = Callable[[set[Term]], dict[Term, int]]


class ColumnWriter:
    def __init__(self) -> None:
        self._sets = {"": 0}
        self._codes = array("I")

    def add(self, values: str) -> None:
        self._codes.append(self._sets.setdefault(values, len(self._sets)))

    def finish(
        self, db: sqlite3.Connection, name: str, of_values: Numbering, of_roles: Numbering
    ) -> None:
        """A pair is a role with a value, either of which may be `ANY`. A set is a run of pairs."""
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
        for part, content in {
            "codes": self._codes,
            "starts": starts,
            "pairs": pairs,
            "sets": sets[by_pair],
            "set-starts": np.searchsorted(np.array(pairs)[by_pair], np.arange(len(numbers) + 1)),
            "roles": [role for role, _ in numbers],
            "values": [value for _, value in numbers],
        }.items():
            arrays.save(db, f"{name} {part}", np.asarray(content))


def _pairs(text: str) -> Iterable[tuple[Term, Term]]:
    return (item.rpartition(AFTER_ROLE)[::2] for item in text.split(BETWEEN_VALUES) if item)


class Column:
    def __init__(self, db: sqlite3.Connection, name: str) -> None:
        self._codes, self._starts, self._pairs, self._sets, self._set_starts = (
            arrays.load(db, f"{name} {part}")
            for part in ("codes", "starts", "pairs", "sets", "set-starts")
        )
        self.roles, self.values = (arrays.load(db, f"{name} {p}") for p in ("roles", "values"))
        self._size = len(self._starts) - 1

    def having(self, values: Iterable[int], role: int = ANY) -> Mask:
        """The sets with one of these values in this role."""
        pairs = np.flatnonzero(np.isin(self.values, list(values), kind="sort"))
        return self.with_pairs(pairs[self.roles[pairs] == role])

    def with_pairs(self, pairs: Numbers) -> Mask:
        sets = np.zeros(self._size, np.bool_)
        sets[self._sets[arrays.runs(self._set_starts, pairs)[0]]] = True
        return sets

    def narrow(self, hits: Numbers | None, sets: Mask) -> Numbers:
        """Those of the hits, or of all entities, that have one of these sets."""
        if hits is None:
            return np.flatnonzero(sets.take(self._codes))
        return hits.compress(sets.take(self._codes.take(hits)))

    def tally(self, hits: Numbers | None) -> Numbers:
        """How many of the hits have each set."""
        if hits is None:
            return self._whole_tally
        return np.bincount(self._codes.take(hits), minlength=self._size)

    def contents(self, sets: Numbers) -> tuple[Numbers, Numbers]:
        """The pairs of these sets, one set after the other, and how many each has."""
        places, sizes = arrays.runs(self._starts, sets)
        return self._pairs[places], sizes

    def counts(self, tally: Numbers) -> tuple[Numbers, Numbers]:
        """The pairs that occur, and in how many entities."""
        sets = np.flatnonzero(tally != 0)
        pairs, sizes = self.contents(sets)
        counts = np.bincount(pairs, np.repeat(tally[sets], sizes))
        found = np.flatnonzero(counts != 0)
        return found, counts[found].astype(np.int64)

    @cached_property
    def _whole_tally(self) -> Numbers:
        return np.bincount(self._codes, minlength=self._size)
