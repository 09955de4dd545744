"""The findings of a run for the terminal, rule by rule."""

from collections.abc import Mapping
from typing import TextIO

from rism_ld.cli.terminal import counted, say, say_row
from rism_ld.validation.findings import SEVERITIES, Finding
from rism_ld.validation.rule_counts import RuleCount, RuleCounts
from rism_ld.validation.since import BaselineCounts

_EXAMPLE_LENGTH = 200


def print_ranking(tally: RuleCounts, records_by_file: Mapping[str, int], stream: TextIO) -> None:
    """A rule that most records break is a matter of the export, and comes last on one line."""
    ranked = tally.ranked()
    widespread = [rule for rule in ranked if rule.is_widespread(records_by_file)]
    for rule in ranked:
        if rule not in widespread:
            say(_counts(rule), stream)
            for finding in rule.examples:
                say(f"    {_example(finding)}", stream)
    for rule in widespread:
        say(f"{_counts(rule)}, most of a file; such as {_example(rule.examples[0])}", stream)
    stream.flush()


def print_since(new: int, balance: BaselineCounts) -> None:
    text = f"{new:,} new, {balance.fixed:,} fixed, {balance.known:,} still there"
    if balance.unchecked:
        text += f", {balance.unchecked:,} not checked (record not in the input, or rule ignored)"
    say_row("Since", text)


def _counts(rule: RuleCount) -> str:
    extent = f" in {counted(rule.records, 'record')}" if rule.records else ""
    counts = [counted(n, name) for name in SEVERITIES if (n := rule.by_severity[name])]
    return f"{rule.name}: {', '.join(counts)}{extent}"


def _example(finding: Finding) -> str:
    text = str(finding)
    return text[:_EXAMPLE_LENGTH] + "…" * (len(text) > _EXAMPLE_LENGTH)
