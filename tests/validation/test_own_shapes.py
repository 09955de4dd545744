"""A library's shapes: both engines agree, and what can never fire is told."""

import ast
from itertools import product

import pytest

import rism_ld
from rism_ld.errors import ShapesError
from rism_ld.mapping.loader import load_mappings
from rism_ld.mapping.model import model_terms
from rism_ld.pipeline.idle_shapes import notice_idle_shapes
from rism_ld.rdf import namespaces
from rism_ld.rdf.namespaces import PREFIXES, RDF
from rism_ld.rdf.readers import read_turtle
from rism_ld.rdf.terms import triples
from rism_ld.validation.shapes import load_shapes, shape_files
from rism_ld.validation.validator import Validator
from tests.support import ROOT, case, person, source

HEAD = "".join(
    f"@prefix {prefix}: <{address}> .\n"
    for prefix, address in (
        PREFIXES | {"sh": "http://www.w3.org/ns/shacl#", "": "urn:own#"}
    ).items()
)
OF_PERSONS = ":own sh:targetClass schema:Person ;"
BUNDLED = tuple(rule.name for rule in load_shapes(shape_files()).rules.values())


def folder(tmp_path, shapes):
    (tmp_path / "own.ttl").write_text(HEAD + shapes, encoding="utf-8")
    return tmp_path


def own_findings(tmp_path, shapes, **settings):
    """With the bundled rules off."""
    made = person("400 $aOther$jz", "550 $aOrganist", "551 $aWien$igo")
    return list(rism_ld.validate(made, shapes=folder(tmp_path, shapes), ignore=BUNDLED, **settings))


@pytest.mark.parametrize(
    ("shapes", "values"),
    [
        (
            "schema:Person a owl:Class, sh:NodeShape ;"
            " sh:property [ sh:path schema:jobTitle ; sh:maxLength 3 ] .",
            ["Organist"],
        ),
        (
            "schema:Person a rdfs:Class, sh:PropertyShape ; sh:path schema:jobTitle ; sh:in () .",
            ["Organist"],
        ),
        (f"{OF_PERSONS} sh:path ( schema:birthPlace rdfs:label ) ; sh:in () .", ["Wien"]),
        (f"{OF_PERSONS} sh:path schema:birthPlace ; sh:class rism:Place .", []),
        (f"{OF_PERSONS} sh:path rdf:type ; sh:hasValue rism:Person .", []),
        (
            f"{OF_PERSONS} sh:path schema:name ; sh:equals schema:jobTitle .",
            ["Name, Given", "Organist"],
        ),
        (
            f"{OF_PERSONS} sh:path schema:birthPlace ;"
            " sh:node [ sh:not [ sh:path rdfs:label ; sh:hasValue 'Wien' ] ] .",
            ["Wien"],
        ),
        (
            f"{OF_PERSONS} sh:property [ sh:path rld:hasNameVariant ;"
            " sh:property [ sh:path rdf:value ; sh:in () ] ] .",
            ["Other"],
        ),
        (
            f"{OF_PERSONS} sh:path [ sh:oneOrMorePath"
            " [ sh:alternativePath ( rld:hasNameVariant rdf:value ) ] ] ; sh:nodeKind sh:IRI .",
            ["Other"],
        ),
        (
            ":own sh:targetObjectsOf schema:birthPlace ;"
            " sh:path ( [ sh:inversePath schema:birthPlace ] schema:jobTitle ) ; sh:in () .",
            ["Organist"],
        ),
        (
            ":own sh:targetNode <https://rism.online/people/1> ;"
            " sh:path schema:jobTitle ; sh:in () .",
            ["Organist"],
        ),
        (
            ":own sh:targetClass rism:Place ; sh:closed true ;"
            " sh:ignoredProperties ( rdf:type rld:marcField rld:hasHeading ) .",
            ["Wien"],
        ),
        (
            f"{OF_PERSONS} sh:sparql [ sh:select"
            " 'SELECT $this ?value WHERE { $this <https://schema.org/jobTitle> ?value }' ] .",
            ["Organist"],
        ),
        (
            ":own sh:target [ a sh:SPARQLTarget ; sh:select"
            " 'SELECT ?this WHERE { ?this <https://schema.org/jobTitle> ?title }' ] ;"
            " sh:path schema:jobTitle ; sh:in () ; sh:rule [ a sh:TripleRule ;"
            " sh:subject sh:this ; sh:predicate schema:jobTitle ; sh:object 'Inferred' ] .",
            ["Organist"],
        ),
        (f"{OF_PERSONS} sh:expression false .", [""]),
        (":own sh:targetClass rld:Relationship ; sh:path dcterms:relation ; sh:in () .", ["Wien"]),
        (":own sh:targetObjectsOf schema:jobTitle ; sh:maxLength 3 .", ["Organist"]),
        (
            "rism:Person rdfs:subClassOf :Agent . :own sh:targetClass rld:DescribedPerson ;"
            " sh:path ( rdf:type [ sh:oneOrMorePath rdfs:subClassOf ] ) ; sh:hasValue :Agent .",
            [],
        ),
    ],
)
def test_both_engines_find_the_same(tmp_path, shapes, values):
    native = own_findings(tmp_path, shapes)
    assert [finding.value for finding in native] == values
    assert own_findings(tmp_path, shapes, engine="pyshacl") == native


@pytest.mark.parametrize("engine", ["native", "pyshacl"])
def test_two_graphs_with_one_subject_are_judged_apart(tmp_path, engine):
    own = folder(tmp_path, ":own sh:targetSubjectsOf :p ; sh:path :p ; sh:maxCount 1 .")
    shapes = load_shapes([own / "own.ttl"])
    one, other, both = (
        {"<a:s>": {"<urn:own#p>": items}} for items in (['"1"'], ['"2"'], ['"1"', '"2"'])
    )
    found = Validator(shapes, [], engine).results([one, both, other])
    assert list(map(len, found)) == [0, 1, 0]


def test_a_query_that_does_not_parse_is_refused(tmp_path):
    with pytest.raises(ShapesError, match="not valid SHACL"):
        own_findings(tmp_path, f"{OF_PERSONS} sh:sparql [ sh:select 'SELECT $this {{ ?a }}' ] .")


def test_the_class_that_is_a_shape_in_the_shared_case():
    people, shapes = case("records/owl-class-people.mrk"), case("records/owl-class-shapes")
    for engine in ("native", "pyshacl"):
        findings = rism_ld.validate(people, shapes=shapes, engine=engine)
        assert [f.rule for f in findings].count("DescribedPerson-gender") == 2


def test_a_reason_is_the_value_of_the_path(tmp_path):
    shapes = f"{OF_PERSONS} sh:path schema:jobTitle ; sh:maxCount 0 ; rld:shows schema:name ;"
    (finding,) = own_findings(tmp_path, shapes + " sh:message '{$value}: {$reason}' .")
    assert finding.message == "Name, Given: Organist"


@pytest.mark.parametrize("engine", ["native", "pyshacl"])
@pytest.mark.parametrize(("name", "count"), [("subclass", 4), ("objects-of", 3), ("class", 0)])
def test_subclasses_and_neighbours_in_the_shared_cases(caplog, name, count, engine):
    people, shapes = case("open/shapes/people.mrk"), case(f"open/shapes/{name}")
    found = rism_ld.validate(people, shapes=shapes, engine=engine, ignore=BUNDLED)
    assert (len(list(found)), caplog.messages) == (count, [])


def test_the_class_of_a_neighbour_is_known_whatever_the_engine_and_input(tmp_path, caplog):
    shapes = """
        :people sh:targetClass rld:DescribedSource ; sh:path dcterms:creator ;
            sh:class schema:Person .
        :types sh:targetObjectsOf rld:sourceType ; sh:class skos:Concept .
        :owners sh:targetObjectsOf relators:fmo ; sh:class rism:Institution .
    """
    records = [
        source("700 $02$4fmo", "710 $02$4fmo"),
        source("001 2", "100 $aAnonymus$030004985", "700 $02$4fmo"),
        person(),
    ]
    rism_ld.convert(records).write(converted := tmp_path / "records.nt")
    settings = {"shapes": folder(tmp_path, shapes), "ignore": BUNDLED}
    for given, engine in product((records, converted), ("native", "pyshacl")):
        found = rism_ld.validate(given, engine=engine, **settings)
        assert [(f.record[-1], f.rule, f.value) for f in found] == [
            ("1", "owners", "people/2"),
            ("2", "owners", "people/2"),
            ("2", "people", "people/30004985"),
        ]
    assert not caplog.messages


@pytest.mark.parametrize(
    ("shape", "told"),
    [
        ("sh:path schema:spouse ; sh:class rld:DescribedPerson", "is a rld:DescribedPerson"),
        ("sh:path ( schema:spouse schema:name ) ; sh:minCount 1", "see schema:name of what"),
        ("sh:path [ sh:inversePath schema:spouse ] ; sh:minCount 1", "in other records"),
        ("sh:path [ sh:oneOrMorePath schema:spouse ] ; sh:maxCount 1", "see schema:spouse of"),
        ("sh:path schema:spouse ; sh:or ( [ sh:closed true ] )", "the properties of what"),
        ("sh:targetObjectsOf schema:spouse ; sh:path rdfs:label ; sh:minCount 1", "rdfs:label"),
        ("sh:targetClass rism:Subject", "not run on the stubs"),
        ("sh:targetNode <urn:x>", "only if a record"),
    ],
)
def test_a_shape_that_looks_further_gets_a_notice(tmp_path, caplog, shape, told):
    pair = [person("500 $02$imarried to"), person("001 pe2", "500 $01$imarried to")]
    own = folder(tmp_path, f":own sh:targetClass rld:DescribedPerson ; {shape} .")
    native = list(rism_ld.validate(pair, shapes=own, ignore=BUNDLED))
    assert [told in message for message in caplog.messages] == [True]
    assert list(rism_ld.validate(pair, shapes=own, ignore=BUNDLED, engine="pyshacl")) == native


def test_a_rule_without_a_field_takes_none_from_another_fault(tmp_path):
    shapes = """
        :note sh:targetClass rld:DescribedSource ; sh:path skos:note ; sh:minCount 1 .
        :key sh:targetSubjectsOf rld:unlistedKey ; sh:path rld:unlistedKey ; sh:maxCount 0 .
    """
    made = source("005 x", "040 $bcze", "240 $aMass$rqq")
    found = rism_ld.validate(made, shapes=folder(tmp_path, shapes), ignore=BUNDLED)
    assert {f.rule: f.field for f in found} == {"note": "", "key": "240 $r"}


def notices(tmp_path, caplog, shapes, mappings=None):
    loaded = load_shapes(shape_files(folder(tmp_path, shapes)))
    notice_idle_shapes(loaded, load_mappings(mappings))
    return [record.getMessage().partition("own.ttl: ")[2] for record in caplog.records]


@pytest.mark.parametrize(
    ("shapes", "told"),
    [
        (":own a sh:PropertyShape ; sh:path schema:name ; sh:minCount 2 .", "it has no target"),
        (":own sh:targetClass rld:DescribedPersons .", "did you mean rld:DescribedPerson?"),
        (":own sh:targetClass <http://schema.org/Person> .", "did you mean schema:Person?"),
        (":own sh:targetSubjectsOf :instrument .", "no mapping writes <urn:own#instrument>"),
        (":own sh:targetClass 'schema:Person' .", "in quotation marks"),
        (":Own a owl:Class, sh:NodeShape ; sh:minLength 1 .", "Own checks nothing"),
        (":heading-misspelt sh:severity sh:Info .", "it has no target"),
        ("", "has no shape"),
    ],
)
def test_a_shape_that_can_never_have_a_target(tmp_path, caplog, shapes, told):
    assert [told in text for text in notices(tmp_path, caplog, shapes)] == [True]


def test_a_target_counts_if_a_mapping_writes_it_and_not_if_it_only_mentions_it(tmp_path, caplog):
    (tmp_path / "person.yaml").write_text(
        """
        kind: person
        prefixes: {lib: "urn:own#"}
        fields:  # lib:remarked is only a comment
          - tag: 950
            node: {property: lib:plays, path: playing, class: lib:Playing, always: {lib:how: lib:s}}
            link: {to: person, property: lib:with, direct: lib:knows, stub: {lib:born: d}}
            subfields: {b: "lib:año", c: "<urn:own#in.full>"}
        """,
        encoding="utf-8",
    )
    written = ":plays, :Playing, :how, :with, :knows, :born, :año, :in.full"
    shapes = f":own sh:targetSubjectsOf {written}, :remarked ."
    (told,) = notices(tmp_path, caplog, shapes, mappings=tmp_path)
    assert told.endswith("no mapping writes <urn:own#remarked>")


def test_each_term_in_the_code_of_the_mapping_is_one_of_the_model():
    used = {
        getattr(namespaces, node.value.id)[node.attr]
        for file in (ROOT / "src/rism_ld/mapping").rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.Attribute)
        and getattr(node.value, "id", "").swapcase() in PREFIXES.keys() - {"xsd", "edtf"}
        and node.attr != "address"
    }
    assert len(used) > 100
    assert used - model_terms(load_mappings()) == set()


def test_no_term_of_the_output_is_said_never_to_occur(tmp_path, caplog):
    expected = (read_turtle(p, rism_ld.RismLdError) for p in ROOT.glob("tests/expected/*.ttl"))
    terms = {
        o if p == RDF.type else p
        for nodes in expected
        for s, p, o in triples(nodes)
        if "/codes#" not in s
    }
    assert len(terms) > 100
    shapes = f":own sh:targetSubjectsOf {', '.join(terms)} ; sh:node :used . :used sh:path :p ."
    assert notices(tmp_path, caplog, shapes) == []
