"""RISM's institutions, places, works and publications."""

import json
from collections import Counter

import pyoxigraph
import pytest

import rism_ld
from tests.mapping.records import institution, place, work
from tests.support import EXAMPLES, graph_of, read_marcxml, run, says, shared, source


def test_the_real_institutions(tmp_path):
    path = shared("rism/institutions-2018.xml.gz")
    records = read_marcxml(path)
    values = [
        (tag, *pair) for fields in records for tag, found in fields if tag > "009" for pair in found
    ]
    notes = [text.strip() for tag, _, text in values if tag == "667"]
    public = "\n".join(text for tag, _, text in values if tag != "667")
    # "e.V." is a note, but also ends many names.
    secret = {note for note in notes if note not in public}
    assert (len(notes), set(notes) - secret) == (95, {"e.V."})

    result = run("convert", path, "-o", tmp_path / "out.nt", "--report", tmp_path / "report.jsonl")
    assert "3,448 institutions" in result.stderr
    assert "Unmapped    none" in result.stderr
    triples = list(pyoxigraph.parse(path=tmp_path / "out.nt"))
    texts = [triple.object.value for triple in triples]
    shown = "\n".join([*texts, result.stderr, (tmp_path / "report.jsonl").read_text("utf-8")])
    assert [note for note in secret if note in shown] == []
    assert "e.V." not in texts

    # The rules for persons on 551, 670 and 700 do not hold here, and an ISIL is no fault.
    findings = map(json.loads, (tmp_path / "report.jsonl").read_text("utf-8").splitlines())
    assert {finding["tag"] for finding in findings} == {
        "",
        "024",
        "034",
        "043",
        "110",
        "368",
        "856",
    }

    given = Counter((tag, code) for tag, code, text in values if text.strip())
    stated = Counter(triple.predicate.value.rpartition("/")[2] for triple in triples)
    assert stated["longitude"] + stated["latitude"] == given["034", "d"] + given["034", "f"] - 1
    assert sum(text.startswith("ISIL:") for text in texts) == values.count(("024", "2", "ISIL"))


def test_the_real_works():
    conversion = rism_ld.convert(shared("rism/works-malformed.xml"))
    assert says(
        conversion.graph(),
        """works:874 rdfs:label "Telemann, Georg Philipp: Overtures" ;
               dcterms:creator people:126287 ;
               dcterms:alternative "Don Quixote suite" ; rld:identifierKey "LC:n85076556" .
           works:399 rism:hasIncipit [ rdfs:label "1.2.1 Adagio" ]""",
    )
    assert (conversion.summary().records, conversion.summary().unmapped) == ({"work": 4}, {})


@pytest.mark.parametrize("line", ["094 $aD-B", "024 $aD-B$2rism", "110 $aLibrary$gD-B"])
def test_the_siglum_is_in_the_label_wherever_the_record_has_it(line):
    graph = graph_of(institution("110 $aLibrary", line))
    assert says(graph, 'institutions:1 rdfs:label "Library (D-B)" ; rism:hasSiglum "D-B"')


def test_a_work_is_not_an_agent_of_the_library_of_congress():
    graph = graph_of(work("024 $an 85076556$2LC"))
    assert says(graph, "works:1 rdfs:seeAlso <http://id.loc.gov/authorities/names/n85076556>")
    assert not says(graph, "works:1 owl:sameAs ?any")


def test_a_place_is_the_place_of_the_thesaurus_and_not_its_concept():
    graph = graph_of(place("024 $a7012329$2TGN"))
    assert says(graph, "places:1 owl:sameAs <http://vocab.getty.edu/tgn/7012329-place>")


def test_kinds_mix_in_any_order():
    records = [source("651 $aLipsia$01", "931 $aMissa$01"), place(), institution(), work()]
    graph = graph_of(*records)
    assert set(graph) == set(graph_of(*reversed(records)))
    assert says(
        graph,
        """sources:1 rld:performancePlace/schema:name "Leipzig" ;
               schema:exampleOfWork/dcterms:title "Masses" ;
               rism:hasHolding/rism:hasHoldingInstitution/schema:name "Library" """,
    )


def test_the_examples_describe_their_institutions_and_places():
    graph = graph_of(EXAMPLES)
    undescribed = """?entity a ?class FILTER (?class IN (rism:Institution, rism:Place))
        FILTER NOT EXISTS { ?entity rld:recordKind|rld:marcField ?any }"""
    assert not says(graph, undescribed)
    assert not says(graph, "?entity rdfs:label ?one, ?other FILTER (?one != ?other)")
