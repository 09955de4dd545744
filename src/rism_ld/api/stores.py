"""Bringing an embedded store up to date from Python."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack

from rism_ld.api.arguments import Files, Settings, as_inputs, as_paths, reporting_run
from rism_ld.files import refuse_overwriting
from rism_ld.pipeline.batches import Input, named_files
from rism_ld.pipeline.options import Options
from rism_ld.publish.load import load_store
from rism_ld.publish.sync import Changes
from rism_ld.publish.sync_options import SyncOptions


def load(
    inputs: Input | Iterable[Input],
    /,
    store: str | os.PathLike[str],
    *,
    prune: bool = False,
    dry_run: bool = False,
    verify: bool = False,
    max_removed: int | str | None = None,
    changes: str | os.PathLike[str] | None = None,
    output: Files = (),
    index: bool = False,
    **settings: Unpack[Settings],
) -> Changes:
    """Do what `rism-ld load` does, and return how many records were added, changed and removed."""
    given, listed = as_inputs(inputs), None if changes is None else Path(changes)
    sync = SyncOptions(
        prune=prune,
        dry_run=dry_run,
        verify=verify,
        max_removed=max_removed,
        changes=listed,
        output=as_paths(output),
    )
    refuse_overwriting(named_files(given), sync.files)
    return load_store(reporting_run(given, Options(**settings)), Path(store), sync, index=index)
