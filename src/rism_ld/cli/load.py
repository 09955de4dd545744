"""`rism-ld load`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rism_ld.cli.options import ADMITTING, CHECKING, READING, SYNCING, Inputs, Report, with_options

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options


@with_options(SYNCING, ADMITTING, CHECKING, READING)
def load(
    inputs: Inputs,
    options: "Options",
    sync: dict[str, Any],
    store: Annotated[
        Path, typer.Option(metavar="DIR", help="The store's folder. It is created if need be.")
    ],
    report: Report = None,
    index: Annotated[
        bool, typer.Option("--index", help="Also make the index that serve and melody would make.")
    ] = False,
) -> None:
    """Bring an embedded store up to date with records, or with RDF that convert wrote.

    \b
    Example:
      rism-ld load people.xml.gz sources.xml.gz --store catalogue --prune
    """
    from rism_ld.cli.changes import print_changes, reported_progress
    from rism_ld.cli.run_context import running
    from rism_ld.publish.load import load_store
    from rism_ld.publish.sync_options import SyncOptions

    syncing = SyncOptions(**sync)
    with running(inputs, options, report, writes=syncing.files) as run:
        done = load_store(run, store, syncing, index=index, progress=reported_progress())
        print_changes(done, "Dry run" if syncing.dry_run else "Loaded")
