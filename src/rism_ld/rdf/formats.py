"""The formats that a graph is written in, each as a stream of independent blocks."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePath

from rism_ld.errors import UsageError
from rism_ld.rdf import turtle
from rism_ld.rdf.terms import Nodes


@dataclass(frozen=True, slots=True)
class Format:
    """A document is `header`, then blocks joined by `separator`, then `footer`."""

    name: str
    suffix: str
    media_type: str
    serialize: Callable[[Nodes], str]
    header: str = ""
    separator: str = ""
    footer: str = ""


def _ntriples(nodes: Nodes) -> str:
    return "".join(
        [f"{s} {p} {o} .\n" for s, node in nodes.items() for p, os in node.items() for o in os]
    )


TURTLE = Format("turtle", ".ttl", "text/turtle", turtle.blocks, turtle.HEADER)
NTRIPLES = Format("ntriples", ".nt", "application/n-triples", _ntriples)
FORMATS = (TURTLE, NTRIPLES)


def format_of(path: PurePath) -> Format | None:
    """The format that a file's suffix names, looking past `.gz`."""
    suffix = PurePath(path.name.lower().removesuffix(".gz")).suffix
    return next((found for found in FORMATS if found.suffix == suffix), None)


def choose_format(name: str | None, path: PurePath | None = None) -> Format:
    """The format asked for by name or suffix, else the one that `path` names, else Turtle."""
    if name is None:
        return (path and format_of(path)) or TURTLE
    for candidate in FORMATS:
        if name.lower().replace("-", "") in (candidate.name, candidate.suffix[1:]):
            return candidate
    known = ", ".join(candidate.name for candidate in FORMATS)
    raise UsageError(f"'{name}' is not an output format; use one of {known}")
