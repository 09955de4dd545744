"""Exports of accepted links: 024 fields for Muscat, and QuickStatements for Wikidata."""

from collections.abc import Container, Iterable, Iterator, Sequence
from pathlib import Path

from lxml import etree

from rism_ld.errors import InputError, notice
from rism_ld.files import whole_file
from rism_ld.mapping.loader import Mappings
from rism_ld.marc.record import CONTROL, Field, Record, UnreadableRecordError
from rism_ld.pipeline.batches import Input, items_of
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.rulebook import rulebook
from rism_ld.pipeline.worker import read_item
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import text_of
from rism_ld.reconcile.decisions.file import LinkRow, given_links, wrong_identifiers
from rism_ld.reconcile.identifier_keys import RISM_AGENCY, identifier_of, key_of_iri
from rism_ld.values.identifiers import AGENCIES, Identifier, parse_identifier
from rism_ld.values.ids import record_path

_NOT_FOR_IMPORTING = (
    "has only 001 and 024. Do not import it into Muscat, which would replace each person's whole "
    "record with these fields"
)
_NOT_FOR_PUBLISHING = "holds whole records with their internal notes, and is not for publishing"
_AUTHORITY_LEADER = "00000nz  a2200000o  4500"  # "o": the record is incomplete
_MARCXML = "http://www.loc.gov/MARC21/slim"


def _identifiers(rows: list[LinkRow]) -> Iterator[tuple[LinkRow, Identifier]]:
    return ((row, found) for row, link in given_links(rows) if (found := identifier_of(link)))


def write_quickstatements(path: Path, rows: list[LinkRow]) -> int:
    """Write a statement for each item that lacks its person's RISM id, and count them."""
    lines = {}
    for row, found in _identifiers(rows):
        key = key_of_iri(row["person"]) or ""
        agency, _, number = key.partition(":")
        has_it = row.agency == "WKP" and key in row.shared
        if found.agency == "WKP" and agency == RISM_AGENCY and not has_it:
            lines[f'{found.value}\tP5504\t"{number}"\n'] = True
    with whole_file(path) as file:
        file.write("".join(lines).encode())
    return len(lines)


def write_fields(path: Path, rows: list[LinkRow]) -> int:
    """Write MARCXML with the 001 and the new 024s of each person, and count the 024s."""
    new: dict[str, dict[Identifier, None]] = {}
    for row, found in _identifiers(rows):
        # Any Muscat installation will do, so the person's own address serves as the base.
        number = record_path(row["person"], "person", row["person"].rpartition("people/")[0])
        if number and found.key not in row.shared:
            new.setdefault(number, {})[found] = None
    bare = (Record(_AUTHORITY_LEADER, [Field("001", "", [(CONTROL, number)])]) for number in new)
    _write_marcxml(path, map(_with_fields, bare, new.values()), _NOT_FOR_IMPORTING)
    notice("warning", f"{path} {_NOT_FOR_IMPORTING}; --marc-records writes whole records")
    return sum(map(len, new.values()))


def write_records(
    path: Path, rows: list[LinkRow], inputs: Sequence[Input], options: Options
) -> tuple[int, int, int]:
    """Write the records that gain or lose a 024 as MARCXML. Count them, the gains and losses."""
    wrong, mappings = wrong_identifiers(rows), rulebook(options).mappings
    new: dict[str, dict[Identifier, None]] = {}
    for row, found in _identifiers(rows):
        new.setdefault(row["person"], {})[found] = None
    latest: dict[str, tuple[Record, set[str] | None]] = {}
    for person, record, keys in _records(inputs, options, mappings, {*new, *wrong}):
        changed = record.value("005") or ""
        if person not in latest or changed > (latest[person][0].value("005") or ""):
            latest[person] = record, keys
    current = {person: found for person, found in latest.items() if found[1] is not None}
    if missing := len(new.keys() - current.keys()):
        notice(path, f"the input has no record for {missing:,} of the persons with a link")
    records, gained, lost = [], 0, 0
    for person, (record, keys) in current.items():
        lacking = [found for found in new.get(person, ()) if found.key not in (keys or ())]
        kept = [f for f in record.fields if _key_in(f, mappings) not in wrong.get(person, ())]
        if lacking or len(kept) < len(record.fields):
            records.append(_with_fields(record._replace(fields=kept), lacking))
            gained, lost = gained + len(lacking), lost + len(record.fields) - len(kept)
    _write_marcxml(path, records, _NOT_FOR_PUBLISHING)
    notice(path, _NOT_FOR_PUBLISHING)
    return len(records), gained, lost


def _key_in(field: Field, mappings: Mappings) -> str:
    """The key of a 024's identifier; empty for any other field."""
    if field.tag != "024":
        return ""
    scheme = mappings.code_lists["identifier-schemes"].find(field.value("2") or "")
    if scheme is None or scheme.notation not in AGENCIES:
        return ""
    return parse_identifier(scheme.notation, field.value("a") or "").key


def _records(
    inputs: Sequence[Input], options: Options, mappings: Mappings, persons: Container[str]
) -> Iterator[tuple[str, Record, set[str] | None]]:
    """Each version of these persons' records, with its identifiers, or None if it is deleted."""
    for item in items_of(inputs, options.encoding):
        try:
            record, found = read_item(item, mappings, options.base_iri, options.kind)
        except UnreadableRecordError:
            continue  # counted among the persons without a record, if it matters
        if (person := text_of(found.entity)) not in persons:
            continue
        if record is None:
            raise InputError(f"{item.file}: whole records can be taken from MARC alone")
        keys = found.nodes.get(found.entity, {}).get(RLD.identifierKey, ())
        yield person, record, None if found.deleted else set(map(text_of, keys))


def _with_fields(record: Record, identifiers: Iterable[Identifier]) -> Record:
    added = [Field("024", "7 ", [("a", i.value), ("2", i.agency)]) for i in identifiers]
    before = [place for place, field in enumerate(record.fields, 1) if field.tag <= "024"]
    place = max(before, default=0)
    return record._replace(fields=[*record.fields[:place], *added, *record.fields[place:]])


def _write_marcxml(path: Path, records: Iterable[Record], warning: str) -> None:
    with whole_file(path) as file:
        file.write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
        file.write(f'<!-- This file {warning}. -->\n<collection xmlns="{_MARCXML}">\n'.encode())
        file.writelines(_as_xml(record) + b"\n" for record in records)
        file.write(b"</collection>\n")


def _as_xml(record: Record) -> bytes:
    element = etree.Element("record")
    if leader := record.leader:  # whose tenth character says that the record is in Unicode
        etree.SubElement(element, "leader").text = f"{leader[:9]:9}a{leader[10:]:14}"
    for field in record.fields:
        if not field.indicators and all(code == CONTROL for code, _ in field.subfields):
            etree.SubElement(element, "controlfield", tag=field.tag).text = field.value()
            continue
        first, second = field.indicators[:1] or " ", field.indicators[1:2] or " "
        parent = etree.SubElement(element, "datafield", tag=field.tag, ind1=first, ind2=second)
        for code, text in field.subfields:
            etree.SubElement(parent, "subfield", code=code).text = text
    return etree.tostring(element, encoding="utf-8")
