"""Whatever a record holds, its description is valid RDF that the shapes can judge."""

import random

import pyoxigraph
import pytest

import rism_ld
from rism_ld.mapping.loader import load_mappings
from tests.support import record, says

MAPPINGS = load_mappings().by_kind
VALUES = [
    *("1", "01", "pe1", "people/2", "ks1", "(DE-588)118523813", "http://example.org/a b", "Q1"),
    *("1700-1750", "31.02.1700-", "Anonymus", "Compilations", "Werke", "holding", "scr", "go"),
    *(
        "VIAF",
        "Misattributed",
        "Print",
        "Erweitert durch",
        '"\\\n',
        "<<>>",
        "-",
        ".",
        "..",
        "%",
        "ż",
    ),
]


def any_record(number, mapping, chance):
    lines = [f"001 {number}"]
    for rule in chance.choices(mapping.rules, k=chance.randint(1, 14)):
        tag = chance.choice(rule.tags)
        codes = chance.choices([*filter(None, rule.steps), "3", "8", "i"], k=chance.randint(1, 5))
        subfields = "".join(f"${code}{chance.choice(VALUES)}" for code in codes)
        if tag.isdigit() and tag >= "010":
            lines.append(f"{tag} {chance.choice('#1tb')}{chance.choice('#12')}{subfields}")
    return record(*lines)


@pytest.mark.parametrize("kind", MAPPINGS)
def test_random_fields(kind, tmp_path):
    chance = random.Random(kind)
    records = [any_record(number, MAPPINGS[kind], chance) for number in range(1, 200)]
    summary = rism_ld.convert(records, kind=kind).write(tmp_path / "out.ttl")
    assert len(set(pyoxigraph.parse(path=tmp_path / "out.ttl"))) == summary.triples > 0
    assert rism_ld.convert(tmp_path / "out.ttl").summary().triples == summary.triples


def test_another_agencys_undifferentiated_name_is_the_same_as_nobody():
    lines = ("001 118523813", "003 DE-101", "024 $aQ1$2wikidata", "075 $bn$2gndgen", "100 $aName")
    graph = rism_ld.convert(record(*lines)).graph()
    assert says(graph, "?name rld:differentiation code:undifferentiated ; rdfs:seeAlso ?item")
    assert not says(graph, "?name owl:sameAs ?item")
