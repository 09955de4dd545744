import pytest

from tests.support import graph_of, person, says, term


def about(*lines):
    graph = graph_of(person(*lines))
    return lambda pattern: says(graph, pattern)


@pytest.mark.parametrize(
    ("role", "predicate"),
    [
        ("father of", "schema:children"),
        ("Mother of", "schema:children"),
        ("child of", "schema:parent"),
        ("married to", "schema:spouse"),
        ("brother of", "schema:sibling"),
        ("sister of", "schema:sibling"),
        ("related to", "schema:relatedTo"),
        ("confused with", "owl:differentFrom"),
        ("other", "rld:associatedPerson"),
    ],
)
def test_relation(role, predicate):
    assert about(f"500 $aOther$02$i{role}")(f"people:1 {predicate} people:2")


@pytest.mark.parametrize(
    ("role", "predicate"),
    [
        ("go", "schema:birthPlace"),
        ("Place of birth", "schema:birthPlace"),
        ("so", "schema:deathPlace"),
        ("wo", "schema:workLocation"),
        ("wr", "schema:workLocation"),
        ("wl", "schema:workLocation"),
        ("ha", "rld:placeOfOrigin"),
        ("xx", "rld:associatedPlace"),
        ("qq", "rld:associatedPlace"),
    ],
)
def test_place(role, predicate):
    assert about(f"551 $aWien$05$i{role}")(f"people:1 {predicate} places:5")


def test_an_unknown_relation_stays_as_text():
    has = about("500 $aOther$02$icousin of")
    assert has('?r rld:unlistedRole "cousin of" ; dcterms:relation people:2')
    assert not has("?r rism:hasRole ?any")
    assert not has("people:1 ?direct people:2")


def test_equal_text_merges_nothing():
    places = ("551 $aFrankfurt$igo", "551 $aFrankfurt$iso")
    graph = graph_of(person(*places), person("001 pe2", *places))
    assert len(set(graph.subjects(term("rdf:type"), term("rism:Place")))) == 4


@pytest.mark.parametrize(
    ("lines", "present", "absent"),
    [
        (
            ["100 $aN$d1760c-1808"],
            'rld:birthYear 1760 ; schema:deathDate "1808"^^xsd:gYear',
            "schema:birthDate",
        ),
        (
            ["100 $aN$d516-451 a.C."],
            'rld:birthYear -515 ; schema:deathDate "-0450"^^xsd:gYear',
            "rld:activeFrom",
        ),
        (["100 $aN$d17/18"], "rld:activeFrom 1600 ; rld:activeUntil 1799", "rld:birthYear"),
        (["100 $aN$d??"], 'rld:lifeDates "??"', "rld:birthYear"),
        (
            ["100 $aN$d1715-1780", "678 $a06.1715-1780"],
            'schema:birthDate "1715-06"^^xsd:gYearMonth',
            "rld:baptismDate",
        ),
        (["100 $aN$d1738-181."], 'rld:deathEdtf "181X"^^edtf:EDTF', "rld:deathYear"),
        (["100 $aN$d1629-169?"], "rld:birthYear 1629", "rld:lifeSpan"),
        (["100 $aN$d1750-1749"], "rld:deathYear 1749", "rld:lifeSpan"),
        (["100 $aN$d1811a"], "rld:activeUntil 1811", "rld:activeFrom"),
        (["100 $aN$d1811p"], "rld:activeFrom 1811", "rld:activeUntil"),
        (["100 $aN$d1680c-18.sc"], "rld:birthYear 1680", "rld:nonstandardLifeDates"),
        (
            ["100 $aN$d18.sc", "678 $afl. 1732-1735"],
            "rld:activeFrom 1732 ; rld:activeUntil 1735",
            "rld:conflictingLifeDates",
        ),
        (
            ["100 $aN$d1685-1750", "678 $a21.03.1685 (Julian)-1750"],
            'rld:datesWithCalendar ?text ; schema:birthDate "1685"^^xsd:gYear',
            "rld:biographicalNote",
        ),
        (["678 $aA pupil of Julian"], "rld:biographicalNote ?text", "rld:datesWithCalendar"),
        (
            ["100 $aN$d1700-1750$y01.02.1701-1750"],
            'schema:birthDate "1700"^^xsd:gYear',
            "rld:activeFrom",
        ),
        (["678 $a11.12.1864-"], 'schema:birthDate "1864-12-11"^^xsd:date', "rld:deathYear"),
        (["678 $afl. 1732-1735"], "rld:activeFrom 1732 ; rld:activeUntil 1735", "rld:birthYear"),
        (["678 $aOrganist in 1732"], 'rld:biographicalNote "Organist in 1732"', "rld:activeFrom"),
    ],
)
def test_life_dates(lines, present, absent):
    has = about(*lines)
    assert has(f"people:1 {present}")
    assert not has(f"people:1 {absent} ?any")


@pytest.mark.parametrize(
    ("lines", "link"),
    [
        (["024 $a118523813$2gnd"], "owl:sameAs"),
        (["024 $aQ1$2wikidata"], "owl:sameAs"),
        (["024 $aCFIV000163$2ICCU"], "rdfs:seeAlso"),
        (["024 $a118523813$2DNB", "042 $anot individualized"], "rdfs:seeAlso"),
        (["024 $a118523814$2DNB"], None),
        (["024 $a118523813$2XYZ"], None),
    ],
)
def test_when_an_identifier_is_the_same_as(lines, link):
    has = about(*lines)
    assert has("people:1 rld:hasIdentifier/rdf:value ?value")
    for predicate in ("owl:sameAs", "rdfs:seeAlso"):
        assert has(f"people:1 {predicate} ?any") == (predicate == link)


def test_a_placeholder_is_no_person():
    has = about("100 $aAnonymus")
    assert has("people:1 a rism:Person, rld:Placeholder")
    assert not has("people:1 a schema:Person")


def test_inserting_a_field_changes_no_other_iri():
    lines = ["400 $aOne$jz", "400 $aTwo$jz", "551 $aWien$igo", "024 $aQ1$2WKP"]
    before = set(graph_of(person(*lines)).subjects())
    assert before < set(graph_of(person("400 $aNew$jz", "551 $aBonn$iwo", *lines)).subjects())


def test_spelling_of_ids_and_codes_makes_no_difference():
    one = person("001 0001", "500 $aB$0pe2$iChild of", "024 $aq1$2wkp", "100 $a Me\u0301hul ")
    other = person("001 people/1", "024 $2WKP$aQ1", "500 $aB$02$ichild of", "100 $aMéhul")
    assert set(graph_of(one)) == set(graph_of(other))
