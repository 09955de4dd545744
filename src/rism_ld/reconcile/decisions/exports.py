"""Accepted links as 024 fields for Muscat, and as QuickStatements for Wikidata."""

from collections.abc import Iterator
from pathlib import Path

import pymarc

from rism_ld.files import whole_file
from rism_ld.reconcile.decisions.file import LinkRow, accepted
from rism_ld.reconcile.identifier_keys import RISM_AGENCY, identifier_of, key_of_iri
from rism_ld.values.identifiers import Identifier
from rism_ld.values.ids import record_path

NOT_FOR_IMPORTING = (
    "has only 001 and 024. Do not import it into Muscat, which would replace each person's whole "
    "record with these fields"
)

_AUTHORITY_LEADER = "00000nz  a2200000o  4500"  # "o": the record is incomplete


def accepted_identifiers(rows: list[LinkRow]) -> Iterator[tuple[LinkRow, Identifier]]:
    for row in accepted(rows):
        yield from ((row, found) for found in map(identifier_of, row.links) if found)


def write_fields(path: Path, rows: list[LinkRow]) -> int:
    """Write MARCXML with the 001 and the new 024s of each person, and count the 024s."""
    new: dict[str, dict[Identifier, None]] = {}
    for row, found in accepted_identifiers(rows):
        # Any Muscat installation will do, so the person's own address serves as the base.
        number = record_path(row["person"], "person", row["person"].rpartition("people/")[0])
        if number and found.key not in row.shared:
            new.setdefault(number, {})[found] = None
    with whole_file(path) as file:
        writer = pymarc.XMLWriter(file)
        file.write(f"\n<!-- This file {NOT_FOR_IMPORTING}. -->\n".encode())
        for number, identifiers in new.items():
            fields = [pymarc.Field("001", data=number), *map(_field, identifiers)]
            writer.write(pymarc.Record(fields=fields, leader=_AUTHORITY_LEADER))
            file.write(b"\n")
        writer.close(close_fh=False)
    return sum(map(len, new.values()))


def _field(found: Identifier) -> pymarc.Field:
    subfields = [pymarc.Subfield("a", found.value), pymarc.Subfield("2", found.agency)]
    return pymarc.Field("024", pymarc.Indicators("7", " "), subfields)


def write_quickstatements(path: Path, rows: list[LinkRow]) -> int:
    """Write a statement for each item that lacks its person's RISM id, and count them."""
    lines = {}
    for row, found in accepted_identifiers(rows):
        key = key_of_iri(row["person"]) or ""
        agency, _, number = key.partition(":")
        has_it = row.agency == "WKP" and key in row.shared
        if found.agency == "WKP" and agency == RISM_AGENCY and not has_it:
            lines[f'{found.value}\tP5504\t"{number}"\n'] = True
    with whole_file(path) as file:
        file.write("".join(lines).encode())
    return len(lines)
