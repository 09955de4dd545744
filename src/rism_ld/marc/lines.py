"""Cutting the formats that have one field on each line."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from rism_ld.limits import RECORD_BYTES
from rism_ld.marc.encodings import decode, found_in
from rism_ld.marc.numbers import CutRecord
from rism_ld.marc.record import RawRecord, Record, unreadable
from rism_ld.marc.window import TOO_LARGE, Window

_LINES_JUDGED = 20
_LINE_BREAK = re.compile(rb"\r\r?\n|\r")
# A byte-order mark comes with each file of several that were joined; DOS ended a file with ^Z.
_PADDING = b" \t\n\x1a" + "\ufeff\xa0".encode()
_LINE_END = re.compile(b"\n")


def most_lines_match(head: bytes, field: re.Pattern[bytes]) -> bool:
    """A damaged first line does not hide a format, and an example in a README does not make one."""
    lines = [_spaced(line.lstrip()) for line in head.splitlines() if line.strip()][:_LINES_JUDGED]
    found = [bool(field.match(line)) for line in lines]
    return bool(found) and (found[0] or sum(found) > 0.75 * len(found))


def _spaced(line: bytes) -> bytes:
    """Text that is copied from a web page has no-break spaces."""
    return line.replace(b"\xc2\xa0", b" ")


def with_line_feeds(window: Window) -> Window:
    def blocks() -> Iterator[bytes]:
        held = b""
        for block in window.blocks():
            text = held + block
            held = b"\r" if text.endswith(b"\r") else b""
            yield _LINE_BREAK.sub(b"\n", text.rstrip(b"\r"))
        yield held and b"\n"

    return Window(window.name, blocks())


def split_lines(
    window: Window,
    begins_record: Callable[[bytes, bool], bool],
    parse: Callable[[str, int], Record],
    control_number: re.Pattern[bytes],
) -> Iterator[RawRecord]:
    """`begins_record` sees each line that is not blank, and whether a blank one came before."""
    at, after_blank, skipping = 0, False, False

    def cut() -> Iterator[RawRecord]:
        line, data = window.line, window.take(at)
        if data.strip(_PADDING) and not skipping:
            reading = partial(_parse, parse, data, line, control_number)
            yield CutRecord(window.name, 4 * at, reading, data)

    while True:
        end = window.data.find(b"\n", at) + 1
        if (end or len(window.data)) > RECORD_BYTES:
            if not skipping:
                number = found_in(window.data, control_number)
                yield unreadable(window.name, f"line {window.line}", TOO_LARGE, number)
            window.take(at)
            window.skip_to(_LINE_END)
            window.take(1)
            at, skipping = 0, True
            continue
        if not end and window.fill():
            continue
        line = bytes(window.data[at : end or None])
        content = line.lstrip(_PADDING)
        if content and begins_record(_spaced(content), after_blank):
            yield from cut()
            at, skipping = 0, False
        at, after_blank = at + len(line), not content
        if not end:
            if content:
                window.doubt = "no line break at the end"
            yield from cut()
            return


def _parse(
    parse: Callable[[str, int], Record], data: bytes, line: int, control_number: re.Pattern[bytes]
) -> Record:
    return parse(decode(data, line, control_number), line)


def numbered_lines(text: str, first_line: int) -> Iterator[tuple[str, str]]:
    """The place and the content of each line that is not blank."""
    for number, line in enumerate(text.split("\n"), first_line):
        if content := line.lstrip(" \t\r\x1a\ufeff\xa0"):
            yield f"line {number}", content.rstrip("\r")
