"""A search as its address states it."""

import re
from dataclasses import dataclass, replace

from starlette.datastructures import QueryParams

from rism_ld.catalogue.date_facet import Period
from rism_ld.catalogue.entity_kinds import INVENTORY_ITEM, KINDS, PERSON, SOURCE, WORK, Kind
from rism_ld.catalogue.facets import COLUMNS, YEARS
from rism_ld.catalogue.filters import FILTERS, SYNONYMS
from rism_ld.web.addresses import Addresses
from rism_ld.web.refusal import Refusal

RELEVANCE = "relevance"
ORDERS = (RELEVANCE, "name", "date", "composer", "shelfmark")
WITH_MELODIES = (SOURCE, WORK, INVENTORY_ITEM)

_GENERAL = ("kind", "q", "sort", "page", "format", "more")
_OF_PERIOD, _OF_MELODY = ("from", "until", "dates"), ("melody", "keysig")
_TRACKING = re.compile("utm_.*|fbclid|gclid")  # added to links on their way here
_YEAR = re.compile("-?[0-9]{1,4}")
_CONTROLS = re.compile("[\x00-\x1f\x7f]")
_LONGEST_TEXT = 300
_MOST_FILTERS = 20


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

    def address(self, addresses: Addresses, **more: object) -> str:
        return addresses.with_parameters("/search", [*self.parameters(), *more.items()])

    def without(self, name: str, value: str) -> "Search":
        return replace(self, filters=tuple(f for f in self.filters if f != (name, value)))


def kind_asked_for(given: QueryParams) -> Kind | None:
    """Without `kind`, filters tell it. None is a search for words among all kinds."""
    if name := given.get("kind"):
        if name not in KINDS:
            raise Refusal(404, "The catalogue has nothing of this kind.")
        return KINDS[name]
    if names := {name for name, _ in _stated(given)} - set(_GENERAL):
        only_of_persons = FILTERS[PERSON].keys() - FILTERS[SOURCE].keys()
        return PERSON if names & only_of_persons else SOURCE
    return None


def read_search(given: QueryParams, kind: Kind) -> Search:
    stated = _stated(given)
    own = [
        *FILTERS[kind],
        *_OF_PERIOD * (YEARS in COLUMNS.get(kind, ())),
        *_OF_MELODY * (kind in WITH_MELODIES),
    ]
    for name, _ in stated:
        if name not in own and name not in _GENERAL:
            others = f"Their filters are {', '.join(own)}." if own else "They are found by q alone."
            raise Refusal(400, f"{kind.plural} have no filter '{name[:40]}'. {others}")
    filters = dict.fromkeys((n, v[:_LONGEST_TEXT]) for n, v in stated if n in FILTERS[kind])
    if len(filters) > _MOST_FILTERS:
        raise Refusal(400, f"A search may have at most {_MOST_FILTERS} filters.")
    last = dict(stated)
    for name, allowed in (("sort", ORDERS), ("format", ("csv", "html")), ("dates", ("within",))):
        if last.get(name, allowed[0]) not in allowed:
            raise Refusal(400, f"The parameter '{name}' must be {' or '.join(allowed)}.")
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


def _stated(given: QueryParams) -> list[tuple[str, str]]:
    """A form also sends the fields that were left empty."""
    pairs = [(SYNONYMS.get(n, n), _CONTROLS.sub(" ", v).strip()) for n, v in given.multi_items()]
    return [(name, value) for name, value in pairs if value and not _TRACKING.fullmatch(name)]


def _period(given: dict[str, str]) -> Period:
    for name in ("from", "until"):
        if not _YEAR.fullmatch(given.get(name, "0")):
            raise Refusal(400, f"The filter '{name}' must be a year, such as 1750.")
    first, last = (int(given[name]) if name in given else None for name in ("from", "until"))
    if first is not None and last is not None and first > last:
        raise Refusal(400, f"The period from {first} until {last} ends before it begins.")
    return Period() if first is last is None else Period(first, last, "dates" in given)
