"""MARCMaker, Muscat's text and Aleph sequential."""

import pytest

from rism_ld.marc.marcmaker import parse_text
from tests.marc.writers import SECRET, Outcome, aleph, marcmaker, muscat, people
from tests.support import shared


@pytest.mark.parametrize("write", [marcmaker, muscat, aleph])
@pytest.mark.parametrize("broken", range(3))
def test_a_malformed_line_costs_only_its_record(read, write, broken):
    names = ["A", "B", "C"]
    lines = write(people(*names)).split("\n")
    at = [number for number, line in enumerate(lines) if SECRET in line][broken]
    lines[at] = lines[at][1:]
    found = read("\n".join(lines))
    del names[broken]
    assert found.names == names
    assert [error.split(":")[0] for error in found.errors] == [
        f"line {at + 1}, record pe{broken + 1}"
    ]


@pytest.mark.parametrize(
    "content",
    [
        "=001  1\n=100  1#$aA\n=001  2\n=100  1#$aB\n",
        "=001  1\n=100  1#$aA\n=LDR  0\n=001  2\n=100  1#$aB\n",
        "=001  1\n=000  0\n=100  1#$aA\n\n=400  1#$aX\n\n=001  2\n=000  0\n=100  1#$aB\n",
        "=100  1#$aA\n\n=100  1#$aB\n",
        "=100 1 $aA\n=400  $aX\n\n=100\t1\\$AB\n",
    ],
)
def test_where_a_record_begins(read, content):
    assert read(content).whole() == ["A", "B"]


@pytest.mark.parametrize("write", [marcmaker, muscat, aleph])
def test_text_copied_from_a_web_page(read, write):
    (made,) = read(write(people("A")).replace(" ", "\xa0")).records
    assert ("100", "1 ", [("a", "A")]) in made.fields


def test_a_broken_first_line_does_not_spoil_the_record_before(read):
    found = read(marcmaker(people("A", "B", "C")).replace("\n\n=LDR", "\n\nLDR", 1))
    assert (found.names, len(found.errors)) == (["A", "C"], 1)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("{dollar}bBE _DOLLAR_xF", "$bBE $xF"),
        ("M{uml}uller, Jos{eacute} {Lstrok}{acute}od{acute}z", "Müller, José Łódź"),
        ("{acute}{ostrok} {lcub}dollar{rcub}", "ǿ {dollar}"),
        ("8{DD}{AE}4{ge}{dot", "8{DD}{AE}4{ge}{dot"),
        ("1\\c C#", "1\\c C#"),
    ],
)
def test_names_for_characters(written, meant):
    assert parse_text(f"=031  \\\\$p{written}").value("031", "p") == meant


def test_a_missing_last_line_break_is_told(read, caplog):
    assert read("=001  1\n=100  1#$aBa").whole() == ["Ba"]
    assert "check that the file is whole" in caplog.text


def test_a_real_marcmaker_file():
    (made,) = Outcome(shared("other/lc/fileForC2356.mrk")).records
    assert made.leader == "01275cas a2200409   4500"
    assert made.value("008") == "750907c19509999enkqr p       0   a0eng d"
    assert ("050", "0 ", [("a", "BR140"), ("b", ".J6")]) in made.fields


def test_aleph_sequential_is_read_as_written(read):
    (made,) = read(
        "000000007 FMT   L MH\n"
        "000000007 LDR   L 00000nM2.01200024^^^^^^h\n"
        "000000007 001   L $$aHT1\n"
        "000000007 030   L a|1ur^^17\n"
        "000000007 104b1 L $$pBach$$A1$$n$bBE$$c5 US$$$dx\n"
    ).records
    assert made.leader == "00000nM2.01200024      h"
    assert made.fields == [
        ("FMT", "", [("", "MH")]),
        ("001", "  ", [("a", "HT1")]),
        ("030", "", [("", "a|1ur  17")]),
        ("104", "b1", [("p", "Bach"), ("A", "1"), ("n", "$bBE"), ("c", "5 US$"), ("d", "x")]),
    ]
