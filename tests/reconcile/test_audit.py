"""Wrong identifiers: the audit that finds them, and the no that takes them out."""

import pytest

import rism_ld
from rism_ld.errors import UsageError
from rism_ld.reconcile.decisions.file import decided_links
from tests.reconcile.support import (
    ITEM,
    PEOPLE,
    decide,
    gnd,
    merged,
    outline,
    rows_of,
    save,
)
from tests.support import case, graph_of, person, read_marcxml, run, says, write_xml

TABLE = """\
id,name,dates,wikidata,viaf,iccu
a,Luigi Rossi,1700-1760,Q1,11,CFIV000163
b,Anna Verdi,1800-1860,Q2,22,
c,Carlo Rossi,,Q3,,
"""
ROSSI, VERDI = "100 $aRossi, Luigi$d1700-1760", "100 $aVerdi, Anna$d1800-1860"
OLD, NEW = "118523813", "118505602"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "theirs.csv").write_text(TABLE)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "audit.csv"


@pytest.fixture
def audit(file):
    def run_on(*records, against="theirs.csv"):
        rism_ld.reconcile_persons(list(records), against, output=file, audit=True)
        return outline(file)

    return run_on


@pytest.mark.parametrize(
    ("lines", "questioned", "why"),
    [
        ([VERDI, "024 $aQ1$2WKP"], "Q1", "the dates disagree"),
        ([ROSSI, "024 $aQ3$2WKP"], "Q3", "only the identifier agrees"),
        ([VERDI, "024 $aQ2$2WKP", "024 $a11$2VIAF"], "11", "the dates disagree"),
        ([VERDI, "024 $aQ2$2WKP", "024 $a99$2VIAF"], "99", "has VIAF:22 instead"),
        ([VERDI, "024 $aCFIV000163$2ICCU"], "ICCU:CFIV000163", "the dates disagree"),
    ],
)
def test_a_contradicted_identifier_gets_a_row(audit, file, lines, questioned, why):
    assert audit(person(*lines)) == [("1", questioned, "conflict")]
    assert why in rows_of(file)[0]["evidence"]


def test_what_fits_gets_no_row_and_what_is_unknown_a_count(audit, caplog):
    second_cluster = "024 $a99$2VIAF"
    right = person(ROSSI, "024 $aQ1$2WKP", "024 $a11$2VIAF", second_cluster)
    assert audit(right, person("001 2", VERDI, "024 $aQ77$2WKP"), person("001 3", VERDI)) == []
    assert "2 of 4 identifiers lead to nobody there" in caplog.text


def test_a_merged_number_is_questioned_and_its_successor_offered(audit, file, tmp_path):
    theirs = write_xml(tmp_path / "gnd.xml", merged(OLD, NEW), gnd(NEW, ROSSI))
    ours = person(ROSSI, f"024 $a{OLD}$2DNB")
    assert audit(ours, against=theirs) == [("1", OLD, "conflict"), ("1", NEW, "review")]
    assert f"DNB:{OLD} was merged into DNB:{NEW}" in rows_of(file)[0]["evidence"]
    decide(file, {OLD: "no", NEW: "yes"})
    done = rism_ld.export_links(file, ours, marc_records="whole.xml")
    assert (done.records, done.record_fields, done.removed_fields) == (1, 1, 1)
    numbers = [field for field in read_marcxml(tmp_path / "whole.xml")[0] if field[0] == "024"]
    assert numbers == [("024", [("a", NEW), ("2", "DNB")])]


def test_a_deleted_number_is_withdrawn(audit, file, tmp_path):
    theirs = write_xml(tmp_path / "gnd.xml", gnd(OLD, ROSSI, status="d"), gnd(NEW, VERDI))
    assert audit(person(ROSSI, f"024 $a{OLD}$2DNB"), against=theirs) == [("1", OLD, "conflict")]
    assert "is withdrawn" in rows_of(file)[0]["evidence"]


def test_a_later_audit_replaces_only_its_own_open_rows(audit, file):
    wrong = [person(f"001 {number}", VERDI, "024 $aQ1$2WKP") for number in (1, 2, 3)]
    rism_ld.reconcile_persons(person("001 4", ROSSI), "theirs.csv", output=file)
    audit(*wrong)
    rows = rows_of(file)
    rows[1]["decision"], rows[2]["mine"] = "yes", "ask Warsaw"
    save(file, rows)
    corrected = person("001 3", VERDI, "024 $aQ2$2WKP")
    assert audit(*wrong[:2], corrected, person("001 4", ROSSI)) == [
        ("4", "a", "match"),
        ("1", "Q1", "yes"),
        ("2", "Q1", "conflict"),
    ]


def decisions(path, *pairs):
    rows = [
        {"person": f"{PEOPLE}1", "candidate": other, "status": "review", "decision": answer}
        for other, answer in pairs
    ]
    return save(path, rows)


@pytest.mark.parametrize("state", ["differentiated", "undifferentiated"])
@pytest.mark.parametrize(
    ("fields", "candidate"),
    [
        (["024 $aQ1$2WKP"], f"{ITEM}Q1"),
        (["024 $aQ1$2WKP", "024 $ahttps://www.wikidata.org/wiki/Q1$2wikidata"], f"{ITEM}Q1"),
        ([f"024 $aQ1$2WKP$1{ITEM}Q1"], "https://www.wikidata.org/wiki/Q1"),
        (["024 $an79021164$2LC"], "http://id.loc.gov/authorities/names/n79021164"),
        (["024 $aCFIV000163$2ICCU"], "ICCU:CFIV000163"),
    ],
)
def test_a_no_gives_what_the_record_without_that_024_gives(tmp_path, state, fields, candidate):
    rest = f"042 $a{state}", VERDI
    wrong, right = person("024 $a22$2VIAF", *fields, *rest), person("024 $a22$2VIAF", *rest)
    file = decisions(tmp_path / "no.csv", (candidate, "no"))
    assert set(graph_of(wrong, wrong_identifiers=decided_links(file)[1])) == set(graph_of(right))
    rism_ld.export_links(file, wrong, marc_records="whole.xml")
    assert read_marcxml(tmp_path / "whole.xml") == read_marcxml(
        write_xml(tmp_path / "r.xml", right)
    )


def test_a_no_to_a_local_candidate_leaves_the_identifier(file, tmp_path):
    ours = write_xml(tmp_path / "ours.xml", person(VERDI, "024 $aQ1$2WKP"))
    rism_ld.reconcile_persons(ours, "theirs.csv", output=file)
    decide(file, {"a": "no"})
    assert f"<{ITEM}Q1>" in run("convert", ours, "--links", file).stdout


def test_several_files_count_and_a_no_outweighs_a_yes_also_for_rdf(tmp_path):
    ours = write_xml(tmp_path / "ours.xml", person(VERDI, "024 $aQ1$2WKP"))
    run("convert", ours, "-o", "ours.nt")
    yes = decisions(tmp_path / "yes.csv", (f"{ITEM}Q2", "yes"), (f"{ITEM}Q3", "yes"))
    no = decisions(tmp_path / "no.csv", (f"{ITEM}Q1", "no"), (f"{ITEM}Q3", "no"))
    for source in (ours, "ours.nt"):
        done = run("convert", source, "--links", yes, "--links", no)
        assert [item in done.stdout for item in ("Q1", "Q2", "Q3")] == [False, True, False]
        assert "WKP:Q3 has both a yes and a no" in done.stderr


def test_a_wrong_identifier_is_a_key():
    graph = graph_of(person("024 $aQ1$2WKP"), wrong_identifiers={f"{PEOPLE}1": ["WKP:Q12"]})
    assert says(graph, f"people:1 owl:sameAs <{ITEM}Q1>")
    with pytest.raises(UsageError, match="written like WKP:Q1339"):
        graph_of(person(), wrong_identifiers={f"{PEOPLE}1": "Q1"})


def test_clara_schumann_is_not_bach(file):
    records, theirs, decided = (
        case(f"open/links/wrong-024{end}") for end in (".mrk", "-authority.csv", "-decisions.csv")
    )
    assert run("reconcile", records, "--against", theirs, "--audit", "-o", file).returncode == 0
    assert outline(file) == [("1", "Q1339", "conflict")]
    turtle = run("convert", records, "--links", decided).stdout
    assert f"owl:sameAs <{ITEM}Q132232> " in turtle
    assert "Q1339" not in turtle
