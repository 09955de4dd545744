"""Opening the files and folders that a user names, and cutting them into records."""

import gzip
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import BinaryIO, cast

from rism_ld.errors import InputError
from rism_ld.marc import marcxml
from rism_ld.marc.record import RawRecord

_SUFFIXES = (".xml", ".xml.gz")


def list_files(path: Path) -> list[Path]:
    """The file itself, or the record files below a folder in the order of their names."""
    if not path.exists():
        raise InputError(f"{path}: no such file or folder")
    if not path.is_dir():
        return [path]
    files = sorted(file for file in path.rglob("*") if file.name.endswith(_SUFFIXES))
    if not files:
        raise InputError(f"{path}: the folder holds no MARC files")
    return files


def read_file(
    path: Path, advance: Callable[[int], None], encoding: str | None = None
) -> Iterator[RawRecord]:
    """Yield a file's records, calling `advance` with each number of bytes read from the disk."""
    count = position = 0
    try:
        with path.open("rb") as file:
            head = file.peek(2)
            if not head:
                raise InputError(f"{path}: the file is empty")
            packed = head.startswith(b"\x1f\x8b")
            stream = cast(BinaryIO, gzip.GzipFile(fileobj=file)) if packed else file
            for record in marcxml.split(stream, str(path)):
                count += 1
                if file.seekable() and (reached := file.tell()) > position:
                    advance(reached - position)
                    position = reached
                yield record
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from error
    if not count:
        raise InputError(f"{path}: no MARC records in this file")
