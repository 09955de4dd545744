"""The index as a file: made from a store or a conversion, and kept until that changes."""

import hashlib
import os
import sqlite3
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass, replace
from importlib.metadata import version
from pathlib import Path
from secrets import token_hex
from tempfile import TemporaryDirectory

from rism_ld.catalogue.builder import build_index
from rism_ld.catalogue.catalogue import Index, connect
from rism_ld.catalogue.entries import Entry, entry_of
from rism_ld.catalogue.graph import Graph
from rism_ld.catalogue.store_records import stored_entries
from rism_ld.errors import InputError, OutputError
from rism_ld.marc.inputs import list_files
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.rdf.dataset import About, describe
from rism_ld.resources import MAPPINGS, SHAPES
from rism_ld.store import open_store, writers_kept_out

INDEX_FILE = "rism-ld-site.sqlite"
DATASET = "urn:rism-ld:site#dataset"
"""Stands in for the address of the description, which only a request tells."""

# Records are kept in Python's own serialization, which may change with its version.
_FORMAT = f"5 {sys.byteorder} {sys.implementation.cache_tag}"


@dataclass(frozen=True, eq=False)
class Catalogue:
    folder: Path | None
    """The embedded store, if the index was made from one."""
    graph: Graph
    index: Index
    index_file: Path
    void: str
    """The description of `DATASET`, as Turtle."""


@contextmanager
def open_catalogue(folder: Path, tell: Callable[[str], None], jobs: int = 1) -> Iterator[Catalogue]:
    """The index in a store's folder, which `jobs` processes first make if it does not fit."""
    store = open_store(folder)
    with writers_kept_out(folder), ExitStack() as stack:
        data = [p for p in sorted(folder.iterdir()) if p.suffix in (".sst", ".log")]
        path, stamp = (
            folder / INDEX_FILE,
            _stamp([(p.name, *s) for p in data if (s := _state(p))[0]]),
        )
        if not is_current(path, stamp):
            tell("Indexing names and links")
            if not os.access(folder, os.W_OK):
                path = Path(stack.enter_context(TemporaryDirectory(prefix="rism-ld-"))) / INDEX_FILE
            _write(path, stored_entries(store, folder, jobs), stamp)
        del store
        yield replace(stack.enter_context(open_index(path)), folder=folder.resolve())


@contextmanager
def open_index(path: Path) -> Iterator[Catalogue]:
    about = _about(path)
    if about is None:
        problem = "not an index that this version has made" if path.exists() else "no such file"
        raise InputError(f"{path}: {problem}; give `rism-ld serve` the records to make one")
    with closing(connect(path)) as db:
        index = Index(db)
        yield Catalogue(None, index.graph, index, path.resolve(), about[1])


def write_index(path: Path, run: Run, stamp: str) -> None:
    """An index at `path` stays whole until it is replaced."""
    _write(path, (block.data for block in run.blocks(entry_of)), stamp)


def is_current(path: Path, stamp: str) -> bool:
    about = _about(path)
    return about is not None and about[0] == stamp


def stamp_of_inputs(inputs: Sequence[Path], options: Options) -> str:
    """Changes with the files, and with all that has a bearing on how they are converted."""
    files = [file for path in inputs for file in list_files(path)]
    if not all(file.is_file() for file in files):
        return token_hex()  # a pipe may give anything
    folders = [MAPPINGS, options.mappings]
    if options.on_invalid != "keep":
        folders += [SHAPES, options.shapes]
    rules = [p for f in folders if f for p in sorted(f.rglob("*") if f.is_dir() else [f])]
    return _stamp(
        [(str(file.resolve()), *_state(file)) for file in files],
        [hashlib.sha256(path.read_bytes()).digest() for path in rules if path.is_file()],
        replace(options, jobs=1, batch_size=1),
    )


def _state(file: Path) -> tuple[int, int]:
    stat = file.stat()
    return stat.st_size, stat.st_mtime_ns


def _stamp(*facts: object) -> str:
    return hashlib.sha256(ascii((version("rism-ld"), facts)).encode()).hexdigest()


def _about(path: Path) -> tuple[str, str] | None:
    with suppress(sqlite3.Error), closing(connect(path)) as db:
        for stamp, void in db.execute("SELECT stamp, void FROM about WHERE format = ?", [_FORMAT]):
            return stamp, void
    return None


def _write(path: Path, entries: Iterable[Entry], stamp: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=f".{path.name}.", dir=path.parent) as scratch:
            draft = Path(scratch) / path.name
            with closing(sqlite3.connect(draft)) as db, db:
                statistics = build_index(entries, db, Path(scratch))
                about = _FORMAT, stamp, describe(statistics, About(dataset_iri=DATASET))
                db.execute("CREATE TABLE about AS SELECT ? AS format, ? AS stamp, ? AS void", about)
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            draft.replace(path)
    except (OSError, sqlite3.Error) as error:
        raise OutputError(f"{path}: cannot be written: {error}") from error
