"""A MARC record as plain tuples, the same whatever format it came in."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import pymarc

CONTROL = ""
"""The subfield code under which a control field holds its value."""

RawField = tuple[str, str, Iterable[tuple[str, str | None]]]
"""A tag, indicators and subfields as a file has them."""

_LEADER_LENGTH = 24
_MAB_LEADER = "M2.0"
_LEADER_BLANKS = str.maketrans("#\\^", "   ")

# Control characters, which XML cannot carry, and the invisible marks that come with pasted text.
_NOT_TEXT = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069"
    r"\ud800-\udfff\ufeff\ufffe\uffff]"
)


class Field(NamedTuple):
    tag: str
    indicators: str
    subfields: list[tuple[str, str]]

    def value(self, code: str = CONTROL) -> str | None:
        """The first subfield with this code."""
        for found, value in self.subfields:
            if found == code:
                return value
        return None


class Record(NamedTuple):
    """Every value is trimmed, in NFC and not empty."""

    leader: str
    fields: list[Field]

    def values(self, tag: str, code: str = CONTROL) -> Iterator[str]:
        for field in self.fields:
            if field.tag == tag:
                yield from (value for found, value in field.subfields if found == code)

    def value(self, tag: str, code: str = CONTROL) -> str | None:
        # Plain loops, since this runs many times for each record and a generator costs double.
        for field in self.fields:
            if field[0] == tag:
                for found, value in field[2]:
                    if found == code:
                        return value
        return None


class UnreadableRecordError(Exception):
    """One record is malformed. The message says where and why; the run goes on."""

    def __init__(self, place: str, reason: str, control_number: str | None = None) -> None:
        super().__init__(place, reason, control_number)
        self.place, self.reason, self.control_number = place, reason, control_number

    def __str__(self) -> str:
        record = f", record {self.control_number}" if self.control_number else ""
        return f"{self.place}{record}: {self.reason}"


@dataclass(frozen=True, slots=True)
class RawRecord:
    """A record cut from its file and not yet parsed, which is a worker's job."""

    file: str
    size: int
    parse: Callable[[], Record]
    """Picklable. Raises `UnreadableRecordError`."""


def unreadable(file: str, place: str, reason: str, control_number: str | None = None) -> RawRecord:
    """Stands for a record that was found to be damaged while its file was cut."""
    return RawRecord(file, 0, partial(_refuse, place, reason, control_number))


def _refuse(place: str, reason: str, control_number: str | None) -> Record:
    raise UnreadableRecordError(place, reason, control_number)


def clean(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text.strip()
    text = _NOT_TEXT.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))
    return unicodedata.normalize("NFC", text).strip()


def clean_leader(leader: str) -> str:
    """With spaces for blanks, and without padding, which would shift its positions."""
    trimmed = leader.strip()
    # Blanks at the start can also stand for a length that was never filled in.
    whole = trimmed if trimmed[:5].isdigit() else leader.rstrip()[-_LEADER_LENGTH:]
    return whole.translate(_LEADER_BLANKS)


def make_record(leader: str, fields: Iterable[RawField], *, keep_case: bool = False) -> Record:
    """A record from raw values. Empty subfields mean nothing, so they and empty fields go.

    Subfield codes are put in lower case, except in MAB, where `$A` is not `$a`.
    """
    keep_case = keep_case or _MAB_LEADER in leader
    kept = []
    for tag, indicators, subfields in fields:
        values = [
            (code if keep_case else code.lower(), value)
            for code, text in subfields
            if text and (value := clean(text))
        ]
        if values:
            kept.append(Field(tag, indicators, values))
    return Record(clean_leader(leader), kept)


def from_pymarc(record: "pymarc.Record") -> Record:
    return make_record(
        str(record.leader),
        (
            (field.tag, "", [(CONTROL, field.data)])
            if field.control_field
            else (field.tag, "".join(field.indicators or "  "), field.subfields)
            for field in record.fields
        ),
    )
