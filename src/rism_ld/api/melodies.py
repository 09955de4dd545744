"""Searching and comparing melodies from Python."""

import weakref
from collections.abc import Iterable
from contextlib import closing
from dataclasses import replace
from typing import Unpack

from rism_ld.api.arguments import Settings, as_inputs, reporting_run
from rism_ld.errors import UsageError
from rism_ld.melody.catalogue import Catalogue
from rism_ld.melody.concordances import DEFAULT_SCORE, Concordance, find_pairs
from rism_ld.melody.melody_query import read_query
from rism_ld.melody.search import MelodyHit, Searcher
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options


class Melodies:
    """The incipits of some sources, read once to be searched many times."""

    def __init__(self, inputs: Input | Iterable[Input], /, **settings: Unpack[Settings]) -> None:
        catalogue = Catalogue()
        weakref.finalize(self, catalogue.close)
        _read(catalogue, inputs, Options(**settings))
        self._searcher = Searcher(catalogue)

    def search(self, melody: str, *, key_signature: str = "", limit: int = 20) -> list[MelodyHit]:
        """The sources that open with these note names or this Plaine & Easie code, best first."""
        if limit < 1:
            raise UsageError(f"the limit must be at least 1, not {limit}")
        return self._searcher.search(read_query(melody, key_signature), limit)


def find_concordances(
    inputs: Input | Iterable[Input],
    /,
    against: Input | Iterable[Input] | None = None,
    *,
    min_score: int = DEFAULT_SCORE,
    **settings: Unpack[Settings],
) -> list[Concordance]:
    """The pairs that `rism-ld concordances` lists, in its order."""
    options = Options(**settings)
    with closing(Catalogue()) as catalogue:
        _read(catalogue, inputs, options)
        first_against = None if against is None else catalogue.sources
        if against is not None:
            _read(catalogue, against, options)
        pairs = find_pairs(catalogue, min_score, first_against)
        return [pair.concordance(catalogue) for pair in pairs]


def _read(catalogue: Catalogue, inputs: Input | Iterable[Input], options: Options) -> None:
    checked = replace(options, validate=options.on_invalid != "keep")
    catalogue.read(reporting_run(as_inputs(inputs), checked))
