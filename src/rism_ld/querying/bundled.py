"""The bundled queries, and a user's own."""

import os
import re
import sys
from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import Path

from rism_ld.errors import InputError
from rism_ld.files import decode_text
from rism_ld.limits import TEXT_BYTES
from rism_ld.querying.completion import complete, form_of, with_names_matched
from rism_ld.querying.complexity import check_complexity
from rism_ld.resources import QUERIES

_TEXT = re.compile(r"\{|^\s*(PREFIX|BASE|SELECT|ASK|CONSTRUCT|DESCRIBE)\s", re.I | re.M)


@dataclass(frozen=True, slots=True)
class Query:
    name: str
    title: str
    """The comment in the first line, else the name."""
    text: str

    def given(self, values: Mapping[str, str]) -> "Query":
        """Ready to be run, with these values for its parameters."""
        form_of(self.text)
        return replace(self, text=with_names_matched(complete(self.text, values)))


def bundled_queries() -> list[Query]:
    """In the order of their names. Each one runs as it is."""
    paths = sorted(QUERIES.glob("*.rq"), key=lambda path: path.stem)
    return [_query(path.stem, path.read_bytes()) for path in paths]


def find_query(name: str) -> Query:
    """A bundled query by its name, the one in a file, or the text itself; `-` is standard input."""
    bundled = {query.name: query for query in bundled_queries()}
    if name in bundled:
        return bundled[name]
    if _TEXT.search(name) and not os.path.exists(name):  # noqa: PTH110 - a long text is no error
        return _query("the query", name.encode(errors="replace"))
    try:
        with nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb") as file:
            return _query(name, file.read(TEXT_BYTES + 1))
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
    check_complexity(name, text)
    first = text.splitlines()[0]
    return Query(name, first[1:].strip() if first.startswith("#") else name, text)
