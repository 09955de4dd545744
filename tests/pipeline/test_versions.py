"""Which version of a record counts, and what a deletion leaves."""

import gzip
import subprocess

import pymarc
import pytest

import rism_ld
from tests.publish.support import deleted_person
from tests.support import COMMAND, case, person, says, source, write_xml


def version(name, day=None, number="pe2"):
    return person(
        f"001 {number}", f"100 $a{name}", *([f"005 202611{day:02}120000.0"] if day else [])
    )


def names(inputs, **settings):
    graph = rism_ld.convert(inputs, validate=False, **settings).graph()
    found = graph.query("SELECT ?name { ?s rld:recordKind 'person' ; rdfs:label ?name }")
    return sorted(str(name) for (name,) in found)


GONE = deleted_person(2)


@pytest.mark.parametrize(
    ("records", "kept"),
    [
        ([version("Old", 1), version("New", 2)], ["New"]),
        ([version("New", 2), version("Old", 1)], ["New"]),
        ([version("Old", 1, "2"), version("New", 2, "people/0002")], ["New"]),
        ([version("First", 1), version("Second", 1)], ["First"]),
        ([version("First"), version("Second")], ["First"]),
        ([version("Undated"), version("Dated", 1)], ["Dated"]),
        ([version("Old", 1), GONE], []),
        ([version("Old"), GONE, version("Back")], ["Back"]),
        ([version("New", 2), GONE, version("Old", 1)], []),
        ([version("New", 2), deleted_person(2, "005 20261101120000.0")], ["New"]),
        ([deleted_person(2, "005 20261103120000.0"), version("Old", 1)], []),
        ([version("Old", 1), deleted_person(2, status="s")], []),
        ([source("001 2", "005 20261109120000.0"), version("Person", 1, "2")], ["Person"]),
    ],
)
def test_which_version_counts(records, kept, caplog):
    assert names(records) == kept
    assert not caplog.text


def as_aleph(made):
    lines = [
        f"{f.tag}   L {f.data}" if f.control_field else f"{f.tag}   L $$a{f['a']}" for f in made
    ]
    return "".join(f"{int(made['005'].data[:8]):09} {line}\n" for line in lines).encode()


@pytest.mark.parametrize(
    "write",
    [
        pymarc.record_to_xml,
        lambda made: gzip.compress(pymarc.record_to_xml(made).decode().encode("utf-16")),
        lambda made: made.as_marc(),
        lambda made: made.as_json().encode(),
        lambda made: f"{made}\n".encode(),
        as_aleph,
    ],
)
def test_in_each_format_within_a_file_and_across_files(write, tmp_path):
    old, new = (write(made) for made in (version("Old", 1), version("New", 2)))
    for name, content in {"both": old + new, "1": old, "2": new}.items():
        (tmp_path / name).write_bytes(content)
    assert names(tmp_path / "both") == names([tmp_path / "1", tmp_path / "2"]) == ["New"]


@pytest.mark.parametrize("suffix", ["ttl", "nt", "jsonld", "rdf"])
def test_a_converted_file_and_what_came_after_it(suffix, tmp_path):
    stored = tmp_path / f"full.{suffix}"
    rism_ld.convert([version("Old", 1), version("Gone", 1, "pe3")], validate=False).write(stored)
    assert names([stored, version("New", 2), deleted_person(3)]) == ["New"]


def test_a_number_is_found_wherever_a_block_ends(tmp_path, monkeypatch, caplog):
    file = write_xml(
        tmp_path / "people.xml",
        *(version(f"V{d}", d, f"pe{n}") for d in (1, 2) for n in range(1, 41)),
    )
    for module in ("inputs", "archives"):
        monkeypatch.setattr(f"rism_ld.marc.{module}.BLOCK_BYTES", 331)
    assert names(file) == ["V2"] * 40
    assert not caplog.text


def test_nothing_of_an_outdated_version_is_left():
    old = person("005 20261101120000.0", "100 $aName$d1800-1700", "500 $aFriend$0pe9")
    conversion = rism_ld.convert([old, person("005 20261102120000.0"), GONE], on_invalid="fail")
    assert not says(conversion.graph(), "people:9 ?p ?o")
    summary = conversion.summary()
    assert (summary.records.total(), summary.repeated, summary.deleted) == (1, 1, 1)


def oai(*records):
    return f"<OAI-PMH><ListRecords>{''.join(records)}</ListRecords></OAI-PMH>"


def header(identifier, day="2026-11-01T00:30:00Z"):
    content = f"<identifier>{identifier}</identifier><datestamp>{day}</datestamp>"
    return f'<header status="deleted">{content}</header>'


WITH_DATA = f"<metadata>{pymarc.record_to_xml(version('Old', 1)).decode()}</metadata>"


@pytest.mark.parametrize(
    ("content", "kept"),
    [
        (f"<record>{header('oai:example.org:people/2')}</record>", []),
        (f"<record>{header('oai:example.org:people:2')}</record>", []),
        (f"<record>{header('https://rism.online/people/2')}</record>", []),
        (f"<record>{header('oai:example.org:pe2')}{WITH_DATA}</record>", []),
        (header("oai:example.org:people/2"), []),
        (f"<record>{header('oai:example.org:people/2', '2026-10-31')}</record>", ["Old"]),
        (f"<record>{header('oai:example.org:sources/2')}</record>", ["Old"]),
    ],
)
def test_an_oai_header(content, kept, tmp_path):
    (tmp_path / "oai.xml").write_text(oai(content))
    assert names([version("Old", 1), tmp_path / "oai.xml"]) == kept


def test_a_bare_number_deletes_nothing_until_its_kind_is_named(tmp_path, caplog):
    (file := tmp_path / "oai.xml").write_text(
        oai(f"<record>{header('oai:example.org:2')}</record>")
    )
    assert names([version("Old", 1), file]) == ["Old"]
    assert "1 deletion(s) were passed over" in caplog.text
    assert names([version("Old", 1), file], kind="person") == []


@pytest.mark.parametrize("second", [version("New", 2), GONE, version("Same", 1)])
def test_a_pipe_keeps_the_first_version_and_says_so(second):
    data = b"".join(map(pymarc.record_to_xml, [version("Old", 1), second]))
    command = [*COMMAND, "convert", "-", "--no-validate"]
    result = subprocess.run(command, input=data, capture_output=True, check=True)
    assert b'"Old"' in result.stdout
    assert (b"people/2: the first version was kept" in result.stderr) == (b"Same" not in data)


def test_the_case():
    assert names(case("nights/folder-increments")) == ["Müller, Wenzel (1767-1835)"]
