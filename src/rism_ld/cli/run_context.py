"""What surrounds a run on the command line: progress, reports, the summary, the exit status."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from rism_ld.cli.progress import progress_bar
from rism_ld.cli.rule_table import print_ranking, print_since
from rism_ld.cli.terminal import print_summary, say
from rism_ld.errors import InputError, InvalidRecordsError, UsageError
from rism_ld.files import refuse_overwriting
from rism_ld.pipeline.batches import Input, named_files
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.validation.findings import UNREADABLE_RECORD, Finding
from rism_ld.validation.reports import open_reports
from rism_ld.validation.rule_counts import RuleCounts
from rism_ld.validation.since import Baseline

if TYPE_CHECKING:
    from rism_ld.catalogue.catalogue import Catalogue


@contextmanager
def running(
    inputs: list[Path],
    options: Options,
    reports: list[Path] | None = None,
    *,
    writes: Iterable[Path | None] = (),
    rank_rules: bool = False,
    since: Baseline | None = None,
    all_unmapped: bool = False,
) -> Iterator[Run]:
    """Give the body a run to consume. `writes` names the files that the body will write.

    With `since`, only new findings are shown, reported and counted.
    """
    refuse_overwriting(inputs, [*(reports or ()), *writes])
    if reports and not options.validate:
        raise UsageError("--report with --no-validate would look clean without being checked")
    tally = RuleCounts()
    failure = None
    with (
        open_reports(reports or (), options.lang) as report,
        progress_bar("Reading") as bar,
    ):

        def show(finding: Finding) -> None:
            if finding.rule == UNREADABLE_RECORD:
                say(f"rism-ld: {finding.message}")
            tally.add(finding)
            report(finding)

        def on_finding(finding: Finding) -> None:
            for new in since.sift(finding) if since else [finding]:
                show(new)

        messages = bool(reports or rank_rules or since or options.on_invalid == "fail")
        run = Run(
            inputs, options, on_finding=on_finding, on_progress=bar.advance, messages=messages
        )
        bar.total = run.total_bytes
        try:
            yield run
        except InvalidRecordsError as error:  # the reports are what explains this failure
            failure = error
        if since:
            for finding in since.rest():
                show(finding)
            run.summary.findings = since.new
    if rank_rules or failure:
        print_ranking(tally, run.summary.by_file, sys.stdout if rank_rules else sys.stderr)
    print_summary(run.summary, validated=options.validate, all_unmapped=all_unmapped)
    if since:
        print_since(since.new.total(), since.balance(options.ignore))
    if failure:
        raise failure
    if run.summary.unreadable and not since:
        raise typer.Exit(1)


@dataclass
class MelodyReader:
    """Makes catalogues to search by melody. An unreadable record sets the exit status later."""

    options: Options
    unreadable: int = 0

    @contextmanager
    def __call__(self, inputs: Iterable[Input]) -> Iterator["Catalogue"]:
        from rism_ld.catalogue.index_file import temporary_catalogue

        paths, options = named_files(inputs), replace(self.options, validate=False)
        with ExitStack() as stack:
            with suppress(typer.Exit), running(paths, options) as run:
                catalogue = stack.enter_context(temporary_catalogue(run, bare=True))
            self.unreadable += run.summary.unreadable
            if not any(catalogue.melodies.incipits()):
                raise InputError(f"{', '.join(map(str, paths))}: no source has a melody in 031 $p")
            yield catalogue
