import datetime

import pymarc
import pytest
import rdflib

import rism_ld
from rism_ld.publish.push import Destination, push
from tests.publish.support import run_of
from tests.support import EXAMPLES, person, record, says, source, write_xml


def test_paths_and_pymarc_records_give_one_graph():
    path = EXAMPLES / "people.xml"
    records = pymarc.parse_xml_to_array(str(path))
    assert set(rism_ld.convert(str(path)).graph()) == set(rism_ld.convert(records).triples())


@pytest.mark.parametrize("name", ["out.ttl", "out.nt"])
def test_a_written_file_holds_the_graph(tmp_path, name):
    conversion = rism_ld.convert(EXAMPLES)
    summary = conversion.write(tmp_path / name)
    graph = rdflib.Graph().parse(tmp_path / name)
    assert set(graph) == set(conversion.graph())
    assert len(graph) == summary.triples


def test_findings():
    finding, _outside = rism_ld.validate(person("551 $aWien$05$iqq"))
    assert str(finding) == (
        "people/1, 551 $i: 'qq' is not a type of place; use go, so, ha, wo, wr or wl"
    )
    assert (finding.record, finding.value) == ("https://rism.online/people/1", "qq")


def test_an_iterator_is_read_once_and_still_gives_its_findings():
    conversion = rism_ld.convert(iter([person("375 $aq")]))
    assert says(conversion.graph(), "people:1 a schema:Person")
    assert [finding.rule for finding in conversion.findings()] == ["gender-unlisted"]
    with pytest.raises(rism_ld.RismLdError, match="only once"):
        conversion.graph()


def test_the_first_record_with_an_id_is_kept():
    conversion = rism_ld.convert([person("100 $aFirst"), person("100 $aSecond", "375 $aq")])
    assert says(conversion.graph(), 'people:1 schema:name "First"')
    assert not says(conversion.graph(), '?s ?p "Second"')
    assert [finding.rule for finding in conversion.findings()] == ["id-repeated"]


def test_a_record_replaces_its_stub():
    graph = rism_ld.convert([source("100 $aName, Given$d1700-1750$01"), person()]).graph()
    assert says(graph, 'people:1 rdfs:label "Name, Given"')
    assert not says(graph, '?s ?p "Name, Given (1700-1750)"')


def test_a_missing_file_is_named_at_once():
    with pytest.raises(rism_ld.RismLdError, match=r"nowhere\.xml: no such file"):
        rism_ld.convert("nowhere.xml")


def test_an_input_is_never_overwritten(tmp_path):
    path = write_xml(tmp_path / "people.xml", person())
    with pytest.raises(rism_ld.RismLdError, match="would be overwritten"):
        rism_ld.convert(path).write(path)


BORN = person("100 $aBach, Johann Sebastian$d1685-1750", "678 $a21.03.1685-28.07.1750")
FACTS = """SELECT ?person ?name ?year ?day ?none {
    ?person schema:name ?name ; rld:birthYear ?year ; schema:birthDate ?day }"""
ROW = {
    "person": "https://rism.online/people/1",
    "name": "Bach, Johann Sebastian",
    "year": 1685,
    "day": datetime.date(1685, 3, 21),
    "none": None,
}


def assert_each_form_of_query(**where):
    (row,) = rism_ld.query(FACTS, **where)
    assert (row, type(row), type(row["year"])) == (ROW, dict, int)
    assert rism_ld.query(FACTS, params={"year": 1686}, **where) == []
    assert rism_ld.query("ASK { ?s rld:birthYear ?y }", params={"y": 1685}, **where) is True
    graph = rism_ld.query("CONSTRUCT WHERE { ?s rld:birthYear ?year }", **where)
    assert list(graph.objects()) == [rdflib.Literal(1685)]


def test_loading_and_querying_a_store(tmp_path):
    store = tmp_path / "store"
    assert rism_ld.load([BORN, source()], store, validate=False).added == 2
    assert_each_form_of_query(store=store)
    (row,) = rism_ld.query("sources-of-composer", store=str(store), params={"composer": "people/1"})
    assert row["shelfmark"] == "Mus. 1"
    assert rism_ld.load(person(), store=store, dry_run=True, validate=False).changed == 1
    assert rism_ld.query(FACTS, store=store) == [ROW]


def test_loading_has_the_brake_and_the_list_of_changes(tmp_path):
    store, listed = tmp_path / "store", tmp_path / "changes.csv"
    rism_ld.load([person(), person("001 pe2")], store, validate=False)
    with pytest.raises(rism_ld.RismLdError, match="max-removed"):
        rism_ld.load(person(), store, prune=True, max_removed=0, validate=False)
    assert rism_ld.load(person(), store, prune=True, changes=listed, validate=False).removed == 1
    assert "https://rism.online/people/2" in listed.read_text(encoding="utf-8")


def test_querying_records():
    assert_each_form_of_query(data=BORN)


def test_querying_an_endpoint(endpoint, graph):
    push(run_of([BORN]), Destination(endpoint=endpoint, graph=graph))
    assert_each_form_of_query(endpoint=endpoint, graph=graph)


def test_values_are_plain():
    text = """SELECT ?x { VALUES ?x {
        true 1.5 "1700"^^xsd:gYear "1700" "Wien"@de "-0500-01-01"^^xsd:date "x"^^xsd:integer } }"""
    values = [row["x"] for row in rism_ld.query(text, data=BORN)]
    assert repr(values) == "[True, 1.5, 1700, '1700', 'Wien', '-0500-01-01', 'x']"


def test_a_wrong_query_gets_help(caplog):
    assert rism_ld.query("SELECT * { ?s rld:birthyear ?y }", data=BORN) == []
    assert "did you mean rld:birthYear?" in caplog.text
    with pytest.raises(rism_ld.RismLdError, match="exactly one"):
        rism_ld.query(FACTS)
    with pytest.raises(rism_ld.RismLdError, match="must be text, a number or a date"):
        rism_ld.query(FACTS, data=BORN, params={"year": [1685]})


def test_reconciling(tmp_path):
    heading = "100 1#$aBach, Johann Sebastian$d1685-1750"
    gnd = record("LDR z ", "001 11850553X", "003 DE-101", "075 $bp$2gndgen", heading)
    proposals = rism_ld.reconcile_persons(BORN, write_xml(tmp_path / "gnd.xml", gnd))
    assert proposals[0].person == ROW["person"]
    assert proposals[0].candidate_name.startswith("Bach, Johann Sebastian")
    assert "https://d-nb.info/gnd/11850553X" in proposals[0].links
