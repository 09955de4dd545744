"""The comparison with an earlier report, which tells new findings from known ones.

A finding is known by its record, rule and value. Its file may be renamed overnight, and its
message be in another language or of another version.
"""

import re
import sqlite3
import weakref
from collections import Counter
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from rism_ld.errors import InputError
from rism_ld.spreadsheet import as_read
from rism_ld.validation.findings import UNREADABLE_RECORD, Finding
from rism_ld.validation.reports.earlier import read_report

_CHECKSUM = re.compile(r"\b[0-9a-f]{8}\b")
_NUMBER = re.compile(r"([0-9]+)(?:[.,]([0-9]+))?")


class BaselineCounts(NamedTuple):
    known: int
    fixed: int
    unchecked: int
    """Earlier findings whose record is not in the input, or whose rule is ignored."""


class Baseline:
    """The earlier findings, in a temporary database. Each is deleted when it is found again."""

    def __init__(self, report: Path) -> None:
        self.new: Counter[str] = Counter()
        """By severity."""
        self._waiting: list[Finding] = []
        self._known = 0
        self._db = db = sqlite3.connect("")
        weakref.finalize(self, db.close)
        db.execute("CREATE TABLE earlier (record, rule, field, value, of_first_release)")
        db.executemany("INSERT INTO earlier VALUES (?, ?, ?, ?, ?)", _earlier(report))
        db.execute("CREATE INDEX by_key ON earlier (record, rule, field, value)")
        db.execute("CREATE TABLE seen (record PRIMARY KEY) WITHOUT ROWID")
        self.saw("")

    def saw(self, record: str) -> None:
        """Note that a record is in the input, so that what it no longer has counts as fixed."""
        self._db.execute("INSERT OR IGNORE INTO seen VALUES (?)", (_storable(record),))

    def sift(self, finding: Finding) -> list[Finding]:
        """The findings that are now sure to be new. A record's are held until it is through."""
        new = self.rest() if self._waiting and self._waiting[0].record != finding.record else []
        self.saw(finding.record)
        key = _key_of(finding)
        same = "SELECT rowid FROM earlier WHERE (record, rule, field, value) = (?, ?, ?, ?) LIMIT 1"
        if not self._strike(self._db.execute(same, key).fetchone()):
            self._waiting.append(finding)
        more = "SELECT 1 FROM earlier WHERE (record, rule) = (?, ?) LIMIT 1"
        return new if self._db.execute(more, key[:2]).fetchone() else new + self.rest()

    def rest(self) -> list[Finding]:
        """The new ones among the findings that have no exact counterpart."""
        new = []
        for finding in self._waiting:
            record, rule, _, value = _key_of(finding)
            candidates = self._db.execute(
                "SELECT rowid, value FROM earlier WHERE (record, rule) = (?, ?)"
                " AND record != '' AND (of_first_release OR value = ?)",  # in any field
                (record, rule, value),
            )
            fitting = [row for row in candidates if _was(row[1], finding)]
            if not self._strike(min(fitting, default=None)):
                new.append(finding)
                self.new[finding.severity] += 1
        self._waiting = []
        return new

    def balance(self, ignored: Collection[str] = ()) -> BaselineCounts:
        gone: Counter[bool] = Counter()
        counts = "SELECT rule, record IN seen, count(*) FROM earlier GROUP BY 1, 2"
        for rule, seen, count in self._db.execute(counts):
            gone[bool(seen) and rule not in ignored] += count
        return BaselineCounts(self._known, gone[True], gone[False])

    def _strike(self, row: tuple[object, ...] | None) -> bool:
        """An earlier finding answers for one of today's, so a second of its kind is new."""
        if row:
            self._db.execute("DELETE FROM earlier WHERE rowid = ?", row[:1])
            self._known += 1
        return bool(row)


def _earlier(report: Path) -> Iterator[tuple[object, ...]]:
    for line, row in read_report(report):
        record, rule, tag = (row[column].strip() for column in ("record", "rule", "tag"))
        if not rule:
            raise InputError(f"{report}, line {line}: the finding has no rule; is it cut off?")
        yield *_key(record, rule, tag, row["subfield"], row["value"]), "library" not in row


def _key_of(finding: Finding) -> tuple[str, ...]:
    return _key(finding.record, finding.rule, finding.tag, finding.subfield, finding.value)


def _key(record: str, rule: str, tag: str, subfield: str, value: str) -> tuple[str, ...]:
    """Without what a spreadsheet changes, and without a count that is of the whole input."""
    counted = not record and rule != UNREADABLE_RECORD
    value = "" if counted else " ".join(as_read(value).split()).lstrip("'")
    field = f"{_plain(tag)}${_plain(subfield.strip().lstrip('$'))}"
    return tuple(map(_storable, (record, rule, field, _plain(value))))


def _plain(text: str) -> str:
    """A number without needless zeros: a spreadsheet saves 024 as 24, and pandas as 24.0."""
    if not (number := _NUMBER.fullmatch(text)):
        return text
    return f"{number[1].lstrip('0') or 0}.{number[2] or ''}".rstrip("0").removesuffix(".")


def _storable(text: str) -> str:
    """As a report writes it, for SQLite refuses half a surrogate pair."""
    return text.encode(errors="backslashreplace").decode()


def _was(earlier: str, finding: Finding) -> bool:
    """Whether the first release can have reported this finding at another place or in other words.

    It had shorter labels, kept `{{brk}}`, and sometimes showed a flag or named the wrong subfield.
    """
    value = _key_of(finding)[-1]
    if earlier in (value, "true"):
        return True
    then, now = _words(earlier), _words(value)
    verbatim = finding.result and finding.result.value == f'"{finding.value}"'
    return then == now or (not verbatim and then < now and bool(then))


def _words(value: str) -> set[str]:
    return set(re.findall(r"[^\s,;:()]+", _CHECKSUM.sub("", value.replace("{{brk}}", " "))))
