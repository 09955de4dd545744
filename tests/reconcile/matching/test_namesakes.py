"""Very many persons of one name: the work is bounded, and a partial answer says so."""

import pytest

from rism_ld.reconcile.matching.blocking import BlockingIndex
from rism_ld.reconcile.matching.entities import from_name
from rism_ld.reconcile.matching.scorer import rank
from rism_ld.reconcile.proposals import update_decisions
from tests.reconcile.support import local_file

NAME = "Weber, Anton"
PARTIAL = "the search did not show all namesakes"


def namesakes(count, **more):
    """No two have the same pair of years."""
    years = (f"{1400 + n % 500}-{1440 + n % 500 + 3 * (n // 500)}" for n in range(count))
    return [from_name(NAME, dates, id=f"c{n}", **more) for n, dates in enumerate(years)]


@pytest.mark.parametrize("count", [600, 4800])
@pytest.mark.parametrize("name", [NAME, "Anton Weeber", "Weber, A."])
def test_few_are_scored_and_the_partner_is_first(count, name):
    persons = namesakes(count)
    index = BlockingIndex(persons)
    for partner in persons[:: count // 5]:
        wanted = from_name(name, partner.dates)
        candidates = index.candidates(wanted)
        best = rank(wanted, candidates)[0]
        assert len(candidates) < 60
        assert (best.candidate.id, best.status) == (partner.id, "review")
        assert PARTIAL in best.evidence


def test_up_to_the_limit_all_are_scored():
    candidates = BlockingIndex(namesakes(500)).candidates(from_name(NAME))
    assert [c.hits_truncated for c in candidates] == [False] * 500


def test_a_rare_forename_among_them_is_searched_in_full():
    index = BlockingIndex([*namesakes(600), from_name("Weber, Aloysia", "1760-1839", id="her")])
    wanted = from_name("Weber, Aloysia", "1760-1839")
    best = rank(wanted, index.candidates(wanted))[0]
    assert best.candidate.id == "her"
    assert PARTIAL not in best.evidence


def test_an_identifier_decides_among_them():
    him = from_name(NAME, id="him", identifiers=["VIAF:1"])
    best = rank(him, BlockingIndex([*namesakes(600), him]).candidates(him))[0]
    assert (best.candidate.id, best.status) == ("him", "match")


def test_an_identifier_that_all_share_decides_nothing():
    persons = namesakes(600, identifiers=["VIAF:1"])
    candidates = BlockingIndex(persons).identified(persons[0])
    assert len(candidates) < 60
    for still_open in (candidates, candidates[:1]):
        best = rank(persons[0], still_open)[0]
        assert not best.automatic
        assert PARTIAL in best.evidence


def test_finding_nobody_among_them_is_not_said_to_be_sure(tmp_path):
    path = tmp_path / "table.csv"
    path.write_text("id;name;dates\n" + "".join(f"c{n};{NAME};1500-1560\n" for n in range(600)))
    (row,) = update_decisions(None, [from_name(NAME, "1900-1980", id="p")], local_file(path))
    assert (row.status, row["evidence"]) == ("none", f"no plausible candidate, but {PARTIAL}")
