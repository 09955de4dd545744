"""MARCXML: cut at record boundaries as bytes, and parsed one record at a time."""

import re
from collections.abc import Iterator
from functools import partial
from typing import BinaryIO

from lxml import etree

from rism_ld.marc.record import CONTROL, RawRecord, Record, UnreadableRecordError, make_record

_BLOCK_BYTES = 1 << 20
# Searching for the name and looking back for "<" is far faster than searching for every tag.
_RECORD_NAME = re.compile(rb"record(?:\s[^<>]*)?>")
_TAG_START = re.compile(rb"<(/?)(?:[\w.-]+:)?")
_NAMESPACE = re.compile(rb"""xmlns:([\w.-]+)\s*=\s*("[^"<]*"|'[^'<]*')""")
_CONTROL_NUMBER = re.compile(rb"""tag=["']001["'][^>]*>\s*([\w/-]+)""")
_PARSER = etree.XMLParser(
    resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
)


def split(stream: BinaryIO, file: str) -> Iterator[RawRecord]:
    """Yield the innermost `record` elements, so that an SRU envelope's own are passed over."""
    namespaces: dict[bytes, bytes] = {}
    wrapper = b"<r>"
    buffer, line, start = b"", 1, None
    closed = False
    while block := stream.read(_BLOCK_BYTES):
        buffer += block
        done = 0
        for name in _RECORD_NAME.finditer(buffer):
            opening = buffer.rfind(b"<", done, name.start())
            tag = _TAG_START.fullmatch(buffer, opening, name.start()) if opening >= 0 else None
            if not tag:
                continue
            if not tag[1]:
                start = opening
            elif start is not None:
                if declared := _NAMESPACE.findall(buffer, done, start):
                    namespaces.update(declared)
                    wrapper = b"<r%b>" % b"".join(b" xmlns:%b=%b" % n for n in namespaces.items())
                line += buffer.count(b"\n", done, start)
                data = buffer[start : name.end()]
                yield RawRecord(file, len(data), partial(_parse, wrapper + data + b"</r>", line))
                line += data.count(b"\n")
                done, start, closed = name.end(), None, True
        buffer, start = buffer[done:], None if start is None else start - done
    in_collection = closed and not re.search(rb"</[^<>]+>\s*$|^\s*$", buffer)
    if start is not None or in_collection:
        yield RawRecord(file, 0, partial(_refuse, line + buffer.count(b"\n", 0, start)))


def _refuse(line: int) -> Record:
    raise UnreadableRecordError(f"line {line}", "the file ends in the middle of the XML")


def _parse(data: bytes, line: int) -> Record:
    try:
        element = etree.fromstring(data, _PARSER)[0]
    except etree.XMLSyntaxError as error:
        found = _CONTROL_NUMBER.search(data)
        raise UnreadableRecordError(
            f"line {line + (error.lineno or 1) - 1}",
            "not well-formed XML: " + re.sub(r", line \d+.*", "", error.msg),
            found[1].decode() if found else None,
        ) from None
    leader = ""
    fields: list[tuple[str, str, list[tuple[str, str | None]]]] = []
    for child in element:
        tag = child.get("tag")
        if tag is None:
            leader = leader or child.text or ""
        elif len(child):
            indicators = (child.get("ind1") or " ") + (child.get("ind2") or " ")
            fields.append((tag, indicators, [(sub.get("code", ""), sub.text) for sub in child]))
        else:
            fields.append((tag, "", [(CONTROL, child.text)]))
    return make_record(leader, fields)
