"""The fast path gives what pySHACL gives, on shapes and graphs that are drawn at random."""

import ast
import random
import subprocess
import sys
import tomllib

import pyoxigraph
import pytest

import rism_ld
from rism_ld.rdf.namespaces import RDFS, SH, XSD
from rism_ld.rdf.readers import collect
from rism_ld.validation.engines import start_pyshacl
from rism_ld.validation.fast_path.checker import FastPath
from rism_ld.validation.shapes import load_shapes, shape_files
from tests.support import EXAMPLES, ROOT, person

PREFIXES = f"@prefix sh: <{SH.address}> . @prefix xsd: <{XSD.address}> . @prefix : <urn:x:> .\n"
TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"
NODES, PROPERTIES, CLASSES = [":n1", ":n2", ":n3", ":n4"], [":p", ":q", ":r"], [":A", ":B", ":C"]
HIERARCHY = f":C {RDFS.subClassOf} :Between . :Between {RDFS.subClassOf} :A, :C ."
VALUES = [*NODES, ":elsewhere", '"ab"', '"Ba"', '"ab"@en', "1", "7"]
VALUES += ['"b"@en', '"c"@de-at', "1.5"]


def path(chance, depth=2):
    one = chance.choice(PROPERTIES)
    if not depth:
        return one
    a, b = path(chance, depth - 1), path(chance, depth - 1)
    nested = [f"({a} {b})", f"[sh:alternativePath ({a} {b})]", f"[sh:zeroOrOnePath {a}]"]
    nested += [f"[sh:oneOrMorePath {a}]", f"[sh:zeroOrMorePath {a}]"]
    return chance.choice([one, one, f"[sh:inversePath {one}]", chance.choice(nested)])


def shape(chance, named, depth=2, nested=False):
    """What stands between a shape's brackets. Property shapes are added to `named`."""
    pick, has_path = chance.choice, nested or chance.random() < 0.6
    options = [
        f"sh:hasValue {pick(VALUES)}",
        f"sh:in ({' '.join(chance.sample(VALUES, chance.randrange(4)))})",
        f"sh:class {pick(CLASSES)}",
        pick(['sh:pattern "^a|2$"', 'sh:pattern "^b" ; sh:flags "i"']),
        f"sh:{pick(['min', 'max'])}{pick(['In', 'Ex'])}clusive {pick([1, 1.5, 7])}",
        f"sh:{pick(['equals', 'disjoint'])} {pick(PROPERTIES)}",
        f"sh:datatype xsd:{pick(['string', 'integer', 'decimal', 'date'])}",
        f"sh:nodeKind sh:{pick(['IRI', 'Literal', 'BlankNodeOrIRI', 'IRIOrLiteral'])}",
        f"sh:{pick(['min', 'max'])}Length {chance.randrange(4)}",
        f"sh:languageIn ('{pick(['en', 'de', 'de-AT', '*'])}')",
        f"sh:closed {pick(['true', 'false'])} ; sh:ignoredProperties (:p :n <{TYPE}>)",
    ]
    if has_path:
        options += [f"sh:lessThan{pick(['', 'OrEquals'])} :n", "sh:uniqueLang true"]
        options += [f"sh:minCount {chance.randrange(3)}", f"sh:maxCount {chance.randrange(3)}"]
    if depth:
        a, b = (f"[{shape(chance, named, depth - 1)}]" for _ in range(2))
        options += [f"sh:not {a}", f"sh:or ({a} {b})", f"sh:and ({a} {b})", f"sh:xone ({a} {b})"]
        options += [f"sh:node [sh:property [{shape(chance, named, depth - 1, nested=True)}]]"]
        name = f":inner{chance.getrandbits(40)}"
        named.append(f"{name} {shape(chance, named, depth - 1, nested=True)} .")
        options += [f"sh:property {name}"] * 4
        if has_path:
            count = f"sh:qualified{pick(['Min', 'Max'])}Count 1"
            options += [f"sh:qualifiedValueShape {a} ; {count}"]
    return " ; ".join([f"sh:path {path(chance)}"] * has_path + chance.sample(options, pick([1, 2])))


def parsed(turtle):
    return collect(pyoxigraph.parse(PREFIXES + turtle, pyoxigraph.RdfFormat.TURTLE))


@pytest.mark.parametrize("seed", range(12))
def test_it_gives_the_results_of_the_reference(seed):
    chance = random.Random(seed)
    targets = ["sh:targetClass :A", "sh:targetSubjectsOf :p", "sh:targetObjectsOf :q"]
    targets, named = [*targets, "sh:targetNode :n1, :elsewhere"], []
    rules = [f":s{n} {chance.choice(targets)} ; {shape(chance, named)} ." for n in range(25)]
    shapes = parsed("".join(rules + named) + HIERARCHY)
    checker = FastPath(shapes, [f"<urn:x:s{n}>" for n in range(25)])
    reference, broken = start_pyshacl(shapes), set()
    for _ in range(4):
        statements = [f"{node} a {chance.choice(CLASSES)}" for node in NODES]
        # Only numbers are on the other side of sh:lessThan: pySHACL also orders IRIs.
        statements += [f"{chance.choice(NODES)} :n {chance.choice([1, 2.5, 7])}" for _ in range(4)]
        for _ in range(14):
            statements.append(" ".join(map(chance.choice, (NODES, PROPERTIES, VALUES))))
        nodes = parsed(" .\n".join(dict.fromkeys(statements)) + " .")
        results, needs_engine = checker.check(nodes)
        assert not needs_engine
        assert set(results) == {r for r in reference([nodes]) if r.focus in nodes}
        broken |= {result.shape for result in results}
    assert broken


@pytest.mark.parametrize(
    "constraint",
    [
        "sh:sparql [sh:select 'SELECT $this {}']",
        "sh:path [sh:inversePath (:p :q)] ; sh:minCount 1",
        "sh:property [sh:path :p ; sh:sparql [sh:select 'SELECT $this {}']]",
        "sh:not :s",
        "sh:path :p ; sh:qualifiedValueShape [sh:class :A] ; sh:qualifiedMinCount 1 ;"
        " sh:qualifiedValueShapesDisjoint true",
    ],
)
def test_anything_else_is_left_to_pyshacl(constraint):
    shapes = parsed(f":s sh:targetClass :A ; {constraint} .")
    checker = FastPath(shapes, ["<urn:x:s>"])
    assert checker.rest == shapes
    assert checker.check(parsed(":n1 a :A .")) == ([], True)
    assert checker.check(parsed(":n1 a :B .")) == ([], False)


@pytest.mark.parametrize(
    ("constraint", "good", "bad"),
    [
        ('sh:pattern "^a b$" ; sh:flags "x"', "'ab'", "'a b'"),
        ('sh:pattern "a.b" ; sh:flags "s"', "'a\\nb'", "'ab'"),
        ('sh:pattern "a.b" ; sh:flags "qi"', "'A.b'", "'axb'"),
        ("sh:datatype xsd:date", "'-0100-01-01'^^xsd:date", "'1800-02-30'^^xsd:date"),
        ("sh:datatype xsd:integer", "-1", "'one'^^xsd:integer"),
        ("sh:maxInclusive 1800", "1700", "'1700'^^xsd:gYear"),
        ("sh:lessThan :q", "'a'", ":a"),
        ("sh:minExclusive '1800-01-01'^^xsd:date", "'1800-01-02'^^xsd:date", "'1900-01-01'"),
    ],
)
def test_what_the_standard_says_of_flags_datatypes_and_order(constraint, good, bad):
    shapes = parsed(f":s sh:targetClass :A ; sh:path :p ; {constraint} .")
    nodes = parsed(f":n1 a :A ; :q 'z' ; :p {good} . :n2 a :A ; :q 'z' ; :p {bad} .")
    results, _ = FastPath(shapes, ["<urn:x:s>"]).check(nodes)
    assert [result.focus for result in results] == ["<urn:x:n2>"]


def test_a_node_that_two_targets_reach_is_judged_once():
    shapes = parsed(f":s sh:targetClass :A ; sh:targetNode :n1 ; sh:class :B . {HIERARCHY}")
    results, _ = FastPath(shapes, ["<urn:x:s>"]).check(parsed(":n1 a :C . :n2 a :C ."))
    assert [result.focus for result in results] == ["<urn:x:n1>", "<urn:x:n2>"]


def test_no_bundled_shape_needs_pyshacl():
    shapes = load_shapes(shape_files())
    rest = FastPath(shapes.nodes, shapes.rules).rest
    assert [rule.name for s, rule in shapes.rules.items() if rest[s] == shapes.nodes[s]] == []
    findings = rism_ld.validate(person("100 $aName, Given$d1800-1700"))
    assert "birth-after-death" in {finding.rule for finding in findings}


def test_the_bundled_shapes_run_without_importing_pyshacl_or_rdflib():
    command = [sys.executable, "-X", "importtime", "-m", "rism_ld", "validate", EXAMPLES]
    told = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    imported = {line.rpartition("|")[2].strip() for line in told.stderr.splitlines()}
    assert (told.returncode, "rism_ld.validation.validator" in imported) == (1, True)
    assert not imported & {"pyshacl", "rdflib", "shacl"}


def test_the_library_shacl_is_neither_imported_nor_required():
    imported = set()
    for file in (ROOT / "src").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module.partition(".")[0])
    assert imported & {"pyshacl", "shacl"} == {"pyshacl"}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    required = project["dependencies"] + project["optional-dependencies"]["serve"]
    assert [name for name in required if name.startswith("shacl")] == []
