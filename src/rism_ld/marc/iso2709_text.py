"""The text of ISO 2709 records: which encoding it is in, and what is wrong where it is in none."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from rism_ld.errors import notice
from rism_ld.marc import marc8
from rism_ld.marc.encodings import ASK_FOR_ENCODING, MARC8, has_utf8_letters, is_utf8
from rism_ld.marc.record import CONTROL, RawField
from rism_ld.marc.window import BLOCK_BYTES, Window

Decode = Callable[[bytes], str]

_SUBFIELD = b"\x1f"
_ENOUGH_RECORDS = 20
_WINDOWS_AS_LATIN1 = {
    ord(sign): byte
    for byte in range(0x80, 0xA0)
    if (sign := bytes([byte]).decode("cp1252", "ignore"))
}


class Evidence(NamedTuple):
    """What a file as a whole says about a record that is not UTF-8."""

    named: str | None = None
    """The encoding that the user gave."""
    in_marc8: bool | None = None
    """One record in a code page can pass for MARC-8, but many cannot. None without evidence."""
    evident: str | None = None
    """The encoding that the file is plainly in, so that another would only garble it."""


class Survey:
    """Gathers evidence from the records ahead, and again further on while there is little."""

    def __init__(self, window: Window, named: str | None) -> None:
        self._window, self._evidence = window, Evidence(named)
        self._others: list[bytes] = []
        self._seen_until = 0
        if not named:
            self._look_ahead(b"")

    def evidence(self, record: bytes) -> Evidence:
        """For the record that was just taken from the window."""
        wanted = not self._evidence.named and len(self._others) < _ENOUGH_RECORDS
        if wanted and self._window.offset > self._seen_until and not is_utf8(record):
            self._look_ahead(record)
        return self._evidence

    def _look_ahead(self, record: bytes) -> None:
        ahead = self._window.peek(BLOCK_BYTES)
        self._seen_until = self._window.offset + len(ahead)
        records = [part for part in (record + ahead).split(b"\x1d") if not part.isascii()]
        others = [part for part in records if not is_utf8(part)]
        self._others += others
        if not others:
            return
        sample = b"".join(self._others)
        likely, evident = marc8.is_likely(sample), None
        if marc8.is_evident(sample):
            evident = "MARC-8"
        elif len(records) > 2 * len(self._others):
            evident = "UTF-8"
        if likely and not self._evidence.in_marc8 and _claims_utf8(others[0].lstrip()):
            message = f"marked as UTF-8 and read as MARC-8; if wrongly, {ASK_FOR_ENCODING}"
            notice(self._window.name, message)
        self._evidence = Evidence(None, likely, evident)


def decoded(data: bytes, contents: list[tuple[str, bytes]], evidence: Evidence) -> list[RawField]:
    """The fields of the record `data`. Raises ValueError with the place and the cause."""
    decode = _decoder(data, evidence)
    fields = []
    for tag, content in contents:
        try:
            fields.append(_field(tag, content, decode))
        except UnicodeDecodeError as error:
            raise ValueError(_fault(data, tag, content, error, evidence)) from None
    return fields


def before_saving(data: bytes) -> bytes:
    """The record as it was, if a program has read it as Windows-1252 and saved it as Unicode.

    Empty unless that gives the length which its leader states.
    """
    try:
        before = data.decode().translate(_WINDOWS_AS_LATIN1).encode("latin-1")
    except UnicodeError:
        return b""
    return before if before[:5] == b"%05d" % len(before) else b""


def _claims_utf8(data: bytes) -> bool:
    return data[9:10] == b"a"


def _decoder(data: bytes, evidence: Evidence) -> Decode:
    """The bytes decide. The leader's flag is wrong too often to be more than a hint."""
    flagged, named = _claims_utf8(data), evidence.named
    if data.isascii():
        return bytes.decode if flagged and b"\x1b" not in data else _marc8_or_ascii
    if is_utf8(data):
        return bytes.decode
    if named and named != MARC8:
        return partial(bytes.decode, encoding=named)
    likely = marc8.is_likely(data) if evidence.in_marc8 is None else evidence.in_marc8
    spoilt_utf8 = flagged and has_utf8_letters(data)
    # Where nothing fits, UTF-8 fails at the first byte that needs an explanation.
    return marc8.decode if named or (likely and not spoilt_utf8) else bytes.decode


def _marc8_or_ascii(data: bytes) -> str:
    """Other scripts are written with ASCII's bytes, after an escape."""
    try:
        return marc8.decode(data)
    except ValueError:  # a stray escape
        return data.decode()


def _field(tag: str, content: bytes, decode: Decode) -> RawField:
    indicators, *parts = content.split(_SUBFIELD)
    if not parts and (tag < "010" or len(content) > 2):
        return tag, "", [(CONTROL, decode(content))]
    subfields = [(chr(part[0]), decode(part[1:])) for part in parts if part]
    # Text before the first subfield has no code, and so is counted as unmapped.
    return tag, decode(indicators[:2]).ljust(2), [(CONTROL, decode(indicators[2:])), *subfields]


def _fault(
    data: bytes, tag: str, content: bytes, error: UnicodeDecodeError, evidence: Evidence
) -> str:
    indicators, *parts = content.split(_SUBFIELD)
    part = next((part for part in parts if part[1:] == error.object), None)
    if is_utf8(data):  # so a letter of several bytes stands where one byte belongs
        if part:
            code = part.decode(errors="replace")[0]
            return f"field {tag} has the subfield code '{code}'; a code is one of a-z and 0-9"
        found = indicators.decode(errors="replace")[:2]
        return f"field {tag} has the indicators '{found}'; an indicator is a digit or a blank"
    place = f"{tag} ${chr(part[0])}" if part else tag
    fault = f"field {place} has the byte 0x{error.object[error.start]:02X}"
    if evidence.named:
        return f"{fault}, which is not {evidence.named}, the encoding that was named"
    if evident := "UTF-8" if has_utf8_letters(data) else evidence.evident:
        return f"{fault}, which is not {evident} as the other text is; correct it in the record"
    return f"{fault}, and the text is neither UTF-8 nor MARC-8; {ASK_FOR_ENCODING}"
