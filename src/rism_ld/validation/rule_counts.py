"""Counts of findings by rule, kept as the findings stream past."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from rism_ld.validation.findings import SEVERITIES, Finding, Severity

_EXAMPLES = 3
_FEWEST_WIDESPREAD = 10


@dataclass(slots=True)
class RuleCount:
    name: str
    severity: Severity
    findings: int = 0
    records: int = 0
    examples: list[Finding] = field(default_factory=list)
    """From different records."""
    last_record: str = ""
    by_severity: Counter[Severity] = field(default_factory=Counter)
    by_file: Counter[str] = field(default_factory=Counter)
    """The records affected."""

    def is_widespread(self, records_by_file: Mapping[str, int]) -> bool:
        """Whether most of its records are in files where it fires on most records."""
        in_such_files = sum(
            count
            for file, count in self.by_file.items()
            if 2 * count > records_by_file.get(file, 0)
        )
        return self.records >= _FEWEST_WIDESPREAD and 2 * in_such_files > self.records


class RuleCounts:
    def __init__(self) -> None:
        self._rules: dict[str, RuleCount] = {}

    def add(self, finding: Finding) -> None:
        count = self._rules.get(finding.rule)
        if count is None:
            count = self._rules[finding.rule] = RuleCount(finding.rule, finding.severity)
        count.findings += 1
        if finding.severity != count.severity:  # a rule is milder on a record of doubtful kind
            count.severity = min(count.severity, finding.severity, key=SEVERITIES.index)
        count.by_severity[finding.severity] += 1
        # A record's findings of one rule come together, so no set of records is needed.
        new_record = finding.record != count.last_record
        count.records += new_record
        count.by_file[finding.file] += new_record
        count.last_record = finding.record
        if (new_record or not finding.record) and len(count.examples) < _EXAMPLES:
            count.examples.append(finding)

    def ranked(self) -> list[RuleCount]:
        """The rule that affects the most records first."""
        return sorted(
            self._rules.values(),
            key=lambda count: (-count.records, SEVERITIES.index(count.severity), count.name),
        )
