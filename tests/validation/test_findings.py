"""Where a finding says that it is, whose it is, and how the terminal sums findings up."""

import pytest

import rism_ld
from rism_ld.validation.findings import Finding
from rism_ld.validation.headings import Heading, Headings
from tests.support import case, person, record, run, source, write_xml


def of_rule(name, *inputs):
    return [finding for finding in rism_ld.validate(list(inputs)) if finding.rule == name]


@pytest.mark.parametrize("line", ["034 $deast$fnorth", "034 $fnorth$deast"])
def test_each_faulty_value_has_its_own_subfield(line):
    found = of_rule("coordinate-unreadable", record("001 institutions/1", "110 $aArchive", line))
    assert [(f.field, f.value) for f in found] == [("034 $d", "east"), ("034 $f", "north")]


def test_the_latitude_of_the_shared_case():
    found = of_rule("coordinate-unreadable", case("records/latitude.mrk"))
    assert [f.subfield for f in found if f.value.endswith("N")] == ["f"]


def test_a_finding_names_the_creator_and_not_a_flag():
    own = record("LDR cm", "001 t1", "003 XxYy", "245 00$aAlbum", "700 12$aExample, Ann")
    for made, name in ((own, "Example, Ann"), (case("records/true-in-message.mrk"), "Ejemplo")):
        (finding,) = of_rule("access-point-dates-missing", made)
        assert name in finding.message


def test_a_finding_across_records_has_label_and_library():
    whole = source("774 $wsources/2", "852 $aA-Wn$cMus. 1$xks2")
    part = source("001 sources/2", "240 $aMotets$02")
    (finding,) = of_rule("parent-record-not-answered", whole, part)
    assert (finding.label[:19], finding.library) == ("Name, Given: Motets", "D-B")


def test_headings_come_back_from_being_packed():
    headings = Headings()
    for number in range(5000):
        headings.add(f"<urn:{number}>", Heading(f"Łabel {number}", "D-B"))
    findings = [Finding("", r, "", "", "", "", "info", "") for r in ("urn:7", "urn:4999", "")]
    assert [f.label for f in headings.completed(findings)] == ["Łabel 7", "Łabel 4999", ""]


def test_a_rule_that_most_of_a_file_breaks_takes_one_line(tmp_path):
    def people(numbers, *lines):
        return [person(f"001 pe{n}", f"100 $aName, No {n}", *lines) for n in numbers]

    old = write_xml(tmp_path / "old.xml", *people(range(1, 13), "375 $amale", "551 $aWien$igo"))
    new = write_xml(
        tmp_path / "new.xml",
        *people(range(20, 50), "375 $amale"),
        *people(range(50, 61), "375 $am"),
    )
    lines = run("validate", old, new).stdout.splitlines()
    assert lines[0] == "gender-unlisted: 11 violations in 11 records"
    assert [line.startswith("    ") for line in lines[1:]] == [True, True, True, False]
    assert lines[-1].startswith("place-not-linked: 12 warnings in 12 records, most of a file; such")
