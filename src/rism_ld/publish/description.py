"""Keeping a dataset's description in the graph that it describes."""

from pathlib import Path

from rism_ld.errors import InputError
from rism_ld.publish import record_writer
from rism_ld.publish.target import Target, chunks, values
from rism_ld.rdf.dataset import DESCRIBING_CLASSES, VOID
from rism_ld.rdf.namespaces import RDF
from rism_ld.rdf.readers import read_turtle
from rism_ld.rdf.terms import Nodes, text_of, triples


def read_description(path: Path) -> Nodes:
    nodes = read_turtle(path, InputError)
    if not any(VOID.Dataset in node.get(RDF.type, ()) for node in nodes.values()):
        raise InputError(f"{path}: describes no void:Dataset; `convert --describe` writes one")
    if any(term.startswith("_:") for triple in triples(nodes) for term in triple):
        raise InputError(f"{path}: has a blank node, which no push could replace; give it an IRI")
    return nodes


def write_description(target: Target, nodes: Nodes) -> None:
    """Put it in the place of any earlier description, unless that says the same."""
    earlier = f"{values('?class', DESCRIBING_CLASSES)} ?s a ?class FILTER isIRI(?s)"
    subjects = sorted({subject for (subject,) in target.rows("?s", earlier)} | set(nodes))
    held = {
        (subject, predicate, text_of(item))  # stores differ in the datatypes that they give back
        for chunk in chunks(subjects)
        for subject, predicate, item in target.rows("?s ?p ?o", f"{values('?s', chunk)} ?s ?p ?o")
    }
    if held == {(subject, predicate, text_of(item)) for subject, predicate, item in triples(nodes)}:
        return
    record_writer.remove(target, sorted({subject for subject, _, _ in held}))
    blocks = [record_writer.block_of(subject, node) for subject, node in nodes.items()]
    for batch in record_writer.uploads(target, blocks):
        record_writer.add(target, batch)
