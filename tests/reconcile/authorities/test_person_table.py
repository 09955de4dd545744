import datetime

import openpyxl
import pytest

from rism_ld.errors import InputError
from rism_ld.reconcile.proposals import update_decisions
from rism_ld.values.lifetimes import Date, LifeDates
from tests.marc.writers import TEXT_FORMATS, people
from tests.reconcile.support import local_file, persons
from tests.support import case, person


@pytest.fixture
def notices():
    return []


@pytest.fixture
def table(tmp_path, notices):
    def made(text):
        (tmp_path / "ours.csv").write_text(text, "utf-8")
        return local_file(tmp_path / "ours.csv", notices.append)

    return made


@pytest.mark.parametrize(
    ("cell", "date"),
    [
        ("21/03/1685", Date(1685, "exact", 3, 21)),
        ("3/21/1685", Date(1685, "exact", 3, 21)),
        ("04/03/1685", Date(1685)),
        ("21-03-1685", Date(1685, "exact", 3, 21)),
        ("1685/03/21", Date(1685, "exact", 3, 21)),
        ("1685-03-21 00:00:00", Date(1685, "exact", 3, 21)),
        ("+1685-03-21T00:00:00Z", Date(1685, "exact", 3, 21)),
        ("1685-01-01", Date(1685)),
        ("1685-00-00", Date(1685)),
        ("1685-03", Date(1685, "exact", 3)),
        ("21 Mar 1685", Date(1685, "exact", 3, 21)),
        ("21-Mar-1685", Date(1685, "exact", 3, 21)),
        ("21. März 1685", Date(1685, "exact", 3, 21)),
        ("March 21, 1685", Date(1685, "exact", 3, 21)),
        ("1er juillet 1685", Date(1685, "exact", 7, 1)),
        ("1685.0", Date(1685)),
        ("1685,00", Date(1685)),
        ("1,685", Date(1685)),
        ("ca. 1685", Date(1685, "circa")),
        ("unknown", None),
        ("NaN", None),
    ],
)
def test_dates_as_spreadsheets_save_them(table, notices, cell, date):
    born, died = table(f'id,name,birth,death\n1,A,"{cell}",\n2,B,,"{cell}"\n').persons
    assert (born.life, died.life, notices) == (LifeDates(birth=date), LifeDates(death=date), [])


@pytest.mark.parametrize("birth", ["26/09/48", "45321", "7123", "Easter", "31/02/1700", "1800"])
def test_a_date_that_is_not_read_gets_a_notice_and_stops_the_match(table, notices, birth):
    authority = table(f'id,name,birth,death,wikidata\n1,"Talheim, Ottokar",{birth},1760,Q1\n')
    assert len(notices) == 1
    assert "line 2" in notices[0] and birth in notices[0]
    for more in [], ["024 $aQ1$2WKP"]:
        (row,) = update_decisions(
            None, persons(person("100 $aTalheim, Ottokar$d1700-1760", *more)), authority
        )
        assert (row.status, "could not be read" in row["evidence"]) == ("review", True)


def test_headings_with_id_in_them_and_one_that_is_not_used(table, notices):
    text = "Person ID,Full name,Year of birth,VIAF ID,GND-Nummer,QID,ISNI,Shoe size,Empty\n"
    (found,) = table(text + "1,Anna Verdi,1800,11.0,118.523.813,Q2,121032683,38,\n").persons
    assert set(found.identifiers) == {"VIAF:11", "DNB:118523813", "WKP:Q2", "ISNI:0000000121032683"}
    assert found.life == LifeDates(Date(1800))
    assert [notice.partition(": ")[2] for notice in notices] == [
        "these columns are not used: 'Shoe size'"
    ]


def test_a_plain_heading_wins_over_a_longer_one(table, notices):
    (found,) = table("Nr,id,name,dates,VIAF URL,viaf\n7,a,Anna Verdi,,x,11\n").persons
    assert (found.id, found.identifiers) == ("a", ("VIAF:11",))
    assert "'Nr', 'VIAF URL'" in notices[0]


@pytest.mark.parametrize(
    "id", ["1,23E+18", "1.23457E+18", "1234567890123450000", "1234567890123450"]
)
def test_rounded_ids_do_not_make_one_person_of_two(table, notices, id):
    found = table(f"id;name;dates;wikidata\n{id};Anna Verdi;;Q1\n{id};Luigi Rossi;;Q2\n").persons
    assert [(each.names, each.identifiers) for each in found] == [
        (("Anna Verdi",), ("WKP:Q1",)),
        (("Luigi Rossi",), ("WKP:Q2",)),
    ]
    assert ["rounded" in notice for notice in notices] == [True, True]


def test_a_rounded_identifier_is_no_link(table, notices):
    (found,) = table("id,name,dates,viaf\n1,Anna Verdi,,1234567890123450000000\n").persons
    assert (found.identifiers, "rounded" in notices[0]) == ((), True)


def test_a_repeated_id_with_another_identifier_is_no_variant(table, notices):
    (found,) = table("id,name,dates,wikidata\n1,Anna Verdi,,Q1\n1,Luigi Rossi,,Q2\n").persons
    assert (found.variants, "line 3" in notices[0]) == ((), True)


def test_a_workbook(tmp_path, notices):
    book = openpyxl.Workbook()
    book.active.append(["About this list"])
    sheet = book.create_sheet()
    sheet.append(["Composers"])
    sheet.append(["ID", "Name", "Born", "Died", "VIAF ID"])
    sheet.append([1, "Verdi, Anna", 1885.0, datetime.datetime(1950, 7, 28), 12304462])
    sheet.append([2, "Rossi, Luigi", "soon", None, 1234567890123456789012])
    book.save(tmp_path / "ours.xlsx")
    anna, luigi = local_file(tmp_path / "ours.xlsx", notices.append).persons
    assert (anna.id, anna.identifiers, luigi.identifiers) == ("1", ("VIAF:12304462",), ())
    assert anna.life == LifeDates(Date(1885), Date(1950, "exact", 7, 28))
    assert ["line 4" in notice for notice in notices] == [True, True]


@pytest.mark.parametrize("content", [b"PK\x03\x04cut off", b"\xd0\xcf\x11\xe0 an old one"])
def test_a_workbook_that_cannot_be_opened(tmp_path, content):
    (tmp_path / "ours.xlsx").write_bytes(content)
    with pytest.raises(InputError, match=r"save it as \.xlsx or CSV"):
        local_file(tmp_path / "ours.xlsx")


def outcome(people, against, notices):
    authority = local_file(case(against), notices.append)
    return [
        row for row in update_decisions(None, persons(case(people)), authority) if row["candidate"]
    ]


@pytest.mark.parametrize(
    ("name", "statuses", "links"),
    [
        ("slash-dates-other-person", ["review"], ["WKP:Q1339"]),
        ("slash-dates", ["match"] * 3, []),
        ("float-years", ["match"] * 3, []),
        ("headings", ["match"], ["DNB:118785273", "VIAF:12304462", "WKP:Q213722"]),
        ("long-ids", ["review"] * 2, ["WKP:Q132232"]),
    ],
)
def test_the_tables_on_which_the_release_failed(name, statuses, links, notices):
    rows = outcome("tables/people.mrk", f"tables/{name}.csv", notices)
    assert ([row.status for row in rows], rows[-1].links) == (statuses, links)
    assert bool(notices) == (name == "long-ids")


def test_the_names_on_which_the_release_failed():
    rows = outcome("tables/names.xml", "tables/names.csv", [])
    assert [(row["candidate"], row.status) for row in rows] == [
        (f"r{n}", "match") for n in range(11)
    ]


def test_a_carriage_return_in_a_workbook(tmp_path, notices):
    book = openpyxl.Workbook()
    book.active.append(["id", "name", "places"])
    book.active.append([1, "Rossi, Luigi_x000D_\n", "Roma_x000D_\nNapoli"])
    book.save(tmp_path / "ours.xlsx")
    (luigi,) = local_file(tmp_path / "ours.xlsx", notices.append).persons
    assert (luigi.name, luigi.places) == ("Rossi, Luigi", ("Roma", "Napoli"))


@pytest.mark.parametrize("written", TEXT_FORMATS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_marc_that_is_named_like_a_table(tmp_path, notices, written, encoding):
    (tmp_path / "ours.txt").write_text(written(people("Rossi, Luigi")), encoding=encoding)
    (luigi,) = local_file(tmp_path / "ours.txt", notices.append).persons
    assert luigi.name == "Rossi, Luigi"
