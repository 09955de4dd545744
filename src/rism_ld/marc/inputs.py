"""Opening the files and folders that a user names, and cutting them into records."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import IO, TypeVar

from rism_ld.errors import InputError, notice
from rism_ld.files import STORE_MARKER
from rism_ld.marc import aleph, iso2709, marcjson, marcmaker, marcxml, numbers, strays, xml_splitter
from rism_ld.marc.archives import unpack
from rism_ld.marc.encodings import as_utf8, found_in, known_encoding, narrowed
from rism_ld.marc.lines import with_line_feeds
from rism_ld.marc.record import RawRecord, unreadable
from rism_ld.marc.window import BLOCK_BYTES, BrokenStreamError, Window

STANDARD_INPUT = Path("-")

_Other = TypeVar("_Other")
# Some programs on Windows write backslashes into the names of a zip archive's members.
_HIDDEN = re.compile(r"(^|[/\\])(\.(?!\.?[/\\])|__MACOSX[/\\])")
_NUMBERS = (
    (marcjson.recognizes, numbers.IN_JSON),
    (marcmaker.recognizes, numbers.IN_MARCMAKER),
    (aleph.recognizes, numbers.IN_ALEPH),
    (iso2709.recognizes, numbers.IN_ISO_2709),
)


def list_files(path: Path) -> list[Path]:
    """The file itself, or the files below a folder that are not hidden, in order of name."""
    if path == STANDARD_INPUT:
        return [path]
    if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises for a name that is too long)
        raise InputError(f"{path}: no such file or folder")
    if not path.is_dir():
        return [path]
    files = sorted(_files_below(path, set()))
    if not files:
        raise InputError(f"{path}: the folder holds no MARC files")
    return files


def _files_below(folder: Path, visited: set[Path]) -> Iterator[Path]:
    visited.add(folder.resolve())
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"{folder}: {error.strerror}") from error
    for entry in entries:
        if _HIDDEN.match(f"{entry.name}/"):
            continue
        if not entry.is_dir():
            # A broken link is reported, and a pipe is not read.
            if entry.is_file() or not entry.exists():
                yield entry
        elif entry.resolve() not in visited:
            yield from _files_below(entry, visited)


def read_input(
    path: Path,
    advance: Callable[[int], None],
    encoding: str | None = None,
    read_other: Callable[[Window], Iterator[_Other] | None] = lambda window: None,
    doubt: Callable[[str], None] = lambda reason: None,
) -> Iterator[RawRecord | _Other]:
    """Yield the records of a file or folder, calling `advance` with each number of bytes read.

    A file that is named and is not MARC is offered to `read_other`. `doubt` is told of each sign
    that records are missing, other than one that cannot be read.
    """
    encoding = known_encoding(encoding) if encoding else None
    name = "standard input" if path == STANDARD_INPUT else str(path)
    files, found = list_files(path), False
    is_store = path / STORE_MARKER in files
    spoilt: list[tuple[str, str]] = []  # reported last, or as the failure if nothing else is found
    for file in files:
        called, opened = name if file == path else str(file), False
        if strays.UNFINISHED.search(called):
            doubt(f"{called}: it is named as an unfinished download")
        for window in map(narrowed, _documents(file, called, advance)):
            named, opened = window.name == name, True
            items: Iterator[RawRecord | _Other] | None = _records(window, encoding, doubt)
            is_marc = items is not None
            if items is None and named:
                items = read_other(window)
            if items is None and (named or strays.is_spoilt(window)):
                spoilt.append((window.name, strays.why_spoilt(window)))
            elif first := next(items or iter(()), None):
                found = True
                yield first
                yield from items or ()
            elif not named:
                if not is_store:
                    notice(window.name, "passed over, as it holds no MARC records")
                if reason := "it holds no records" if is_marc else strays.why_suspect(window):
                    doubt(f"{window.name}: {reason}")
        if not opened:
            doubt(f"{called}: the archive is empty")
    if is_store and not found:
        raise InputError(
            f"{name}: this is a store, not records; query and serve take it as --store"
        )
    if not found:
        nothing = f"no MARC records in this {'folder' if path.is_dir() else 'file'}"
        raise InputError(": ".join(spoilt[0] if spoilt else (name, nothing)))
    yield from (unreadable(file, "not read in full", reason) for file, reason in spoilt)


def scan_input(path: Path, in_other: re.Pattern[bytes] | None) -> Iterator[str]:
    """The control numbers in a file or folder. `in_other` finds them in a file that is not MARC."""
    for file in list_files(path):
        for window in map(narrowed, _documents(file, str(file), lambda count: None)):
            head = window.peek(BLOCK_BYTES)
            if xml_splitter.recognizes(head):
                headers = [numbers.IN_OAI_HEADER] if b"header" in head else []
                yield from numbers.scan(window, numbers.IN_XML, *headers)
            elif pattern := next((p for knows, p in _NUMBERS if knows(head)), None):
                yield from numbers.scan(window, pattern)
            elif in_other and file == path:
                yield from numbers.scan(window, in_other)


def _documents(path: Path, name: str, advance: Callable[[int], None]) -> Iterator[Window]:
    """The file unpacked, or the members of an archive that are not hidden."""
    piped = path == STANDARD_INPUT
    try:
        with nullcontext(sys.stdin.buffer) if piped else path.open("rb") as file:
            window = Window(name, _blocks(file, name, advance))
            for document in unpack(window, file if not piped and file.seekable() else None):
                if document.damage or not _HIDDEN.search(document.name[len(name) :]):
                    yield document
            if not piped and file.seekable():  # zipfile reads for itself
                advance(max(path.stat().st_size - window.offset - len(window.data), 0))
    except OSError as error:
        raise InputError(f"{name}: {error.strerror or error}") from error


def _blocks(file: IO[bytes], name: str, advance: Callable[[int], None]) -> Iterator[bytes]:
    try:
        while block := file.read(BLOCK_BYTES):
            advance(len(block))
            yield block
    except OSError as error:
        raise InputError(f"{name}: {error.strerror or error}") from error


def _records(
    window: Window, encoding: str | None, doubt: Callable[[str], None]
) -> Iterator[RawRecord] | None:
    """None if the content is no form of MARC."""
    head = window.peek(BLOCK_BYTES)
    if xml_splitter.recognizes(head):
        return _cut(as_utf8(window, encoding), xml_splitter.split, marcxml.CONTROL_NUMBER, doubt)
    if marcjson.recognizes(head):
        return _cut(as_utf8(window, encoding), marcjson.split, marcjson.CONTROL_NUMBER, doubt)
    for syntax in (marcmaker, aleph):
        if syntax.recognizes(head):
            text = with_line_feeds(as_utf8(window, encoding))
            return _cut(text, syntax.split, syntax.CONTROL_NUMBER, doubt)
    return iso2709.split(window, encoding) if iso2709.recognizes(head) else None


def _cut(
    window: Window,
    split: Callable[[Window], Iterator[RawRecord]],
    control_number: re.Pattern[bytes],
    doubt: Callable[[str], None],
) -> Iterator[RawRecord]:
    try:
        yield from split(window)
    except BrokenStreamError as error:
        number = found_in(window.data, control_number)
        yield unreadable(window.name, f"line {window.line}", str(error), number)
    if window.doubt:
        notice(window.name, f"{window.doubt}; check that the file is whole")
        doubt(f"{window.name}: it looks cut off, having {window.doubt}")
