"""The formats that a graph is written in, each as a stream of independent blocks."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePath

from rism_ld.errors import UsageError, notice
from rism_ld.files import suffix_of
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

    def encode(self, nodes: Nodes) -> bytes:
        return self.serialize(nodes).encode()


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

_MISLEADING = {".xml": RDFXML, ".owl": RDFXML, ".json": JSONLD}
_OTHER_PACKINGS = (".bz2", ".xz", ".zip", ".zst", ".7z")


def format_of(path: PurePath) -> Format | None:
    """The format that a file's suffix names, looking past `.gz`."""
    suffix = suffix_of(path)
    return next((found for found in FORMATS if found.suffix == suffix), None)


def choose_format(name: str | None, path: PurePath | None = None) -> Format:
    """The format asked for by name or suffix, else the one that `path` names, else Turtle."""
    if path and (suffix := path.suffix.lower()) in _OTHER_PACKINGS:
        notice(path, f"it will not be compressed, as only .gz is written, not {suffix}")
    if name is None:
        if path and (meant := _MISLEADING.get(suffix_of(path))):
            notice(path, f"it will be Turtle; for {meant.name}, use the suffix {meant.suffix}")
        return (path and format_of(path)) or TURTLE
    for candidate in FORMATS:
        if re.sub("[-/]", "", name.lower()) in (candidate.name, candidate.suffix[1:]):
            return candidate
    known = ", ".join(candidate.name for candidate in FORMATS)
    raise UsageError(f"'{name}' is not an output format; use one of {known}")
