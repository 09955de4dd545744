import os

from rism_ld.catalogue.entity_kinds import PERSON
from rism_ld.catalogue.index_file import INDEX_FILE, store_catalogue
from rism_ld.pipeline.options import Options
from tests.support import person
from tests.web.serving import load


def opened(store):
    """Whether the index was built, and the persons in it."""
    told = []
    with store_catalogue(store, Options(), told.append) as catalogue:
        persons = catalogue.entities(catalogue.indexes[PERSON].ids)
        return bool(told), [entity.label for entity in persons]


def test_the_index_is_kept_until_the_store_changes_or_it_is_damaged(tmp_path):
    store = load(tmp_path / "a store?#", [person("100 $aBefore")])
    assert opened(store) == (True, ["Before"])
    assert opened(store) == (False, ["Before"])
    load(store, [person("100 $aAfter")])
    assert opened(store) == (True, ["After"])
    (store / INDEX_FILE).write_bytes(b"damaged" * 1000)
    assert opened(store) == (True, ["After"])


def test_a_store_that_cannot_be_written_is_indexed_elsewhere(tmp_path, monkeypatch):
    store = load(tmp_path / "store", [person()])
    monkeypatch.setattr(os, "access", lambda path, mode: False)  # root may write anywhere
    assert opened(store) == (True, ["Name, Given"])
    assert not (store / INDEX_FILE).exists()
