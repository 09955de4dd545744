"""Each rule has a case that breaks it alone and a near miss that passes, on both engines."""

from copy import deepcopy
from functools import cache
from importlib import import_module
from itertools import product
from pathlib import Path

import pytest

import rism_ld
from rism_ld.validation.shapes import load_shapes, shape_files
from tests.mapping.records import work
from tests.support import person, record

RULES = {rule.name: rule for rule in load_shapes(shape_files()).rules.values()}
CASES = {
    name: case
    for path in sorted(Path(__file__).with_name("cases").glob("*.py"))
    for name, case in import_module(f"tests.validation.cases.{path.stem}").CASES.items()
}
# Nearly every case links to something that it does not describe.
OUTSIDE = "links-outside-input"
# A case gives the few subfields that its rule is about, so these miss others in most cases.
INCOMPLETE = {
    OUTSIDE,
    "content-type-missing",
    "contributor-role-missing",
    "link-type-missing",
    "responsibility-missing",
    "scoring-summary-missing",
}
# Each is noted on the record's entity, beside the faults of many other fields.
OTHER_FAULTS = (["040 $b?"], ["005 ?", "040 $b?"])


@cache
def findings(name, which, engine):
    found = rism_ld.validate(CASES[name][which], engine=engine)
    return [finding for finding in found if finding.rule not in INCOMPLETE - {name}]


def test_every_rule_has_its_cases():
    assert CASES.keys() == RULES.keys()


@pytest.mark.parametrize("name", CASES)
def test_rule(name):
    breaking = findings(name, 0, "native")
    assert {finding.rule for finding in breaking} == {name}
    assert findings(name, 1, "native") == []
    assert findings(name, 0, "pyshacl") == breaking
    assert findings(name, 1, "pyshacl") == []
    for finding in breaking:
        assert finding.tag or name == OUTSIDE
        assert "{$" not in finding.message
        assert "''" not in finding.message or "''" in finding.value
    # A third item, where a case has one, is the field and the value that the finding must name.
    for expected in CASES[name][2:]:
        assert (breaking[0].field, breaking[0].value) == expected


@pytest.mark.parametrize("name", CASES)
def test_unrelated_faults_move_no_finding(name):
    def named(records):
        return [(f.field, f.value) for f in rism_ld.validate(records) if f.rule == name]

    alone = CASES[name][0] if isinstance(CASES[name][0], list) else [CASES[name][0]]
    for faults, first in product(OTHER_FAULTS, (True, False)):
        records = deepcopy(alone)
        for made in records:
            added = [f for f in record(*faults).fields if not made.get_fields(f.tag)]
            made.fields = added + made.fields if first else made.fields + added
        assert [found for found in named(records) if found[1] != "?"] == named(alone)


@pytest.mark.parametrize("rule", RULES.values(), ids=RULES)
def test_a_rule_speaks_english_and_german(rule):
    assert rule.messages.keys() == {"en", "de"}
    assert rule.messages["en"] != rule.messages["de"]


@pytest.mark.parametrize(
    ("line", "field"), [("370 $gWeimar", "370 $0"), ("547 $aAdventus", "547 $0")]
)
def test_a_works_place_and_feast_must_be_linked(line, field):
    found = [(f.rule, f.field) for f in rism_ld.validate(work(line)) if f.rule != OUTSIDE]
    assert found == [("name-not-linked", field)]


@pytest.mark.parametrize("dates", ["1811a", "1811p", "1816c", "1680c-18.sc", "17.sc-18.sc"])
def test_the_guidelines_own_life_dates_pass(dates):
    assert list(rism_ld.validate(person(f"100 $aName, Given$d{dates}"))) == []


def test_own_shapes_may_use_terms_that_are_keywords_in_python(tmp_path):
    (tmp_path / "own.ttl").write_text(
        "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix schema: <https://schema.org/> ."
        "<urn:own#named-bach> sh:targetClass schema:Person ; sh:path schema:name ;"
        ' sh:or ([ sh:in ("Bach") ] [ sh:not [ sh:and ([ sh:minLength 1 ]) ] ]'
        " [ sh:class <urn:x> ]) ."
    )
    assert [f.rule for f in rism_ld.validate(person(), shapes=tmp_path)] == ["named-bach"]
