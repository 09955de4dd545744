"""The embedded store: a folder with an Oxigraph database, the catalogue in its default graph.

A store is recognized by the file `rism-ld-store.json`, which gives the version of its format.
"""

import json
import os
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from time import sleep

import pyoxigraph

from rism_ld.errors import InputError, one_line
from rism_ld.files import STORE_MARKER, whole_file

FORMAT = 1
CHECKSUMS = "rism-ld-checksums.json"
"""The time and checksum of each data file. RocksDB notices damage only where it happens to read."""

_LOADING = "rism-ld-loading"
_DAMAGE = ("Corruption", "Column family not found")

# A site holds the lock for the moment that it takes to link the files.
_WAITS_FOR_LOCK = (0.1, 0.2, 0.4, 0.8, 1.5)


def create_store(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / STORE_MARKER).open("x", encoding="utf-8") as marker:
        json.dump({"format": FORMAT}, marker)


def edition(folder: Path) -> str:
    """Changes when a load has ended well, and it or a stopped one before it may have changed
    something. Empty without a store."""
    try:
        return str((folder / STORE_MARKER).stat().st_mtime_ns)
    except OSError:
        return ""


def begin_load(folder: Path) -> bool:
    """Mark the store until `end_load`, and tell whether a stopped load has left it so."""
    stopped = (folder / _LOADING).exists()
    (folder / _LOADING).touch()
    return stopped


def end_load(folder: Path, *, changed: bool) -> None:
    """The store must be closed."""
    saved = _saved_checksums(folder)
    checksums = {
        key: (time, saved[key][1] if key in saved else checksum_of(path))
        for key, path, time in _data_files(folder)
    }
    with whole_file(folder / CHECKSUMS) as file:
        file.write(json.dumps(checksums).encode())
    if changed:
        begin_edition(folder)
    (folder / _LOADING).unlink(missing_ok=True)


def begin_edition(folder: Path) -> None:
    """Tell a site that serves the store to take it up anew. The store must be closed."""
    marker = folder / STORE_MARKER
    before = marker.stat()
    os.utime(marker)
    if marker.stat().st_mtime_ns == before.st_mtime_ns:  # a file system with a coarse clock
        os.utime(marker, (before.st_atime, before.st_mtime + 2))


def open_store(folder: Path) -> pyoxigraph.Store:
    """The store in `folder`, for reading. It does not show what is loaded later."""
    if not folder.exists():
        raise InputError(f"{folder}: no such store; make one with `rism-ld load`")
    check_store(folder)
    check_data(folder)
    store = open_database(folder, pyoxigraph.Store.read_only)
    with reporting_damage(folder):
        if not store.query("ASK { ?s ?p ?o }"):
            raise InputError(f"{folder}: the store is empty; fill it with `rism-ld load`")
    return store


def open_database(folder: Path, opener: Callable[[str], pyoxigraph.Store]) -> pyoxigraph.Store:
    waits = list(_WAITS_FOR_LOCK)
    while True:
        try:
            with reporting_damage(folder):
                return opener(str(folder))
        except (OSError, RuntimeError) as error:
            locked = "LOCK" in str(error)
            if not (locked and waits):
                reason = "it is locked by a server or by a load" if locked else error
                raise InputError(f"{folder}: the store cannot be opened: {reason}") from error
        sleep(waits.pop(0))


def check_store(folder: Path) -> None:
    """Refuse a folder that is no store, is of a newer format, or is being written."""
    try:
        version = json.loads((folder / STORE_MARKER).read_bytes())["format"]
        newer = version > FORMAT
    except (FileNotFoundError, NotADirectoryError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{folder}: not a store that `rism-ld load` made") from error
    except OSError as error:
        raise InputError(f"{folder}: {error.strerror}") from error
    if newer:
        raise InputError(f"{folder}: the store has format {version}; it needs a newer rism-ld")
    with writers_kept_out(folder):
        pass


def check_data(folder: Path, *, thorough: bool = False) -> None:
    """Refuse a damaged store. Unless `thorough`, only files whose time has changed are read."""
    saved = _saved_checksums(folder)
    for key, path, time in _data_files(folder):
        suspect = key in saved and (thorough or time != saved[key][0])
        if suspect and checksum_of(path) != saved[key][1]:
            raise _damaged(folder, f"{path.name} is not as it was written")


def checksum_of(path: Path, start: int = 0) -> int:
    checksum = 0
    with path.open("rb") as file:
        file.seek(start)
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return checksum


@contextmanager
def reporting_damage(folder: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, RuntimeError) as error:
        if not any(sign in str(error) for sign in _DAMAGE):
            raise
        raise _damaged(folder, one_line(str(error))[:160]) from error


def _damaged(folder: Path, sign: str) -> InputError:
    return InputError(f"{folder}: the store is damaged ({sign}); remove the folder and load anew")


def _saved_checksums(folder: Path) -> dict[str, tuple[int, int]]:
    try:
        saved = json.loads((folder / CHECKSUMS).read_bytes())
        return {key: (time, checksum) for key, (time, checksum) in saved.items()}
    except (OSError, ValueError, TypeError, AttributeError):
        return {}


def _data_files(folder: Path) -> Iterator[tuple[str, Path, int]]:
    """Each with a key and its time. None is ever changed, but another database reuses the names."""
    for path in folder.glob("*.sst"):
        with suppress(FileNotFoundError):
            stat, database = path.stat(), zlib.crc32((folder / "IDENTITY").read_bytes())
            yield f"{path.name} {stat.st_size} {database}", path, stat.st_mtime_ns


@contextmanager
def writers_kept_out(folder: Path) -> Iterator[None]:
    """Share RocksDB's lock. Oxigraph lets a reader in beside a writer, with undefined results."""
    with ExitStack() as stack:
        try:
            lock = stack.enter_context((folder / "LOCK").open("rb"))
            if sys.platform != "win32":
                import fcntl

                fcntl.lockf(lock, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError) as error:
            raise InputError(f"{folder}: another program has the store open for writing") from error
        except OSError:
            pass  # a store without the file, or a file system without locks, can still be read
        yield
