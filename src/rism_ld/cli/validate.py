"""`rism-ld validate`."""

from collections import deque
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import CHECKING, READING, Inputs, Report, with_options

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options


class Threshold(StrEnum):
    violation = "violation"
    warning = "warning"


@with_options(CHECKING, READING)
def validate(
    inputs: Inputs,
    options: "Options",
    report: Report = None,
    fail_on: Annotated[
        Threshold, typer.Option(help="The mildest finding that gives exit status 1.")
    ] = Threshold.violation,
) -> None:
    """Check records, or RDF that convert wrote, against the cataloguing rules.

    \b
    Example:
      rism-ld validate people.xml.gz --report findings.html
    """
    from rism_ld.cli.running import running

    with running(inputs, options, None, report, rank_rules=True) as run:
        deque(run, maxlen=0)
    counts = run.summary.findings
    if counts["violation"] or (fail_on is Threshold.warning and counts["warning"]):
        raise typer.Exit(1)
