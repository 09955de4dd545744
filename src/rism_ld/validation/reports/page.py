"""Findings as one self-contained web page."""

import json
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from rism_ld.validation.findings import SIGLUM_SEPARATOR, Finding, short_name
from rism_ld.validation.rule_counts import RuleCounts

LISTED_PER_RULE = 5_000
"""Beyond this a rule's findings are only counted, so that the page stays quick to open."""

_TEMPLATE = Path(__file__).with_name("page.html")


@contextmanager
def html_report(file: BinaryIO, language: str) -> Iterator[Callable[[Finding], None]]:
    counts = RuleCounts()
    listed: dict[str, list[tuple[int, str, str, str]]] = defaultdict(list)
    records: dict[tuple[str, ...], int] = {}
    libraries: Counter[str] = Counter()

    def add(finding: Finding) -> None:
        counts.add(finding)
        sigla = finding.library.split(SIGLUM_SEPARATOR) if finding.library else []
        libraries.update(sigla)
        if len(rows := listed[finding.rule]) < LISTED_PER_RULE:
            record = (finding.record, short_name(finding.record), finding.label, finding.file)
            number = records.setdefault((*record, *sigla), len(records))
            rows.append((number, finding.field, finding.message, finding.severity))

    yield add
    rules = [
        {
            "name": rule.name,
            "severity": rule.severity,
            "findings": rule.findings,
            "severities": rule.by_severity,
            "records": rule.records,
            "rows": listed[rule.name],
        }
        for rule in counts.ranked()
    ]
    content = {"rules": rules, "records": list(records), "libraries": sorted(libraries.items())}
    data = json.dumps({"language": language, **content}, separators=(",", ":"))
    # With no "<" in it, no text of a record can end the script element that holds the data.
    page = _TEMPLATE.read_text(encoding="utf-8").replace("$DATA", data.replace("<", "\\u003c"))
    file.write(page.encode())
