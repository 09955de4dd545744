"""The site's search from Python."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Unpack

from rism_ld.api.arguments import Settings, catalogue_of
from rism_ld.catalogue import export
from rism_ld.catalogue.entity_kinds import KINDS
from rism_ld.catalogue.index_file import store_catalogue
from rism_ld.catalogue.search import read_search
from rism_ld.catalogue.searcher import MOST_MELODIES_EXPORTED, Searcher
from rism_ld.errors import UsageError, notice
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options


def search(
    words: str = "",
    /,
    filters: Mapping[str, object] | None = None,
    *,
    among: str = "source",
    store: str | os.PathLike[str] | None = None,
    data: Input | Iterable[Input] | None = None,
    **settings: Unpack[Settings],
) -> list[dict[str, str]]:
    """The rows of the site's CSV for the entities of the kind `among`, in `store` or in `data`.

    `filters` are the parameters of `/search`. A list stands for a filter that is repeated.
    """
    if (store is None) == (data is None):
        raise UsageError("give exactly one of store and data")
    if (kind := KINDS.get(among)) is None:
        raise UsageError(f"among must be one of {', '.join(KINDS)}, not '{among}'")
    given = [("q", words)]
    for name, values in (filters or {}).items():
        several = values if isinstance(values, list | tuple) else [values]
        given += [(name, str(value)) for value in several]
    options = Options(**settings)
    opened = (
        store_catalogue(Path(store or ""), options) if data is None else catalogue_of(data, options)
    )
    with opened as catalogue:
        asked = read_search(given, kind, catalogue.config)
        if kind not in catalogue.indexes:
            return []
        results = Searcher(catalogue).find(asked, MOST_MELODIES_EXPORTED)
        if len(results.melodies) >= MOST_MELODIES_EXPORTED:
            notice("search", f"these are only the closest {MOST_MELODIES_EXPORTED:,}")
        return list(export.rows(catalogue, results, asked.order))
