import csv
import json
from dataclasses import replace

import pyshacl
import pytest
import rdflib
from rdflib.namespace import SH

import rism_ld
from rism_ld.errors import UsageError
from rism_ld.validation.reports import open_reports
from rism_ld.validation.shapes import shape_files
from tests.browser import chromium_page
from tests.support import EXAMPLES, person, source

HOSTILE = '</script><img src=x onerror="document.title=1">, "ż";\n{$codes} $DATA'


def write(path, findings, language="en"):
    with open_reports([path], language) as add:
        for finding in findings:
            add(finding)
    return path


def unlisted_place(value):
    findings = rism_ld.validate(person(f"551 $05$i{value}"))
    return next(finding for finding in findings if finding.rule == "place-type-unlisted")


def test_json_lines(tmp_path):
    lines = write(tmp_path / "r.jsonl", [unlisted_place("qq")]).read_text().splitlines()
    assert list(map(json.loads, lines)) == [
        {
            "file": "",
            "record": "https://rism.online/people/1",
            "tag": "551",
            "subfield": "i",
            "value": "qq",
            "rule": "place-type-unlisted",
            "severity": "violation",
            "message": "'qq' is not a type of place; use go, so, ha, wo, wr or wl",
            "label": "Name, Given",
            "library": "",
        }
    ]


@pytest.mark.parametrize(
    ("value", "cell"),
    [("=1+1", "'=1+1"), ("@SUM(1)", "'@SUM(1)"), ("-1756", "'-1756"), (HOSTILE, HOSTILE)],
)
def test_no_csv_cell_is_a_formula(tmp_path, value, cell):
    path = write(tmp_path / "r.csv", [replace(unlisted_place("qq"), value=value)])
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert row["value"] == cell


def test_the_turtle_report_is_what_another_engine_says_of_the_output(tmp_path):
    conversion = rism_ld.convert(EXAMPLES, ignore=("links-outside-input",))
    shapes = rdflib.Graph()
    for path in shape_files():
        shapes.parse(path)
    _, theirs, _ = pyshacl.validate(conversion.graph(), shacl_graph=shapes)
    ours = rdflib.Graph().parse(write(tmp_path / "r.ttl", conversion.findings()))

    def results(graph):
        wanted = (SH.focusNode, SH.sourceShape, SH.resultSeverity, SH.value)
        return {
            (*(graph.value(node, p) for p in wanted), (node, SH.resultPath, None) in graph)
            for node in graph.objects(None, SH.result)
        }

    assert results(ours) == results(theirs) != set()
    report = ours.value(None, rdflib.RDF.type, SH.ValidationReport)
    assert ours.value(report, SH.conforms).toPython() is False


def test_an_empty_turtle_report_conforms(tmp_path):
    graph = rdflib.Graph().parse(write(tmp_path / "r.ttl", []))
    assert (None, SH.conforms, rdflib.Literal(True)) in graph


def test_an_unknown_suffix(tmp_path):
    with pytest.raises(UsageError, match=r"\.csv, \.jsonl, \.html, \.ttl"):
        write(tmp_path / "r.xlsx", [])


def test_the_page_with_100_000_findings(tmp_path):
    one = unlisted_place("qq")
    many = [replace(one, record=f"https://rism.online/people/{n}") for n in range(99_998)]
    odd = replace(one, rule="odd", severity="warning", message=HOSTILE)
    path = write(tmp_path / "r.html", [*many, odd, replace(odd, record="javascript:alert(1)")])
    with chromium_page() as page:
        requested = []
        page.on("request", lambda request: requested.append(request.url))
        page.goto(path.as_uri())
        assert "Violations: 99,998" in page.inner_text("#totals")
        assert page.locator("#chart .count").all_inner_texts() == ["99,998", "2"]
        assert "94,998 findings" in page.inner_text("#left-out")
        page.click("#more")
        assert page.locator("tbody tr").count() == 200

        page.fill("#search", "people/4999")
        assert page.get_attribute("tbody a", "href") == "https://rism.online/people/4999"
        page.fill("#search", "")
        page.click("#chart >> text=odd")
        assert page.locator("tbody td:nth-child(3)").all_text_contents() == [HOSTILE, HOSTILE]
        assert page.locator("tbody a").count() == 1
        page.select_option("#severity", "violation")
        assert page.inner_text("#shown") == "Showing 0 of 0"
        assert (page.title(), requested) == ("Findings", [path.as_uri()])

        page.goto(write(tmp_path / "none.html", [], "de").as_uri())
        assert page.inner_text("#totals") == "Keine Befunde."


def held_by(number, *sigla):
    """A finding of a source that lacks its title."""
    holdings = [f"852 $a{siglum}$cMus. {n}$xks{n}" for n, siglum in enumerate(sigla, 1)]
    findings = rism_ld.validate(source(f"001 sources/{number}", "245", *holdings))
    return next(finding for finding in findings if finding.rule == "title-missing")


def test_label_and_library_are_the_last_columns(tmp_path):
    path = write(tmp_path / "r.csv", [held_by(1, "PL-Wn", "D-B", "D-B")])
    with path.open(encoding="utf-8-sig", newline="") as file:
        header, row = csv.reader(file)
    assert header[-3:] == ["message", "label", "library"]
    assert row[-2].startswith("Name, Given: Masses")
    assert row[-1] == "D-B; PL-Wn"


def test_the_page_filters_by_library(tmp_path):
    findings = [held_by(1, "D-B"), held_by(2, "D-Bsa"), held_by(3, "A-Wn", "D-B")]
    findings += [replace(findings[1], library="I-Rc")] * 5_000
    with chromium_page() as page:
        page.goto(write(tmp_path / "r.html", findings).as_uri())
        page.select_option("#library", label="D-B (2)")
        assert page.locator("tbody a").all_inner_texts() == ["sources/1", "sources/3"]
        assert "Name, Given: Masses" in page.inner_text("tbody td")
        assert page.is_hidden("#library-left-out")
        page.select_option("#library", "I-Rc")
        assert page.inner_text("#library-left-out").startswith("3 more findings of I-Rc")
