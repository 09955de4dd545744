"""What a push or load decides to write, tried on a store in memory."""

import random

import pyoxigraph
import pytest

from rism_ld.errors import InputError, InvalidRecordsError
from rism_ld.publish.load import EmbeddedGraph
from rism_ld.publish.record_writer import remove
from rism_ld.publish.sync import Changes, Progress, sync
from rism_ld.publish.sync_options import SyncOptions
from tests.publish.support import (
    FailingGraph,
    Interrupted,
    converted,
    facts,
    numbered_person,
    numbered_source,
    run_of,
)
from tests.support import EXAMPLES, record, shared, write_xml

LABEL = "http://www.w3.org/2000/01/rdf-schema#label"


@pytest.fixture
def store():
    return pyoxigraph.Store()


def synced(store, inputs, prune=False, **settings):
    return sync(
        run_of(inputs, **settings), EmbeddedGraph(store), Progress(), SyncOptions(prune=prune)
    )


def labels(store, path):
    address = f"https://rism.online/{path}"
    return [item[0] for s, p, item in facts(store) if (s, p) == (address, LABEL)]


def test_persons_never_prune_a_source(store):
    synced(store, [numbered_person(1), numbered_person(2), numbered_source(1)])
    assert synced(store, [numbered_person(1)], prune=True).removed == 1
    assert facts(store) == converted([numbered_person(1), numbered_source(1)])


def test_a_number_that_begins_like_another_is_not_owned_by_it(store):
    relative = "500 $aPerson 12$0pe12"
    synced(store, [numbered_person(1, relative), numbered_person(12, "551 $aWien")])
    synced(store, [numbered_person(1)])
    assert facts(store) == converted([numbered_person(1), numbered_person(12, "551 $aWien")])


def test_a_pruned_person_whom_a_source_names_becomes_a_stub(store):
    source = numbered_source(1, "100 $aPerson 2$0pe2")
    synced(store, [numbered_person(1), numbered_person(2, "375 $afemale", "551 $aWien"), source])
    synced(store, [numbered_person(1)], prune=True)
    assert facts(store) == converted([numbered_person(1), source])


@pytest.mark.parametrize("order", [1, -1])
def test_the_better_stub_wins_in_either_order_and_stays(store, order):
    files = [
        [numbered_person(1, "500 $aKittel$0pe9")],
        [numbered_source(1, "700 $aKittel$d1732-1809$0pe9$4scr")],
    ][::order]
    for file in files:
        synced(store, file)
    assert labels(store, "people/9") == ["Kittel (1732-1809)"]
    assert [synced(store, file) for file in files] == [Changes(unchanged=1)] * 2


@pytest.mark.parametrize("order", [1, -1])
def test_the_majority_names_a_stub_across_inputs(store, order):
    files = [
        [numbered_person(n, "500 $aKittel$0pe9") for n in (1, 2)],
        [numbered_source(1, "700 $aKitttel$0pe9$4scr")],
    ][::order]
    for file in files:
        synced(store, file)
    assert labels(store, "people/9") == ["Kittel"]
    assert [synced(store, file).stubs for file in files] == [0, 0]


def test_a_stub_takes_a_shorter_label_if_no_other_input_links_to_it(store):
    synced(store, [numbered_person(1), numbered_source(1, "700 $aKitttel$0pe9$4scr")])
    synced(store, [numbered_source(1, "700 $aKittel$0pe9$4scr")])
    assert labels(store, "people/9") == ["Kittel"]


def test_a_stub_leaves_a_described_entity_alone(store):
    synced(store, [numbered_person(1)])
    synced(store, [numbered_source(1, "100 $aA much longer name$d1700-1750$0pe1")])
    assert labels(store, "people/1") == ["Person 1"]


def test_a_retired_concept_is_written_once(store):
    records = [numbered_source(1, "100 $aName$0pe1$jDoubtful")]
    synced(store, records)
    assert synced(store, records) == Changes(unchanged=1)


def test_other_triples_in_the_graph_stay(store):
    we = 'a <https://schema.org/Person> ; <https://schema.org/email> "a@example.org"'
    store.update(f'INSERT DATA {{ <urn:note> <{LABEL}> "mine" . <urn:we> <{LABEL}> "We" ; {we} }}')
    mine = facts(store)
    synced(store, [numbered_person(1)], prune=True)
    assert facts(store) == converted([numbered_person(1)]) | mine


def random_catalogue(chance):
    def link(tag, code, prefix):
        number = chance.randint(1, 6)
        return f"{tag} $aName {'x' * chance.randint(0, 2)}${code}{prefix}{number}"

    def some(*lines):
        return [line for line in lines if chance.random() < 0.5]

    people = [
        numbered_person(n, *some(link(500, 0, "pe"), link(510, 0, "ks"), "375 $amale", "551 $aRom"))
        for n in chance.sample(range(1, 7), 3)
    ]
    sources = [
        numbered_source(n, *some(link(700, 0, "pe"), link(773, "w", ""), "593 $aPrint$801"))
        for n in chance.sample(range(1, 7), 3)
    ]
    return people + sources


def test_wherever_a_run_stops_the_next_one_ends_in_a_fresh_conversion(store):
    chance = random.Random(6)
    interruptions = 0
    for _ in range(20):
        records = random_catalogue(chance)
        try:
            sync(
                run_of(records),
                FailingGraph(store, chance.randint(0, 30)),
                Progress(),
                SyncOptions(prune=True),
            )
        except Interrupted:
            interruptions += 1
        synced(store, records, prune=True)
        assert facts(store) == converted(records)
    assert 5 < interruptions < 20


def test_real_persons_and_sources_apart_equal_them_together(store):
    files = [shared("rism/sru-response.xml.gz"), shared("rism/people-2022.xml.gz")]
    for file in files:
        synced(store, [file], prune=True)
    assert facts(store) == converted(files)
    assert synced(store, files[:1], prune=True) == Changes(unchanged=82)


def test_every_kind_of_record_comes_and_goes_without_a_trace(store):
    files = sorted(EXAMPLES.glob("*.xml"))
    for file in files:
        synced(store, [file])
    assert facts(store) == converted(files)
    assert [synced(store, [file]).stubs for file in files] == [0] * len(files)
    entities = [f"<{s}>" for s, predicate, _ in facts(store) if predicate.endswith("#recordKind")]
    remove(EmbeddedGraph(store), entities)
    synced(store, [numbered_person(1)])
    assert facts(store) == converted([numbered_person(1)])


def test_refusals_write_nothing(store, tmp_path):
    synced(store, [numbered_person(1), numbered_person(2)])
    before = facts(store)
    broken = write_xml(tmp_path / "broken.xml", numbered_person(3), numbered_person(2))
    broken.write_bytes(broken.read_bytes().replace(b"Person 2", b"<Person 2"))
    with pytest.raises(InputError, match="1 unreadable"):
        synced(store, [broken], prune=True)
    with pytest.raises(InputError, match="gives no records"):
        synced(store, [record("001 1", "999 $aof no kind")], prune=True)
    invalid = [numbered_person(3), numbered_person(2, "100 $aPerson 2$d1800-1700")]
    with pytest.raises(InvalidRecordsError):
        synced(store, invalid, validate=True, on_invalid="fail")
    assert facts(store) == before


def test_pruning_spares_a_skipped_record(store):
    synced(store, [numbered_person(1), numbered_person(2), numbered_person(3)])
    invalid = numbered_person(2, "100 $aPerson 2$d1800-1700")
    synced(store, [numbered_person(1), invalid], prune=True, validate=True, on_invalid="skip")
    assert facts(store) == converted([numbered_person(1), numbered_person(2)])


def test_a_skipped_record_keeps_its_earlier_version(store):
    earlier = numbered_person(2, "551 $aWien")
    synced(store, [earlier])
    valid = numbered_source(1, "100 $aSomeone$0pe2")
    invalid = numbered_person(2, "100 $aPerson 2$d1800-1700")
    assert synced(store, [valid, invalid], validate=True, on_invalid="skip").added == 1
    assert facts(store) == converted([earlier, valid])
