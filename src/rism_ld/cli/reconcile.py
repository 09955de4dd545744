"""`rism-ld reconcile`."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import READING, with_options
from rism_ld.cli.progress import progress_bar
from rism_ld.errors import RemoteError, UsageError

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options
    from rism_ld.reconcile.decisions.file import LinkRow
    from rism_ld.reconcile.matching.entities import Profile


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
            help="Write the input's whole records with their new 024 fields. Not for publishing.",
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
        typer.Option(metavar="DIR", help="Where answers are kept. [default: ~/.cache/rism-ld]"),
    ] = None,
    cache_days: Annotated[
        int, typer.Option(metavar="N", min=0, help="Ask again once an answer is this old.")
    ] = 30,
    pause: Annotated[
        float | None,
        typer.Option(
            metavar="SECONDS",
            min=0,
            max=3600,
            help="Between two requests. [default: up to 1 for Wikidata, 25 for VIAF]",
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
      rism-ld reconcile people.xml.gz --links links.csv --marc-records for-muscat.xml
      rism-ld reconcile --links links.csv --quickstatements wikidata.tsv
    """
    from rism_ld.cli.printing import say
    from rism_ld.files import refuse_overwriting
    from rism_ld.reconcile.authorities.local import LocalFile
    from rism_ld.reconcile.authorities.service import Services
    from rism_ld.reconcile.decisions.file import read_for_export
    from rism_ld.reconcile.proposals import update_decisions
    from rism_ld.reconcile.workflow import check_decision_file, open_authority, to_look_up

    written = [path for path in (output, marc, marc_records, quickstatements) if path]
    if Path("-") in written:
        raise UsageError("reconcile writes files; name one in place of -")
    if marc_records and (not inputs or Path("-") in inputs):
        raise UsageError("--marc-records needs the files of INPUT, to take the records from")
    if links:
        if (inputs and not marc_records) or against or output or not written:
            raise UsageError(
                "--links goes with --marc or --quickstatements, and nothing else; "
                "or with INPUT and --marc-records"
            )
        refuse_overwriting([links, *(inputs or ())], written)
        rows = read_for_export(links)
        _export(rows, marc, quickstatements)
        _export_records(rows, marc_records, inputs or [], options)
        return
    if not (inputs and against and output):
        raise UsageError("give INPUT, --against and -o; or give --links to export from a file")
    refuse_overwriting([*inputs, Path(against)], written)
    check_decision_file(output)
    options = replace(options, validate=False)
    services = Services(contact, cache, cache_days, pause, wikidata_sparql, wikidata_api, viaf_url)
    with open_authority(against, options, services, lambda s: say(f"rism-ld: {s}")) as authority:
        found, all_read = _read_persons(inputs, options)
        persons = to_look_up(found, ignore_identifiers)
        with _progress(len(persons), output) as advance:
            rows = update_decisions(output, persons, authority, advance)
    _print_outcome(rows)
    rows = read_for_export(output) if len(written) > 1 else rows
    _export(rows, marc, quickstatements)
    _export_records(rows, marc_records, inputs, options)
    if not all_read or (isinstance(authority, LocalFile) and authority.left_out):
        raise typer.Exit(1)


def _read_persons(inputs: list[Path], options: "Options") -> tuple[list["Profile"], bool]:
    """The persons, and whether every record could be read."""
    from rism_ld.cli.running import running
    from rism_ld.reconcile.records import read_persons

    # An unreadable record sets the exit status only after the others have been looked up.
    with suppress(typer.Exit), running(inputs, options) as run:
        persons = read_persons(run)
    return persons, not run.summary.unreadable


@contextmanager
def _progress(total: int, output: Path) -> Iterator[Callable[[], None]]:
    """Counts persons, on a terminal and in the message of a service's failure."""
    with progress_bar("Looking up", total) as bar:
        try:
            yield bar.advance
        except RemoteError as error:
            saved = f"{bar.done:,} of {total:,} persons are in {output}; " if bar.done else ""
            raise RemoteError(f"{error}; {saved}the same command resumes") from error


def _print_outcome(rows: list["LinkRow"]) -> None:
    from rism_ld.cli.printing import say_row

    # Each person counts once, under the first of these that one of their rows has.
    order = ("decided yes", "match", "conflict", "review", "none", "decided no")
    outcomes: dict[str, str] = {}
    for row in rows:
        found = {None: row.status, True: order[0], False: order[-1]}[row.answer]
        outcomes[row["person"]] = min(found, outcomes.get(row["person"], found), key=order.index)
    counts = Counter(outcomes.values())
    say_row("Persons", ", ".join(f"{counts[o]:,} {o}" for o in order if counts[o]))


def _export(rows: list["LinkRow"], marc: Path | None, quickstatements: Path | None) -> None:
    from rism_ld.cli.printing import counted, say, say_row
    from rism_ld.reconcile.decisions.exports import (
        NOT_FOR_IMPORTING,
        write_fields,
        write_quickstatements,
    )
    from rism_ld.reconcile.decisions.file import accepted

    links = accepted(rows)
    local = sum(not row.links for row in links)
    unlinkable = f", of which {local:,} with a local id alone and so no link" if local else ""
    say_row("Accepted", f"{counted(len(links), 'pair')}{unlinkable}")
    if marc:
        say_row("024", f"{counted(write_fields(marc, rows), 'new field')} in {marc}")
        say(f"rism-ld: warning: {marc} {NOT_FOR_IMPORTING}; --marc-records writes whole records")
    if quickstatements:
        count = write_quickstatements(quickstatements, rows)
        say_row("Wikidata", f"{counted(count, 'statement')} in {quickstatements}")


def _export_records(
    rows: list["LinkRow"], path: Path | None, inputs: list[Path], options: "Options"
) -> None:
    from rism_ld.cli.printing import counted, say, say_row
    from rism_ld.reconcile.decisions.whole_records import NOT_FOR_PUBLISHING, write_whole_records

    if path:
        records, fields = write_whole_records(path, rows, inputs, options)
        say_row("Records", f"{records:,} with {counted(fields, 'new field')} in {path}")
        say(f"rism-ld: {path} {NOT_FOR_PUBLISHING}")
