import gzip
import json
import pickle

import pytest
import rdflib

import rism_ld
from rism_ld.errors import OutputError, UsageError
from rism_ld.rdf.formats import FORMATS, JSONLD, NTRIPLES, RDFXML, choose_format
from rism_ld.rdf.namespaces import RDF, RDFS, XSD
from rism_ld.rdf.terms import literal, typed
from tests.rdf.parsers import by_oxigraph, by_rdflib, document
from tests.support import EXAMPLES, person

formats = pytest.mark.parametrize("syntax", FORMATS, ids=lambda syntax: syntax.name)

AWKWARD = {
    "<https://example.org/a?b=1&c='2'#ü>": {
        RDF.type: ["<https://example.org/Class>", RDFS.Class, literal("not a class")],
        RDFS.label: [literal(' <&>]]> "\\\r\n\t\u2028 𝄞 '), literal("Haus") + "@de"],
        "<https://example.org/marc/245a>": [typed("007", XSD.integer), typed("1", XSD.boolean)],
        "<https://example.org/a%2Fb&c>": [typed("9" * 30, XSD.integer), typed("-5", XSD.integer)],
        "<https://example.org/größe>": [typed("x", "<https://example.org/type?a&b>")],
        "<urn:library:shelf>": [typed("true", XSD.boolean), literal("true"), literal("@id")],
        "<https://schema.org/a/b.c>": ["<https://schema.org/>", "<https://schema.org///x>"],
    },
    "<code:mine/1>": {"<rism:own>": ["<schema:thing>", RDFS.Class]},
}


@formats
def test_awkward_terms_are_the_same_in_every_format(syntax):
    expected = by_oxigraph(document(NTRIPLES, AWKWARD), NTRIPLES)
    assert len(expected) == 17
    assert by_oxigraph(document(syntax, AWKWARD), syntax) == expected


@formats
def test_the_examples_are_one_graph_to_two_parsers(syntax, tmp_path):
    conversion = rism_ld.convert(EXAMPLES, validate=False)
    path = tmp_path / f"out{syntax.suffix}.gz"
    summary = conversion.write(path)
    content = gzip.decompress(path.read_bytes())
    assert len(by_oxigraph(content, syntax)) == summary.triples
    assert by_rdflib(content, syntax) == set(conversion.graph())


@formats
def test_a_document_without_records_is_valid(syntax, tmp_path):
    rism_ld.convert([person("100")], on_invalid="skip").write(path := tmp_path / "out", syntax.name)
    assert by_oxigraph(path.read_bytes(), syntax) == set()


@formats
def test_a_format_can_go_to_a_worker(syntax):
    assert pickle.loads(pickle.dumps(syntax)) == syntax


def test_jsonld_is_plain_json_with_its_context_inside():
    nodes = {"<urn:a>": {RDF.type: [RDFS.Class], RDF.value: [typed("5", XSD.integer)]}}
    found = json.loads(document(JSONLD, nodes))
    assert found["@context"]["rdfs"] == str(rdflib.RDFS)
    assert found["@graph"] == [{"@id": "urn:a", "@type": "rdfs:Class", "rdf:value": 5}]


@pytest.mark.parametrize(
    ("predicate", "text"),
    [("<https://example.org/245>", "a"), ("<urn:a/>", "a"), (RDF.li, "a"), (RDF.value, "\x01")],
)
def test_what_rdfxml_cannot_hold_is_refused(predicate, text):
    with pytest.raises(OutputError, match="RDF/XML cannot hold"):
        RDFXML.serialize({"<urn:a>": {predicate: [literal(text)]}})


def test_names_of_formats():
    names = ["N-Quads", "JSON-LD", "RDF/XML", "rdf", "ttl"]
    assert " ".join(choose_format(name).suffix for name in names) == ".nq .jsonld .rdf .rdf .ttl"
    with pytest.raises(UsageError, match="turtle, ntriples, nquads, jsonld, rdfxml"):
        choose_format("trix")
