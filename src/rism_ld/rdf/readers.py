"""Reading RDF into the terms that the rest of the package works with."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import accumulate
from pathlib import Path

import pyoxigraph

from rism_ld.errors import RismLdError
from rism_ld.files import read_text
from rism_ld.limits import NESTING, RDF_CHARACTERS, STATEMENTS, check_limit
from rism_ld.rdf.namespaces import RDF, XSD
from rism_ld.rdf.terms import Nodes, Term, literal

# Strings, IRIs, comments and escapes match too, so that the brackets in them do not.
_BRACKET = re.compile(
    r"""("{3}|'{3}|["'])(?:\\.|(?!\1)[^\\])*+\1?|<[^<>\s]*+>|#[^\n]*|\\.|([\[(])|([\])])""", re.S
)


def term_of(item: object) -> Term:
    """A pyoxigraph term, escaped the way that `terms.literal` does it."""
    if not isinstance(item, pyoxigraph.Literal):
        return str(item)
    text, datatype = literal(item.value), str(item.datatype)
    if item.language:
        return f"{text}@{item.language}"
    return text if datatype == XSD.string else f"{text}^^{datatype}"


def collect(quads: Iterable[pyoxigraph.Quad | pyoxigraph.Triple]) -> Nodes:
    nodes: Nodes = {}
    for quad in quads:
        node = nodes.setdefault(str(quad.subject), {})
        node.setdefault(str(quad.predicate), []).append(term_of(quad.object))
    return nodes


def read_turtle(path: Path, failure: type[RismLdError]) -> Nodes:
    """A small Turtle file. A mistake in it is raised as `failure`, with file and line."""
    text = read_text(path, failure)
    steps = (bool(found[2]) - bool(found[3]) for found in _BRACKET.finditer(text))
    check_limit(path, max(accumulate(steps, initial=0)), NESTING, "levels of nesting", failure)
    try:
        quads = pyoxigraph.parse(
            text,
            pyoxigraph.RdfFormat.TURTLE,
            base_iri=path.resolve().as_uri(),
            rename_blank_nodes=True,
        )
        return collect(_limited(quads, path, failure))
    except SyntaxError as error:
        raise failure(syntax_problem(path, error)) from error


def _limited(
    quads: Iterable[pyoxigraph.Quad], path: Path, failure: type[RismLdError]
) -> Iterator[pyoxigraph.Quad]:
    characters = 0
    for count, quad in enumerate(quads, 1):
        characters += len(str(quad))
        check_limit(path, count, STATEMENTS, "statements", failure)
        check_limit(path, characters, RDF_CHARACTERS, "characters", failure)
        yield quad


def syntax_problem(path: Path, error: SyntaxError) -> str:
    reason = " ".join("".join(map(_visible, error.msg.split(": ", 1)[-1])).split())
    return f"{path}, line {error.lineno}: {reason}" if error.lineno else f"{path}: {reason}"


def _visible(character: str) -> str:
    if character.isprintable() or character in "\t\r\n":
        return character
    return f"U+{ord(character):04X} {unicodedata.name(character, '').lower()}".strip()


def members(nodes: Nodes, head: Term) -> list[Term]:
    """The members of an RDF list; any other term counts as a list of itself."""
    found: list[Term] = []
    while RDF.first in nodes.get(head, ()) and len(found) <= len(nodes):
        found.append(nodes[head][RDF.first][0])
        head = nodes[head].get(RDF.rest, [RDF.nil])[0]
    return found if head == RDF.nil else [head]
