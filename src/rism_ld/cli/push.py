"""`rism-ld push`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rism_ld.cli.options import ADMITTING, CHECKING, READING, SYNCING, Inputs, Report, with_options

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options


class ServerName(StrEnum):
    oxigraph = "oxigraph"
    fuseki = "fuseki"
    virtuoso = "virtuoso"
    graphdb = "graphdb"
    qlever = "qlever"
    blazegraph = "blazegraph"
    other = "other"


@with_options(SYNCING, ADMITTING, CHECKING, READING)
def push(
    inputs: Inputs,
    options: "Options",
    sync: dict[str, Any],
    endpoint: Annotated[str, typer.Option(metavar="URL", help="Where the store answers queries.")],
    graph: Annotated[str, typer.Option(metavar="IRI", help="The named graph to write to.")],
    replace: Annotated[
        bool,
        typer.Option("--replace", help="Upload all to a staging graph, then move it into place."),
    ] = False,
    description: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Add to the graph what convert --describe wrote."),
    ] = None,
    server: Annotated[
        ServerName | None, typer.Option(help="The kind of store. [default: recognized]")
    ] = None,
    update_url: Annotated[
        str | None, typer.Option(metavar="URL", help="For SPARQL Update. [default: inferred]")
    ] = None,
    store_url: Annotated[
        str | None,
        typer.Option(metavar="URL", help="For the Graph Store Protocol. [default: inferred]"),
    ] = None,
    update_only: Annotated[
        bool, typer.Option("--update-only", help="Write by SPARQL Update alone.")
    ] = False,
    request_size: Annotated[
        int, typer.Option(metavar="KB", min=64, help="The largest request, in kilobytes.")
    ] = 4000,
    timeout: Annotated[
        int, typer.Option(metavar="SECONDS", min=1, help="How long to wait for an answer.")
    ] = 600,
    retries: Annotated[
        int, typer.Option(metavar="N", min=0, max=100, help="How often to repeat a failed request.")
    ] = 5,
    report: Report = None,
    bulk_load: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help="Fill an empty graph by Virtuoso's bulk loader, through this folder.",
        ),
    ] = None,
    sql_port: Annotated[
        int,
        typer.Option(metavar="N", min=1, max=65535, help="For --bulk-load: Virtuoso's SQL port."),
    ] = 1111,
    index: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Also index the input here, for serve --endpoint."),
    ] = None,
) -> None:
    """Bring a graph at a SPARQL endpoint up to date with records, or with RDF that convert wrote.

    The login comes from RISM_LD_USER and RISM_LD_PASSWORD (basic or digest), or from RISM_LD_TOKEN
    (bearer). To complete an interrupted push, run it again.

    \b
    Example:
      rism-ld push people.xml.gz sources.xml.gz --prune \\
        --endpoint http://localhost:7878/query --graph https://example.org/rism
    """
    from rism_ld.cli.changes import print_changes, reported_progress
    from rism_ld.cli.run_context import running
    from rism_ld.publish import push as publishing
    from rism_ld.publish.description import read_description
    from rism_ld.publish.sync_options import SyncOptions

    destination = publishing.Destination(
        endpoint=endpoint,
        graph=graph,
        update_url=update_url,
        store_url=store_url,
        server=server,
        update_only=update_only,
        request_bytes=request_size * 1000,
        timeout=timeout,
        attempts=retries + 1,
        bulk_folder=bulk_load,
        sql_port=sql_port,
    )
    described = read_description(description) if description else None
    syncing = SyncOptions(**sync)
    with running(inputs, options, report, writes=syncing.files) as run:
        done = publishing.push(
            run,
            destination,
            syncing,
            replace=replace,
            description=described,
            index=index,
            progress=reported_progress(),
        )
        print_changes(done, "Dry run" if syncing.dry_run else "Replaced" if replace else "Pushed")
