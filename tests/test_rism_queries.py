"""The manual's translations of RISM's query patterns find what they say."""

from functools import cache

import pyoxigraph
import pytest

import rism_ld
from rism_ld.rdf.namespaces import PREFIXES
from tests.support import EXAMPLES, ROOT, record

PAGE = (ROOT / "docs" / "rism-queries.md").read_text(encoding="utf-8")
ROWS = [
    [cell.strip(" `") for cell in line.strip("|").split("|")]
    for line in PAGE.splitlines()
    if line.startswith("|") and "`" in line
]


@cache
def examples():
    store = pyoxigraph.Store()
    graph = rism_ld.convert(
        [EXAMPLES, record("001 inventory_items/1", "245 $aTrio")], validate=False
    ).graph()
    store.load(graph.serialize(format="nt"), pyoxigraph.RdfFormat.N_TRIPLES)
    return store


def matches(pattern):
    return bool(examples().query(f"ASK {{ {pattern} }}", prefixes=PREFIXES))


@pytest.mark.parametrize("row", ROWS, ids=[row[0] for row in ROWS])
def test_a_row(row):
    _, *theirs, ours = row
    assert matches(ours)
    assert not any(map(matches, theirs))  # or the row would be needless
