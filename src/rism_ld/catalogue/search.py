"""A search, and the names and values that state it in an address or a call."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from rism_ld.catalogue.config import MELODY, PERIOD, RESERVED, Config
from rism_ld.catalogue.date_facet import Period
from rism_ld.catalogue.entity_kinds import INVENTORY_ITEM, KINDS, SOURCE, WORK, Kind
from rism_ld.errors import UsageError

RELEVANCE = "relevance"
ORDERS = (RELEVANCE, "name", "date", "composer", "shelfmark")
WITH_MELODIES = (SOURCE, WORK, INVENTORY_ITEM)

_TRACKING = re.compile("utm_.*|fbclid|gclid")  # added to links on their way here
_YEAR = re.compile("-?[0-9]{1,4}")
_CONTROLS = re.compile("[\x00-\x1f\x7f]")
_LONGEST_TEXT = 300
_MOST_FILTERS = 20


class SearchError(UsageError):
    """A search names a filter or a value that the catalogue does not have."""


@dataclass(frozen=True)
class Search:
    kind: Kind
    text: str = ""
    filters: tuple[tuple[str, str], ...] = ()
    """Names and values. All must hold, also two with one name."""
    period: Period = Period()  # noqa: RUF009 (a tuple)
    melody: str = ""
    keysig: str = ""
    sort: str = ""

    @property
    def order(self) -> str:
        return self.sort or (RELEVANCE if self.text or self.melody else "name")

    def parameters(self) -> list[tuple[str, str]]:
        first, last = ("" if year is None else str(year) for year in self.period[:2])
        given = [
            *(("q", self.text), ("kind", self.kind.name)),
            *(("melody", self.melody), ("keysig", self.keysig), *self.filters),
            *(("from", first), ("until", last), ("dates", "within" * self.period.within)),
            ("sort", self.sort),
        ]
        return [(name, value) for name, value in given if value]

    def without(self, name: str, value: str) -> "Search":
        return replace(self, filters=tuple(f for f in self.filters if f != (name, value)))


def kind_implied(given: Iterable[tuple[str, str]], config: Config) -> Kind | None:
    """The kind that the filters are for. None is a search for words among all kinds."""
    names = {name for name, _ in _stated(given, config)} - set(RESERVED)
    others = names - config.facets_of(SOURCE).keys()
    having = (kind for kind in KINDS.values() if others & config.facets_of(kind).keys())
    return next(having, SOURCE) if names else None


def read_search(given: Iterable[tuple[str, str]], kind: Kind, config: Config) -> Search:
    stated, facets = _stated(given, config), config.facets_of(kind)
    own = [*facets, *PERIOD * (kind.name in config.dated), *MELODY * (kind in WITH_MELODIES)]
    for name, _ in stated:
        if name not in own and name not in RESERVED:
            others = f"Their filters are {', '.join(own)}." if own else "They are found by q alone."
            raise SearchError(f"{kind.plural} have no filter '{name[:40]}'. {others}")
    filters = dict.fromkeys((n, v[:_LONGEST_TEXT]) for n, v in stated if n in facets)
    if len(filters) > _MOST_FILTERS:
        raise SearchError(f"A search may have at most {_MOST_FILTERS} filters.")
    last = dict(stated)
    for name, allowed in (("sort", ORDERS), ("format", ("csv", "html")), ("dates", ("within",))):
        if last.get(name, allowed[0]) not in allowed:
            raise SearchError(f"The parameter '{name}' must be {' or '.join(allowed)}.")
    melody = last.get("melody", "")
    return Search(
        kind,
        last.get("q", "")[:_LONGEST_TEXT].strip(),
        tuple(filters),
        _period(last),
        melody,
        last.get("keysig", "")[:_LONGEST_TEXT] if melody else "",
        last.get("sort", ""),
    )


def _stated(given: Iterable[tuple[str, str]], config: Config) -> list[tuple[str, str]]:
    """A form also sends the fields that were left empty."""
    pairs = [(config.synonyms.get(n, n), _CONTROLS.sub(" ", v).strip()) for n, v in given]
    return [(name, value) for name, value in pairs if value and not _TRACKING.fullmatch(name)]


def _period(given: dict[str, str]) -> Period:
    for name in ("from", "until"):
        if not _YEAR.fullmatch(given.get(name, "0")):
            raise SearchError(f"The filter '{name}' must be a year, such as 1750.")
    first, last = (int(given[name]) if name in given else None for name in ("from", "until"))
    if first is not None and last is not None and first > last:
        raise SearchError(f"The period from {first} until {last} ends before it begins.")
    return Period() if first is last is None else Period(first, last, "dates" in given)
