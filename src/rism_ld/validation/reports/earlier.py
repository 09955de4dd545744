"""The reader for the findings of an earlier .csv or .jsonl report."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from rism_ld.errors import InputError, UsageError, notice
from rism_ld.files import decode_text, suffix_of
from rism_ld.spreadsheet import read_table, unpacked
from rism_ld.validation.findings import COLUMNS

Row = Mapping[str, str]

_NEEDED = ("record", "tag", "subfield", "value", "rule")


def read_report(path: Path) -> Iterator[tuple[int, Row]]:
    """Each finding's line in the file, and its cells by column."""
    suffix = suffix_of(path)
    if suffix == ".jsonl":
        return _json_lines(path)
    if suffix in (".csv", ".tsv", ".txt", ".xlsx", ".xls"):  # a workbook gets advice of its own
        table = read_table(path, _NEEDED, {column: column for column in COLUMNS})
        if assumed := table.guessed_encoding:
            effect = "a finding whose value lost an accent counts as new"
            notice(path, f"not UTF-8, so read as {assumed}; {effect}")
        return iter(table.rows)
    raise UsageError(f"{path}: --since takes a report whose name ends in .csv or .jsonl")


def _json_lines(path: Path) -> Iterator[tuple[int, Row]]:
    text = decode_text(unpacked(path), str(path), InputError)
    for number, line in enumerate(text.split("\n"), 1):
        if line := line.strip(" \t\0\x1a\ufeff"):
            try:
                row = json.loads(line)
            except (ValueError, RecursionError):
                row = None
            if not isinstance(row, dict) or not all(column in row for column in _NEEDED):
                wanted = f"a whole JSON object with {', '.join(_NEEDED)}"
                raise InputError(f"{path}, line {number}: not a finding, which is {wanted}")
            yield number, {name: "" if cell is None else str(cell) for name, cell in row.items()}
