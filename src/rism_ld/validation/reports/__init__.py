"""Reports that hold every finding. Each is written as the findings come."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO

from rism_ld.errors import UsageError
from rism_ld.files import suffix_of, whole_file
from rism_ld.validation.findings import Finding
from rism_ld.validation.reports.page import html_report
from rism_ld.validation.reports.rows import csv_report, json_lines_report
from rism_ld.validation.reports.shacl import shacl_report

Reporter = Callable[[Finding], None]

_REPORTS: dict[str, Callable[[BinaryIO, str], AbstractContextManager[Reporter]]] = {
    ".csv": csv_report,
    ".jsonl": json_lines_report,
    ".html": html_report,
    ".ttl": shacl_report,
}


@contextmanager
def open_reports(paths: Iterable[Path], language: str = "en") -> Iterator[Reporter]:
    """A function that adds a finding to each report, in the format that its suffix names."""
    with ExitStack() as stack:
        reporters = []
        for path in paths:
            report = _REPORTS.get(suffix_of(path))
            if report is None:
                raise UsageError(f"{path}: a report's name ends in one of {', '.join(_REPORTS)}")
            file = stack.enter_context(whole_file(path))
            reporters.append(stack.enter_context(report(file, language)))

        def add(finding: Finding) -> None:
            for reporter in reporters:
                reporter(finding)

        yield add
