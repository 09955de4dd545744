"""The cells of an Excel workbook, as the text that a CSV file would have."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator
from pathlib import Path

from rism_ld.errors import InputError
from rism_ld.spreadsheet import Sheet

_EXACT_BELOW = 10**15  # a spreadsheet keeps 15 digits of a number
_CARRIAGE_RETURN = re.compile(r"_x000D_\n?")  # as Excel writes it, and openpyxl leaves it


def sheets(path: Path, content: bytes) -> Iterator[Sheet]:
    """The sheets that are not hidden. A formula gives the value that was saved with it."""
    import openpyxl  # which takes a while, and is seldom needed

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        for sheet in visible:
            sheet.reset_dimensions()  # some programs misstate them
            with warnings.catch_warnings(action="ignore"):
                rows = [list(map(_text, row)) for row in sheet.iter_rows(values_only=True)]
            yield list(enumerate(rows, 1))
    except Exception as error:  # openpyxl passes on whatever zip and XML readers raise
        raise InputError(
            f"{path}: not readable as an .xlsx workbook; save it as .xlsx or CSV"
        ) from error


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        if abs(value) >= _EXACT_BELOW:
            return f"{value:.14E}"
        return str(int(value) if value == int(value) else value)
    return "" if value is None else _CARRIAGE_RETURN.sub("\n", str(value))
