"""Compressed files and archives, unpacked as streams. Nothing is written to disk."""

import bz2
import gzip
import lzma
import re
import struct
import tarfile
import zipfile
import zlib
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from io import BufferedIOBase
from typing import IO, cast

from rism_ld.marc.window import BLOCK_BYTES, CUT_OFF, BrokenStreamError, Window

_LAYERS = 4
_TAR_BLOCK = 512
_TAR_HEADERS = (tarfile.GNUTYPE_LONGNAME, tarfile.XHDTYPE)
_PAX_ENTRY = re.compile(rb"^\d+ (path|size)=(.*)$", re.MULTILINE)
_ZIP_MEMBER, _ZIP_SIZES, _ZIP_DIRECTORY = b"PK\x03\x04", b"PK\x07\x08", b"PK\x01\x02"
_ZIP_HEADER = struct.Struct("<6xHH4xII4xHH")
_ZIP_NEXT = re.compile(b"%b|%b" % (_ZIP_MEMBER, _ZIP_DIRECTORY))
_ZIP_END, _ZIP_END_BYTES = re.compile(b"PK\x05\x06"), 22
_ZIP_ENCRYPTED, _ZIP_SIZES_FOLLOW = 1, 8
_ZIP_SIZE_ELSEWHERE = 0xFFFFFFFF
_COMPRESSIONS: dict[bytes, Callable[[IO[bytes]], BufferedIOBase]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9]": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
# zipfile raises RuntimeError for a password and for a method that it lacks.
_FAILURES = (OSError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, RuntimeError, ValueError)
_DAMAGED = "the compressed data is damaged"
_ENCRYPTED = "the file is encrypted"


def unpack(window: Window, file: IO[bytes] | None = None, layers: int = 0) -> Iterator[Window]:
    """The plain files within. A member of an archive is named `archive/member`.

    `file` is the same bytes as a file that can seek. Damage to an archive itself comes as one
    more window, which is empty and broken.
    """
    head = window.peek(_TAR_BLOCK)
    opener = next((found for sign, found in _COMPRESSIONS.items() if re.match(sign, head)), None)
    members: Iterator[Window]
    if opener:
        stream = partial(opener, cast(IO[bytes], _FullReader(window)))
        members = iter([Window(window.name, _inflated(stream))])
    elif head.startswith(_ZIP_MEMBER):
        members = _zip_members(window, file)
    elif head[257:262] == b"ustar":
        members = _tar_members(window)
    else:
        yield window
        return
    member = None
    try:
        if layers == _LAYERS:
            raise BrokenStreamError(f"packed more than {_LAYERS} times over")
        for member in members:
            yield from unpack(member, None, layers + 1)
    except BrokenStreamError as error:
        if not (member and member.damage is error):  # or else the member has told of it
            yield Window(window.name, _failing(error))


class _FullReader:
    """A file whose short reads come only at the end, as the headers of gzip need."""

    def __init__(self, window: Window) -> None:
        self._window = window

    def read(self, size: int) -> bytes:
        self._window.peek(size)
        return self._window.read(size)


def _failing(error: BrokenStreamError) -> Iterator[bytes]:
    yield b""
    raise error


def _inflated(open_stream: Callable[[], BufferedIOBase]) -> Iterator[bytes]:
    try:
        with open_stream() as stream:
            # Unlike read, read1 hands over all that comes before a cut.
            yield from iter(partial(stream.read1, BLOCK_BYTES), b"")
    except EOFError:
        raise BrokenStreamError(CUT_OFF) from None
    except NotImplementedError:
        raise BrokenStreamError("compressed by a method that cannot be read") from None
    except _FAILURES as error:
        raise BrokenStreamError(_ENCRYPTED if "encrypted" in str(error) else _DAMAGED) from error


def _exactly(window: Window, size: int) -> Iterator[bytes]:
    while size > 0:
        if not (block := window.read(min(size, BLOCK_BYTES))):
            raise BrokenStreamError(CUT_OFF)
        size -= len(block)
        yield block


def _read(window: Window, size: int) -> bytes:
    return b"".join(_exactly(window, size))


def _member(archive: Window, name: str, blocks: Iterator[bytes]) -> Iterator[Window]:
    """Lend out one member of an archive that is read from front to back."""
    member = Window(f"{archive.name}/{name.removeprefix('./')}", blocks)
    yield member
    if member.damage:
        raise member.damage
    deque(blocks, maxlen=0)


def _tar_members(window: Window) -> Iterator[Window]:
    """tarfile's own loop takes an archive that is cut between two members for a whole one."""
    extended: dict[bytes, bytes] = {}
    while any(header := _read(window, _TAR_BLOCK)):
        try:
            entry = tarfile.TarInfo.frombuf(header, "utf-8", "replace")
            size = int(extended.get(b"size", entry.size))
        except (tarfile.HeaderError, ValueError):
            raise BrokenStreamError("the tar archive is damaged") from None
        name = extended.get(b"path", b"").decode(errors="replace") or entry.name
        extended = {}
        if entry.type in _TAR_HEADERS and size < BLOCK_BYTES:
            content = _read(window, size)
            long_name = entry.type == tarfile.GNUTYPE_LONGNAME
            extended = {b"path": content[:-1]} if long_name else dict(_PAX_ENTRY.findall(content))
        elif entry.isfile():
            yield from _member(window, name, _exactly(window, size))
        else:
            deque(_exactly(window, size), maxlen=0)
        _read(window, -size % _TAR_BLOCK)
    deque(window.blocks(), maxlen=0)  # gzip's checksum comes last


def _zip_members(window: Window, file: IO[bytes] | None) -> Iterator[Window]:
    archive = None
    if file:
        with suppress(*_FAILURES):
            archive = zipfile.ZipFile(file)
    # A cut-off archive can end in a zip file that it holds, whose directory is then found.
    if archive and min((entry.header_offset for entry in archive.filelist), default=1) == 0:
        for entry in archive.filelist:
            if not entry.is_dir():
                stream = cast(Callable[[], BufferedIOBase], partial(archive.open, entry))
                yield Window(f"{window.name}/{entry.filename}", _inflated(stream))
        return
    if file:
        file.seek(len(window.data))
    yield from _streamed_zip_members(window)


def _streamed_zip_members(window: Window) -> Iterator[Window]:
    """zipfile needs the directory at the end, which a pipe or a cut-off file cannot give it."""
    while window.peek(4) == _ZIP_MEMBER:
        header = _ZIP_HEADER.unpack(_read(window, _ZIP_HEADER.size))
        flags, method, checksum, size, name_size, extra_size = header
        name = _read(window, name_size).decode(errors="replace")
        _read(window, extra_size)
        sizes_follow = bool(flags & _ZIP_SIZES_FOLLOW)
        if flags & _ZIP_ENCRYPTED:
            raise BrokenStreamError(_ENCRYPTED)
        if name.endswith("/"):
            window.skip_to(_ZIP_NEXT)
            continue
        if method == zipfile.ZIP_DEFLATED:
            blocks = _deflated(window)
        elif method == zipfile.ZIP_STORED and size != _ZIP_SIZE_ELSEWHERE and not sizes_follow:
            blocks = _exactly(window, size)
        else:
            raise BrokenStreamError("this kind of zip archive can be read only as a whole file")
        yield from _member(window, name, _checked(blocks, window, checksum, sizes_follow))
    if window.peek(4) != _ZIP_DIRECTORY:
        raise BrokenStreamError(CUT_OFF if len(window.data) < 4 else "the zip archive is damaged")
    window.skip_to(_ZIP_END)
    _read(window, _ZIP_END_BYTES)


def _deflated(window: Window) -> Iterator[bytes]:
    inflater = zlib.decompressobj(-zlib.MAX_WBITS)
    while not inflater.eof:
        packed = inflater.unconsumed_tail or window.read()
        try:
            block = inflater.decompress(packed, BLOCK_BYTES)
        except zlib.error:
            raise BrokenStreamError(_DAMAGED) from None
        if not (packed or block or inflater.eof):
            raise BrokenStreamError(CUT_OFF)
        yield block
    window.data[:0] = inflater.unused_data


def _checked(
    blocks: Iterator[bytes], archive: Window, stated: int, sizes_follow: bool
) -> Iterator[bytes]:
    found = 0
    for block in blocks:
        found = zlib.crc32(block, found)
        yield block
    if sizes_follow:
        stated = int.from_bytes(_read(archive, 8).removeprefix(_ZIP_SIZES)[:4], "little")
        archive.skip_to(_ZIP_NEXT)
    if found != stated:
        raise BrokenStreamError(_DAMAGED)
