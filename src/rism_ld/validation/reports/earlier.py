"""The reader for the findings of an earlier .csv or .jsonl report."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from rism_ld.errors import InputError, UsageError, notice
from rism_ld.files import suffix_of
from rism_ld.limits import REPORT_BYTES, REPORT_LINES
from rism_ld.spreadsheet import open_table
from rism_ld.table_file import lines_of, unicode_form, unpacked
from rism_ld.validation.findings import COLUMNS

Row = Mapping[str, str]

_NEEDED = ("record", "tag", "subfield", "value", "rule")


def read_report(path: Path) -> Iterator[tuple[int, Row]]:
    """Each finding's line in the file, and its cells by column."""
    suffix = suffix_of(path)
    if suffix == ".jsonl":
        with unpacked(path) as file:
            encoding = unicode_form(path, file, REPORT_BYTES, REPORT_LINES) or "utf-8"
            yield from _json_lines(path, lines_of(path, file, encoding))
    elif suffix in (".csv", ".tsv", ".txt", ".xlsx", ".xls"):  # a workbook gets advice of its own
        known = {column: column for column in COLUMNS}
        with open_table(path, _NEEDED, known, most=(REPORT_BYTES, REPORT_LINES)) as table:
            if assumed := table.guessed_encoding:
                effect = "a finding whose value lost an accent counts as new"
                notice(path, f"not UTF-8, so read as {assumed}; {effect}")
            yield from table.rows
    else:
        raise UsageError(f"{path}: --since takes a report whose name ends in .csv or .jsonl")


def _json_lines(path: Path, lines: Iterator[str]) -> Iterator[tuple[int, Row]]:
    for number, line in enumerate(lines, 1):
        if line := line.strip(" \t\n\0\x1a\xa0\ufeff"):
            try:
                row = json.loads(line)
            except (ValueError, RecursionError):
                row = None
            if not isinstance(row, dict) or not all(column in row for column in _NEEDED):
                wanted = f"a whole JSON object with {', '.join(_NEEDED)}"
                raise InputError(f"{path}, line {number}: not a finding, which is {wanted}")
            yield number, {name: "" if cell is None else str(cell) for name, cell in row.items()}
