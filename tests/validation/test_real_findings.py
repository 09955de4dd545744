"""Findings on RISM's own exports."""

import re
from collections import Counter

import pytest

import rism_ld
from tests.support import case, read_marcxml, shared

SOURCES = "rism/sources-2022.xml.gz"


def test_counts_in_the_sources_of_2022():
    headings = [dict(dict(fields).get("100", ())) for fields in read_marcxml(shared(SOURCES))]
    qualified = sum(h.get("a") == "Anonymus" and bool(h.get("j")) for h in headings)
    retired = sum(h.get("j") in ("Verified", "Doubtful") for h in headings)
    findings = list(rism_ld.validate(shared(SOURCES)))
    counts = Counter((finding.rule, finding.tag) for finding in findings)
    assert counts["anonymus-with-qualifier", "100"] == qualified == 206
    assert counts["qualifier-retired", "100"] == retired == 106
    assert counts["composer-copies-autograph", "700"] == 0
    assert findings == list(rism_ld.validate(shared(SOURCES), jobs=2, batch_size=17))


@pytest.mark.parametrize("name", ["rism/people-2022.xml.gz", SOURCES, "rism/sources-2010.xml.gz"])
def test_both_engines_agree(name):
    native = list(rism_ld.validate(shared(name)))
    assert native
    assert native == list(rism_ld.validate(shared(name), engine="pyshacl", jobs=2))


@pytest.mark.parametrize("name", ["one-fault-each", "compilations"])
def test_each_reported_fault_gets_a_finding_at_its_field(name):
    path = case(f"records/{name}.mrk")
    findings = list(rism_ld.validate(path))
    for text in path.read_text(encoding="utf-8").split("\n\n"):
        number = re.search("=001  (.*)", text)[1]
        tags = {finding.tag for finding in findings if finding.record.endswith(f"/{number}")}
        note = re.search(r"=(?:599|667)  ..\$a([0-9 ]+):", text)
        assert tags & set(note[1].split()) if note else tags, number
    assert "violation" not in {finding.severity for finding in findings}
