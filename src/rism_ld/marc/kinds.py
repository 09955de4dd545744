"""Whose record it is, what it describes, and the IRI of that thing."""

import hashlib
import re
from typing import NamedTuple
from urllib.parse import quote

from rism_ld.marc.deletions import is_deleted
from rism_ld.marc.record import Record
from rism_ld.values.identifiers import address_of, parse_identifier
from rism_ld.values.ids import FOLDERS, RISM_ONLINE, parse_id, record_path

RISM_AGENCIES = ("DE-633", "RISM")
_SOURCE_TYPES = tuple("acdpt")
_BIBLIOGRAPHIC_TYPES = tuple("acdefgijkmoprt")
_HOLDINGS_TYPES = tuple("uvxy")
_SIGLUM = re.compile(r"[A-Z]{1,4}-.+")
# Stricter, since an ISIL such as DE-12 stands in the 852 of other catalogues.
_LIBRARY_SIGLUM = re.compile(r"[A-Z]{1,3}-[^\W\da-z_][^\W\d_]*")
_AGENCY_CODE = re.compile(r"[A-Za-z][\w :/-]{0,15}")
_UNIMARC_CODED_DATA = re.compile(r"[0-9]{8}[a-z |#].{10,}")

# The first tag that a record has decides. The leader cannot: exports often leave it out.
_KIND_BY_TAG = {
    "245": "source",
    "110": "institution",
    "111": "meeting",
    "151": "place",
    "150": "subject",
    "155": "genre",
    "210": "publication",
    "240": "publication",
    "130": "work",
}
# A record without its heading is still of its kind, and is reported for the lack.
_KIND_BY_OTHER_TAG = {
    **dict.fromkeys(("094", "368", "371", "410", "580"), "institution"),
    **dict.fromkeys(("451", "970"), "place"),
    **dict.fromkeys(("380", "430"), "work"),
    **dict.fromkeys(("042", "375"), "person"),
}
# National numbers, classifications and the fields of RDA, none of which Muscat writes.
_NOT_MUSCAT = {"010", "015", "016", "050", "075", "082", "084", "249", "336", "338", "504"}
_NOT_IN_SOURCES = {"020", "022", "042", "264", "337"}
_MUSCAT_SOURCE = {"031", "593", "594", "852"}
_NOT_IN_HOLDINGS = {"031", "100", "130", "240", "245", "650", "773", "774"}
_OTHER_003 = " with another catalogue's 003"


class Identity(NamedTuple):
    kind: str
    iri: str
    number: str | None
    """The record's id in its normal form, such as `people/123`; None if it gives none."""
    foreign: bool = False
    """Whether it is another agency's record, whose bare numbers are not RISM's."""
    key: str | None = None
    """Its number as RISM's records cite it, such as `DNB:118540238`."""
    presumed: bool = False
    """Whether only a siglum speaks for its being RISM's, so that RISM's rules may not hold."""


def identify(record: Record, base_iri: str = RISM_ONLINE, kind: str | None = None) -> Identity:
    """Tell a record's kind, unless `kind` dictates it, and give it its IRI."""
    agency = record.value("003") or record.value("040", "a") or ""
    origin = "rism" if agency.upper() in RISM_AGENCIES else _origin(record, base_iri)
    presumed = origin == "marc" and not kind and _held_under_a_siglum(record)
    if kind:  # the kinds of other agencies begin with their origin, as `gnd-person` does
        dictated = kind.partition("-")[0]
        if dictated in ("gnd", "lc", "mab", "marc"):
            return _foreign(record, dictated, base_iri)._replace(kind=kind)
        if origin != "rism" and base_iri == RISM_ONLINE and not _may_be_risms(record):
            return Identity(kind, _content_iri(record), None)
    elif origin != "rism" and not presumed:
        return _foreign(record, origin, base_iri)
    control_number = record.value("001") or ""
    found = parse_id(control_number, base_iri)
    kind = kind or (found and found.kind) or _kind_by_fields(record)
    path = record_path(control_number, kind, base_iri) if kind in FOLDERS else None
    return Identity(
        kind, base_iri + path if path else _content_iri(record), path, presumed=presumed
    )


def why_left_out(kind: str) -> str:
    """Why the records counted under this name are left out, and what would let them in."""
    if kind.endswith(_OTHER_003):
        option = f"--kind {kind.removesuffix(_OTHER_003)}"
        return f"their 003 does not name RISM; if their numbers are RISM's, give {option}"
    if " of " in kind:
        return (
            "their numbers are another agency's; if they come from another Muscat installation, "
            "give its address with --base-iri"
        )
    if kind in ("holding", "holdings-record"):
        return (
            "a holding alone does not say what it is a copy of; export the sources, which have them"
        )
    if kind == "unknown":
        return "they have no field that tells their kind; name it with --kind"
    return ""


def _may_be_risms(record: Record) -> bool:
    """Some libraries put their own address for a record in 003, and leave RISM's number in 001."""
    agency, cataloguer = record.value("003"), record.value("040", "a") or ""
    if agency is None:
        return False
    return cataloguer.upper() in RISM_AGENCIES or not _AGENCY_CODE.fullmatch(agency)


def _held_under_a_siglum(record: Record) -> bool:
    """A source that another program than Muscat wrote, with a book's leader and no agency."""
    tags = {field.tag for field in record.fields}
    cataloguer = record.value("040", "a")
    return bool(
        _LIBRARY_SIGLUM.fullmatch(record.value("852", "a") or "")
        and (record.value("001") or "").isdecimal()
        and tags & {"130", "240", "773", "774"}
        and not tags & {"003", *_NOT_MUSCAT, *_NOT_IN_SOURCES}
        and (cataloguer is None or _LIBRARY_SIGLUM.fullmatch(cataloguer))
    )


def _origin(record: Record, base_iri: str) -> str:
    """The format or authority file of a record that does not name RISM as its agency."""
    tags = {field.tag for field in record.fields}
    if "245" not in tags:
        if "852" in tags and record.leader[6:7] in _HOLDINGS_TYPES:
            return "holdings"
        if record.leader[6:10] == "M2.0" or "331" in tags:
            return "mab"
        if "200" in tags or _UNIMARC_CODED_DATA.fullmatch(record.value("100", "a") or ""):
            return "unimarc"
    agency = record.value("003")
    bibliographic = "245" in tags or record.leader[6:7] in _BIBLIOGRAPHIC_TYPES
    if not bibliographic:
        if agency in ("DE-101", "DE-588") or "gndgen" in record.values("075", "2"):
            return "gnd"
        if agency == "DLC" or (record.value("010", "a") or "").startswith(("n", "sh")):
            return "lc"
    # Another Muscat installation has an agency code of its own, and needs a base IRI of its own.
    if (not agency or base_iri != RISM_ONLINE) and _from_muscat(record, tags, bibliographic):
        return "rism"
    return "marc" if bibliographic and not {"593", "852"} <= tags else "other"


def _from_muscat(record: Record, tags: set[str], bibliographic: bool) -> bool:
    found = parse_id(record.value("001") or "")
    if (found and found.kind) or {"593", "852"} <= tags:
        return True
    if tags & _NOT_MUSCAT or ("245" in tags and tags & _NOT_IN_SOURCES):
        return False
    cataloguer = record.value("040", "a")
    if cataloguer and not _SIGLUM.fullmatch(cataloguer):
        return bool(tags & {"593", "594"})
    if not bibliographic or "210" in tags:
        return True
    # Any library's record of a book may have an 852, but it names no library by number.
    if tags & _MUSCAT_SOURCE - {"852"} or record.value("852", "x"):
        return True
    # Muscat's leader names no rules of description, and its fields name no parts.
    leader = record.leader.ljust(24)
    names_parts = any(record.value(*place) for place in (("505", "t"), ("700", "t"), ("787", "i")))
    return leader[6] in "cdpt " and leader[18] not in "acin" and not names_parts


def _kind_by_fields(record: Record) -> str:
    tags = {field.tag for field in record.fields}
    if "773" in tags and (record.value("932", "w") or record.value("933", "w")):
        return "inventory-item"
    if "852" in tags and not tags & _NOT_IN_HOLDINGS and record.leader[6:7] not in _SOURCE_TYPES:
        return "holding"
    if tags & {"593", "852"} or (record.leader[6:7] in _SOURCE_TYPES and "210" not in tags):
        return "source"
    if kind := next((kind for tag, kind in _KIND_BY_TAG.items() if tag in tags), None):
        return kind
    if "100" in tags:
        return "work" if record.value("100", "t") else "person"
    return next((kind for tag, kind in _KIND_BY_OTHER_TAG.items() if tag in tags), "unknown")


def _foreign(record: Record, origin: str, base_iri: str) -> Identity:
    if origin in ("mab", "marc"):
        return _title(record, origin, base_iri)
    if origin in ("unimarc", "holdings"):
        return Identity(f"{origin}-record", _content_iri(record), None, True)
    kind = _authority_kind(record)
    if origin == "other":
        if _may_be_risms(record):
            return Identity(kind + _OTHER_003, _content_iri(record), None, True)
        agency = record.value("003") or record.value("040", "a") or "another agency"
        return Identity(f"{kind} of {agency}", _content_iri(record), None, True)
    if kind == "unknown" and is_deleted(record):  # of these files only persons are ever published
        kind = "person"
    agency, numbers = ("DNB", _gnd_numbers(record)) if origin == "gnd" else ("LC", _lccns(record))
    for text in numbers:
        if (found := parse_identifier(agency, text)).well_formed:
            address = address_of(agency, found.value, kind) or _content_iri(record)
            return Identity(f"{origin}-{kind}", address, found.value, True, found.key)
    return Identity(f"{origin}-{kind}", _content_iri(record), None, True)


def _authority_kind(record: Record) -> str:
    """In MARC 21 a title or a subdivision turns a name into the heading of something else."""
    heading = next((field for field in record.fields if field.tag in ("100", "110", "111")), None)
    kind = _kind_by_fields(record)
    if heading is None or kind == "source":
        return kind
    codes = {code for code, _ in heading.subfields}
    if "t" in codes:
        return "work"
    if codes & set("vxyz"):
        return "subject"
    return "family" if heading.tag == "100" and heading.indicators[:1] == "3" else kind


def _gnd_numbers(record: Record) -> list[str]:
    """001 comes last, because it is the number in the library's own system."""
    numbers = [value for value in record.values("035", "a") if value.startswith("(DE-588)")]
    for field in record.fields:
        if field.tag == "024":
            value = field.value("a") or ""
            numbers += [value] if field.value("2") == "gnd" or "d-nb.info/gnd/" in value else []
    if record.value("003") in ("DE-101", "DE-588", None):
        numbers += record.values("001")
    return numbers


def _lccns(record: Record) -> list[str]:
    # Older numbers are followed by their revisions, as in "n 79021164 //r85".
    numbers = [value.partition("/")[0] for value in record.values("010", "a")]
    return [*numbers, *(record.values("001") if record.value("003") in ("DLC", None) else ())]


def _title(record: Record, origin: str, base_iri: str) -> Identity:
    """A record of a library's catalogue. Its agency tells it from others with its number."""
    # Aleph adds the fields of a volume's parent record, and marks them with a 2.
    own = [f for f in record.fields if f.tag == "001" and f.indicators[1:2] != "2"]
    number = own[0].subfields[0][1] if own else record.value("SYS")
    if number is None:
        return Identity(f"{origin}-title", _content_iri(record), None, True)
    agency = (record.value("003") or record.value("040", "a")) if origin == "marc" else None
    name = ":".join(quote(part, safe="").replace(".", "%2E") for part in (agency, number) if part)
    base = "urn:rism-ld:" if base_iri == RISM_ONLINE else base_iri
    return Identity(f"{origin}-title", f"{base}titles/{name}", number, True)


def _content_iri(record: Record) -> str:
    """For a record without a usable number: its findings need an IRI that is nobody else's."""
    content = repr([(field.tag, field.subfields) for field in record.fields])
    return f"urn:rism-ld:record:{hashlib.sha256(content.encode()).hexdigest()[:16]}"
