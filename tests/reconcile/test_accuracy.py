"""The figures that the manual gives, on pairs that others made."""

import pytest

from benchmarks import reconcile as benchmark
from tests.support import shared


@pytest.mark.parametrize(
    ("language", "first", "automatic"), [("en", 0.995, 0.95), ("ru", 0.95, 0.8)]
)
def test_names_of_the_bnf_against_wikipedia(language, first, automatic):
    for name in ("bnf-persons.xml", f"wikipedia-{language}.csv", f"pairs-{language}.csv"):
        shared(f"reconciliation/gold/{name}.gz")
    trial = benchmark.wikipedia(language, "both")
    counts = benchmark.accuracy(trial)
    assert counts["first"] >= first * counts["pairs"]
    assert counts["automatic"] >= automatic * counts["pairs"]
    assert counts["wrong"] == 0
    assert benchmark.false_matches(trial, thirds=1) == []


def test_rism_against_the_italian_union_catalogue():
    shared("rism/people-2022.xml.gz")
    shared("reconciliation/iccu-people.xml.gz")
    counts = benchmark.accuracy(benchmark.iccu())
    assert (counts["pairs"], counts["first"], counts["wrong"]) == (83, 83, 0)
    assert counts["automatic"] >= 63
