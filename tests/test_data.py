"""The manifest of the real data is true, and nothing reads data past it."""

import ast
import fnmatch
import hashlib
import os
import re
import shutil
import subprocess
import sys
import tomllib

import pytest

from tests.support import ROOT, shared
from tools import data

ENTRIES = tomllib.loads((ROOT / "tools" / "data.toml").read_text(encoding="utf-8"))
WORKS, PEOPLE = "rism/works-malformed.xml", "rism/people-2022.xml.gz"


def python(folder, *arguments, **variables):
    """With `folder` as the data folder, and no corpus from an earlier run."""
    variables |= {"RISM_LD_DATA": str(folder), "RISM_LD_CORPORA": str(folder / "corpora")}
    environment = {name: value for name, value in os.environ.items() if name != "CI"} | variables
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)


def test_the_checksums_are_those_of_the_files():
    # Those that are there come first, since a missing one ends the test.
    for name, entry in sorted(ENTRIES.items(), key=lambda item: bool(data.missing(item[0]))):
        content = shared(name).read_bytes()
        assert len(content) == entry["size"], name
        assert hashlib.sha256(content).hexdigest() == entry["sha256"], name


def test_each_file_has_an_origin_and_those_of_rism_their_licence():
    for name, entry in ENTRIES.items():
        assert entry["content"] and entry["origin"], name
        assert "CC BY 3.0" in entry.get("credit", "") or not name.startswith("rism/"), name


def programs():
    paths = [
        p for folder in ("tests", "tools", "benchmarks") for p in (ROOT / folder).rglob("*.py")
    ]
    own = ("tools/data.py", "tests/test_data.py")
    named = {path.relative_to(ROOT).as_posix(): path for path in paths}
    return {
        name: path.read_text(encoding="utf-8") for name, path in named.items() if name not in own
    }


def names_asked_for(program):
    """As patterns. A name that is wholly computed is checked when it is asked for."""
    for node in ast.walk(ast.parse(program)):
        if isinstance(node, ast.Call) and ast.unparse(node.func) in ("shared", "data.find"):
            parts = getattr(node.args[0], "values", node.args[:1])
            yield "".join(part.value if isinstance(part, ast.Constant) else "*" for part in parts)


def test_only_files_of_the_manifest_are_asked_for():
    asked = {name for program in programs().values() for name in names_asked_for(program)}
    assert {PEOPLE, "other/gnd", "reconciliation/gold/pairs-*.csv.gz"} <= asked
    for name in asked:
        assert fnmatch.filter(ENTRIES, name) or fnmatch.filter(ENTRIES, f"{name}/*"), name
    for ask in (shared, data.find):
        for unlisted in ("rism/people-2023.xml.gz", "rism/people", "README.md"):
            with pytest.raises(LookupError, match=r"not in tools/data\.toml"):
                ask(unlisted)


def test_nothing_finds_the_data_by_itself():
    ways = (
        r"""RISM_LD_DATA|shared/data|/ "shared"|\bdata\.DATA\b|from tools\.data import"""
        r"|\b(shared|data\.find)\([^()]*\)\.(parent|with_)"
    )
    assert [name for name, program in programs().items() if re.search(ways, program)] == []


def test_the_command_lists_what_is_missing_or_differs(tmp_path):
    (tmp_path / "rism").mkdir()
    (tmp_path / WORKS).write_bytes(b" " * ENTRIES[WORKS]["size"])
    result = python(tmp_path, "-m", "tools.data")
    assert (result.returncode, result.stderr) == (1, "")
    assert result.stdout.count(": missing\n") == len(ENTRIES) - 1
    assert re.search(f"{WORKS}: differs.*\n.*\n.*rism-international/tasks\n", result.stdout)
    assert f"0 of {len(ENTRIES)} files in {tmp_path} match" in result.stdout


def test_an_extra_file_changes_nothing(tmp_path):
    folder = tmp_path / "data"
    for name in ENTRIES:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(shared(name), folder / name)
    for extra in ("extra.xml", "other/lc/extra.mrc"):
        (folder / extra).write_text("Added later")
    result = python(folder, "-m", "tools.data")
    assert result.returncode == 0
    assert f"{len(ENTRIES)} of {len(ENTRIES)} files" in result.stdout
    listing = "import os, tools.data; print(*sorted(os.listdir(tools.data.find('other/lc'))))"
    found = python(folder, "-c", listing).stdout.split()
    assert found == ["100_MARC_authority_records.mrc", "fileForC2356.mrk"]


@pytest.mark.parametrize(
    ("program", "name", "origin"),
    [
        ("tools.compare", "other/gnd/ada.mrc", "deutsche-nationalbibliothek/marc21-rs"),
        ("benchmarks.load 10", PEOPLE, "pl-wnifc/nifc-rism-records"),
        ("benchmarks.melody concordances", "rism/sources-2022.xml.gz", "nifc-rism-records"),
        ("benchmarks.reconcile accuracy", "reconciliation/gold/pairs-en.csv.gz", "DOREMUS"),
        ("benchmarks.reconcile speed", "reconciliation/iccu-people.xml.gz", "muscat-maintenance"),
    ],
)
def test_a_program_says_what_it_lacks(program, name, origin, tmp_path):
    result = python(tmp_path, "-m", *program.split())
    assert result.returncode == 1
    assert "Traceback" not in result.stderr
    assert f"{name}: missing" in result.stderr
    assert origin in result.stderr
    assert str(tmp_path / name) in result.stderr


@pytest.mark.parametrize(("variables", "outcome"), [({}, "2 skipped"), ({"CI": "1"}, "2 failed")])
def test_a_test_without_its_file_skips_but_not_in_ci(variables, outcome, tmp_path):
    (tmp_path / "test_it.py").write_text(
        "from tests.support import case, shared\n"
        f"def test_data(): shared('{PEOPLE}')\n"
        "def test_case(): case('nights/people.mrk')\n"
    )
    running = ["-m", "pytest", "-ra", "-p", "no:cacheprovider", tmp_path / "test_it.py"]
    said = python(tmp_path / "data", *running, **variables).stdout
    assert outcome in said
    assert f"{PEOPLE} (see docs/real-data.md) is missing" in said
    assert f"{tmp_path / 'cases' / 'nights' / 'people.mrk'} is missing" in said
