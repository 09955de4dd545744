"""Asking an SRU server, as Muscat runs one, for one page of records."""

import html
import re
from dataclasses import dataclass
from datetime import date, timedelta
from time import sleep
from typing import NamedTuple

import httpx

from rism_ld.errors import RemoteError, one_line
from rism_ld.marc.encodings import as_utf8, found_in
from rism_ld.marc.marcxml import CONTROL_NUMBER, PREFIX, without_namespaces
from rism_ld.marc.record import UnreadableRecordError
from rism_ld.marc.window import Window
from rism_ld.marc.xml_controls import ControlFilter
from rism_ld.remote import send, shown_url

EVERYTHING = "*"

_WAITS = (1, 2)
_UNKNOWN_PARAMETER = 8
_PASSING_DIAGNOSTICS = (1, 2)  # a system error, and "temporarily unavailable"
_HINTS = {10: "check --query", 16: "check --query", 60: "try a smaller --page-size"}
_START = re.compile(rb"<%bsearchRetrieveResponse[\s>]" % PREFIX)
_END = re.compile(rb"</%bsearchRetrieveResponse\s*>" % PREFIX)
# Cut as text, so that one record which is not well-formed does not cost its page.
_SLOT = re.compile(rb"<(%brecordData)(?:\s[^<>]*)?(?:/>|(?<!/)>(.*?)</\1\s*>)" % PREFIX, re.DOTALL)
_EMPTY = re.compile(rb"(?:\s|</?%bcollection[^<>]*>)*+" % PREFIX)
_JOINT = re.compile(
    r'("(?:[^"\\]|\\.)*")|(\s+(?:AND|OR|NOT)\s+|\s+(?:and|or|not)\s+(?=[\w.]+\s*[=<>]))'
)
_CLAUSE = re.compile(r'([(\s]*[\w.]+\s*(?:==|<>|[<>]=?|=|\s(?:any|all|adj|exact)\s)\s*)?([^"=<>]+)')
_PLAIN_TERM = re.compile(r"[A-Za-z0-9*_:-]+")
_DIAGNOSTIC = re.compile(rb"info:srw/diagnostic/1/([0-9]{1,4})")


class Slot(NamedTuple):
    """One position in the results. With neither `xml` nor `problem`, the server left it empty."""

    key: str
    """The 001; for want of one, the position."""
    xml: str = ""
    problem: str = ""


class Page(NamedTuple):
    total: int
    slots: list[Slot]


class _NotYetError(Exception):
    """An answer with status 200 that may be better next time."""


def changed_since(query: str, day: date) -> str:
    """Muscat reads a date as the end of that day, and does not understand parentheses."""
    clause = f"changed>{max(day, date(1900, 1, 2)) - timedelta(days=1)}"
    return clause if query.strip() == EVERYTHING else f"{query} AND {clause}"


def with_quoted_terms(query: str) -> str:
    """Unquoted, Muscat searches `Łukaszewicz` as `ukaszewicz`, and of several words the last."""
    parts, start = [], 0
    for match in _JOINT.finditer(query):
        if joint := match[2]:
            parts += [_quoted(query[start : match.start()]), joint]
            start = match.end()
    return "".join([*parts, _quoted(query[start:])])


def _quoted(clause: str) -> str:
    """A clause that has quotation marks of its own, or is not understood, is left as it is."""
    if not (match := _CLAUSE.fullmatch(clause.strip())):
        return clause
    term = match[2].strip()
    while term.endswith(")") and term.count(")") > term.count("("):
        term = term[:-1].rstrip()
    if _PLAIN_TERM.fullmatch(term) or not term:
        return clause
    escaped = term.replace("\\", "\\\\")
    return f'{match[1] or ""}"{escaped}"{match[2].strip().removeprefix(term)}'


@dataclass
class SruSearch:
    client: httpx.Client
    url: httpx.URL
    query: str
    page_size: int
    full_ids: bool = True
    """Ask for `people/123`, which tells the kind of a record and of each link."""

    def page(self, start: int) -> Page:
        """The results from this position on, counted from 1."""
        waits = list(_WAITS)
        while True:
            try:
                return self._page(start)
            except _NotYetError as error:
                if not waits:
                    raise self.failure(str(error)) from None
                sleep(waits.pop(0))

    def failure(self, problem: str) -> RemoteError:
        return RemoteError(f"{shown_url(self.url)}: {problem}")

    def _page(self, start: int) -> Page:
        body = self._get(start)
        if not _START.search(body):
            raise self.failure("the answer is not an SRU search result; check the address")
        if not _END.search(body):
            raise _NotYetError("the answer is cut off")
        envelope = _SLOT.sub(b"", body)
        controls = ControlFilter(shown_url(self.url))
        slots = [_slot(match, at, controls) for at, match in enumerate(_SLOT.finditer(body), start)]
        controls.tell_rest()
        if not slots and (diagnostic := _DIAGNOSTIC.search(envelope)):
            code = int(diagnostic[1])
            if code == _UNKNOWN_PARAMETER and self.full_ids:  # an older Muscat, or another server
                self.full_ids = False
                return self._page(start)
            message = f"SRU diagnostic {code}: {_content('message', envelope) or 'no message'}"
            if code in _PASSING_DIAGNOSTICS:
                raise _NotYetError(message)
            raise self.failure(message + (f"; {_HINTS[code]}" if code in _HINTS else ""))
        total = _content("numberOfRecords", envelope)
        if not re.fullmatch("[0-9]{1,12}", total):
            raise self.failure("the answer does not give the number of records")
        if not slots and (start <= int(total) or (start > 1 and not int(total))):
            raise _NotYetError(f"no records from position {start:,} on, of {int(total):,}")
        return Page(int(total), slots)

    def _get(self, start: int) -> bytes:
        asked: dict[str, str | int] = {
            "operation": "searchRetrieve",
            "version": self.url.params.get("version", "1.1"),
            "query": self.query,
            "startRecord": start,
            "maximumRecords": self.page_size,
        }
        if self.full_ids:
            asked["deprecatedIds"] = self.url.params.get("deprecatedIds", "false")
        # Muscat serves its XML only to those who accept anything.
        request = self.client.build_request(
            "GET", self.url.copy_merge_params(asked), headers={"Accept": "*/*"}
        )
        response = send(self.client, request)
        if response.status_code != httpx.codes.OK:
            raise self.failure(f"HTTP {response.status_code} {response.reason_phrase}")
        return b"".join(
            as_utf8(Window(shown_url(self.url), iter([response.content])), None).blocks()
        )


def _slot(match: re.Match[bytes], position: int, controls: ControlFilter) -> Slot:
    data = match[2] or b""
    key = found_in(data, CONTROL_NUMBER) or f"at position {position}"
    if _EMPTY.fullmatch(data):
        return Slot(key)
    try:
        xml = without_namespaces(controls(match[0], f"position {position}"), 1)
    except UnreadableRecordError as error:
        diagnostic = _DIAGNOSTIC.search(data)
        return Slot(
            key, problem=f"SRU diagnostic {int(diagnostic[1])}" if diagnostic else error.reason
        )
    return Slot(found_in(xml.encode(), CONTROL_NUMBER) or key, xml)


def _content(name: str, envelope: bytes) -> str:
    match = re.search(rb"<%b%b(?:\s[^<>]*)?>([^<]{0,300})" % (PREFIX, name.encode()), envelope)
    text = html.unescape(match[1].decode(errors="replace")) if match else ""
    return one_line(text)
