"""Aleph sequential: lines such as `000000001 24510 L $$aTitle`, in MARC 21 or in MAB."""

import re
from collections.abc import Iterator

from rism_ld.marc.encodings import found_in
from rism_ld.marc.lines import most_lines_match, numbered_lines, split_lines
from rism_ld.marc.record import (
    CONTROL,
    RawField,
    RawRecord,
    Record,
    UnreadableRecordError,
    make_record,
)
from rism_ld.marc.window import Window

CONTROL_NUMBER = re.compile(rb"\d{9} 001.. \w (?:\$\$a)?([\w/.:-]{1,80})\s")

_START = r"(\d{9})\s(\w{3})(..)\s\w(?:\s|$)"
_NUMBER = re.compile(rb"(\d{9}) \w{3}")
_FIELD = re.compile(_START.encode())
_LINE = re.compile(_START + "(.*)", re.DOTALL)
# A value can begin with a dollar sign, as the key signature of an incipit does, or end with one.
_DELIMITER = re.compile(r"\$\$(?=[^$])")


def recognizes(head: bytes) -> bool:
    return most_lines_match(head, _FIELD)


def split(window: Window) -> Iterator[RawRecord]:
    """The lines of one record begin with the same system number."""
    current = b""

    def begins_record(line: bytes, after_blank: bool) -> bool:
        nonlocal current
        number = _NUMBER.match(line)
        previous, current = current, number[1] if number else current
        return current != previous

    return split_lines(window, begins_record, _parse, CONTROL_NUMBER)


def _parse(text: str, first_line: int) -> Record:
    leader = ""
    fields: list[RawField] = []
    for place, line in numbered_lines(text, first_line):
        if not (match := _LINE.fullmatch(line)):
            reason = "a line must look like '000000001 24510 L $$aTitle'"
            raise UnreadableRecordError(place, reason, found_in(text.encode(), CONTROL_NUMBER))
        _, tag, indicators, content = match.groups()
        uncoded, *parts = _DELIMITER.split(content)
        if tag == "LDR":
            leader = content
        elif parts:
            subfields = [(part[0], part[1:]) for part in parts]
            fields.append((tag, indicators.replace("\xa0", " "), [(CONTROL, uncoded), *subfields]))
        else:
            fields.append((tag, "", [(CONTROL, content.replace("^", " "))]))
    return make_record(leader, fields, keep_case=True)
