import pytest

from rism_ld.marc.record import make_record


@pytest.mark.parametrize("padding", ["", " ", "\n    "])
@pytest.mark.parametrize(
    "leader", ["00000ndm a2200000 u 4500", "     ndm a22      u 4500", "#####ndm#a22######u#4500"]
)
def test_a_leader_keeps_its_positions(leader, padding):
    assert make_record(padding + leader + padding, []).leader[5:10] == "ndm a"
