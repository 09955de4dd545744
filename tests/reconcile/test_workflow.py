"""The jobs of `rism-ld reconcile`, from Python."""

import pytest

import rism_ld
from tests.reconcile.support import ITEM, decide
from tests.support import person, read_marcxml, write_xml

TABLE = """\
id,name,dates,viaf,wikidata
a,Luigi Rossi,1700-1760,11,Q1
b,Anna Verdi,,,Q2
c,Carlo Neri,,,Q3
"""


@pytest.fixture
def people(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ours.csv").write_text(TABLE)
    write_xml(
        tmp_path / "people.xml",
        person("024 $a11$2VIAF", "100 $aRossi, Luigi$d1700-1760"),
        person("001 2", "100 $aVerdi, Anna"),
        person("001 3", "100 $aNeri, Carlo"),
        person("001 4", "100 $aBianchi, Maria"),
    )
    return "people.xml"


def test_proposals_have_their_links_and_are_counted_without_a_file(people, tmp_path):
    first, *others = rism_ld.reconcile_persons(people, "ours.csv")
    assert first.candidate_links == ("VIAF:11", "WKP:Q1")
    assert (first.shared_identifiers, first.links[1]) == (("VIAF:11",), f"{ITEM}Q1")
    counts = rism_ld.count_outcomes([first, *others])
    assert {name: n for name, n in counts.items() if n} == {"match": 1, "review": 2, "none": 1}
    assert sorted(path.name for path in tmp_path.iterdir()) == ["ours.csv", "people.xml"]


def test_exporting_from_a_decision_file(people, tmp_path, caplog):
    rism_ld.reconcile_persons(people, "ours.csv", output="links.csv")
    decide(tmp_path / "links.csv", {"b": "yes", "c": "no"})
    done = rism_ld.export_links(
        "links.csv", people, marc="024.xml", marc_records="whole.xml", quickstatements="q.tsv"
    )
    assert (done.marc_fields, done.records, done.record_fields, done.statements) == (2, 2, 2, 2)
    assert (tmp_path / "q.tsv").read_text() == 'Q1\tP5504\t"people/1"\nQ2\tP5504\t"people/2"\n'
    new = ("024", [("a", "Q2"), ("2", "WKP")])
    assert read_marcxml(tmp_path / "024.xml")[1] == [("001", "people/2"), new]
    assert read_marcxml(tmp_path / "whole.xml")[1][-2:] == [new, ("100", [("a", "Verdi, Anna")])]
    assert "Do not import it into Muscat" in caplog.text
    assert "not for publishing" in caplog.text
    assert rism_ld.count_outcomes(done.proposals) == {
        **{"decided yes": 1, "match": 1, "conflict": 0},
        **{"review": 0, "none": 1, "decided no": 1},
    }


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"marc_records": "whole.xml"}, "needs inputs"),
        ({"marc": "links.csv"}, "would be overwritten"),
        ({"inputs": "people.xml", "marc_records": "people.xml"}, "would be overwritten"),
        ({"marc": "twice", "quickstatements": "twice"}, "would be overwritten"),
    ],
)
def test_a_wrong_export_changes_no_file(people, tmp_path, files, message):
    rism_ld.reconcile_persons(people, "ours.csv", output="links.csv")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(rism_ld.RismLdError, match=message):
        rism_ld.export_links("links.csv", **files)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_low_score_gives_no_row_for_review_but_is_named(people):
    verdi = rism_ld.reconcile_persons(people, "ours.csv")[1]
    assert rism_ld.reconcile_persons(people, "ours.csv", min_score=verdi.score)[1] == verdi
    rossi, nobody, *_ = rism_ld.reconcile_persons(people, "ours.csv", min_score=100)
    assert (rossi.status, nobody.status, nobody.candidate) == ("match", "none", "")
    assert nobody.evidence == f"the best candidate, b, scores only {verdi.score}"


def test_a_shared_identifier_is_shown_at_any_score(people):
    stranger = person("024 $aQ1$2WKP", "100 $aNeri, Maria$d1900-1980")
    (row,) = rism_ld.reconcile_persons(stranger, "ours.csv", min_score=100)
    assert (row.candidate, row.status) == ("a", "review")


def test_by_default_a_hopeless_candidate_gets_no_row(tmp_path):
    (tmp_path / "t.csv").write_text("id,name,dates\nx,Müller,\n")
    ours = person("100 $aMüller, Johann$d1700-1760")
    (shown,) = rism_ld.reconcile_persons(ours, tmp_path / "t.csv", min_score=0)
    assert (shown.status, shown.score < 25) == ("review", True)
    assert [row.status for row in rism_ld.reconcile_persons(ours, tmp_path / "t.csv")] == ["none"]
