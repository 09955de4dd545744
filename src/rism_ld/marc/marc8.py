"""MARC-8. pymarc has the tables, but its decoder turns what it cannot read into spaces."""

import re
import unicodedata

_ASCII, _ANSEL, _EAST_ASIAN = 0x42, 0x45, 0x31
_ESCAPE = re.compile(rb"\x1b(?:([gbps])|(?:\$?[(,]|\$|\$?([)-]))!?([0-~]))")
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,5});")
# Accents with the byte that they land on, or any other byte beyond ASCII.
_ACCENTED = re.compile(rb"[\xe0-\xfe]+[^\x1e\x1f]?|[\x80-\xdf\xff]")
# An accent before a letter that often takes it. A code page would have "âe", "èu" or "ðc" here.
_TELLING = re.compile(rb"\xe2[aeiouyAEIOU]|\xe8[ouOU]|\xf0[cC]")
_LIKELY = 0.9


def decode(data: bytes) -> str:
    """The text of one subfield. Raises UnicodeDecodeError if it is not MARC-8."""
    if data.isascii() and b"\x1b" not in data:
        return with_references(data.decode())
    sets = [_ASCII, _ANSEL]
    text: list[str] = []
    marks: list[str] = []  # they come before their letter, and in Unicode after it
    at = 0
    while at < len(data):
        if escape := _ESCAPE.match(data, at):
            final = (escape[1] or escape[3])[0]
            sets[bool(escape[2])] = _ASCII if escape[1] == b"s" else final
            at = escape.end()
            continue
        charset = sets[data[at] >> 7]
        size = 3 if charset == _EAST_ASIAN and data[at] > 0x20 else 1
        found = _character(charset, int.from_bytes(data[at : at + size]))
        if not found:
            raise UnicodeDecodeError("MARC-8", data, at, at + size, "no character")
        character, combining = found
        if combining:
            marks.append(character)
        else:
            text += character, *marks
            marks.clear()
        at += size
    if marks:
        raise UnicodeDecodeError("MARC-8", data, at - 1, at, "an accent without a letter")
    return with_references("".join(text))


def _character(charset: int, code: int) -> tuple[str, bool] | None:
    from pymarc.marc8_mapping import CODESETS, ODD_MAP  # slow to import, and seldom needed

    if code <= 0x20 and code != 0x1B:
        return chr(code), False
    if code in ODD_MAP:
        return chr(ODD_MAP[code]), False
    table = CODESETS.get(charset, {})
    # A set can be put in either half of the bytes, and the tables have it in one.
    entry = table.get(code) or (table.get(code ^ 0x80) if code & 0x7F > 0x20 else None)
    return (chr(entry[0]), bool(entry[1])) if entry and code != 0x1B else None


def with_references(text: str) -> str:
    """What MARC-8 lacks is written like `&#x2013;`."""
    return _REFERENCE.sub(lambda match: chr(int(match[1], 16)), text)


def is_likely(data: bytes) -> bool:
    """Whether the accents land on letters that take them, as they do not in a code page."""
    if _ESCAPE.search(data):
        return True
    found = [_fits(sign) for sign in _ACCENTED.findall(data)]
    # Among few accents one stray byte is a large share, so those that tell may outweigh it.
    return sum(found) >= _LIKELY * len(found) or len(_TELLING.findall(data)) >= found.count(False)


def is_evident(data: bytes) -> bool:
    """Whether so much speaks for MARC-8 that no code page should be suggested."""
    return bool(_ESCAPE.search(data) or _TELLING.search(data)) and is_likely(data)


def _fits(sign: bytes) -> bool:
    try:
        text = unicodedata.normalize("NFC", decode(sign))
    except ValueError:
        return False
    # The halves of a tie, and marks below a letter, seldom have a composed form.
    loose = sign[0] in b"\xeb\xec\xef\xf2\xf3\xf4\xf7\xf8\xf9\xfa\xfb" and text[0].isalpha()
    return len(text) < max(len(sign), 2) or loose
