import random

import pytest

from rism_ld.catalogue import backlinks, fulltext, store_records
from rism_ld.catalogue.entity_kinds import PERSON, SOURCE
from rism_ld.catalogue.index_file import INDEX_FILE, open_index, stamp_of_inputs, store_catalogue
from rism_ld.catalogue.search import RELEVANCE, Search
from rism_ld.catalogue.searcher import Searcher
from rism_ld.errors import InputError
from rism_ld.pipeline.options import Options
from tests.support import EXAMPLES, person, source, write_xml
from tests.web.serving import index, load


def contents(catalogue):
    found = {}
    for kind, listed in catalogue.indexes.items():
        for entity in catalogue.entities(listed.ids):
            nodes = catalogue.graph.record(entity.iri)
            said = {
                (s, p, len(objects)) for s, node in nodes.items() for p, objects in node.items()
            }
            linking = catalogue.backlinks(entity.iri).counts
            found[entity.iri] = kind, entity.label, entity.detail, said, linking
    return found, catalogue.statistics


def test_a_store_and_a_conversion_give_the_same_index(tmp_path, monkeypatch):
    with open_index(index(tmp_path, [EXAMPLES]) / INDEX_FILE) as converted:
        expected = contents(converted)
    monkeypatch.setattr(store_records, "_BATCH", 3)  # so that workers read the store
    monkeypatch.setattr(backlinks, "_SORTED_AT_ONCE", 10)
    with store_catalogue(load(tmp_path / "store", [EXAMPLES]), Options(jobs=2)) as from_store:
        assert contents(from_store) == expected
    assert len(expected[0]) > 30


def test_common_words_and_beginnings_are_found_as_rare_ones_are(tmp_path, monkeypatch):
    monkeypatch.setattr(fulltext, "_COMMON", 5)
    chance = random.Random(1)

    def word():
        return "".join(chance.choices("abд", k=chance.randint(1, 5)))

    names = {n: [word(), word()] for n in range(1, 120)}
    made = [person(f"001 pe{n}", f"100 $a{' '.join(name)}") for n, name in names.items()]
    with open_index(index(tmp_path, made) / INDEX_FILE) as catalogue:
        for asked in ([word() for _ in range(chance.randint(1, 2))] for _ in range(200)):
            found = Searcher(catalogue).find(Search(PERSON, " ".join(asked)))
            hits = catalogue.entities(found.ids(RELEVANCE, range(found.size)))
            assert {hit.iri for hit in hits} == {
                f"<https://rism.online/people/{n}>"
                for n, name in names.items()
                if all(any(own.startswith(part) for own in name) for part in asked)
            }


def test_a_failed_build_leaves_the_old_index(tmp_path):
    index(tmp_path, [source()])
    with pytest.raises(InputError):
        index(tmp_path, iter([person(), tmp_path / "missing.xml"]))
    assert [path.name for path in tmp_path.iterdir()] == [INDEX_FILE]
    with open_index(tmp_path / INDEX_FILE) as catalogue:
        assert len(catalogue.indexes[SOURCE].ids) == 1


def test_the_stamp_follows_the_files_and_what_bears_on_their_conversion(tmp_path):
    inputs = [write_xml(tmp_path / "people.xml", person())]
    stamp = stamp_of_inputs(inputs, Options())
    assert stamp_of_inputs(inputs, Options(jobs=4)) == stamp
    assert stamp_of_inputs(inputs, Options(base_iri="https://example.org/")) != stamp
    write_xml(inputs[0], person("100 $aAnother, Longer Name"))
    assert stamp_of_inputs(inputs, Options()) != stamp
