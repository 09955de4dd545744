"""CSV for spreadsheets: written so that no cell runs as a formula, read however it was saved."""

import codecs
import csv
import gzip
import io
import re
import unicodedata
import zlib
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import partial
from itertools import islice
from pathlib import Path
from typing import BinaryIO, NamedTuple

from rism_ld.errors import InputError
from rism_ld.files import marked_encoding

Sheet = list[tuple[int, list[str]]]
"""Each row of a workbook's sheet, as its number and its cells."""

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_RISKY_CELL = re.compile(rf'"[\s{re.escape("".join(_FORMULA_STARTS))}]')
"""The start of a quoted cell that may need `as_text`. Most lines have none, and are quicker."""
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_DELIMITERS = ",;\t|"
_ROWS_ABOVE_HEADER = 30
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
    rows: list[tuple[int, dict[str, str]]]
    """Each row's line in the file, and its trimmed cells by column."""
    guessed_encoding: str | None
    """The code page that was assumed, if the file is not Unicode and none was named."""


def read_table(
    path: Path,
    required: Collection[str],
    synonyms: Mapping[str, str],
    encoding: str | None = None,
    *,
    fallbacks: Mapping[str, str] | None = None,
    sheets: Callable[[Path, bytes], Iterable[Sheet]] | None = None,
) -> Spreadsheet:
    """Read the rows below the first one that names every required column.

    `synonyms` gives the column for each heading that is known, in lower case and with `_` between
    its words. `fallbacks` does so for a column that no such heading has claimed. Any other heading
    names its column as it stands. A workbook is refused unless `sheets` is given to open it; then
    the first sheet that has such a row is read.
    """
    content, guessed = unpacked(path), None
    if content.startswith(_WORKBOOK_STARTS):
        if not sheets:
            raise InputError(f"{path}: this is a workbook; save it as CSV")
        attempts = map(_sheet_rows, sheets(path, content))
    else:
        text, guessed = _decode(path, content, encoding)
        attempts = map(partial(_rows, path, text), _DELIMITERS)
    advice = ""
    for rows in attempts:
        for _, cells in islice(rows, _ROWS_ABOVE_HEADER):
            known = _claimed(cells, synonyms, fallbacks or {})
            columns = [known.get(_heading(cell), cell) for cell in cells]
            if set(required) <= set(columns):
                columns, body = _body(path, columns, rows, known)
                return Spreadsheet(columns, body, guessed)
            if set(required) <= set(re.split('[,;"]', cells[0])):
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


def _sheet_rows(sheet: Sheet) -> Iterator[tuple[int, list[str]]]:
    width = max((len(cells) for _, cells in sheet), default=0)
    for line, cells in sheet:
        if any(cleaned := [as_read(cell).strip() for cell in cells]):
            yield line, cleaned + [""] * (width - len(cells))


def _heading(cell: str) -> str:
    return "_".join(re.findall(r"[^\W_]+", cell.casefold()))


def _body(
    path: Path,
    columns: list[str],
    rows: Iterator[tuple[int, list[str]]],
    synonyms: Mapping[str, str],
) -> tuple[list[str], list[tuple[int, dict[str, str]]]]:
    for place, column in enumerate(columns):
        if column in synonyms.values() and column in columns[:place]:
            raise InputError(f"{path}: two columns hold the {column}; remove or rename one")
        if not column or column in columns[:place]:
            columns[place] = f"column {place + 1}"
    body = []
    for line, cells in rows:
        if any(_LAST_LINE in cell for cell in cells):
            raise InputError(f"{path}, line {line}: a quotation mark is never closed")
        if any(cells[len(columns) :]):
            raise InputError(
                f"{path}, line {line}: more cells than the header has; give each column a heading, "
                "and put quotation marks around a cell that holds the separator"
            )
        repeats_header = all(
            synonyms.get(_heading(cell), cell) == column
            for cell, column in zip(cells, columns, strict=False)
            if cell
        )
        if not repeats_header:
            cells += [""] * (len(columns) - len(cells))
            body.append((line, dict(zip(columns, cells, strict=False))))
    return columns, body


def _rows(path: Path, text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Rows that are not empty. An open quotation swallows the added last line, and so shows."""
    lines = io.StringIO(f"{text}\n{_LAST_LINE}", newline=None)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells != [_LAST_LINE] and any(cleaned := list(map(_cell, cells))):
                yield line, cleaned
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}, line {line}: not readable as CSV: {error}") from error


def _cell(text: str) -> str:
    """A cell without the apostrophe of `as_text`, which some spreadsheets save and others drop."""
    text = text.strip()
    return text[1:].strip() if as_text(text[1:]) == text else text


def unpacked(path: Path) -> bytes:
    """The bytes of a file, which may be compressed with gzip."""
    try:
        content = path.read_bytes()
        return gzip.decompress(content) if content.startswith(b"\x1f\x8b") else content
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from error


def as_read(text: str) -> str:
    """The text in NFC, and without the invisible signs that come with pasting and saving."""
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))


def _decode(path: Path, content: bytes, encoding: str | None) -> tuple[str, str | None]:
    if not content.strip():
        raise InputError(f"{path}: the file is empty")
    told = _unicode_form(content)
    guessed = None if told or encoding else "windows-1252"
    name = told or encoding or "windows-1252"
    try:
        text = content.decode(name, "replace" if guessed else "strict")
    except LookupError as error:
        raise InputError(f"'{name}' is not an encoding that {path} can have") from error
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{path}, line {line}: not valid {name}; save the file as UTF-8"
        ) from error
    return as_read(text), guessed


def _unicode_form(content: bytes) -> str | None:
    if marked := marked_encoding(content):
        return marked
    # A stray byte does not make a code page of a file whose other accents are UTF-8.
    text = content.decode("utf-8", "surrogateescape")
    stray = len(re.findall("[\udc80-\udcff]", text))
    return "utf-8" if 2 * stray <= len(re.findall("[^\0-\x7f]", text)) else None
