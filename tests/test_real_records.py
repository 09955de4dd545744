"""RISM's own exports, against counts that are read from the MARC without the project's code."""

from collections import Counter

import pyoxigraph
import pytest
import rdflib

import rism_ld
from rism_ld.rdf.namespaces import PREFIXES
from tests.support import read_marcxml, run, shared
from tests.test_vocabulary import DEFINED

FILES_2022 = ("rism/people-2022.xml.gz", "rism/sources-2022.xml.gz")


def count(store, pattern):
    query = f"SELECT (COUNT(DISTINCT ?x) AS ?n) {{ {pattern} }}"
    return int(next(store.query(query, prefixes=PREFIXES))["n"].value)


def load(path):
    store = pyoxigraph.Store()
    store.bulk_load(path=path)
    return store


def tags_in(records):
    return Counter(tag for fields in records for tag, _ in fields)


def test_the_2022_export(tmp_path):
    paths = [shared(name) for name in FILES_2022]
    result = run("convert", *paths, "-o", tmp_path / "two.ttl", "--jobs", "2")
    assert result.returncode == 0
    assert "264 persons, 3,696 sources" in result.stderr
    assert "Unmapped    none" in result.stderr
    run("convert", *paths, "-o", tmp_path / "one.ttl", "--jobs", "1")
    assert (tmp_path / "one.ttl").read_bytes() == (tmp_path / "two.ttl").read_bytes()

    store = load(tmp_path / "two.ttl")
    people, sources = map(read_marcxml, paths)
    of_people, of_sources = tags_in(people), tags_in(sources)
    related = "?p a rld:DescribedPerson ; rism:hasRelationship ?x . ?x dcterms:relation/a"
    for pattern, read, stated in [
        ("?x a rld:DescribedPerson", len(people), 264),
        ("?x a rld:DescribedSource", len(sources), 3696),
        ("?p rld:hasIdentifier ?x . ?x rld:scheme ?s ; rdf:value ?v", of_people["024"], 464),
        (f"{related} rism:Person", of_people["500"], 80),
        (f"{related} rism:Place", of_people["551"], 529),
        ("?s rism:hasIncipit ?x . ?x a rism:Incipit", of_sources["031"], 10075),
        ("?s rism:hasHolding ?x . ?x rism:hasHoldingInstitution ?i", of_sources["852"], 4002),
    ]:
        assert count(store, pattern) == read == stated, pattern
    assert f"Triples     {len(store):,}" in result.stderr
    assert count(store, "{ ?x ?p ?o } UNION { ?s ?p ?x } FILTER isBlank(?x)") == 0
    assert count(store, "?x rdfs:label ?one, ?other FILTER (?one != ?other)") == 0
    assert count(store, "?r dcterms:relation ?x FILTER NOT EXISTS { ?x rdfs:label ?l }") == 0
    used = store.query("SELECT DISTINCT ?t { { ?s ?t ?o } UNION { ?s a ?t } }")
    ours = {row["t"].value for row in used if row["t"].value.startswith(PREFIXES["rld"])}
    assert {address.removeprefix(PREFIXES["rld"]) for address in ours} <= DEFINED


def test_rdflib_and_oxigraph_read_the_same_graph(tmp_path):
    conversion = rism_ld.convert([shared(name) for name in FILES_2022], validate=False)
    conversion.write(tmp_path / "out.ttl")
    by_rdflib = rdflib.Graph().parse(tmp_path / "out.ttl")
    assert not any(getattr(item, "ill_typed", False) for item in by_rdflib.objects())
    again = by_rdflib.serialize(format="nt")
    assert set(pyoxigraph.parse(again, pyoxigraph.RdfFormat.N_TRIPLES)) == set(
        pyoxigraph.parse(path=tmp_path / "out.ttl")
    )


@pytest.mark.parametrize(
    "name",
    [
        "rism/sources-muscat-export.xml.gz",
        "rism/sources-2010.xml.gz",
        "rism/prints-padded-ids.xml.gz",
        "rism/sru-response.xml.gz",
    ],
)
def test_other_exports_of_sources(name, tmp_path):
    first = {int(dict(fields)["001"]): fields for fields in reversed(read_marcxml(shared(name)))}
    summary = rism_ld.convert(shared(name), validate=False).write(tmp_path / "out.nt")
    store, tags = load(tmp_path / "out.nt"), tags_in(first.values())
    assert summary.records == {"source": len(first)}
    assert summary.unmapped == {}
    assert count(store, "?x a rism:Incipit") == tags["031"]
    assert count(store, "?x a rism:Exemplar") == tags["852"]
    assert count(store, "?x rism:isPartOf ?parent") == tags["773"]


def test_persons_prepared_for_import():
    path = shared("reconciliation/iccu-people.xml.gz")
    assert rism_ld.convert(path, validate=False).summary().records == {"person": 21732}
