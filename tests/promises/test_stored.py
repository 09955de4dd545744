"""The second promise: what the code of a release stored opens whole."""

import csv
import json
import re
import subprocess

import pyoxigraph
import pytest

import rism_ld
from rism_ld.rdf.namespaces import OWL, RLD
from rism_ld.store import open_store
from tests.marc import muscat
from tests.promises.support import MADE_UP, assert_come_first, done, since, table
from tests.publish.support import converted, facts, read_back
from tests.support import read_marcxml
from tools.versions import WORKING_TREE


def in_file(path):
    return facts(pyoxigraph.parse(path=path))


def without_digests(statements):
    return {fact for fact in statements if f"<{fact[1]}>" != RLD.digest}


@pytest.fixture(scope="module")
def records(release):
    return release.root / "examples"


@pytest.fixture(scope="module")
def output(release, records, tmp_path_factory):
    """The release's N-Triples for its own examples."""
    path = tmp_path_factory.mktemp("output") / "catalogue.nt"
    done(release, "convert", records, "-o", path)
    return path


def test_a_store(release, records, output, tmp_path):
    store = tmp_path / "store"
    done(release, "load", records, "--store", store)
    assert facts(open_store(store)) == in_file(output)
    assert "Bach" in done(WORKING_TREE, "query", "relatives", "--store", store).stdout
    done(WORKING_TREE, "load", records, "--store", store)
    assert facts(open_store(store)) == converted([records])


def test_a_pushed_graph(release, records, output, endpoint, graph):
    where = ["--endpoint", endpoint, "--graph", graph]
    done(release, "push", records, *where)
    assert read_back(endpoint, graph) == in_file(output)
    assert "Bach" in done(WORKING_TREE, "query", "relatives", *where).stdout
    done(WORKING_TREE, "push", records, *where)
    assert read_back(endpoint, graph) == converted([records])


@pytest.mark.parametrize("suffix", [".ttl", ".nt.gz", ".nq", ".jsonld", ".rdf"])
def test_a_converted_file(release, records, output, suffix, tmp_path):
    stored = tmp_path / f"catalogue{suffix}"
    done(release, "convert", records, "-o", stored)
    assert without_digests(converted([stored])) == without_digests(in_file(output))


def test_a_converted_file_gains_no_violation(release, output, tmp_path):
    done(release, "convert", output, "--on-invalid", "skip", "-o", tmp_path / "kept.nt")
    assert without_digests(
        converted([output], validate=True, on_invalid="skip")
    ) >= without_digests(in_file(tmp_path / "kept.nt"))


def test_a_decision_file(release, records, tmp_path):
    names, decisions = tmp_path / "composers.csv", tmp_path / "links.csv"
    names.write_text(
        "id,name,dates,viaf\n"
        "c1,Johann Sebastian Bach,1685-1750,111\n"
        'c2,"Bach, Anna Magdalena",,222\n'
        'c3,"Bach, Carl Philipp Emanuel",1714-1788,333\n'
    )
    reconciling = ["reconcile", records / "people.xml", "--against", names, "-o", decisions]
    done(release, *reconciling, "--ignore-identifiers")

    def rows():
        with decisions.open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    edited = rows()
    answers = {("Bach, Anna Magdalena", "c2"): "ja", ("Bach, Carl Philipp Emanuel", "c3"): "no"}
    for row in edited:
        row["decision"] = answers.pop((row["name"], row["candidate"]), "")
        row["remark"] = "seen" if row["decision"] else ""
    assert not answers
    with decisions.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, list(edited[0]))
        writer.writeheader()
        writer.writerows(edited)

    def links(version):
        path = tmp_path / "linked.nt"
        done(version, "convert", records / "people.xml", "--links", decisions, "-o", path)
        return {(s, o) for s, p, o in in_file(path) if f"<{p}>" == OWL.sameAs}

    accepted = links(release)
    assert "http://viaf.org/viaf/222" in {other for _, other in accepted}
    assert links(WORKING_TREE) == accepted
    done(WORKING_TREE, *reconciling, "--ignore-identifiers")
    kept = [{column: row[column] for column in edited[0]} for row in rows() if row["decision"]]
    assert kept == [row for row in edited if row["decision"]]


@since("2f07617")
def test_a_concordance_file(release, tmp_path):
    path, linked = tmp_path / "concordances.csv", tmp_path / "linked.nt"
    done(release, "concordances", MADE_UP, "-o", path)
    columns, (minuet, chorale) = table(path)
    edited = [minuet | {"decision": "Yes", "by": "Zoë"}, chorale | {"decision": "no", "by": ""}]
    with path.open("w", encoding="cp1252", newline="") as file:  # as a spreadsheet saves it
        writer = csv.DictWriter(file, [*columns, "by"], delimiter=";")
        writer.writeheader()
        writer.writerows(edited)

    def links(version):
        done(version, "convert", MADE_UP, "--concordances", path, "-o", linked)
        return {(s, o) for s, p, o in in_file(linked) if p.endswith("#concordantWith")}

    one, two = (f"https://rism.online/sources/{n}/incipits/1.1.1" for n in (1, 2))
    assert links(release) == links(WORKING_TREE) == {(one, two), (two, one)}
    done(WORKING_TREE, "concordances", MADE_UP, "-o", path)
    new_columns, rows = table(path)
    assert_come_first(columns, new_columns)
    kept = ("decision", "by", "kind", "source", "other_source", "incipit", "other_incipit")
    assert [[row[c] for c in kept] for row in rows] == [[row[c] for c in kept] for row in edited]
    assert links(WORKING_TREE) == {(one, two), (two, one)}


def test_a_report_as_the_earlier_one(release, records, tmp_path):
    def findings(path):
        """Those of records. The others count something, and stay the same with another count."""
        found = map(json.loads, path.read_text(encoding="utf-8").splitlines())
        fields = ("record", "rule", "tag", "subfield", "value")
        return {tuple(one[name] for name in fields) for one in found if one["record"]}

    rows, lines, new = (tmp_path / name for name in ("known.csv", "known.jsonl", "new.jsonl"))
    release.run("validate", records, "--report", rows, "--report", lines)
    known = findings(lines)
    WORKING_TREE.run("validate", records, MADE_UP, "--report", new)
    today = findings(new)
    expected = today - known
    assert len(known & today) > len(known) / 2
    assert "url-without-note" in {rule for _, rule, *_ in expected}  # of sources/1
    for earlier in (rows, lines):
        new.unlink()
        WORKING_TREE.run("validate", records, MADE_UP, "--since", earlier, "--report", new)
        assert findings(new) == expected, earlier.name


@pytest.mark.parametrize("query", [[], ["--query", "name=Müller"]], ids=["all", "search"])
def test_an_unfinished_harvest(release, query, tmp_path):
    server = muscat.Muscat([muscat.Person(n) for n in range(1, 11)], before={3: lambda: (404, "")})
    path = tmp_path / "people.xml"
    with muscat.serving(server):
        harvesting = ["harvest", server.url, "-o", path, "--page-size", 3, *query]
        assert release.run(*harvesting).returncode == 3
        assert "5 of them from an earlier run" in done(WORKING_TREE, *harvesting).stderr
    assert [dict(r)["001"] for r in read_marcxml(path)] == [f"people/{n}" for n in range(1, 11)]


def test_the_mappings_and_shapes_that_the_manual_taught(release, tmp_path):
    manual = (release.root / "docs" / "extending.md").read_text(encoding="utf-8")
    steps = "".join(re.findall(r"^```sh\n(.*?)^```", manual, re.M | re.S))
    script = f'rism-ld() {{ {" ".join(release.command())} "$@"; }}\n{steps}'
    subprocess.run(["bash", "-ec", script], cwd=tmp_path, env=release.environment, check=True)
    local = tmp_path / "local"
    own = {"mappings": local / "mappings", "shapes": local / "shapes"}
    for name in ("people", "subjects"):
        now = converted([local / f"{name}.mrk"], **own)
        assert without_digests(now) >= without_digests(in_file(local / f"{name}.nt"))
    findings = rism_ld.validate(local / "people.mrk", **own)
    assert [f.record for f in findings if f.rule == "instrument-missing"] == [
        "https://rism.online/people/2"
    ]


def test_a_copy_of_all_mappings_and_shapes_as_one_s_own(release, records, output):
    """The bundled files use every part of the language, and users begin by copying them."""
    own = {"mappings": release.root / "mappings", "shapes": release.root / "shapes"}
    conversion = rism_ld.convert(records, **own)
    kinds = [o for _, p, o in in_file(output) if f"<{p}>" == RLD.recordKind]
    assert conversion.summary().records.total() == len(kinds)
    assert "place-type-unlisted" in {finding.rule for finding in conversion.findings()}
    then, now = ({p for _, p, _ in f} for f in (in_file(output), converted([records], **own)))
    assert then <= now
