import re

import pytest
import rdflib
from lxml import etree

from tests.support import graph_of, person, source
from tests.web.serving import (
    BROWSER,
    MARKUP,
    facts,
    links,
    listed,
    load,
    page,
    section,
    serving,
    text,
)

PRELUDES = "Bach, Johann Sebastian: Preludes; C major; BWV 846/1; XX-Lib Mus. 1"
PIECES = "2 Keyboard pieces; XX-Lib Mus. 1"
MULLER = "Müller, Wenzel: Masses; D-B Mus. 1"
POLKA = "Dvořák, Antonín: Polka; D-B Mus. 1"
SVG = "{http://www.w3.org/2000/svg}"


def test_a_person_shows_names_dates_places_family_and_identifiers(client):
    bach = page(client, "/people/2539")
    assert text(bach.find(".//h1")) == "Bach, Johann Sebastian (1685-1750)"
    shown = facts(bach)
    assert shown["Born"] == ["1685-03-21"]
    assert shown["Profession"] == ["Composer", "Organist"]
    assert len(shown["Other names"]) == 3
    assert shown["Other names"][0] == "Bach, Jean-Sébastien · Translation"
    assert facts(section(bach, "Places"))["Place of birth"] == ["Eisenach"]
    assert links(section(bach, "Places"))["Leipzig"] == "/places/9000000101"
    family = section(bach, "Family and other persons")
    assert "Bach, Carl Philipp Emanuel (1714-1788)" in facts(family)["Father of"]
    assert links(family)["Bach, Carl Philipp Emanuel (1714-1788)"] == "/people/2561"
    assert links(section(bach, "Identifiers"))["Q1339"] == "http://www.wikidata.org/entity/Q1339"
    assert PRELUDES in listed(section(bach, "Sources"))
    assert not {"Spouse", "Children", "Birth place", "Same as", "Digest"} & set(shown)


def test_a_source_shows_its_description_holdings_and_parent(client):
    preludes = page(client, "/sources/9000000502")
    assert facts(section(preludes, "Description"))["Key"] == ["C major"]
    assert links(preludes)[PIECES] == "/sources/9000000501"
    assert text(section(preludes, "Description")).count("2 Keyboard pieces") == 1
    holdings = section(preludes, "Holdings")
    assert links(holdings) == {
        "Example Library, Leipzig (XX-Lib)": "/institutions/9000000201",
        PIECES: "/sources/9000000501",  # whose holding it is part of
    }
    assert facts(holdings)["Shelfmark"] == ["Mus. 1"]


def test_codes_are_shown_in_words(client):
    shown = facts(section(page(client, "/sources/9000000504"), "Description"))
    assert shown["Composer or author"] == ["Telemann, Georg Philipp (1681-1767)"]
    assert shown["Language"] == ["German"]


def test_a_collection_lists_its_items_once_and_in_order(client):
    collection = page(client, "/sources/9000000501")
    items = list(links(section(collection, "Contents")).values())
    assert items == ["/sources/9000000502", "/sources/9000000503"]
    assert text(collection).count("Anonymus: Minuets") == 1
    (other,) = listed(collection)  # which links here in another way
    assert other.startswith("Bach, Carl Philipp Emanuel: Sonatas")


def test_items_keep_the_order_of_their_record(client):
    items = links(section(page(client, "/sources/146"), "Contents")).values()
    assert list(items) == [f"/sources/{n}" for n in range(111, 99, -1)]


def test_a_compilation_shows_its_parts_in_order(client):
    title = page(client, "/entity", iri="urn:rism-ld:titles/XX-Lib:9000000601")
    parts = section(title, "Parts").findall(".//article")
    assert [text(p[0]) for p in parts] == ["Italienisches Konzert", "Kinderszenen", "Drei Romanzen"]
    assert facts(parts[1])["Responsibility statement"] == ["Robert Schumann"]
    assert "/people/131206" in links(parts[1]).values()
    assert "Contains work" not in facts(title)


def test_an_institution_shows_its_place_once_and_its_holdings(client):
    library = page(client, "/institutions/9000000201")
    assert facts(library)["Location"] == ["Leipzig"]
    assert links(library)["Leipzig"] == "/places/9000000101"
    assert PIECES in listed(section(library, "Sources"))


def test_another_agencys_person_has_a_page_that_links_to_the_agency(client):
    gnd = "https://d-nb.info/gnd/118544489"
    handel = page(
        client, links(page(client, "/search", q="handel"))["Händel, Georg Friedrich (1685-1759)"]
    )
    assert links(handel)[gnd] == gnd
    assert facts(section(handel, "Places"))["Place of birth"] == ["Halle (Saale)"]
    bach = links(section(page(client, "/people/2539"), "Identifiers"))
    assert bach["11850553X"] == "https://d-nb.info/gnd/11850553X"  # although it has a stub here


def test_sources_are_paged_without_gaps_or_repeats(client):
    seen, path = [], "/people/1"
    while path:
        document = page(client, path)
        assert len(listed(document)) <= 20
        seen += listed(document)
        path = links(document).get("Next →")
    dances = [f"Dvořák, Antonín: Dance {n}; D-B Mus. 1" for n in range(100, 145)]
    assert seen == [*dances, POLKA, MULLER]


def test_sources_can_be_narrowed_to_a_role(client):
    roles = links(section(page(client, "/people/1"), "Sources").find(".//nav"))
    by_role = {role: listed(page(client, path)) for role, path in roles.items()}
    assert by_role["Copyist 1"] == [MULLER]
    assert by_role["Composer or author (misattributed) 1"] == [POLKA]
    assert len(by_role["Composer or author 45"]) == 20
    assert "All 47" in roles


def test_a_stub_says_what_it_is_and_who_names_it(client):
    felix = page(client, "/people/9000000004")
    assert "record is not in this catalogue" in text(felix)
    assert "Schumann, Clara (1819-1896)Mother of" in map(text, felix.iter("li"))


def test_every_subject_has_a_page_whose_links_lead_somewhere(client, records):
    paths = set()
    for subject in set(graph_of(*records).subjects()):
        if "/sources/1" not in subject or "/sources/100" in subject:  # the dances are all alike
            document = page(client, "/entity", iri=subject)
            assert text(document.find(".//h1")), subject
            paths |= {path for path in document.xpath("//@href | //@src") if path[0] == "/"}
    assert len(paths) > 100
    for path in paths - {p for p in paths if p.endswith(".jsonld")}:
        assert client.get(path).status_code == 200, path


def test_the_rdf_of_all_entities_is_the_whole_graph(client, records):
    expected, served = graph_of(*records), rdflib.Graph()
    for subject in sorted(set(expected.subjects())):
        if (subject, None, None) not in served:
            assert not re.search("/[0-9]+/", subject), "an owned node comes with its record"
            served.parse(data=client.get("/entity.nt", params={"iri": subject}).text, format="nt")
    assert set(served) == set(expected)


@pytest.mark.parametrize(
    ("suffix", "media_type"),
    [
        (".ttl", "text/turtle"),
        (".jsonld", "application/ld+json"),
        (".nt", "application/n-triples"),
        (".rdf", "application/rdf+xml"),
    ],
)
def test_a_format_is_chosen_by_suffix_or_header(client, records, suffix, media_type):
    by_suffix = client.get(f"/people/2{suffix}", headers=BROWSER)
    by_header = client.get("/people/2", headers={"Accept": f"text/html;q=0.5, {media_type}"})
    assert by_suffix.text == by_header.text
    assert by_header.headers["content-type"].startswith(media_type)
    assert by_header.headers["vary"] == "Accept"
    owned = {t for t in graph_of(records[-2]) if t[0].startswith("https://rism.online/people/2")}
    assert set(rdflib.Graph().parse(data=by_header.text, format=media_type)) == owned


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/people/404", 404),
        ("/people/404.ttl", 404),
        ("/people/1.svg", 404),
        ("/people/1/nothing", 404),
        ("/people/%3E%20%00%ff", 404),
        ("/entity", 404),
        ("/entity?iri=%3Cscript%3E", 404),
        ("/static/%2e%2e/app.py", 404),
        ("/static/%00", 404),
        ("/people/1?page=4", 404),
        ("/people/1?page=0", 404),
        ("/people/1?role=Nobody", 404),
        ("/people/1?page=-1", 400),
        ("/people/1?page=99999999999999999999", 400),
    ],
)
def test_what_is_not_there_is_refused(client, path, status):
    assert client.get(path).status_code == status
    assert f"Error {status}" in client.get(path, headers=BROWSER).text


def test_an_unknown_format_or_method_is_refused(client):
    assert client.get("/people/1", headers={"Accept": "image/png"}).status_code == 406
    assert client.delete("/people/1").status_code == 405
    assert client.head("/people/1").status_code == 200


@pytest.mark.parametrize(
    "path",
    [
        "/people/2",
        "/sources/2",
        "/sources/2/incipits/1.1.1",
        "/institutions/2",
        "/search?q=markup",
        "/reconcile/preview?id=people%2F2",
        "/query?query=DESCRIBE <people/2>",
    ],
)
def test_catalogue_text_stays_text(client, path):
    document = page(client, path)
    assert MARKUP in text(document)
    assert not document.xpath("//script[not(@src)] | //@onerror | //@onmouseover")
    for address in document.xpath("//@href | //@src"):
        assert address.startswith(("/", "#", "http://", "https://"))


def test_an_incipit_is_engraved(client):
    (image,) = page(client, "/sources/9000000502").xpath("//img/@src")
    assert image == "/sources/9000000502/incipits/1.1.1.svg"
    response = client.get(image)
    assert response.headers["content-type"] == "image/svg+xml"
    notes = etree.fromstring(response.content).findall(f".//{SVG}g[@class='note']")
    assert len(notes) == 12  # two groups of G C E G C E
    assert "placeholder" not in response.text  # it would show as a stray note head


def test_an_engraving_holds_none_of_the_catalogues_text(client):
    response = client.get("/sources/2/incipits/1.1.1.svg")
    assert "default-src 'none'" in response.headers["content-security-policy"]
    assert 'class="note"' in response.text
    assert "alert" not in response.text


def test_an_incipit_that_cannot_be_engraved_shows_as_text(client):
    assert "G-2 n not music" in text(section(page(client, "/sources/2"), "Incipits"))
    assert "cannot be engraved" in client.get("/sources/2/incipits/1.2.1.svg").text


def test_an_incipit_without_number_or_notes_shows_what_it_has(client):
    shown = facts(section(page(client, "/sources/2"), "Incipits"))
    assert (shown["Heading"], shown["Clef"]) == (["Unnumbered"], ["F-4"])


def test_another_installation_with_fields_of_its_own_behind_a_proxy(tmp_path):
    (tmp_path / "own.yaml").write_text(
        """
format: 1
kind: person
prefixes: {own: "https://example.org/terms#"}
fields:
  - tag: 901
    subfields: {a: own:favouriteInstrument}
  - tag: 902
    node: {property: own:hasPrize, path: prizes}
    subfields: {a: own:prizeName}
"""
    )
    made = [person("901 $aViol", "902 $aGolden Spur"), source()]
    store = load(tmp_path / "s", made, base_iri="https://example.org/muscat/", mappings=tmp_path)
    with serving(store, public_url="https://example.org/music") as client:
        document = page(client, "/people/1")
        assert "https://example.org/muscat/people/1" in text(document)
        assert facts(document)["Favourite instrument"] == ["Viol"]
        assert facts(document)["Prize"] == ["Prize name: Golden Spur"]
        assert links(document)["Name, Given: Masses; D-B Mus. 1"] == "/music/sources/1"
        assert all(a.startswith(("/music/", "#", "https://")) for a in document.xpath("//@href"))
        manifest = client.get("/reconcile").json()
        assert manifest["identifierSpace"] == "https://example.org/muscat/"
        assert manifest["view"]["url"].startswith("https://example.org/music/")
