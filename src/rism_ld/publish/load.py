"""Bringing the embedded store up to date."""

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import IO, cast

import pyoxigraph

from rism_ld.files import writing_to
from rism_ld.marc.window import Window
from rism_ld.pipeline.documents import rdf_files
from rism_ld.pipeline.run import Run
from rism_ld.publish.change_list import ChangeList, open_change_list
from rism_ld.publish.sync import Changes, Progress, count_as_added, sync
from rism_ld.publish.sync_options import SyncOptions, require_whole_input
from rism_ld.publish.target import values
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.readers import term_of
from rism_ld.rdf.terms import Term
from rism_ld.store import (
    begin_load,
    check_data,
    check_store,
    create_store,
    end_load,
    open_database,
    reporting_damage,
)

_NTRIPLES = pyoxigraph.RdfFormat.N_TRIPLES
_BULK_FROM_BYTES = 1 << 20
# Each million triples of a bulk load is a file that every lookup searches, until they are merged.
_COMPACT_FROM_RECORDS = 10_000


def load_store(
    run: Run,
    folder: Path,
    options: SyncOptions | None = None,
    *,
    index: bool = False,
    progress: Progress | None = None,
) -> Changes:
    """Make the store in `folder` match the run, and with `index` its index. Creates the store."""
    options = options or SyncOptions()
    options.check_outputs(index)
    with (
        rdf_files(run, options.output),
        open_change_list(options) as listed,
        writing_to(folder),
        reporting_damage(folder),
    ):
        return _open_and_load(run, folder, progress or Progress(), options, listed, index)


def store_in_memory(run: Run) -> pyoxigraph.Store:
    store = pyoxigraph.Store()
    _bulk_load(store, (block.data for block in run.blocks(NTRIPLES.encode)))
    return store


class EmbeddedGraph:
    """A store's default graph as the `Target` of a load."""

    graph: Term | None = None
    update_triples = 20_000
    request_bytes = 64 << 20

    def __init__(self, store: pyoxigraph.Store) -> None:
        self._store = store

    def rows(self, variables: str, pattern: str) -> Iterator[tuple[Term, ...]]:
        found = self._store.query(f"SELECT {variables} {{ {pattern} }}")
        return (tuple(map(term_of, row)) for row in cast(pyoxigraph.QuerySolutions, found))

    def describe(self, subjects: list[Term]) -> pyoxigraph.QueryTriples:
        query = f"CONSTRUCT {{ ?s ?p ?o }} {{ {values('?s', subjects)} ?s ?p ?o }}"
        return cast(pyoxigraph.QueryTriples, self._store.query(query))

    def matches(self, pattern: str) -> bool:
        return bool(self._store.query(f"ASK {{ {pattern} }}"))

    def update(self, text: str) -> None:
        self._store.update(text)

    def upload(self, ntriples: bytes) -> None:
        load = self._store.bulk_load if len(ntriples) > _BULK_FROM_BYTES else self._store.load
        load(ntriples, _NTRIPLES)


def _open_and_load(
    run: Run,
    folder: Path,
    progress: Progress,
    options: SyncOptions,
    listed: ChangeList | None,
    index: bool,
) -> Changes:
    existed = folder.exists()
    if used := existed and (not folder.is_dir() or any(folder.iterdir())):
        check_store(folder)
        check_data(folder, thorough=options.verify)
    if options.dry_run:
        store = open_database(folder, pyoxigraph.Store.read_only) if used else pyoxigraph.Store()
        return sync(run, EmbeddedGraph(store), progress, options, listed)
    if not used:
        create_store(folder)
    elif any(folder.glob("*.sst")):
        # Opened for writing, a store whose list of files is cut off would delete them.
        open_database(folder, pyoxigraph.Store.read_only)
    stopped = begin_load(folder)
    try:
        with _indexing(run, folder) if index else nullcontext():
            changes = _load(run, folder, progress, options, listed)
    except BaseException:
        if not used:
            for file in folder.iterdir():
                file.unlink()
        if not existed:
            folder.rmdir()
        raise
    end_load(folder, changed=bool(stopped or changes.records or changes.stubs))
    return changes


def _indexing(run: Run, folder: Path) -> AbstractContextManager[None]:
    from rism_ld.catalogue.index_file import store_index  # which loads NumPy

    return store_index(run, folder)


def _load(
    run: Run, folder: Path, progress: Progress, options: SyncOptions, listed: ChangeList | None
) -> Changes:
    store = open_database(folder, pyoxigraph.Store)
    try:
        if store.query("ASK { ?s ?p ?o }"):
            changes = sync(run, EmbeddedGraph(store), progress, options, listed)
        else:
            changes = _fill(run, store, options, listed)
        store.flush()
        if changes.records >= _COMPACT_FROM_RECORDS:
            store.optimize()
        return changes
    finally:
        del store  # a traceback would keep it open, and locked


def _fill(
    run: Run, store: pyoxigraph.Store, options: SyncOptions, listed: ChangeList | None
) -> Changes:
    """With nothing to compare, records stream into the bulk loader, which commits at its end."""
    changes = count_as_added(run, listed)

    def data() -> Iterator[bytes]:
        yield from (block.data for block in run.blocks(NTRIPLES.encode))
        if options.prune:
            require_whole_input(run, "--prune")

    _bulk_load(store, data())
    return changes


def _bulk_load(store: pyoxigraph.Store, data: Iterable[bytes]) -> None:
    # Lenient skips checking the IRIs, which the pipeline has done.
    store.bulk_load(cast(IO[bytes], Window("", iter(data))), _NTRIPLES, lenient=True)
