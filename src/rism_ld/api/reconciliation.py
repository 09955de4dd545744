"""Reconciling persons and exporting their links, from Python."""

import os
from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path
from typing import Unpack

from rism_ld.api.arguments import Settings, as_inputs, reporting_run
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options
from rism_ld.reconcile.authorities.service import Services
from rism_ld.reconcile.workflow import LinkExport, Proposal, export, reconcile


def reconcile_persons(
    inputs: Input | Iterable[Input],
    /,
    against: str | os.PathLike[str],
    *,
    output: str | os.PathLike[str] | None = None,
    ignore_identifiers: bool = False,
    services: Services | None = None,
    audit: bool = False,
    min_score: int | None = None,
    **settings: Unpack[Settings],
) -> list[Proposal]:
    """Do what `rism-ld reconcile` does, and return the rows of the decision file.

    `against` is "wikidata", "viaf" or a file. Without `output` no file is written.
    """
    records = list(as_inputs(inputs))
    return reconcile(
        records,
        against if isinstance(against, str) else Path(against),
        None if output is None else Path(output),
        Options(**settings),
        ignore_identifiers,
        services or Services(),
        audit=audit,
        min_score=min_score,
        open_run=lambda options: nullcontext(reporting_run(records, options)),
        track=lambda total: nullcontext(lambda: None),
    )[0]


def export_links(
    decisions: str | os.PathLike[str],
    /,
    inputs: Input | Iterable[Input] = (),
    *,
    marc: str | os.PathLike[str] | None = None,
    marc_records: str | os.PathLike[str] | None = None,
    quickstatements: str | os.PathLike[str] | None = None,
    **settings: Unpack[Settings],
) -> LinkExport:
    """Do what `rism-ld reconcile --links` does. `marc_records` takes its records from `inputs`."""
    files = [None if file is None else Path(file) for file in (marc, marc_records, quickstatements)]
    return export(Path(decisions), list(as_inputs(inputs)), Options(**settings), *files)
