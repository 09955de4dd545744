"""ISO 2709, the binary exchange format, in UTF-8, MARC-8 or a code page that the user names."""

import re
from collections.abc import Iterator
from functools import partial

from rism_ld.errors import notice
from rism_ld.marc import marc8
from rism_ld.marc.encodings import is_utf8
from rism_ld.marc.iso2709_text import Evidence, Survey, before_saving, decoded
from rism_ld.marc.numbers import CutRecord
from rism_ld.marc.record import RawRecord, Record, UnreadableRecordError, make_record, unreadable
from rism_ld.marc.window import (
    BLOCK_BYTES,
    CUT_OFF,
    TOO_LARGE,
    BrokenStreamError,
    TooLargeError,
    Window,
)

_LEADER, _ENTRY = 24, 12
_FIELD_END, _SUBFIELD = b"\x1e", b"\x1f"
_RECORD_END = re.compile(b"\x1d")
_BEGINNING = re.compile(rb"(?=\d{5}\D[ -~]{6}(?P<base>\d{5})[ -~]{7}\w{3}\d{9})")
_DIRECTORY = re.compile(rb"(?:\w{3}\d{9})+")
_DIRECTORY_END = re.compile(rb"\x1e(?<=\d{9}\x1e)")
_PADDING = re.compile(rb"(?:[\s\0\x1a]|\xef\xbb\xbf)*+")
_LONGEST_FIELD = 9998  # and its terminator, in the directory's four digits


def recognizes(head: bytes) -> bool:
    return bool(_BEGINNING.match(head) or (_DIRECTORY_END.search(head) and _SUBFIELD in head))


def split(window: Window, encoding: str | None) -> Iterator[RawRecord]:
    """Cut at the record terminators: a wrong length in one leader must not cost the rest."""
    survey = Survey(window, encoding)
    wrong_lengths = long_fields = encoded_twice = former_marc8 = 0
    while True:
        try:
            end = _record_end(window)
        except TooLargeError:
            yield _damaged(window, TOO_LARGE)
            window.skip_to(_RECORD_END)
            window.take(1)
            continue
        except BrokenStreamError as error:
            yield _damaged(window, str(error))
            break
        if end is None:
            if window.data:
                yield _damaged(window, CUT_OFF)
            break
        offset, data = window.offset, window.take(end)
        if data == b"\x1d":  # a terminator that was written twice
            continue
        if data[:5].isdigit() and int(data[:5]) != len(data):
            before = before_saving(data)
            if before and is_utf8(before):
                data, encoded_twice = before, encoded_twice + 1
            else:
                wrong_lengths += 1
                former_marc8 += marc8.is_evident(before)
        long_fields += end > _LONGEST_FIELD and _has_long_field(data)
        parse = partial(_parse, data, offset, survey.evidence(data))
        yield CutRecord(window.name, 3 * end, parse, data)
    if wrong_lengths:
        notice(window.name, f"{wrong_lengths:,} leader(s) give a wrong record length")
    if encoded_twice:
        problem = "were encoded as UTF-8 twice, as a text editor may do; that is undone"
        notice(window.name, f"{encoded_twice:,} record(s) {problem}")
    if former_marc8:
        problem = "look like MARC-8 that was saved again as Unicode, which garbles accents"
        notice(window.name, f"{former_marc8:,} record(s) {problem}; use the file as exported")
    if long_fields:
        problem = "have a field that is too long for the directory; it is read whole, to its end"
        notice(window.name, f"{long_fields:,} record(s) {problem}")


def _has_long_field(data: bytes) -> bool:
    try:
        return any(len(content) > _LONGEST_FIELD for _, content in _contents(data))
    except ValueError:
        return False


def _record_end(window: Window) -> int | None:
    """Move to the start of the next record, and tell how long it is."""
    try:
        found = window.search(_RECORD_END)
    finally:
        padding = _PADDING.match(window.data)
        skipped = len(window.take(padding.end() if padding else 0))
    if not found:
        return None
    # A record that is cut short, or lacks its terminator, ends where the next one begins.
    end = found[1] - skipped
    if window.data[:5] == b"%05d" % end:
        return end
    data = bytes(window.data[:end])
    for leader in _BEGINNING.finditer(data, 1):
        # A true leader tells where its directory ends.
        if data.find(_FIELD_END, leader.start()) == leader.start() + int(leader["base"]) - 1:
            return leader.start()
    return end


def _damaged(window: Window, reason: str) -> RawRecord:
    number = _control_number(bytes(window.data[:BLOCK_BYTES]))
    return unreadable(window.name, f"byte {window.offset}", reason, number)


def _control_number(data: bytes) -> str | None:
    """The 001 of a record that cannot be parsed, found by its rank in the directory."""
    directory, *contents = data[_LEADER:].split(_FIELD_END)
    for entry, content in zip(_entries(directory), contents[:-1], strict=False):
        whole = entry.startswith(b"001%04d" % (len(content) + 1))  # or else it may be a note
        if whole and re.fullmatch(rb"[ -~]{1,80}", content):
            return content.decode().strip()
    return None


def _entries(directory: bytes) -> list[bytes]:
    return [directory[at : at + _ENTRY] for at in range(0, len(directory), _ENTRY)]


def _parse(data: bytes, offset: int, evidence: Evidence) -> Record:
    try:
        fields = decoded(data, _contents(data), evidence)
    except ValueError as error:
        raise UnreadableRecordError(f"byte {offset}", str(error), _control_number(data)) from None
    return make_record(data[:_LEADER].decode("ascii", "replace"), fields)


def _contents(data: bytes) -> list[tuple[str, bytes]]:
    """Each field's tag and bytes."""
    if not data.endswith(b"\x1d"):
        raise ValueError("the record breaks off before its terminator")
    if not data[:5].isdigit():
        raise ValueError("the leader does not begin with the record's length")
    directory, _, body = data[_LEADER:-1].partition(_FIELD_END)
    *contents, rest = body.split(_FIELD_END)
    long = len(body) > _LONGEST_FIELD and max(map(len, contents), default=0) > _LONGEST_FIELD
    if long and not rest and (tags := _overflowing(directory, contents)):
        return list(zip(tags, contents, strict=True))
    if not _DIRECTORY.fullmatch(directory):
        raise ValueError("the record's directory is damaged")
    entries = _entries(directory)
    stored = list(range(len(entries)))
    if len(body) < 100_000:  # beyond which five digits cannot tell the order
        stored.sort(key=lambda rank: entries[rank][7:])
    stated = [int(entries[rank][3:7]) - 1 for rank in stored]
    # Some programs count characters where they should count bytes.
    if rest or not (
        stated == [len(content) for content in contents]
        or stated == [len(content.decode(errors="replace")) for content in contents]
        or (contents := _with_line_breaks_restored(contents, stated))
    ):
        raise ValueError("the fields do not have the lengths that the directory gives")
    listed = sorted(zip(stored, contents, strict=True))
    return [(entries[rank][:3].decode(), content) for rank, content in listed]


def _with_line_breaks_restored(contents: list[bytes], stated: list[int]) -> list[bytes]:
    """A transfer in text mode changes those within notes. Empty if that is not what happened."""
    for now, before in ((b"\r\n", b"\n"), (b"\n", b"\r\n")):
        restored = [content.replace(now, before) for content in contents]
        if stated == [len(content) for content in restored]:
            return restored
    return []


def _overflowing(directory: bytes, contents: list[bytes]) -> list[str] | None:
    """The tags, if the directory is right but for the lengths that four digits cannot hold.

    For such a length programs write 0000, 9999, its last four digits, or all five.
    """
    tags, at, offset = [], 0, 0
    for content in contents:
        length = b"%04d" % (len(content) + 1)
        tag, start = directory[at : at + 3], b"%05d" % offset
        if directory.startswith(length + start, at + 3):
            at += 3 + len(length + start)
        elif directory.startswith(length, at + 3) or len(content) > _LONGEST_FIELD:
            at += _ENTRY
        else:
            return None
        if not tag.isalnum():
            return None
        tags.append(tag.decode())
        offset += len(content) + 1
    return tags if at == len(directory) else None
