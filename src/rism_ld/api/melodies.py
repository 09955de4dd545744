"""Searching and comparing melodies from Python."""

import os
import weakref
from collections.abc import Iterable
from contextlib import AbstractContextManager, ExitStack
from functools import partial
from pathlib import Path
from typing import Unpack

from rism_ld.api.arguments import Files, Settings, as_inputs, as_paths, catalogue_of
from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.index_file import store_catalogue
from rism_ld.catalogue.pieces import MelodyHit, search_melody
from rism_ld.concordance.job import concordances
from rism_ld.concordance.pairs import DEFAULT_SCORE, Concordance
from rism_ld.errors import UsageError
from rism_ld.melody.melody_query import read_query
from rism_ld.pipeline.batches import Input
from rism_ld.pipeline.options import Options


class Melodies:
    """The incipits of some sources, read once to be searched many times."""

    def __init__(self, inputs: Input | Iterable[Input], /, **settings: Unpack[Settings]) -> None:
        self._open(catalogue_of(inputs, Options(**settings), bare=True))

    @classmethod
    def in_store(cls, store: str | os.PathLike[str], /, **settings: Unpack[Settings]) -> "Melodies":
        """Those of a store, by the index that it keeps for the site."""
        melodies = cls.__new__(cls)
        melodies._open(store_catalogue(Path(store), Options(**settings)))
        return melodies

    def search(self, melody: str, *, key_signature: str = "", limit: int = 20) -> list[MelodyHit]:
        """The sources that open with these note names or this Plaine & Easie code, best first."""
        if limit < 1:
            raise UsageError(f"the limit must be at least 1, not {limit}")
        return search_melody(self._catalogue, read_query(melody, key_signature), limit)

    def _open(self, catalogue: AbstractContextManager[Catalogue]) -> None:
        stack = ExitStack()
        self._catalogue = stack.enter_context(catalogue)
        weakref.finalize(self, stack.close)


def find_concordances(
    inputs: Input | Iterable[Input],
    /,
    against: Input | Iterable[Input] | None = None,
    *,
    min_score: int = DEFAULT_SCORE,
    output: Files = (),
    **settings: Unpack[Settings],
) -> list[Concordance]:
    """Do what `rism-ld concordances` does, and return the pairs in its order."""
    read = partial(catalogue_of, options=Options(**settings), bare=True)
    theirs = None if against is None else as_inputs(against)
    with concordances(read, as_inputs(inputs), theirs, as_paths(output), min_score) as pairing:
        return list(map(pairing.concordance, pairing.pairs))
