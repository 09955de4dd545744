"""RISM's record numbers, in every style that exports write them."""

import re
from functools import lru_cache
from typing import NamedTuple

RISM_ONLINE = "https://rism.online/"

# Each kind counts on its own: person 123 is not source 123.
FOLDERS = {
    "person": "people",
    "source": "sources",
    "institution": "institutions",
    "place": "places",
    "work": "works",
    "publication": "publications",
    "subject": "subjects",
    "holding": "holdings",
    "title": "standard_titles",
    "feast": "liturgical_feasts",
    "inventory-item": "inventory_items",
    "work-node": "work_nodes",
}
_KINDS = {f"{folder}/": kind for kind, folder in FOLDERS.items()} | {
    "pe": "person",
    "ks": "institution",
    "lit": "publication",
    "standard_terms/": "subject",
    "festivals/": "feast",
}
_ID = re.compile(
    r"(?:\(DE-633\) ?|(?P<site>https?://\S+?/)(?=[a-z_]+/[0-9]+/?$))?"
    r"(?P<prefix>[a-z_]+/?)?0*(?P<number>[0-9]{1,20})/?",
    re.IGNORECASE,
)
_RISM_SITE = re.compile(r"https?://(www\.)?rism\.online/", re.IGNORECASE)


class RismId(NamedTuple):
    """A record number without padding, and the kind that its prefix names, if it has one."""

    kind: str | None
    number: str


@lru_cache(maxsize=4096)
def parse_id(text: str, base_iri: str = RISM_ONLINE) -> RismId | None:
    """Read `123`, `pe123`, `people/123` or a record's address at RISM or under `base_iri`."""
    match = _ID.fullmatch(text)
    if not match:
        return None
    site, prefix, number = match.groups()
    if site and site != base_iri and not _RISM_SITE.fullmatch(site):
        return None
    if not prefix:
        return RismId(None, number)
    kind = _KINDS.get(prefix.lower())
    return RismId(kind, number) if kind else None


def record_path(text: str, kind: str, base_iri: str = RISM_ONLINE) -> str | None:
    """`people/123` for any spelling of that id; None unless it can be an id of this kind."""
    found = parse_id(text, base_iri)
    if found is None or found.kind not in (None, kind):
        return None
    return f"{FOLDERS[kind]}/{found.number}"


def served_path(path: str) -> str:
    """Where RISM Online has a record. Only feasts go by another name there than in Muscat."""
    return path.replace("liturgical_feasts/", "festivals/")
