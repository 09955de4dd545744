"""The docs are current, their links lead somewhere, and what they show runs."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import rism_ld
from docs.generate import pages
from rism_ld.cli.app import app
from tests.support import COMMAND, EXAMPLES, ROOT, says
from tests.web import serving

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")), EXAMPLES / "README.md"]


def blocks(page):
    """Shell and Python blocks. Those with `make` are how CI itself gets here."""
    found = re.findall(r"^```(sh|python)\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)
    return [(language, code) for language, code in found if not code.startswith("make ")]


def test_the_generated_references_are_current():
    for path, content in pages().items():
        assert path.read_text(encoding="utf-8") == content, "run `make docs`"


def test_each_help_has_an_example():
    for command in (found.callback for found in app.registered_commands):
        assert re.search(rf"Examples?:\n.*rism-ld {command.__name__} ", command.__doc__, re.S)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    text = re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)", text):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall("^#+ (.+)", linked.read_text(encoding="utf-8").lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p)], ids=lambda page: page.name)
def test_what_a_page_shows_runs(page, tmp_path):
    for folder in ("examples", "queries", "shapes"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for language, code in blocks(page):
        command = ["bash", "-ec", code] if language == "sh" else [sys.executable, "-c", code]
        result = subprocess.run(
            command, cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True, text=True
        )
        assert result.returncode == 0, f"{code}\n{result.stderr}"


def test_the_manual_takes_a_local_field_to_a_hit_and_a_facet(tmp_path):
    page = ROOT / "docs" / "extending.md"
    steps = "".join(code for _, code in blocks(page)[:2])
    script = f'rism-ld() {{ {" ".join(COMMAND)} "$@"; }}\n{steps}'
    subprocess.run(["bash", "-ec", script], cwd=tmp_path, check=True)
    shown = re.findall(r"^\| `(/search.*)` \| (.*) \|$", page.read_text(encoding="utf-8"), re.M)
    assert len(shown) == 3
    with serving.serving(tmp_path / "local/store", tmp_path / "local/mappings") as client:
        for address, expected in shown:
            text = serving.text(serving.page(client, address))
            assert expected in text
            assert ("Joachim" in text) == ("piano" not in address)


def test_the_readme_shows_what_its_record_becomes(tmp_path):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    marc, triples, finding = re.findall(r"^```(?:text|turtle)\n(.*?)^```", readme, re.M | re.S)
    (tmp_path / "record.mrk").write_text(marc, encoding="utf-8")
    conversion = rism_ld.convert(tmp_path / "record.mrk")
    assert says(conversion.graph(), triples)
    assert finding.strip() in map(str, conversion.findings())
