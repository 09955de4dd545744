"""CSV for spreadsheets: written so that no cell runs as a formula, read however it was saved."""

import codecs
import csv
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import BinaryIO, NamedTuple

from rism_ld import limits
from rism_ld.errors import InputError
from rism_ld.limits import check_limit
from rism_ld.table_file import first_bytes, lines_of, unicode_form, unpacked

Sheet = Iterator[tuple[int, dict[int, str]]]
"""Each row's number, and its filled cells by their place, which counts from 0."""

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_RISKY_CELL = re.compile(rf'"[\s{re.escape("".join(_FORMULA_STARTS))}]')
"""The start of a quoted cell that may need `as_text`. Most lines have none, and are quicker."""
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_DELIMITERS = ",;\t|"
_ROWS_ABOVE_HEADER = 30
_LONGEST_HEADING = 200
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_INVISIBLE = re.compile(r"[\x00\x1a\u200b\u200e\u200f\ufeff]")
_LAST_LINE = "\uffff"


def as_text(cell: str) -> str:
    """The cell, after an apostrophe if a spreadsheet would take it for a formula."""
    risky = cell.lstrip().startswith(_FORMULA_STARTS) or cell.startswith(("\t", "\r"))
    return f"'{cell}" if risky else cell


def row_writer(
    file: BinaryIO, header: Iterable[str], *, numbers: bool = False
) -> Callable[[Iterable[str]], None]:
    """Write the header and return a function that writes one row.

    With `numbers`, a cell such as -515 is left as it is, to be read as a number.
    """
    file.write(codecs.BOM_UTF8)  # without it Excel reads UTF-8 as a legacy code page

    def write_row(cells: Iterable[str]) -> None:
        row = list(cells)
        # Quoting every cell keeps it whole where the spreadsheet splits at semicolons too.
        line = '","'.join(row)
        if line.count('"') != 2 * len(row) - 2 or _RISKY_CELL.search(f'"{line}'):
            texts = (c if numbers and _NUMBER.fullmatch(c) else as_text(c) for c in row)
            line = '","'.join([text.replace('"', '""') for text in texts])
        file.write(f'"{line}"\r\n'.encode(errors="backslashreplace") if row else b"\r\n")

    write_row(header)
    return write_row


class Spreadsheet(NamedTuple):
    """A table as it was read from a file."""

    columns: list[str]
    rows: Iterable[tuple[int, dict[str, str]]]
    """Each row's line in the file, and its trimmed cells. Unknown columns have filled ones only."""
    guessed_encoding: str | None
    """The code page that was assumed, if the file is not Unicode and none was named."""


def read_table(
    path: Path,
    required: Collection[str],
    synonyms: Mapping[str, str],
    encoding: str | None = None,
    *,
    fallbacks: Mapping[str, str] | None = None,
    sheets: Callable[[Path, BinaryIO], Iterable[Sheet]] | None = None,
) -> Spreadsheet:
    """Read the rows below the first one that names every required column.

    `synonyms` gives the column for each heading that is known, in lower case and with `_` between
    its words. `fallbacks` does so for a column that no such heading has claimed. Any other heading
    names its column as it stands. A workbook is refused unless `sheets` is given to open it; then
    the first sheet that has such a row is read.
    """
    with open_table(path, required, synonyms, encoding, fallbacks, sheets) as table:
        rows, cells, characters = [], 0, 0
        for line, row in table.rows:
            rows.append((line, row))
            cells += len(row)
            characters += sum(map(len, row.values()))  # a workbook stores a repeated text once
            check_limit(path, cells, limits.TABLE_CELLS, "cells")
            check_limit(path, characters, limits.TABLE_BYTES, "characters")
        return table._replace(rows=rows)


@contextmanager
def open_table(
    path: Path,
    required: Collection[str],
    synonyms: Mapping[str, str],
    encoding: str | None = None,
    fallbacks: Mapping[str, str] | None = None,
    sheets: Callable[[Path, BinaryIO], Iterable[Sheet]] | None = None,
    most: tuple[int, int] = (limits.TABLE_BYTES, limits.TABLE_LINES),
) -> Iterator[Spreadsheet]:
    """As `read_table`, but the rows are read as they are asked for. `most` are bytes and lines."""
    with unpacked(path) as file:
        guessed, advice = None, ""
        attempts: Iterable[Sheet]
        if is_workbook := first_bytes(file).startswith(_WORKBOOK_STARTS):
            if not sheets:
                raise InputError(f"{path}: this is a workbook; save it as CSV")
            attempts = sheets(path, file)
        else:
            name = unicode_form(path, file, *most) or encoding
            if not name:
                name = guessed = "windows-1252"
            lines = partial(lines_of, path, file, name, strict=not guessed)
            if not any(map(str.strip, lines())):
                raise InputError(f"{path}: the file is empty")
            attempts = (_rows(path, lines(), delimiter) for delimiter in _DELIMITERS)
        for rows in attempts:
            for _, filled in islice(rows, _ROWS_ABOVE_HEADER):
                cells = [filled.get(place, "") for place in range(max(filled) + 1)]
                known = _claimed(cells, synonyms, fallbacks or {})
                columns = [known.get(_heading(cell), cell) for cell in cells]
                if set(required) <= set(columns):
                    columns = _named(path, columns, known)
                    body = _body(path, columns, rows, known, is_workbook)
                    yield Spreadsheet(columns, body, guessed)
                    return
                if set(required) <= set(re.split('[,;"]', cells[0], maxsplit=limits.COLUMNS)):
                    advice = "; they are all in one cell, so split that column at its separator"
    raise InputError(f"{path}: no header row with the columns {', '.join(required)}{advice}")


def _claimed(
    cells: list[str], synonyms: Mapping[str, str], fallbacks: Mapping[str, str]
) -> dict[str, str]:
    headings = list(map(_heading, cells))
    known = {heading: synonyms[heading] for heading in headings if heading in synonyms}
    for heading in headings:
        if (column := fallbacks.get(heading)) and column not in known.values():
            known[heading] = column
    return {**synonyms, **known}


def _heading(cell: str) -> str:
    return "_".join(re.findall(r"[^\W_]+", cell[:_LONGEST_HEADING].casefold()))


def _named(path: Path, columns: list[str], synonyms: Mapping[str, str]) -> list[str]:
    """The columns, with a number for each one whose heading is blank or repeated."""
    names, seen = [], {""}
    for place, column in enumerate(columns, 1):
        if column in seen and column in synonyms.values():
            raise InputError(f"{path}: two columns hold the {column}; remove or rename one")
        names.append(f"column {place}" if column in seen else column)
        seen.add(column)
    return names


def _body(
    path: Path, columns: list[str], rows: Sheet, synonyms: Mapping[str, str], is_workbook: bool
) -> Iterator[tuple[int, dict[str, str]]]:
    blank = dict.fromkeys(filter(set(synonyms.values()).__contains__, columns), "")
    for line, cells in rows:
        if any(_LAST_LINE in cell for cell in cells.values()):
            raise InputError(f"{path}, line {line}: a quotation mark is never closed")
        if is_workbook:
            columns += (f"column {place + 1}" for place in range(len(columns), max(cells) + 1))
        try:
            row = {columns[place]: cell for place, cell in cells.items() if cell}
        except IndexError:
            raise InputError(
                f"{path}, line {line}: more cells than the header has; give each column a heading, "
                "and put quotation marks around a cell that holds the separator"
            ) from None
        if any(synonyms.get(_heading(cell), cell) != column for column, cell in row.items()):
            yield line, blank | row  # any other row repeats the header


def _rows(path: Path, lines: Iterable[str], delimiter: str) -> Sheet:
    """Rows that are not empty. An open quotation swallows the added last line, and so shows.

    A row has its last cell even if that is blank, since a header's width counts.
    """
    line, length = 1, 0

    def measured() -> Iterator[str]:
        nonlocal length
        for text in lines:
            length += len(text)
            check_limit(path, length, limits.ROW_CHARACTERS, "characters in a row")
            yield as_read(text)

    csv.field_size_limit(max(csv.field_size_limit(), limits.ROW_CHARACTERS))
    reader = csv.reader(chain(measured(), [_LAST_LINE]), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            check_limit(path, len(cells), limits.COLUMNS, "columns")
            filled = {n: cell for n, text in enumerate(cells) if text and (cell := _cell(text))}
            if filled and cells != [_LAST_LINE]:
                filled.setdefault(len(cells) - 1, "")
                yield line, filled
            line, length = reader.line_num + 1, 0
    except csv.Error as error:
        raise InputError(f"{path}, line {line}: not readable as CSV: {error}") from error


def _cell(text: str) -> str:
    """A cell without the apostrophe of `as_text`, which some spreadsheets save and others drop."""
    text = text.strip()
    return text[1:].strip() if as_text(text[1:]) == text else text


def as_read(text: str) -> str:
    """The text in NFC, and without the invisible signs that come with pasting and saving."""
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
