"""Finding control numbers in bytes without parsing them, which is some thirty times faster.

The patterns may find what is no number. They only choose the records that are worth parsing.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from rism_ld.marc.record import RawRecord, clean
from rism_ld.marc.window import BrokenStreamError, Window

IN_XML = re.compile(
    rb"""001(?:["']|&quot;)[^<>]{0,200}?(?:>|&gt;)\s{0,200}(?:<[^<>/]{1,80}>)?([^<&]{1,200})"""
)
IN_OAI_HEADER = re.compile(
    rb"""deleted["'][^<>]{0,200}>\s{0,200}<[\w.:-]{0,40}identifier\s*>([^<]{1,200})"""
)
IN_JSON = re.compile(rb'"001"\s{0,200}:\s{0,200}"?([^"},]{1,200})')
IN_MARCMAKER = re.compile(rb"=001([^\r\n]{1,200})")
IN_ALEPH = re.compile(rb" 001.. \w (?:\$\$a)?([^\r\n$]{1,200})")
IN_ISO_2709 = re.compile(rb"\x1e(?<=\d{12}\x1e)([^\x1e\x1f]{1,200})")
IN_RDF = re.compile(rb'terms[/:]identifier(?:>? "|": ?\[?"|>)([^"<\n]{1,200})')

_ANY = (IN_XML, IN_OAI_HEADER, IN_JSON, IN_MARCMAKER, IN_ALEPH, IN_ISO_2709)
_LONGEST_MATCH, _LOOK_BEHIND = 1024, 16
_OAI_IDENTIFIER = re.compile(r"oai:[^:]*:(?:([a-z_]+):(?=[0-9]))?(.+)")


@dataclass(frozen=True, slots=True)
class CutRecord(RawRecord):
    """A record whose bytes can be searched."""

    text: bytes

    def __reduce__(self) -> tuple[type[RawRecord], tuple[object, ...]]:
        """A worker has no use for the bytes, and a frozen dataclass's own way to it is slow."""
        return RawRecord, (self.file, self.size, self.parse)

    def numbers(self) -> list[str]:
        found = next(filter(None, (pattern.findall(self.text) for pattern in _ANY)), [])
        return list(map(as_number, found))


def scan(window: Window, *patterns: re.Pattern[bytes]) -> Iterator[str]:
    """Every match in the rest of a file. Damage is for the reading of records to report."""
    data, start, more = window.data, 0, True
    while more:
        more = False
        with suppress(BrokenStreamError):
            more = window.fill()
        end = len(data) - _LONGEST_MATCH * more
        if end > start + _LOOK_BEHIND or not more:
            for pattern in patterns:
                yield from [
                    as_number(m[1]) for m in pattern.finditer(data, start) if m.start() < end
                ]
            del data[: end - _LOOK_BEHIND]
            start = _LOOK_BEHIND


def as_number(written: bytes | bytearray) -> str:
    """An OAI-PMH identifier, such as `oai:example.org:people/2`, ends in the record's 001."""
    text = clean(written.decode(errors="replace"))
    if text.startswith("oai:") and (oai := _OAI_IDENTIFIER.fullmatch(text)):
        return "/".join(filter(None, oai.groups()))
    return text
