"""ISO 2709, the binary exchange format, in UTF-8, MARC-8 or a code page that the user names."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from rism_ld.errors import notice
from rism_ld.marc import marc8
from rism_ld.marc.encodings import ASK_FOR_ENCODING, MARC8, is_utf8
from rism_ld.marc.record import (
    CONTROL,
    RawField,
    RawRecord,
    Record,
    UnreadableRecordError,
    make_record,
    unreadable,
)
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
_UTF8_LETTER = re.compile(rb"[\xc3-\xc5][\x80-\xbf]|\xcc[\x80-\xa8]|\xe2\x80[\x80-\xbf]")


def recognizes(head: bytes) -> bool:
    return bool(_BEGINNING.match(head) or (_DIRECTORY_END.search(head) and _SUBFIELD in head))


def split(window: Window, encoding: str | None) -> Iterator[RawRecord]:
    """Cut at the record terminators: a wrong length in one leader must not cost the rest."""
    in_marc8 = None if encoding else _is_in_marc8(window)
    wrong_lengths = 0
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
        wrong_lengths += data[:5].isdigit() and int(data[:5]) != len(data)
        yield RawRecord(window.name, 3 * end, partial(_parse, data, offset, encoding, in_marc8))
    if wrong_lengths:
        notice(window.name, f"{wrong_lengths:,} leader(s) give a wrong record length")


def _is_in_marc8(window: Window) -> bool | None:
    """One record in a code page can pass for MARC-8, but many cannot. None without evidence."""
    others = [part for part in window.peek(BLOCK_BYTES).split(b"\x1d") if not is_utf8(part)]
    if not others:
        return None
    likely = marc8.is_likely(b"".join(others))
    if likely and _claims_utf8(others[0].lstrip()):
        notice(window.name, f"marked as UTF-8 and read as MARC-8; if wrongly, {ASK_FOR_ENCODING}")
    return likely


def _claims_utf8(data: bytes) -> bool:
    return data[9:10] == b"a"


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


def _parse(data: bytes, offset: int, encoding: str | None, in_marc8: bool | None) -> Record:
    try:
        contents = _contents(data)
        decode = _decoder(data, encoding, in_marc8)
        try:
            fields = [_field(tag, content, decode) for tag, content in contents]
        except ValueError:
            raise ValueError(_unknown_encoding(encoding)) from None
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
    if not _DIRECTORY.fullmatch(directory):
        raise ValueError("the record's directory is damaged")
    entries = _entries(directory)
    stored = list(range(len(entries)))
    if len(body) < 100_000:  # beyond which five digits cannot tell the order
        stored.sort(key=lambda rank: entries[rank][7:])
    *contents, rest = body.split(_FIELD_END)
    stated = [int(entries[rank][3:7]) - 1 for rank in stored]
    # Some programs count characters where they should count bytes.
    if rest or not (
        stated == [len(content) for content in contents]
        or stated == [len(content.decode(errors="replace")) for content in contents]
    ):
        raise ValueError("the fields do not have the lengths that the directory gives")
    listed = sorted(zip(stored, contents, strict=True))
    return [(entries[rank][:3].decode(), content) for rank, content in listed]


def _decoder(data: bytes, encoding: str | None, in_marc8: bool | None) -> Callable[[bytes], str]:
    """The bytes decide. The leader's flag is wrong too often to be more than a hint."""
    flagged = _claims_utf8(data)
    if data.isascii():
        return bytes.decode if flagged and b"\x1b" not in data else _marc8_or_ascii
    if is_utf8(data):
        return bytes.decode
    if encoding and encoding != MARC8:
        return partial(bytes.decode, encoding=encoding)
    likely = marc8.is_likely(data) if in_marc8 is None else in_marc8
    spoilt_utf8 = flagged and _UTF8_LETTER.search(data)
    if encoding or (likely and not spoilt_utf8):
        return marc8.decode
    raise ValueError(_unknown_encoding(encoding))


def _marc8_or_ascii(data: bytes) -> str:
    """Other scripts are written with ASCII's bytes, after an escape."""
    try:
        return marc8.decode(data)
    except ValueError:  # a stray escape
        return data.decode()


def _unknown_encoding(encoding: str | None) -> str:
    return f"the text is neither UTF-8 nor {encoding or 'MARC-8'}; {ASK_FOR_ENCODING}"


def _field(tag: str, content: bytes, decode: Callable[[bytes], str]) -> RawField:
    indicators, *parts = content.split(_SUBFIELD)
    if not parts and (tag < "010" or len(content) > 2):
        return tag, "", [(CONTROL, decode(content))]
    subfields = [(chr(part[0]), decode(part[1:])) for part in parts if part]
    # Text before the first subfield has no code, and so is counted as unmapped.
    return tag, decode(indicators[:2]).ljust(2), [(CONTROL, decode(indicators[2:])), *subfields]
