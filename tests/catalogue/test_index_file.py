import os
import subprocess
import sys

import pytest

from rism_ld.catalogue.entity_kinds import PERSON
from rism_ld.catalogue.index_file import (
    INDEX_FILE,
    remove_drafts,
    run_index,
    store_catalogue,
    upgrade_index,
)
from rism_ld.errors import InputError
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from tests.support import person, write_xml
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


@pytest.mark.parametrize("share", [0.1, 0.5, 0.99])
def test_one_wrong_byte_is_noticed(tmp_path, share):
    store = load(tmp_path / "store", [person()])
    opened(store)
    content = bytearray((store / INDEX_FILE).read_bytes())
    content[int(share * len(content))] ^= 1
    (store / INDEX_FILE).write_bytes(content)
    with pytest.raises(InputError, match="is damaged; give `rism-ld serve` the records"):
        upgrade_index(store / INDEX_FILE, Options(), print)
    assert opened(store) == (True, ["Name, Given"])


def test_the_draft_of_a_killed_indexing_is_removed_and_a_live_one_is_not(tmp_path):
    records, site = write_xml(tmp_path / "records.xml", person()), tmp_path / "site"
    killed = (
        "import os; from rism_ld.catalogue.builder import IndexBuilder; "
        "IndexBuilder.finish = lambda self: os._exit(9); from rism_ld.cli.app import run; run()"
    )
    command = [sys.executable, "-c", killed, "load", records, "--store", site, "--index"]
    assert subprocess.run([*command, "--no-validate"], check=False).returncode == 9
    (left,) = site.glob(".*")
    with run_index(Run([records], Options(validate=False)), site):
        remove_drafts(site)
        (live,) = site.glob(".*")
        assert live != left
    assert not list(site.glob(".*"))
