from urllib.robotparser import RobotFileParser
from xml.etree import ElementTree

import rdflib

from rism_ld.rdf.dataset import DatasetMetadata
from rism_ld.web import discovery
from tests.support import person, source
from tests.web.serving import MARKUP, links, load, page, serving, text

SITEMAP = "{http://www.sitemaps.org/schemas/sitemap/0.9}"
SITE = "https://example.org/music"


def locations(client, url, root):
    tree = ElementTree.fromstring(client.get(url.removeprefix(SITE)).content)
    assert tree.tag == SITEMAP + root
    return [element.text for element in tree.iter(f"{SITEMAP}loc")]


def test_the_sitemap_leads_to_each_record_once(tmp_path, monkeypatch):
    monkeypatch.setattr(discovery, "PAGES_IN_PART", 2)
    records = [*(person(f"001 pe{n}") for n in (1, 2, 3)), source()]
    with serving(load(tmp_path / "store", records), public_url=SITE) as client:
        robots = RobotFileParser()
        robots.parse(client.get("/robots.txt").text.splitlines())
        (sitemap,) = robots.site_maps()
        parts = [locations(client, u, "urlset") for u in locations(client, sitemap, "sitemapindex")]
        assert client.get("/sitemap-99.xml").status_code == 404
    assert all(1 <= len(part) <= 2 for part in parts)
    pages = sorted(url for part in parts for url in part if url != f"{SITE}/")
    assert pages == [f"{SITE}/{path}" for path in ("people/1", "people/2", "people/3", "sources/1")]
    assert all(robots.can_fetch("*", url) for url in pages)
    assert not robots.can_fetch("*", f"{SITE}/sparql?query=ASK")


def test_the_pages_and_the_description_have_the_operators_terms(store):
    about = DatasetMetadata(
        dataset_iri="https://example.org/data",
        license="https://creativecommons.org/licenses/by-sa/4.0/",
        attribution=MARKUP,
        download_url="https://example.org/all.nt.gz",
        endpoint="https://example.org/sparql",
    )
    with serving(store, about=about) as client:
        graph = rdflib.Graph().parse(data=client.get("/.well-known/void").text)
        footer = page(client, "/people/2539").find(".//footer")
    assert MARKUP in text(footer) and "RISM" in text(footer)
    assert links(footer)["CC BY-SA 4.0"] == about.license
    assert about.download_url in links(footer).values()

    def said(predicate):
        return set(map(str, graph.objects(rdflib.URIRef(about.dataset_iri), predicate)))

    assert said(rdflib.DCTERMS.license) == {about.license}
    assert said(rdflib.VOID.dataDump) == {about.download_url}
    assert said(rdflib.VOID.sparqlEndpoint) == {about.endpoint}
    (other,) = said(rdflib.SDO.creditText) - {MARKUP}
    assert "RISM" in other and MARKUP in said(rdflib.SDO.creditText)
    assert all(str(subject).startswith(about.dataset_iri) for subject in graph.subjects())
