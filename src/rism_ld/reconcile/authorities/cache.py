"""The cache of the services' responses, on disk."""

import gzip
import hashlib
import json
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from rism_ld.errors import OutputError, RemoteError
from rism_ld.files import cache_folder, whole_file
from rism_ld.remote import shown_url

T = TypeVar("T")

DAY = 24 * 60 * 60
_NOT_UNDERSTOOD = (AttributeError, LookupError, TypeError, ValueError)


class Cache:
    def __init__(self, folder: str | Path | None, days: float) -> None:
        """`days` is the time to live of a response."""
        self.folder, self.days = Path(folder or cache_folder()), days

    def fetch(self, url: str, question: str, ask: Callable[[], Any], read: Callable[[Any], T]) -> T:
        """What `read` makes of the answer, which is cached only once `read` has understood it."""
        name = hashlib.sha256(f"{url}\n{question}".encode()).hexdigest()
        path = self.file("answers-1", name[:2], f"{name}.json.gz")
        with suppress(OSError, EOFError, zlib.error, *_NOT_UNDERSTOOD):
            if time.time() - path.stat().st_mtime < self.days * DAY:
                return read(json.loads(gzip.decompress(path.read_bytes())))
        answer = ask()
        try:
            result = read(answer)
        except _NOT_UNDERSTOOD as error:
            raise RemoteError(f"{shown_url(url)}: the answer has an unexpected form") from error
        with whole_file(path) as file:
            file.write(json.dumps(answer).encode())
        return result

    def file(self, *parts: str) -> Path:
        """A path in the cache whose folder exists."""
        path = self.folder.joinpath(*parts)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise OutputError(f"{self.folder}: cannot hold the cache: {error.strerror}") from error
        return path
