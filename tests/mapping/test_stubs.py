"""The label of an entity that links call by several names."""

from itertools import permutations

import pytest
from rdflib import RDFS

from rism_ld.mapping.stubs import is_garbled
from tests.support import case, graph_of, says, source, term


@pytest.mark.parametrize(
    ("links", "label"),
    [
        (["$aSuk", "$aSuk", "$aSuck$d1874-1935"], "Suk"),
        (["$aSuk", "$aSuk$d1874-1935"], "Suk (1874-1935)"),
        (["$aDvořák", "$aDvo≈ô√°k"], "Dvořák"),
        (["$aMüller", "$aMÃ¼ller", "$aMÃ¼ller"], "Müller"),
        (["$aSuk", "", ""], "Suk"),
    ],
)
def test_the_label_whatever_the_order(links, label):
    records = [source(f"001 sources/{n}", f"100 {link}$0pe9") for n, link in enumerate(links, 1)]
    for ordered in permutations(records):
        assert list(map(str, graph_of(*ordered).objects(term("people:9"), RDFS.label))) == [label]


def test_a_siglum_stays_though_most_links_lack_it():
    owned = [source(f"001 sources/{n}", "710 $aState Library$0ks7$4fmo") for n in (2, 3)]
    graph = graph_of(source("852 $aD-B$eLibrary$xks7"), *owned)
    assert says(graph, 'institutions:7 rdfs:label "State Library" ; rism:hasSiglum "D-B"')


@pytest.mark.parametrize("name", ["Müller", "Dvořák", "Łódź", "Fauré", "Чайковский", "d’Indy"])
@pytest.mark.parametrize("code_page", ["latin-1", "cp1252", "mac-roman", "cp1250", "cp437"])
def test_what_is_garbled(name, code_page):
    assert not is_garbled(name)
    assert is_garbled(name.encode().decode(code_page, "replace"))


@pytest.mark.parametrize("name", ["Süß", "„Gruß“", "Kaňáčová", "Bach (1685?-1750)", "ÉÈ", "A & B"])
def test_what_is_not(name):
    assert not is_garbled(name)


def test_the_case():
    label = "Bortnjanskij, Dmitrij Stepanovič (1751-1825)"
    assert says(graph_of(case("records/stub-label.mrk")), f'people:30000441 rdfs:label "{label}"')
