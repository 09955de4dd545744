"""Counts findings by rule as they stream past."""

from dataclasses import dataclass, field

from rism_ld.validation.findings import SEVERITIES, Finding, Severity

_EXAMPLES = 3


@dataclass(slots=True)
class RuleCount:
    name: str
    severity: Severity
    findings: int = 0
    records: int = 0
    examples: list[Finding] = field(default_factory=list)
    """From different records."""
    last_record: str = ""


class Tally:
    def __init__(self) -> None:
        self._rules: dict[str, RuleCount] = {}

    def add(self, finding: Finding) -> None:
        count = self._rules.get(finding.rule)
        if count is None:
            count = self._rules[finding.rule] = RuleCount(finding.rule, finding.severity)
        count.findings += 1
        # A record's findings of one rule come together, so no set of records is needed.
        new_record = finding.record != count.last_record
        count.records += new_record
        count.last_record = finding.record
        if (new_record or not finding.record) and len(count.examples) < _EXAMPLES:
            count.examples.append(finding)

    def ranked(self) -> list[RuleCount]:
        """The rule that affects the most records first."""
        return sorted(
            self._rules.values(),
            key=lambda count: (-count.records, SEVERITIES.index(count.severity), count.name),
        )
