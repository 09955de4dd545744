"""What a mapping may do to a record before its rules see it."""

import re
from collections.abc import Callable, Iterator

from rism_ld.marc.record import Field, Record

_SORTING_MARKS = re.compile(r"<<([^<>]*)>>")
# A full stop after fewer than four letters may belong to an initial or an abbreviation.
_FULL_STOP = re.compile(r"(?:[^\W\d]{4}|[0-9)\]])\.$")


def sorting_marks(record: Record) -> Record:
    """Drops the marks around words that do not count in sorting, as in `<<Die>> Räuber`."""
    return _changed(record, lambda _, value: _SORTING_MARKS.sub(r"\1", value))


def line_breaks(record: Record) -> Record:
    """Muscat exports a line break as `{{brk}}`."""
    for field in record.fields:
        for _, value in field.subfields:
            if "{{brk}}" in value:
                return _changed(record, lambda _, text: text.replace("{{brk}}", "\n"))
    return record


def punctuation(record: Record) -> Record:
    """Drops the sign with which ISBD ends a subfield, unless the leader says there is none."""
    return record if record.leader[18:19] in ("c", "n") else _changed(record, _unpunctuated)


def _unpunctuated(code: str, value: str) -> str:
    if not code.isalpha() or code == "u":  # numbers and addresses
        return value
    value = value.removesuffix("--").rstrip(" /:;=,")
    return value[:-1] if _FULL_STOP.search(value[-5:]) else value


def _changed(record: Record, change: Callable[[str, str], str]) -> Record:
    fields = []
    for tag, indicators, subfields in record.fields:
        kept = [(code, text) for code, value in subfields if (text := change(code, value).strip())]
        if kept:
            fields.append(Field(tag, indicators, kept))
    return Record(record.leader, fields)


def split_field(field: Field, starts: tuple[str, ...]) -> Iterator[Field]:
    """Several fields for one that lists several things, each beginning with one of `starts`."""
    subfields: list[tuple[str, str]] = []
    started = False
    for code, value in field.subfields:
        if code in starts:
            if started:
                yield field._replace(subfields=subfields)
                subfields = []
            started = True
        subfields.append((code, value))
    yield field._replace(subfields=subfields)


TIDY_STEPS = {"sorting-marks": sorting_marks, "punctuation": punctuation}
