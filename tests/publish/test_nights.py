"""What one night can bring, in the embedded store, Oxigraph and Virtuoso."""

import csv
import shutil

import pytest

import rism_ld
from rism_ld.errors import InputError, UsageError
from rism_ld.publish.sync import Changes
from rism_ld.publish.sync_options import SyncOptions
from tests.publish.support import (
    Embedded,
    converted,
    deleted_person,
    numbered_person,
    numbered_source,
)
from tests.support import case, person, run, write_xml

PERSON = "https://rism.online/people/"
REPLACED_BY = "http://purl.org/dc/terms/isReplacedBy"
PEOPLE = [numbered_person(n, "551 $aWien") for n in range(1, 5)]
SOURCE = numbered_source(1, "100 $aPerson 2$0pe2")


def about(facts, number):
    """The last word of each property that is said of a person or of what it owns."""
    own = [p for s, p, _ in facts if f"{s}/".replace("#", "/").startswith(f"{PERSON}{number}/")]
    return {predicate.replace("#", "/").rpartition("/")[2] for predicate in own}


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_the_cases(place):
    start = [case("nights/people.mrk"), case("nights/sources.mrk")]
    place.write(start)
    whole = place.facts()
    for name, culprit in (("folder-error", "part2.xml"), ("cut-in-value.mrk", "cut-in-value.mrk")):
        with pytest.raises(InputError, match=culprit):
            place.write([case(f"nights/{name}")], prune=True)
        assert place.facts() == whole
    for name in ("deleted-bare.mrk", "deleted-full.mrk", "oai-deleted.xml"):
        assert place.write([case(f"nights/{name}")]).removed == 1
        assert about(place.facts(), 2) == {"type", "label", "ownHeading", "birthYear", "deathYear"}
        assert place.facts() == converted([*start, case(f"nights/{name}")])
        assert place.write(start).added == 1
    place.write([case("nights/folder-increments")])
    labels = [o[0] for s, p, o in place.facts() if s == f"{PERSON}2" and p.endswith("#label")]
    assert labels == ["Müller, Wenzel (1767-1835)"]


def test_a_deleted_record_leaves_a_stub_only_while_it_is_linked_to(place):
    place.write([*PEOPLE, SOURCE])
    deletions = [deleted_person(2), deleted_person(3, "100 $aPerson 3"), deleted_person(99)]
    assert place.write(deletions).removed == 2
    assert (about(place.facts(), 2), about(place.facts(), 3)) == (
        {"type", "label", "ownHeading"},
        set(),
    )
    assert place.facts() == converted([PEOPLE[0], PEOPLE[3], SOURCE])
    assert place.write(deletions, prune=True) == Changes()


def test_the_way_to_a_successor_stays_until_the_record_returns(place):
    merge = deleted_person(2, "682 $0pe7$aPerson 7", status="x")
    rest, unlinked = [PEOPLE[0], *PEOPLE[2:]], numbered_source(1)
    place.write([*PEOPLE, SOURCE])
    place.write([merge])
    assert (f"{PERSON}2", REPLACED_BY, f"{PERSON}7") in place.facts()
    assert about(place.facts(), 2) == {"type", "label", "ownHeading", "isReplacedBy"}
    for night in ([*rest, SOURCE], [merge], [deleted_person(2)]):
        assert place.write(night, prune=True).stubs == 0
        assert place.facts() == converted([*rest, SOURCE, merge])
    place.write([*rest, unlinked], prune=True)
    assert about(place.facts(), 2) == {"isReplacedBy"}
    assert place.facts() == converted([*rest, unlinked, merge])
    place.write(PEOPLE)
    assert place.facts() == converted([*PEOPLE, unlinked])


def test_a_merge_in_a_converted_file_is_carried_out(tmp_path):
    place, merge = Embedded(tmp_path / "store"), deleted_person(2, "682 $0pe1", status="x")
    place.write(PEOPLE)
    rism_ld.convert([PEOPLE[0], merge], validate=False).write(tmp_path / "night.nt")
    assert place.write([tmp_path / "night.nt"]) == Changes(removed=1, unchanged=1, stubs=1)
    assert place.facts() == converted([*PEOPLE, merge])


def test_the_brake_and_the_list_of_changes(place, tmp_path, caplog):
    listed = tmp_path / "changes.csv"
    place.write(PEOPLE, changes=listed)
    assert rows(listed)[1:] == [[f"{PERSON}{n}", "added", f"Person {n}"] for n in range(1, 5)]
    listed.unlink()
    night = [person('100 $a=Dvořák, "A"'), PEOPLE[1], numbered_person(5)]
    night.append(deleted_person(3))
    expected = [
        ["record", "change", "label"],
        [f"{PERSON}5", "added", "Person 5"],
        [f"{PERSON}1", "changed", '\'=Dvořák, "A"'],
        [f"{PERSON}3", "removed", "Person 3"],
        [f"{PERSON}4", "removed", "Person 4"],
    ]
    for limit, dry_run in (("1", False), ("49.9%", False), (0, True)):
        with pytest.raises(InputError, match=r"--max-removed .* 2 of the graph's 4 records"):
            place.write(night, prune=True, max_removed=limit, changes=listed, dry_run=dry_run)
        assert listed.exists() == dry_run
    assert rows(listed) == expected
    assert place.facts() == converted(PEOPLE)
    listed.unlink()
    assert place.write(night, prune=True, max_removed="50%", changes=listed).removed == 2
    assert rows(listed) == expected
    assert "removes 2 of the graph's 4 records (50.0%)" in caplog.text
    assert "--max-removed" in caplog.text


def test_removing_a_tenth_is_not_remarked(caplog):
    SyncOptions().check_removals(10, 100)
    assert not caplog.text


@pytest.mark.parametrize("limit", ["", "-1", "ten", "1.5", "101%", "5%%", "1,000"])
def test_a_limit_that_is_none(limit):
    with pytest.raises(UsageError, match="--max-removed takes"):
        SyncOptions(max_removed=limit)


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    place = Embedded(tmp_path_factory.mktemp("nights") / "store")
    place.write(PEOPLE)
    return place


@pytest.fixture
def folder(tmp_path):
    write_xml(tmp_path / "part1.xml", PEOPLE[0])
    return tmp_path


SRU = "<searchRetrieveResponse><diagnostics><diagnostic><uri>info:srw/diagnostic/1/1</uri>"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("part2.xml", '<?xml version="1.0"?><Error><Code>NoSuchKey</Code></Error>'),
        ("part2.xml", f"{SRU}</diagnostic></diagnostics></searchRetrieveResponse>"),
        ("part2.xml", '<collection xmlns="http://www.loc.gov/MARC21/slim"/>'),
        ("part2.xml", "<collection></collection>"),
        ("part2.xml", "<!DOCTYPE html><html><body>Please log in</body></html>"),
        ("part2.html", "<html><head><title>502 Bad Gateway</title></head></html>"),
        ("part2.txt", "404 Not Found\n"),
        ("part2.json", '{"message": "Forbidden"}'),
        ("part2.json", "[]"),
        ("part2.zip", "PK\x05\x06" + "\0" * 18),
        ("part2.xml.gz", "upstream connect error"),
        ("part2", "Try again later"),
        ("part2.mrk", "=001  people/2\n=100  1\\$aPers"),
        ("part2.mrk.part", "=001  people/2\n=100  1\\$aPerson 2\n"),
        *((f"more/part2.{suffix}", "") for suffix in ("json", "zip", "dat", "txt", "mrc")),
    ],
)
def test_a_sign_that_the_input_is_not_whole_stops_a_prune(loaded, folder, name, content):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(content)
    with pytest.raises(InputError, match=f"--prune refuses.*{name}"):
        loaded.write([folder], prune=True)
    assert loaded.facts() == converted(PEOPLE)


def test_such_a_sign_within_an_archive(loaded, folder, tmp_path_factory):
    (folder / "part2.json").touch()
    archive = shutil.make_archive(tmp_path_factory.mktemp("packed") / "export", "zip", folder)
    with pytest.raises(InputError, match=r"export\.zip/part2\.json: the file is empty"):
        loaded.write([archive], prune=True)


def test_what_may_lie_beside_the_records(loaded, folder):
    for name, content in {
        "README": "404 records of persons",
        "README.html": "<html><body>Our export</body></html>",
        "LICENSE.txt": "",
        "notes.txt": "Errors go to the cataloguers.",
        "SHA256SUMS": "0a1b  part1.xml",
        "manifest.json": '{"parts": 1}',
    }.items():
        (folder / name).write_text(content)
    faulty = write_xml(folder / "part2.xml", numbered_person(2, "100 $aName$d1800-1700"))
    reports = [f"--report={folder}/findings.{suffix}" for suffix in ("html", "jsonl", "csv", "ttl")]
    run("convert", faulty, "-o", folder / "out.rdf", *reports)
    rism_ld.convert(faulty, validate=False).write(folder / "out.jsonld")
    assert len(list(folder.glob("findings.*"))) == 4
    assert loaded.write([folder], prune=True, dry_run=True).removed == 2
