import re

import pytest

from tests.reconcile.support import CLUSTER, ITEM, PEOPLE, save
from tests.support import read_marcxml, record, run, write_xml

LINES = [
    *("001 1", "003 DE-633", "005 20200101000000.0", "024 7#$a11$2VIAF"),
    *("100 1#$aRossi, Luigi$d1700-1760", "667 $aAsk <Rome> & wait", "999 $zunmapped"),
]


@pytest.fixture
def folder(tmp_path):
    newer = [*LINES[:2], "005 20210101000000.0", *LINES[3:]]
    others = [record(f"001 {n}", "003 DE-633", "100 1#$aVerdi, Anna") for n in (2, 3)]
    write_xml(tmp_path / "people.xml", record(*LINES[:5]), record(*newer), *others)
    answers = [
        *[(1, f"{ITEM}Q1", "yes"), (1, f"{CLUSTER}11", "yes")],
        *[(2, f"{ITEM}Q2", "no"), (4, f"{ITEM}Q4", "yes")],
    ]
    rows = [
        {"person": f"{PEOPLE}{n}", "candidate": item, "status": "review", "decision": answer}
        for n, item, answer in answers
    ]
    save(tmp_path / "links.csv", rows)
    return tmp_path


def test_a_whole_record_gains_only_what_it_lacks(folder):
    command = ["reconcile", "people.xml", "--links", "links.csv", "--marc-records", "whole.xml"]
    result = run(*command, cwd=folder)
    before = read_marcxml(folder / "people.xml")[1]
    new = ("024", [("a", "Q1"), ("2", "WKP")])
    assert read_marcxml(folder / "whole.xml") == [[*before[:4], new, *before[4:]]]
    assert "no record for 1 of the persons" in result.stderr
    for text in result.stderr, (folder / "whole.xml").read_text():
        assert "not for publishing" in text
    assert 'tag="100" ind1="1" ind2=" "' in (folder / "whole.xml").read_text()


def test_a_field_with_text_outside_its_subfields_keeps_both(folder):
    people = folder / "people.xml"
    people.write_text(re.sub('(tag="100"[^>]*>)', r"\1stray", people.read_text()))
    run("reconcile", people, "--links", "links.csv", "--marc-records", "whole.xml", cwd=folder)
    name = [("", "stray"), ("a", "Rossi, Luigi"), ("d", "1700-1760")]
    assert ("100", name) in read_marcxml(folder / "whole.xml")[0]


def test_the_file_of_fields_alone_comes_with_a_warning(folder):
    result = run("reconcile", "--links", "links.csv", "--marc", "024.xml", cwd=folder)
    for text in result.stderr, (folder / "024.xml").read_text():
        assert "Do not import it into Muscat" in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--marc-records", "whole.xml"], "needs the files"),
        (["people.xml", "--marc-records", "people.xml"], "people.xml"),
    ],
)
def test_the_records_must_be_given_and_are_not_overwritten(folder, arguments, message):
    before = (folder / "people.xml").read_bytes()
    result = run("reconcile", "--links", "links.csv", *arguments, cwd=folder)
    assert (result.returncode, message in result.stderr) == (2, True)
    assert (folder / "people.xml").read_bytes() == before
