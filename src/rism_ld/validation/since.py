"""The comparison with an earlier report, which tells new findings from known ones.

A finding is known by its record, rule and value. Its file may be renamed overnight, and its
message be in another language or of another version.
"""

import re
import sys
from collections import Counter
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from rism_ld.errors import InputError
from rism_ld.spreadsheet import as_read
from rism_ld.validation.findings import UNREADABLE_RECORD, Finding
from rism_ld.validation.reports.earlier import read_report

_CHECKSUM = re.compile(r"\b[0-9a-f]{8}\b")


class _Known(NamedTuple):
    field: str
    value: str
    of_first_release: bool


class BaselineCounts(NamedTuple):
    known: int
    fixed: int
    unchecked: int
    """Earlier findings whose record is not in the input, or whose rule is ignored."""


class Baseline:
    def __init__(self, report: Path) -> None:
        self.new: Counter[str] = Counter()
        """By severity."""
        self._earlier: dict[str, dict[str, list[_Known]]] = {}
        """What has not been found again so far, by record and rule."""
        self._read: set[str] = {""}
        self._waiting: list[Finding] = []
        self._known = 0
        for line, row in read_report(report):
            record, rule = row["record"].strip(), sys.intern(row["rule"].strip())
            if not rule:
                raise InputError(f"{report}, line {line}: the finding has no rule; is it cut off?")
            # A spreadsheet saves the tag 024 as 24.
            field = _field(row["tag"].strip().zfill(3) if row["tag"] else "", row["subfield"])
            known = _Known(field, _value(record, rule, row["value"]), "library" not in row)
            self._earlier.setdefault(record, {}).setdefault(rule, []).append(known)

    def saw(self, record: str) -> None:
        """Note that a record is in the input, so that what it no longer has counts as fixed."""
        if record in self._earlier:
            self._read.add(record)

    def sift(self, finding: Finding) -> list[Finding]:
        """The findings that are now sure to be new. A record's are held until it is through."""
        new = self.rest() if self._waiting and self._waiting[0].record != finding.record else []
        self.saw(finding.record)
        candidates = self._candidates(finding)
        here = _field(finding.tag, finding.subfield), _value_of(finding)
        if not self._strike(candidates, [known[:2] == here for known in candidates]):
            self._waiting.append(finding)
        return new if candidates else new + self.rest()

    def rest(self) -> list[Finding]:
        """The new ones among the findings that have no exact counterpart."""
        new = []
        for finding in self._waiting:
            candidates = self._candidates(finding)
            if not self._strike(candidates, [_was(known, finding) for known in candidates]):
                new.append(finding)
                self.new[finding.severity] += 1
        self._waiting = []
        return new

    def balance(self, ignored: Collection[str] = ()) -> BaselineCounts:
        gone: Counter[bool] = Counter()
        for record, rules in self._earlier.items():
            for rule, findings in rules.items():
                gone[record in self._read and rule not in ignored] += len(findings)
        return BaselineCounts(self._known, gone[True], gone[False])

    def _candidates(self, finding: Finding) -> list[_Known]:
        return self._earlier.get(finding.record, {}).get(finding.rule, [])

    def _strike(self, candidates: list[_Known], fitting: list[bool]) -> bool:
        """An earlier finding answers for one of today's, so a second of its kind is new."""
        if True not in fitting:
            return False
        del candidates[fitting.index(True)]
        self._known += 1
        return True


def _field(tag: str, subfield: str) -> str:
    return sys.intern(tag + subfield.strip().lstrip("$"))


def _value_of(finding: Finding) -> str:
    return _value(finding.record, finding.rule, finding.value)


def _value(record: str, rule: str, value: str) -> str:
    """Without what a spreadsheet changes, and without a count that is of the whole input."""
    if not record and rule != UNREADABLE_RECORD:
        return ""
    value = " ".join(as_read(value).split()).lstrip("'")
    return value.lstrip("0") if value.isdigit() else value


def _was(known: _Known, finding: Finding) -> bool:
    """Whether the first release can have reported this finding at another place or in other words.

    It had shorter labels, kept `{{brk}}`, and sometimes showed a flag or named the wrong subfield.
    """
    value = _value_of(finding)
    if not known.of_first_release or not finding.record:
        return False
    if known.value in (value, "true"):
        return True
    then, now = (_words(text) for text in (known.value, value))
    verbatim = finding.result and finding.result.value == f'"{finding.value}"'
    return then == now or (not verbatim and then < now and bool(then))


def _words(value: str) -> set[str]:
    return set(re.findall(r"[^\s,;:()]+", _CHECKSUM.sub("", value.replace("{{brk}}", " "))))
