import pyoxigraph
import pytest
from pyoxigraph import Literal, NamedNode

from rism_ld.errors import UsageError
from rism_ld.querying.completion import complete, form_of, parameters
from tests.publish.support import AWKWARD


def answer(text, /, **given):
    return [row[0] for row in pyoxigraph.Store().query(complete(text, given))]


@pytest.mark.parametrize(
    ("value", "term"),
    [
        ("Leipzig", Literal("Leipzig")),
        ("Ko\u0308then", Literal("Köthen")),
        ("", Literal("")),
        ("-515", Literal(-515)),
        ('"1685"', Literal("1685")),
        ("true", Literal(True)),
        ('"Wien"@de', Literal("Wien", language="de")),
        ('"7"^^xsd:integer', Literal(7)),
        ("rism:Source", NamedNode("https://rism.online/api/v1#Source")),
        ("https://rism.online/people/1", NamedNode("https://rism.online/people/1")),
        ("<urn:a>", NamedNode("urn:a")),
        ("<urn:a> } #>", Literal("<urn:a> } #>")),
        ("Bach: Masses", Literal("Bach: Masses")),
        (f"a\n{AWKWARD}", Literal(f"a\n{AWKWARD}")),
    ],
)
def test_a_value_is_one_term(value, term):
    assert answer("SELECT ?x { }", x=value) == [term]


@pytest.mark.parametrize(
    "query",
    [
        "SELECT ?n { VALUES ?n { 1 2 3 } FILTER (?n = $x) }",
        "SELECT ?n { { VALUES ?n { 1 2 3 } FILTER (?n = ?x) } UNION { FILTER (false) } }",
        "SELECT ?n { { SELECT ?n { VALUES ?n { 1 2 3 } FILTER (?n = ?x) } } }",
        "SELECT ?x { { SELECT ?n { VALUES ?n { 1 } } } }",
        "SELECT ?x WHERE { SELECT ?x { } }",
        "SELECT (?x AS ?n) { # VALUES ?x { 9 }\n FILTER ('{ ?x' != \"}\") }",
        "select ?x { values ?x {1} }",
    ],
)
def test_a_value_reaches_every_use(query):
    assert answer(query, x="2") == [Literal(2)]


def test_a_default_tells_the_type():
    query = 'SELECT ?text { VALUES ?text { "a" } VALUES ?year { 1 } VALUES ?who { <urn:a> } }'
    assert parameters(query) == {"text": '"a"', "year": "1", "who": "<urn:a>"}
    assert answer(query, text="123") == [Literal("123")]
    assert "<https://rism.online/people/7>" in complete(query, {"who": "people/7"})
    for name, message in (("year", "whole number"), ("who", "an IRI"), ("x", "takes text, year")):
        with pytest.raises(UsageError, match=message):
            complete(query, {name: "Bach"})


def test_only_missing_prefixes_are_declared():
    query = "PREFIX schema: <urn:mine:>\nSELECT ?x { VALUES ?x { schema:a rism:b 'rld:c' } }"
    assert complete(query, {}) == f"PREFIX rism: <https://rism.online/api/v1#> {query}"


def test_updates_are_told_from_queries():
    assert form_of("# drop\nPREFIX add: <urn:> ask { ?delete add:insert 'LOAD' }") == "ASK"
    for text in ("INSERT { ?s ?p 1 } WHERE { SELECT * { ?s ?p ?o } }", "drop all", "hello"):
        with pytest.raises(UsageError):
            form_of(text)
