"""Values as libraries type them, and fields that say less than they seem to."""

import pytest

import rism_ld
from tests.support import case, graph_of, person, says, source

INCIPIT = "031 $a1$b1$c1"


@pytest.mark.parametrize(
    ("line", "statement", "advice"),
    [
        (
            "031 $a1.2.1",
            "<https://rism.online/sources/1/incipits/1.2.1> rld:movementNumber '2'",
            "$a1 $b2 $c1",
        ),
        (f"{INCIPIT}$gF4", "?i rism:hasPAEClef 'F-4'", "F-4"),
        (f"{INCIPIT}$gc -3", "?i rism:hasPAEClef 'C-3'", "C-3"),
        (f"{INCIPIT}$oC/", "?i rism:hasPAETimesig 'c/'", "c/"),
        (f"{INCIPIT}$nx FC", "?i rism:hasPAEKeysig 'xFC'", "xFC"),
        (f"{INCIPIT}$rD dur", "?i rld:key code:dMajor", "key D;"),
        (f"{INCIPIT}$rG moll", "?i rld:key code:gMinor", "key g;"),
        (f"{INCIPIT}$rBb", "?i rld:key code:bFlatMajor", "B|b"),
        (f"{INCIPIT}$rB-Dur", "?i rld:key code:bFlatMajor", "B|b"),
        (f"{INCIPIT}$rh moll", "?i rld:key code:bMinor", "key b;"),
        (f"{INCIPIT}$rfis", "?i rld:key code:fSharpMinor", "f|x"),
        ("040 $bcze", "sources:1 rld:cataloguingLanguage languages:cze", "Muscat offers only"),
        ("700 $aA$02$4own", "sources:1 relators:own people:2", "fmo"),
    ],
)
def test_it_is_read_and_a_warning_says_how_to_write_it(line, statement, advice):
    assert says(graph_of(source(line)), statement)
    findings = list(rism_ld.validate(source(line)))
    assert [f.severity for f in findings if advice in f.message] == ["warning"]
    assert "violation" not in [finding.severity for finding in findings]


@pytest.mark.parametrize(
    ("made", "stated", "absent"),
    [
        (
            person("670 $aLex$b0$w7"),
            "people:1 rld:notFoundInPublication publications:7",
            "?s rld:hasConsultedSource ?o",
        ),
        (
            source("594 $ano indication$bno indication"),
            "",
            "?s rld:voice|rld:scoringSummary|rld:hasScoringEntry ?o",
        ),
        (source(f"{INCIPIT}$q+"), "?i rld:validityNote '+'", "?i skos:note ?o"),
        (source(f"{INCIPIT}$q+ one bar"), "?i skos:note '+ one bar'", "?i rld:validityNote ?o"),
        (
            source("787 $tSix quartets"),
            "?r rdfs:label 'Six quartets'",
            "?s a rism:Source FILTER (?s != sources:1)",
        ),
        (
            source("300 $3Parts$a4 leaves"),
            "?g rld:materialsSpecified 'Parts' ; rld:extent '4 leaves'",
            "sources:1 rism:hasHolding ?a, ?b FILTER (?a != ?b)",
        ),
        (
            source("852 $aD-B$3Copy A", "500 $3Copy A$aTorn"),
            "?h rld:siglum 'D-B' ; skos:note 'Torn'",
            "?s rld:materialsSpecified ?o",
        ),
        (source("260 $c[ca. 1600]"), "?d rld:approximate true", "?d rld:uncertain true"),
        (source("260 $c[1840?]"), "?d rld:uncertain true", "?d rld:approximate true"),
        (source("260 $c18th c."), "?d rism:earliestDate 1700", "?d rld:approximate true"),
        (
            source("260 $c18/19.sc"),
            "?d rism:earliestDate 1700 ; rism:latestDate 1899",
            "?d rld:unreadableDate ?o",
        ),
        (source("880 $6599-01$aТайна"), "", "?s ?p 'Тайна'"),
    ],
)
def test_no_false_fact(made, stated, absent):
    graph = graph_of(made)
    assert says(graph, stated)
    assert not says(graph, absent)


def test_a_link_is_a_digitized_copy_where_its_type_or_note_says_so():
    links = {
        "yes": ["$xDigitized", "$zDigitalisat", "$zDigitalizovaný dokument", "$yCopie numérisée"],
        "no": ["$xOther$zDigitized"],
        "unknown": ["", "$zNot digitized", "$zDigitalisat des Wasserzeichens", "$zCatalogue entry"],
    }
    pairs = [(answer, rest) for answer, notes in links.items() for rest in notes]
    made = [
        source(f"001 {n}", f"856 $uhttps://example.org/{rest}")
        for n, (_, rest) in enumerate(pairs, 1)
    ]
    for wanted in ("yes", "no"):
        rows = rism_ld.search("", {"digitized": wanted}, data=made)
        assert sorted(int(row["iri"].rpartition("/")[2]) for row in rows) == [
            n for n, (answer, _) in enumerate(pairs, 1) if answer == wanted
        ]


def test_the_original_script_is_searched():
    made = source("245 $6880-01$aZhavoronok", "880 $6245-01/(N$aЖаворонок /$cГлинка")
    assert not rism_ld.convert(made).summary().unmapped
    assert len(rism_ld.search("жаворонок глинка", data=[made])) == 1
    assert rism_ld.search("песня", among="title", data=case("open/records/original-script.mrk"))
