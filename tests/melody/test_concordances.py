import pytest

import rism_ld
from tests.melody.pieces import CHORALE, HOLM, MINUET, MINUET_IN_F, WENDT, number_of, piece


def pairs(*records, **settings):
    found = rism_ld.find_concordances(records, **settings)
    return [(number_of(pair.piece), number_of(pair.other), pair.kind) for pair in found]


def test_the_finds_come_first_with_the_anonymous_piece_on_the_left():
    assert pairs(
        piece(1, CHORALE, composer=HOLM),
        piece(2, CHORALE, composer=WENDT),
        piece(3, MINUET, composer=HOLM),
        piece(4, MINUET_IN_F),
    ) == [(4, 3, "anonymous and named"), (1, 2, "two composers")]


@pytest.mark.parametrize(
    ("other", "kind"),
    [
        (HOLM, "same composer"),
        ("Holm, Agathe$d1700c-1761$0pe77", "same composer"),
        ("Holm, Agathe", "same composer"),
        ("Holm, Agathe$d1735-1790$0pe78", "two composers"),
    ],
)
def test_another_number_makes_no_other_composer(other, kind):
    assert pairs(piece(1, MINUET, composer=HOLM), piece(2, MINUET, composer=other)) == [
        (1, 2, kind)
    ]


def test_a_pair_tells_what_agrees_and_how_sure_the_attribution_is():
    changed = MINUET_IN_F.replace("'FF/''D", "'FA/''D")
    (pair,) = rism_ld.find_concordances(
        [piece(1, CHORALE, MINUET), piece(2, changed, composer=f"{HOLM}$jConjectural")]
    )
    assert pair.reason == "20 of 21 notes agree, 1 note changed, the same rhythm, in another key"
    assert (pair.piece.number, pair.other.number) == ("1.2.1", "1.1.1")
    assert pair.other.composer == "Holm, Agathe (1700-1760) [conjectural]"


@pytest.mark.parametrize("variant", [f"8'E/{MINUET}", MINUET[:-8], MINUET.replace("4GCC", "gA4GC")])
def test_copies_differ_a_little(variant):
    assert pairs(piece(1, MINUET), piece(2, variant)) == [(1, 2, "no composer named")]


@pytest.mark.parametrize(
    "common",
    ["4'CDEFGAB''C", "8'CDEFGAB''C'BAGFEDC", "4'CEG''C'GEC", "8'CEGCEGCEGCEG", "4" + "C" * 30],
)
def test_scales_triads_and_repeated_notes_prove_nothing(common):
    assert pairs(piece(1, common), piece(2, common)) == []


def test_a_rare_melody_of_the_same_length_does():
    rare = "4'C4.xF8G4bE''D'A2bB4E"
    assert len(pairs(piece(1, rare), piece(2, rare))) == 1


def test_a_source_and_its_own_parts_are_no_finding():
    assert (
        pairs(
            piece(1, MINUET, MINUET, more=["774 $wsources/2"]),
            piece(2),
            piece(3, MINUET, more=["773 $wsources/2"]),
        )
        == []
    )


def test_against_compares_only_across():
    ours = piece(1, MINUET, composer=HOLM), piece(2, MINUET), piece(3, CHORALE)
    theirs = [piece(7, MINUET_IN_F), piece(3, CHORALE), piece(8, "4'CxF8G4bE''D'A2bB4E")]
    assert pairs(*ours, against=theirs) == [
        (1, 7, "anonymous and named"),
        (2, 7, "no composer named"),
    ]


def test_a_crowd_gives_a_row_for_each_and_not_for_each_pair():
    crowd = [piece(n, MINUET) for n in range(1, 600)]
    found = rism_ld.find_concordances([*crowd, piece(600, MINUET, composer=HOLM)])
    assert [(number_of(p.piece), number_of(p.other)) for p in found] == [
        (n, 600) for n in range(1, 600)
    ]
    assert "600 incipits share it" in found[0].reason


def test_a_crowd_of_variants_stays_in_proportion_too():
    endings = [a + b for a in "CDEFGAB" for b in "CDEFGAB"]
    crowd = [piece(n, MINUET + endings[n % 49]) for n in range(1, 981)]
    found = pairs(*crowd)
    assert len({number for pair in found for number in pair[:2]}) == len(crowd)
    assert len(found) < 20 * len(crowd)


def test_what_many_composers_share_counts_for_less():
    def score(composers):
        named = [piece(n, CHORALE, composer=f"Name{'x' * n}$0pe{n}") for n in range(1, composers)]
        return rism_ld.find_concordances(named, min_score=1)[0].score

    assert score(10) < score(3)


def test_the_least_score_leaves_out():
    assert pairs(piece(1, MINUET), piece(2, MINUET_IN_F), min_score=99) == []
