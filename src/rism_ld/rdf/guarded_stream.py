"""RDF input on its way to Oxigraph's parsers, which crash on some input and overlook other."""

import re
from collections.abc import Iterator
from typing import IO, cast

import pyoxigraph

from rism_ld.errors import InputError
from rism_ld.limits import JSON_KEYS, JSON_STATEMENT_BYTES, NESTING, STATEMENT_BYTES, check_limit
from rism_ld.rdf.formats import JSONLD, RDFXML, Format

_READ_BYTES = 4096
_TAIL_BYTES = 1024
_JSON_SIGN = re.compile(rb"[\[\]{}:]")
_START_TAG = re.compile(rb"<[^/!?]")
_TRIPLE_TERM = re.compile(rb"""<<\(|parseType\s*=\s*["']Triple""")


def quads_in(stream: IO[bytes], file: str, syntax: Format) -> Iterator[pyoxigraph.Quad]:
    """Raises an `InputError` at a limit, and a SyntaxError for malformed RDF."""
    parser = pyoxigraph.RdfFormat.from_media_type(syntax.media_type)
    if syntax is JSONLD:  # the ordinary parser holds the whole file in memory
        parser = pyoxigraph.RdfFormat.STREAMING_JSON_LD
    guard = {JSONLD.name: _JsonGuard, RDFXML.name: _XmlGuard}.get(syntax.name, _Guard)(stream, file)
    for quad in pyoxigraph.parse(cast(IO[bytes], guard), parser):
        guard.pending = guard.triple_terms = 0
        yield quad


class _Guard:
    """Counts what the parser has read since it last gave a statement."""

    _most_pending = STATEMENT_BYTES

    def __init__(self, stream: IO[bytes], file: str) -> None:
        self._stream, self._file = stream, file
        self.pending = self.triple_terms = 0

    def read(self, size: int) -> bytes:
        # A long term is scanned again after each read, so reads grow with it.
        block = self._stream.read(min(size, _READ_BYTES + self.pending))
        self.pending += len(block)
        self.triple_terms += len(_TRIPLE_TERM.findall(block))
        check_limit(self._file, self.pending, self._most_pending, "bytes for one statement")
        check_limit(self._file, self.triple_terms, NESTING, "levels of nesting")
        return block


class _JsonGuard(_Guard):
    """The parser recurses over nested values, and over terms that a context defines in a chain."""

    _most_pending = JSON_STATEMENT_BYTES

    def __init__(self, stream: IO[bytes], file: str) -> None:
        super().__init__(stream, file)
        self._keys = [0]
        """How many each open object has so far."""
        self._in_string, self._escape = False, b""

    def read(self, size: int) -> bytes:
        block, keys = super().read(size), self._keys
        plain = (self._escape + block).replace(b"\\\\", b"").replace(b'\\"', b"")
        self._escape = b"\\" * plain.endswith(b"\\")
        pieces = plain.split(b'"')
        for sign in _JSON_SIGN.findall(b"".join(pieces[self._in_string :: 2])):
            if sign == b":":
                keys[-1] += 1
                check_limit(self._file, keys[-1], JSON_KEYS, "keys in an object")
            elif sign in b"[{":
                check_limit(self._file, len(keys), NESTING, "levels of nesting")
                keys.append(0)
            elif len(keys) > 1:
                keys.pop()
        self._in_string ^= len(pieces) % 2 == 0
        return block


class _XmlGuard(_Guard):
    """The parser expands entities, and does not notice that a file is cut off.

    Nor does it make line feeds of other line ends, as XML demands.
    """

    _tail, _depth = b"", 0

    def read(self, size: int) -> bytes:
        block = super().read(size)
        seen = self._tail + block
        if b"<!ENTITY" in seen:
            raise InputError(f"{self._file}: declares entities, which are not expanded")
        if not block and b"</rdf:RDF" not in seen:
            raise InputError(f"{self._file}: the file is cut off")
        tags = self._tail[-1:] + block
        self._depth += len(_START_TAG.findall(tags)) - tags.count(b"</") - tags.count(b"/>")
        check_limit(self._file, self._depth, NESTING, "levels of nesting")
        half_read = self._tail.endswith(b"\r") and block.startswith(b"\n")
        self._tail = seen[-_TAIL_BYTES:]
        if half_read and not (block := block[1:]):
            return self.read(size)
        return block.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
