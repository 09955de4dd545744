"""Input past a limit is refused with its cause, and the manual's table is that of the code."""

import gzip
import io
import json
import re
import subprocess
import sys
import zipfile

import openpyxl
import pytest

import rism_ld
from rism_ld import limits
from rism_ld.catalogue import catalogue, search
from rism_ld.errors import InputError, MappingError, ShapesError
from rism_ld.mapping.yaml_file import read_yaml
from rism_ld.marc import archives
from rism_ld.melody import melody_query
from rism_ld.pipeline.batches import batches, items_of
from rism_ld.querying.bundled import find_query
from rism_ld.rdf.readers import read_turtle
from rism_ld.reconcile.authorities.workbook import sheets
from rism_ld.reconcile.matching import blocking, name_parsing
from rism_ld.spreadsheet import read_table
from rism_ld.validation.reports.earlier import read_report
from rism_ld.values.notation import reader
from rism_ld.web.http import parameters
from rism_ld.web.openrefine import queries
from rism_ld.web.pages import engravings
from tests.support import ROOT, person, run, write_xml

DEEP = 20_000
PREFIX = "@prefix : <urn:x:> .\n"
RDF_XML = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="urn:x:">'


def test_the_table_in_the_manual():
    section = (ROOT / "docs/formats.md").read_text(encoding="utf-8").split("\n## Limits")[1]
    rows = re.findall(r"^\|.*\|.*\| (\d.*) \|.*\|$", section.split("\n## ")[0], re.MULTILINE)
    stated = [
        tuple(int(n.replace(",", "").replace(" MB", "000000")) for n in row.split(";"))
        for row in rows
    ]
    assert stated == [
        (limits.RECORD_BYTES,),
        (256,),  # libxml2's
        (archives._LAYERS,),
        (limits.STATEMENT_BYTES, limits.JSON_STATEMENT_BYTES),
        (limits.JSON_KEYS,),
        (limits.STATEMENTS, limits.RDF_CHARACTERS),
        (limits.NESTING,),
        (limits.TEXT_BYTES,),
        (limits.YAML_VALUES,),
        (limits.QUERY_TOKENS,),
        (limits.QUERY_OPERATORS,),
        (limits.TABLE_BYTES, limits.TABLE_LINES, limits.TABLE_CELLS),
        (limits.REPORT_BYTES, limits.REPORT_LINES),
        (limits.COLUMNS, limits.ROW_CHARACTERS),
        (limits.WORKBOOK_ELEMENTS, limits.ELEMENTS_AT_ONCE),
        (name_parsing._LONGEST_NAME, name_parsing._LONGEST_WORD),
        (blocking.MOST_CANDIDATES,),
        (melody_query.MOST_NOTES, melody_query.MOST_CHARACTERS),
        (reader.MOST_NOTES,),
        (engravings._LONGEST_INCIPIT,),
        (parameters.MOST_BYTES, parameters._MOST_FIELDS),
        (search._MOST_FILTERS,),
        (search._LONGEST_TEXT, catalogue._MOST_WORDS),
        (queries.BATCH_SIZE, queries.MOST_CELLS),
        (queries._LONGEST_TEXT, queries._MOST_VALUES),
    ]
    own = {value for name, value in vars(limits).items() if name.isupper()}
    assert own <= {figure for row in stated for figure in row}


def saved(folder, content, name="input"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / name


def bomb(head, unit, megabytes):
    return gzip.compress(head) + gzip.compress(unit * (1_000_000 // len(unit))) * megabytes


def table(folder, content):
    known = {"id": "id", "name": "name"}
    return read_table(saved(folder, content), known, known, sheets=sheets)


def workbook(part="sheet1", old=b"", new=b"", **cells):
    book, plain, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for place, value in ({"A1": "id", "B1": "name", "A2": 1, "B2": "Blow"} | cells).items():
        book.active[place] = value
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(changed, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            target.writestr(name, data.replace(old, new, 1) if part in name else data)
    return changed.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: bomb(b"id,name\n", b"\n", 2000), "2,000,000 lines"),
        (lambda: bomb(b"id,name\n", b"1,a\r", 2000), "2,000,000 lines"),
        (lambda: bomb(b"id,name\n1,", b"a", 41), "characters in a row"),
        (lambda: bomb(b'id,name\n1,"', b"a" * 9999 + b"\n", 41), "characters in a row"),
        (lambda: "id,name" + "," * DEEP, "16,384 columns"),
        (lambda: workbook("sheet1", b"</row>", b"<c/>" * 700_000 + b"</row>"), "row or part"),
        (lambda: workbook("styles", b"<xf ", b"<xf/>" * 700_000 + b"<xf "), "row or part"),
        (lambda: workbook("sheet1", b"<worksheet", b'<!ENTITY a "b"><worksheet'), "entities"),
    ],
)
def test_tables(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        table(tmp_path, content())


@pytest.mark.parametrize(
    ("limit", "lowered", "cause"),
    [
        ("TABLE_LINES", 500, "500 rows"),
        ("TABLE_CELLS", 3, "3 cells"),
        ("TABLE_BYTES", 5000, "5,000 bytes"),
        ("WORKBOOK_ELEMENTS", 50, "50 XML elements"),
    ],
)
def test_workbooks_under_a_lower_limit(tmp_path, monkeypatch, limit, lowered, cause):
    monkeypatch.setattr(limits, limit, lowered)
    with pytest.raises(InputError, match=cause):
        table(tmp_path, workbook(A900="x"))


def test_a_stray_cell_widens_no_other_row(tmp_path):
    assert table(tmp_path, workbook(XFD1="x", Z9000="y")).rows == [
        (2, {"id": "1", "name": "Blow"}),
        (9000, {"id": "", "name": "", "column 26": "y"}),
    ]


def test_a_name_of_endless_letters_is_cut():
    assert name_parsing.parses("ab" * 5000 + ", John")[0].surname == ("ab" * 30,)


@pytest.mark.parametrize("name", ["old.csv.gz", "old.jsonl.gz"])
def test_reports(tmp_path, name):
    with pytest.raises(InputError, match="20,000,000 lines"):
        list(read_report(saved(tmp_path, bomb(b"", b"\n", 2000), name)))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: bomb(b'<urn:s> <urn:p> "', b"x", 2000), "16,000,000 bytes for one"),
        (lambda: bomb(f"{RDF_XML}<a><p>".encode(), b"x", 2000), "16,000,000 bytes for one"),
        (lambda: bomb(b'{"@context":{},"urn:p":"', b"x", 2000), "8,000,000 bytes for one"),
        (lambda: '{"@context":{},"@graph":[' + '{"urn:p":' * DEEP, "128 levels"),
        (lambda: json.dumps({"@context": {n: f"{n + 1}:x" for n in range(DEEP)}}), "1,000 keys"),
        (lambda: "<urn:s> <urn:p> " + "<<( <urn:s> <urn:p> " * DEEP, "128 levels"),
        (lambda: RDF_XML + "<p><rdf:Description>" * DEEP, "128 levels"),
        (lambda: f"@prefix : <urn:{'x' * 10**6}> . :s :p {'1,' * 200}1 .", "characters in a rec"),
    ],
)
def test_rdf_input(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        list(items_of([saved(tmp_path, content())], None))


@pytest.mark.parametrize("suffix", [".jsonld", ".rdf", ".ttl"])
def test_brackets_in_long_values_are_no_nesting(tmp_path, suffix):
    name, path = '\\"{[<a>:\\' * 70_000, tmp_path / f"people{suffix}"
    records = [person(f"001 pe{n}", f"100 $a{name}") for n in (1, 2)]
    rism_ld.convert(records, validate=False).write(path)
    first, *_ = batches([path], 100, None, lambda count: None)
    assert [item.entity for item in first] == ["<https://rism.online/people/1>"]  # a full batch


def test_turtle_files(tmp_path):
    quoted = f'{PREFIX}:s :p \'{"[" * 200}\', """{"(" * 200}\n""" . # {"[" * 200}'
    assert len(read_turtle(saved(tmp_path, quoted), ShapesError)["<urn:x:s>"]["<urn:x:p>"]) == 2
    for text, cause in ((":s :p " + "[ :p " * DEEP, "128 levels"), (" " * 10**7, "bytes")):
        with pytest.raises(ShapesError, match=cause):
            read_turtle(saved(tmp_path, PREFIX + text), ShapesError)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[" * 200 + "]" * 200, "128 levels"),
        ("- &0 [x]\n" + "".join(f"- &{n + 1} [*{n}, *{n}]\n" for n in range(40)), "500,000 values"),
        ("a: &a [*a]", r"line 1: \*a is used within itself"),
    ],
    ids=["deep", "aliases", "cycle"],
)
def test_yaml_files(tmp_path, text, cause):
    with pytest.raises(MappingError, match=cause):
        read_yaml(saved(tmp_path, text))


NESTED = [("FILTER(", "(", ")"), ("", "{", ""), ("?s ?p ", "<< ?s ?p ", ""), ("(?a<", "(", ">")]
CHAINS = [("FILTER(1", "+1", ")"), ("FILTER(", "!", "?a)"), ("{}", "UNION{}", "")]
CHAINS += [("?s a", "|a", " ?o"), ("?s ?p (", "?o ", ")"), ("", "BIND(1 AS ?a)", "")]


@pytest.mark.parametrize(("head", "unit", "tail"), NESTED + CHAINS)
def test_queries(head, unit, tail):
    cause = "128 levels" if (head, unit, tail) in NESTED else "4,000 operators"
    with pytest.raises(InputError, match=cause):
        rism_ld.query(f"ASK {{ {head}{unit * DEEP}{tail} }}", data=[])


@pytest.mark.parametrize(
    ("head", "unit", "tail"),
    [("VALUES (?a ?b) {", "(1 -2)", "}"), ("FILTER(?a IN (0", ",1", "))"), ("'", "(", "'")],
)
def test_long_lists_in_a_query_pass(head, unit, tail):
    text = f"ASK {{ {head}{unit * 5000}{tail} }}"
    assert find_query(text).text == text


@pytest.mark.parametrize("chain", ["MINUS{}" * 1930, "FILTER(1" + "+1" * 3860 + ")"], ids=len)
def test_a_query_just_within_the_limits_runs(tmp_path, chain):
    text = f"ASK {{ {'FILTER EXISTS {' * 125} ?s ?p ?o {chain} {'}' * 125} }}"
    done = run("query", text, "--data", write_xml(tmp_path / "in.xml", person()))
    assert (done.returncode, done.stdout) == (0, "yes\n")


@pytest.mark.parametrize(
    ("failure", "status", "words"),
    [
        ("KeyError('x')", 4, "unforeseen failure: KeyError: 'x'"),
        ("BaseException('a\\npanic')", 4, "a panic"),
        ("EOFError()", 4, "ends early"),
        ("MemoryError()", 2, "not enough memory"),
        ("RecursionError()", 2, "nested too deeply"),
    ],
)
def test_any_failure_is_one_line(failure, status, words):
    code = f"from rism_ld.cli.app import *\n@app.command()\ndef fail(): raise {failure}\nrun()"
    done = subprocess.run(
        [sys.executable, "-c", code, "fail"], capture_output=True, text=True, check=False
    )
    (line,) = done.stderr.splitlines()
    assert (done.returncode, words in line) == (status, True)
