"""A change of mappings or rules shows as a diff of data."""

import shutil
from collections import Counter

from tests.support import EXAMPLES, ROOT
from tools.compare import Difference, compare, report
from tools.expected import FOLDER, expected_files
from tools.versions import Version


def test_the_examples_give_the_expected_output():
    files = expected_files()
    assert set(FOLDER.iterdir()) == set(files), "run `make expected`"
    for path, content in files.items():
        kept = path.read_text(encoding="utf-8").splitlines()
        assert content.splitlines() == kept, "run `make expected`, and read the diff"


def test_the_comparison_names_what_was_added_and_lost(tmp_path):
    for folder in ("src", "mappings", "shapes", "vocabulary"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for name, now, before in [
        ("mappings/person.yaml", "schema:jobTitle", "schema:title"),
        ("shapes/common.ttl", "rule:place-type-unlisted", "rule:old-name"),
    ]:
        text = (tmp_path / name).read_text(encoding="utf-8")
        (tmp_path / name).write_text(text.replace(now, before), encoding="utf-8")
    people = EXAMPLES / "people.xml"
    jobs = people.read_text(encoding="utf-8").count('tag="550"')
    assert list(report(compare(Version(tmp_path), [people], tmp_path), 0)) == [
        f"schema:jobTitle: {jobs} added, 0 lost",
        f"schema:title: 0 added, {jobs} lost",
        "rule old-name (violation): 0 added, 1 lost",
        "rule place-type-unlisted (violation): 1 added, 0 lost",
    ]
    assert list(report(Difference(Counter(), Counter()), 3)) == ["No difference."]
