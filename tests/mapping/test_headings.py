"""Names without a number meet in a heading, and only where their texts are equal."""

import pytest
from rdflib import RDF

import rism_ld
from tests.support import graph_of, person, record, says, source, term


def headings(*lines, kind="rld:PersonHeading"):
    graph = graph_of(*(source(f"001 sources/{n}", line) for n, line in enumerate(lines, 1)))
    return len(set(graph.subjects(RDF.type, term(kind))))


@pytest.mark.parametrize(
    ("one", "other", "count"),
    [
        ("100 $aLully, Jean-Baptiste$d1632-1687", "700 $aLULLY, Jean Baptiste,$d1632 - 1687.", 1),
        ("100 $aBlow, John$d-1708", "100 $aBlow, John$d1708-", 2),
        ("100 $aBlow, John$d1708*", "100 $aBlow, John$d1708+", 2),
        ("100 $aBlow, John$d1649-1708", "100 $aBlow, John", 2),
        ("100 $aMüller, Johann", "100 $aMuller, Johann", 2),
        ("100 $aकि", "100 $aकी", 2),
        (f"100 $a{'Ж' * 200}a", f"100 $a{'Ж' * 200}b", 2),
        ("100 $a[?]", "100 $aBlow, John$0pe7", 0),
    ],
)
def test_which_personal_names_are_equal(one, other, count):
    assert headings(one, other) == count


def test_a_siglum_outweighs_the_name_and_keeps_its_case():
    kind = "rld:InstitutionHeading"
    assert headings("852 $aD-Bs$eOne name", "852 $aD-Bs$eAnother", "852 $aD-Bs", kind=kind) == 1
    assert headings("852 $aD-Bs", "852 $aD-BS", kind=kind) == 2


def test_the_places_of_an_imprint():
    places = "260 $a[Rome] :", "260 $aRome ; Paris$eParis", "260 $a[s.l.]", "260 $a[Rome?]"
    assert headings(*places, kind="rld:PlaceHeading") == 2
    graph = graph_of(source("260 $a[Rome?]"))
    assert says(graph, '?group rld:perhapsProducedAt [ rdfs:label "Rome" ]')
    assert not says(graph, "?group rld:producedAt ?place")


def test_records_and_stubs_lead_to_their_own_headings():
    graph = graph_of(
        source("100 $aElder, Eva$d1700-1760", "852 $aD-B", "710 $aAbbey$cUlm", "651 $aUlm"),
        person("001 pe5", "100 $aElder, Eva$cOSB$d1700-1760", "551 $aUlm$0places/3$igo"),
        record("001 institutions/2", "110 $aLibrary$gD-B"),
        record("001 institutions/4", "110 $aAbbey$cUlm"),
    )
    for entity in ("people:5", "places:3", "institutions:2", "institutions:4"):
        assert says(graph, f"?name rld:hasHeading/^rld:ownHeading {entity}"), entity
    assert not says(graph, "?s owl:sameAs ?o")


@pytest.mark.parametrize(
    ("name", "years"),
    [
        ("$aA$d1700-1760$0pe7", {"birthYear": 1700, "deathYear": 1760}),
        ("$aA, B, 1650-1703", {"birthYear": 1650, "deathYear": 1703}),
        ("$aA$d1760+", {"deathYear": 1760}),
        ("$aA$dčinný 1823-1866$0pe7", {"activeFrom": 1823, "activeUntil": 1866}),
        ("$aA$d18th cent", {"activeFrom": 1700, "activeUntil": 1799}),
        ("$aCopyist (12)$0pe7", {}),
    ],
)
def test_a_stub_has_the_years_of_its_label(name, years):
    graph = graph_of(source(f"100 {name}"))
    names = ("birthYear", "deathYear", "activeFrom", "activeUntil")
    assert {n: o.value for n in names for o in graph.objects(None, term(f"rld:{n}"))} == years


def test_a_label_that_loses_the_vote_takes_its_years_along():
    names = "$aA", "$aA", "$aA$d1700-1760"
    graph = graph_of(*(source(f"001 {n}", f"100 {name}$0pe7") for n, name in enumerate(names, 1)))
    assert says(graph, 'people:7 rdfs:label "A"')
    assert not says(graph, "people:7 rld:birthYear ?year")


def test_headings_are_counted_apart_from_stubs():
    summary = rism_ld.convert(source("100 $aA", "700 $aA$4scr", "700 $aB$4scr")).summary()
    assert (summary.headings, summary.stubs) == (2, 2)  # the subject and the library
