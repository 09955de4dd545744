import pytest

from rism_ld.errors import InputError, InvalidRecordsError, OutputError
from rism_ld.files import STORE_MARKER
from rism_ld.publish.load import load_store
from rism_ld.publish.sync import Changes
from rism_ld.publish.sync_options import SyncOptions
from rism_ld.store import open_store
from tests import servers
from tests.publish.support import (
    AWKWARD,
    converted,
    facts,
    numbered_person,
    numbered_source,
    run_of,
    select,
)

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
    with pytest.raises(InputError, match="cannot be opened"):
        open_store(folder)
    (folder / STORE_MARKER).write_text('{"format": 2}')
    with pytest.raises(InputError, match="needs a newer rism-ld"):
        open_store(folder)
