"""The embedded store: a folder with an Oxigraph database, the catalogue in its default graph.

A store is recognized by the file `rism-ld-store.json`, which gives the version of its format.
"""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pyoxigraph

from rism_ld.errors import InputError

MARKER = "rism-ld-store.json"
FORMAT = 1


def create_store(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / MARKER).open("x", encoding="utf-8") as marker:
        json.dump({"format": FORMAT}, marker)


def open_store(folder: Path) -> pyoxigraph.Store:
    """The store in `folder`, for reading. It does not show what is loaded later."""
    if not folder.exists():
        raise InputError(f"{folder}: no such store; make one with `rism-ld load`")
    check_store(folder)
    store = open_database(folder, pyoxigraph.Store.read_only)
    if not store.query("ASK { ?s ?p ?o }"):
        raise InputError(f"{folder}: the store is empty; fill it with `rism-ld load`")
    return store


def open_database(folder: Path, opener: Callable[[str], pyoxigraph.Store]) -> pyoxigraph.Store:
    try:
        return opener(str(folder))
    except (OSError, RuntimeError) as error:
        reason = "it is locked by a server or by a load" if "LOCK" in str(error) else error
        raise InputError(f"{folder}: the store cannot be opened: {reason}") from error


def check_store(folder: Path) -> None:
    """Refuse a folder that is no store, is of a newer format, or is being written."""
    try:
        version = json.loads((folder / MARKER).read_bytes())["format"]
        newer = version > FORMAT
    except (FileNotFoundError, NotADirectoryError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{folder}: not a store that `rism-ld load` made") from error
    except OSError as error:
        raise InputError(f"{folder}: {error.strerror}") from error
    if newer:
        raise InputError(f"{folder}: the store has format {version}; it needs a newer rism-ld")
    with writers_kept_out(folder):
        pass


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
