"""Links in columns of their own, and the files of releases that had none."""

import re

import pytest

import rism_ld
from rism_ld.errors import InputError
from tests.reconcile.support import CLUSTER, ITEM, PEOPLE, accepted_links, decide, rows_of, save
from tests.support import person, require, write_xml
from tools.versions import RELEASES, check_out

NEW_COLUMNS = ["candidate_links", "links_of", "shared_identifiers"]
LONG = "1234567890123456789"
TABLE = f"""\
id,name,dates,viaf,wikidata,isni
0042,Luigi Rossi,1700-1760,11,Q1,
{LONG},Anna Verdi,,9{LONG},,0000000121268987
1-2,Carlo Neri,1650-1710,33,,
c4,Maria Bianchi,1801-1870,,,
{ITEM}Q5,Paolo Gialli,1720-1790,,,
"""
CELLS = [
    ["VIAF:11 WKP:Q1", "id:0042", "VIAF:11"],
    [f"ISNI:0000000121268987 VIAF:9{LONG}", f"id:{LONG}", ""],
    ["VIAF:33", "id:1-2", ""],
    ["none", "id:c4", ""],
    ["WKP:Q5", f"{ITEM}Q5", ""],
]
LINKS = {
    f"{PEOPLE}1": {f"{CLUSTER}11", f"{ITEM}Q1"},
    f"{PEOPLE}2": {"https://isni.org/isni/0000000121268987", f"{CLUSTER}9{LONG}"},
    f"{PEOPLE}3": {f"{CLUSTER}33"},
    f"{PEOPLE}5": {f"{ITEM}Q5"},
}


@pytest.fixture
def folder(tmp_path):
    write_xml(
        tmp_path / "people.xml",
        person("100 $aRossi, Luigi$d1700-1760", "024 $a11$2VIAF"),
        person("001 2", "100 $aVerdi, Anna"),
        person("001 3", "100 $aNeri, Carlo$d1650-1710"),
        person("001 4", "100 $aBianchi, Maria$d1801-1870"),
        person("001 5", "100 $aGialli, Paolo$d1720-1790"),
    )
    (tmp_path / "ours.csv").write_text(TABLE)
    return tmp_path


@pytest.fixture
def path(folder):
    update(folder / "links.csv")
    decide(folder / "links.csv", {LONG: "yes"})
    return folder / "links.csv"


def update(path):
    rism_ld.reconcile_persons(path.with_name("people.xml"), path.with_name("ours.csv"), output=path)


def links(path):
    return {person: set(addresses) for person, addresses in accepted_links(path).items()}


def link_cells(path):
    return [[row[column] for column in NEW_COLUMNS] for row in rows_of(path)]


def delete(path, *columns):
    save(path, [{c: cell for c, cell in row.items() if c not in columns} for row in rows_of(path)])


def edit(path, number, **cells):
    rows = rows_of(path)
    rows[number - 1] |= cells
    save(path, rows)


def test_the_columns_come_last_and_hold_no_bare_number(path):
    assert list(rows_of(path)[0])[-4:] == ["decision", *NEW_COLUMNS]
    assert link_cells(path) == CELLS


@pytest.mark.parametrize(
    "columns",
    [["evidence"], NEW_COLUMNS, ["candidate_links"], ["links_of"], ["evidence", "links_of"]],
)
def test_deleting_columns_loses_no_link(path, columns, caplog):
    delete(path, *columns)
    assert (links(path), caplog.text) == (LINKS, "")


def test_the_evidence_is_not_read_where_the_columns_are_filled(path):
    edit(path, 3, evidence="name +60: the same | candidate 1-2 is known as VIAF:99")
    edit(path, 4, evidence="name +60: the same | candidate c4 is known as VIAF:44")
    assert links(path) == LINKS


def test_ids_that_a_spreadsheet_saved_as_numbers_keep_their_links(path):
    edit(path, 1, candidate="42")
    edit(path, 2, candidate="1,23457E+18")
    delete(path, "evidence")
    assert links(path) == LINKS


def test_an_id_that_looks_like_a_number_with_thousands_keeps_its_links(folder):
    (folder / "ours.csv").write_text(TABLE.replace("1-2", "1.234"))
    update(folder / "links.csv")
    assert links(folder / "links.csv")[f"{PEOPLE}3"] == {f"{CLUSTER}33"}


@pytest.mark.parametrize(("candidate", "found"), [("01. Feb", None), (f"{ITEM}Q3", {f"{ITEM}Q3"})])
def test_links_do_not_pass_to_another_candidate(path, candidate, found, caplog):
    edit(path, 3, candidate=candidate)
    assert links(path).get(f"{PEOPLE}3") == found
    assert (f"{PEOPLE}3 gets no link" in caplog.text) == (found is None)


def test_an_editor_may_correct_the_links(path, caplog):
    edit(path, 3, candidate_links="None")
    edit(path, 4, candidate_links="VIAF:44; https://www.wikidata.org/wiki/Q4 1234")
    assert f"{PEOPLE}3" not in links(path)
    assert links(path)[f"{PEOPLE}4"] == {f"{CLUSTER}44", f"{ITEM}Q4"}
    assert "'1234' is no identifier" in caplog.text
    edit(path, 2, candidate_links="https://de.wikipedia.org/wiki/Verdi")
    with pytest.raises(InputError, match="line 3: a Wikipedia article"):
        links(path)


@pytest.mark.parametrize("evidence", [None, "", "checked by AB", "name +40: the same | candida"])
def test_links_that_cannot_be_known_are_told_and_then_restored(path, evidence, caplog):
    delete(path, *NEW_COLUMNS, *(["evidence"] if evidence is None else []))
    for number in range(1, 6) if evidence is not None else ():
        edit(path, number, evidence=evidence)
    edit(path, 2, candidate="1.23457E+18")
    assert links(path) == {f"{PEOPLE}5": {f"{ITEM}Q5"}}
    assert f"links of 4 accepted pair(s) are not known, such as 0042 for {PEOPLE}1" in caplog.text
    caplog.clear()
    update(path)
    assert (links(path), caplog.text) == (LINKS, "")


def test_links_are_not_restored_from_another_bearer_of_the_id(path, caplog):
    delete(path, "evidence", *NEW_COLUMNS)
    path.with_name("ours.csv").write_text(TABLE.replace("Anna Verdi", "Anna Maria Verdi"))
    for act in update, links:
        caplog.clear()
        act(path)
        assert "the links of 1 accepted pair(s) are not known" in caplog.text
    assert f"{PEOPLE}2" not in links(path)


@pytest.mark.parametrize("commit", RELEASES)
def test_a_released_file_gains_the_columns_and_loses_nothing(commit, folder, caplog):
    try:
        release = check_out(commit, folder / "release")
    except LookupError:
        require(False, f"the commit {commit}")
    path = folder / "links.csv"
    release.run("reconcile", "people.xml", "--against", "ours.csv", "-o", path, cwd=folder)
    own = {"Links": "see the card", "decision": "ja"}
    edited = [
        row | own | {"candidate": re.sub("^0+", "", row["candidate"])} for row in rows_of(path)
    ]
    save(path, edited, "cp1252", ";")
    assert links(path) == LINKS
    path.with_name("ours.csv").write_text("id,name,dates\nz,Nobody Else,1900-1950\n")
    update(path)
    decided = [row for row in rows_of(path) if row["decision"]]
    assert [{column: row[column] for column in edited[0]} for row in decided] == edited
    assert link_cells(save(path, decided)) == CELLS
    delete(path, "evidence")
    assert links(path) == LINKS
    assert "not known" not in caplog.text
