"""OAI-PMH headers that mark a record as deleted, as the MARC records that say the same."""

import html
import re
from collections.abc import Callable, Iterator
from functools import partial

from rism_ld.marc.marcxml import PREFIX
from rism_ld.marc.numbers import as_number
from rism_ld.marc.record import CONTROL, RawRecord, Record, make_record, unreadable

DELETED = re.compile(rb"""<%bheader\s[^<>]*status\s*=\s*["']deleted""" % PREFIX)

_HEADER_END = re.compile(rb"</?%bheader[\s>]" % PREFIX)
_IDENTIFIER = re.compile(rb"<%bidentifier\s*>\s*([^<\s][^<]*)<" % PREFIX)
# The day alone, because this time is in UTC and that of a 005 is local.
_DAY = re.compile(rb"<%bdatestamp\s*>\s*([0-9]{4}-[0-9]{2}-[0-9]{2})" % PREFIX)
_LEADER = "00000d".ljust(24)


def deletions(data: bytes, file: str, line: int) -> Iterator[RawRecord]:
    """A record for each such header in a piece of XML that begins on `line`."""
    for header in DELETED.finditer(data):
        end = _HEADER_END.search(data, header.end())
        content = data[header.end() : end.start() if end else None]
        if not (identifier := _IDENTIFIER.search(content)):
            place = line + data.count(b"\n", 0, header.start())
            yield unreadable(file, f"line {place}", "a deleted record has no identifier")
            continue
        day = _DAY.search(content)
        values = {"001": html.unescape(as_number(identifier[1])), "005": day and day[1].decode()}
        fields = [(tag, "", [(CONTROL, value)]) for tag, value in values.items()]
        yield RawRecord(file, len(content), partial(make_record, _LEADER, fields))


def as_deleted(parse: Callable[[], Record]) -> Record:
    record = parse()
    leader = record.leader.ljust(24)
    return record._replace(leader=f"{leader[:5]}d{leader[6:]}")
