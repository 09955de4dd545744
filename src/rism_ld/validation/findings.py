"""A finding: one broken rule, traced back to the record, tag and subfield."""

import re
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Literal, NamedTuple

from rism_ld.values.ids import FOLDERS

Severity = Literal["violation", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("violation", "warning", "info")
COLUMNS = (
    *("file", "record", "tag", "subfield", "value", "rule", "severity", "message"),
    *("label", "library"),
)
"""What a report says about each finding."""
SIGLUM_SEPARATOR = "; "
UNREADABLE_RECORD = "unreadable-record"
"""The one rule that has no shape, since such a record gives no graph to check."""

_RECORD = re.compile(rf"https?://.+/((?:{'|'.join(FOLDERS.values())}|gnd|titles)/[0-9][0-9X-]*)")


class Result(NamedTuple):
    """A SHACL validation result, with its terms in N-Triples syntax."""

    shape: str
    focus: str
    value: str | None
    component: str
    path: str | None = None
    """The shape's sh:path in Turtle, which the validator adds."""


@dataclass(frozen=True, slots=True)
class Finding:
    file: str
    record: str
    """The record's IRI; empty where a finding concerns no one record."""
    tag: str
    subfield: str
    value: str
    rule: str
    severity: Severity
    message: str
    result: Result | None = field(default=None, compare=False, repr=False)
    """What the engine reported; None for a record that could not be read."""
    label: str = field(default="", compare=False)
    """The record's heading."""
    library: str = field(default="", compare=False)
    """The sigla of the record's holdings, with "; " between them."""

    def __reduce__(self) -> tuple[type["Finding"], tuple[object, ...]]:
        """Several times faster than a frozen dataclass's own way from a worker to the parent."""
        return type(self), _ARGUMENTS(self)

    @property
    def field(self) -> str:
        return f"{self.tag} ${self.subfield}" if self.subfield else self.tag

    def __str__(self) -> str:
        place = ", ".join(filter(None, (short_name(self.record), self.field)))
        return f"{place}: {self.message}" if place else self.message


_ARGUMENTS = attrgetter(*(argument.name for argument in fields(Finding)))


def short_name(address: str) -> str:
    """`people/123` for a record's IRI, which is how cataloguers know it."""
    match = _RECORD.fullmatch(address)
    return match[1] if match else address
