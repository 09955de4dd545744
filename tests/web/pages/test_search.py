import csv
import io
import re
from urllib.parse import quote

import lxml.html
import pytest

from tests.support import source
from tests.web.pages.storeless import counts, found, site_without_store
from tests.web.serving import BROWSER, MARKUP, links, page, text


def table(client, query):
    response = client.get(f"/search?{query}&format=csv")
    assert response.headers["content-type"] == "text/csv; charset=utf-8"
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


@pytest.mark.parametrize(
    ("query", "sources"),
    [
        ("key=gMinor", [1, 3]),
        ("key=G", [2]),
        ("key=gMinor&type=autographManuscript", [1]),
        ("key=aFlatMajor", []),
        ("composer=people/1", [1, 2]),  # and not the misattribution
        ("composer=pe1", [1, 2]),
        ("composer=https://rism.online/people/2", [3]),
        ("composer=anna adler", [1, 2]),
        ("composer=people/4", []),
        ("genre=masses", [1, 2, 4]),  # one names it without a number
        ("genre=subjects/2", [3]),
        ("scoring=ob", [1]),
        ("scoring=Oboe&scoring=S", [1]),
        ("scoring=ob&scoring=pf", []),
        ("scoring=pf", [3]),
        ("library=D-B", [1, 3, 4]),  # one gives the siglum alone
        ("library=D-Bds", [1, 3, 4]),
        ("library=institutions/2", [2]),
        ("country=countryPL", [2]),
        ("country=D", [1, 3, 4]),
        ("country=Germany", [1, 3, 4]),
        ("language=lat", [1]),
        ("feast=Pascha", [1]),
        ("feast=festivals/7", [1]),
        ("digitized=yes", [1]),
        ("person=people/2", [1, 2, 3]),
        ("person=people/2&role=fmo", [1]),  # source 2 has both, but not together
        ("role=fmo", [1, 2]),
        ("owner=people/2", [1]),
        ("copyist=brandt&owner=people/3", [2]),
        ("dedicatee=people/1", [3]),
        ("until=1849", [1, 2, 3]),
        ("until=1849&dates=within", [1, 2]),
        ("from=1799&until=1840", [1, 3]),
        ("from=1800&until=1839", []),  # between the two dates of source 2
        ("q=masses&key=gMinor", [1]),
        ("q=&composer=&from=&utm_source=mail&key=gMinor", [1, 3]),
    ],
)
def test_sources_are_filtered(small, query, sources):
    assert sorted(found(page(small, f"/search?kind=source&{query}"))) == sources


@pytest.mark.parametrize(
    ("query", "persons"),
    [
        ("gender=Female", [1]),
        ("gender=male", [2]),
        ("profession=composer", [1]),
        ("wikidata=yes", [1]),
        ("wikidata=no", [2, 3, 4]),
        ("viaf=yes", []),
        ("place=Warszawa", [1, 2, 3]),
        ("place=places/1&role=placeActive", [1, 2]),
        ("place=Wien&role=placeOfBirth", [1]),
        ("place=Warszawa&role=placeActive&from=1800&until=1815", [1]),
    ],
)
def test_persons_are_filtered_also_where_only_the_filter_tells_the_kind(small, query, persons):
    assert sorted(found(page(small, f"/search?{query}"))) == persons


@pytest.mark.parametrize(
    "query",
    [
        "kind=source",
        "kind=source&q=adler&until=1850",
        "kind=source&person=people/2",
        "kind=source&role=fmo",
        "kind=source&person=adler",
        "kind=person",
        "kind=person&place=Warszawa",
        "kind=person&role=placeActive",
        "kind=institution",
    ],
)
def test_each_count_is_what_its_link_finds(small, query):
    document = page(small, f"/search?{query}")
    offers = [
        o
        for title in document.xpath("//aside//h3/text()")
        for o in counts(document, title).values()
    ]
    for bar in document.xpath("//*[@class='histogram']/a"):
        offers.append((int(text(bar).partition(": ")[2]), bar.get("href")))
    assert offers
    for size, href in offers:
        assert len(found(page(small, href) if href else document)) == size, href


def test_each_filter_is_shown_and_can_be_removed(small):
    document = page(small, "/search?kind=source&q=adler&key=gMinor&library=D-B&until=1850")
    chips = links(document.find_class("chips")[0])
    assert list(chips) == [
        *("Words: adler ×", "Key: G minor ×", "Library: Staatsbibliothek, Berlin (D-B) ×"),
        *("Until: 1850 ×", "Remove all"),
    ]
    assert chips["Key: G minor ×"] == "/search?q=adler&kind=source&library=D-B&until=1850"


@pytest.mark.parametrize(
    ("order", "sources"),
    [("date", [2, 1, 3, 4]), ("shelfmark", [3, 1, 4, 2]), ("composer", [2, 1, 3, 4])],
)
def test_hits_are_sorted(small, order, sources):
    assert found(page(small, "/search", kind="source", sort=order)) == sources


@pytest.mark.parametrize(
    ("words", "first", "why"),
    [
        ("quattro solenn", 1, "Title as written: Missa solennis a quattro voci"),
        ("kyrie eleison", 1, "Kyrie eleison"),
        ("damaged cover", 1, "Note: Water has damaged the cover"),
        ("BWV 232", 1, "BWV 232"),
        ("bwv23", 2, "BWV 23"),
        ("PL-Kk 232/n", 2, "PL-Kk 232/n"),
        ("D-Bds Mus. 9", 3, "D-B Mus. 9"),
        ("D-Bds", 1, "Former siglum: D-Bds"),
        ("sources/3", 3, "Identifier: sources/3"),
        ("https://rism.online/sources/0003", 3, "Identifier: sources/3"),
        ("pe2", 2, "Identifier: people/2"),
        ("Q42", 1, "Identifier: WKP:Q42"),
        ("prokofev sergei", 4, "Prokofʹev"),
        ("Prokof'ev", 4, "Prokofʹev"),
        ("tsereteli", 4, "Other names: T͡Sereteli"),
    ],
)
def test_words_are_found_and_the_hit_says_where(small, words, first, why):
    document = page(small, "/search", q=words)
    hit = document.xpath("//ol[@class='list']/li")[0]
    assert found(document)[0] == first
    assert any(why in text(part) for part in hit.xpath(".//*[mark]"))


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("kind=source&colour=red", "Sources have no filter 'colour'. Their filters are composer,"),
        ("kind=person&key=gMinor", "Persons have no filter 'key'"),
        ("key=gMinr", "no value “gMinr” here. Did you mean gMinor?"),
        ("composer=people/99", "no value “people/99”"),
        ("composer=175", "no value “175”"),
        ("composer=%22*%20OR%00", "no value"),
        ("from=early", "must be a year"),
        ("from=1900&until=1800", "ends before it begins"),
        ("q=a&sort=size", "'sort' must be relevance or"),
        ("q=a&format=xls", "'format' must be csv"),
        ("key=x&format=csv", "no value “x”"),
        ("melody=C D", "too short"),
        ("melody=C D E X G", "at character 7"),
        ("melody=C D E F G&keysig=zz", "key signature cannot be read"),
    ],
)
def test_a_mistake_gets_a_plain_message(small, query, message):
    for response in (small.get(f"/search?{query}"), small.get(f"/search?{query}", headers=BROWSER)):
        assert response.status_code == 400
        assert message in text(lxml.html.fromstring(response.text))


@pytest.mark.parametrize("name", ["q", "composer", "key", "melody", "keysig", "more", MARKUP])
def test_a_visitors_text_stays_text(small, name):
    asked = {"kind": "source", "melody": "C E G A G", name: MARKUP}
    response = small.get("/search", params=asked, headers=BROWSER)
    assert response.status_code in (200, 400)
    assert not lxml.html.fromstring(response.text).xpath("//script[not(@src)] | //@onerror")


def test_a_table_has_the_facts_and_no_formula(small):
    mass, song = table(small, "kind=source&key=gMinor")
    assert next(iter(mass)) == "iri"
    assert mass == mass | {
        "iri": "https://rism.online/sources/1",
        "composer": "Adler, Anna (1750-1810)",
        "key": "G minor",
        "type": "Autograph manuscript",
        "catalogue_number": "BWV 232",
        "from": "1780",
        "until": "1799",
        "shelfmark": "D-B Mus. 10",
        "owner": "Brandt, Bruno (1820-1890)",
        "digitized": "https://example.org/scan",
    }
    assert song["title_on_source"] == f"'=1+1 {MARKUP}"
    anna = table(small, "gender=Female")[0]
    assert (anna["born"], anna["born_in"], anna["worked_in"]) == ("1750", "Wien", "Warszawa")
    assert {row["kind"] for row in table(small, "q=brandt")} == {"person", "source"}
    assert table(small, "kind=source&q=zzzz") == []


def test_a_table_has_all_hits_and_not_a_page(client):
    assert len({row["iri"] for row in table(client, "kind=source&q=dvorak+dance&page=2")}) == 45


@pytest.mark.parametrize("query", ["q=dvor", "q=dvorak&sort=name", "library=D-B&sort=shelfmark"])
def test_the_pages_together_are_the_table(client, query):
    seen, path = [], f"/search?kind=source&{query}"
    while path:
        document = page(client, path)
        seen += [f"https://rism.online/sources/{number}" for number in found(document)]
        path = links(document).get("Next →")
    assert len(seen) > 40
    assert seen == [row["iri"] for row in table(client, f"kind=source&{query}")]


def test_a_melody_is_found_in_any_key_and_engraved(small):
    document = page(small, "/search", kind="source", melody="F A C D C Bb A G F")
    assert found(document) == [1, 2, 3]
    closeness = [text(c) for c in document.xpath("//li//figcaption")]
    assert [c.startswith("100%") for c in closeness] == [True, True, False]
    assert "1 note changed" in closeness[2]
    asked, first, *_ = document.xpath("//img/@src")
    assert first == "/sources/1/incipits/1.1.1.svg"
    assert small.get(asked).text.count('class="note"') == 9


def test_a_melody_combines_with_filters_and_csv(small):
    query = "melody=" + quote("4'CEGA/GFED")
    assert found(page(small, f"/search?{query}&library=D-B")) == [1, 3]
    assert found(page(small, f"/search?{query}&q=songs")) == [3]
    assert found(page(small, f"/search?{query}&sort=date")) == [2, 1, 3]
    assert found(page(small, f"/search?{query}&key=aMinor")) == []
    (row,) = table(small, f"{query}&key=gMajor")
    assert (row["melody_score"], row["incipit"]) == ("100", f"{row['iri']}/incipits/1.1.1")


def test_an_incipit_links_to_those_like_it(small):
    assert found(page(small, links(page(small, "/sources/2"))["Similar melodies"])) == [2, 1, 3]


def test_a_common_melody_is_cut_short_on_the_page_and_says_so(tmp_path):
    incipit = "031 $a1$b1$c1$gG-2$p4'CEGA/GFED"
    copies = [source(f"001 sources/{n}", incipit) for n in range(1, 131)]
    with site_without_store(tmp_path, copies) as client:
        document = page(client, "/search?melody=C E G A G F")
        assert re.search(r"60\+.*These are the closest 60", text(document))
        assert len(table(client, "melody=C E G A G F")) == 130
