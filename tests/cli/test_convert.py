import gzip
import os
import pty
import re
import subprocess

import pytest

import rism_ld
from tests.marc import muscat
from tests.support import COMMAND, EXAMPLES, read_marcxml, run

PEOPLE = EXAMPLES / "people.xml"


@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("out.xml", "it will be Turtle; for rdfxml, use the suffix .rdf"),
        ("out.JSON.gz", "it will be Turtle; for jsonld, use the suffix .jsonld"),
        ("out.ttl.bz2", "it will not be compressed"),
    ],
)
def test_a_suffix_that_promises_something_else_gets_a_notice(tmp_path, name, told):
    result = run("convert", PEOPLE, "-o", name, "--no-validate", cwd=tmp_path)
    assert (result.returncode, f"{name}: {told}" in result.stderr) == (0, True)


def test_turtle_goes_to_standard_output_in_input_order():
    result = run("convert", PEOPLE)
    numbers = [dict(fields)["001"] for fields in read_marcxml(PEOPLE)]
    assert result.returncode == 0
    assert result.stdout.startswith("@prefix ")
    assert re.findall(r'dcterms:identifier "(.+)"', result.stdout) == numbers
    assert f"{len(numbers)} persons" in result.stderr


def test_internal_notes_never_leave(tmp_path):
    result = run("convert", EXAMPLES, "--report", tmp_path / "report.jsonl")
    assert "An internal note" in PEOPLE.read_text(encoding="utf-8")
    report = (tmp_path / "report.jsonl").read_text(encoding="utf-8")
    assert "An internal note" not in result.stdout + result.stderr + report


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "no such file"),
        (b"", "empty"),
        (b"name;born\nBach;1685\n", "MARC"),
        (b"<html><body>Not found</body></html>", "MARC"),
        (gzip.compress(b"plain text", mtime=0), "MARC"),
    ],
)
def test_unusable_input_gets_one_line_and_leaves_the_output_alone(tmp_path, content, cause):
    bad, output = tmp_path / "bad.xml", tmp_path / "out.ttl"
    if content is not None:
        bad.write_bytes(content)
    output.write_text("earlier")
    result = run("convert", PEOPLE, bad, "-o", output)
    assert result.returncode == 2
    (line,) = result.stderr.splitlines()
    assert "bad.xml" in line
    assert cause in line
    assert output.read_text() == "earlier"
    assert {path.name for path in tmp_path.iterdir()} <= {"bad.xml", "out.ttl"}


def test_an_output_that_cannot_be_written(tmp_path):
    result = run("convert", PEOPLE, "-o", tmp_path / "nowhere" / "out.ttl")
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)


def test_an_input_is_never_overwritten(tmp_path):
    copy = tmp_path / "people.xml"
    copy.write_bytes(PEOPLE.read_bytes())
    assert run("convert", copy, "-o", copy).returncode == 2
    assert copy.read_bytes() == PEOPLE.read_bytes()


def test_a_terminal_gets_a_progress_bar(tmp_path):
    ours, theirs = pty.openpty()
    arguments = [*COMMAND, "convert", str(EXAMPLES), "-o", str(tmp_path / "out.ttl")]
    subprocess.run(arguments, stderr=theirs, check=True, env=os.environ | {"TERM": "xterm"})
    shown = os.read(ours, 65536).decode(errors="replace")
    os.close(ours)
    os.close(theirs)
    assert "Reading" in shown
    assert "Reading" not in run("convert", EXAMPLES).stderr


def test_a_closed_pipe_is_not_a_finding():
    reading, writing = os.pipe()
    os.close(reading)
    result = run("convert", PEOPLE, capture_output=False, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (result.returncode, result.stderr) == (141, "")


def test_a_closed_pipe_ends_every_command_alike(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    with muscat.serving(muscat.Muscat([muscat.Person(1)])) as server:
        arguments = ["harvest", server.url, "-o", tmp_path / "people.xml"]
        assert run(*arguments, capture_output=False, stderr=writing).returncode == 141
    os.close(writing)


def test_an_unchecked_report_is_refused(tmp_path):
    assert run("convert", PEOPLE, "--no-validate", "--report", tmp_path / "r.csv").returncode == 2


def test_each_output_is_written_from_one_reading_of_a_pipe(tmp_path):
    people = EXAMPLES / "people.xml"
    names = ["one.ttl", "two.nt.gz", "three.jsonld"]
    outputs = [word for name in names for word in ("-o", tmp_path / name)]
    done = run("convert", "-", *outputs, "-o", "-", input=people.read_text(encoding="utf-8"))
    assert done.returncode == 0, done.stderr
    for name in names:
        rism_ld.convert(people).write(tmp_path / f"alone-{name}")
        assert (tmp_path / name).read_bytes() == (tmp_path / f"alone-{name}").read_bytes()
    assert done.stdout == (tmp_path / "one.ttl").read_text(encoding="utf-8")


def test_no_output_appears_if_one_cannot_be_written(tmp_path):
    good, bad = tmp_path / "good.ttl", tmp_path / "missing" / "bad.ttl"
    done = run("convert", EXAMPLES / "places.xml", "-o", good, "-o", bad)
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [])
    assert f"{bad}: cannot be written" in done.stderr
