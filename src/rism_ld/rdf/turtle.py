"""Turtle for people to read: prefixed names and one block per subject."""

import re
from functools import lru_cache

from rism_ld.rdf.namespaces import PREFIXES, RDF, STARTS, XSD
from rism_ld.rdf.terms import Nodes, Term, prefixed

HEADER = "".join(f"@prefix {prefix}: <{address}> .\n" for prefix, address in PREFIXES.items())

_BARE = {XSD.integer: re.compile('"(-?[0-9]+)"'), XSD.boolean: re.compile('"(true|false)"')}
_CACHED = 10_000


class _ShortForms(dict[Term, str]):
    """Terms as Turtle abbreviates them, worked out on first use."""

    def __missing__(self, term: Term) -> str:
        if len(self) > _CACHED:
            self.clear()
        plain = term[0] == "<" and not term.startswith(STARTS)
        short = self[term] = term if plain else _shorten(term)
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
    short, parts = _short, list[str]()
    # The IRIs of a record's own nodes never recur, and have no shorter form.
    own = nodes if len(nodes) > 1 and short[top := next(iter(nodes))] == top else {}
    for subject, node in nodes.items():
        lines = []
        for predicate, objects in node.items():
            if predicate == _TYPE:
                lines.append(_classes(*objects))
            elif len(objects) == 1:
                item = objects[0]
                if item[-1] != _QUOTE and item not in own:
                    item = short[item]
                lines.append(f"{short[predicate]} {item}")
            else:
                items = [o if o[-1] == _QUOTE or o in own else short[o] for o in objects]
                lines.append(f"{short[predicate]}\n        " + ",\n        ".join(items))
        parts += "\n", subject if own else short[subject], "\n    ", " ;\n    ".join(lines), " .\n"
    return "".join(parts)


@lru_cache(maxsize=256)
def _classes(*classes: Term) -> str:
    return "a " + ", ".join([_short[item] for item in classes])
