"""`--verify` finds what the digests hide."""

import random

import pyoxigraph
import pytest

from rism_ld.publish.isql import Isql
from rism_ld.publish.load import EmbeddedGraph
from rism_ld.publish.sync import Changes, Progress, sync
from rism_ld.publish.sync_options import SyncOptions
from rism_ld.publish.triple_diff import differences
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import RDFS, XSD
from tests import servers
from tests.publish.support import (
    AWKWARD,
    Remote,
    converted,
    deleted_person,
    facts,
    numbered_source,
    run_of,
)
from tests.support import EXAMPLES, person, record

RECORDS = [
    person("100 $aDvořák$d1841-1904", "500 $aSuk$0pe2$imarried to", "551 $aPraha"),
    numbered_source(1, "100 $aDvořák$0pe1", "700 $aUnnumbered$4scr$35", "852 $aD-B$xks1$35"),
    deleted_person(3, "682 $0pe1", status="x"),
]
DATA = b"".join(block.data for block in run_of(RECORDS).blocks(NTRIPLES.encode))
TRIPLES = [tuple(line.removesuffix(" .").split(" ", 2)) for line in DATA.decode().splitlines()]


def damages():
    """Updates that remove one triple, or alter its object, its predicate or its subject."""
    for subject, predicate, item in TRIPLES:
        removal = f"DELETE DATA {{ $ {{ {subject} {predicate} {item} }} }}"
        other = "<urn:other>" if item[0] == "<" else '"garbled"'
        yield [removal]
        for altered in (
            f"{subject} {predicate} {other}",
            f"{subject} <urn:other> {item}",
            *([f"{subject[:-1]}/stray> {predicate} {item}"] if "/sources/" in subject else []),
        ):
            yield [removal, f"INSERT DATA {{ $ {{ {altered} }} }}"]


def test_damage_to_any_one_triple_is_mended():
    expected = converted(RECORDS)
    for updates in damages():
        store = pyoxigraph.Store()
        store.load(DATA, pyoxigraph.RdfFormat.N_TRIPLES)
        for update in updates:
            store.update(update.replace("{ $ {", "{").replace("} }", "}"))
        assert facts(store) != expected, updates
        done = sync(run_of(RECORDS), EmbeddedGraph(store), Progress(), SyncOptions(verify=True))
        assert done.changed + done.stubs, updates
        assert facts(store) == expected, updates


def test_in_each_store(place):
    place.write(RECORDS)
    expected = converted(RECORDS)
    for updates in random.Random(1).sample(list(damages()), 5):
        for update in updates:
            place.tamper(update)
        assert place.facts() != expected, updates
        place.write(RECORDS, verify=True)
        assert place.facts() == expected, updates


def test_a_plain_run_and_a_dry_one_mend_nothing(place):
    place.write(RECORDS)
    (year,) = (" ".join(triple) for triple in TRIPLES if triple[1].endswith("#birthYear>"))
    place.tamper(f"DELETE DATA {{ $ {{ {year} }} }}")
    assert place.write(RECORDS) == Changes(unchanged=2)
    found = Changes(changed=1, unchanged=1, repaired=1)
    assert place.write(RECORDS, verify=True, dry_run=True) == found
    assert place.write(RECORDS, verify=True) == found


def test_a_store_s_own_spelling_of_values_is_no_damage(place):
    early = person("001 pe9001", "100 $aEarly$d0950-1020", f"680 $a{AWKWARD}")
    inputs = [early, *(EXAMPLES / f"{name}.xml" for name in ("people", "places", "institutions"))]
    added = place.write(inputs).added
    assert place.write(inputs, verify=True) == Changes(unchanged=added)


def test_a_decimal_that_the_store_rounds_is_no_damage_and_can_be_changed(place):
    for east in ("9.123456789012345678", "10.99999999999999999", "11.1234567890123445"):
        library = [record("001 institutions/1", f"034 $d{east}$f48.5", "110 $aLibrary")]
        assert place.write(library).records == 1
        assert place.write(library, verify=True) == Changes(unchanged=1)
        (held,) = (item[0] for _, predicate, item in place.facts() if "longitude" in predicate)
        assert float(held) == pytest.approx(float(east))


@pytest.mark.parametrize(
    ("ours", "theirs", "same"),
    [
        (f'"7"^^{XSD.integer}', f'"7"^^{XSD.int}', True),
        (f'"7"^^{XSD.integer}', f'"8"^^{XSD.int}', False),
        (f'"7"^^{XSD.integer}', '"7"', False),
        (f'"1700"^^{XSD.gYear}', f'"1700"^^{XSD.integer}', False),
        (f'"-0515"^^{XSD.gYear}', f'"-515"^^{XSD.gYear}', True),
        (f'"-0515"^^{XSD.gYear}', f'"515"^^{XSD.gYear}', False),
        (f'"51.050"^^{XSD.decimal}', f'"51.05"^^{XSD.decimal}', True),
        (f'"0.1234567890123445"^^{XSD.decimal}', f'"0.123456789012345"^^{XSD.decimal}', True),
        (f'"0.1234567890123445"^^{XSD.decimal}', f'"0.12345678901234"^^{XSD.decimal}', False),
        (f'"true"^^{XSD.boolean}', f'"0"^^{XSD.integer}', False),
        ('"Messe"@de', '"Messe"@en', False),
    ],
)
def test_which_literals_are_the_same(ours, theirs, same):
    assert (not differences({("<s>", "<p>", ours)}, {("<s>", "<p>", theirs)})) == same


def test_a_change_removes_what_no_update_can_name(place):
    place.write([person("100 $aBefore")])
    place.tamper("INSERT { $ { <https://rism.online/people/1> <urn:p> [] } } WHERE { }")
    place.write(after := [person("100 $aAfter")])
    assert place.facts() == converted(after)


def test_a_repair_also_mends_virtuoso_s_second_index(monkeypatch):
    """A crash after a push of release 0.2 leaves the two with different losses."""
    monkeypatch.setenv("RISM_LD_USER", servers.VIRTUOSO_LOGIN[0])
    monkeypatch.setenv("RISM_LD_PASSWORD", servers.VIRTUOSO_LOGIN[1])
    index = "option (index RDF_QUAD_POGS)"
    rows = f"from RDF_QUAD table {index} where G = iri_to_id('urn:g')"
    with servers.virtuoso_server() as server:
        place, sql = Remote(server.endpoint, "urn:g"), Isql("127.0.0.1", server.sql_port).run
        place.write(records := [person("500 $aSuk$0pe2")])
        place.tamper(f"DELETE WHERE {{ $ {{ ?s {RDFS.label} ?o }} }}")
        for number in (1, 2):
            sql(f"delete {rows} and S = iri_to_id('https://rism.online/people/{number}') {index}")
        place.write(records, verify=True)
        assert sql(f"select count(*) {rows}") == [str(len(converted(records)))]
