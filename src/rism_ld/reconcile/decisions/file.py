"""The decision file: proposals going out to a spreadsheet, and an editor's answers coming back."""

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
from rism_ld.reconcile.identifier_keys import agency_of, iri_of, is_web_iri, key_of_iri

COLUMNS = (
    *("person", "name", "dates", "candidate", "candidate_name", "candidate_dates"),
    *("rank", "score", "status", "evidence", "decision"),
)
STATUSES = ("match", "review", "conflict", "none")

_REQUIRED = ("person", "candidate", "status", "decision")
_KNOWN_AS = re.compile(r"\| candidate ([^|]+) is known as ([^|]+)$")
_SHARED = re.compile(r"identifier \+[0-9]+: both have ([^|]+)")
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
        return self["person"], key_of_iri(self["candidate"]) or self["candidate"]

    @property
    def agency(self) -> str:
        """Whose address the candidate is; empty for the id of a local file."""
        return agency_of(self.pair[1]) if self.pair[1] != self["candidate"] else ""

    @property
    def links(self) -> list[str]:
        """The identifier keys and IRIs that accepting this row gives the person."""
        if is_web_iri(self["candidate"]):
            return [self.pair[1]]
        known = _KNOWN_AS.search(self["evidence"])
        # An editor may have typed another candidate over the one that the evidence is about.
        return known[2].split() if known and _same_id(self["candidate"], known[1]) else []

    @property
    def shared(self) -> list[str]:
        """The identifier keys that both sides had already."""
        match = _SHARED.search(self["evidence"])
        return match[1].strip().split(", ") if match else []

    def is_about(self, id: str, name: str) -> bool:
        """Whether this row's candidate is that one, whatever a spreadsheet did to its id."""
        if self.pair[1] == (key_of_iri(id) or id):
            return True
        # A code page may have lost the accents, so only plain letters are compared.
        saved, plain = (re.sub("[^a-z]", "", n) for n in (self["candidate_name"], name))
        return _same_id(self["candidate"], id) and saved in (plain, "")


def known_as(id: str, links: Iterable[str]) -> str:
    """The end of a local candidate's evidence, from which `Row.links` reads them back."""
    return f" | candidate {id} is known as {listed}" if (listed := " ".join(links)) else ""


def _same_id(cell: str, id: str) -> bool:
    """Spreadsheets save `0042` as `42`, and a long number rounded or as `1,23457E+18`."""
    if _THOUSANDS.fullmatch(cell):
        cell = re.sub("[^0-9]", "", cell)
    if cell == id or not (id.isdecimal() and _NUMBER.fullmatch(cell)):
        return cell == id
    mantissa, exponent, _ = cell.lower().replace(",", ".").partition("e")
    tolerance = 10.0 ** min(0, 2 - len(mantissa)) if exponent else 1e-14
    return math.isclose(float(cell.replace(",", ".")), float(id), rel_tol=tolerance)


def read_decisions(path: Path, *, missing_ok: bool = False) -> list[LinkRow]:
    return list(map(LinkRow, LINKS.read(path, missing_ok=missing_ok)))


def link_warnings(rows: list[LinkRow]) -> Iterator[str]:
    """What looks wrong among the accepted pairs. They stand, because an editor may know better."""
    persons: dict[str, dict[str, None]] = defaultdict(dict)
    links: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for row in accepted(rows):
        for link in row.links:
            persons[link][row["person"]] = None
            if not is_web_iri(link):
                links[row["person"], agency_of(link)][link] = None
        if row.answer and not row.links:
            yield f"{row['candidate']} is not an address, so {row['person']} gets no link to it"
    for link, names in persons.items():
        if len(names) > 1:
            yield f"{link} is accepted for {' and '.join(names)}, which makes them one person"
    for (person, _), names in links.items():
        if len(names) > 1:
            yield f"{person} is accepted as both {' and '.join(names)}"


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
    if row.answer and re.match(r"https?://[^/]*\bwikipedia\.org/", row["candidate"]):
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


def read_for_export(path: Path) -> list[LinkRow]:
    """The rows, with a notice of each doubt, since what is accepted is about to be published."""
    rows = read_decisions(path)
    for doubt in link_warnings(rows):
        notice(path, doubt)
    return rows


def accepted_links(path: Path) -> dict[str, tuple[str, ...]]:
    """For each person's IRI, the IRIs that the decision file accepts as the same person."""
    links: dict[str, dict[str, None]] = {}
    for row in accepted(read_for_export(path)):
        for address in map(iri_of, row.links):
            if address and address != row["person"]:
                links.setdefault(row["person"], {})[address] = None
    return {person: tuple(addresses) for person, addresses in links.items()}
