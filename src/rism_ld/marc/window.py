"""A stream of bytes, seen through a window that moves over it."""

import re
from collections.abc import Iterator

from rism_ld.limits import RECORD_BYTES

BLOCK_BYTES = 1 << 18
TOO_LARGE = f"the record is larger than the limit of {RECORD_BYTES // 1_000_000} MB"
CUT_OFF = "the file is cut off"

_LONGEST_MATCH = 1 << 13


class BrokenStreamError(Exception):
    """The bytes end early, or their packing is damaged. Nothing after this can be read."""


class TooLargeError(Exception):
    """A search went on for longer than a record may be."""


class Window:
    """`data` holds what has been read and not yet taken. It begins at `line` and `offset`."""

    def __init__(self, name: str, blocks: Iterator[bytes]) -> None:
        self.name = name
        self.data = bytearray()
        self.line, self.offset = 1, 0
        self.damage: BrokenStreamError | None = None
        self.doubt: str | None = None
        """A sign that the bytes may not be all, though every record in them can be read."""
        self._blocks = blocks

    def fill(self) -> bool:
        """Read one more block. False at the end."""
        if self.damage:
            raise self.damage
        try:
            block = next(filter(None, self._blocks), b"")
        except BrokenStreamError as error:
            self.damage = error
            raise
        self.data += block
        return bool(block)

    def peek(self, size: int) -> bytes:
        """Look ahead. Damage is raised later, when what comes before it has been taken."""
        try:
            while len(self.data) < size and self.fill():
                pass
        except BrokenStreamError:
            pass
        return bytes(self.data[:size])

    def take(self, size: int) -> bytes:
        """Move past this many bytes of `data`, counting their lines."""
        taken = self._advance(size)
        self.line += taken.count(b"\n")
        return taken

    def read(self, size: int = BLOCK_BYTES) -> bytes:
        """As an unbuffered file does, for libraries that want one."""
        if not self.data:
            self.fill()
        return self._advance(size)

    def blocks(self) -> Iterator[bytes]:
        return iter(self.read, b"")

    def search(self, pattern: re.Pattern[bytes], start: int = 0) -> tuple[int, int] | None:
        """Where in `data` the next match lies, reading on as needed. None at the end."""
        while not (match := pattern.search(self.data, start)):
            if len(self.data) > RECORD_BYTES:
                raise TooLargeError
            start = max(start, len(self.data) - _LONGEST_MATCH)
            if not self.fill():
                return None
        return match.span()

    def skip_to(self, pattern: re.Pattern[bytes]) -> None:
        """Drop everything before the next match, however far off that is."""
        while True:
            try:
                found = self.search(pattern)
            except TooLargeError:
                self.take(len(self.data) - _LONGEST_MATCH)
            else:
                self.take(found[0] if found else len(self.data))
                return

    def _advance(self, size: int) -> bytes:
        taken = bytes(self.data[:size])
        del self.data[:size]
        self.offset += len(taken)
        return taken
