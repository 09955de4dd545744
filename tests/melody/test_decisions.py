"""From the command to a spreadsheet, and from there into the graph."""

import csv

import pytest
import rdflib

import rism_ld
from rism_ld.concordance.decisions import accepted_concordances
from rism_ld.errors import InputError
from tests.melody.pieces import CHORALE, HOLM, MINUET, MINUET_IN_F, WENDT, piece
from tests.support import run, term, write_xml

ONE, TWO = (f"https://rism.online/sources/{n}/incipits/1.1.1" for n in (1, 2))


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def save_as_excel_does(path, rows):
    with path.open("w", encoding="cp1252", newline="") as file:
        writer = csv.DictWriter(file, rows[0], delimiter=";")
        writer.writeheader()
        writer.writerows(rows)


@pytest.fixture
def records(tmp_path):
    return write_xml(
        tmp_path / "sources.xml",
        piece(1, MINUET),
        piece(2, MINUET_IN_F, composer=HOLM),
        piece(3, CHORALE, composer=HOLM),
        piece(4, CHORALE, composer=WENDT, more=["240 $a=SUM(A1) <b>Suites</b>$01"]),
    )


def test_only_what_is_accepted_reaches_the_graph(records, tmp_path):
    table = tmp_path / "pairs.csv"
    result = run("concordances", records, "-o", table)
    assert "1 anonymous and named, 1 two composers" in result.stderr
    first, second = read(table)
    assert (first["incipit"], first["other_incipit"], first["decision"]) == (ONE, TWO, "")
    assert (first["composer"], first["other_composer"]) == ("Anonymus", "Holm, Agathe (1700-1760)")
    assert second["other_title"].startswith("'=SUM")
    assert accepted_concordances(table) == {}

    save_as_excel_does(table, [first | {"decision": "Yes"}, second | {"decision": "no"}])
    linked = rdflib.Graph().parse(data=run("convert", records, "--concordances", table).stdout)
    added = linked - rdflib.Graph().parse(data=run("convert", records).stdout)
    assert {(str(s), p, str(o)) for s, p, o in added if p != term("rld:digest")} == {
        (ONE, term("rld:concordantWith"), TWO),
        (TWO, term("rld:concordantWith"), ONE),
    }


def test_a_store_follows_the_decisions(records, tmp_path):
    table, store = tmp_path / "pairs.csv", tmp_path / "store"
    for decision, links in (("yes", 2), ("no", 0)):
        table.write_text(f"incipit,other_incipit,decision\n{ONE},{TWO},{decision}\n")
        assert run("load", records, "--store", store, "--concordances", table).returncode == 0
        asked = "SELECT * WHERE { ?one rld:concordantWith ?other }"
        assert len(rism_ld.query(asked, store=store)) == links


def test_running_again_keeps_decisions_and_remarks(records, tmp_path):
    table = tmp_path / "pairs.csv"
    run("concordances", records, "-o", table)
    first, second = read(table)
    turned = first | {"incipit": TWO, "other_incipit": ONE, "decision": "no", "Notiz": "Menuett"}
    save_as_excel_does(table, [turned, second | {"decision": "ja", "Notiz": "geprüft"}])
    write_xml(records, piece(1, MINUET), piece(2, MINUET_IN_F, composer=HOLM))
    result = run("concordances", records, "-o", table)
    assert [(row["incipit"], row["decision"], row["Notiz"]) for row in read(table)] == [
        (ONE, "no", "Menuett"),
        (second["incipit"], "ja", "geprüft"),
    ]
    assert "1 accepted pair(s) were not found again" in result.stderr


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (f"{ONE},{TWO},maybe", "line 2: the decision must be yes, no or empty, not 'maybe'"),
        (f"{ONE},{TWO},yes\n{TWO},{ONE},no", "line 3: the opposite decision is on line 2"),
        (f"{ONE},https://rism.online/sources/2,yes", "must be the IRI of an incipit"),
        (f"{ONE},{ONE},yes", "paired with itself"),
    ],
)
def test_a_doubtful_row_is_an_error(rows, message, tmp_path):
    (table := tmp_path / "pairs.csv").write_text(f"incipit,other_incipit,decision\n{rows}\n")
    with pytest.raises(InputError, match=message):
        accepted_concordances(table)


def test_another_table_is_not_overwritten(records, tmp_path):
    (table := tmp_path / "budget.csv").write_text("item,cost\npaper,3\n")
    result = run("concordances", records, "-o", table)
    assert (result.returncode, table.read_text()) == (2, "item,cost\npaper,3\n")


def test_every_file_after_against_is_theirs(tmp_path):
    files = [write_xml(tmp_path / f"{n}.xml", piece(n, MINUET)) for n in (1, 2, 3)]
    run("concordances", files[0], "--against", *files[1:], "-o", table := tmp_path / "pairs.csv")
    assert [(row["source"][-1], row["other_source"][-1]) for row in read(table)] == [
        ("1", "2"),
        ("1", "3"),
    ]


def test_the_report_has_both_engravings_and_keeps_text_as_text(records, tmp_path):
    assert run("concordances", records, "-o", tmp_path / "pairs.html").returncode == 0
    page = (tmp_path / "pairs.html").read_text(encoding="utf-8")
    assert page.count('src="data:image/svg+xml') == 4
    assert "Anonymous and named (1)" in page
    assert "&lt;b&gt;Suites" in page
