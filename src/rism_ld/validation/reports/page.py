"""Findings as one self-contained web page."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from rism_ld.validation.findings import Finding, short_name
from rism_ld.validation.tally import Tally

LISTED_PER_RULE = 5_000
"""Beyond this a rule's findings are only counted, so that the page stays quick to open."""

_TEMPLATE = Path(__file__).with_name("page.html")


@contextmanager
def html_report(file: BinaryIO, language: str) -> Iterator[Callable[[Finding], None]]:
    tally = Tally()
    listed: dict[str, list[list[str]]] = defaultdict(list)

    def add(finding: Finding) -> None:
        tally.add(finding)
        if len(rows := listed[finding.rule]) < LISTED_PER_RULE:
            name = short_name(finding.record)
            rows.append([finding.record, name, finding.field, finding.message, finding.file])

    yield add
    rules = [
        {
            "name": rule.name,
            "severity": rule.severity,
            "findings": rule.findings,
            "records": rule.records,
            "rows": listed[rule.name],
        }
        for rule in tally.ranked()
    ]
    data = json.dumps({"language": language, "rules": rules}, separators=(",", ":"))
    # With no "<" in it, no text of a record can end the script element that holds the data.
    page = _TEMPLATE.read_text(encoding="utf-8").replace("$DATA", data.replace("<", "\\u003c"))
    file.write(page.encode())
