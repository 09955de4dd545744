"""The pages of names that have no number."""

import pytest

import rism_ld
from tests.support import person, record, source
from tests.web.serving import links, listed, load, page, section, serving, text

EVA = "Elder, Eva (1700-1760)"
RECORDS = [
    person("001 pe1", "100 $aElder, Eva$d1700-1760", "551 $aUlm$0places/3$igo"),
    person("001 pe2", "100 $aYoung, Yara", "551 $aulm$igo"),
    record("001 institutions/2", "110 $aState Library$gD-Z"),
    source("001 1", "100 $aElder, Eva$d1700-1760$0pe1", "240 $aLinked", "260 $c1750", "774 $w4"),
    source("001 2", "100 $aElder, Eva$d1700-1760", "240 $aNamed", "852 $aD-Z$cMs 2", "773 $w1"),
    source("001 3", "100 $aElder, Eva,$d1700-1760.", "240 $aAlso", "260 $c1900", "773 $w1"),
    source("001 4", "100 $aSolo, Sam", "240 $aListed", "852 $aE-X"),
    source("001 5", "100 $aElder, Eva$d1700-1760", "240 $aUndated"),
]


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    return load(tmp_path_factory.mktemp("headings") / "store", RECORDS)


@pytest.fixture(scope="module")
def site(store):
    with serving(store) as client:
        yield client


def titles(element):
    return sorted(text(a).split(": ")[1].split(";")[0] for a in element.xpath(".//ol//a"))


def test_a_person_offers_the_sources_that_give_only_the_name(site):
    eva = page(site, "/people/1")
    assert titles(section(eva, "Sources")) == ["Linked"]
    by_name = section(eva, f"Sources that name “{EVA}” without a number")
    assert titles(by_name) == ["Also", "Named", "Undated"]


def test_a_heading_has_one_page_that_leads_to_the_record(site):
    (address,) = {
        href
        for n in (2, 3, 5)
        for name, href in links(page(site, f"/sources/{n}")).items()
        if name.startswith("Elder, Eva") and ":" not in name
    }
    heading = page(site, address)
    assert titles(section(heading, "Sources")) == ["Also", "Named", "Undated"]
    assert links(section(heading, "Persons with this heading")) == {EVA: "/people/1"}


def test_a_search_lists_a_heading_only_where_no_record_has_it(site):
    found = listed(page(site, "/search", kind="person"))
    assert found == [EVA, "Solo, Sam", "Young, Yara"]
    suggested = site.get("/reconcile/suggest/entity", params={"prefix": "solo"}).json()
    assert suggested["result"] == []


def test_a_place_has_everyone_on_either_page(site):
    for address in ("/places/3", links(page(site, "/people/2"))["ulm"]):
        assert list(links(section(page(site, address), "Born here")))[:2] == [EVA, "Young, Yara"]


def test_a_bare_siglum_names_and_links_its_library(site):
    document = page(site, "/sources/2")
    assert links(section(document, "Holdings"))["State Library (D-Z)"] == "/institutions/2"
    assert "State Library (D-Z), Ms 2." in text(section(document, "Citation"))


def test_an_item_without_a_date_is_found_under_that_of_its_collection(site, store):
    rows = rism_ld.search("", {"from": 1700, "until": 1800}, store=store)
    assert sorted(row["title"] for row in rows) == ["Linked", "Listed", "Named"]
    assert "under that of its collection" in text(page(site, "/search", kind="source"))


def test_a_heading_is_a_parameter(store):
    first = rism_ld.query("most-transmitted-composers", store=store)[0]
    rows = rism_ld.query("sources-of-composer", store=store, params={"composer": first["composer"]})
    assert (first["name"], first["sources"], len(rows)) == (EVA, 3, 3)
