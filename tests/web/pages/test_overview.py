import pytest
import rdflib
from rdflib.namespace import VOID

from rism_ld.resources import VOCABULARY
from tests.support import graph_of, term
from tests.web.serving import links, listed, page, section, text

DVORAK = "Dvořák, Antonín (1841-1904)"


def test_the_start_page_counts_entities(client, records):
    graph, start = graph_of(*records), page(client, "/")
    sources = set(graph.subjects(rdflib.RDF.type, term("rism:Source")))
    assert links(start)[f"{len(sources)} Sources"] == "/search?kind=source"
    assert listed(section(start, "Most often named"))[0] == DVORAK


@pytest.mark.parametrize(
    ("words", "first"),
    [
        ("dvorak", DVORAK),
        ("ANTONÍN DVOŘÁK", DVORAK),
        ("Dvor\u030ca\u0301k", DVORAK),
        ("ant dvo", DVORAK),
        ("dvo", DVORAK),
        ("dwors antoni", DVORAK),
        ("dworschak", DVORAK),
        ('"dvorak" -(*', DVORAK),
        ("muller", "Müller, Wenzel"),
        ("mueller", "Müller, Wenzel"),
        ("бах", "Bach, Johann Sebastian (1685-1750)"),
        ("2539", "Bach, Johann Sebastian (1685-1750)"),
        ("XX-Lib", "Example Library, Leipzig (XX-Lib)"),
    ],
)
def test_search_ignores_accents_case_and_order(client, words, first):
    assert listed(page(client, "/search", q=words))[0] == first


def test_a_whole_word_comes_before_a_beginning(client):
    assert listed(page(client, "/search", q="dvor", kind="person")) == ["Dvor, Jan", DVORAK]


@pytest.mark.parametrize("words", ["zzzz", '"', "* NOT OR", "\x00'; --", "qq " * 5000])
def test_a_search_may_find_nothing(client, words):
    assert "Nothing has all" in text(page(client, "/search", q=words))


def test_another_agencys_entry_is_told_from_ours(client):
    ours, theirs = section(page(client, "/search", q="johann sebastian bach"), "Persons").iter("li")
    assert text(theirs) == text(ours) + "https://d-nb.info/gnd/11850553X"


def test_results_are_paged(client):
    second = links(page(client, "/search", q="dvorak dance"))["Next →"]
    assert listed(page(client, second)) == [
        f"Dvořák, Antonín: Dance {n}; D-B Mus. 1" for n in range(120, 140)
    ]


def test_a_kind_is_listed_alphabetically(client):
    found = listed(page(client, "/search", kind="subject"))
    assert found == sorted(found)
    assert "Cantatas" in found
    assert client.get("/search?kind=planet").status_code == 404


def test_the_vocabulary_is_a_page_and_rdf(client):
    assert "1 BCE is 0" in text(page(client, "/vocabulary").get_element_by_id("birthYear"))
    served = rdflib.Graph().parse(data=client.get("/vocabulary.ttl").text)
    assert set(served) == set(rdflib.Graph().parse(VOCABULARY))


def test_void_has_true_counts_and_this_endpoint(client, records):
    void = rdflib.Graph().parse(data=client.get("/.well-known/void").text)
    dataset = rdflib.URIRef(f"{client.base_url}.well-known/void#dataset")
    assert void.value(dataset, VOID.triples).toPython() == len(graph_of(*records))
    assert str(void.value(dataset, VOID.sparqlEndpoint)) == f"{client.base_url}sparql"
