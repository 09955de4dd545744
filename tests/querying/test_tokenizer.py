"""The one tokenizer, as the lenient `query` and the strict endpoint each use it."""

import pytest

from rism_ld.errors import UsageError
from rism_ld.querying.completion import form_of, parameters
from rism_ld.querying.diagnostics import undeclared_prefix
from rism_ld.sparql.tokenizer import tokenize
from rism_ld.web.endpoint.canonical import canonical_tokens
from rism_ld.web.http_error import HttpError


def test_each_kind_of_token_with_its_place():
    assert list(tokenize("ASK{?s a:b.c _:d,<e#f>,'#'@en-GB,-1.5 # g\n§")) == [
        ("word", "ASK", 0),
        ("sign", "{", 3),
        ("variable", "?s", 4),
        ("name", "a:b.c", 7),
        ("blank", "_:d", 13),
        ("sign", ",", 16),
        ("iri", "<e#f>", 17),
        ("sign", ",", 22),
        ("string", "'#'", 23),
        ("language", "@en-GB", 26),
        ("sign", ",", 32),
        ("number", "-1.5", 33),
        ("other", "§", 42),
    ]


@pytest.mark.parametrize("string", [r'"\d add"', r"'\u12 add'", '"""\\\nadd"""', r'"\U00110000"'])
def test_a_wrong_escape_ends_no_string_and_passes_no_endpoint(string):
    query = f"ASK {{ FILTER ({string}) }}"
    assert form_of(query) == "ASK"
    with pytest.raises(UsageError, match="update"):
        form_of(f'{query} ; INSERT DATA {{ <a:s> <a:p> "" }}')
    with pytest.raises(HttpError, match="an escape in a string"):
        canonical_tokens(query, "urn:base:")


def test_a_default_may_have_a_language_or_a_datatype():
    query = "ASK { VALUES ?a { 'x'@de-AT } VALUES ?b { '1'^^xsd:gYear } VALUES ?c { 1 2 } }"
    assert parameters(query) == {"a": "'x'@de-AT", "b": "'1'^^xsd:gYear"}


def test_a_blank_node_has_no_prefix():
    assert undeclared_prefix("ASK { _:b rdfs:label ?o }") is None
