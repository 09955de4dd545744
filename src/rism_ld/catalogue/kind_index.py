"""The index of one kind: its entities, to be searched, filtered, counted and sorted.

Each has a position among them, and a set of hits is an array of positions. None stands for all.
"""

import sqlite3
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from pyroaring import BitMap

from rism_ld.catalogue import arrays
from rism_ld.catalogue.arrays import Numbers
from rism_ld.catalogue.columns import Column
from rism_ld.catalogue.config import YEARS
from rism_ld.catalogue.date_facet import Years
from rism_ld.catalogue.entity_kinds import Kind
from rism_ld.catalogue.facet_values import FacetValues
from rism_ld.catalogue.fulltext import FullText


@dataclass(frozen=True)
class HitSet:
    """Tells whether an id is one of the hits. Few are asked about, so no set of ids is made."""

    ids: memoryview
    marks: memoryview

    def __contains__(self, number: object) -> bool:
        assert isinstance(number, int)
        position = bisect_left(self.ids, number)
        return (
            position < len(self.ids) and self.ids[position] == number and bool(self.marks[position])
        )


class KindIndex:
    def __init__(self, db: sqlite3.Connection, kind: Kind, described: int) -> None:
        self.kind, self.described = kind, described
        self.fulltext = FullText(db, kind)
        # Each part is read when it is first needed.
        self._array = cache(lambda name: arrays.load(db, f"{kind.name} {name}"))
        self._rank = cache(lambda order: arrays.inverse(self._array(f"order {order}")))
        self.column = cache(lambda name: Column(db, f"{kind.name} {name}"))
        self.facet_values = cache(lambda name: FacetValues(db, f"{kind.name} {name}"))

    @property
    def ids(self) -> Numbers:
        """The id at each position. They ascend."""
        return self._array("ids")

    def among(self, hits: Numbers | None) -> HitSet:
        marks = np.full(len(self.ids), hits is None)
        if hits is not None:
            marks[hits] = True
        return HitSet(self.ids.data, marks.data)

    @cached_property
    def years(self) -> Years:
        return Years(self.column(YEARS), self.facet_values(YEARS).all())

    def positions(self, ids: Iterable[int]) -> Numbers:
        """Of entities of this kind."""
        return np.searchsorted(self.ids, np.fromiter(ids, self.ids.dtype))

    def most_linked(self, count: int) -> dict[int, int]:
        """Ids, and how many records name each."""
        first = self._array("order relevance")[:count]
        pairs = zip(self.ids[first].tolist(), self._array("named")[first].tolist(), strict=True)
        return {number: links for number, links in pairs if links}

    def sorted(self, hits: Numbers | None, order: str, part: range) -> Numbers:
        """Only that part of the hits is sorted, as a page needs twenty of a million."""
        positions = self._array(f"order {order}")
        if hits is None:
            return positions[part.start : part.stop]
        ranks = self._rank(order).take(hits)
        if part.stop < len(ranks):
            ranks.partition(part.stop)
        ranks = ranks[: part.stop]
        if 0 < part.start < len(ranks):
            ranks.partition(part.start)
        return positions.take(np.sort(ranks[part.start :]))

    def best(self, tiers: list[BitMap], part: range) -> Numbers:
        """Positions by tier, and within a tier the most linked first."""
        found, seen = [np.empty(0, np.int32)], BitMap()
        for tier in tiers:
            if len(seen) < part.stop and (fresh := tier - seen):
                own = range(max(part.start - len(seen), 0), part.stop - len(seen))
                found.append(self.sorted(as_array(fresh), "relevance", own))
                seen |= fresh
        return np.concatenate(found)


def as_array(positions: BitMap) -> Numbers:
    return np.frombuffer(positions.to_array(), np.uint32)


def as_bitmap(positions: Numbers) -> BitMap:
    bitmap = BitMap()
    bitmap.update(positions.astype(np.uint32).data)
    return bitmap
