"""`rism-ld reconcile`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import READING, with_options
from rism_ld.cli.progress import progress_bar
from rism_ld.errors import UsageError

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options
    from rism_ld.pipeline.run import Run


@with_options(READING)
def reconcile(
    options: "Options",
    inputs: Annotated[
        list[Path] | None,
        typer.Argument(metavar="INPUT", help="Files or folders of person records."),
    ] = None,
    against: Annotated[
        str | None,
        typer.Option(
            "--against",
            metavar="wikidata|viaf|FILE",
            help="A service, a MARC authority file, or a table of ids, names and dates.",
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE.csv",
            help="The decision file. If it exists, it is updated and its decisions are kept.",
        ),
    ] = None,
    ignore_identifiers: Annotated[
        bool, typer.Option("--ignore-identifiers", help="Match by name and dates alone.")
    ] = False,
    audit: Annotated[
        bool,
        typer.Option(
            "--audit", help="List the records' identifiers that are contradicted or out of use."
        ),
    ] = False,
    min_score: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=0,
            max=100,
            help="Show no candidate for review below this. [default: 25, unless the name is rare]",
        ),
    ] = None,
    links: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Look nothing up, and export from this decision file."),
    ] = None,
    marc: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Write the accepted links as 024 fields in MARCXML. Never import this file.",
        ),
    ] = None,
    marc_records: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Write the input's whole records that gain or lose a 024. Not for publishing.",
        ),
    ] = None,
    quickstatements: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write QuickStatements that add RISM ids to Wikidata."),
    ] = None,
    contact: Annotated[
        str,
        typer.Option(
            metavar="ADDRESS",
            envvar="RISM_LD_CONTACT",
            show_default=False,
            help="Your e-mail or web address, which services require.",
        ),
    ] = "",
    cache: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="The cache of responses. [default: ~/.cache/rism-ld]"),
    ] = None,
    cache_days: Annotated[
        int, typer.Option(metavar="N", min=0, help="Ask again once a cached response is this old.")
    ] = 30,
    pause: Annotated[
        float | None,
        typer.Option(
            metavar="SECONDS",
            min=0,
            max=3600,
            help="Rate limit, between two requests. [default: up to 1 for Wikidata, 25 for VIAF]",
        ),
    ] = None,
    wikidata_sparql: Annotated[
        str, typer.Option(metavar="URL", help="Wikidata's query service.")
    ] = "https://query.wikidata.org/sparql",
    wikidata_api: Annotated[
        str, typer.Option(metavar="URL", help="Wikidata's API, for the search.")
    ] = "https://www.wikidata.org/w/api.php",
    viaf_url: Annotated[
        str, typer.Option(metavar="URL", help="VIAF's API.")
    ] = "https://viaf.org/viaf",
) -> None:
    """Propose links from persons to Wikidata, VIAF or a local authority file.

    Write yes or no in the decision column of the output, and run the command again.

    \b
    Examples:
      rism-ld reconcile people.xml.gz --against wikidata --contact you@example.org -o links.csv
      rism-ld reconcile people.xml.gz --against our-composers.csv -o links.csv
      rism-ld reconcile people.xml.gz --against gnd.mrc --audit -o audit.csv
      rism-ld reconcile people.xml.gz --links links.csv --marc-records for-muscat.xml
      rism-ld reconcile --links links.csv --quickstatements wikidata.tsv
    """
    from rism_ld.cli.terminal import counted, say_row
    from rism_ld.files import refuse_overwriting
    from rism_ld.reconcile import workflow
    from rism_ld.reconcile.authorities.service import Services

    inputs, exports = inputs or [], (marc, marc_records, quickstatements)
    written = [path for path in (output, *exports) if path]
    if Path("-") in written:
        raise UsageError("reconcile writes files; name one in place of -")
    if marc_records and (not inputs or Path("-") in inputs):
        raise UsageError("--marc-records needs the files of INPUT, to take the records from")
    if links:
        if (inputs and not marc_records) or against or output or audit or not written:
            raise UsageError(
                "--links goes with --marc or --quickstatements, and nothing else; "
                "or with INPUT and --marc-records"
            )
        complete = True
    elif inputs and against and output:
        refuse_overwriting([*inputs, Path(against)], written)
        proposals, complete = workflow.reconcile(
            inputs,
            against,
            output,
            options,
            ignore_identifiers,
            Services(contact, cache, cache_days, pause, wikidata_sparql, wikidata_api, viaf_url),
            audit=audit,
            min_score=min_score,
            open_run=partial(_reading, inputs),
            track=_progress,
        )
        outcomes = workflow.count_outcomes(proposals).items()
        counts = ", ".join(f"{count:,} {name}" for name, count in outcomes if count)
        say_row("Persons", counts or "none in question")
    else:
        raise UsageError("give INPUT, --against and -o; or give --links to export from a file")
    if any(exports) and (decisions := links or output):
        done = workflow.export(decisions, inputs, options, *exports)
        proposals = done.proposals
    accepted = [proposal for proposal in proposals if proposal.accepted]
    local = sum(not proposal.candidate_links for proposal in accepted)
    unlinkable = f", of which {local:,} with a local id alone and so no link" if local else ""
    say_row("Accepted", f"{counted(len(accepted), 'pair')}{unlinkable}")
    if marc:
        say_row("024", f"{counted(done.marc_fields, 'new field')} in {marc}")
    if quickstatements:
        say_row("Wikidata", f"{counted(done.statements, 'statement')} in {quickstatements}")
    if marc_records:
        fields = counted(done.record_fields, "new field")
        fields += f" and {done.removed_fields:,} removed" if done.removed_fields else ""
        say_row("Records", f"{done.records:,} with {fields} in {marc_records}")
    if not complete:
        raise typer.Exit(1)


@contextmanager
def _reading(inputs: list[Path], options: "Options") -> Iterator["Run"]:
    from rism_ld.cli.run_context import running

    # An unreadable record sets the exit status only after the others have been looked up.
    with suppress(typer.Exit), running(inputs, options) as run:
        yield run


@contextmanager
def _progress(total: int) -> Iterator[Callable[[], None]]:
    with progress_bar("Looking up", total) as bar:
        yield bar.advance
