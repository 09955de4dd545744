"""Text in any encoding becomes UTF-8 before it is cut into records."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain

from rism_ld.errors import InputError, UsageError
from rism_ld.marc.record import UnreadableRecordError
from rism_ld.marc.window import Window

MARC8 = "marc-8"
ASK_FOR_ENCODING = "name the file's encoding with --encoding, such as cp1252"

# By the byte-order mark, or else by the zero bytes of the first two characters.
_WIDE = {
    rb"\xff\xfe\0\0|[^\0]\0\0\0[^\0]\0\0\0": "utf-32-le",
    rb"\0\0\xfe\xff|\0\0\0[^\0]\0\0\0[^\0]": "utf-32-be",
    rb"\xff\xfe|[^\0]\0[^\0]\0": "utf-16-le",
    rb"\xfe\xff|\0[^\0]\0[^\0]": "utf-16-be",
}
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']\s*([\w.:-]+)""")
# UTF-16 is declared by programs that then save in UTF-8, and MARC-8 is only for ISO 2709.
_NO_CODE_PAGE = re.compile(rf"utf.?(8|16|32)|{MARC8}", re.IGNORECASE)
_UTF8_LETTER = re.compile(rb"[\xc3-\xc5][\x80-\xbf]|\xcc[\x80-\xa8]|\xe2\x80[\x80-\xbf]")
# Leaves a byte that does not fit as something that is not UTF-8, which costs only its record.
_SPOIL = "rism-ld.spoil"


def _spoil(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    unused_control = error.encoding == "charmap" and 0x80 <= error.object[error.start] < 0xA0
    return "" if unused_control else "\udcff", error.end


codecs.register_error(_SPOIL, _spoil)


def known_encoding(name: str) -> str:
    """The usual name of an encoding that a user gives."""
    if re.sub(r"[\W_]", "", name.lower()) in ("marc8", "ansel"):
        return MARC8
    try:
        b"text".decode(name, _SPOIL)
    except (LookupError, ValueError):
        raise UsageError(
            f"'{name}' is not a known encoding; examples are utf-8, cp1252, iso-8859-2 and {MARC8}"
        ) from None
    found = codecs.lookup(name).name
    # What is called Latin-1 is mostly Windows' superset of it, with dashes and quotation marks.
    return "cp1252" if found == "iso8859-1" else found


def is_utf8(data: bytes) -> bool:
    """A character that is cut off at the end does not count against it."""
    try:
        codecs.utf_8_decode(data, "strict", False)
    except UnicodeDecodeError:
        return False
    return True


def has_utf8_letters(data: bytes) -> bool:
    """Whether it has accented letters or dashes of UTF-8, which hardly occur in a code page."""
    return _UTF8_LETTER.search(data) is not None


def narrowed(window: Window) -> Window:
    """UTF-16 and UTF-32 as UTF-8, so that a format can be recognized by its ASCII signs."""
    head = window.peek(8)
    if wide := next((name for sign, name in _WIDE.items() if re.match(sign, head)), None):
        window = Window(window.name, _transcoded(window.blocks(), wide))
    while window.peek(3) == codecs.BOM_UTF8:
        window.take(3)
    return window


def as_utf8(window: Window, encoding: str | None) -> Window:
    """The text of a narrowed window, read as `encoding` or else as its XML declaration says."""
    if not encoding and (declared := _DECLARATION.match(window.peek(1024))):
        encoding = declared[1].decode()
    if not encoding or _NO_CODE_PAGE.match(encoding):
        return window
    return Window(window.name, _legacy(window, encoding))


def _legacy(window: Window, encoding: str) -> Iterator[bytes]:
    """Editors save as UTF-8 and leave the declaration, so text that is valid UTF-8 is that."""
    while (ahead := window.peek(1 << 16)) and ahead.isascii():
        yield window.read(len(ahead))
    if is_utf8(window.peek(1 << 17)):
        yield from window.blocks()
        return
    try:
        encoding = known_encoding(encoding)
    except UsageError:
        raise InputError(
            f"{window.name}: declares the unknown encoding '{encoding}'; {ASK_FOR_ENCODING}"
        ) from None
    yield from _transcoded(window.blocks(), encoding)


def _transcoded(blocks: Iterator[bytes], encoding: str) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)(_SPOIL)
    for block in chain(blocks, [b""]):
        yield decoder.decode(block, final=not block).encode(errors="surrogatepass")


def decode(data: bytes, line: int, control_number: re.Pattern[bytes]) -> str:
    """The text of a record that begins on `line`."""
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        line += data.count(b"\n", 0, error.start)
        if has_utf8_letters(data):  # a code page would garble those
            reason = "the text is UTF-8 but for a stray byte on this line; correct it in the file"
        else:
            reason = f"the text is not UTF-8, nor in an encoding that was named; {ASK_FOR_ENCODING}"
        raise UnreadableRecordError(
            f"line {line}", reason, found_in(data, control_number)
        ) from None


def found_in(data: bytes | bytearray, control_number: re.Pattern[bytes]) -> str | None:
    """The 001 of a record that cannot be parsed."""
    match = control_number.search(data)
    return match[1].decode() if match else None
