"""`--links`, which puts an editor's decisions into the graph."""

import pytest

from rism_ld.errors import InputError
from tests.reconcile.support import accepted_links
from tests.support import graph_of, person, run, says, write_xml

ITEM = "http://www.wikidata.org/entity/"


def decisions(folder, *pairs):
    rows = [f"https://rism.online/people/{number},{other},review,yes\n" for number, other in pairs]
    (folder / "links.csv").write_text("person,candidate,status,decision\n" + "".join(rows))
    return folder / "links.csv"


def test_an_accepted_link_is_added_and_its_file_is_never_overwritten(tmp_path):
    records, links = write_xml(tmp_path / "p.xml", person()), decisions(tmp_path, (1, f"{ITEM}Q1"))
    assert f"owl:sameAs <{ITEM}Q1>" in run("convert", records, "--links", links).stdout
    assert run("convert", records, "--links", links, "--report", links).returncode == 2
    assert "Q1" in links.read_text()


def test_an_undifferentiated_name_is_the_same_as_nobody():
    same_as = {"https://rism.online/people/1": [f"{ITEM}Q1"]}
    graph = graph_of(person("042 $aundifferentiated"), same_as=same_as)
    assert says(graph, f"people:1 rdfs:seeAlso <{ITEM}Q1>")
    assert not says(graph, "people:1 owl:sameAs ?any")


def test_doubtful_decisions_get_a_notice(tmp_path, caplog):
    pairs = (2, f"{ITEM}Q1"), (2, f"{ITEM}Q2"), (3, f"{ITEM}Q1"), (4, "Q4")
    graph_of(person(), same_as=accepted_links(decisions(tmp_path, *pairs)))
    for words in (
        "makes them one person",
        "both WKP:Q1 and WKP:Q2",
        "Q4 is not an",
        "none was added",
    ):
        assert words in caplog.text


def test_an_article_is_not_a_person(tmp_path):
    with pytest.raises(InputError, match="line 2: a Wikipedia article"):
        accepted_links(decisions(tmp_path, (1, "https://de.wikipedia.org/wiki/Bach")))
