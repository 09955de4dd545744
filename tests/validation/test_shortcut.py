"""The short cut gives what pySHACL gives, on shapes and graphs that are drawn at random."""

import random

import pyoxigraph
import pytest

import rism_ld
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import SH
from rism_ld.rdf.reading import collect
from rism_ld.validation.engines import start_engine
from rism_ld.validation.shapes import load_shapes, shape_files
from rism_ld.validation.shortcut.checker import Checker
from tests.support import person

PREFIXES = f"@prefix sh: <{SH.address}> . @prefix : <urn:x:> .\n"
NODES, PROPERTIES, CLASSES = [":n1", ":n2", ":n3", ":n4"], [":p", ":q", ":r"], [":A", ":B"]
VALUES = [*NODES, ":elsewhere", '"ab"', '"Ba"', '"ab"@en', "1", "7"]


def path(chance, depth=2):
    one = chance.choice(PROPERTIES)
    if not depth:
        return one
    a, b = path(chance, depth - 1), path(chance, depth - 1)
    nested = [f"({a} {b})", f"[sh:alternativePath ({a} {b})]", f"[sh:zeroOrOnePath {a}]"]
    return chance.choice([one, one, f"[sh:inversePath {one}]", chance.choice(nested)])


def shape(chance, depth=2, nested=False):
    """What stands between a shape's brackets."""
    pick, has_path = chance.choice, nested or chance.random() < 0.6
    options = [
        f"sh:hasValue {pick(VALUES)}",
        f"sh:in ({' '.join(chance.sample(VALUES, chance.randrange(4)))})",
        f"sh:class {pick(CLASSES)}",
        pick(['sh:pattern "^a|2$"', 'sh:pattern "^b" ; sh:flags "i"']),
        f"sh:{pick(['min', 'max'])}{pick(['In', 'Ex'])}clusive {pick([1, 7])}",
        f"sh:{pick(['equals', 'disjoint'])} {pick(PROPERTIES)}",
    ]
    if has_path:
        options += [f"sh:minCount {chance.randrange(3)}", f"sh:maxCount {chance.randrange(3)}"]
    if depth:
        a, b = (f"[{shape(chance, depth - 1)}]" for _ in range(2))
        options += [f"sh:not {a}", f"sh:or ({a} {b})", f"sh:and ({a} {b})"]
        options += [f"sh:node [sh:property [{shape(chance, depth - 1, nested=True)}]]"]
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
    shapes = parsed(
        "".join(f":s{n} {chance.choice(targets)} ; {shape(chance)} ." for n in range(25))
    )
    checker = Checker(shapes, [f"<urn:x:s{n}>" for n in range(25)])
    reference, broken = start_engine("pyshacl", shapes), set()
    for _ in range(4):
        statements = [f"{node} a {chance.choice(CLASSES)}" for node in NODES]
        for _ in range(10):
            statements.append(" ".join(map(chance.choice, (NODES, PROPERTIES, VALUES))))
        nodes = parsed(" .\n".join(dict.fromkeys(statements)) + " .")
        results, needs_engine = checker.check(nodes)
        assert not needs_engine
        assert set(results) == {r for r in reference(NTRIPLES.serialize(nodes)) if r.focus in nodes}
        broken |= {result.shape for result in results}
    assert broken


@pytest.mark.parametrize(
    "constraint",
    [
        "sh:path :p ; sh:datatype :T",
        "sh:path [sh:oneOrMorePath :p] ; sh:minCount 1",
        "sh:property [sh:path :p ; sh:minCount 1]",
        "sh:not :s",
        'sh:pattern "a b" ; sh:flags "x"',
        "sh:maxInclusive 1.5",
        "sh:path :p ; sh:qualifiedValueShape [sh:class :A] ; sh:qualifiedMinCount 1 ;"
        " sh:qualifiedValueShapesDisjoint true",
    ],
)
def test_anything_else_is_left_to_the_engine(constraint):
    shapes = parsed(f":s sh:targetClass :A ; {constraint} .")
    checker = Checker(shapes, ["<urn:x:s>"])
    assert checker.rest == shapes
    assert checker.check(parsed(":n1 a :A .")) == ([], True)
    assert checker.check(parsed(":n1 a :B .")) == ([], False)


def test_no_source_needs_the_engine():
    shapes = load_shapes([file for file in shape_files() if file.name != "links.ttl"])
    rest = Checker(shapes.nodes, shapes.rules).rest
    assert {shapes.rules[s].name for s in shapes.rules if rest[s] == shapes.nodes[s]} == {
        "birth-after-death"
    }
    findings = rism_ld.validate(person("100 $aName, Given$d1800-1700"))
    assert "birth-after-death" in {finding.rule for finding in findings}
