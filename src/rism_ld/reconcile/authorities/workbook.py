"""The cells of an Excel workbook, as the text that a CSV file would have."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import BinaryIO, cast

from rism_ld import limits
from rism_ld.errors import InputError
from rism_ld.limits import check_limit
from rism_ld.spreadsheet import Sheet, as_read
from rism_ld.table_file import blocks_of

_EXACT_BELOW = 10**15  # a spreadsheet keeps 15 digits of a number
_CARRIAGE_RETURN = re.compile(r"_x000D_\n?")  # as Excel writes it, and openpyxl leaves it
_UNREAD_PART = re.compile(r"xl/(calcChain|pivot|drawings/|media/|externalLinks/|embeddings/|comm)")
_ROWS_AT_ONCE = 100


def sheets(path: Path, file: BinaryIO) -> Iterator[Sheet]:
    """The sheets that are not hidden. A formula gives the value that was saved with it."""
    import openpyxl  # which takes a while, and is seldom needed

    with _reading(path):
        _check_size(path, zipfile.ZipFile(file))
        book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    for sheet in visible:
        sheet.reset_dimensions()  # some programs misstate them
        yield _rows(path, enumerate(sheet.iter_rows(values_only=True), 1))


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever zip and XML readers raise
        raise InputError(
            f"{path}: not readable as an .xlsx workbook; save it as .xlsx or CSV"
        ) from error


def _check_size(path: Path, archive: zipfile.ZipFile) -> None:
    """openpyxl reads rows and shared strings one by one, and builds a tree of all else."""
    parts = [part for part in archive.filelist if not _UNREAD_PART.match(part.filename)]
    check_limit(path, sum(part.file_size for part in parts), limits.TABLE_BYTES, "bytes")
    total = 0
    for part in parts:
        held = 0
        with archive.open(part) as content:
            for block in blocks_of(cast(BinaryIO, content)):
                if b"<!ENTITY" in block:
                    raise InputError(f"{path}: declares entities, which are not expanded")
                elements = block.count(b"<") - block.count(b"</")
                total += elements
                held = 0 if b"row>" in block or b"si>" in block else held + elements
                check_limit(path, total, limits.WORKBOOK_ELEMENTS, "XML elements")
                check_limit(path, held, limits.ELEMENTS_AT_ONCE, "XML elements in a row or part")


def _rows(path: Path, rows: Iterator[tuple[int, tuple[object, ...]]]) -> Sheet:
    while True:
        with _reading(path):  # left before each yield, as it silences all warnings
            some = [(line, _filled(path, row)) for line, row in islice(rows, _ROWS_AT_ONCE)]
        if not some:
            return
        check_limit(path, some[-1][0], limits.TABLE_LINES, "rows")
        for line, values in some:
            if cells := {
                n: text for n, value in values.items() if (text := as_read(value).strip())
            }:
                yield line, cells


def _filled(path: Path, row: tuple[object, ...]) -> dict[int, str]:
    check_limit(path, len(row), limits.COLUMNS, "columns")
    cells = {place: _text(value) for place, value in enumerate(row) if value is not None}
    check_limit(path, sum(map(len, cells.values())), limits.ROW_CHARACTERS, "characters in a row")
    return cells


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        if abs(value) >= _EXACT_BELOW:
            return f"{value:.14E}"
        return str(int(value) if value == int(value) else value)
    return _CARRIAGE_RETURN.sub("\n", str(value))
