"""What a page offers beyond its own record."""

import pytest
from lxml import etree

from tests.support import case, person, record, source
from tests.web.pages.storeless import counts, found, site_without_store
from tests.web.serving import BROWSER, links, listed, load, page, section, serving, text


def tree(client, path):
    return section(page(client, path), "Family tree").xpath(".//a/@aria-label")


def test_a_family_is_drawn_from_both_sides(small):
    assert tree(small, "/people/1") == [
        "Parent: Adler, Carl (1720-1790)",
        "Child: Prokofʹev, Sergeĭ",
    ]
    assert tree(small, "/people/3") == ["Child: Adler, Anna (1750-1810)"]
    assert "Family tree" not in text(page(small, "/people/2"))


def test_a_persons_sources_are_counted_by_function_genre_and_library(small):
    summary = section(page(small, "/people/2"), "Sources at a glance")
    functions = {name: found(page(small, o[1])) for name, o in counts(summary, "Function").items()}
    assert functions == {"Composer or author": [3], "Copyist": [2], "Former owner": [1]}
    assert {name: o[0] for name, o in counts(summary, "Genre").items()} == {"Masses": 2, "Songs": 1}
    assert [o[0] for o in counts(summary, "Library").values()] == [2, 1]


def test_a_librarys_holdings_are_ready_to_filter(small):
    holdings = section(page(small, "/institutions/1"), "Holdings")
    assert found(page(small, counts(holdings, "Genre")["Songs"][1])) == [3]
    assert len(found(page(small, links(holdings)["Filter, sort or save these sources"]))) == 3


def test_a_place_tells_its_own_people_from_those_who_only_have_its_name(small):
    warszawa = page(small, "/places/1")
    worked = section(warszawa, "Worked here")
    assert [text(li) for li in worked.iter("li")] == [
        "Adler, Anna (1750-1810)",
        "Brandt, Bruno (1820-1890)By name only",
    ]
    assert "only its name is the same" in text(worked)
    assert found(section(warszawa, "Born here")) == [3]
    wien = page(small, links(page(small, "/people/1"))["Wien"])  # which has no number at all
    assert (found(section(wien, "Born here")), found(section(wien, "Worked here"))) == ([1], [3])


def test_a_source_has_a_citation_and_its_digitized_copy(small):
    mass = page(small, "/sources/1")
    assert text(mass.get_element_by_id("citation")) == (
        "Adler, Anna (1750-1810): Masses, G minor, BWV 232. Autograph manuscript, 1780-1799."
        " Staatsbibliothek, Berlin (D-B), Mus. 10. RISM ID no. 1. https://rism.online/sources/1"
    )
    assert links(section(mass, "Digitized copies")) == {"The score": "https://example.org/scan"}
    assert text(page(small, "/sources/4").get_element_by_id("citation")).startswith("Masses. ")


def test_a_retired_number_leads_to_its_successor(tmp_path):
    merged = record("001 pe7", "100 $aOld", "682 $iUmlenkung$0pe1")
    merged.leader = "00000dz  a2200000n  4500"
    named = [source("100 $aOld$0pe7"), source("001 sources/2", "700 $aOld$0pe7$4scr")]
    with site_without_store(tmp_path, [person(), merged, *named]) as client:
        response = client.get("/people/7", headers=BROWSER)
        assert (response.status_code, response.headers["location"]) == (301, "/people/1")
        assert "isReplacedBy" in client.get("/people/7.ttl").text
        assert listed(page(client, "/search?kind=person")) == ["Name, Given"]
        assert listed(page(client, "/search?q=pe7")) == ["Name, Given"]
        assert sorted(found(page(client, "/people/1"))) == [1, 2]
        assert sorted(found(page(client, "/search?composer=people/7"))) == [1, 2]


def check_time_signatures(client, path, entered, drawn):
    """Each is drawn as the glyphs that SMuFL has for it, or else named as left out."""
    figures = page(client, path).xpath("//figure")
    assert len(figures) == len(entered)
    for figure, time in zip(figures, entered, strict=True):
        drawing = etree.fromstring(client.get(figure.find(".//img").get("src")).content)
        glyphs = [href[1:5] for href in drawing.xpath("//*[@class='meterSig']//@href")]
        assert glyphs == drawn.get(time, [])
        assert (f"time signature {time} is left out" in text(figure)) == (time not in drawn)


@pytest.mark.parametrize("own", [True, False], ids=["own records", "shared case"])
def test_a_time_signature_is_engraved_as_entered_or_said_to_be_left_out(tmp_path, own):
    entered = ["c", "c/", "c2", "o", "3/4"] if own else ["c3", "c3/2", "o/", "o.", "3/4 4/4", "3/4"]
    incipits = [f"031 $a1$b{n}$c1$gG-2$o{time}$p4'CDE/" for n, time in enumerate(entered, 1)]
    given = source("001 sources/5", *incipits) if own else case("records/timesig.mrk")
    drawn = {"c": ["E08A"], "c/": ["E08B"], "3/4": ["E083", "E084"]}
    with site_without_store(tmp_path, [given]) as client:
        check_time_signatures(client, "/sources/5", entered, drawn)


def test_an_inventorys_items_are_listed_and_filtered(tmp_path):
    item = record("001 inventory_items/30", "100 $aName$0pe1", "240 $aTrios$rG", "773 $wsources/1")
    with site_without_store(tmp_path, [source(), item]) as client:
        assert found(section(page(client, "/sources/1"), "Inventory items")) == [30]
        assert "/sources/1" in links(page(client, "/inventory_items/30")).values()
        assert found(page(client, "/search?kind=inventory-item&key=gMajor")) == [30]


def test_an_accepted_concordance_links_to_the_other_source(tmp_path):
    incipit = "031 $a1$b1$c1$gG-2$p4'CEGA/GFED"
    one, two = (f"https://rism.online/sources/{n}/incipits/1.1.1" for n in (1, 2))
    sources = [source(incipit), source("001 sources/2", "240 $aSongs", incipit)]
    with serving(load(tmp_path / "store", sources, concordant={one: [two]})) as client:
        shown = links(section(page(client, "/sources/1"), "Incipits"))
    assert shown["Name, Given: Songs; D-B Mus. 1"] == "/sources/2"
