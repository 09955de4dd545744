"""Scratch folders. Each is locked while in use, which tells it from one that a kill has left."""

import glob
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import mkdtemp
from typing import BinaryIO

_NEW, _IN_USE = "new", "in-use"


@contextmanager
def scratch_folder(place: Path, prefix: str) -> Iterator[Path]:
    remove_abandoned(place, prefix)
    own = Path(mkdtemp(prefix=prefix, dir=place))
    try:
        with (own / _NEW).open("wb") as lock:
            if _locked(lock):
                (own / _NEW).rename(own / _IN_USE)
            yield own
    finally:
        shutil.rmtree(own, ignore_errors=True)


def remove_abandoned(place: Path, prefix: str) -> None:
    for folder in place.glob(f"{glob.escape(prefix)}*"):
        with suppress(OSError):
            names = [file.name for file in folder.iterdir()]
            if names and _NEW not in names:
                with (folder / _IN_USE).open("ab") as lock:
                    if _locked(lock):
                        shutil.rmtree(folder)


def _locked(file: BinaryIO) -> bool:
    """Take the lock, unless another has it or the system has no such locks."""
    if sys.platform != "win32":
        import fcntl

        with suppress(OSError):
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            return True
    return False
