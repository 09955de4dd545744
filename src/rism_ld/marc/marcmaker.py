"""MARC as lines of text, such as `=100  1#$aBach, Johann Sebastian$d1685-1750`.

MarcEdit writes this as MARCMaker, and Muscat has a form of its own.
"""

import re
from collections.abc import Iterator

from rism_ld.marc.encodings import found_in
from rism_ld.marc.lines import most_lines_match, numbered_lines, split_lines
from rism_ld.marc.mnemonics import expand
from rism_ld.marc.record import (
    CONTROL,
    RawField,
    RawRecord,
    Record,
    UnreadableRecordError,
    make_record,
)
from rism_ld.marc.window import Window

CONTROL_NUMBER = re.compile(rb"=001[ \t]+([\w/.:-]{1,80})\s")

_TAG = re.compile(rb"=(\d{3}|LDR|[A-Z]{3}(?=  ))[ \t]", re.IGNORECASE)
_LINE = re.compile(r"=(\w{3})(?: {1,2}|\t|$)(.*)", re.DOTALL)
_BLANKS = str.maketrans("#\\", "  ")


def recognizes(head: bytes) -> bool:
    return most_lines_match(head, _TAG)


def split(window: Window) -> Iterator[RawRecord]:
    """A blank line alone does not end a record: files come without them, and double-spaced."""
    seen: set[bytes] = set()
    previous = b""

    def begins_record(line: bytes, after_blank: bool) -> bool:
        nonlocal previous
        if not (match := _TAG.match(line)):
            begins = after_blank and previous >= b"010"
            tag = b"" if begins else previous
        else:
            tag = match[1].upper().replace(b"LDR", b"000")
            begins = (
                not seen
                or (tag in (b"000", b"001") and tag in seen)
                or (tag == b"000" and previous >= b"010")
                or (after_blank and (tag < previous or (tag == previous and tag[:1] == b"1")))
            )
            seen.add(tag)
        if begins:
            seen.intersection_update([tag])
        previous = tag
        return begins

    return split_lines(window, begins_record, parse_text, CONTROL_NUMBER)


def parse_text(text: str, first_line: int = 1) -> Record:
    """Read one record."""
    leader = ""
    fields: list[RawField] = []
    for place, line in numbered_lines(text, first_line):
        try:
            if not (match := _LINE.fullmatch(line)):
                raise ValueError("a field must begin with =TAG")
            if match[1].upper() in ("LDR", "000"):
                leader = match[2]
            else:
                fields.append(_field(*match.groups()))
        except ValueError as error:
            number = found_in(text.encode(), CONTROL_NUMBER)
            raise UnreadableRecordError(place, str(error), number) from None
    if not fields:
        raise UnreadableRecordError(f"line {first_line}", "the record has no fields")
    return make_record(leader, fields)


def _field(tag: str, content: str) -> RawField:
    if tag < "010" or (not tag.isdigit() and "$" not in content):
        return tag, "", [(CONTROL, expand(content.replace("\\", " ")))]
    indicators, *parts = content.split("$")
    if len(indicators) > 2:
        indicators = indicators.strip()
    if len(indicators) > 2:
        raise ValueError(f"field {tag} has text before its first subfield")
    subfields = [(part[0], expand(part[1:])) for part in parts if part]
    return tag, indicators.translate(_BLANKS).ljust(2), subfields
