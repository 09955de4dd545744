import pytest

from rism_ld.errors import InputError
from rism_ld.reconcile.decisions.exports import write_fields
from rism_ld.reconcile.decisions.file import read_decisions
from rism_ld.reconcile.matching.entities import from_name
from rism_ld.reconcile.proposals import update_decisions
from rism_ld.values.lifetimes import Date, LifeDates
from tests.reconcile.support import (
    CLUSTER,
    ITEM,
    PEOPLE,
    accepted_links,
    decide,
    gnd,
    local_file,
    merged,
    outline,
    persons,
    rows_of,
    save,
)
from tests.support import case, person, record, write_xml

ROSSI = "100 $aRossi, Luigi$d1700-1760"
TABLE = """\
id,name,dates
007,"Rossi, Luigi",1700-1760
008,Luigi Rossi,
009,"Verdi, Anna",1800-1860
"""


@pytest.fixture
def output(tmp_path):
    return tmp_path / "links.csv"


@pytest.fixture
def table(tmp_path):
    def made(text=TABLE, notify=pytest.fail, encoding="utf-8"):
        (tmp_path / "ours.csv").write_text(text, encoding)
        return local_file(tmp_path / "ours.csv", notify)

    return made


def test_a_rejected_pair_is_not_proposed_again_and_a_decision_stays(table, output):
    wanted = persons(person(ROSSI), person("001 2", "100 $aVerdi, Anna"), person("001 3"))
    update_decisions(output, wanted, table())
    assert outline(output) == [("1", "007", "match"), ("2", "009", "review"), ("3", "", "none")]
    save(output, [row | {"candidate": row["candidate"].lstrip("0")} for row in rows_of(output)])
    decide(output, {"7": "no", "9": "ja"}, encoding="cp1252", delimiter=";")
    for _ in range(2):
        update_decisions(output, wanted, table())
        assert outline(output) == [
            *[("1", "7", "no"), ("1", "008", "review")],
            *[("2", "9", "ja"), ("3", "", "none")],
        ]


def test_remarks_and_the_rows_of_others_stay(table, output):
    update_decisions(output, persons(person(ROSSI), person("001 2")), table())
    first, second = rows_of(output)
    item = first | {"candidate": f"{ITEM}Q1"}
    save(output, [first | {"my note": "ask Rome"}, item, second])
    update_decisions(output, persons(person(ROSSI)), table())
    assert outline(output) == [("1", "Q1", "match"), ("1", "007", "match"), ("2", "", "none")]
    assert rows_of(output)[1]["my note"] == "ask Rome"
    update_decisions(output, persons(person()), table())
    assert ("1", "007", "review") in outline(output)


def test_a_decision_that_is_saved_during_a_run_stays(table, output):
    wanted = persons(person(ROSSI))
    update_decisions(output, wanted, table())
    update_decisions(output, wanted, table(), lambda: decide(output, {"007": "no"}))
    assert outline(output) == [("1", "007", "no")]


def test_two_persons_on_one_candidate_conflict_across_runs_too(table, output):
    for number in 1, 2, 1:
        update_decisions(output, persons(person(f"001 {number}", ROSSI)), table())
    assert outline(output) == [("1", "007", "conflict"), ("2", "007", "conflict")]
    assert f"{PEOPLE}2 has the same candidate" in rows_of(output)[0]["evidence"]


def test_a_placeholder_is_not_looked_up(table, output):
    update_decisions(output, persons(person("100 $aAnonymus")), table(TABLE + "1,Anonymus,\n"))
    assert outline(output) == [("1", "", "none")]


def test_no_cell_runs_as_a_formula_and_each_is_read_back(table, output):
    authority = table('id,name,dates\n=1+1,"@Rossi, Luigi",-1760\n')
    update_decisions(output, persons(person(ROSSI)), authority)
    decide(output, {"'=1+1": "no"})
    update_decisions(output, persons(person(ROSSI)), authority)
    rejected, nothing = rows_of(output)
    assert list(rejected.values())[3:6] == ["'=1+1", "'@Rossi, Luigi", "'-1760"]
    assert nothing["status"] == "none"


@pytest.mark.parametrize(
    ("lines", "links"),
    [
        (["001 0042"], None),
        (["001 pe42", "003 DE-633"], (f"{PEOPLE}42",)),
        (["001 0042", "024 $a11$2VIAF", "024 $aCFIV000163$2ICCU"], (f"{CLUSTER}11",)),
        (["001 42", "040 $aI-Rsc"], None),
        (["001 118523813", "003 DE-101", "024 $a11$2viaf"], ("https://d-nb.info/gnd/118523813",)),
        (["001 n 79021164", "003 DLC"], ("http://id.loc.gov/rwo/agents/n79021164",)),
        (["001 ab/42", "003 IT-Xx"], None),
        (["001 42", "003 IT-Xx", "024 $aQ1$2wikidata"], (f"{ITEM}Q1",)),
    ],
)
def test_a_marc_candidate_has_its_001_and_no_invented_iri(tmp_path, output, lines, links):
    file = write_xml(tmp_path / "theirs.xml", record(*lines, ROSSI))
    wanted = from_name("Rossi, Luigi", "1700-1760", id=f"{PEOPLE}1")
    update_decisions(output, [wanted], local_file(file))
    (row,) = rows_of(output)
    assert (row["candidate"], row["status"]) == (lines[0][4:], "match")
    assert accepted_links(output).get(f"{PEOPLE}1") == links


@pytest.mark.parametrize(("mark", "status"), [("a", "match"), ("b", "review")])
def test_a_heading_of_the_library_of_congress(tmp_path, output, mark, status):
    lines = ["001 n79021164", "003 DLC", f"008 {mark:|>33}", "046 $f1700$g1760"]
    file = write_xml(tmp_path / "lc.xml", record(*lines, "100 1#$aRossi, L.$q(Luigi)"))
    update_decisions(output, persons(person(ROSSI)), local_file(file))
    (row,) = rows_of(output)
    assert (row["candidate_dates"], row["status"]) == ("1700-1760", status)
    assert "Rossi, Luigi" in row["evidence"]


def test_records_without_an_id_of_their_own_are_reported(tmp_path):
    records = [record("001 1", ROSSI), record("001 1", "100 $aOther"), record(ROSSI)]
    notices = []
    found = local_file(write_xml(tmp_path / "theirs.xml", *records), notices.append)
    assert [each.name for each in found.persons] == ["Rossi, Luigi"]
    assert found.left_out == len(notices) == 2


def test_a_table_with_separate_columns(table):
    text = (
        "Our list\n\nID;Last name;First name;Born;Died;GND\n1;Müller;Anna;1700-03-02;1760;118523813"
    )
    notices = []
    (found,) = table(text, notices.append, "cp1252").persons
    assert (found.name, found.identifiers) == ("Müller, Anna", ("DNB:118523813",))
    assert found.life == LifeDates(Date(1700, "exact", 3, 2), Date(1760))
    assert ["read as windows-1252" in notice for notice in notices] == [True]


def test_a_repeated_id_is_a_variant_unless_the_dates_differ(table):
    notices = []
    found = table(TABLE + "007,Rubeus,\n007,Other,1900-1950\n,Nobody,\n", notices.append)
    assert found.persons[0].names == ("Rossi, Luigi", "Rubeus")
    assert ["line 6" in notices[0], "line 7" in notices[1]] == [True, True]


def test_a_file_without_persons_is_an_error(table):
    with pytest.raises(InputError, match="no persons"):
        table("id,name,dates\n")


OLD, BETWEEN, NEW = "118523813", "118785273", "118505602"


@pytest.mark.parametrize(
    "records",
    [
        [merged(OLD, NEW), gnd(NEW, ROSSI)],
        [gnd(NEW, ROSSI), merged(BETWEEN, NEW), merged(OLD, BETWEEN)],
        [gnd(NEW, ROSSI, f"035 $z(DE-588){OLD}")],
    ],
    ids=["a redirect", "two redirects", "a former number"],
)
def test_a_merged_record_leads_to_its_successor(tmp_path, output, records):
    authority = local_file(write_xml(tmp_path / "gnd.xml", *records))
    update_decisions(output, persons(person(ROSSI, f"024 $a{OLD}$2DNB")), authority)
    assert outline(output) == [("1", NEW, "match")]
    assert f"DNB:{OLD} was replaced by DNB:{NEW}" in rows_of(output)[0]["evidence"]
    assert write_fields(tmp_path / "024.xml", read_decisions(output)) == 1


def test_retired_records_are_no_candidates_even_if_they_lead_in_a_circle(tmp_path):
    records = merged(OLD, BETWEEN), merged(BETWEEN, OLD), gnd(NEW, "100 $aVerdi, Anna")
    found = local_file(write_xml(tmp_path / "gnd.xml", *records)).persons
    assert [(each.id, each.former) for each in found] == [(NEW, ())]


@pytest.mark.parametrize("name", ["gnd-redirect", "gnd-current"])
def test_the_merged_records_on_which_the_release_failed(output, name):
    authority = local_file(case(f"records/{name}.mrk"))
    update_decisions(output, persons(case("records/gnd-person.mrk")), authority)
    assert outline(output) == [("1", "1099000025", "match")]
    assert "was replaced" in rows_of(output)[0]["evidence"]
