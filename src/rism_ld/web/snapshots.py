"""A private copy of a catalogue's folder, so that `load` may write while the site reads.

The large files of a store or an index are never changed, only replaced. So they are linked, and a
snapshot takes neither time nor, until the catalogue changes, space.
"""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from rism_ld.catalogue.scratch import scratch_folder
from rism_ld.files import STORE_MARKER
from rism_ld.store import CHECKSUMS, writers_kept_out

_INDEXES = "rism-ld-*.sqlite"
_CHANGING = (
    STORE_MARKER,
    CHECKSUMS,
    "CURRENT",
    "IDENTITY",
    "MANIFEST-*",
    "OPTIONS-*",
    "[0-9]*.log",
)


@contextmanager
def snapshot(folder: Path) -> Iterator[Path]:
    """Beside the folder, else in it. Where neither can be, the folder itself."""
    folder = folder.resolve()
    for place in (folder.parent, folder) if sys.platform != "win32" else ():
        with ExitStack() as stack:
            try:
                copy = stack.enter_context(scratch_folder(place, f".{folder.name}.serving-"))
                with writers_kept_out(folder):
                    _copy(folder, copy)
            except OSError:
                continue
            yield copy
            return
    yield folder


def keep_indexes(copy: Path, folder: Path) -> None:
    """Give the folder what was built in its snapshot, for the next start."""
    for index in copy.glob(_INDEXES):
        kept, link = folder / index.name, copy / f"{index.name}.link"
        with suppress(OSError):
            if not (kept.exists() and kept.samefile(index)):
                os.link(index, link)
                link.replace(kept)


def _copy(folder: Path, copy: Path) -> None:
    for file in folder.iterdir():
        if file.suffix == ".sst" or file.match(_INDEXES):
            os.link(file, copy / file.name)
        elif any(map(file.match, _CHANGING)):
            shutil.copy2(file, copy)
