"""Turns whatever a caller names as input into batches of records that are not yet parsed."""

import os
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import IO, TYPE_CHECKING, Union, cast

from rism_ld.errors import InputError
from rism_ld.marc.inputs import STANDARD_INPUT, list_files, read_input, scan_input
from rism_ld.marc.numbers import IN_RDF
from rism_ld.marc.record import RawRecord, Record, from_pymarc
from rism_ld.marc.window import BLOCK_BYTES, BrokenStreamError, Window
from rism_ld.rdf.formats import Format
from rism_ld.rdf.stored import StoredRecord, read_stored, recognize

if TYPE_CHECKING:
    import pymarc

Input = Union[str, os.PathLike[str], "pymarc.Record"]
Item = RawRecord | StoredRecord

_BATCH_BYTES = 1 << 19
_BYTES_PER_FIELD = 200


def named_files(inputs: Iterable[Input]) -> list[Path]:
    """As far as they can be told without using up an iterator."""
    named = inputs if isinstance(inputs, Sequence) else ()
    return [Path(item) for item in named if isinstance(item, str | os.PathLike)]


def total_bytes(inputs: Iterable[Input]) -> int | None:
    """The size of the input on disk, where it can be known. Finds a missing file early."""
    files = [file for path in named_files(inputs) for file in list_files(path)]
    known = files and all(file.is_file() for file in files)
    return sum(file.stat().st_size for file in files) if known else None


def can_be_read_twice(given: Input) -> bool:
    if not isinstance(given, str | os.PathLike):
        return True
    path = Path(given)
    # On some systems /dev/stdin and its like share their position with the file behind them.
    special = path == STANDARD_INPUT or (path.parts[:2] == ("/", "dev") and path.is_symlink())
    return not special and (path.is_file() or path.is_dir())


def numbers_in(inputs: Collection[Input]) -> Iterator[str]:
    """The control numbers as they are written, and perhaps some things that are none."""
    for given in inputs:
        if isinstance(given, str | os.PathLike):
            # By itself, what `convert` wrote holds each record once.
            yield from scan_input(Path(given), IN_RDF if len(inputs) > 1 else None)
        else:
            fields = getattr(given, "fields", ())
            yield from (f.data.strip() for f in fields if f.tag == "001" and f.data)


def batches(
    inputs: Iterable[Input],
    most: int,
    encoding: str | None,
    advance: Callable[[int], None],
    doubt: Callable[[str], None] = lambda reason: None,
) -> Iterator[list[Item]]:
    batch: list[Item] = []
    size = 0
    for item in items_of(inputs, encoding, advance, doubt):
        batch.append(item)
        size += item.size
        if len(batch) >= most or size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def items_of(
    inputs: Iterable[Input],
    encoding: str | None,
    advance: Callable[[int], None] = lambda count: None,
    doubt: Callable[[str], None] = lambda reason: None,
) -> Iterator[Item]:
    for given in inputs:
        if isinstance(given, str | os.PathLike):
            yield from read_input(Path(given), advance, encoding, _stored, doubt)
        elif hasattr(given, "fields"):
            record = from_pymarc(given)
            yield RawRecord("", _BYTES_PER_FIELD * len(record.fields), partial(Record, *record))
        else:  # pymarc's readers give None for a record that they cannot read
            raise InputError(f"expected a path or a pymarc.Record, not {type(given).__name__}")


def _stored(window: Window) -> Iterator[StoredRecord] | None:
    head = window.peek(BLOCK_BYTES)
    syntax = recognize(head, window.name) if head else None
    return _read_stored(window, syntax) if syntax else None


def _read_stored(window: Window, syntax: Format) -> Iterator[StoredRecord]:
    try:
        yield from read_stored(cast(IO[bytes], window), window.name, syntax)
    except BrokenStreamError as error:
        raise InputError(f"{window.name}: {error}") from error
