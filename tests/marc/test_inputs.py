"""What holds for every format."""

import gzip
import json

import pymarc
import pytest

from rism_ld.errors import InputError, UsageError
from rism_ld.limits import RECORD_BYTES
from rism_ld.marc.record import from_pymarc
from rism_ld.marc.window import BLOCK_BYTES
from tests.marc import writers
from tests.marc.writers import FORMATS, TEXT_FORMATS, Outcome, as_bytes, people
from tests.support import run, shared

NAMES = ["Müller, José", "Šimek – “Œuvre”", "Bach"]


@pytest.mark.parametrize("write", FORMATS)
def test_each_format_gives_the_fields_that_were_written(read, write):
    found = read(write(people(*NAMES)))
    assert found.whole() == NAMES
    assert [field for field in found.records[0].fields if field.tag in ("001", "100")] == [
        ("001", "", [("", "pe1")]),
        ("100", "1 ", [("a", "Müller, José")]),
    ]


@pytest.mark.parametrize("write", FORMATS)
def test_records_across_the_ends_of_blocks(read, write):
    names = [f"Müller {number} " + "ä" * (number % 900) for number in range(1, 700)]
    content = as_bytes(write(people(*names)))
    assert len(content) > 2 * BLOCK_BYTES
    assert read(content).whole() == read(gzip.compress(content, 1)).whole() == names


@pytest.mark.parametrize("write", TEXT_FORMATS)
@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("utf-32"),
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace("\n", "\r"),
        lambda text: text.replace("\n", "\n\n"),
        lambda text: text.replace("\n", " \n  "),
        lambda text: f"\n \n{text}\n\n\x1a",
        lambda text: text.rstrip(),
        lambda text: text.replace("ü", "u\u0308").replace("Bach", "  Bach\u00a0"),
    ],
)
def test_the_ways_that_text_is_saved(read, write, save):
    assert read(save(write(people(*NAMES)))).whole() == NAMES


@pytest.mark.parametrize("write", FORMATS)
def test_files_that_were_joined(read, write):
    assert read((b"\xef\xbb\xbf" + as_bytes(write(people(*NAMES)))) * 2).whole() == NAMES * 2


@pytest.mark.parametrize("write", TEXT_FORMATS)
def test_a_code_page_is_not_guessed(read, write):
    content = write(people(*NAMES)).encode("cp1252")
    found = read(content)
    assert found.names == ["Bach"]
    assert [("--encoding" in error, error.split(", ")[1][:10]) for error in found.errors] == [
        (True, "record pe1"),
        (True, "record pe2"),
    ]
    assert read(content, "Windows-1252").whole() == read(content, "latin1").whole() == NAMES


@pytest.mark.parametrize("write", FORMATS)
def test_a_named_encoding_does_not_garble_a_file_in_utf8(read, write):
    assert read(write(people(*NAMES)), "cp1252").whole() == NAMES


@pytest.mark.parametrize("name", ["klingon", "hex", "idna"])
def test_an_unknown_encoding(read, name):
    with pytest.raises(UsageError, match=name):
        read(writers.marcxml(people("Bach")), name)


@pytest.mark.parametrize("write", [*FORMATS[:3], writers.iso2709])
def test_a_cut_anywhere_is_reported_and_costs_only_what_follows(read, write):
    content = as_bytes(write(people("A", "B", "C"))).rstrip()
    ends_of_records = b"\x1d" if write is writers.iso2709 else b"}}]}"
    for size in range(content.index(b"pe2"), len(content), 3):
        found = read(content[:size])
        assert found.names in (["A"], ["A", "B"], ["A", "B", "C"])
        # Nothing can tell such a file from a shorter one.
        between_records = content[:size].rstrip().endswith(ends_of_records)
        assert len(found.errors) == (not between_records), content[:size]


@pytest.mark.parametrize("write", TEXT_FORMATS)
def test_a_record_over_the_limit_costs_only_itself(read, write):
    content = write(people("A", "HUGE", "C")).replace("HUGE", "x" * (RECORD_BYTES + 600_000))
    found = read(content)
    assert found.names == ["A", "C"]
    (error,) = found.errors
    assert "record pe2: the record is larger than the limit of 10 MB" in error


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b" \n", "empty"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not MARCXML"),
        (b'{"fields": [{"name": "id"}]}', "not MARCXML"),
        (b"<table><record><name>Bach</name></record></table>", "not MARCXML"),
        (b'<collection xmlns="http://www.loc.gov/MARC21/slim"/>', "no MARC records"),
        (b"\x1f\x8b\x08\x00", "cut off"),
        (b"\x1f\x8bnot gzip at all", "damaged"),
    ],
)
def test_unusable_input(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_a_folder_with_other_files_in_it(tmp_path, caplog):
    files = {
        "b/one.txt": writers.marcmaker(people("B")),
        "a.ttl": writers.iso2709(people("A")),
        "README.md": "# Exports\n\nA line looks so:\n\n=100  1#$aBach\n",
        "out.ttl": "@prefix a: <urn:a> .\n",
        "report.jsonl": '{"file": "a", "value": "\\"leader\\": 1"}\n',
        "manifest.xml": '<?xml version="1.0"?>\n<files/>\n',
        ".hidden.xml": writers.marcxml(people("Hidden")),
        "__MACOSX/._a.xml": b"\0\5\x16\7",
        ".git/config": "",
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(as_bytes(content))
    (tmp_path / "b" / "loop").symlink_to(tmp_path)
    assert Outcome(tmp_path).whole() == ["A", "B"]
    assert caplog.messages == [
        f"{tmp_path / name}: passed over, as it holds no MARC records"
        for name in ("README.md", "manifest.xml", "out.ttl", "report.jsonl")
    ]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("b.xml", b""),
        ("b.mrc", b"\0" * 100),
        ("b.xml", b"<html><body>Not found</body></html>"),
        ("b.xml", b'<?xml version="1.0"?>\n'),
        ("b.gz", b"\x1f\x8b\x08\x00"),
    ],
)
def test_a_spoilt_file_in_a_folder_is_not_passed_over(tmp_path, name, content):
    (tmp_path / "a.xml").write_text(writers.marcxml(people("A")))
    (tmp_path / name).write_bytes(content)
    found = Outcome(tmp_path)
    assert (found.names, len(found.errors)) == (["A"], 1)


def test_a_folder_without_records(tmp_path):
    (tmp_path / "README.md").write_text("Nothing yet")
    with pytest.raises(InputError, match="no MARC records in this folder"):
        Outcome(tmp_path)


def test_standard_input():
    content = writers.zipped({"a.mrc": writers.iso2709(people("Bach"))})
    result = run("convert", "-", "--no-validate", input=content, encoding=None)
    assert result.returncode == 0
    assert b'rdfs:label "Bach"' in result.stdout


def test_the_malformed_works_give_four_works_and_one_located_error(tmp_path):
    report = tmp_path / "report.jsonl"
    result = run("convert", shared("rism/works-malformed.xml"), "--report", report)
    assert result.returncode == 1
    assert result.stdout.count('rld:recordKind "work"') == 4
    findings = map(json.loads, report.read_text(encoding="utf-8").splitlines())
    (message,) = [found["message"] for found in findings if "well-formed" in found["message"]]
    assert "works-malformed.xml, line 365, record 148: " in message
    assert message in result.stderr


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("gnd/ada.mrc", 1),
        ("lc/100_MARC_authority_records.mrc", 100),
        ("pymarc/marc.dat", 20),
        ("pymarc/marc8.dat", 1),
        ("pymarc/utf8_with_leader_flag.dat", 1),
        ("pymarc/batch.json", 2),
        ("pymarc/batch.xml", 2),
        ("gnd/116473207-conv_yaz-marcdump.json", 1),
        ("gnd/aggnd_oai_list_records.xml", 1),
    ],
)
def test_real_files_read_as_pymarc_reads_them(name, count):
    path = shared(f"other/{name}")
    if path.suffix == ".xml":
        expected = pymarc.parse_xml_to_array(str(path), strict=True)
    elif path.suffix == ".json":
        expected = pymarc.JSONReader(path.read_text(encoding="utf-8"))
    else:
        expected = pymarc.MARCReader(path.read_bytes())
    found = Outcome(path)
    assert len(found.whole()) == count
    assert found.records == [from_pymarc(made) for made in expected]
