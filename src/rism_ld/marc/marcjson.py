"""MARC-in-JSON: an array of records, or one record after another."""

import json
import re
from collections.abc import Iterator
from functools import partial

from rism_ld.limits import RECORD_BYTES
from rism_ld.marc.encodings import decode, found_in
from rism_ld.marc.numbers import CutRecord
from rism_ld.marc.record import (
    CONTROL,
    RawField,
    RawRecord,
    Record,
    UnreadableRecordError,
    make_record,
    unreadable,
)
from rism_ld.marc.window import CUT_OFF, TOO_LARGE, Window

CONTROL_NUMBER = re.compile(rb'"001"\s*:\s*"?\s*([\w/.:-]{1,80})["\s}]')

_NESTING = 32
_SIGNS = re.compile(rb'"leader"\s*:|"fields"\s*:\s*\[\s*\{\s*"\w{3}"\s*:')
_BETWEEN = re.compile(rb"(?:[\s,\[\]\x1a\x1e]|\xef\xbb\xbf)*+")
_FIRST_KEY = re.compile(rb'\{\s*"(\w{2,40})"\s*:')
_STRING = rb'"(?:[^"\\\n]++|\\.)*+"'


def _object(depth: int) -> bytes:
    inner = b"|" + _object(depth - 1) if depth > 1 else b""
    return rb'\{(?:[^"{}]++|%b%b)*+\}' % (_STRING, inner)


_OBJECT = re.compile(_object(_NESTING))


def recognizes(head: bytes) -> bool:
    return head.lstrip(b" \t\r\n\x1e")[:1] in (b"[", b"{") and bool(_SIGNS.search(head))


def split(window: Window) -> Iterator[RawRecord]:
    open_arrays = 0
    keys = b"leader|fields"
    while True:
        between = _BETWEEN.match(window.data)
        signs = window.take(between.end() if between else 0)
        open_arrays += signs.count(b"[") - signs.count(b"]")
        if whole := _OBJECT.match(window.data):
            if key := _FIRST_KEY.match(window.data):
                keys = b"leader|fields|" + key[1]
            end = whole.end()
        # No string can hold the way that a record begins, so a broken one ends there.
        elif following := _beginning(keys).search(window.data, 1):
            end = following.start()
        elif len(window.data) > RECORD_BYTES:
            yield _damaged(window, TOO_LARGE)
            window.take(1)
            window.skip_to(_beginning(keys))
            open_arrays = min(open_arrays, len(window.data))
            continue
        elif window.fill():
            window.peek(min(2 * len(window.data), RECORD_BYTES + 1))  # so as not to scan too often
            continue
        elif window.data.rstrip().endswith(b"]" if open_arrays else b"}"):
            end, open_arrays = len(window.data), 0
        else:
            if window.data or open_arrays > 0:
                yield _damaged(window, CUT_OFF)
            return
        line, data = window.line, window.take(end)
        yield CutRecord(window.name, 2 * end, partial(_parse, data, line), data)


def _beginning(keys: bytes) -> re.Pattern[bytes]:
    return re.compile(rb'\{\s*"(?:%b)"\s*:' % keys)


def _damaged(window: Window, reason: str) -> RawRecord:
    number = found_in(window.data, CONTROL_NUMBER)
    return unreadable(window.name, f"line {window.line}", reason, number)


def _parse(data: bytes, line: int) -> Record:
    text = decode(data, line, CONTROL_NUMBER)
    try:
        # Pairs keep a key that is repeated, and a number stays as it is written.
        return _record(
            json.loads(text, object_pairs_hook=tuple, parse_int=str, parse_float=str, strict=False)
        )
    except json.JSONDecodeError as error:
        line += error.lineno - 1
        reason = f"not valid JSON: {error.msg.removesuffix(' at').removesuffix(' starting')}"
    except RecursionError:
        reason = "the JSON is nested too deeply"
    except ValueError as error:
        reason = f"not MARC-in-JSON: {error}"
    raise UnreadableRecordError(f"line {line}", reason, found_in(data, CONTROL_NUMBER))


def _record(pairs: object) -> Record:
    members = dict(pairs) if isinstance(pairs, tuple) else {}
    fields = [_field(tag, content) for tag, content in _pairs(members.get("fields"), "fields")]
    if not fields:
        raise ValueError("the record has no fields")
    return make_record(_text(members.get("leader")), fields)


def _field(tag: str, content: object) -> RawField:
    if len(tag) != 3:
        raise ValueError("a field is not named by its tag")
    if not isinstance(content, tuple):
        return tag, "", [(CONTROL, _text(content))]
    members = dict(content)
    indicators = "".join(_text(members.get(name))[:1] or " " for name in ("ind1", "ind2"))
    subfields = _pairs(members.get("subfields"), "subfields")
    return tag, indicators, [(code, _text(value)) for code, value in subfields]


def _pairs(objects: object, name: str) -> list[tuple[str, object]]:
    if not isinstance(objects, list) or not all(isinstance(item, tuple) for item in objects):
        raise ValueError(f'"{name}" must be a list of objects')
    return [pair for item in objects for pair in item]


def _text(value: object) -> str:
    if value is not None and not isinstance(value, str):
        raise ValueError("a value is not a string")
    return value or ""
