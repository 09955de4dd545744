"""`rism-ld load`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rism_ld.cli.options import (
    ADMITTING,
    CHECKING,
    READING,
    AlsoOutput,
    ChangesFile,
    DryRun,
    Inputs,
    MaxRemoved,
    Prune,
    Report,
    Verify,
    with_options,
)

if TYPE_CHECKING:
    from rism_ld.pipeline.options import Options


@with_options(ADMITTING, CHECKING, READING)
def load(
    inputs: Inputs,
    options: "Options",
    store: Annotated[
        Path, typer.Option(metavar="DIR", help="The store's folder. It is created if need be.")
    ],
    prune: Prune = False,
    dry_run: DryRun = False,
    report: Report = None,
    verify: Verify = False,
    max_removed: MaxRemoved = None,
    changes: ChangesFile = None,
    output: AlsoOutput = None,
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
    from rism_ld.cli.running import running
    from rism_ld.publish.load import load_store

    with running(inputs, options, report, writes=[changes, *(output or ())]) as run:
        done = load_store(
            run,
            store,
            prune=prune,
            dry_run=dry_run,
            verify=verify,
            max_removed=max_removed,
            changes=changes,
            progress=reported_progress(),
            outputs=output or (),
            index=index,
        )
        print_changes(done, "Dry run" if dry_run else "Loaded")
