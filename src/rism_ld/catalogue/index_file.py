"""The index file: made from a run or a store, and kept as a cache until those change."""

import hashlib
import os
import sqlite3
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import replace
from functools import lru_cache, partial
from importlib.metadata import version
from pathlib import Path
from secrets import token_hex
from tempfile import TemporaryDirectory

from zstandard import ZstdError

from rism_ld.catalogue.backlinks import LinkWriter
from rism_ld.catalogue.builder import IndexBuilder
from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.compression import unpack
from rism_ld.catalogue.config import Config
from rism_ld.catalogue.config_files import load_config
from rism_ld.catalogue.entries import Entry, bare_entry, full_entry
from rism_ld.catalogue.graph import Graph
from rism_ld.catalogue.scratch import remove_abandoned, scratch_folder
from rism_ld.catalogue.store_records import stored_entries
from rism_ld.errors import InputError, OutputError
from rism_ld.marc.inputs import list_files
from rism_ld.pipeline.batches import Input, named_files
from rism_ld.pipeline.consumers import Consumer, View
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.resources import MAPPINGS, SHAPES
from rism_ld.store import checksum_of, open_store, reporting_damage, writers_kept_out

INDEX_FILE = "rism-ld-site.sqlite"

# Records are kept in Python's own serialization, which may change with its version.
_FORMAT = f"7 {sys.byteorder} {sys.implementation.cache_tag}"
_DRAFTS = f".{INDEX_FILE}."
# SQLite leaves these bytes of its header, the user version, to the application.
_CHECKSUM = slice(60, 64)


class _Draft:
    """An index beside its place, where an earlier one stays whole until `publish`."""

    def __init__(self, path: Path, config: Config, stack: ExitStack) -> None:
        self._path, self._config = path, config
        with self._writing():
            path.parent.mkdir(parents=True, exist_ok=True)
            scratch = stack.enter_context(scratch_folder(path.parent, _DRAFTS))
            self._file = scratch / path.name
            self._db = stack.enter_context(closing(sqlite3.connect(self._file)))
            links = (stack.enter_context((scratch / n).open("wb")) for n in ("targets", "members"))
            self._builder = IndexBuilder(self._db, config, scratch, LinkWriter(*links))

    def add(self, entry: Entry) -> None:
        with self._writing():
            self._builder.add(entry)

    def feed_from(self, run: Run, bare: bool = False) -> None:
        view: View[Entry] = bare_entry if bare else partial(full_entry, self._config)
        run.attach(Consumer(view, lambda block: self.add(block.data)))

    def publish(self, stamp: str) -> None:
        with self._writing():
            with closing(self._db) as db, db:
                self._builder.finish()
                about = "CREATE TABLE about AS SELECT ? AS format, ? AS stamp"
                db.execute(about, [_FORMAT, stamp])
            with self._file.open("rb+") as file:
                file.seek(_CHECKSUM.start)
                file.write(checksum_of(self._file, _CHECKSUM.stop).to_bytes(4))
                file.flush()
                os.fsync(file.fileno())
            self._file.replace(self._path)

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.Error) as error:
            raise OutputError(f"{self._path}: cannot be written: {error}") from error


@contextmanager
def run_index(run: Run, folder: Path, *, bare: bool = False) -> Iterator[None]:
    """Index the run, which the body may read. A `bare` index is searched by melody alone."""
    with ExitStack() as stack:
        draft = _Draft(folder / INDEX_FILE, load_config(run.options.mappings), stack)
        draft.feed_from(run, bare)
        stamp = "" if bare else stamp_of_inputs(run.inputs, run.options)
        yield
        run.finish()
        draft.publish(stamp)


@contextmanager
def store_index(run: Run, folder: Path) -> Iterator[None]:
    """Index the store that the body loads: in the same pass, if it holds just the run."""
    with ExitStack() as stack:
        draft = _Draft(folder / INDEX_FILE, load_config(run.options.mappings), stack)
        draft.feed_from(run)
        yield
        if len(open_store(folder)) == run.summary.triples:
            draft.publish(_stamp_of_store(folder))
    with store_catalogue(folder, run.options):
        pass


@contextmanager
def temporary_catalogue(run: Run, *, bare: bool = False) -> Iterator[Catalogue]:
    with TemporaryDirectory(prefix="rism-ld-") as folder:
        with run_index(run, Path(folder), bare=bare):
            run.finish()
        with open_index(Path(folder, INDEX_FILE)) as catalogue:
            yield catalogue


@contextmanager
def store_catalogue(
    folder: Path, options: Options, tell: Callable[[str], None] | None = None
) -> Iterator[Catalogue]:
    """The index in a store's folder, which is first made if it does not fit the store or the
    configuration in `options.mappings`."""
    store, config = open_store(folder), load_config(options.mappings)
    with ExitStack() as stack, ExitStack() as locked:
        locked.enter_context(writers_kept_out(folder))
        remove_drafts(folder)
        path, stamp = folder / INDEX_FILE, _stamp_of_store(folder)
        if not is_current(path, stamp, config):
            if tell:
                tell("Indexing names and links")
            if not os.access(folder, os.W_OK):
                path = Path(stack.enter_context(TemporaryDirectory(prefix="rism-ld-"))) / INDEX_FILE
            with ExitStack() as drafting, reporting_damage(folder):
                draft = _Draft(path, config, drafting)
                for entry in stored_entries(store, folder, config, options.jobs):
                    draft.add(entry)
                draft.publish(stamp)
        del store
        catalogue = stack.enter_context(open_index(path))
        locked.close()  # an open index outlasts a load, which only replaces its file
        yield catalogue


def upgrade_index(path: Path, options: Options, tell: Callable[[str], None]) -> None:
    """Make an index anew from the records in it, if an earlier release has made it, or if
    `options.mappings` are given and configure it otherwise."""
    check_index(path)
    about, config = _about(path), load_config(options.mappings)
    if about and (about[1] == config or not options.mappings):
        return
    with suppress(sqlite3.Error, ZstdError), closing(_connect(path)) as db, ExitStack() as stack:
        (common,) = db.execute("SELECT data FROM common_text").fetchone()
        records = db.execute("SELECT nodes FROM records ORDER BY id")
        tell("Indexing names and links")
        draft = _Draft(path, config, stack)
        for (packed,) in records:
            draft.add(full_entry(config, unpack(packed, common)))
        draft.publish(token_hex())


@contextmanager
def open_index(path: Path) -> Iterator[Catalogue]:
    if _about(path) is None:
        problem = "not an index that this version has made" if path.exists() else "no such file"
        raise InputError(f"{path}: {problem}; give `rism-ld serve` the records to make one")
    with closing(_connect(path)) as db:
        yield Catalogue(db, path.resolve())


def check_index(path: Path) -> None:
    if _is_damaged(path):
        raise InputError(f"{path}: is damaged; give `rism-ld serve` the records to make it anew")


def remove_drafts(folder: Path) -> None:
    """Those that a killed indexing has left."""
    remove_abandoned(folder, _DRAFTS)


def is_current(path: Path, stamp: str, config: Config | None = None) -> bool:
    about = None if _is_damaged(path) else _about(path)
    return about is not None and about[0] == stamp and config in (None, about[1])


def stamp_of_inputs(inputs: Iterable[Input], options: Options) -> str:
    """Changes with the files, and with all that has a bearing on how they are converted."""
    files = [file for path in named_files(inputs) for file in list_files(path)]
    if not (files and all(file.is_file() for file in files)):
        return token_hex()  # a pipe or a program may give anything
    folders = [MAPPINGS, options.mappings]
    if options.on_invalid != "keep":
        folders += [SHAPES, options.shapes]
    rules = [p for f in folders if f for p in sorted(f.rglob("*") if f.is_dir() else [f])]
    return _stamp(
        [(str(file.resolve()), *_state(file)) for file in files],
        [hashlib.sha256(path.read_bytes()).digest() for path in rules if path.is_file()],
        replace(options, jobs=1, batch_size=1),
    )


def _stamp_of_store(folder: Path) -> str:
    data = [path for path in sorted(folder.iterdir()) if path.suffix in (".sst", ".log")]
    return _stamp([(path.name, *state) for path in data if (state := _state(path))[0]])


def _state(file: Path) -> tuple[int, int]:
    stat = file.stat()
    return stat.st_size, stat.st_mtime_ns


def _stamp(*facts: object) -> str:
    return hashlib.sha256(ascii((version("rism-ld"), facts)).encode()).hexdigest()


def _is_damaged(path: Path) -> bool:
    """An index of an earlier release has no checksum."""
    try:
        with path.open("rb") as file:
            saved = int.from_bytes(file.read(_CHECKSUM.stop)[_CHECKSUM])
        return saved != 0 and saved != _checksum(path.resolve(), _state(path))
    except OSError:
        return False


@lru_cache
def _checksum(path: Path, state: object) -> int:
    """The `state` makes it read the file again when that has changed."""
    return checksum_of(path, _CHECKSUM.stop)


def _about(path: Path) -> tuple[str, Config] | None:
    with suppress(sqlite3.Error), closing(_connect(path)) as db:
        for (stamp,) in db.execute("SELECT stamp FROM about WHERE format = ?", [_FORMAT]):
            return stamp, Graph(db).config
    return None


def _connect(path: Path) -> sqlite3.Connection:
    """The file is replaced and never changed, so reading it needs no lock."""
    address = f"{path.resolve().as_uri()}?mode=ro&immutable=1"
    return sqlite3.connect(address, uri=True, check_same_thread=False)
