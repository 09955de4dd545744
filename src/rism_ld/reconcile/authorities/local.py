"""A local authority file: MARC records, or a table of ids, names and dates."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from rism_ld.errors import InputError, notice
from rism_ld.mapping.engine import Description, describe
from rism_ld.mapping.loader import Mappings
from rism_ld.mapping.transforms.authorities import is_shared_name
from rism_ld.marc.kinds import RISM_AGENCIES
from rism_ld.marc.record import Record, UnreadableRecordError
from rism_ld.pipeline.batches import items_of
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.rulebook import rulebook
from rism_ld.pipeline.worker import read_item
from rism_ld.rdf.namespaces import CODE, DCTERMS, RLD
from rism_ld.rdf.terms import Nodes, text_of
from rism_ld.reconcile.authorities.person_table import is_table, persons_in_table
from rism_ld.reconcile.decisions.file import LinkRow
from rism_ld.reconcile.identifier_keys import is_web_iri, key_for, key_of_iri
from rism_ld.reconcile.matching.blocking import BlockingIndex
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.records import is_person, merged_into, persons_of, with_key
from rism_ld.values.ids import RISM_ONLINE

_FORMER_NUMBER = re.compile(r"\(DE-588\)(.+)")


class LocalFile:
    """An authority file in memory. Each of its faults gets a notice."""

    def __init__(self, path: Path, options: Options) -> None:
        self._path, self.left_out = path, 0
        self._by_id: dict[str, Profile] = {}
        self._retired: set[str | None] = set()
        read = self._table if is_table(path) else self._records
        for person in read(options):
            if self._by_id.setdefault(person.id, person) is not person:
                self._leave_out(f"the id {person.id} is repeated; the first record is kept")
        if not self._by_id:
            raise InputError(f"{path}: no persons in this file")
        self._index = BlockingIndex(self._by_id.values())
        self.persons, self.frequencies = self._index.entities, self._index.frequencies

    def by_identifier(self, persons: Sequence[Profile]) -> Iterator[tuple[Profile, list[Profile]]]:
        return ((person, self._index.identified(person)) for person in persons)

    def by_name(self, person: Profile) -> list[Profile]:
        return self._index.candidates(person)

    def has_withdrawn(self, key: str) -> bool:
        return key in self._retired

    def owns(self, row: LinkRow) -> bool:
        return not row.agency or row["candidate"] in self._by_id

    def _leave_out(self, reason: str, place: str = "") -> None:
        self.left_out += 1
        notice(f"{self._path}, {place}" if place else self._path, reason)

    def _records(self, options: Options) -> Iterator[Profile]:
        # Not a whole run: that gives each record an IRI, and forgets how 001 was written.
        persons: list[tuple[str, str, tuple[str, ...]]] = []
        successors: dict[str, list[str]] = {}
        linked: Nodes = {}

        def records() -> Iterator[tuple[str, Nodes]]:
            for id, found, former in self._descriptions(options):
                linked.update(found.mentions)
                top = found.nodes.get(found.entity, {})
                if found.deleted or DCTERMS.isReplacedBy in top:
                    replaced_by = top.get(DCTERMS.isReplacedBy, ())
                    successors[text_of(found.entity)] = list(map(text_of, replaced_by))
                    self._retired.add(key_of_iri(text_of(found.entity)))
                elif is_person(top) and id:
                    persons.append((id, _own_iri(found, id), former))
                    yield found.entity, found.nodes
                elif is_person(top):
                    self._leave_out("a person has no 001")

        described = list(persons_of(records(), linked))
        merged = merged_into(successors)
        for person, (id, own, former) in zip(described, persons, strict=True):
            if person.id not in successors:
                keys = filter(None, map(key_of_iri, merged.get(person.id, ()) if own else ()))
                yield _with_links(replace(person, id=id, former=tuple({*former, *keys})), own)

    def _descriptions(self, options: Options) -> Iterator[tuple[str, Description, tuple[str, ...]]]:
        mappings = rulebook(options).mappings
        for item in items_of([self._path], options.encoding):
            try:
                record, found = read_item(item, mappings)
            except UnreadableRecordError as error:
                self._leave_out(error.reason, error.place)
                continue
            if record is None:
                yield text_of(found.entity), found, ()
            else:
                id = record.value("001") or ""
                yield id, _as_person(record, found, mappings), _former_keys(record)

    def _table(self, options: Options) -> Iterator[Profile]:
        for person in persons_in_table(self._path, options.encoding, self._leave_out):
            yield _with_links(person, person.id if is_web_iri(person.id) else "")


def _with_links(person: Profile, own_iri: str) -> Profile:
    """The candidate with its links: its own IRI if the file states one, else its identifiers."""
    if own_iri:
        links = () if is_web_iri(person.id) else (key_of_iri(own_iri) or own_iri,)
        return replace(with_key(person, own_iri), links=links)
    # An undifferentiated name's identifiers may each belong to another person.
    return person if person.caution else replace(person, links=person.identifiers)


def _former_keys(record: Record) -> tuple[str, ...]:
    """The numbers of the records that the GND or LC merged into this one."""
    numbers = filter(None, map(_FORMER_NUMBER.fullmatch, record.values("035", "z")))
    keys = [key_for("DNB", number[1]) for number in numbers]
    keys += [key_for("LC", number) for number in record.values("010", "z")]
    return tuple(filter(None, keys))


def _as_person(record: Record, found: Description, mappings: Mappings) -> Description:
    if found.kind.startswith("person of "):  # an agency without a mapping still follows MARC 21
        found = describe(record, mappings, kind="person")
        if found.nodes and is_shared_name(record):
            found.nodes[found.entity][RLD.differentiation] = [CODE.undifferentiated]
    return found


def _own_iri(found: Description, id: str) -> str:
    """The record's IRI, or nothing. A bare number counts as RISM's only if the record says so."""
    address, top = text_of(found.entity), found.nodes[found.entity]
    agency = top.get(RLD.recordAgency) or top.get(RLD.cataloguingAgency) or []
    stated = id == address or any(text_of(term).upper() in RISM_AGENCIES for term in agency)
    return address if is_web_iri(address) and (stated or RISM_ONLINE not in address) else ""
