"""The file of links: a decision table whose rows each pair a person with a candidate."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from rism_ld.decision_table import Cells, DecisionTable, answer
from rism_ld.errors import notice
from rism_ld.rdf.terms import is_iri
from rism_ld.reconcile import identifier_keys as keys
from rism_ld.reconcile.decisions import legacy

COLUMNS = (
    *("person", "name", "dates", "candidate", "candidate_name", "candidate_dates"),
    *("rank", "score", "status", "evidence", "decision"),
    *("candidate_links", "links_of", "shared_identifiers"),
)
STATUSES = ("match", "review", "conflict", "none")

_REQUIRED = ("person", "candidate", "status", "decision")
_NO_LINKS = "none"  # an empty cell may be one that was cleared
_LOCAL_ID = "id:"  # which keeps a spreadsheet from taking 0042 for a number
_SEPARATOR = re.compile(r"[,;]?\s+")
_WIKIPEDIA = re.compile(r"https?://[^/]*\bwikipedia\.org/")
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)?(?:e\+?[0-9]+)?", re.IGNORECASE)
_THOUSANDS = re.compile(r"[0-9]{1,3}(?:[.,'’\s][0-9]{3})+")


@dataclass(frozen=True)
class LinkRow:
    """One person and one candidate. The cells include any columns that an editor added."""

    cells: Cells

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    @cached_property
    def answer(self) -> bool | None:
        """The editor's yes or no."""
        return answer(self.cells)

    @property
    def status(self) -> str:
        return self["status"].lower()

    @cached_property
    def pair(self) -> tuple[str, str]:
        """The person and the candidate, the same for every address of one candidate."""
        return self["person"], keys.key_of_iri(self["candidate"]) or self["candidate"]

    @property
    def agency(self) -> str:
        """Whose address the candidate is; empty for the id of a local file."""
        return keys.agency_of(self.pair[1]) if self.pair[1] != self["candidate"] else ""

    @property
    def retyped(self) -> bool:
        """Whether an editor or a spreadsheet replaced the candidate that the links belong to."""
        proposed = self["links_of"].removeprefix(_LOCAL_ID)
        return bool(proposed) and not _same_id(self["candidate"], proposed)

    @cached_property
    def links(self) -> list[str]:
        """The identifier keys and IRIs that accepting this row gives the person."""
        if keys.is_web_iri(self["candidate"]):
            return [self.pair[1]]
        if self.retyped or self["candidate_links"].lower() in ("", _NO_LINKS):
            return []
        return [keys.key_of_iri(link) or link for link in _SEPARATOR.split(self["candidate_links"])]

    @property
    def links_lost(self) -> bool:
        """Whether the row no longer says what its local candidate can be linked by."""
        return bool(self["candidate"]) and not (self["candidate_links"] or self.links)

    @property
    def shared(self) -> list[str]:
        """The identifier keys that both sides had already."""
        return list(filter(None, _SEPARATOR.split(self["shared_identifiers"])))

    def is_about(self, id: str, name: str) -> bool:
        """Whether this row's candidate is that one, whatever a spreadsheet did to its id."""
        if self.pair[1] == (keys.key_of_iri(id) or id):
            return True
        return _same_id(self["candidate"], id) and (self.is_named(name) or self.is_named(""))

    def is_named(self, name: str) -> bool:
        """Whether the candidate has this name. Accents do not count, as a code page loses some."""
        return re.sub("[^a-z]", "", self["candidate_name"]) == re.sub("[^a-z]", "", name)


def link_cells(id: str, links: Iterable[str]) -> Cells:
    """The cells that say what the candidate with this id can be linked by."""
    if keys.is_web_iri(id):
        return {"candidate_links": keys.key_of_iri(id) or id, "links_of": id}
    return {"candidate_links": " ".join(links) or _NO_LINKS, "links_of": _LOCAL_ID + id}


def _same_id(cell: str, id: str) -> bool:
    """Whether a cell holds the id, perhaps as a number: `42` for `0042`, or `1,23457E+18`."""
    if cell != id and _THOUSANDS.fullmatch(cell):
        cell = re.sub("[^0-9]", "", cell)
    if cell == id or not (id.isdecimal() and _NUMBER.fullmatch(cell)):
        return cell == id
    mantissa, exponent, _ = cell.lower().replace(",", ".").partition("e")
    tolerance = 10.0 ** min(0, 2 - len(mantissa)) if exponent else 1e-14
    return math.isclose(float(cell.replace(",", ".")), float(id), rel_tol=tolerance)


def read_decisions(path: Path | None, *, missing_ok: bool = False) -> list[LinkRow]:
    return [LinkRow(_upgraded(cells)) for cells in LINKS.read(path, missing_ok=missing_ok)]


def _upgraded(cells: Cells) -> Cells:
    """The row with any link cells that it lacks, as far as its evidence still gives them."""
    candidate, evidence = cells["candidate"], cells.get("evidence", "")
    if "shared_identifiers" not in cells:
        cells["shared_identifiers"] = " ".join(legacy.shared_in(evidence))
    if not candidate or (cells.get("candidate_links") and cells.get("links_of")):
        return cells
    found = (candidate, []) if keys.is_web_iri(candidate) else legacy.links_in(evidence, candidate)
    lacking = link_cells(*found) if found else {}
    return cells | {name: cell for name, cell in lacking.items() if not cells.get(name)}


def tell_of_lost_links(path: Path, rows: list[LinkRow]) -> None:
    if lost := [row for row in accepted(rows) if row.links_lost]:
        notice(
            path,
            f"the links of {len(lost):,} accepted pair(s) are not known, such as "
            f"{lost[0]['candidate']} for {lost[0]['person']}, since neither candidate_links nor "
            "evidence holds them; reconcile against their local file again to restore them",
        )


def read_for_export(path: Path) -> list[LinkRow]:
    """The rows, with notices of suspect accepted pairs. They stand: an editor may know better."""
    rows = read_decisions(path)
    persons: dict[str, dict[str, None]] = defaultdict(dict)
    links: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for row in accepted(rows):
        person = row["person"]
        for link in row.links:
            persons[link][person] = None
            if not (keys.identifier_of(link) or keys.iri_of(link)):
                notice(path, f"'{link}' is no identifier, so {person} gets no link to it")
            elif not keys.is_web_iri(link):
                links[person, keys.agency_of(link)][link] = None
        if (row.answer or row.retyped) and not row.links:
            notice(path, f"{row['candidate']} is not an address, so {person} gets no link to it")
    for link, names in persons.items():
        if len(names) > 1:
            notice(
                path, f"{link} is accepted for {' and '.join(names)}, which makes them one person"
            )
    for (person, _), names in links.items():
        if len(names) > 1:
            notice(path, f"{person} is accepted as both {' and '.join(names)}")
    tell_of_lost_links(path, rows)
    return rows


def _question(cells: Cells) -> tuple[str, str, str]:
    row = LinkRow(cells)  # rounding may have given two local candidates one id
    return *row.pair, "" if row.agency else row["candidate_name"]


def _problem(cells: Cells) -> str:
    row = LinkRow(cells)
    if not is_iri(row["person"]):
        return f"the person must be an IRI, not {row['person']!r}"
    if row.status not in STATUSES and (row.status or row.answer is None):
        return f"the status must be one of {', '.join(STATUSES)}, not {row['status']!r}"
    if row.answer and not row["candidate"]:
        return "the decision is yes, but the row has no candidate"
    if row.answer and any(map(_WIKIPEDIA.match, (row["candidate"], *row.links))):
        return "a Wikipedia article is not the person; give the address of its Wikidata item"
    return ""


LINKS = DecisionTable(COLUMNS, _REQUIRED, _question, _problem)


def accepted(rows: list[LinkRow]) -> list[LinkRow]:
    """Each yes, and each automatic match that was neither rejected nor passed over for a yes."""
    rejected = {row.pair for row in rows if row.answer is False}
    chosen = {(row["person"], row.agency) for row in rows if row.answer}
    return [
        row
        for row in rows
        if row.answer
        or (
            row.status == "match"
            and row.pair not in rejected
            and (row["person"], row.agency) not in chosen
        )
    ]


def wrong_identifiers(rows: Iterable[LinkRow]) -> dict[str, list[str]]:
    """For each person, the identifiers that were themselves a candidate and got a no.

    A no to a local candidate is none to its identifiers, since the mistake may be that file's.
    """
    wrong: dict[str, list[str]] = {}
    for person, key in dict.fromkeys(row.pair for row in rows if row.answer is False):
        if keys.identifier_of(key):
            wrong.setdefault(person, []).append(key)
    return wrong


def given_links(*files: list[LinkRow]) -> Iterator[tuple[LinkRow, str]]:
    """Each accepted row with each of its links, but for those that a row of any file rejects."""
    rejected = {row.pair for rows in files for row in rows if row.answer is False}
    for row in (row for rows in files for row in accepted(rows)):
        for link in row.links:
            if (row["person"], link) not in rejected:
                yield row, link
            elif row.answer:
                notice(row["person"], f"{link} has both a yes and a no, and so is no link")


def decided_links(*paths: Path) -> tuple[dict[str, tuple[str, ...]], dict[str, list[str]]]:
    """By a person's IRI: the IRIs that the files accept, and the identifiers that they reject."""
    files = [read_for_export(path) for path in paths]
    links: dict[str, dict[str, None]] = {}
    for row, link in given_links(*files):
        if (address := keys.iri_of(link)) and address != row["person"]:
            links.setdefault(row["person"], {})[address] = None
    wrong = wrong_identifiers(row for rows in files for row in rows)
    return {person: tuple(addresses) for person, addresses in links.items()}, wrong
