"""`rism-ld harvest`."""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from rism_ld.errors import UsageError


def harvest(
    url: Annotated[
        str, typer.Argument(metavar="URL", help="The SRU address for one kind of record.")
    ],
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FILE", help="The MARCXML file; .gz compresses it."),
    ],
    query: Annotated[
        str | None,
        typer.Option(metavar="CQL", help="Which records, such as siglum=D-Dl. [default: all]"),
    ] = None,
    since: Annotated[
        datetime | None,
        typer.Option(
            metavar="YYYY-MM-DD",
            formats=["%Y-%m-%d"],
            help="Only records that changed on or after this day.",
        ),
    ] = None,
    page_size: Annotated[
        int, typer.Option(metavar="N", min=1, help="Records per request; Muscat allows 100.")
    ] = 100,
    restart: Annotated[
        bool, typer.Option("--restart", help="Discard an unfinished harvest and begin anew.")
    ] = False,
) -> None:
    """Fetch records from Muscat's SRU service. After an interruption, run it again to go on.

    \b
    Example:
      rism-ld harvest https://muscat.rism.info/sru/sources --query siglum=D-Dl -o dresden.xml.gz
    """
    from rism_ld.cli.progress import progress_bar
    from rism_ld.cli.terminal import counted, say
    from rism_ld.marc import harvest as harvesting

    if output == Path("-"):
        raise UsageError("a harvest is written to a file, so that it can be resumed")
    with progress_bar("Harvesting") as bar:

        def show(state: harvesting.Harvest) -> None:
            bar.total = state.total
            bar.advance(state.position - bar.done)

        done = harvesting.harvest(
            url,
            output,
            query,
            since=since.date() if since else None,
            page_size=page_size,
            restart=restart,
            on_page=show,
        )
    for problem in done.problems:
        say(f"rism-ld: {problem}")
    earlier = f", {done.resumed:,} of them from an earlier run" if done.resumed else ""
    say(f"Wrote {counted(done.records, 'record')} to {output}{earlier}.")
    if done.work_nodes:
        say("At this address Muscat gives work nodes, which are numbered apart from its works.")
    if done.empty:
        say(f"The server listed {counted(done.empty, 'record')} without data.")
    if len(done.keys) < done.total:
        say(f"The server counts {done.total:,}; the results changed meanwhile, or hold repeats.")
    if done.problems:
        raise typer.Exit(1)
