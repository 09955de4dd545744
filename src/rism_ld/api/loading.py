"""Bringing an embedded store up to date from Python."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack

from rism_ld.api.converting import Settings, as_inputs, reporting_run
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options
from rism_ld.publish.load import load_store
from rism_ld.publish.sync import Changes


def load(
    inputs: Input | Iterable[Input],
    /,
    store: str | os.PathLike[str],
    *,
    prune: bool = False,
    dry_run: bool = False,
    **settings: Unpack[Settings],
) -> Changes:
    """Do what `rism-ld load` does, and return how many records were added, changed and removed."""
    run = reporting_run(as_inputs(inputs), Options(**settings))
    return load_store(run, Path(store), prune=prune, dry_run=dry_run)
