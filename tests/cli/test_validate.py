import json

import pytest

import rism_ld
from rism_ld.errors import InputError, ShapesError
from tests.support import EXAMPLES, person, run, write_xml

LOCAL_SHAPES = """
@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix schema: <https://schema.org/> .
@prefix rld: <https://w3id.org/rism-ld/vocab#> .

<urn:local:Person> sh:targetClass rld:DescribedPerson ;
    sh:property [ sh:path schema:jobTitle ; sh:minCount 1 ] ,
        [ sh:path schema:name ; sh:maxLength 3 ] .
<https://w3id.org/rism-ld/rules#gender-unlisted> sh:severity sh:Info .
"""


@pytest.fixture
def records(tmp_path):
    """people/1 has a violation, and people/2 and people/3 a warning each."""
    lines = ("375 $aunknown", "400 $aOther", "500 $01$iother")
    warned = [person(f"001 {n}", f"100 $aName, No {n}", *lines) for n in (2, 3)]
    return write_xml(tmp_path / "people.xml", person("375 $aq"), *warned)


def test_rules_are_ranked_by_records_with_examples(records):
    result = run("validate", records)
    assert result.returncode == 1
    assert result.stdout.splitlines() == [
        "variant-type-missing: 2 warnings in 2 records",
        "    people/2, 400 $j: 'Other' has no type of name variant",
        "    people/3, 400 $j: 'Other' has no type of name variant",
        "gender-unlisted: 1 violation in 1 record",
        "    people/1, 375 $a: 'q' is not a gender; use female, male or unknown",
    ]


def test_thresholds(records):
    assert run("validate", records, "--ignore", "gender-unlisted").returncode == 0
    result = run("validate", records, "--ignore=gender-unlisted", "--fail-on=warning", "--lang=de")
    assert result.returncode == 1
    assert "zu 'Other' fehlt die Art der Namensvariante" in result.stdout


def test_a_misspelt_rule_is_not_silently_ignored(records):
    result = run("validate", records, "--ignore", "gender-unlistet")
    assert result.returncode == 2
    assert "did you mean 'gender-unlisted'?" in result.stderr


def test_a_skipped_record_leaves_a_stub(records):
    result = run("convert", records, "--on-invalid", "skip")
    assert result.returncode == 0
    assert '"q"' not in result.stdout
    assert "<https://rism.online/people/1>\n    a rism:Person, schema:Person ;" in result.stdout
    assert "1 with a violation" in result.stderr


def test_failing_writes_the_report_and_no_graph(records, tmp_path):
    output, report = tmp_path / "out.ttl", tmp_path / "report.jsonl"
    result = run("convert", records, "--on-invalid", "fail", "-o", output, "--report", report)
    assert result.returncode == 1
    assert not output.exists()
    first = json.loads(report.read_text().splitlines()[0])
    assert (first["file"], first["rule"]) == (str(records), "gender-unlisted")


@pytest.mark.parametrize("engine", ["native", "pyshacl"])
def test_a_librarys_own_shapes(tmp_path, engine):
    (tmp_path / "local.ttl").write_text(LOCAL_SHAPES)
    findings = rism_ld.validate(person("375 $aq"), shapes=tmp_path, engine=engine)
    assert [(f.rule, f.severity, f.value) for f in findings] == [
        ("Person-jobTitle", "violation", ""),
        ("Person-name", "violation", "Name, Given"),
        ("gender-unlisted", "info", "q"),
    ]


def test_shapes_that_do_not_parse(records, tmp_path):
    (tmp_path / "local.ttl").write_text(
        "@prefix sh: <http://www.w3.org/ns/shacl#> .\n\n<a:b> sh:in .\n"
    )
    result = run("validate", records, "--shapes", tmp_path)
    assert result.returncode == 2
    (line,) = result.stderr.splitlines()
    assert "local.ttl, line 3" in line


@pytest.mark.parametrize("name", ["out.ttl", "out.nt.gz"])
def test_converted_rdf_gives_the_findings_of_its_records(tmp_path, name):
    conversion = rism_ld.convert(EXAMPLES)
    conversion.write(tmp_path / name)
    again = rism_ld.convert(tmp_path / name)
    assert list(map(str, again.findings())) == list(map(str, conversion.findings()))
    assert set(again.graph()) == set(conversion.graph())


def test_other_rdf_is_refused(tmp_path):
    (tmp_path / "other.ttl").write_text("<a:s> <a:p> <a:o> .")
    with pytest.raises(InputError, match=r"other\.ttl"):
        list(rism_ld.validate(tmp_path / "other.ttl"))


@pytest.mark.parametrize(
    ("constraint", "problem"),
    [
        ("sh:path sh:name ; sh:mincount 1", "no term sh:mincount"),
        ("sh:path sh:name ; sh:severity sh:warning", "no term sh:warning"),
        ('sh:path sh:name ; sh:minCount "one"', "whole number"),
        ('sh:path sh:name ; sh:pattern "("', "not a regular expression"),
        ('sh:path sh:name ; sh:in "a"', "sh:in takes a list"),
        ("sh:path sh:name ; sh:nodeKind sh:Shape", "is no kind of node"),
        ('sh:path "name" ; sh:minCount 1', "a property without quotes"),
        ("sh:minCount 1", "local-rule has no sh:path"),
    ],
)
def test_shapes_that_would_check_nothing(tmp_path, constraint, problem):
    prefix = "@prefix sh: <http://www.w3.org/ns/shacl#> ."
    shape = f"<urn:local-rule> a sh:PropertyShape ; sh:targetNode <urn:a> ; {constraint} ."
    (tmp_path / "local.ttl").write_text(f"{prefix}\n{shape}")
    with pytest.raises(ShapesError, match=rf"local\.ttl, line 2: .*{problem}"):
        list(rism_ld.validate(person(), shapes=tmp_path))


def test_the_whole_list_of_unmapped_subfields(tmp_path):
    path = write_xml(tmp_path / "a.xml", person(*(f"9{n} $aText" for n in range(50, 70))))
    assert "and 8 more (convert and validate have --all-unmapped)" in run("validate", path).stderr
    for command in ("validate", "convert"):
        assert run(command, path, "--all-unmapped").stderr.count("$a (1)") == 20
