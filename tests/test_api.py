import pymarc
import pytest
import rdflib

import rism_ld
from tests.support import EXAMPLES, person, says, source, write_xml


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
