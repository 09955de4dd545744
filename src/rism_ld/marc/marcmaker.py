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
_LINE = re.compile(r"=(\w{3})(?:[ \xa0]{1,2}|\t|$)(.*)", re.DOTALL)
_BLANKS = str.maketrans("#\\\xa0", "   ")


def recognizes(head: bytes) -> bool:
    return most_lines_match(head, _TAG)


def split(window: Window) -> Iterator[RawRecord]:
    return split_lines(window, _Boundaries().begins_record, parse_text, CONTROL_NUMBER)


class _Boundaries:
    """A blank line alone does not end a record: files come without them, and double-spaced."""

    def __init__(self) -> None:
        self._tags: list[bytes] = []
        """Those of the record so far; empty for a line that has none."""
        self._double_spaced = False

    def begins_record(self, line: bytes, after_blank: bool) -> bool:
        match = _TAG.match(line)
        tag = match[1].upper().replace(b"LDR", b"000") if match else b""
        last = self._tags[-1] if self._tags else b""
        if tag == b"000":
            begins = not last or tag in self._tags or last >= b"010"
        elif tag == b"001" and tag in self._tags:
            begins = True
        else:
            second_heading = tag == last and tag.startswith(b"1")
            begins = after_blank and not self._double_spaced and (tag < last or second_heading)
        if begins or not self._tags:
            self._tags, self._double_spaced = [tag], False
            return True
        self._tags.append(tag)
        self._double_spaced = after_blank and (self._double_spaced or len(self._tags) == 2)
        return False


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
