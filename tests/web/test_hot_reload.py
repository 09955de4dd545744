"""A running site and the loads that follow its start."""

import shutil
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from rism_ld.catalogue.index_file import INDEX_FILE
from rism_ld.files import STORE_MARKER
from rism_ld.store import begin_edition
from rism_ld.web import hot_reload
from rism_ld.web.snapshots import snapshot
from tests.servers import free_port
from tests.support import person, run, write_xml
from tests.web.serving import index, load, serving, wait_until

NAME = {"query": "SELECT ?name { <https://rism.online/people/1> rdfs:label ?name }"}


@pytest.fixture(autouse=True)
def quick_looks(monkeypatch):
    monkeypatch.setattr(hot_reload, "POLL_SECONDS", 0.05)


def shows(client, name):
    answers = client.get("/people/1"), client.get("/sparql", params=NAME)
    assert [answer.status_code for answer in answers] == [200, 200]
    return all(name in answer.text for answer in answers)


@contextmanager
def visited(client):
    """Requests come all the while, and each must succeed."""
    done = threading.Event()

    def visit():
        while not done.wait(0.01):
            assert shows(client, "Name")

    with ThreadPoolExecutor() as threads:
        visitor = threads.submit(visit)
        try:
            yield
        finally:
            done.set()
        visitor.result()


def test_a_load_is_taken_up_and_no_request_fails(tmp_path):
    store = load(tmp_path / "site" / "store", [person()])
    newer = write_xml(tmp_path / "newer.xml", person("100 $aName, Newer"))
    with serving(store) as client, visited(client):
        assert run("load", newer, "--store", store, "--no-validate").returncode == 0
        wait_until(lambda: shows(client, "Name, Newer"))
        wait_until(lambda: len(list(store.parent.glob(".store.serving-*"))) == 1)
    assert list(store.parent.iterdir()) == [store]
    kept = (store / INDEX_FILE).stat().st_ino
    with serving(store) as client:
        assert shows(client, "Name, Newer")
    assert (store / INDEX_FILE).stat().st_ino == kept


def test_another_store_may_take_the_name(tmp_path):
    store, other = load(tmp_path / "a", [person()]), load(tmp_path / "b", [person("100 $aName B")])
    with serving(store) as client, visited(client):
        shutil.rmtree(store)
        assert shows(client, "Name, Given")
        other.rename(store)
        wait_until(lambda: shows(client, "Name B"))


def test_a_damaged_store_is_not_taken_up(tmp_path, capsys):
    store, told = load(tmp_path / "store", [person()]), []
    with serving(store) as client:
        (store / "CURRENT").write_text("nothing")
        begin_edition(store)
        wait_until(lambda: told.append(capsys.readouterr().out) or "Still serving" in told[-1])
        assert shows(client, "Name, Given")


def test_only_the_snapshot_of_a_killed_server_is_swept_away(tmp_path):
    store = load(tmp_path / "store", [person()])
    (left := tmp_path / ".store.serving-left").mkdir()
    (left / "in-use").touch()
    with snapshot(store) as first, snapshot(store) as second:
        assert not left.exists()
        assert first != second and (first / STORE_MARKER).exists()


def test_a_damaged_index_is_not_taken_up(tmp_path, capsys):
    site, newer = (index(tmp_path / n, [person(f"100 $a{n}")]) for n in ("Old", "New"))
    with (newer / INDEX_FILE).open("ab") as file:
        file.write(b"x")
    with serving(site, endpoint=f"http://127.0.0.1:{free_port()}/", graph="urn:g") as client:
        (newer / INDEX_FILE).replace(site / INDEX_FILE)
        wait_until(lambda: "is damaged" in capsys.readouterr().out)
        assert "Old" in client.get("/people/1").text
