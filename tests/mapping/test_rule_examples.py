"""Every rule of every mapping carries an example, and the example is true."""

import pytest
import rdflib

from rism_ld.mapping.engine import describe
from rism_ld.mapping.loader import load_mappings
from rism_ld.marc.marcmaker import parse_text
from rism_ld.rdf.formats import NTRIPLES
from tests.support import ALL_PREFIXES

MAPPINGS = load_mappings()
RULES = [
    pytest.param(mapping, rule, id=f"{mapping.kind}-{rule.tags[0]}")
    for mapping in MAPPINGS.by_kind.values()
    for rule in mapping.rules
    if not rule.ignore
]


@pytest.mark.parametrize(("mapping", "rule"), RULES)
def test_example(mapping, rule):
    assert rule.title
    assert any(f"={tag}" in rule.example.marc for tag in rule.tags)
    found = describe(parse_text(f"=001  1\n{rule.example.marc}"), MAPPINGS, kind=mapping.kind)
    graph = rdflib.Graph().parse(data=NTRIPLES.serialize(found.nodes | found.mentions), format="nt")
    # As a SPARQL pattern, the example's [ ] matches any node that says as much.
    query = f"BASE {found.entity} ASK {{ {rule.example.turtle} }}"
    assert graph.query(query, initNs=ALL_PREFIXES).askAnswer, graph.serialize()
    assert found.unmapped == []
