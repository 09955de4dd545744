"""CSV that opens correctly in a spreadsheet, and in which no cell can run as a formula."""

import codecs
import csv
from collections.abc import Callable, Iterable
from typing import BinaryIO

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def as_text(cell: str) -> str:
    """A leading apostrophe is how spreadsheets are told that a cell is text."""
    risky = cell.lstrip().startswith(_FORMULA_STARTS) or cell.startswith(("\t", "\r"))
    return f"'{cell}" if risky else cell


def row_writer(file: BinaryIO, header: Iterable[str]) -> Callable[[Iterable[str]], None]:
    """Write the header and return a function that writes one row."""
    file.write(codecs.BOM_UTF8)  # without it Excel reads UTF-8 as a legacy code page
    # Quoting every cell keeps it whole where the spreadsheet splits at semicolons too.
    writer = csv.writer(codecs.getwriter("utf-8")(file, "backslashreplace"), quoting=csv.QUOTE_ALL)

    def write_row(cells: Iterable[str]) -> None:
        writer.writerow(map(as_text, cells))

    write_row(header)
    return write_row
