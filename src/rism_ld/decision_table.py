"""Decision files: CSV tables of proposals, in which an editor writes yes or no."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from pathlib import Path

from rism_ld.errors import InputError
from rism_ld.files import whole_file
from rism_ld.spreadsheet import Spreadsheet, read_table, row_writer

Cells = dict[str, str]
"""A row by column, with any columns that an editor added."""

_ANSWERS = {
    **dict.fromkeys(("yes", "y", "ja", "j", "oui", "si", "sì", "sí", "tak", "true", "1"), True),
    **dict.fromkeys(("no", "n", "nein", "non", "nie", "false", "0"), False),
    # A spreadsheet saves TRUE and FALSE in its own language, and pandas 1 and 0 with a point.
    **dict.fromkeys(("wahr", "vrai", "vero", "verdadero", "prawda", "1.0"), True),
    **dict.fromkeys(("falsch", "faux", "falso", "fałsz", "0.0"), False),
}


def answer(row: Cells) -> bool | None:
    """The editor's yes or no, which may be in any of several languages."""
    return _ANSWERS.get(row.get("decision", "").lower().rstrip("."))


@dataclass(frozen=True)
class DecisionTable:
    """One kind of decision file, with the reading and writing that all kinds share."""

    columns: tuple[str, ...]
    required: tuple[str, ...]
    """The headings by which a file of this kind is recognized."""
    question: Callable[[Cells], Hashable]
    """What a row asks. Two rows with one question must not have opposite decisions."""
    problem: Callable[[Cells], str]
    """Why a row cannot be used, or nothing."""

    def read(self, path: Path | None, *, missing_ok: bool = False) -> list[Cells]:
        """Every row. An ambiguous cell is an error, so that no decision is lost."""
        rows = self._load(path, missing_ok).rows
        decided: dict[Hashable, tuple[int, bool]] = {}
        for line, row in rows:
            given = answer(row)
            problem = self.problem(row)
            if row["decision"] and given is None:
                problem = f"the decision must be yes, no or empty, not {row['decision']!r}"
            elif given is not None:
                first, earlier = decided.setdefault(self.question(row), (line, given))
                if earlier != given:
                    problem = f"the opposite decision is on line {first}"
            if problem:
                raise InputError(f"{path}, line {line}: {problem}")
        return [row for _, row in rows]

    def remarks(self, row: Cells) -> Cells:
        """What an editor wrote in columns of their own."""
        return {name: cell for name, cell in row.items() if cell and name not in self.columns}

    def renewed(self, earlier: Cells, row: Cells) -> Cells:
        """A new row with the decision and the remarks of the one that it replaces."""
        return row | self.remarks(earlier) | {"decision": earlier["decision"]}

    def write(self, path: Path, rows: Iterable[Cells]) -> None:
        """Replace the file's rows. The columns that an editor added to it stay, and come last."""
        stored = self._load(path, missing_ok=True)
        used = {name for _, row in stored.rows for name in self.remarks(row)}
        # A spreadsheet may save blank columns, which the reader names by their number.
        added = [c for n, c in enumerate(stored.columns, 1) if c in used or c != f"column {n}"]
        columns = list(dict.fromkeys((*self.columns, *added)))
        with whole_file(path) as file:
            write_row = row_writer(file, columns)
            for row in rows:
                write_row(row.get(name, "") for name in columns)

    def _load(self, path: Path | None, missing_ok: bool) -> Spreadsheet:
        if path is None or (missing_ok and not (path.is_file() and path.stat().st_size)):
            return Spreadsheet([], [], None)
        return read_table(path, self.required, {name: name for name in self.columns})
