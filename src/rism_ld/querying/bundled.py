"""The bundled queries, and a user's own."""

import sys
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from rism_ld.errors import InputError
from rism_ld.files import decode_text
from rism_ld.resources import QUERIES


@dataclass(frozen=True, slots=True)
class Query:
    name: str
    title: str
    """The comment in the first line, else the name."""
    text: str


def bundled_queries() -> list[Query]:
    """In the order of their names. Each one runs as it is."""
    paths = sorted(QUERIES.glob("*.rq"), key=lambda path: path.stem)
    return [_query(path.stem, path.read_bytes()) for path in paths]


def find_query(name: str) -> Query:
    """A bundled query by its name, else the one in a file; `-` is standard input."""
    bundled = {query.name: query for query in bundled_queries()}
    if name in bundled:
        return bundled[name]
    try:
        return _query(name, sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes())
    except FileNotFoundError as error:
        close = get_close_matches(name, bundled, n=1)
        hint = f"did you mean {close[0]}?" if close else "`rism-ld query --list` names them"
        raise InputError(f"{name}: neither a file nor a bundled query; {hint}") from error
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from error


def _query(name: str, content: bytes) -> Query:
    text = decode_text(content, name, InputError)
    if not text.strip():
        raise InputError(f"{name}: the file is empty")
    first = text.splitlines()[0]
    return Query(name, first[1:].strip() if first.startswith("#") else name, text)
