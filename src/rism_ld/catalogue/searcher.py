"""The searcher: the hits of a search, and their facet counts."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, partial

import numpy as np
from pyroaring import BitMap

from rism_ld.catalogue.arrays import Mask, Numbers
from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.columns import ANY, Tally
from rism_ld.catalogue.config import ROLE, YEARS, Facet
from rism_ld.catalogue.date_facet import Bucket
from rism_ld.catalogue.entity_kinds import Kind
from rism_ld.catalogue.facet_values import FacetValue
from rism_ld.catalogue.filters import Selection, choose, values_of_facet
from rism_ld.catalogue.kind_index import KindIndex, as_array, as_bitmap
from rism_ld.catalogue.search import RELEVANCE, Search, SearchError
from rism_ld.melody.index import Hit
from rism_ld.melody.melody_query import MelodyError, MelodyQuery, read_query
from rism_ld.rdf.terms import local_name

MOST_MELODIES = 60
MOST_MELODIES_EXPORTED = 2000

_RESULTS_CACHED = 16
_COUNTS_CACHED = 4096

Counts = list[tuple[FacetValue, int]]


@dataclass(frozen=True)
class Results:
    index: KindIndex
    hits: Numbers | None
    tiers: list[BitMap] = field(default_factory=list)
    """How well the words match, if there are any."""
    melodies: dict[int, Hit] = field(default_factory=dict)
    """By id, the closest first."""

    @property
    def size(self) -> int:
        return len(self.index.ids if self.hits is None else self.hits)

    @property
    def capped(self) -> bool:
        """Whether a melody is so common that the search stopped short."""
        return len(self.melodies) >= MOST_MELODIES

    @property
    def best_tier(self) -> int:
        return next((number for number, tier in enumerate(self.tiers) if tier), 0)

    def ids(self, order: str, part: range) -> Numbers:
        if order == RELEVANCE and self.melodies:
            return np.array(list(self.melodies))[part.start : part.stop]
        if order == RELEVANCE and self.tiers:
            positions = self.index.best(self.tiers, part)
        else:
            positions = self.index.sorted(self.hits, order, part)
        return self.index.ids.take(positions)

    @cached_property
    def counted(self) -> Callable[[str], tuple[Tally, Tally]]:
        """A column's sets and pairs among the hits. Several filters in a row share a column."""

        def count(name: str, index: KindIndex, hits: Numbers | None) -> tuple[Tally, Tally]:
            sets = index.column(name).tally(hits)
            return sets, index.column(name).counts(sets)

        return lru_cache(1)(partial(count, index=self.index, hits=self.hits))


class Searcher:
    """The index never changes, so answers are cached. The broadest are asked for most."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, self._facets = catalogue, catalogue.config.facets_of
        self._results = lru_cache(_RESULTS_CACHED)(self.find)
        self._counts = lru_cache(_COUNTS_CACHED)(self._count)
        self._histogram = lru_cache(_COUNTS_CACHED // 8)(self._draw)
        self.chosen = lru_cache(_COUNTS_CACHED // 8)(self._choose)

    def results(self, search: Search) -> Results:
        return self._results(replace(search, sort=""))

    def counts(self, search: Search, facet: str, most: int) -> Counts:
        """The commonest values, each with the number of hits that choosing it would leave."""
        return self._counts(replace(search, sort="") if search.sort else search, facet, most)

    def histogram(self, search: Search) -> list[Bucket]:
        return self._histogram(replace(search, sort=""))

    def find(self, search: Search, most_melodies: int = MOST_MELODIES) -> Results:
        index, hits = self._catalogue.indexes[search.kind], None
        tiers = self._catalogue.tiers(search.text, search.kind) if search.text else []
        if tiers:
            hits = as_array(BitMap.union(*tiers)).astype(np.intp)
        for column, sets in self._conditions(search, self._roles(search)):
            hits = index.column(column).narrow(hits, sets)
        if not search.period.is_open:
            hits = index.column(YEARS).narrow(hits, index.years.during(search.period))
        if search.melody:
            allowed = index.among(hits)
            found = self._catalogue.melodies.search(melody_of(search), allowed, most_melodies)
            melodies = {hit.record: hit for hit in found}
            return Results(index, index.positions(melodies), melodies=melodies)
        if tiers and hits is not None and (search.filters or not search.period.is_open):
            left = as_bitmap(hits)
            tiers = [tier & left for tier in tiers]
        return Results(index, hits, tiers)

    def _choose(self, kind: Kind, name: str, value: str) -> Selection:
        return choose(self._catalogue, kind, self._facets(kind)[name], value)

    def _roles(self, search: Search) -> list[tuple[int, ...]]:
        return [self.chosen(search.kind, *f).numbers for f in search.filters if f[0] == ROLE]

    def _conditions(self, search: Search, roles: list[tuple[int, ...]]) -> list[tuple[str, Mask]]:
        """For each filter, the sets of its column that pass. Each of `roles` must hold."""
        index, filters = self._catalogue.indexes[search.kind], self._facets(search.kind)
        asked = [
            (filters[name], self.chosen(search.kind, name, value).numbers)
            for name, value in search.filters
            if name != ROLE
        ]
        if roles and not any(wanted.name == filters[ROLE].column for wanted, _ in asked):
            asked.append((filters[filters[ROLE].column], (ANY,)))
        return [
            (wanted.column, index.column(wanted.column).having(values, alternatives))
            for wanted, values in asked
            for alternatives in self._roles_for(search.kind, wanted, roles)
        ]

    def _roles_for(
        self, kind: Kind, wanted: Facet, roles: list[tuple[int, ...]]
    ) -> list[tuple[int, ...]]:
        if wanted.role:
            return [self.chosen(kind, ROLE, local_name(wanted.role)).numbers]
        return roles if roles and wanted.name == self._facets(kind)[ROLE].column else [(ANY,)]

    def _count(self, search: Search, facet: str, most: int) -> Counts:
        results, wanted = self._results(search), self._facets(search.kind)[facet]
        column = results.index.column(wanted.column)
        sets, (pairs, sizes) = results.counted(wanted.column)
        values, roles = column.values[pairs], column.roles[pairs]
        narrowing = self._roles_for(search.kind, wanted, self._roles(search))
        if wanted.name == ROLE:
            numbers, sizes = roles[values == ANY], sizes[values == ANY]
            if any(name == wanted.column for name, _ in search.filters):
                sizes = np.array([self._in_role(search, sets, n) for n in numbers.tolist()], int)
        elif len(narrowing) == len(narrowing[0]) == 1:
            fitting = (roles == narrowing[0][0]) & (values != ANY)
            numbers, sizes = values[fitting], sizes[fitting]
        else:
            return []  # the counts of several roles cannot be added up
        least = np.partition(sizes, -most)[-most] if len(sizes) > most else 1
        kept = np.flatnonzero(sizes >= max(least, 1))
        first = kept[np.lexsort((numbers[kept], -sizes[kept]))[:most]]
        choices = values_of_facet(self._catalogue, search.kind, wanted)
        named = map(choices.numbered, numbers[first].tolist())
        return list(zip(named, sizes[first].tolist(), strict=True))

    def _in_role(self, search: Search, sets: Tally, role: int) -> int:
        """How many hits have the chosen persons, or places, in this role."""
        name = self._facets(search.kind)[ROLE].column
        own = replace(search, filters=tuple(f for f in search.filters if f[0] == name))
        passing = [mask[sets.numbers] for _, mask in self._conditions(own, [(role,)])]
        return int(sets.sizes[np.logical_and.reduce(passing)].sum())

    def _draw(self, search: Search) -> list[Bucket]:
        results = self._results(search)
        tally = results.index.column(YEARS).tally(results.hits)
        return results.index.years.histogram(tally, search.period)


def melody_of(search: Search) -> MelodyQuery:
    try:
        return read_query(search.melody, search.keysig)
    except MelodyError as error:
        text = str(error)
        raise SearchError(f"{text[0].upper()}{text[1:]}.") from None
