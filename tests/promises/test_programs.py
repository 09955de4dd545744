"""The first promise: a program written against a release keeps working."""

import csv
import functools
import json
import re
import subprocess
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest
import rdflib
from rdflib.plugins.sparql import prepareQuery

import rism_ld
from rism_ld.publish.load import store_in_memory
from rism_ld.querying.answers import ask_store
from rism_ld.querying.bundled import Query, find_query
from rism_ld.querying.completion import complete, parameters
from tests import servers
from tests.promises.support import MADE_UP
from tests.publish.support import run_of
from tests.support import ROOT
from tools.versions import WORKING_TREE


@functools.cache
def interface(version):
    done = version.python(Path(__file__).with_name("interface.py"))
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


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
        done = WORKING_TREE.python("-c", program, cwd=release.root)
        assert done.returncode == 0, done.stderr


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
        table, lines = tmp_path / "report.csv", tmp_path / "report.jsonl"
        version.run("validate", release.root / "examples", "--report", table, "--report", lines)
        with table.open(encoding="utf-8-sig") as rows, lines.open(encoding="utf-8") as objects:
            return next(csv.reader(rows)), list(json.loads(next(objects)))

    for then, now in zip(columns(release), columns(WORKING_TREE), strict=True):
        assert now[: len(then)] == then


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


@contextmanager
def site(version, records):
    command = version.command("serve", records, "--port", 0)
    settings = {"env": version.environment, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **settings) as server:
        try:
            url = next(found[0] for line in server.stderr if (found := re.search(r"http\S+", line)))
            with httpx.Client(base_url=url, trust_env=False, timeout=120) as client:
                yield client
        finally:
            server.terminate()


ADDRESSES = [
    *(f"/people/2539{suffix}" for suffix in ("", ".html", ".ttl", ".jsonld", ".nt", ".rdf")),
    "/sources/9000000502/incipits/1.1.1",
    "/sources/9000000502/incipits/1.1.1.svg",
    "/entity?iri=https://rism.online/people/2539",
    "/search?q=bach&kind=person&page=1",
    "/sparql?query=ASK%7B%7D",
    "/sparql?query=ASK%7B%7D&format=xml",
    '/reconcile?queries={"q":{"query":"Bach"}}',
    "/reconcile/preview?id=people/2539",
    "/reconcile/suggest/entity?prefix=ba",
    "/vocabulary",
    "/vocabulary.ttl",
    "/.well-known/void",
    "/static/style.css",
]


def test_routes(release):
    sources = (path.read_text(encoding="utf-8") for path in (release.root / "src").rglob("*.py"))
    declared = [path for text in sources for path in re.findall(r'Route\("([^"{]+)"', text)]
    assert "/sparql" in declared
    records = release.root / "examples"
    with site(release, records) as then, site(WORKING_TREE, records) as now:
        for address in [*declared, *ADDRESSES]:
            for accept in ("*/*", "text/html,*/*;q=0.8"):
                old, new = (s.get(address, headers={"Accept": accept}) for s in (then, now))
                assert old.is_success or address not in ADDRESSES, address
                assert new.status_code != 404 or old.status_code == 404, address
                if old.is_success:
                    assert new.is_success, (address, accept)
                    assert new.headers["content-type"] == old.headers["content-type"], address
