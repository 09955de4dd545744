import pytest

from tests.support import graph_of, says, source, term


def test_a_misattribution_gives_the_relationship_alone():
    graph = graph_of(source("100 $aA$02$jMisattributed", "700 $aB$03$jMisattributed$4cmp"))
    assert says(graph, "?r rism:hasQualifier rism:Misattributed ; dcterms:relation people:2")
    assert not says(graph, "sources:1 ?direct people:2")
    assert not says(graph, "sources:1 ?direct people:3")


def test_anonymus_stays_the_creator_and_is_no_person():
    graph = graph_of(source("100 $aAnonymus$030004985"))
    assert says(
        graph, "sources:1 dcterms:creator people:30004985 . people:30004985 a rld:Placeholder"
    )
    assert not says(graph, "people:30004985 a schema:Person")


def test_a_relationship_hangs_on_its_group_or_copy():
    graph = graph_of(source("700 $aA$02$4scr$82\\c", "700 $aB$03$4fmo$39", "700 $aC$04$4dte$3"))
    target = "rism:hasRelationship/dcterms:relation"
    assert says(graph, f'[ rld:groupNumber "02" ] {target} people:2')
    assert says(graph, f"<https://rism.online/sources/1/holdings/9> {target} people:3")
    assert says(graph, f"sources:1 {target} people:4")


def test_the_size_of_one_copy_is_not_the_editions():
    graph = graph_of(source("300 $c33 x 26 cm$39"))
    assert says(graph, "sources:1 rism:hasHolding/rism:hasPhysicalDimensions ?size")
    assert not says(graph, "sources:1 rism:hasPhysicalDimensions ?size")


def test_two_copies_in_one_library_stay_two_nodes_in_either_order():
    copies = ["852 $aD-B$x5$cOne", "852 $aD-B$x5$cTwo"]
    graph = graph_of(source(*copies))
    assert len(list(graph.objects(term("sources:1"), term("rism:hasHolding")))) == 2
    assert set(graph) == set(graph_of(source(*reversed(copies))))


@pytest.mark.parametrize(
    ("entered", "expected"),
    [
        ("print", "rld:sourceType code:print"),
        ("autograph", "rld:sourceType code:autographManuscript"),
        (
            "Manuscript with autograph annotations",
            "rld:sourceType code:manuscriptCopyWithAutographAnnotations",
        ),
        ("Libretto, printed", "rld:sourceType code:print ; rld:contentType code:libretto"),
        (
            "Treatise, handwritten",
            "rld:sourceType code:manuscriptCopy ; rld:contentType code:treatise",
        ),
    ],
)
def test_old_and_new_source_types_give_one_concept(entered, expected):
    assert says(
        graph_of(source(f"593 $a{entered}")), f"sources:1 rism:hasMaterialGroup [ {expected} ]"
    )


def test_letter_case_tells_major_from_minor():
    graph = graph_of(source("240 $aPieces$rC; c; e|b"))
    assert says(graph, "sources:1 rld:key code:cMajor, code:cMinor, code:eFlatMinor")


def test_a_foreign_number_never_becomes_a_rism_iri():
    graph = graph_of(source("700 $aB$0(DE-101)118523813$4scr"))
    assert says(
        graph, '?r rld:unreadableLink "(DE-101)118523813" ; dcterms:relation/rdfs:label "B"'
    )
    assert not says(graph, "?s ?p people:118523813")


def test_a_stub_gets_the_fullest_label_whatever_the_order():
    short, full = source("100 $aBach$02"), source("001 2", "100 $aBach$d1685-1750$02")
    for graph in (graph_of(short, full), graph_of(full, short)):
        labels = graph.objects(term("people:2"), term("rdfs:label"))
        assert list(map(str, labels)) == ["Bach (1685-1750)"]


def test_another_installation_gets_its_own_iris():
    graph = graph_of(source("003 CH-000001-5"), base_iri="https://example.org/muscat")
    base = "https://example.org/muscat"
    assert says(graph, f"<{base}/sources/1> dcterms:creator <{base}/people/1>")
