"""Turtle for people to read: prefixed names and one block per subject."""

import re

from rism_ld.rdf.namespaces import PREFIXES, RDF, XSD
from rism_ld.rdf.terms import Nodes, Term, prefixed

HEADER = "".join(f"@prefix {prefix}: <{address}> .\n" for prefix, address in PREFIXES.items())

_NAMESPACES = tuple(f"<{address}" for address in PREFIXES.values())
_BARE = {XSD.integer: re.compile('"(-?[0-9]+)"'), XSD.boolean: re.compile('"(true|false)"')}
_REMEMBERED = 20_000


class _ShortForms(dict[Term, str]):
    """Terms as Turtle abbreviates them, worked out on first use."""

    def __missing__(self, term: Term) -> str:
        if term[0] == "<" and not term.startswith(_NAMESPACES):
            return term
        if len(self) > _REMEMBERED:
            self.clear()
        short = self[term] = _shorten(term)
        return short


def _shorten(term: Term) -> str:
    if term[0] == '"':
        if term[-1] != ">":
            return term
        text, _, datatype = term.rpartition("^^")
        bare = datatype in _BARE and _BARE[datatype].fullmatch(text)
        return bare[1] if bare else f"{text}^^{_shorten(datatype)}"
    return prefixed(term) or term


_short = _ShortForms()
_TYPE = RDF.type
_QUOTE = '"'  # ends a plain literal, which has no shorter form


def blocks(nodes: Nodes) -> str:
    """The nodes as Turtle that follows `HEADER`."""
    parts = []
    for subject, node in nodes.items():
        lines = []
        for predicate, objects in node.items():
            if predicate == _TYPE:
                lines.append("a " + ", ".join([_short[item] for item in objects]))
            elif len(objects) == 1:
                item = objects[0]
                lines.append(f"{_short[predicate]} {item if item[-1] == _QUOTE else _short[item]}")
            else:
                items = [item if item[-1] == _QUOTE else _short[item] for item in objects]
                lines.append(f"{_short[predicate]}\n        " + ",\n        ".join(items))
        parts.append(f"\n{_short[subject]}\n    " + " ;\n    ".join(lines) + " .\n")
    return "".join(parts)
