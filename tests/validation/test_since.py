import csv
import json
import tracemalloc

import pytest

from rism_ld.validation.reports.earlier import read_report
from rism_ld.validation.since import Baseline
from tests.support import person, run, write_xml

RULE = "place-type-unlisted"
PEOPLE = "https://rism.online/people/"


def with_places(number, *types):
    places = [f"551 $aPlace {kind}$05$i{kind}" for kind in types]
    return person(f"001 pe{number}", f"100 $aName, No {number}", "375 $amale", *places)


def since(folder, earlier, *records, more=()):
    """The exit status, the line that compares, and the new findings."""
    report = folder / "new.jsonl"
    today = write_xml(folder / "today.xml", *records)
    done = run("validate", today, "--since", earlier, "--report", report, *more)
    rows = [json.loads(line) for line in report.read_text(encoding="utf-8").splitlines()]
    (line,) = [line for line in done.stderr.splitlines() if line.startswith("Since")]
    new = [(row["record"].removeprefix(PEOPLE), row["value"]) for row in rows]
    return done.returncode, line.removeprefix("Since").strip(), new


@pytest.mark.parametrize("name", ["old.csv", "old.jsonl", "old.jsonl.gz"])
def test_only_what_is_new_counts(tmp_path, name):
    old = [with_places(1, "qq", "=x"), with_places(2, "qq"), with_places(3, "qq")]
    earlier = tmp_path / name
    run("validate", write_xml(tmp_path / "old.xml", *old), "--report", earlier, "--lang", "de")
    assert since(tmp_path, earlier, *old) == (0, "0 new, 0 fixed, 5 still there", [])

    status, line, new = since(tmp_path, earlier, with_places(1, "=x", "zz"), with_places(2, "go"))
    assert (status, new) == (1, [("1", "zz")])
    assert line.startswith("1 new, 2 fixed, 2 still there, 1 not checked")


def first_release_report(path, *rows):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        columns = ["file", "record", "tag", "subfield", "value", "rule", "severity", "message"]
        csv.writer(file, delimiter=";").writerows(
            [columns, *(["x.xml", PEOPLE + "1", *row, "violation", "old words"] for row in rows)]
        )
    return path


def test_a_report_of_the_first_release_saved_by_a_spreadsheet(tmp_path):
    earlier = first_release_report(
        tmp_path / "old.csv",
        ("551", "a", "qq", RULE),  # another subfield
        ("551", "i", "q", RULE),
        ("42", "a", "7", "differentiation-unlisted"),
    )
    made = with_places(1, "qq", "q z")
    made["042"]["a"] = "007"
    outcome = since(tmp_path, earlier, made, more=("--ignore", "links-outside-input"))
    assert outcome == (1, "1 new, 1 fixed, 2 still there", [("1", "q z")])


def test_a_record_that_was_unreadable_before_is_not_new(tmp_path):
    path, report = tmp_path / "people.xml", tmp_path / "old.csv"
    for before in ([], [with_places(2)]):
        write_xml(path, *before, with_places(1), with_places(3))
        path.write_bytes(path.read_bytes().replace(b"No 1", b"No & 1"))
        done = run("validate", path, "--since" if before else "--report", report)
        assert done.returncode == (0 if before else 1)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("old.html", "<html>", "ends in .csv or .jsonl"),
        ("old.csv", "name,dates\n", "no header row with the columns record"),
        ("old.csv", "record,tag,subfield,value,rule\nx,100", "line 2: the finding has no rule"),
        ("old.jsonl", '\n{"record": "x', "line 2: not a finding"),
        ("new.csv", "", "give --report another name"),
    ],
)
def test_what_is_no_earlier_report(tmp_path, name, content, cause):
    (tmp_path / name).write_text(content)
    path = write_xml(tmp_path / "in.xml", person())
    done = run("validate", path, "--since", tmp_path / name, "--report", tmp_path / "new.csv")
    assert (done.returncode, cause in done.stderr) == (2, True)


def test_a_report_in_a_code_page_is_told(tmp_path, caplog):
    text = f"record,tag,subfield,value,rule\n{PEOPLE}1,551,i,Köln,{RULE}\n"
    (tmp_path / "old.csv").write_bytes(text.encode("cp1252"))
    assert [row["value"] for _, row in read_report(tmp_path / "old.csv")] == ["Köln"]
    assert "not UTF-8, so read as windows-1252" in caplog.text


@pytest.mark.parametrize(("tag", "value"), [("551.0", "7.0"), ("551,00", "7"), ("551", "007")])
def test_numbers_as_pandas_and_spreadsheets_save_them(tmp_path, tag, value):
    earlier = tmp_path / "old.csv"
    earlier.write_text(
        f"record;tag;subfield;value;rule;library\n{PEOPLE}1;{tag};i;{value};{RULE};\n"
    )
    made = with_places(1, "007", "70")
    outcome = since(tmp_path, earlier, made, more=("--ignore", "links-outside-input"))
    assert outcome == (1, "1 new, 0 fixed, 1 still there", [("1", "70")])


def test_a_report_with_a_long_value(tmp_path):
    made, earlier = with_places(1, "x" * 200_000), tmp_path / "old.csv"
    run("validate", write_xml(tmp_path / "old.xml", made), "--report", earlier)
    assert earlier.stat().st_size > 200_000
    assert since(tmp_path, earlier, made)[::2] == (0, [])


@pytest.mark.parametrize("name", ["old.csv", "old.jsonl"])
def test_the_report_is_not_kept_in_memory(tmp_path, name):
    columns = ["record", "tag", "subfield", "value", "rule"]
    rows = [[f"{PEOPLE}{n}", "551", "i", f"{n}{'x' * 4000}", RULE] for n in range(2000)]
    as_json = [json.dumps(dict(zip(columns, row, strict=True))) for row in rows]
    lines = map(",".join, [columns, *rows]) if name == "old.csv" else as_json
    (tmp_path / name).write_text("\n".join(lines))
    tracemalloc.start()
    baseline = Baseline(tmp_path / name)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert baseline.balance().unchecked == 2000
    assert peak < (tmp_path / name).stat().st_size / 4


def test_a_finding_that_was_reported_at_another_field_is_not_new(tmp_path):
    earlier = tmp_path / "old.csv"
    earlier.write_text(f"record;tag;subfield;value;rule;library\n{PEOPLE}1;040;b;qq;{RULE};\n")
    made = with_places(1, "qq")
    outcome = since(tmp_path, earlier, made, more=("--ignore", "links-outside-input"))
    assert outcome == (0, "0 new, 0 fixed, 1 still there", [])
