"""A first load by Virtuoso's bulk loader."""

import pytest

from rism_ld.errors import InvalidRecordsError, RemoteError, UsageError
from rism_ld.publish import bulk
from rism_ld.publish.isql import Isql
from rism_ld.publish.push import Destination, push
from rism_ld.publish.sync import Changes, Progress
from rism_ld.publish.sync_options import SyncOptions
from tests import servers
from tests.publish.support import AWKWARD, PEOPLE, converted, numbered_person, read_back, run_of
from tests.support import run

PASSWORD = "s3cret $1 'x'; y"
INPUTS = [PEOPLE, numbered_person(9001, f"680 $a{AWKWARD}")]


@pytest.fixture(scope="module")
def server():
    """With a password that is not the one which isql tries by itself."""
    with servers.virtuoso_server() as started, pytest.MonkeyPatch.context() as patch:
        patch.setenv("RISM_LD_USER", "dba")
        patch.setenv("RISM_LD_PASSWORD", "dba")
        change = f"user_set_password('dba', {bulk.sql_text(PASSWORD)})"
        Isql("127.0.0.1", started.sql_port).run(change)
        yield started


@pytest.fixture
def to(server, graph, monkeypatch):
    monkeypatch.setenv("RISM_LD_USER", "dba")
    monkeypatch.setenv("RISM_LD_PASSWORD", PASSWORD)
    monkeypatch.setattr(bulk, "_BLOCKS_IN_A_FILE", 40)
    (folder := server.folder / "it's $HOME").mkdir(exist_ok=True)
    where = {"endpoint": server.endpoint, "graph": graph}
    return lambda **other: Destination(
        **where | {"bulk_folder": folder, "sql_port": server.sql_port} | other
    )


def test_afterwards_a_push_finds_everything_unchanged(server, graph, to):
    added = push(run_of(INPUTS), to()).added
    assert read_back(server.endpoint, graph) == converted(INPUTS)
    assert not list(to().bulk_folder.iterdir())
    nightly = push(run_of(INPUTS), to(bulk_folder=None), SyncOptions(prune=True, verify=True))
    assert nightly == Changes(unchanged=added)
    assert push(run_of([numbered_person(9002)]), to()).added == 1
    assert read_back(server.endpoint, graph) == converted([*INPUTS, numbered_person(9002)])


def test_the_command(server, graph, to):
    where = ["--endpoint", server.endpoint, "--graph", graph, "--sql-port", server.sql_port]
    result = run("push", PEOPLE, *where, "--bulk-load", server.folder, "--no-validate")
    assert result.returncode == 0, result.stderr
    assert "not empty" not in result.stderr
    assert read_back(server.endpoint, graph) == converted([PEOPLE])


def test_an_interrupted_load_is_begun_anew(server, graph, to):
    def interrupt(done, planned):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        push(run_of(INPUTS), to(), progress=Progress(interrupt))
    left = {predicate for _, predicate, _ in read_back(server.endpoint, graph)}
    assert left and not any(predicate.endswith("#digest") for predicate in left)
    push(run_of([numbered_person(1)]), to())
    assert read_back(server.endpoint, graph) == converted([numbered_person(1)])


def test_refusals_write_nothing(server, graph, to, monkeypatch):
    invalid = run_of(
        [numbered_person(1, "100 $aName$d1800-1700")], validate=True, on_invalid="fail"
    )
    with pytest.raises(InvalidRecordsError):
        push(invalid, to())
    with pytest.raises(RemoteError, match="check --sql-port"):
        push(run_of(INPUTS), to(sql_port=servers.free_port()))
    with pytest.raises(UsageError, match="no such folder"):
        push(run_of(INPUTS), to(bulk_folder=server.folder / "missing"))
    with pytest.raises(UsageError, match="is for Virtuoso"):
        push(run_of(INPUTS), to(server="other"))
    monkeypatch.setenv("RISM_LD_PASSWORD", "wrong")
    with pytest.raises(RemoteError, match="the login was refused"):
        push(run_of(INPUTS), to())
    assert not read_back(server.endpoint, graph)
