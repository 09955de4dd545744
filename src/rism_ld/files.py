"""Reading a small text file, and writing a file so that it appears whole or not at all."""

import gzip
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, cast

from rism_ld.errors import OutputError, RismLdError, UsageError


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "rism-ld"


def read_text(path: Path, failure: type[RismLdError]) -> str:
    try:
        return decode_text(path.read_bytes(), str(path), failure)
    except OSError as error:
        raise failure(f"{path}: {error.strerror}") from error


def decode_text(content: bytes, name: str, failure: type[RismLdError]) -> str:
    """UTF-8, or UTF-16 with a byte-order mark, as editors on Windows save it."""
    try:
        return content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise failure(f"{name}, line {line}: not UTF-8; save the file as UTF-8") from error


def refuse_overwriting(inputs: Iterable[Path], outputs: Iterable[Path | None]) -> None:
    taken = {path.resolve() for path in inputs}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise UsageError(f"{path}: is an input or another output, and would be overwritten")
        taken.add(path.resolve())


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """Open `path` for writing, gzipped if it ends in `.gz`. A failure leaves it as it was."""
    try:
        with _replacing(path) as file:
            if path.suffix.lower() != ".gz":
                yield file
                return
            # No name and no time in the header, so that equal content gives equal bytes.
            with gzip.GzipFile("", "wb", compresslevel=4, fileobj=file, mtime=0) as packed:
                yield cast(BinaryIO, packed)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"{path}: cannot be written: {error.strerror or error}") from error


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    if path.exists() and not path.is_file():  # /dev/null or a pipe must not be replaced
        with path.open("wb") as device:
            yield device
        return
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}.part")
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
