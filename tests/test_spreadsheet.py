import csv
import gzip
import io
import random

import pytest

from rism_ld.errors import InputError
from rism_ld.spreadsheet import as_text, read_table, row_writer

TEXT = 'id,name\n1,"Müller, Anna"\n2,Rossi\n'
ROWS = [{"id": "1", "name": "Müller, Anna"}, {"id": "2", "name": "Rossi"}]


@pytest.fixture
def read(tmp_path):
    def table(content, encoding=None):
        path = tmp_path / "table.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, ["id", "name"], {"id": "id", "name": "name"}, encoding)

    return table


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        gzip.compress(TEXT.encode()),
        TEXT.replace("\n", "\r"),
        TEXT.replace("\n", "\r\n").rstrip(),
        TEXT.replace("ü", "u\u0308"),
        TEXT + TEXT,
        "sep=;\nid;name\n1;Müller, Anna\n2;Rossi\n",
        "Our list\t\n\t\n ID \tName\n1\tMüller, Anna\n\n2\t Rossi\u00a0\t\t\n",
        'name, id\n"Müller, Anna", 1\nRossi, 2\n',
    ],
)
def test_however_it_was_saved(read, content):
    assert [cells for _, cells in read(content).rows][:2] == ROWS


def test_a_code_page_is_named_or_said_to_be_a_guess(read):
    content = "id,name\n1,Dvořák\n".encode("cp1250")
    assert read(content).guessed_encoding == "windows-1252"
    assert read(content, "cp1250")[1:] == ([(2, {"id": "1", "name": "Dvořák"})], None)


@pytest.mark.parametrize("cell", ["=1+1", "-1750", "@x", "'t Hart", 'a "b"\nc', "1,5;2"])
def test_what_is_written_is_read_back(read, tmp_path, cell):
    with (tmp_path / "written.csv").open("wb") as file:
        row_writer(file, ["id", "name"])(["1", cell])
    assert read((tmp_path / "written.csv").read_bytes()).rows == [(2, {"id": "1", "name": cell})]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"PK\x03\x04", "a workbook; save it as CSV"),
        ("number,title\n", "no header row with the columns id, name"),
        ("id,name,Name\n", "two columns hold the name"),
        ('id,name\n1,Rossi\n2,"Verdi\n3,Neri\n', "line 3: a quotation mark is never closed"),
        ("id,name\n1,Rossi, Luigi\n", "line 2: more cells than the header has"),
        (b"\xef\xbb\xbfid,name\n1,\xfc", "line 2: not valid utf-8"),
        (TEXT.encode() + b"3,\xfc", "line 4: not valid utf-8"),
    ],
)
def test_errors_name_the_cause(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_rows_that_were_saved_as_one_cell_each(read):
    with pytest.raises(InputError, match="they are all in one cell"):
        read('"id,""name"""\r\n"1,""Rossi"""\r\n')


def test_rows_are_written_as_the_csv_module_writes_them():
    chance = random.Random(1)
    signs = ['"', ",", '","', " ", "\u2003", "\t", "\r", "\n", "=", "-", "＠", "a", "é", "1"]
    rows = [
        ["".join(chance.choices(signs, k=chance.randrange(4))) for _ in range(chance.randrange(4))]
        for _ in range(3000)
    ]
    ours, theirs = io.BytesIO(), io.StringIO()
    write = row_writer(ours, rows[0])
    for row in rows[1:]:
        write(row)
    csv.writer(theirs, quoting=csv.QUOTE_ALL).writerows(map(as_text, row) for row in rows)
    assert ours.getvalue().decode("utf-8-sig") == theirs.getvalue()
