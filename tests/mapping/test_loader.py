import pytest

import rism_ld
from rism_ld.errors import MappingError
from rism_ld.mapping.loader import load_mappings
from tests.support import graph_of, person, says


def mappings(folder, rule):
    (folder / "local.yaml").write_text(f"kind: person\nfields:\n  - {rule}\n", encoding="utf-8")
    return folder


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (
            "{tag: 950, subfeilds: {a: skos:note}}",
            "rule 950: unknown key 'subfeilds'; did you mean",
        ),
        ("{tag: 950, subfields: {a: ex:note}}", "rule 950: 'ex:note' has no known prefix"),
        ("{tag: 950, subfields: {a: {transform: urll}}}", "unknown transform 'urll'"),
        ("{tag: 950, subfields: {a: {transform: url}}}", "'property' is missing"),
        ("{tag: 950, subfields: {a: {property: skos:note, codes: x}}}", "unknown code list 'x'"),
        ("{tag: 950, subfields: {ab: skos:note}}", "'ab' is not a subfield code"),
        ("{tag: 667, subfields: {a: skos:note}}", "667 is an internal note"),
        ("{tag: 95, ignore: why}", "'95' is not a tag"),
        ("{tag: 950, subfields: {a: {property: skos:note, match: (}}}", "not a regular expression"),
        ("{tag: 500, extend: true, when: {a: x}, value: skos:note}", "has only `subfields`"),
        ("tag: 950: 1", "not valid YAML"),
    ],
)
def test_a_mistake_names_file_and_line(tmp_path, rule, message):
    with pytest.raises(MappingError, match=r"local\.yaml, line 3") as error:
        load_mappings(mappings(tmp_path, rule))
    assert message in str(error.value)


def test_a_local_rule_adds_to_the_bundled_ones(tmp_path):
    folder = mappings(tmp_path, "{tag: 950, subfields: {a: skos:note}}")
    graph = graph_of(person("950 $aLocal"), mappings=folder)
    assert says(graph, 'people:1 skos:note "Local" ; schema:name "Name, Given"')


def test_a_local_rule_replaces_the_one_for_its_tag(tmp_path):
    folder = mappings(tmp_path, "{tag: 680, ignore: Not for the public.}")
    assert not says(graph_of(person("680 $aNote"), mappings=folder), "?s skos:note ?note")


@pytest.mark.parametrize(
    ("key", "kept", "told"),
    [("extend: true, ", True, False), ("extend: false, ", False, False), ("", False, True)],
)
def test_a_local_rule_adds_one_subfield_or_is_told_what_it_drops(tmp_path, caplog, key, kept, told):
    folder = mappings(tmp_path, f"{{tag: 500, {key}subfields: {{g: skos:note}}}}")
    graph = graph_of(person("500 $aChild$0pe2$ifather of$gAdopted"), mappings=folder)
    assert says(graph, '?s skos:note "Adopted"')
    assert says(graph, "people:1 schema:children people:2") == kept
    assert ("500 replaces the bundled one, so $0 $a $d $i are not mapped" in caplog.text) == told


def test_an_extension_reaches_each_rule_of_its_tag(tmp_path):
    folder = mappings(tmp_path, "{tag: [670, 950], extend: true, subfields: {z: skos:note}}")
    made = person("670 $aLex$b0$zOne", "670 $aLex$bFound$zTwo", "950 $zThree")
    notes = 'people:1 skos:note "One", "Three" ; rld:hasConsultedSource/skos:note "Two"'
    assert says(graph_of(made, mappings=folder), notes)


def test_what_no_rule_maps_is_counted():
    summary = rism_ld.convert(
        person("950 $aOne$aTwo", "680 $aNote$zThree", "667 $aSecret")
    ).summary()
    assert summary.unmapped == {"person 950 $a": 2, "person 680 $z": 1}


@pytest.mark.parametrize("line", ["tidy: puncutation", "finish: compilations"])
def test_an_unknown_step_is_named(tmp_path, line):
    (tmp_path / "local.yaml").write_text(f"kind: person\n{line}\n")
    with pytest.raises(MappingError, match=r"line 2: unknown step '\w+'; did you mean"):
        load_mappings(tmp_path)


def test_a_second_name_or_number_in_one_link_is_counted():
    summary = rism_ld.convert(person("500 $aOne$aTwo$07$08$07$iother")).summary()
    assert summary.unmapped == {"person 500 $a repeated": 1, "person 500 $0 repeated": 1}


def test_a_template_with_an_open_brace(tmp_path):
    with pytest.raises(MappingError, match="braces in a template"):
        load_mappings(
            mappings(tmp_path, '{tag: 950, link: {to: place, property: skos:note, name: "{a"}}')
        )


@pytest.mark.parametrize(
    "when", ['ind1: " "', "ind1: \\ ", "ind1: “#”", "2: „ours“", "2: ours\xa0"]
)
def test_a_condition_as_people_type_it(tmp_path, when):
    folder = mappings(tmp_path, f"{{tag: 950, when: {{{when}}}, subfields: {{a: skos:note}}}}")
    graph = graph_of(person("950 ##$aFits$2ours", "950 1#$aOther$2theirs"), mappings=folder)
    assert says(graph, 'people:1 skos:note "Fits"')
    assert not says(graph, 'people:1 skos:note "Other"')


@pytest.mark.parametrize(("word", "meant"), [("True", True), ("TRUE", True), ("False", False)])
def test_truth_values_as_yaml_spells_them(tmp_path, word, meant):
    rule = f"{{tag: 950, subfields: {{a: {{property: skos:note, lenient: {word}}}}}}}"
    (found,) = load_mappings(mappings(tmp_path, rule)).by_kind["person"].rules_by_tag["950"]
    assert found.actions["a"][0].lenient is meant
