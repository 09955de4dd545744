"""The SPARQL tokenizer. It refuses nothing: what is no terminal of SPARQL 1.1 is an `other`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

CODE_POINT = r"\\u[0-9A-Fa-f]{4}|\\U000[0-9A-Fa-f]{5}"

_LOCAL = r"[\w:-]|%[0-9A-Fa-f]{2}|\\[_~.!$&'()*+,;=/?\#@%-]"
_TOKEN = re.compile(
    rf"""(?P<space>[ \t\r\n]+|\#[^\r\n]*)
    | (?P<string>\"\"\"(?:"{{0,2}}(?:[^"\\]|\\.))*+\"\"\" | '''(?:'{{0,2}}(?:[^'\\]|\\.))*+'''
        | "(?:[^"\\\r\n]|\\.)*+" | '(?:[^'\\\r\n]|\\.)*+')
    | (?P<iri><(?![^<>:]*&&)(?:[^<>"{{}}|^`\\\x00-\x20]|{CODE_POINT})*+>)  # but not: ?a<1&&?b>2
    | (?P<variable>[?$]\w+)
    | (?P<blank>_:\w(?:[\w.-]*[\w-])?)
    | (?P<name>(?:[^\W\d_](?:[\w.-]*[\w-])?)?:(?:(?:{_LOCAL})(?:\.*(?:{_LOCAL}))*+)?)
    | (?P<language>@[a-zA-Z]+(?:-[a-zA-Z0-9]+)*)
    | (?P<number>[+-]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)[eE][+-]?[0-9]+|[0-9]*\.[0-9]+|[0-9]+))
    | (?P<word>[A-Za-z][A-Za-z0-9_]*)
    | (?P<sign>\^\^|&&|\|\||[<>!]=|[{{}}()\[\].,;|/^?*+!=<>-])
    | (?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)


class SparqlToken(NamedTuple):
    """A terminal as it is written. Any word is a `word`, and a string may have any escape."""

    kind: str
    text: str
    start: int = 0


def tokenize(query: str) -> Iterator[SparqlToken]:
    """The tokens, without white space and comments."""
    for match in _TOKEN.finditer(query):
        if match.lastgroup != "space":
            yield SparqlToken(str(match.lastgroup), match[0], match.start())
