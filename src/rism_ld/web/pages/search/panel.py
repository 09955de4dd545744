"""What stands around the hits: the filters in force, those on offer, and the histogram."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import quote

from rism_ld.catalogue.config import Facet
from rism_ld.catalogue.date_facet import Period
from rism_ld.catalogue.search import Search, SearchError
from rism_ld.web.site import Site

_FEW, _MANY = 5, 500
_BAR_HEIGHT = 100


class Chip(NamedTuple):
    title: str
    text: str
    href: str
    """The search without it."""


class Option(NamedTuple):
    text: str
    size: int
    href: str | None
    """None if it is chosen already."""


class FacetBox(NamedTuple):
    facet: Facet
    options: list[Option]
    more: str | None


class Bar(NamedTuple):
    first: int
    last: int
    years: str
    size: int
    height: float
    href: str


def chips(site: Site, search: Search) -> list[Chip]:
    period, facets = search.period, site.catalogue.config.facets_of(search.kind)
    found = [
        ("Words", search.text, replace(search, text="")),
        ("Melody", search.melody, replace(search, melody="", keysig="")),
        *(
            (facets[f[0]].title, _label(site, search, *f), search.without(*f))
            for f in search.filters
        ),
    ]
    for title, end in (("From", "first"), ("Until", "last")):
        if (year := getattr(period, end)) is not None:
            rest = period._replace(**{end: None})  # type: ignore[arg-type]
            found.append(
                (title, str(year), replace(search, period=Period() if rest.is_open else rest))
            )
    if period.within:
        found.append(("Dates", "wholly within", replace(search, period=Period(*period[:2]))))
    return [Chip(title, text, site.addresses.search(rest)) for title, text, rest in found if text]


def _label(site: Site, search: Search, name: str, value: str) -> str:
    try:
        return site.searcher.chosen(search.kind, name, value).label
    except SearchError:
        return value  # it must still be removable


def facets(site: Site, search: Search, names: Iterable[str], opened: str = "") -> list[FacetBox]:
    """`opened` names the one that lists all its values, and not only the commonest."""
    address, found = site.addresses.search(search), []
    for name in names:
        wanted = site.catalogue.config.facets_of(search.kind)[name]
        most = _MANY if name == opened else _FEW
        counts = site.searcher.counts(search, name, most + 1)
        chosen = [
            site.searcher.chosen(search.kind, *f).numbers for f in search.filters if f[0] == name
        ]
        options = [
            Option(
                choice.label,
                size,
                None
                if (choice.number,) in chosen
                else f"{address}&{name}={quote(choice.key.removeprefix(site.addresses.base_iri))}",
            )
            for choice, size in counts[:most]
        ]
        has_more = len(counts) > most == _FEW
        if options:
            found.append(
                FacetBox(wanted, options, f"{address}&more={name}#{name}" if has_more else None)
            )
    return found


def bars(site: Site, search: Search) -> list[Bar]:
    counted = site.searcher.histogram(search)
    highest = max((bar.size for bar in counted), default=0)
    undated = site.addresses.search(replace(search, period=Period()))
    within = "&dates=within" * search.period.within
    return [
        Bar(
            first,
            last,
            f"{first}–{last}" if first != last else str(first),
            size,
            max(round(_BAR_HEIGHT * size / highest, 1), 2) if size else 0,
            f"{undated}&from={first}&until={last}{within}",
        )
        for first, last, size in counted
    ]
