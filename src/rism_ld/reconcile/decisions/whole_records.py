"""The input's own records with their new 024 fields, for an importer that replaces records."""

from collections.abc import Container, Iterator, Sequence
from pathlib import Path

from lxml import etree

from rism_ld.errors import InputError, notice
from rism_ld.files import whole_file
from rism_ld.marc.record import CONTROL, Field, Record, UnreadableRecordError
from rism_ld.pipeline.batches import Input, items_of
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.rulebook import rulebook
from rism_ld.pipeline.worker import read_item
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import text_of
from rism_ld.reconcile.decisions.exports import accepted_identifiers
from rism_ld.reconcile.decisions.file import LinkRow
from rism_ld.values.identifiers import Identifier

NOT_FOR_PUBLISHING = "holds whole records with their internal notes, and is not for publishing"

_MARCXML = "http://www.loc.gov/MARC21/slim"


def write_whole_records(
    path: Path, rows: list[LinkRow], inputs: Sequence[Input], options: Options
) -> tuple[int, int]:
    """Write the records that gain a field as MARCXML. Count them, and the new fields."""
    new: dict[str, dict[Identifier, None]] = {}
    for row, found in accepted_identifiers(rows):
        new.setdefault(row["person"], {})[found] = None
    latest: dict[str, tuple[Record, set[str] | None]] = {}
    for person, record, keys in _records(inputs, options, new):
        if person not in latest or _changed(record) > _changed(latest[person][0]):
            latest[person] = record, keys
    if missing := len(new) - sum(keys is not None for _, keys in latest.values()):
        notice(path, f"the input has no record for {missing:,} of the persons with a link")
    records = fields = 0
    with whole_file(path) as file:
        file.write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
        file.write(f"<!-- This file {NOT_FOR_PUBLISHING}. -->\n".encode())
        file.write(f'<collection xmlns="{_MARCXML}">\n'.encode())
        for person, (record, keys) in latest.items():
            lacking = [i for i in new[person] if keys is not None and i.key not in keys]
            if lacking:
                file.write(_as_xml(_with_fields(record, lacking)) + b"\n")
                records, fields = records + 1, fields + len(lacking)
        file.write(b"</collection>\n")
    return records, fields


def _records(
    inputs: Sequence[Input], options: Options, persons: Container[str]
) -> Iterator[tuple[str, Record, set[str] | None]]:
    """Each version of these persons' records, with its identifiers, or None if it is deleted."""
    mappings = rulebook(options).mappings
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


def _changed(record: Record) -> str:
    return record.value("005") or ""


def _with_fields(record: Record, identifiers: list[Identifier]) -> Record:
    added = [Field("024", "7 ", [("a", i.value), ("2", i.agency)]) for i in identifiers]
    before = [place for place, field in enumerate(record.fields, 1) if field.tag <= "024"]
    place = max(before, default=0)
    return record._replace(fields=[*record.fields[:place], *added, *record.fields[place:]])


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
