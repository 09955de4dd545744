"""Looking up persons in an authority file from Python."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Unpack

from rism_ld.api.arguments import Settings, as_inputs
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options
from rism_ld.reconcile.authorities.service import Services
from rism_ld.reconcile.workflow import Proposal, reconcile


def reconcile_persons(
    inputs: Input | Iterable[Input],
    /,
    against: str | os.PathLike[str],
    *,
    output: str | os.PathLike[str] | None = None,
    ignore_identifiers: bool = False,
    services: Services | None = None,
    **settings: Unpack[Settings],
) -> list[Proposal]:
    """Do what `rism-ld reconcile` does, and return the rows of the decision file.

    `against` is "wikidata", "viaf" or a file. Without `output` no file is written.
    """
    return reconcile(
        list(as_inputs(inputs)),
        against if isinstance(against, str) else Path(against),
        None if output is None else Path(output),
        Options(**settings),
        ignore_identifiers=ignore_identifiers,
        services=services,
    )
