"""A file, a store and the site's index from one reading of the input, which a pipe proves."""

import pyoxigraph
import pytest

import rism_ld
from rism_ld.catalogue import index_file
from rism_ld.catalogue.index_file import INDEX_FILE, open_index
from rism_ld.store import open_store
from tests.publish.support import PEOPLE, converted, facts, numbered_person, read_back
from tests.support import EXAMPLES, run


def names(store):
    return [row["name"] for row in rism_ld.search(among="person", store=store)]


def test_load(tmp_path):
    store, file, report = (tmp_path / name for name in ("store", "all.ttl", "findings.csv"))
    outputs = ["--store", store, "-o", file, "--index", "--report", report]
    done = run("load", "-", *outputs, input=PEOPLE.read_text(encoding="utf-8"))
    assert done.returncode == 0, done.stderr
    assert facts(open_store(store)) == facts(pyoxigraph.parse(path=file)) == converted([PEOPLE])
    assert "place-type-unlisted" in report.read_text(encoding="utf-8")
    made = (store / INDEX_FILE).stat().st_mtime_ns
    assert "Bach, Johann Sebastian" in names(store)
    assert (store / INDEX_FILE).stat().st_mtime_ns == made


def test_the_store_is_read_back_only_if_it_holds_more_than_the_input(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.delattr(index_file, "stored_entries")
        rism_ld.load(EXAMPLES, tmp_path / "all", index=True, jobs=2, batch_size=3)
        for records in ([numbered_person(1)], [numbered_person(1), numbered_person(2)]):
            rism_ld.load(records, tmp_path / "store", index=True)
    rism_ld.load([numbered_person(3)], tmp_path / "store", index=True)
    monkeypatch.delattr(index_file, "stored_entries")
    assert names(tmp_path / "store") == ["Person 1", "Person 2", "Person 3"]


def test_a_refused_load_leaves_every_output_as_it_was(tmp_path):
    store, file = tmp_path / "store", tmp_path / "all.nt"
    rism_ld.load([numbered_person(1), numbered_person(2)], store, output=file, index=True)
    before = file.read_bytes(), (store / INDEX_FILE).read_bytes()
    with pytest.raises(rism_ld.RismLdError, match="--max-removed"):
        rism_ld.load(numbered_person(1), store, output=file, index=True, prune=True, max_removed=0)
    assert (file.read_bytes(), (store / INDEX_FILE).read_bytes()) == before
    with pytest.raises(rism_ld.RismLdError, match="--dry-run writes nothing"):
        rism_ld.load(numbered_person(1), store, output=file, dry_run=True)
    with pytest.raises(rism_ld.RismLdError, match="expected a path"):
        rism_ld.load(iter([numbered_person(1), None]), tmp_path / "new", index=True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["all.nt", "store"]


def test_push(oxigraph, graph, tmp_path):
    file, site = tmp_path / "all.nt", tmp_path / "site"
    where = ["--endpoint", oxigraph, "--graph", graph, "--index", site]
    done = run("push", "-", *where, "-o", file, input=PEOPLE.read_text(encoding="utf-8"))
    assert done.returncode == 0, done.stderr
    assert read_back(oxigraph, graph) == facts(pyoxigraph.parse(path=file)) == converted([PEOPLE])
    with open_index(site / INDEX_FILE) as catalogue:
        assert catalogue.find("<https://rism.online/people/2539>").described
    assert "lacks" not in done.stderr
    persons = PEOPLE.read_text(encoding="utf-8").count('tag="001"')
    done = run("push", EXAMPLES / "places.xml", *where)
    assert f"the index lacks {persons} record(s)" in done.stderr
