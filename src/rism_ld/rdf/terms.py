"""Terms are strings in N-Triples syntax, which is many times faster than an object per term."""

import hashlib
import re
from collections.abc import Iterator
from itertools import chain
from urllib.parse import quote

import pyoxigraph

from rism_ld.rdf.namespaces import PREFIXES, XSD

Term = str
Node = dict[Term, list[Term]]
"""What is said about one subject: its objects by predicate."""
Nodes = dict[Term, Node]
"""A small graph: its nodes by subject."""

TRUE = f'"true"^^{XSD.boolean}'
FALSE = f'"false"^^{XSD.boolean}'

_NOT_IN_IRI = re.compile(r'[\x00-\x20<>"{}|\\^`\[\]\x7f-\x9f]|%(?![0-9A-Fa-f]{2})')
_WEB_ADDRESS = re.compile(r"(https?://[^/?#\s]+)([/?#].*)?", re.IGNORECASE)
_ESCAPE = re.compile(r"\\(u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)")
_PREFIXABLE = re.compile(r"<(.*[#/])([A-Za-z][A-Za-z0-9_-]*)>")
_PREFIX_OF = {address: prefix for prefix, address in PREFIXES.items()}
_ESCAPED = {"n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f"}


def iri(address: str) -> Term:
    """The term for an address that is known to be a valid IRI."""
    return f"<{address}>"


def literal(text: str) -> Term:
    if '"' in text or "\\" in text or "\n" in text or "\r" in text:
        text = text.replace("\\", "\\\\").replace('"', '\\"')
        text = text.replace("\n", "\\n").replace("\r", "\\r")
    return f'"{text}"'


def typed(text: str, datatype: Term) -> Term:
    return f"{literal(text)}^^{datatype}"


def integer(number: int) -> Term:
    return f'"{number}"^^{XSD.integer}'


def is_iri(address: str) -> bool:
    try:
        pyoxigraph.NamedNode(address)
    except ValueError:
        return False
    return True


def web_address(text: str) -> Term | None:
    """An http or https address as a term, with what browsers tolerate percent-encoded."""
    match = _WEB_ADDRESS.fullmatch(text)
    if not match:
        return None
    address = match[1] + _NOT_IN_IRI.sub(lambda sign: quote(sign[0]), match[2] or "")
    return iri(address) if is_iri(address) else None


def text_of(term: Term) -> str:
    """An IRI's address or a literal's text."""
    if term[0] != '"':
        return term.strip("<>")
    text = term[1 : term.rindex('"')]
    return _ESCAPE.sub(_unescape, text) if "\\" in text else text


def _unescape(match: re.Match[str]) -> str:
    sign = match[1]
    return chr(int(sign[1:], 16)) if len(sign) > 1 else _ESCAPED.get(sign, sign)


def language_of(term: Term) -> str:
    """A literal's language tag, or the empty string."""
    suffix = term[term.rfind('"') + 1 :]
    return suffix[1:] if suffix.startswith("@") else ""


def datatype_of(term: Term) -> Term | None:
    """The datatype that a literal names."""
    suffix = term[term.rfind('"') + 1 :]
    return suffix[2:] if suffix.startswith("^^") else None


def prefixed(term: Term) -> str | None:
    """An IRI as a name like `rism:Person`, if it lies in one of the usual namespaces."""
    match = _PREFIXABLE.fullmatch(term)
    return f"{_PREFIX_OF[match[1]]}:{match[2]}" if match and match[1] in _PREFIX_OF else None


def local_name(term: Term) -> str:
    """The last part of an IRI."""
    return re.split("[#/:]", text_of(term).rstrip("/"))[-1]


def first_text(node: Node, predicate: Term) -> str:
    """Empty if the node lacks the predicate."""
    return text_of(found[0]) if (found := node.get(predicate)) else ""


def below(node: Node, nodes: Nodes, predicate: Term) -> list[Node]:
    """Those of the nodes that the predicate leads to."""
    return [nodes[item] for item in node.get(predicate, ()) if item in nodes]


def owners(subject: Term) -> Iterator[Term]:
    """The subject, and each IRI that would own it if it were a record's."""
    address = subject[:-1].replace("#", "/")
    yield subject
    while (end := address.rfind("/")) > 0:
        address = address[:end]
        yield f"{subject[:end]}>"


def triples(nodes: Nodes) -> Iterator[tuple[Term, Term, Term]]:
    for subject, node in nodes.items():
        for predicate, objects in node.items():
            for item in objects:
                yield subject, predicate, item


def count_triples(nodes: Nodes) -> int:
    return sum(map(len, chain.from_iterable(map(dict.values, nodes.values()))))


def fingerprint(node: Node) -> str:
    """Eight hexadecimal digits that depend on what a node says, and not on the order."""
    statements = sorted({p + o for p, objects in node.items() for o in objects})
    return hashlib.blake2b("\n".join(statements).encode(), digest_size=4).hexdigest()


def digest(nodes: Nodes) -> str:
    """A checksum of a graph's triples, whatever their order."""
    lines = [f"{s}{p}{o}" for s, node in nodes.items() for p, items in node.items() for o in items]
    lines.sort()
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:32]
