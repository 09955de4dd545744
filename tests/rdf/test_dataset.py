"""The description's figures, against rdflib's reading of the file."""

import gzip
import hashlib
from collections import Counter

import pytest
import rdflib
from rdflib.namespace import DCTERMS, OWL, RDF, VOID

from rism_ld.errors import InputError
from rism_ld.pipeline.documents import count_statistics, rdf_files
from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.publish.description import read_description
from rism_ld.publish.load import store_in_memory
from rism_ld.rdf.dataset import DatasetMetadata, describe_file
from rism_ld.rdf.formats import FORMATS, TURTLE
from tests.publish.support import AWKWARD, PEOPLE, SOURCES, numbered_person, run_of

DATASET = rdflib.URIRef("urn:rism-ld:dataset")
DCAT = rdflib.Namespace("http://www.w3.org/ns/dcat#")
SPDX = rdflib.Namespace("http://spdx.org/rdf/terms#")
CREDIT = rdflib.URIRef("https://schema.org/creditText")


def described(path, inputs, about=None, syntax=TURTLE, **settings):
    run = Run(inputs, Options(validate=False, **settings))
    statistics = count_statistics(run)
    with rdf_files(run, [path], syntax.name):
        run.finish()
    return rdflib.Graph().parse(
        data=describe_file(path, syntax, statistics, about or DatasetMetadata())
    )


def test_the_figures_are_true(tmp_path):
    void = described(path := tmp_path / "dump.ttl.gz", [PEOPLE, SOURCES])
    data = rdflib.Graph().parse(data=gzip.decompress(path.read_bytes()))

    def figure(name, subject=DATASET):
        return void.value(subject, name).toPython()

    def partitions(relation, key, name):
        return {void.value(p, key): figure(name, p) for p in void.objects(DATASET, relation)}

    assert figure(VOID.triples) == len(data)
    assert figure(VOID.entities) == 14 + 11
    assert figure(VOID.distinctSubjects) == len(set(data.subjects()))
    assert figure(VOID.properties) == len(set(data.predicates()))
    classes = Counter(data.objects(None, RDF.type))
    assert partitions(VOID.classPartition, VOID["class"], VOID.entities) == classes
    assert partitions(VOID.propertyPartition, VOID.property, VOID.triples) == Counter(
        data.predicates()
    )
    links = {
        figure(VOID.uriSpace, void.value(linkset, VOID.objectsTarget)): figure(
            VOID.triples, linkset
        )
        for linkset in void.subjects(VOID.linkPredicate, OWL.sameAs)
    }
    assert (links["http://www.wikidata.org/"], links["https://d-nb.info/"]) == (5, 6)
    assert sum(links.values()) == len(list(data.subject_objects(OWL.sameAs)))

    assert figure(DCTERMS.license) == "https://creativecommons.org/licenses/by/3.0/"
    assert "Répertoire International des Sources Musicales" in figure(CREDIT)
    distribution = void.value(DATASET, DCAT.distribution)
    assert figure(DCAT.byteSize, distribution) == path.stat().st_size
    checksum = figure(SPDX.checksumValue, void.value(distribution, SPDX.checksum))
    assert checksum == hashlib.sha256(path.read_bytes()).digest()


@pytest.mark.parametrize("syntax", FORMATS, ids=lambda syntax: syntax.name)
def test_each_format_is_counted(tmp_path, syntax):
    records = [numbered_person(1, "551 $aWien$igo"), numbered_person(2)]
    void = described(tmp_path / f"dump{syntax.suffix}", records, syntax=syntax)
    store = store_in_memory(run_of(records))
    assert void.value(DATASET, VOID.triples).toPython() == len(store)
    subjects = {quad.subject for quad in store}
    assert void.value(DATASET, VOID.distinctSubjects).toPython() == len(subjects)


def test_another_catalogue_does_not_get_the_licence_of_rism(tmp_path):
    about = DatasetMetadata(attribution=AWKWARD)
    void = described(
        tmp_path / "d.ttl", [numbered_person(1)], about, base_iri="https://example.org"
    )
    assert void.value(DATASET, DCTERMS.license) is None
    assert [str(credit) for credit in void.objects(DATASET, CREDIT)] == [AWKWARD]


@pytest.mark.parametrize("agency", ["003 DE-633", "003 RISM", "040 $aDE-633"])
def test_records_of_rism_keep_licence_and_credit_under_another_base_iri(tmp_path, agency):
    records = [numbered_person(1, agency)]
    void = described(tmp_path / "d.ttl", records, base_iri="https://example.org")
    assert str(void.value(DATASET, DCTERMS.license)).endswith("/licenses/by/3.0/")
    assert "RISM" in void.value(DATASET, CREDIT)


@pytest.mark.parametrize(
    ("text", "message"),
    [("<urn:a> a <urn:b> .", "no void:Dataset"), (f"[] a <{VOID.Dataset}> .", "blank node")],
)
def test_a_description_that_cannot_be_pushed(tmp_path, text, message):
    (tmp_path / "void.ttl").write_text(text)
    with pytest.raises(InputError, match=message):
        read_description(tmp_path / "void.ttl")
