"""What is passed on, also of extensions that the stores at hand do not have."""

from dataclasses import replace

import pytest

from rism_ld.web.endpoint.rewriter import Limits, rewrite
from rism_ld.web.http_error import HttpError

LIMITS = Limits(graph="<urn:g>", base_iri="https://example.org/", namespaces=("urn:own:",))
NONE = "<urn:rism-ld:no-such-property>"


def test_only_plain_terminals_are_left():
    query = """PREFIX o: <urn:own:> # a comment
        select $a{<1> o:p\\.q 'x"'@de, '''y
        '''^^<urn:type>, _:name}"""
    assert rewrite(query, LIMITS) == (
        'SELECT ?a FROM <urn:g> { <https://example.org/1> <urn:own:p.q> "x\\""@de ,'
        ' "y\\n        "^^<urn:type> , _:b0 }'
    )


@pytest.mark.parametrize(
    "pattern",
    [
        "?s X ?o",
        '?s X ( "word" 10 )',
        '( ?s ?score ) X "word"',
        "?s <urn:own:p> ?o ; X true",
        "[ X ?o ]",
        "?s <urn:own:p> / ^ X * ?o",
        "?s ! ( X | a ) ?o",
        "FILTER ( ! EXISTS { ?s X ?o } )",
        "{ SELECT * { ?s X ?o } }",
        "VALUES ( ?a ) { ( 1 ) } ?s X ?o",
    ],
)
def test_a_property_that_a_store_could_act_on_is_not_passed_on(pattern):
    rewritten = rewrite(f"ASK {{ {pattern.replace(' X ', ' <urn:magic> ')} }}", LIMITS)
    assert rewritten == f"ASK FROM <urn:g> {{ {pattern.replace(' X ', f' {NONE} ')} }}"


@pytest.mark.parametrize(
    "pattern",
    [
        "X ?p X . X ?p X , X ; ?q X",
        "X ( <urn:own:p> | a ) ?o",
        "FILTER ( ?s IN ( X , X ) ) X ?p [ ?q X ] OPTIONAL { } X ?p X FILTER ( true )",
        "VALUES ?s { X X } VALUES ( ?a ?b ) { ( X X ) }",
    ],
)
def test_any_iri_may_be_a_subject_or_an_object(pattern):
    pattern = f" {pattern} ".replace(" X", " <urn:any>")
    assert rewrite(f"ASK {{{pattern}}}", LIMITS) == f"ASK FROM <urn:g> {{{pattern}}}"


@pytest.mark.parametrize(
    "query",
    [
        "SELECT (<urn:own:f>(1) AS ?x) {}",
        "ASK { FILTER <urn:f>(1) }",
        "ASK { FILTER (false && <urn:f>(1)) }",
        "ASK { BIND (STR(<urn:f>()) AS ?x) }",
        "SELECT * {} ORDER BY EXISTS {} <urn:f>(1)",
        "ASK { { SELECT ?x {} GROUP BY ?x HAVING (1) <urn:f>(1) } }",
        "CONSTRUCT {} { VALUES ?x { 1 } FILTER <urn:f>(1) }",
        "DESCRIBE ?x { FILTER <urn:f>(1) }",
        "ASK { VALUES ?p { <bif:contains> } }",
        "ASK { GRAPH ?g {} }",
    ],
)
def test_a_call_is_refused_wherever_it_stands(query):
    with pytest.raises(HttpError) as refusal:
        rewrite(query, LIMITS)
    assert refusal.value.status == 403


def test_an_allowed_service_keeps_its_own_properties():
    limits = replace(LIMITS, service_hosts=["127.0.0.1:9"])
    call = "SERVICE SILENT <http://127.0.0.1:9/> { ?s <urn:theirs> ?o }"
    rewritten = rewrite(f"ASK {{ {call} ?s <urn:theirs> ?o }}", limits)
    assert rewritten == f"ASK FROM <urn:g> {{ {call} ?s {NONE} ?o }}"
    for address in ("<http://127.0.0.1:8/>", "?where"):
        with pytest.raises(HttpError, match="one of these hosts"):
            rewrite(f"ASK {{ SERVICE <http://127.0.0.1:9/> {{ SERVICE {address} {{}} }} }}", limits)
