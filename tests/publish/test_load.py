import os

import pytest

import rism_ld
from rism_ld.errors import InputError, InvalidRecordsError, OutputError
from rism_ld.files import STORE_MARKER
from rism_ld.publish.load import load_store
from rism_ld.publish.sync import Changes, Progress
from rism_ld.publish.sync_options import SyncOptions
from rism_ld.store import CHECKSUMS, edition, open_store
from tests import servers
from tests.publish.support import (
    AWKWARD,
    Interrupted,
    converted,
    facts,
    numbered_person,
    numbered_source,
    run_of,
    select,
)
from tests.support import run, write_xml

RECORDS = [numbered_person(1, f"680 $a{AWKWARD}"), numbered_person(2), numbered_source(1)]


@pytest.fixture
def folder(tmp_path):
    assert load_store(run_of(RECORDS), tmp_path / "new" / "store").added == 3
    return tmp_path / "new" / "store"


def test_a_load_a_change_and_a_prune(folder):
    assert facts(open_store(folder)) == converted(RECORDS)
    assert load_store(run_of(RECORDS), folder) == Changes(unchanged=3)
    later = [numbered_person(1, f"680 $a{AWKWARD[::-1]}"), numbered_source(1), numbered_source(2)]
    assert load_store(run_of(later), folder, SyncOptions(prune=True, dry_run=True)) == Changes(
        1, 1, 1, 1
    )
    assert load_store(run_of(later), folder, SyncOptions(prune=True)) == Changes(
        1, 1, 1, 1, stubs=1
    )
    assert facts(open_store(folder)) == converted(later)


def test_a_dry_run_and_a_failed_first_load_leave_nothing(tmp_path):
    assert load_store(run_of(RECORDS), tmp_path / "store", SyncOptions(dry_run=True)) == Changes(
        added=3
    )
    invalid = [*RECORDS, numbered_person(3, "100 $aName$d1800-1700")]
    with pytest.raises(InvalidRecordsError):
        load_store(run_of(invalid, validate=True, on_invalid="fail"), tmp_path / "store")
    assert not list(tmp_path.iterdir())


def test_oxigraph_serves_the_store_and_locks_it(folder):
    with servers.oxigraph(location=folder) as endpoint:
        assert len(select(endpoint, "SELECT * { ?s ?p ?o }")) == len(converted(RECORDS))
        for attempt in (open_store, lambda folder: load_store(run_of(RECORDS), folder)):
            with pytest.raises(InputError, match="open for writing"):
                attempt(folder)


def test_what_is_not_a_usable_store(folder, tmp_path):
    with pytest.raises(InputError, match="no such store"):
        open_store(tmp_path / "missing")
    (letter := tmp_path / "letter.txt").write_text("mine")
    for foreign in (tmp_path, letter):
        with pytest.raises(InputError, match="not a store"):
            load_store(run_of(RECORDS), foreign)
    with pytest.raises(OutputError, match="cannot be written"):
        load_store(run_of(RECORDS), letter / "store")
    assert letter.read_text() == "mine"
    (folder / "CURRENT").write_text("garbage")
    with pytest.raises(InputError, match="the store is damaged"):
        open_store(folder)
    (folder / STORE_MARKER).write_text('{"format": 2}')
    with pytest.raises(InputError, match="needs a newer rism-ld"):
        open_store(folder)


def test_the_load_after_a_stopped_one_begins_an_edition(folder):
    def stop(done, planned):
        if done.changed:
            raise Interrupted

    first, later = edition(folder), [numbered_person(2, "680 $aNew")]
    with pytest.raises(Interrupted):
        load_store(run_of(later), folder, progress=Progress(stop))
    assert edition(folder) == first
    assert load_store(run_of(later), folder) == Changes(unchanged=1)
    assert (second := edition(folder)) != first
    load_store(run_of(later), folder)
    assert edition(folder) == second


def zero_a_part(file, *, keep_time=False):
    stat = file.stat()
    with file.open("r+b") as opened:
        opened.seek(stat.st_size // 3)
        opened.write(bytes(20))
    if keep_time:
        os.utime(file, ns=(stat.st_atime_ns, stat.st_mtime_ns))


def largest(folder):
    return max(folder.glob("*.sst"), key=lambda file: file.stat().st_size)


def test_each_command_refuses_a_damaged_store(folder, tmp_path):
    zero_a_part(largest(folder))
    records = write_xml(tmp_path / "records.xml", *RECORDS)
    for command in (
        ["load", records],
        ["query", "ASK {}"],
        ["serve", "--port", 0],
        ["melody", "C D E F G"],
    ):
        done = run(*command, "--store", folder)
        (line,) = done.stderr.splitlines()
        assert done.returncode == 2 and f"{folder}: the store is damaged" in line
    with pytest.raises(InputError, match="the store is damaged"):
        rism_ld.search("Person", store=folder)


def test_verify_finds_damage_that_has_left_the_file_s_time(folder):
    zero_a_part(largest(folder), keep_time=True)
    with pytest.raises(InputError, match="is not as it was written"):
        load_store(run_of(RECORDS), folder, SyncOptions(verify=True))


def test_without_checksums_damage_is_reported_where_it_is_met(tmp_path):
    people, folder = [numbered_person(number) for number in range(1, 300)], tmp_path / "store"
    load_store(run_of(people), folder)
    (folder / CHECKSUMS).unlink()
    for file in folder.glob("*.sst"):
        if file.stat().st_size > 10_000:
            zero_a_part(file)
    with pytest.raises(InputError, match=r"the store is damaged \(Corruption"):
        rism_ld.search("Person", store=folder)
    with pytest.raises(InputError, match=r"the store is damaged \(Corruption"):
        load_store(run_of(people), folder, SyncOptions(verify=True))


def test_a_load_leaves_the_data_of_a_store_whose_list_of_files_is_cut(folder):
    (manifest,), files = folder.glob("MANIFEST-*"), set(folder.glob("*.sst"))
    os.truncate(manifest, 300)
    with pytest.raises(InputError, match="the store is damaged"):
        load_store(run_of(RECORDS), folder)
    assert set(folder.glob("*.sst")) == files
