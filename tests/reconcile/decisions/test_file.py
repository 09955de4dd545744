import pytest

from rism_ld.errors import InputError
from rism_ld.reconcile.decisions.exports import write_fields, write_quickstatements
from rism_ld.reconcile.decisions.file import LinkRow, read_decisions
from tests.reconcile.support import CLUSTER, ITEM, PEOPLE, accepted_links, save
from tests.support import read_marcxml


def row(person, candidate, status="review", decision="", evidence=""):
    cells = {"person": f"{PEOPLE}{person}", "candidate": candidate, "status": status}
    return cells | {"evidence": evidence, "decision": decision}


def test_what_is_accepted(tmp_path):
    rows = [
        row(1, f"{ITEM}Q1", "match"),
        row(1, f"{CLUSTER}11", decision=" Yes "),
        row(2, f"{ITEM}Q2", "match", "nein"),
        row(3, f"{ITEM}Q3", "review"),
        row(3, f"{ITEM}Q33", "conflict"),
        row(4, f"{ITEM}Q4", "match"),
        row(4, "https://www.wikidata.org/wiki/Q44", "", "y"),
        row(5, "", "none", "no"),
        row(6, f"{PEOPLE}6", "match"),
    ]
    assert accepted_links(save(tmp_path / "links.csv", rows)) == {
        f"{PEOPLE}1": (f"{ITEM}Q1", f"{CLUSTER}11"),
        f"{PEOPLE}4": (f"{ITEM}Q44",),
    }


def test_a_local_id_is_linked_only_by_what_it_is_known_as(tmp_path):
    known = "name +60: the same | candidate 007 is known as ICCU:CFIV000163 VIAF:11"
    rows = [row(1, "7", "match", "", known), row(2, "Q2", "match"), row(3, "8", "", "yes", known)]
    assert accepted_links(save(tmp_path / "links.csv", rows)) == {f"{PEOPLE}1": (f"{CLUSTER}11",)}


@pytest.mark.parametrize(
    ("cell", "id", "same"),
    [
        ("42", "00042", True),
        ("40.200.001", "40200001", True),
        ("1,23457E+18", "1234567890123456789", True),
        ("1234567890123450000", "1234567890123456789", True),
        ("43", "42", False),
        ("40200001", "40200002", False),
        ("1.3E+18", "1134567890123456789", False),
    ],
)
def test_an_id_is_known_after_a_spreadsheet_took_it_for_a_number(cell, id, same):
    saved = LinkRow({"candidate": cell, "candidate_name": "Dvo?ák"})
    assert saved.is_about(id, "Dvořák") == same
    assert not saved.is_about(id, "Smetana")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([row(1, "7", decision="yes?")], "line 2: the decision must be yes, no or empty, not 'yes"),
        ([row(1, "", "none", "yes")], "line 2: the decision is yes, but the row has no candidate"),
        ([row(1, "7", "no")], "line 2: the status must be one of"),
        ([row("1> <x", "7")], "line 2: the person must be an IRI"),
        ([row(1, "7", decision=d) for d in ("yes", "no")], "line 3: the opposite decision is on"),
        ([{"id": "1", "name": "Rossi"}], "no header row with the columns person, candidate"),
    ],
)
def test_an_ambiguous_cell_is_an_error(tmp_path, rows, message):
    with pytest.raises(InputError, match=message):
        read_decisions(save(tmp_path / "links.csv", rows))


def test_exports_hold_what_is_accepted_and_new(tmp_path):
    elsewhere = {"person": "https://muscat.example.org/people/6"}
    cells = [
        row(1, f"{ITEM}Q1", "match", evidence="identifier +60: both have VIAF:11, WKP:Q1 | name"),
        row(2, f"{ITEM}Q2", "match", evidence="identifier +60: both have RISM:people/2 | name"),
        row(2, "7", "", "yes", "name | candidate 7 is known as ICCU:CFIV000163"),
        row(3, f"{ITEM}Q3", "match", "no"),
        row(4, "8", "match"),
        row(5, "https://example.org/persons/5", "match"),
        row(6, f"{ITEM}Q6", "match") | elsewhere,
    ]
    rows = read_decisions(save(tmp_path / "links.csv", cells))
    assert write_fields(tmp_path / "024.xml", rows) == 3
    assert read_marcxml(tmp_path / "024.xml") == [
        [
            ("001", "people/2"),
            ("024", [("a", "Q2"), ("2", "WKP")]),
            ("024", [("a", "CFIV000163"), ("2", "ICCU")]),
        ],
        [("001", "people/6"), ("024", [("a", "Q6"), ("2", "WKP")])],
    ]
    assert write_quickstatements(tmp_path / "wikidata.tsv", rows) == 1
    assert (tmp_path / "wikidata.tsv").read_text() == 'Q1\tP5504\t"people/1"\n'
