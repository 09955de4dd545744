"""A store with its index, which is kept in the store's folder until the store changes."""

import hashlib
import os
import sqlite3
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from pyoxigraph import Store

from rism_ld.errors import OutputError
from rism_ld.rdf.dataset import About, describe_store
from rism_ld.store import open_store, writers_kept_out
from rism_ld.web.index.building import build_index
from rism_ld.web.index.graph import Graph
from rism_ld.web.index.reading import Index, connect

INDEX_FILE = "rism-ld-site.sqlite"
DATASET = "urn:rism-ld:site#dataset"
"""Stands in for the address of the description, which only a request tells."""

_FORMAT = 3


@dataclass(frozen=True)
class Catalogue:
    folder: Path
    graph: Graph
    index: Index
    index_file: Path
    void: str
    """The description of `DATASET`, as Turtle."""


@contextmanager
def open_catalogue(folder: Path, tell: Callable[[str], None]) -> Iterator[Catalogue]:
    store = open_store(folder)
    with writers_kept_out(folder), ExitStack() as stack:
        path, stamp = folder / INDEX_FILE, _stamp(folder)
        if _stamp_of(path) != stamp:
            tell("Indexing names and links")
            if not os.access(folder, os.W_OK):
                path = Path(stack.enter_context(TemporaryDirectory(prefix="rism-ld-"))) / INDEX_FILE
            _write_index(store, path, stamp)
        db = stack.enter_context(closing(connect(path)))
        (void,) = db.execute("SELECT void FROM about").fetchone()
        yield Catalogue(folder.resolve(), Graph(store), Index(db), path.resolve(), void)


def _stamp(folder: Path) -> str:
    """Changes with the data files of the store, and with the program that reads them."""
    files = [(p.name, p.stat()) for p in sorted(folder.iterdir()) if p.suffix in (".sst", ".log")]
    data = [(name, stat.st_size, stat.st_mtime_ns) for name, stat in files if stat.st_size]
    facts = _FORMAT, version("rism-ld"), sys.byteorder, data
    return hashlib.sha256(repr(facts).encode()).hexdigest()


def _stamp_of(path: Path) -> str | None:
    with suppress(sqlite3.Error), closing(connect(path)) as db:
        for (stamp,) in db.execute("SELECT stamp FROM about"):
            return str(stamp)
    return None


def _write_index(store: Store, path: Path, stamp: str) -> None:
    try:
        with TemporaryDirectory(prefix=f".{path.name}.", dir=path.parent) as scratch:
            draft = Path(scratch) / path.name
            with closing(sqlite3.connect(draft)) as db, db:
                db.execute("PRAGMA journal_mode = OFF")
                build_index(Graph(store), db)
                about = stamp, describe_store(store, About(dataset_iri=DATASET))
                db.execute("CREATE TABLE about AS SELECT ? AS stamp, ? AS void", about)
            draft.replace(path)
    except (OSError, sqlite3.Error) as error:
        raise OutputError(f"{path}: cannot be written: {error}") from error
