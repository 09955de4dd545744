"""A first load into Virtuoso by its bulk loader, which reads files from the server's own disk."""

import dataclasses
import gzip
import os
import shutil
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path

from rism_ld.errors import OutputError, RemoteError, UsageError
from rism_ld.pipeline.consumers import Block
from rism_ld.pipeline.run import Run
from rism_ld.publish import record_writer
from rism_ld.publish.change_list import ChangeList
from rism_ld.publish.endpoint import RemoteGraph
from rism_ld.publish.graph_swap import drop
from rism_ld.publish.isql import Isql, sql_text
from rism_ld.publish.ledger import digest_line
from rism_ld.publish.staging import staging_graph
from rism_ld.publish.sync import Changes, Progress, count_as_added
from rism_ld.publish.sync_options import SyncOptions, require_whole_input
from rism_ld.publish.target import ANY_TRIPLE, RECORD
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import text_of

_BLOCKS_IN_A_FILE = 10_000
_DIGESTS = "digests.nt.gz"
# The loader turns checkpoints off, and leaves them so.
_CHECKPOINTS_ON = (
    "checkpoint_interval(atoi(coalesce("
    "virtuoso_ini_item_value('Parameters', 'CheckpointInterval'), '60')))"
)


class BulkLoad:
    """The files stay on the loader's list until all is done, which tells of a killed run."""

    def __init__(self, target: RemoteGraph, isql: Isql, folder: Path) -> None:
        assert target.graph
        if target.server.name != "virtuoso":
            raise UsageError("--bulk-load is for Virtuoso; if this is one, give --server virtuoso")
        if not folder.is_dir():
            raise UsageError(f"{folder}: no such folder; --bulk-load needs one in DirsAllowed")
        self._target, self._isql, self._graph = target, isql, target.graph
        self._staging = staging_graph(target.graph)
        self._folder = folder.absolute() / f"rism-ld-{text_of(self._staging).rpartition(':')[2]}"
        self._ours = (
            f"DB.DBA.LOAD_LIST where ll_graph = {sql_text(text_of(target.graph))} "
            f"and ll_file like '%/{self._folder.name}/%'"
        )

    def is_due(self) -> bool:
        """Whether the graph is empty, or holds what an unfinished bulk load has left."""
        # This tries the login. After a wrong one by SQL, Virtuoso would shut everybody here out.
        drop(dataclasses.replace(self._target, graph=self._staging))
        if not self._target.matches(ANY_TRIPLE):
            return True
        if self._isql.run(f"select count(*) from {self._ours}") == ["0"]:
            return False
        return self._target.count(RECORD) < max(self._target.count(f"?s {RLD.recordKind} ?o"), 1)

    def load(
        self, run: Run, progress: Progress, options: SyncOptions, listed: ChangeList | None
    ) -> Changes:
        with self._scratch():
            self._require_access()
            planned = count_as_added(run, listed)
            files, sample = self._write_files(run)
            if options.prune:
                require_whole_input(run, "--prune")
            progress.planned = planned
            if self._target.matches(ANY_TRIPLE):
                self._isql.run(
                    f"log_enable(3, 1); exec({sql_text(f'SPARQL CLEAR GRAPH {self._graph}')})"
                )
            self._isql.run(f"delete from {self._ours}")
            try:
                # A record counts as written once its digest is there, so those come last.
                for records in self._loaded("records-*.nt.gz", files):
                    progress.advance(added=records)
                list(self._loaded(_DIGESTS, [0]))
            finally:
                self._isql.run(f"checkpoint; {_CHECKPOINTS_ON}")
        if (arrived := self._target.count(RECORD)) != planned.added:
            raise RemoteError(f"the graph holds {arrived:,} of {planned.added:,} records")
        if sample:
            record_writer.confirm_arrival(self._target, [sample])
        self._isql.run(f"delete from {self._ours}")
        return planned

    @contextmanager
    def _scratch(self) -> Iterator[None]:
        shutil.rmtree(self._folder, ignore_errors=True)
        try:
            self._folder.mkdir()
            self._folder.chmod(0o755)  # the server runs as another user
            yield
        except OSError as error:
            raise OutputError(f"{self._folder}: cannot be written: {error.strerror}") from error
        finally:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _require_access(self) -> None:
        """Before the hours that converting may take."""
        self._isql.run("select 1")
        try:
            self._isql.run(f"sys_dirlist({sql_text(str(self._folder))}, 1)")
        except RemoteError as error:
            raise UsageError(
                f"Virtuoso cannot read {self._folder.parent}; it must be on the server's machine "
                f"and in DirsAllowed of virtuoso.ini ({error})"
            ) from error

    def _write_files(self, run: Run) -> tuple[list[int], Block[bytes] | None]:
        """Gives the number of records in each file, and a block with special signs."""
        files, sample = list[int](), None
        with self._file(_DIGESTS) as digests:
            numbered = enumerate(run.blocks(NTRIPLES.encode))
            for number, blocks in groupby(numbered, lambda b: b[0] // _BLOCKS_IN_A_FILE):
                files.append(0)
                with self._file(f"records-{number:05}.nt.gz") as file:
                    for _, block in blocks:
                        digests.write(digest := digest_line(block))
                        file.write(block.data.replace(digest, b"") if digest else block.data)
                        files[-1] += bool(block.kind)
                        if sample is None and not block.data.isascii():
                            sample = block
        return files, sample

    def _file(self, name: str) -> gzip.GzipFile:
        (path := self._folder / name).touch()
        path.chmod(0o644)
        return gzip.GzipFile(path, "wb", compresslevel=1)

    def _loaded(self, mask: str, files: list[int]) -> Iterator[int]:
        """Load the files, and yield each one's number of records when as many are done."""
        folder, graph = sql_text(str(self._folder)), sql_text(text_of(self._graph))
        self._isql.run(f"ld_dir({folder}, '{mask}', {graph})")
        # Each loader keeps two or three cores busy.
        pool = ThreadPoolExecutor(max((os.cpu_count() or 1) // 2, 1))
        try:
            loads = pool.map(self._isql.run, ["rdf_loader_run(max_files => 1)"] * len(files))
            yield from (records for records, _ in zip(files, loads, strict=True))
        finally:
            pool.shutdown(cancel_futures=True)
        unloaded = f"{self._ours} and (ll_state <> 2 or ll_error is not null)"
        if self._isql.run(f"select count(*) from {unloaded}") != ["0"]:
            self._isql.run("rdf_loader_run()")  # files of others were on the list before ours
        if failed := self._isql.run(f"select top 1 ll_file, ll_error from {unloaded}"):
            raise RemoteError(f"the bulk loader failed on {' '.join(failed[0].split())[:400]}")
