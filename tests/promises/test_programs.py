"""The first promise: a program written against a release keeps working."""

import functools
import json
import re
from pathlib import Path

import pytest
import rdflib
from rdflib.plugins.sparql import prepareQuery

import rism_ld
from rism_ld.publish.load import store_in_memory
from rism_ld.querying.answers import ask_store
from rism_ld.querying.bundled import Query, find_query
from rism_ld.querying.completion import complete, parameters
from tests import servers
from tests.promises.support import MADE_UP, assert_come_first, done, since, table
from tests.publish.support import run_of
from tests.support import ROOT, person, write_xml
from tools.versions import WORKING_TREE


@functools.cache
def interface(version):
    result = version.python(Path(__file__).with_name("interface.py"))
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


def test_commands_and_options(release):
    for command, then in interface(release)["commands"].items():
        now = interface(WORKING_TREE)["commands"][command]
        assert then.keys() <= now.keys(), command
        for name, option in now.items():
            old = then.get(name, option | {"required": False})
            assert option["required"] <= old["required"], (command, name)
            assert option["several"] >= old["several"], (command, name)
            assert option["flag"] == old["flag"], (command, name)
            assert old["required"] or option["default"] == old["default"], (command, name)
            assert set(option["choices"]) >= set(old["choices"]), (command, name)


def test_exported_names_and_their_arguments(release):
    then, now = interface(release), interface(WORKING_TREE)
    assert set(then["attributes"]) <= set(now["attributes"])
    for function, arguments in then["functions"].items():
        assert arguments.keys() <= now["functions"][function].keys(), function
        for name, argument in now["functions"][function].items():
            assert argument == arguments.get(name, argument), (function, name)
            assert name in arguments or argument[2] is not None, f"{function} now needs {name}"


def test_the_programs_in_the_manual_of_the_release(release):
    manual = (release.root / "docs" / "python.md").read_text(encoding="utf-8")
    programs = re.findall(r"^```python\n(.*?)^```", manual, re.M | re.S)
    assert programs
    for program in programs:
        result = WORKING_TREE.python("-c", program, cwd=release.root)
        assert result.returncode == 0, result.stderr


# The manual's own loop over concordances finds none, and the class of `code` is not exported.
MELODY_PROGRAM = """
import sys, rism_ld
for pair in rism_ld.find_concordances(sys.argv[1], min_score=70):
    print(pair.kind, pair.piece.source, pair.other.incipit, sep=";")
(hit,) = rism_ld.Melodies(sys.argv[1]).search("4'GB''C/DDEG/FE2D", key_signature="xF", limit=1)
code = hit.piece.code
print(hit.score, hit.piece.number, code.clef, code.key, code.time, code.data, sep=";")
"""


@since("2f07617")
def test_a_program_that_reads_melodies_and_concordances(release):
    sources = "https://rism.online/sources"
    for version in (release, WORKING_TREE):
        result = version.python("-c", MELODY_PROGRAM, MADE_UP)
        assert result.stdout.splitlines() == [
            f"anonymous and named;{sources}/1;{sources}/2/incipits/1.1.1",
            f"two composers;{sources}/3;{sources}/4/incipits/1.1.1",
            "100;1.1.1;G-2;xF;c;4'GB''C/DDEG/FE2D/4'BA''GF/2E",
        ], result.stderr


@pytest.mark.parametrize(
    ("status", "arguments"),
    [
        (0, "convert examples/people.xml -o {tmp}/out.ttl"),
        (0, "validate examples/places.xml"),
        (1, "validate examples/people.xml"),
        (1, "convert examples/people.xml -o {tmp}/out.ttl --on-invalid fail"),
        (1, "convert {tmp}/cut.xml -o {tmp}/out.ttl"),
        (2, "convert {tmp}/missing.xml"),
        (2, "convert examples/people.xml --no-such-option"),
        (2, "query relatives --store {tmp}/missing"),
        (3, "push examples/places.xml --endpoint {closed} --graph urn:x:y --retries 0"),
    ],
)
def test_exit_statuses(release, status, arguments, tmp_path):
    people = (release.root / "examples" / "people.xml").read_bytes()
    (tmp_path / "cut.xml").write_bytes(people[: len(people) // 2])
    closed = f"http://127.0.0.1:{servers.free_port()}/query"
    words = [word.format(tmp=tmp_path, closed=closed) for word in arguments.split()]
    for version in (release, WORKING_TREE):
        assert version.run(*words, cwd=release.root).returncode == status


def severities(root):
    sh = rdflib.SH
    shapes = rdflib.Graph()
    for path in (root / "shapes").glob("*.ttl"):
        shapes.parse(path)
    named = {s for s in shapes.subjects(sh.message) if isinstance(s, rdflib.URIRef)}
    return {s.fragment: shapes.value(s, sh.severity, default=sh.Violation).fragment for s in named}


def test_rules_keep_their_names_and_none_becomes_a_violation(release):
    then, now = severities(release.root), severities(ROOT)
    assert len(then) > 50
    assert then.keys() <= now.keys()
    assert rism_ld.convert([], ignore=tuple(then)).summary().triples == 0
    assert [r for r in now if now[r] == "Violation" and then.get(r) != "Violation"] == []


def test_reports_keep_their_columns_first(release, tmp_path):
    def columns(version):
        rows, lines = tmp_path / "report.csv", tmp_path / "report.jsonl"
        version.run("validate", release.root / "examples", "--report", rows, "--report", lines)
        with lines.open(encoding="utf-8") as objects:
            return table(rows)[0], list(json.loads(next(objects)))

    for then, now in zip(columns(release), columns(WORKING_TREE), strict=True):
        assert_come_first(then, now)


def test_bundled_queries_keep_their_parameters_and_columns(release):
    store = store_in_memory(run_of([release.root / "examples", MADE_UP]))
    paths = sorted((release.root / "queries").glob("*.rq"))
    assert paths
    for path in paths:
        then, now = path.read_text(encoding="utf-8"), find_query(path.stem).text
        assert parameters(then).keys() <= parameters(now).keys(), path.stem
        # Read without running, since one of them would call another service.
        old, new = (prepareQuery(complete(text, {})).algebra.PV for text in (then, now))
        assert new[: len(old)] == old, path.stem
        if "SERVICE" not in then:  # a user's copy of the old text still finds something
            copy = Query(path.stem, "", complete(then, {}))
            assert list(ask_store(store, copy).rows), path.stem


@since("2f07617")
def test_the_columns_of_melody(release):
    def answers(version):
        asking = ["melody", "G C D E F G C C", MADE_UP, "--format"]
        return table(done(version, *asking, "csv").stdout), done(version, *asking, "json").stdout

    ((old_columns, _), old_json), ((columns, rows), new_json) = map(
        answers, (release, WORKING_TREE)
    )
    assert_come_first(old_columns, columns)
    old_objects, objects = json.loads(old_json), json.loads(new_json)
    assert_come_first(*([(k, type(v)) for k, v in o[0].items()] for o in (old_objects, objects)))
    for hits in (old_objects, objects, rows):
        assert {(hit["source"], hit["composer"], hit["number"]) for hit in hits[:2]} == {
            ("https://rism.online/sources/1", "Anonymus", "1.1.1"),
            ("https://rism.online/sources/2", "Holm, Agathe (1700-1760)", "1.1.1"),
        }


@since("2f07617")
def test_the_columns_of_changes(release, tmp_path):
    def people(name, *headings):
        made = (person(f"001 pe{n}", f"100 $a{heading}") for n, heading in headings)
        return write_xml(tmp_path / name, *made)

    first = people("first.xml", (1, "Kept, Karl"), (2, "Wrong, Wanda"), (3, "Gone, Georg"))
    second = people("second.xml", (1, "Kept, Karl"), (2, "Right, Rita"), (4, "New, Nora"))

    def changes(version, store):
        path, pruning = store.with_suffix(".csv"), ["--prune", "--max-removed", 1]
        done(version, "load", first, "--store", store)
        done(version, "load", second, "--store", store, *pruning, "--changes", path)
        columns, rows = table(path)
        assert sorted((row["record"], row["change"], row["label"]) for row in rows) == [
            ("https://rism.online/people/2", "changed", "Right, Rita"),
            ("https://rism.online/people/3", "removed", "Gone, Georg"),
            ("https://rism.online/people/4", "added", "New, Nora"),
        ]
        return columns

    assert_come_first(changes(release, tmp_path / "then"), changes(WORKING_TREE, tmp_path / "now"))
