"""The figures that the manual gives, on pairs that others made."""

import pytest

from benchmarks import reconcile as benchmark
from tests.support import shared


@pytest.mark.parametrize(
    ("language", "pairs", "first", "automatic"), [("en", 940, 935, 894), ("ru", 489, 484, 459)]
)
def test_names_of_the_bnf_against_wikipedia(language, pairs, first, automatic):
    for name in ("bnf-persons.xml", f"wikipedia-{language}.csv", f"pairs-{language}.csv"):
        shared(f"reconciliation/gold/{name}.gz")
    trial = benchmark.wikipedia(language, "both")
    best = benchmark.our_best(trial.ours, trial.theirs)
    counts = benchmark.accuracy(benchmark.wikipedia(language, "even"), lambda *sides: best)
    assert (counts["pairs"], counts["first"], counts["automatic"]) == (pairs, first, automatic)
    assert benchmark.accuracy(trial, lambda *sides: best)["wrong"] == 0
    assert benchmark.false_matches(trial, thirds=1) == []


def test_rism_against_the_italian_union_catalogue():
    shared("rism/people-2022.xml.gz")
    shared("reconciliation/iccu-people.xml.gz")
    counts = benchmark.accuracy(benchmark.iccu())
    assert (counts["pairs"], counts["first"], counts["wrong"]) == (83, 83, 0)
    assert counts["automatic"] == 64
