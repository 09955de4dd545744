"""Cuts XML into its MARC records as bytes, whatever envelope they come in."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from rism_ld.errors import notice
from rism_ld.marc.encodings import found_in
from rism_ld.marc.marcxml import CONTROL_NUMBER, PREFIX, parse
from rism_ld.marc.numbers import CutRecord
from rism_ld.marc.oai import DELETED, as_deleted, deletions
from rism_ld.marc.record import RawRecord, unreadable
from rism_ld.marc.window import CUT_OFF, TOO_LARGE, TooLargeError, Window
from rism_ld.marc.xml_controls import ControlFilter

_ATTRIBUTE = rb"""\s++[\w.:-]++\s*+=\s*+(?:"[^"<]*+"|'[^'<]*+')"""
# Searching for the name and looking back for "<" is far faster than searching for every tag.
_RECORD_NAME = re.compile(rb"record(?<=[<:/]record)(?:%b)*+\s*+/?>" % _ATTRIBUTE)
_TAG_START = re.compile(rb"<(/?)" + PREFIX)
_NEXT_RECORD = re.compile(rb"</?%brecord[\s>]" % PREFIX)
# With "&lt;", because SRU can pack a record as a string.
_FIELD = re.compile(rb"(?:<|&lt;)%b(?:leader|controlfield|datafield)[\s>&]" % PREFIX)
_TAG = re.compile(rb"<(/?)([\w.:-]++)[^<>]*?(/?)>")
_NO_DATA = re.compile(
    rb"<%brecordData\s*(?:/>|>\s*(?:</|<%bcollection[^<>]*(?:/>|>\s*</)))" % (PREFIX, PREFIX)
)
_SERVER_ERROR = re.compile(rb"<%b(?:diagnostic[\s>]|error\s+code\s*=\s*.(?!noRecords))" % PREFIX)
_BEGINNING = re.compile(rb"\s*<(?:[?!]|%b[\w.-]+[\s>])|[^<]{0,200}<\?xml" % PREFIX)
_OTHER_DOCUMENT = re.compile(rb"<(?:!doctype\s+html|html|rdf:RDF)[\s>]", re.IGNORECASE)
_SECTION_ENDS = {
    b"<!--": re.compile(rb"-->"),
    b"<![CDATA[": re.compile(rb"\]\]>"),
    b"<!ENTITY": re.compile(rb"""["']\s*>\s*(?=<!|<\?|\]|%)"""),
}


class _Tag(NamedTuple):
    """A start tag, an end tag, or both in one, of an element named `record`."""

    start: int
    end: int
    opens: bool
    closes: bool


def recognizes(head: bytes) -> bool:
    signs = _FIELD.search(head) or DELETED.search(head) or b"loc.gov/MARC21/slim" in head
    return bool(signs and _BEGINNING.match(head) and not _OTHER_DOCUMENT.search(head, 0, 1000))


def split(window: Window) -> Iterator[RawRecord]:
    """Yield the innermost `record` elements, so that an envelope's own are passed over."""
    return iter(_Cutter(window))


class _Cutter:
    def __init__(self, window: Window) -> None:
        self._window = window
        self._root, self._depth = b"", 0
        self._without_data = 0
        self._controls = ControlFilter(window.name)
        self._withdrawn = False
        """Whether the header before the next record marks it as deleted."""
        self._sections: list[tuple[int, int]] = []
        """Where the comments and the like lie in the piece that is being cut."""
        self._endless: dict[bytes, int] = {}
        """For each kind of section, the offset up to which no end was found."""

    def __iter__(self) -> Iterator[RawRecord]:
        window = self._window
        opened = 0  # the length of the start tag that the window begins with, if it does
        while True:
            try:
                tag = self._next_tag(opened)
            except TooLargeError:
                yield self._damaged(TOO_LARGE, window.data, window.line)
                window.take(len(window.data) - 100)
                window.skip_to(_NEXT_RECORD)
                opened = 0
                continue
            if tag is None:
                break
            if not tag.opens:
                yield from self._element(tag.end) if opened else self._envelope(tag.end, opened)
                opened = 0
                continue
            yield from self._envelope(tag.start, opened)
            opened = 0 if tag.closes else tag.end - tag.start
            if tag.closes:
                yield from self._element(tag.end - tag.start)
        yield from self._ending(opened)
        self._controls.tell_rest()
        if self._without_data:
            notice(window.name, f"passed over {self._without_data:,} SRU record(s) without data")

    def _next_tag(self, at: int) -> _Tag | None:
        window, data = self._window, self._window.data
        self._sections = []
        while True:
            found = window.search(_RECORD_NAME, at)
            name, end = found or (len(data), len(data))
            while (section := data.find(b"<!", at, name)) >= 0:
                at = self._section_end(section)
            if not found:
                return None
            start = data.rfind(b"<", at, name)
            if start >= 0 and (tag := _TAG_START.fullmatch(data, start, name)):
                return _Tag(start, end, not tag[1], bool(tag[1]) or data[end - 2] == ord("/"))
            at = max(at, end)

    def _section_end(self, start: int) -> int:
        """One that never ends counts as text, so that it costs one record and not all the rest."""
        window = self._window
        for sign, ending in _SECTION_ENDS.items():
            if window.data.startswith(sign, start):
                searched = self._endless.get(sign, 0) - window.offset
                try:
                    found = window.search(ending, start + len(sign)) if start >= searched else None
                except TooLargeError:
                    found = None
                if found:
                    self._sections.append((start, found[1]))
                    return found[1]
                self._endless[sign] = max(searched, len(window.data)) + window.offset
        return start + 2

    def _element(self, size: int) -> Iterator[RawRecord]:
        line, data = self._window.line, self._window.take(size)
        data = self._controls(data, f"line {line}")
        withdrawn, self._withdrawn = self._withdrawn, False
        if _FIELD.search(data):
            reading = partial(parse, data, line)
            reading = partial(as_deleted, reading) if withdrawn else reading
            yield CutRecord(self._window.name, size, reading, data)
        elif DELETED.search(data):
            yield from deletions(data, self._window.name, line)
        elif _NO_DATA.search(data):
            self._without_data += 1
        elif _SERVER_ERROR.search(data):
            yield self._damaged("the server sent an error in place of a record", data, line)
        else:
            yield self._damaged("the record has no MARC fields", data, line)

    def _envelope(self, size: int, opened: int) -> Iterator[RawRecord]:
        """What lies between records. A field there belongs to a record with a broken tag."""
        line, data = self._window.line, self._window.take(size)
        if data.isspace():
            return
        for start, end in reversed(self._sections):
            data = data[:start] + b"\n" * data.count(b"\n", start, end) + data[end:]
        # Some servers send a deleted record along with its header; others list headers alone.
        self._withdrawn = bool(opened and DELETED.search(data))
        if not opened:
            yield from deletions(data, self._window.name, line)
        if field := _FIELD.search(data):
            line += 0 if opened else data.count(b"\n", 0, field.start())
            yield self._damaged(
                f"the record lacks its {'end' if opened else 'start'} tag", data, line
            )
        elif (comment := data.find(b"<!--")) >= 0:
            yield self._damaged(
                "a comment is not closed", b"", line + data.count(b"\n", 0, comment)
            )
        elif error := _SERVER_ERROR.search(data):
            line += data.count(b"\n", 0, error.start())
            yield self._damaged("the server sent an error in place of records", b"", line)
        for closing, name, empty in _TAG.findall(data):
            if not (self._depth or closing or field):
                self._root = name
            if name == self._root and not empty and not (field and name.endswith(b"record")):
                self._depth = max(self._depth + (-1 if closing else 1), 0)

    def _ending(self, opened: int) -> Iterator[RawRecord]:
        window = self._window
        rest, line = bytes(window.data), window.line
        problems = list(self._envelope(len(rest), opened))
        if not (self._depth or rest.rfind(b"<") > rest.rfind(b">") or (opened and not self._root)):
            yield from problems
        elif opened:
            yield self._damaged(CUT_OFF, rest, line)
        else:
            yield self._damaged(CUT_OFF, rest, window.line)

    def _damaged(self, reason: str, data: bytes | bytearray, line: int) -> RawRecord:
        return unreadable(self._window.name, f"line {line}", reason, found_in(data, CONTROL_NUMBER))
