"""What a name is worth, in files that can be counted and in those that cannot."""

from dataclasses import replace
from itertools import islice, product

import pytest

from rism_ld.reconcile.matching.blocking import BlockingIndex
from rism_ld.reconcile.matching.entities import from_name
from rism_ld.reconcile.matching.scorer import rank
from rism_ld.reconcile.matching.term_frequencies import NamesakeModel, TermFrequencies

SYLLABLES = ["bar", "den", "fil", "gos", "kum", "lap", "mir", "nov", "pel", "rud", "sat", "vin"]
FORENAMES = ["Johann", "Anna", "John", "Peter", "Maria"]


def filler(dates):
    surnames = map("".join, product(SYLLABLES, repeat=3))
    return [
        from_name(f"{surname}, {FORENAMES[n % 5]}", dates, id=surname)
        for n, surname in enumerate(islice(surnames, 1200))
    ]


DATED, UNDATED = filler("1500-1560"), filler("")


def first(wanted, *candidates, ours=DATED, theirs=DATED):
    """The best candidate, where each side has these further persons."""
    wanted = from_name(wanted)
    listed = [from_name(name, id=str(number)) for number, name in enumerate(candidates)]
    model = NamesakeModel(TermFrequencies([wanted, *ours]), TermFrequencies([*listed, *theirs]))
    return next(iter(rank(wanted, BlockingIndex(listed).candidates(wanted), model=model)), None)


def automatic(*arguments, **sides):
    found = first(*arguments, **sides)
    return bool(found and found.automatic)


@pytest.mark.parametrize("theirs", [DATED, []], ids=["one query", "a small table"])
@pytest.mark.parametrize(
    ("name", "expected"),
    [("Talheim, Ottokar", True), ("Müller, Johann", False), ("Smith, John", False)],
)
def test_one_year_is_enough_for_a_rare_name_alone(name, expected, theirs):
    assert automatic(f"{name} (1701-1760)", f"{name} (1701-)", ours=[], theirs=theirs) == expected
    assert automatic(f"{name} (1701-1760)", f"{name} (1701-1760)", ours=[], theirs=theirs)


def test_a_surname_that_the_file_shows_to_be_common_weighs_less():
    clan = [from_name(f"Talheim, {name}{n}a") for name in SYLLABLES for n in "bdgkl"]
    names = "Talheim, Johann (1701-1760)", "Talheim, Johann (1701-)"
    alone, among_many = first(*names), first(*names, theirs=DATED + clan)
    assert (alone.automatic, among_many.automatic) == (True, False)
    assert "a common name" in among_many.evidence


def test_a_service_has_more_namesakes_than_a_table():
    wanted = from_name("Talheim, Johann", "1941-2010")
    candidate = from_name("Johann Talheim", "1941-", id="Q1")
    assert rank(wanted, [candidate])[0].automatic
    assert not rank(wanted, [candidate], model=NamesakeModel(service=True))[0].automatic


def test_a_rare_name_alone_is_enough_where_both_sides_are_counted_and_dated():
    names = "Talheim, Ottokar (1701-1760)", "Ottokar Talheim"
    assert automatic(*names)
    assert not automatic(*names, ours=[])
    assert not automatic(*names, theirs=[])
    assert not automatic(*names, theirs=UNDATED)


@pytest.mark.parametrize(
    "candidate",
    ["O. Talheim", "Ottokar Veit Talheim", "Ottokar Talheim Jr.", "Ottokar Talheim (26/9/1748/2)"],
)
def test_a_name_alone_must_be_the_same_name(candidate):
    assert not automatic("Talheim, Ottokar (1701-1760)", candidate)


def test_a_name_alone_cannot_tell_a_father_from_his_son():
    son = from_name("Talheim, Ottokar", "1730-1790")
    assert not automatic("Talheim, Ottokar (1701-1760)", "Ottokar Talheim", ours=[*DATED, son])
    assert not automatic("Talheim, Ottokar", "Ottokar Talheim (1701-1760)", theirs=[*DATED, son])


@pytest.mark.parametrize("others", [DATED, []], ids=["counted", "uncounted"])
@pytest.mark.parametrize(
    ("person", "relative"),
    [
        ("Talheim, Ottokar (1701-1760)", "Ottokar Talheim (1730-1790)"),
        ("Talheim, Ottokar (1701-1760)", "Ottokar Talheim (1728-)"),
        ("Talheim, Ottokar (1701-1760)", "Ottokar Talheim (1725-1760)"),
        ("Talheim, Ottokar (ca. 1700-1760)", "Ottokar Talheim (ca. 1725-)"),
        ("Talheim, Ottokar (-1760)", "Ottokar Talheim (1730-)"),
        ("Talheim, Ottokar (1701-1702)", "Ottokar Talheim (1703-1760)"),
        ("Talheim, Ottokar (1701-1760)", "Ottokar Talheim (1703-1762)"),
        ("Talheim, Ottokar (1701-)", "Ottokar Talheim (1705-)"),
        ("Talheim, Ottokar, sen. (-1760)", "Ottokar Talheim the younger (-1760)"),
        ("Talheim, Ottokar Veit (1701-)", "Ottokar Kunz Talheim (1701-)"),
        ("Talheim, Ottokar (1701-1760)", "Eberwin Talheim (1701-1760)"),
        ("Talheim, Ottokar (1701-)", "O. Talheim (1701-)"),
        ("Talheim, Paul (1701-)", "Pauline Talheim (1701-)"),
        ("Talheim, Michel (1701-)", "Michelle Talheim (1701-)"),
        ("Talheim, Christian (1701-)", "Кристоф Тальхайм (1701-)"),
        ("Talheim, Ottokar (1701-1760)", "Оттокар Тальхайм (1730-1790)"),
    ],
)
def test_relatives_are_not_matched_when_the_partner_is_missing(person, relative, others):
    assert not automatic(person, relative, ours=others, theirs=others)


def test_father_and_son_each_find_their_own():
    both = "Ottokar Talheim (1701-)", "Ottokar Talheim (1730-1790)"
    for number, dates in enumerate(("1701-1760", "1730-1790")):
        found = first(f"Talheim, Ottokar ({dates})", *both)
        assert (found.candidate.id, found.automatic) == (str(number), True)


def test_namesakes_that_were_not_seen_stop_a_match_by_name_but_not_by_identifier():
    wanted = from_name("Talheim, Ottokar", "1701-1760", identifiers=["VIAF:11"])
    hit = replace(wanted, hits_truncated=True)
    assert rank(wanted, [hit])[0].automatic
    assert "did not show all" in rank(wanted, [replace(hit, identifiers=())])[0].evidence


def test_a_forename_and_both_years_propose_a_woman_under_another_surname():
    found = first("Talheim, Walburga (1763-1842)", "Walburga Eschborn (1763-1842)")
    assert (found.status, "another surname" in found.evidence) == ("review", True)
