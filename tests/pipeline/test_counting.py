"""A run that only counts its findings must count what another one words."""

from collections import Counter

import pytest

from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.rdf.formats import NTRIPLES
from tests.support import EXAMPLES, record, shared, source


def assert_counted_as_messages(inputs, **settings):
    """Gives the findings."""
    findings, heard, options = [], [], Options(**settings)
    messages = Run(inputs, options, on_finding=findings.append)
    counted = Run(inputs, options, on_finding=heard.append, messages=False)
    assert list(counted.blocks(NTRIPLES.encode)) == list(messages.blocks(NTRIPLES.encode))
    assert counted.summary == messages.summary
    assert counted.summary.findings == Counter(finding.severity for finding in findings)
    assert heard == [finding for finding in findings if finding.rule == "unreadable-record"]
    return findings


@pytest.mark.parametrize("on_invalid", ["keep", "skip"])
def test_the_examples(on_invalid):
    findings = assert_counted_as_messages([EXAMPLES], on_invalid=on_invalid, jobs=2, batch_size=5)
    assert {finding.severity for finding in findings} == {"violation", "warning", "info"}


def test_one_rule_that_a_field_breaks_in_two_ways_or_twice():
    findings = assert_counted_as_messages([source("240 $aMasses$01$mV$kOne$kTwo")])
    assert [f.value for f in findings if f.rule == "subheading-unlisted"] == ["One", "Two"]
    findings = assert_counted_as_messages([source("031 $ax$by$cz")])
    assert [f.rule for f in findings].count("incipit-number-missing") == 1


def test_a_record_that_is_only_presumed_to_be_risms_has_no_violation():
    presumed = record("LDR am", "001 7", "240 $aMasses", "245 $aMissa", "852 $aD-B$cMus. 1")
    severities = {f.rule: f.severity for f in assert_counted_as_messages([presumed])}
    assert severities["source-type-missing"] == "warning"


def test_an_unreadable_record_is_still_told(tmp_path):
    (tmp_path / "cut.mrk").write_text("=001  pe1\n=100  1\\$aName, Given\nno field\n")
    assert [f.rule for f in assert_counted_as_messages([tmp_path])] == ["unreadable-record"]


@pytest.mark.parametrize("name", ["people-2022", "sources-muscat-export", "sources-2010"])
def test_real_records(name):
    assert assert_counted_as_messages([shared(f"rism/{name}.xml.gz")])
