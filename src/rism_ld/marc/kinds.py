"""What a record describes, and the IRI of that thing."""

import hashlib
from typing import NamedTuple

from rism_ld.marc.record import Record
from rism_ld.values.ids import FOLDERS, RISM_ONLINE, parse_id, record_path

_RISM_AGENCIES = ("DE-633", "RISM")
# The first tag that a record has decides. The leader cannot: exports often leave it out.
_KIND_BY_TAG = (
    ("245", "source"),
    ("110", "institution"),
    ("151", "place"),
    ("150", "subject"),
    ("210", "publication"),
    ("240", "publication"),
    ("130", "work"),
)
_SOURCE_TYPES = tuple("acdpt")


class Identity(NamedTuple):
    kind: str
    iri: str
    number: str | None
    """The record's id in its normal form, such as `people/123`; None if 001 gives none."""


def identify(record: Record, base_iri: str = RISM_ONLINE, kind: str | None = None) -> Identity:
    """Tell a record's kind, unless `kind` dictates it, and give it its IRI."""
    control_number = record.value("001") or ""
    agency = record.value("003") or record.value("040", "a")
    # Another Muscat installation has an agency code of its own.
    foreign = base_iri == RISM_ONLINE and agency and agency.upper() not in _RISM_AGENCIES
    if foreign and not kind:
        return Identity(f"record of {agency}", _content_iri(record), None)
    found = parse_id(control_number, base_iri)
    kind = kind or (found and found.kind) or _kind_by_fields(record)
    path = record_path(control_number, kind, base_iri) if kind in FOLDERS and not foreign else None
    return Identity(kind, base_iri + path if path else _content_iri(record), path)


def _kind_by_fields(record: Record) -> str:
    tags = {field.tag for field in record.fields}
    # A source that lacks its 245 is still a source, and is reported for the lack.
    if record.leader[6:7] in _SOURCE_TYPES or tags & {"593", "852"}:
        return "source"
    for tag, kind in _KIND_BY_TAG:
        if tag in tags:
            return kind
    if record.value("100", "t"):
        return "work"
    return "person" if "100" in tags else "unknown"


def _content_iri(record: Record) -> str:
    """For a record without a usable number: its findings need an IRI that is nobody else's."""
    content = repr([(field.tag, field.subfields) for field in record.fields])
    return f"urn:rism-ld:record:{hashlib.sha256(content.encode()).hexdigest()[:16]}"
