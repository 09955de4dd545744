"""Findings as rows: JSON Lines for programs, CSV for spreadsheets."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from operator import attrgetter
from typing import BinaryIO

from rism_ld.spreadsheet import row_writer
from rism_ld.validation.findings import COLUMNS, Finding


@contextmanager
def json_lines_report(file: BinaryIO, language: str) -> Iterator[Callable[[Finding], None]]:
    def add(finding: Finding) -> None:
        row = {column: getattr(finding, column) for column in COLUMNS}
        line = json.dumps(row, ensure_ascii=False).translate(_LINE_BREAKS)
        file.write(line.encode(errors="backslashreplace") + b"\n")

    yield add


@contextmanager
def csv_report(file: BinaryIO, language: str) -> Iterator[Callable[[Finding], None]]:
    write_row = row_writer(file, COLUMNS)
    cells = attrgetter(*COLUMNS)
    yield lambda finding: write_row(cells(finding))


# JSON allows these unescaped, but some programs take them for the end of a line.
_LINE_BREAKS = {0x2028: "\\u2028", 0x2029: "\\u2029"}
