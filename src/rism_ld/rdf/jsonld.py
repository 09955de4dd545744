"""JSON-LD: the prefixes as its context, and one flat node on each line of `@graph`."""

import json
import re
from functools import lru_cache

from rism_ld.rdf.namespaces import PREFIXES, RDF, XSD
from rism_ld.rdf.terms import Node, Nodes, Term, datatype_of, language_of, prefixed, text_of

HEADER = f'{{\n"@context": {json.dumps(PREFIXES, indent=2)},\n"@graph": [\n'
SEPARATOR = ",\n"
FOOTER = "\n]\n}\n"

# Those that come back from JSON as they were written.
_NATIVE = {
    XSD.integer: re.compile("0|-?[1-9][0-9]{0,14}"),
    XSD.boolean: re.compile("true|false"),
}
_LIKE_PREFIXED = re.compile(f"(?:{'|'.join(PREFIXES)}):")
_dumps = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


class _AmbiguousError(Exception):
    """An IRI's scheme is also one of the context's prefixes."""


def blocks(nodes: Nodes) -> str:
    """The nodes as members of the `@graph` that `HEADER` opens."""
    lines = []
    for subject, node in nodes.items():
        try:
            lines.append(_dumps(_node(subject, node, short=True)))
        except _AmbiguousError:
            lines.append(_dumps({"@context": None} | _node(subject, node, short=False)))
    return SEPARATOR.join(lines)


def _node(subject: Term, node: Node, *, short: bool) -> dict[str, object]:
    members: dict[str, object] = {}
    # Streaming parsers want the type first.
    if classes := [_name(item, short) for item in node.get(RDF.type, ()) if item[0] != '"']:
        members["@type"] = classes[0] if len(classes) == 1 else classes
    members["@id"] = _name(subject, short)
    for predicate, objects in node.items():
        if predicate == RDF.type:
            objects = [item for item in objects if item[0] == '"']
        if values := [_value(item, short) for item in objects]:
            members[_name(predicate, short)] = values[0] if len(values) == 1 else values
    return members


def _value(term: Term, short: bool) -> object:
    if term[0] != '"':
        return {"@id": _name(term, short)}
    text = text_of(term)
    if term[-1] == '"':
        return text
    if not (datatype := datatype_of(term)):
        return {"@value": text, "@language": language_of(term)}
    if datatype in _NATIVE and _NATIVE[datatype].fullmatch(text):
        return json.loads(text)
    return {"@type": _name(datatype, short), "@value": text}


@lru_cache(maxsize=4096)
def _name(term: Term, short: bool) -> str:
    address = text_of(term)
    if short and _LIKE_PREFIXED.match(address):
        raise _AmbiguousError
    return (short and prefixed(term)) or address
