"""Persons of the GND and the Library of Congress, and records that no mapping covers."""

import pymarc
import pyshacl
import pytest
import rdflib

import rism_ld
from rism_ld.validation.shapes import shape_files
from tests.support import graph_of, person, record, says, shared

ADA = "<https://d-nb.info/gnd/119232022>"


def gnd(*lines):
    return record("001 119232022", "003 DE-101", *lines)


def lc(*lines):
    return record("001 n79021425", "003 DLC", *lines)


def test_the_real_gnd_files():
    conversion = rism_ld.convert(shared("other/gnd"))
    graph, summary = conversion.graph(), conversion.summary()
    assert summary.records == {"gnd-person": 7, "marc-title": 1}
    assert summary.uncovered == {"gnd-work": 3}
    assert not [name for name in summary.unmapped if name.startswith("gnd-person")]
    assert says(
        graph,
        f"""{ADA} a schema:Person ; rdfs:label "Lovelace, Ada (1815-1852)" ;
                rld:identifierKey "DNB:119232022" ; schema:alternateName "Byron, Ada" ;
                schema:gender schema:Female ; schema:jobTitle "Mathematikerin" ;
                schema:birthDate "1815-12-10"^^xsd:date ; rld:deathYear 1852 ;
                schema:birthPlace <https://d-nb.info/gnd/4074335-4> ;
                schema:parent <https://d-nb.info/gnd/118518208> ;
                schema:children <https://d-nb.info/gnd/119389991> .
            <https://d-nb.info/gnd/118540238> schema:name "Goethe, Johann Wolfgang von" ;
                owl:sameAs <http://www.wikidata.org/entity/Q5879> """,
    )
    assert not says(graph, "?any owl:sameAs ?any")
    assert not any("zum 1. Earl of Lovelace" in item for item in graph.objects())  # a 667


def test_the_real_lc_file():
    path = shared("other/lc/100_MARC_authority_records.mrc")
    with path.open("rb") as file:
        names = [made for made in pymarc.MARCReader(file) if "100" in made]
    expected = {
        f"http://id.loc.gov/rwo/agents/{made['001'].data.replace(' ', '')}"
        for made in names
        if "t" not in made["100"]
    }
    conversion = rism_ld.convert(path)
    graph, summary = conversion.graph(), conversion.summary()
    assert set(map(str, graph.subjects(None, rdflib.Literal("lc-person")))) == expected
    assert summary.uncovered == {"lc-institution": 27, "lc-place": 16, "lc-work": 8}
    assert len(expected) == 100 - 27 - 16 - 8
    assert summary.unmapped == {}
    assert says(
        graph,
        """<http://id.loc.gov/rwo/agents/n80139459> schema:name "Peĭko, Nikolaĭ" ;
               rld:identifierKey "LC:n80139459" ; schema:birthDate "1916-03-25"^^xsd:date ;
               schema:birthPlace/rdfs:label "Moscow (Russia)" ; schema:jobTitle "Composers" .
           <http://id.loc.gov/rwo/agents/n79061096> schema:name "Stone, Robert B." .
           <http://id.loc.gov/rwo/agents/n86113979> rld:activeFrom 1500""",
    )


def test_ordinary_books_get_nothing_of_risms():
    conversion = rism_ld.convert(shared("other/pymarc"))
    assert not any("rism.online" in subject for subject in conversion.graph().subjects())
    assert conversion.summary().records.keys() == {"marc-title"}
    assert conversion.summary().uncovered == {"unimarc-record": 1}
    assert {finding.rule for finding in conversion.findings()} == {"id-repeated"}


def test_another_engine_finds_no_fault_by_risms_rules():
    untidy = ("005 never", "024 $a1x$2viaf", "024 $a1$2other", "040 $bfin", "375 $aq", "400 $aN")
    graph = graph_of(
        gnd(*untidy, "100 $aA$dsoon", "500 $aB$4qqqq", "551 $aWien", "670 $aMGG$uftp://x"),
        lc(*untidy, "100 $aAnonymus$d1900-1800", "370 $aWien", "377 $aGerman", "500 $aB$05"),
        shared("other/gnd/aggnd_oai_list_records.xml"),
    )
    shapes = rdflib.Graph()
    for path in shape_files():
        shapes.parse(path)
    conforms, _, report = pyshacl.validate(graph, shacl_graph=shapes)
    assert conforms, report


def test_a_rism_person_and_a_gnd_person_meet():
    graph = graph_of(person("024 $a119232022$2DNB"), gnd("100 $aLovelace, Ada"))
    assert says(graph, f'people:1 owl:sameAs {ADA} . {ADA} schema:name "Lovelace, Ada"')


@pytest.mark.parametrize(
    ("made", "pattern"),
    [
        (
            lc("100 $aN,$d1936-", "046 $f1936-11-18$g2008-10-25"),
            'schema:deathDate "2008-10-25"^^xsd:date',
        ),
        (lc("100 $aN,$d1801-1878", "046 $f1800-01-09"), 'schema:birthDate "1801"^^xsd:gYear'),
        (lc("100 $aN", "046 $f1450~"), 'rld:birthEdtf "1450~"^^edtf:EDTF'),
        (lc("100 $aN,$dapproximately 1525-1594."), 'rld:birthEdtf "1525~"^^edtf:EDTF'),
        (lc("100 $aN", "046 $f1900-02-30"), 'rld:codedBirthDate "1900-02-30"'),
        (gnd("100 $aN", "548 $aXX.03.1685-28.07.1750$4datx"), "rld:birthYear 1685"),
        (gnd("100 $aN", "548 $a1733-1772$4datw"), "rld:activeUntil 1772"),
        (gnd("100 $aBeethoven, Ludwig <<van>>"), 'schema:name "Beethoven, Ludwig van"'),
        (gnd("100 0$aFriedrich$bII.$d1712-1786"), 'rdfs:label "Friedrich II. (1712-1786)"'),
    ],
)
def test_headings_and_dates(made, pattern):
    assert says(graph_of(made), f"?person rld:recordKind ?kind ; {pattern}")


def test_a_remark_that_only_mentions_a_father_makes_none():
    graph = graph_of(gnd("100 $aN", "500 $aM$4bezf$9v:Vater der Ehefrau"))
    assert says(
        graph, '?n schema:relatedTo ?m ; rism:hasRelationship/skos:note "Vater der Ehefrau"'
    )
    assert not says(graph, "?n schema:parent|schema:spouse ?m")


def test_an_uncovered_kind_is_counted_and_the_run_goes_on():
    summary = rism_ld.convert(
        [record("001 1", "150 $aMasses"), gnd("151 $aRom"), person()]
    ).summary()
    assert summary.records == {"person": 1}
    assert summary.uncovered == {"subject": 1, "gnd-place": 1}
