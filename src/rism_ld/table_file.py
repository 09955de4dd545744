"""The file of a table or a report, read as a stream: unpacked, decoded, and within limits."""

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import BinaryIO, cast

from rism_ld.errors import InputError
from rism_ld.files import marked_encoding
from rism_ld.limits import ROW_CHARACTERS, TABLE_BYTES, check_limit

_BLOCK_BYTES = 1 << 18
_UNDECODED, _MARK = "\udcff", "rism-ld.mark"  # so that an error can name its line

codecs.register_error(_MARK, lambda error: (_UNDECODED, cast(UnicodeDecodeError, error).end))


@contextmanager
def unpacked(path: Path) -> Iterator[BinaryIO]:
    """The bytes of a file, which may be compressed with gzip. They can be read again."""
    try:
        with path.open("rb") as opened:
            file: BinaryIO = opened
            if not file.seekable():
                file = io.BytesIO(file.read(TABLE_BYTES + 1))
                check_limit(path, file.seek(0, io.SEEK_END), TABLE_BYTES, "bytes")
            packed = first_bytes(file).startswith(b"\x1f\x8b")
            yield cast(BinaryIO, gzip.GzipFile(fileobj=file)) if packed else file
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from error


def first_bytes(file: BinaryIO) -> bytes:
    file.seek(0)
    head = file.read(4)
    file.seek(0)
    return head


def blocks_of(file: BinaryIO) -> Iterator[bytes]:
    return iter(partial(file.read, _BLOCK_BYTES), b"")


def unicode_form(path: Path, file: BinaryIO, most_bytes: int, most_lines: int) -> str | None:
    """The encoding, if it is Unicode. This first pass also refuses a file that is too large."""
    marked = marked_encoding(first_bytes(file))
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    lines = stray = not_ascii = 0
    for block in blocks_of(file):
        lines += block.count(b"\n") or block.count(b"\r")
        check_limit(path, lines, most_lines, "lines")
        check_limit(path, file.tell(), most_bytes, "bytes")
        if not (text := decoder.decode(block)).isascii():
            not_ascii += len(text) - len(text.encode("ascii", "ignore"))
            stray += len(text) - len(text.encode(errors="ignore").decode())
    cut = len(decoder.decode(b"", final=True))
    # A stray byte does not make a code page of a file whose other accents are UTF-8.
    return marked or ("utf-8" if 2 * stray + cut <= not_ascii else None)


def lines_of(path: Path, file: BinaryIO, encoding: str, *, strict: bool = True) -> Iterator[str]:
    """From the start of the file, with a line feed for any kind of line break."""
    file.seek(0)
    try:
        text = io.TextIOWrapper(file, encoding, _MARK if strict else "replace")
    except LookupError as error:
        raise InputError(f"'{encoding}' is not an encoding that {path} can have") from error
    invalid = f"not valid {encoding}; save the file as UTF-8"
    try:
        for number, line in enumerate(iter(partial(text.readline, ROW_CHARACTERS + 1), ""), 1):
            check_limit(path, len(line), ROW_CHARACTERS, "characters in a row")
            if _UNDECODED in line:
                raise InputError(f"{path}, line {number}: {invalid}")
            yield line
    except UnicodeError as error:  # as UTF-16 raises for want of a byte-order mark
        raise InputError(f"{path}: {invalid}") from error
    finally:
        if not text.closed:
            text.detach()  # or else it would close the file
