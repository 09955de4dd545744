"""Summaries for the terminal."""

import re
import sys
from collections import Counter
from typing import TextIO

from rism_ld.pipeline.summary import Summary
from rism_ld.validation.findings import SEVERITIES

_UNMAPPED_SHOWN = 12
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f]+")


def say(line: str, stream: TextIO | None = None) -> None:
    """Print one line, to standard error unless told otherwise. Text cannot steer the terminal."""
    stream = stream or sys.stderr
    encoding = stream.encoding or "utf-8"
    text = _CONTROL_CHARACTERS.sub(" ", line).encode(encoding, "backslashreplace")
    print(text.decode(encoding), file=stream)


def say_row(label: str, text: str) -> None:
    """A line of the summary."""
    say(f"{label:<11} {text}")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 or noun == 'info' else 's'}"


def print_summary(summary: Summary, *, validated: bool, all_unmapped: bool = False) -> None:
    left_out = {
        "unreadable": summary.unreadable,
        "deleted": summary.deleted,
        "with the id of another record": summary.repeated,
        "with a violation": summary.skipped,
    }
    findings = ", ".join(counted(summary.findings[name], name) for name in SEVERITIES)
    rows = {
        "Records": ", ".join(counted(n, kind) for kind, n in summary.records.items()) or "none",
        "Left out": ", ".join(f"{n:,} {reason}" for reason, n in left_out.items() if n),
        "No mapping": _ranked(summary.uncovered),
        "Stubs": f"{summary.stubs:,}" if summary.stubs else "",
        "Headings": f"{summary.headings:,} without a number" if summary.headings else "",
        "Triples": f"{summary.triples:,}",
        "Findings": findings if validated else "not checked",
        "Unmapped": _ranked(
            summary.unmapped, all_unmapped, " (convert and validate have --all-unmapped)"
        )
        or "none",
    }
    for label, text in rows.items():
        if text:
            say_row(label, text)


def _ranked(counts: Counter[str], whole: bool = False, hint: str = "") -> str:
    shown = [
        f"{name} ({n:,})" for name, n in counts.most_common(None if whole else _UNMAPPED_SHOWN)
    ]
    more = len(counts) - len(shown)
    return ", ".join(shown) + (f", and {more:,} more{hint}" if more else "")
