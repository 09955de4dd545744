"""RDF/XML: one flat `rdf:Description` for each node."""

import re
from functools import lru_cache

from rism_ld.errors import OutputError
from rism_ld.rdf.namespaces import PREFIXES
from rism_ld.rdf.terms import Nodes, Term, datatype_of, language_of, prefixed, text_of

HEADER = (
    '<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF'
    + "".join(f'\n    xmlns:{prefix}="{address}"' for prefix, address in PREFIXES.items())
    + ">\n"
)
FOOTER = "</rdf:RDF>\n"

# The letters that every edition of XML allows in a name; a percent escape is never split.
_LETTERS = "A-Za-z_À-ÖØ-öø-ıĴ-ľŁ-ňŊ-žΑ-ΡΣ-ώЁ-ЌЎ-яё-ќぁ-ゔァ-ヺ一-龥가-힣"
_LOCAL_NAME = re.compile(rf"(?<!%)(?<!%.)[{_LETTERS}][{_LETTERS}0-9.-]*$")
_SYNTAX = re.compile(
    "rdf:(?:RDF|ID|about|parseType|resource|nodeID|datatype|Description|li|aboutEach.*|bagID)"
)
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def blocks(nodes: Nodes) -> str:
    """The nodes as children of the element that `HEADER` opens."""
    lines = []
    for subject, node in nodes.items():
        lines.append(f"  <rdf:Description {_reference(subject, 'about')}>\n")
        for predicate, objects in node.items():
            start, name = _element(predicate)
            for item in objects:
                if item[0] == '"':
                    text = _escaped(text_of(item))
                    lines.append(f"    <{start}{_qualifier(item)}>{text}</{name}>\n")
                else:
                    lines.append(f"    <{start} {_reference(item, 'resource')}/>\n")
        lines.append("  </rdf:Description>\n")
    written = "".join(lines)
    if sign := _NOT_IN_XML.search(written):
        raise _impossible(f"the character U+{ord(sign[0]):04X} in {next(iter(nodes))}")
    return written


@lru_cache(maxsize=1024)
def _element(predicate: Term) -> tuple[str, str]:
    """The content of a property's start tag, and of its end tag."""
    name, address = prefixed(predicate), text_of(predicate)
    if name and _SYNTAX.fullmatch(name):
        raise _impossible(f"{name} as a property")
    if name:
        return name, name
    if not (local := _LOCAL_NAME.search(address)):
        raise _impossible(f"the property {predicate}, whose IRI does not end in a name")
    return f'own:{local[0]} xmlns:own="{_escaped(address[: local.start()])}"', f"own:{local[0]}"


def _reference(term: Term, attribute: str) -> str:
    if term[0] == "_":
        return f'rdf:nodeID="n{term[2:]}"'
    return f'rdf:{attribute}="{_escaped(term[1:-1])}"'


def _qualifier(term: Term) -> str:
    if term[-1] == '"':
        return ""
    if datatype := datatype_of(term):
        return " " + _reference(datatype, "datatype")
    return f' xml:lang="{language_of(term)}"'


def _escaped(text: str) -> str:
    """A parser would turn a bare carriage return into a line feed."""
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace("\r", "&#13;")


def _impossible(what: str) -> OutputError:
    return OutputError(f"RDF/XML cannot hold {what}; choose another format")
