"""Mistakes in a library's shapes that parse as Turtle, and that an engine might pass over."""

import re
from collections.abc import Iterator
from pathlib import Path

from rism_ld.errors import ShapesError
from rism_ld.files import read_text
from rism_ld.rdf.namespaces import RDF, SH, XSD
from rism_ld.rdf.terms import Nodes, datatype_of, local_name, text_of, triples
from rism_ld.validation.fast_path.constraints import NODE_KINDS

_COUNTS = (
    *(SH.minCount, SH.maxCount, SH.minLength, SH.maxLength),
    *(SH.qualifiedMinCount, SH.qualifiedMaxCount),
)
_LISTS = (SH["in"], SH["and"], SH["or"], SH.xone, SH.languageIn, SH.ignoredProperties)
# Terms of SHACL that rdflib cannot list as attributes.
_PYTHON_KEYWORDS = ("and", "class", "in", "not", "or")


def refuse_mistakes(nodes: Nodes, merged: Nodes, path: Path) -> None:
    """`nodes` is what the file says, and `merged` that together with the earlier files."""
    for word, problem in _mistakes(nodes, merged):
        lines = enumerate(read_text(path, ShapesError).split("\n"), 1)
        line = next((f", line {n}" for n, text in lines if word in text.partition("# ")[0]), "")
        raise ShapesError(f"{path}{line}: {problem}")


def _mistakes(nodes: Nodes, merged: Nodes) -> Iterator[tuple[str, str]]:
    """Each problem, after a word of the file by which its line can be found."""
    from rdflib.namespace import SH as DEFINED  # slow to import, and needed for own shapes only

    known = {str(term) for term in dir(DEFINED)}
    known |= {SH.address + name for name in _PYTHON_KEYWORDS}
    for subject, predicate, item in triples(nodes):
        for address in (text_of(term) for term in (predicate, item) if term[0] == "<"):
            name = address.removeprefix(SH.address)
            if name and name != address and address not in known:
                yield name, f"SHACL has no term sh:{name}; mind the letter case"
        value = text_of(item)
        if predicate in _COUNTS and datatype_of(item) != XSD.integer:
            yield value, f"a count or length is a whole number without quotes, not '{value}'"
        if predicate in _LISTS and item != RDF.nil and RDF.first not in merged.get(item, {}):
            name = local_name(predicate)
            yield f":{name} ", f"sh:{name} takes a list in round brackets"
        if predicate == SH.nodeKind and item not in NODE_KINDS:
            yield local_name(item), f"{item} is no kind of node, as sh:IRI and sh:Literal are"
        if predicate == SH.path and item[0] == '"':
            yield item, f"a path is a property without quotes, not {item}"
        if predicate == SH.pattern:
            try:
                re.compile(value)
            except re.error as error:
                yield item, f"the pattern {item} is not a regular expression: {error}"
        shape = item if predicate == SH.property else subject
        needs_path = predicate == SH.property or (predicate, item) == (RDF.type, SH.PropertyShape)
        if needs_path and SH.path not in merged.get(shape, {}):
            name = local_name(shape)
            yield name, f"the property shape {name} has no sh:path"
