"""`rism-ld validate`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import CHECKING, READING, AllUnmapped, Inputs, Report, with_options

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
    since: Annotated[
        Path | None,
        typer.Option(
            help="An earlier .csv or .jsonl report. Only findings that it lacks are shown, "
            "reported and counted.",
            metavar="REPORT",
            show_default=False,
        ),
    ] = None,
    all_unmapped: AllUnmapped = False,
) -> None:
    """Check records, or RDF that convert wrote, against the cataloguing rules.

    \b
    Example:
      rism-ld validate people.xml.gz --report findings.html
    """
    from rism_ld.cli.run_context import running
    from rism_ld.errors import UsageError
    from rism_ld.pipeline.consumers import nothing
    from rism_ld.validation.since import Baseline

    if since and since.resolve() in [path.resolve() for path in report or ()]:
        raise UsageError(f"{since}: would lose its earlier findings; give --report another name")
    earlier = Baseline(since) if since else None
    with running(
        inputs, options, report, rank_rules=True, since=earlier, all_unmapped=all_unmapped
    ) as run:
        for block in run.blocks(nothing):
            if earlier and block.kind:
                earlier.saw(block.subject[1:-1])
    counts = run.summary.findings
    if counts["violation"] or (fail_on is Threshold.warning and counts["warning"]):
        raise typer.Exit(1)
