"""Paged lists of entities: search results, and the records that link to an entity."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rism_ld.catalogue.backlinks import Backlinks
from rism_ld.catalogue.catalogue import Entity
from rism_ld.catalogue.entity_kinds import SOURCE, Kind
from rism_ld.rdf.terms import text_of
from rism_ld.web.http_error import HttpError
from rism_ld.web.pages.search.highlighter import Reason
from rism_ld.web.site import Site

PAGE_SIZE = 20


class Melody(NamedTuple):
    """The incipit by which a source was found."""

    image: str
    label: str
    score: int
    reason: str
    remarks: list[str]


class Line(NamedTuple):
    text: str
    href: str
    detail: str
    roles: str
    marked: str = ""
    """The text as HTML, with the words that were asked for marked."""
    reasons: Sequence[Reason] = ()
    melody: Melody | None = None


class RoleFilter(NamedTuple):
    text: str
    size: int
    href: str
    chosen: bool


@dataclass(frozen=True)
class Listing:
    kind: Kind
    size: int
    part: range
    lines: list[Line]
    previous: str | None
    next: str | None
    capped: bool = False
    filters: list[RoleFilter] = field(default_factory=list)
    qualifier: str = ""
    """What sets these apart from the entities that link to the page's own."""


def backlinks(site: Site, target: Entity) -> Backlinks:
    """Without the relatives and parts that the target's own record names."""
    found = site.catalogue.backlinks(target.iri)
    if target.kind not in found.counts:
        return found
    named = {item for items in site.graph.node(target.iri).values() for item in items}
    alike = [item for item in named if item[0] == "<" and site.graph.kind(item) == target.kind]
    return found.without([entity.id for item in alike if (entity := site.catalogue.find(item))])


def linking(
    site: Site, target: Entity, backlinks: Backlinks, kind: Kind, role: str, page: int
) -> Listing:
    counts = backlinks.counts[kind]
    if role not in counts:
        raise HttpError(404, "Nothing links here in that role.")

    def address(role: str = role, page: int | None = None) -> str:
        own = site.addresses.page(target.iri, kind=kind.name, role=role, page=page)
        return f"{own}#{kind.name}-list"

    size = counts[role]
    part = part_of(size, page)
    several = len(counts) > 2
    members = backlinks.members(kind, role, slice(part.start, part.stop))
    lines = [
        line(site, entity, roles if several or kind != SOURCE or size <= PAGE_SIZE else "")
        for entity, roles in zip(site.catalogue.entities(members), members.values(), strict=True)
    ]
    filters = [
        RoleFilter(r or "All", n, address(r), r == role) for r, n in counts.items() if r or several
    ]
    around = turns(address, page, part.stop < size)
    return Listing(
        kind, size, part, lines, *around, filters=filters * (several or size > PAGE_SIZE)
    )


def part_of(size: int, page: int) -> range:
    part = range(size)[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
    if page != 1 and not part:
        raise HttpError(404, f"This list has no page {page}.")
    return part


def turns(address: Callable[..., str], page: int, more: bool) -> tuple[str | None, str | None]:
    return address(page=page - 1) if page > 1 else None, address(page=page + 1) if more else None


def line(site: Site, entity: Entity, roles: str = "") -> Line:
    is_ours = entity.iri.startswith(site.addresses.base_iri, 1)
    # Another agency's entry may have the very label of one of ours.
    detail = entity.detail if is_ours else entity.detail or text_of(entity.iri)
    return Line(entity.label, site.addresses.page(entity.iri), detail, roles)
