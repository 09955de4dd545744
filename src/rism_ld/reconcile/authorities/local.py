"""A local authority file: MARC records, or a table of ids, names and dates."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rism_ld.errors import InputError
from rism_ld.mapping.engine import Description, describe
from rism_ld.mapping.loader import Mappings
from rism_ld.mapping.transforms.authorities import is_shared_name
from rism_ld.marc.record import Record, UnreadableRecordError
from rism_ld.pipeline.batches import batches
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.rulebook import rulebook
from rism_ld.pipeline.worker import read_item
from rism_ld.rdf.namespaces import CODE, RLD
from rism_ld.rdf.terms import Nodes, text_of
from rism_ld.reconcile.decisions.file import Row
from rism_ld.reconcile.links import RISM_AGENCY, is_web_iri, key_for, key_of_iri
from rism_ld.reconcile.matching.entities import Entity, from_name
from rism_ld.reconcile.matching.index import Index
from rism_ld.reconcile.records import is_person, persons_of, with_key
from rism_ld.spreadsheet import read_table
from rism_ld.values.identifiers import AGENCIES
from rism_ld.values.ids import RISM_ONLINE

_TABLE_NAME = re.compile(r"\.(csv|tsv|tab|txt|xlsx?|ods)(\.gz)?$", re.IGNORECASE)
_HEADINGS = {
    "id": "id identifier 001",
    "name": "name names heading surname last_name nachname cognome",
    "forename": "forename forenames first_name given_name vorname",
    "dates": "dates life_dates lifedates years lebensdaten",
    "birth": "birth born birth_date birth_year date_of_birth",
    "death": "death died death_date death_year date_of_death",
    "variants": "variants variant",
    "places": "places place",
    "professions": "professions profession occupation",
    **{agency: agency.lower() for agency in AGENCIES},
    "DNB": "dnb gnd",
    "WKP": "wkp wikidata",
    RISM_AGENCY: "rism",
}
_SYNONYMS = {word: column for column, words in _HEADINGS.items() for word in words.split()}


class Entry(NamedTuple):
    person: Entity
    """Under the id that the file gives it."""
    iri: str = ""
    """Its own IRI, if the file says whose record it is."""


class LocalFile:
    """`notify` gets a line for each entry that is left out, and for an encoding that is assumed."""

    def __init__(self, path: Path, options: Options, notify: Callable[[str], None]) -> None:
        self.left_out = 0
        self._path, self._notify = path, notify
        entries: dict[str, Entry] = {}
        read = self._table if _is_table(path) else self._records
        for entry in read(options):
            if entries.setdefault(entry.person.id, entry) is not entry:
                self._leave_out(f"the id {entry.person.id} is repeated; the first record is kept")
        if not entries:
            raise InputError(f"{path}: no persons in this file")
        self._iris = {id: entry.iri for id, entry in entries.items()}
        self._index = Index(with_key(*entry) for entry in entries.values())

    @property
    def persons(self) -> list[Entity]:
        return self._index.entities

    def by_identifier(self, persons: Sequence[Entity]) -> Iterator[tuple[Entity, list[Entity]]]:
        return ((person, self._index.identified(person)) for person in persons)

    def by_name(self, person: Entity) -> list[Entity]:
        return self._index.candidates(person)

    def links(self, candidate: Entity) -> Sequence[str]:
        if is_web_iri(candidate.id):
            return ()
        own = self._iris[candidate.id]
        # An undifferentiated name's identifiers may each belong to another person.
        listed = () if candidate.caution else candidate.identifiers
        return [key_of_iri(own) or own] if own else listed

    def owns(self, row: Row) -> bool:
        return not row.agency or row["candidate"] in self._iris

    def _leave_out(self, reason: str, place: str = "") -> None:
        self.left_out += 1
        self._notify(f"{self._path}{place and ', '}{place}: {reason}")

    def _records(self, options: Options) -> Iterator[Entry]:
        # Not a whole run: that gives each record an IRI, and forgets how 001 was written.
        mappings = rulebook(options).mappings
        persons: list[tuple[str, str]] = []
        linked: Nodes = {}

        def records() -> Iterator[tuple[str, Nodes]]:
            for id, found in self._descriptions(options, mappings):
                linked.update(found.mentions)
                if not is_person(found.nodes.get(found.entity, {})):
                    continue
                if id:
                    persons.append((id, _own_iri(found, id)))
                    yield found.entity, found.nodes
                else:
                    self._leave_out("a person has no 001")

        for person, (id, own) in zip(list(persons_of(records(), linked)), persons, strict=True):
            yield Entry(replace(person, id=id), own)

    def _descriptions(
        self, options: Options, mappings: Mappings
    ) -> Iterator[tuple[str, Description]]:
        for batch in batches([self._path], options.batch_size, options.encoding, lambda _: None):
            for item in batch:
                try:
                    record, found = read_item(item, mappings)
                except UnreadableRecordError as error:
                    self._leave_out(error.reason, error.place)
                    continue
                if record is None:
                    yield text_of(found.entity), found
                else:
                    yield record.value("001") or "", _as_person(record, found, mappings)

    def _table(self, options: Options) -> Iterable[Entry]:
        table = read_table(self._path, ("id", "name"), _SYNONYMS, options.encoding)
        if assumed := table.guessed_encoding:
            self._notify(f"{self._path}: not UTF-8, so read as {assumed}; else give --encoding")
        if not {"dates", "birth", "death"} & set(table.columns):
            self._notify(f"{self._path}: no column is headed dates, birth or death")
        persons: dict[str, Entity] = {}
        for line, cells in table.rows:
            person = _row_person(cells)
            for agency, value in _identifiers(cells):
                if not key_for(agency, value):
                    self._notify(f"{self._path}, line {line}: '{value}' is no {agency} identifier")
            if not (person.id and person.name):
                self._leave_out("the id or the name is missing", f"line {line}")
            elif (first := persons.setdefault(person.id, person)) is person:
                continue
            elif person.dates in ("", first.dates):  # one row for each form of the name
                persons[person.id] = replace(first, variants=(*first.variants, *person.names))
            else:
                self._leave_out(f"the id {person.id} is repeated with other dates", f"line {line}")
        return [Entry(person, id if is_web_iri(id) else "") for id, person in persons.items()]


def _is_table(path: Path) -> bool:
    if path.suffix.lower() == ".txt" and path.is_file():  # which MARC as text may be called too
        with path.open("rb") as file:
            return not re.search(rb"=(LDR|001) |<record|<marc:", file.read(2000))
    return _TABLE_NAME.search(path.name) is not None


def _as_person(record: Record, found: Description, mappings: Mappings) -> Description:
    if found.kind.startswith("person of "):  # an agency without a mapping still follows MARC 21
        found = describe(record, mappings, kind="person")
        if found.nodes and is_shared_name(record):
            found.nodes[found.entity][RLD.differentiation] = [CODE.undifferentiated]
    return found


def _own_iri(found: Description, id: str) -> str:
    """A bare number is mapped as RISM's, but is linked as such only if the record says so."""
    address, top = text_of(found.entity), found.nodes[found.entity]
    agency = top.get(RLD.recordAgency) or top.get(RLD.cataloguingAgency) or []
    stated = id == address or any(text_of(term).upper() in ("DE-633", "RISM") for term in agency)
    return address if is_web_iri(address) and (stated or RISM_ONLINE not in address) else ""


def _several(cells: dict[str, str], column: str) -> list[str]:
    return [part.strip() for part in re.split("[;|\n]", cells.get(column, "")) if part.strip()]


def _identifiers(cells: dict[str, str]) -> list[tuple[str, str]]:
    return [(a, value) for a in (*AGENCIES, RISM_AGENCY) for value in _several(cells, a)]


def _row_person(cells: dict[str, str]) -> Entity:
    birth, death = cells.get("birth", ""), cells.get("death", "")
    keys = [key_for(agency, value) for agency, value in _identifiers(cells)]
    return from_name(
        " ".join(", ".join(filter(None, (cells["name"], cells.get("forename")))).split()),
        cells.get("dates") or (f"{birth}-{death}" if birth or death else ""),
        id=cells["id"],
        variants=_several(cells, "variants"),
        places=_several(cells, "places"),
        professions=_several(cells, "professions"),
        identifiers=filter(None, keys),
    )
