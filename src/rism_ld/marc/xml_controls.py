"""Dropping the control characters that XML does not allow, written raw or as references."""

import re

from rism_ld.errors import notice
from rism_ld.marc.encodings import found_in
from rism_ld.marc.marcxml import CONTROL_NUMBER

_CONTROLS = bytes(set(range(32)) - set(b"\t\n\r"))
_RAW = rb"[%b]|\xef\xbf[\xbe\xbf]" % re.escape(_CONTROLS)
_NUMBER = rb"#(?:0*(?:[0-8]|1[124-9]|2\d|3[01]|6553[45])|x0*(?i:[0-8bcef]|1[\da-f]|fff[ef]));"
_SIGN = re.compile(rb"&(?:amp;)?" + _NUMBER)
_REFERENCE = re.compile(rb"(<!\[CDATA\[.*?(?:\]\]>|\Z))|&" + _NUMBER, re.DOTALL)
_PACKED = re.compile(rb"recordData[^<>]*>\s*(?:&lt;|<!\[CDATA)")
# A crash leaves zeros in place of a part of the file, whose two ends must not be joined.
_HOLE = bytes(256)
_MOST_NOTICES = 20


class ControlFilter:
    """For the records of one input. Only the first ones that are changed get a notice each."""

    def __init__(self, name: str) -> None:
        self._name, self._changed = name, 0

    def __call__(self, data: bytes, place: str) -> bytes:
        raw = len(data.translate(None, _CONTROLS)) < len(data) or b"\xef\xbf" in data
        if not (raw or _SIGN.search(data)) or _HOLE in data:
            return data
        kept = re.sub(_RAW, b"", data)
        # In CDATA a reference is plain text, unless SRU has packed the whole record as a string.
        kept = _SIGN.sub(b"", kept) if _PACKED.search(kept) else _REFERENCE.sub(rb"\1", kept)
        if kept != data:
            self._changed += 1
            if self._changed <= _MOST_NOTICES:
                number = found_in(kept, CONTROL_NUMBER)
                record = f", record {number}" if number else ""
                notice(f"{self._name}, {place}{record}", "dropped an illegal control character")
        return kept

    def tell_rest(self) -> None:
        if (more := self._changed - _MOST_NOTICES) > 0:
            notice(self._name, f"dropped control characters from {more:,} more record(s)")
