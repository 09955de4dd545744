"""MARC as lines of text, such as `=100  1#$aBach, Johann Sebastian$d1685-1750`."""

import re

from rism_ld.marc.record import CONTROL, Record, UnreadableRecordError, make_record

_LINE = re.compile(r"=(\w{3}) {1,2}(.*)")
_BLANKS = str.maketrans("#\\", "  ")


def parse_text(text: str, first_line: int = 1) -> Record:
    """Read one record."""
    leader = ""
    fields: list[tuple[str, str, list[tuple[str, str | None]]]] = []
    for number, line in enumerate(text.split("\n"), first_line):
        if not line.strip():
            continue
        match = _LINE.fullmatch(line.strip())
        if not match:
            raise UnreadableRecordError(f"line {number}", "a field must begin with =TAG")
        tag, content = match.groups()
        if tag in ("LDR", "000"):
            leader = content.translate(_BLANKS)
        elif tag < "010":
            fields.append((tag, "", [(CONTROL, content)]))
        else:
            indicators, *parts = content.split("$")
            subfields: list[tuple[str, str | None]] = [
                (part[0], part[1:].replace("{dollar}", "$")) for part in parts if part
            ]
            fields.append((tag, indicators.translate(_BLANKS).ljust(2), subfields))
    return make_record(leader, fields)
