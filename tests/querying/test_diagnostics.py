import pytest
from pyoxigraph import Store

from rism_ld.errors import InputError
from rism_ld.publish.load import store_in_memory
from rism_ld.querying.answers import ask_store, with_hints
from rism_ld.querying.bundled import Query
from tests.publish.support import run_of
from tests.support import person


@pytest.fixture(scope="module")
def hints():
    store = store_in_memory(run_of([person("100 $aName, Given$d1700-1750")]))
    return lambda text: with_hints(lambda q: ask_store(store, q), Query("q", "", text).given({}))[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "ASK { ?s\nshema:name 'a:b' }",
            "line 2: the prefix shema: is not declared; did you mean schema:?",
        ),
        ("ASK {\n?s ?p ?o FILTER (?o }", "line 2: a ( is not closed"),
        ("ASK { ?s ?p ?o }\n}", "line 2: this } closes nothing"),
        ("ASK { ?s ?p 'a }", "line 1: a string is not closed"),
        ("SELECT ?s (COUNT(*) AS ?n) { ?s ?p ?o }", "line 1: a selected variable is neither in"),
        ("SELECT *\n{ ?s ?p }", "line 2: this is not SPARQL, near the end of: SELECT * { ?s ?p }"),
    ],
)
def test_a_mistake_is_named_in_one_line(hints, text, message):
    with pytest.raises(InputError) as error:
        hints(text)
    assert str(error.value).startswith(f"q, {message}")


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("SELECT * { ?s rld:birthyear ?o }", "rld:birthyear; did you mean rld:birthYear?"),
        (
            "SELECT (COUNT(*) AS ?n) { ?s a rism:Persons }",
            "rism:Persons; did you mean rism:Person?",
        ),
        ("ASK { ?s schema:birthYear ?o }", "schema:birthYear; did you mean rld:birthYear?"),
        (
            "CONSTRUCT { ?s <urn:own> 1 } { ?s rdfs:lable ?o }",
            "rdfs:lable; did you mean rdfs:label?",
        ),
        ("SELECT * { ?s schema:birthPlace ?o }", "schema:birthPlace."),
        (
            "PREFIX schema: <http://schema.org/> SELECT * { ?s schema:name ?o }",
            "<http://schema.org/name>; did you mean schema:name?",
        ),
    ],
)
def test_an_empty_answer_names_what_the_graph_lacks(hints, text, hint):
    assert hints(text) == [f"The graph has no {hint}"]


def test_an_empty_graph_gets_one_hint_for_all_terms():
    query = Query("q", "", "ASK { ?s a rism:Person ; rld:birthYear ?y }").given({})
    [hint] = with_hints(lambda q: ask_store(Store(), q), query)[1]
    assert hint.startswith("The graph is empty.")


def test_there_is_no_hint_without_cause(hints):
    assert hints("SELECT * { ?s rld:birthYear ?y FILTER (?y = xsd:integer('1'^^<urn:t>)) }") == []
    assert hints("SELECT * { ?s rld:birthYear ?y OPTIONAL { ?s rld:nothing ?o } }") == []
