"""The formats that a graph is written in, each as a stream of independent blocks."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePath

from rism_ld.errors import UsageError
from rism_ld.rdf import jsonld, rdfxml, turtle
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
# A statement that names no graph is in the default graph, which a loader can direct anywhere.
NQUADS = Format("nquads", ".nq", "application/n-quads", _ntriples)
JSONLD = Format(
    "jsonld",
    ".jsonld",
    "application/ld+json",
    jsonld.blocks,
    jsonld.HEADER,
    jsonld.SEPARATOR,
    jsonld.FOOTER,
)
RDFXML = Format(
    "rdfxml", ".rdf", "application/rdf+xml", rdfxml.blocks, rdfxml.HEADER, footer=rdfxml.FOOTER
)
FORMATS = (TURTLE, NTRIPLES, NQUADS, JSONLD, RDFXML)


def format_of(path: PurePath) -> Format | None:
    """The format that a file's suffix names, looking past `.gz`."""
    suffix = PurePath(path.name.lower().removesuffix(".gz")).suffix
    return next((found for found in FORMATS if found.suffix == suffix), None)


def choose_format(name: str | None, path: PurePath | None = None) -> Format:
    """The format asked for by name or suffix, else the one that `path` names, else Turtle."""
    if name is None:
        return (path and format_of(path)) or TURTLE
    for candidate in FORMATS:
        if re.sub("[-/]", "", name.lower()) in (candidate.name, candidate.suffix[1:]):
            return candidate
    known = ", ".join(candidate.name for candidate in FORMATS)
    raise UsageError(f"'{name}' is not an output format; use one of {known}")
