"""An answer as CSV, JSON or Turtle."""

import json
from collections.abc import Iterable
from typing import BinaryIO

import pyoxigraph

from rism_ld.querying.answers import Answer
from rism_ld.rdf.namespaces import PREFIXES
from rism_ld.rdf.readers import term_of
from rism_ld.rdf.terms import FALSE, TRUE, Term, language_of, text_of
from rism_ld.sparql.client import Table
from rism_ld.spreadsheet import row_writer


def as_table(answer: Answer) -> Table:
    if isinstance(answer, Table):
        return answer
    if isinstance(answer, bool):
        return Table(["answer"], [(TRUE if answer else FALSE,)])
    return Table(["subject", "predicate", "object"], (tuple(map(term_of, t)) for t in answer))


def write_csv(answer: Answer, file: BinaryIO) -> None:
    """No cell can run as a formula, yet a negative year stays a number."""
    table = as_table(answer)
    write_row = row_writer(file, table.variables, numbers=True)
    for row in table.rows:
        write_row(text_of(term) if term else "" for term in row)


def write_json(answer: Answer, file: BinaryIO) -> None:
    """In the SPARQL 1.1 results format, one row a line."""
    if isinstance(answer, bool):
        file.write(b'{"head": {}, "boolean": %b}\n' % _json(answer))
        return
    table = as_table(answer)
    file.write(b'{"head": {"vars": %b}, "results": {"bindings": [' % _json(table.variables))
    for number, row in enumerate(table.rows):
        bound = {name: _binding(t) for name, t in zip(table.variables, row, strict=True) if t}
        file.write((b",\n" if number else b"\n") + _json(bound))
    file.write(b"\n]}}\n")


def write_turtle(triples: Iterable[pyoxigraph.Triple], file: BinaryIO) -> None:
    pyoxigraph.serialize(triples, file, pyoxigraph.RdfFormat.TURTLE, prefixes=PREFIXES)


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False).encode(errors="backslashreplace")


def _binding(term: Term) -> dict[str, str]:
    if term.startswith("_:"):
        return {"type": "bnode", "value": term[2:]}
    if term[0] != '"':
        return {"type": "uri", "value": text_of(term)}
    binding = {"type": "literal", "value": text_of(term)}
    if language := language_of(term):
        binding["xml:lang"] = language
    elif term[-1] == ">":
        binding["datatype"] = text_of(term.rpartition("^^")[2])
    return binding
