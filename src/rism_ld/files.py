"""Reading a small text file, and writing a file so that it appears whole or not at all."""

import codecs
import gzip
import os
import re
import secrets
import shutil
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import BinaryIO, cast

from rism_ld.errors import OutputError, RismLdError, UsageError
from rism_ld.limits import TEXT_BYTES, check_limit

STORE_MARKER = "rism-ld-store.json"
"""The file that makes a folder a store."""

_MARKS = {  # UTF-32's mark begins like UTF-16's
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_ESCAPE = re.compile(r"(\\[a-z])")  # whose letter must not take an accent that follows it
_LINE_BREAK = re.compile(r"\r\r?\n|\r")
# Each of several joined files brings a byte-order mark, and a web page indents by no-break spaces.
_ODD_INDENT = re.compile(r"^[ \t]*[\ufeff\xa0][ \t\ufeff\xa0]*", re.MULTILINE)
_PLAIN_INDENT = str.maketrans("\xa0", " ", "\ufeff")


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "rism-ld"


def suffix_of(path: PurePath) -> str:
    """In lower case, looking past `.gz`."""
    return PurePath(path.name.lower().removesuffix(".gz")).suffix


def files_in(folder: Path, *suffixes: str) -> list[Path]:
    """By name, whatever the suffix's letter case. Hidden files, such as macOS adds, are left."""
    found = (path for path in folder.glob("[!.]*") if path.suffix.lower() in suffixes)
    return sorted(found)


def read_text(path: Path, failure: type[RismLdError]) -> str:
    try:
        with path.open("rb") as file:
            return decode_text(file.read(TEXT_BYTES + 1), str(path), failure)
    except OSError as error:
        raise failure(f"{path}: {error.strerror}") from error


def decode_text(content: bytes, name: str, failure: type[RismLdError]) -> str:
    """Unicode however an editor saved it, with line feeds, and in NFC as the records' text is."""
    check_limit(name, len(content), TEXT_BYTES, "bytes", failure)
    encoding = marked_encoding(content) or "utf-8"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        before = content[: error.start].decode(encoding, "replace")
        line = _LINE_BREAK.sub("\n", before).count("\n") + 1
        raise failure(f"{name}, line {line}: not UTF-8; save the file as UTF-8") from error
    text = _LINE_BREAK.sub("\n", text.removesuffix("\x1a"))  # `copy /a` ends a file with ^Z
    text = _ODD_INDENT.sub(lambda indent: indent[0].translate(_PLAIN_INDENT), text)
    return "".join(unicodedata.normalize("NFC", part) for part in _ESCAPE.split(text))


def marked_encoding(content: bytes) -> str | None:
    """The form of Unicode that a byte-order mark tells, or a zero byte in the first character."""
    for mark, name in _MARKS.items():
        if content.startswith(mark):
            return name
    if 0 in content[:2]:
        return "utf-16-le" if content[0] else "utf-16-be"
    return None


def refuse_overwriting(inputs: Iterable[Path], outputs: Iterable[Path | None]) -> None:
    taken = {path.resolve() for path in inputs}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise UsageError(f"{path}: is an input or another output, and would be overwritten")
        taken.add(path.resolve())


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """Open `path` for writing, gzipped if it ends in `.gz`. A failure leaves it as it was."""
    with writing_to(path), _replacing(path) as file:
        if path.suffix.lower() != ".gz":
            yield file
            return
        # No name and no time in the header, so that equal content gives equal bytes.
        with gzip.GzipFile("", "wb", compresslevel=4, fileobj=file, mtime=0) as packed:
            yield cast(BinaryIO, packed)


@contextmanager
def writing_to(name: object) -> Iterator[None]:
    """Turn a failure of the system into an error that names this output."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"{name}: cannot be written: {error.strerror or error}") from error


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
