"""Both promises for `serve`: the addresses of a release answer as they did, also from its caches.

The site of each release is started once. Its answers are recorded, and it leaves a store behind.
"""

import functools
import html
import json
import re
import shutil
import subprocess
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

import httpx
import pytest

from tests import servers
from tests.promises.support import MADE_UP, assert_come_first, done, since, table
from tools.versions import WORKING_TREE

CORRECTED: set[str] = set()
"""Searches, and columns of the CSV, in which a release was wrong. docs/stability.md names each."""

BASE = "https://rism.online/"
HEADING = "urn:rism-ld:heading:"
PUBLIC_URL = "https://catalogue.example.org"
ANYTHING, PAGE = "*/*", "text/html,*/*;q=0.8"
SUFFIXES = ("", ".html", ".ttl", ".jsonld", ".nt", ".rdf")

FOR_OPENREFINE = [
    "/reconcile",
    '/reconcile?queries={"q":{"query":"Johann Sebastian Bach (1685-1750)"}}',
    '/reconcile?queries={"q":{"query":"Q1339","type":"person","limit":1}}',
    '/reconcile?queries={"q":{"query":"PL-CZ","type":"institution"}}',
    '/reconcile?queries={"q":{"query":"Bach, Johann Sebastian","limit":1,'
    '"properties":[{"pid":"rld:birthYear","v":1685}]}}',
    '/reconcile?extend={"ids":["people/2539"],'
    '"properties":[{"id":"rld:birthYear"},{"id":"schema:birthPlace"},{"id":"VIAF"}]}',
    "/reconcile/properties?type=person",
    "/reconcile/properties?type=institution",
    "/reconcile/suggest/entity?prefix=ba",
    "/reconcile/suggest/property?prefix=birth",
    "/reconcile/suggest/type?prefix=pers",
]
ADDRESSES = [
    *(f"/people/2539{suffix}" for suffix in SUFFIXES),
    "/sources/9000000502/incipits/1.1.1",
    "/sources/9000000502/incipits/1.1.1.svg",
    "/entity?iri=https://rism.online/people/2539",
    "/search?q=bach&kind=person&page=1",
    "/sparql?query=ASK%7B%7D",
    "/sparql?query=ASK%7B%7D&format=xml",
    '/reconcile?queries={"q":{"query":"Bach"}}',
    "/reconcile/preview?id=people/2539",
    *FOR_OPENREFINE,
    *(f"/vocabulary{suffix}" for suffix in SUFFIXES),
    "/.well-known/void",
    "/.well-known/void.ttl",
    "/static/style.css",
]
ADDRESSES_SINCE_0_2 = [
    "/sitemap-1.xml",
    "/melody.svg?melody=G+C+D+E+F&keysig=xF",
    "/search?kind=source&more=genre",
    "/search?kind=person&page=2",
    "/search?kind=source&format=csv",
    "/sparql?query=ASK%7B%7D&names=loose",
    "/inventory_items/1",
]
FORMS = [
    ("/sparql", "query=ASK%7B%7D"),
    ("/reconcile", 'queries={"q":{"query":"Bach"}}'),
    ("/reconcile/", 'queries={"q":{"query":"Bach"}}'),
]

# What no page links to. The hits, among those of made-up.mrk, are read from that file.
TYPED = {
    "kind=source&genre=Masses&key=dMajor&until=1849": ["sources/1"],
    "kind=source&until=1849&dates=within": ["sources/2", "sources/4"],
    "kind=source&from=1795": ["sources/1", "sources/4"],
    "kind=source&composer=holm&type=autographManuscript": ["sources/2"],
    "kind=source&composer=pe1": ["sources/2", "sources/3"],
    "kind=source&genre=subjects/25133": ["sources/1"],
    "kind=source&scoring=Oboe": ["sources/1", "sources/2"],
    "kind=source&scoring=ob&scoring=fl": ["sources/1"],
    "kind=source&library=PL-CZ": ["sources/1", "sources/4"],
    "kind=source&library=Old+Abbey": ["sources/1", "sources/4"],
    "kind=source&country=D": ["sources/2", "sources/3"],
    "kind=source&country=Poland": ["sources/1", "sources/4"],
    "kind=source&language=Latin&feast=Pascha&digitized=true": ["sources/1"],
    "kind=source&owner=prokofev": ["sources/1"],
    "kind=source&formerOwner=people/3&former-owner=people/3": ["sources/1"],
    "kind=source&person=mueller&role=Arranger": ["sources/2"],
    "kind=source&person=people/2&function=scr": ["sources/1"],
    "kind=source&melody=G+C+D+E+F+G+C+C": ["sources/1", "sources/2"],
    "kind=source&melody=G+C+D+E+F+G+C+C&library=D-B": ["sources/2"],
    "kind=source&melody=4'GB''C/DDEG/FE2D&keysig=xF": ["sources/3", "sources/4"],
    "kind=source&q=missa+solennis": ["sources/1"],
    "kind=source&q=PL-CZ+III-4&sort=relevance": ["sources/4"],
    "key=dMajor&utm_source=letter": ["sources/1"],
    "kind=inventory-item&melody=C+G+E+C+B+A+G+F&keysig=bB": ["inventory_items/1"],
    "kind=inventory-item&from=1740&until=1760&dates=within": ["inventory_items/1"],
    "kind=inventory-item&library=D-B&country=D": [],
    "kind=work&from=1730&until=1740&dates=within": ["works/1"],
    "kind=work&genre=subjects/2": [],
    "kind=work&melody=C+D+E+F&keysig=bB": [],
    "kind=person&place=Leipzig&role=placeActive&from=1700&until=1750": [],
    "kind=person&from=1600&until=1800&dates=within": ["people/1"],
    "gender=Female": [],
    "kind=institution&place=Czestochowa&country=PL": ["institutions/7"],
    "q=prokofev": ["people/3"],
    "q=bach": [],
    "q=bwv846": [],
    "q=Q1339": [],
}
SORTED_BY = {
    "name": ["label"],
    "date": ["from", "born"],
    "composer": ["composer"],
    "shelfmark": ["shelfmark"],
}


@contextmanager
def site(version, *arguments):
    """Raises `CalledProcessError` if the server does not start."""
    command = version.command("serve", *arguments, "--port", 0, "--public-url", PUBLIC_URL)
    settings = {"env": version.environment, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **settings) as server:
        try:
            said = ""
            while not (found := re.search(r"Serving at (http\S+)", said)):
                if not (line := server.stderr.readline()):
                    raise subprocess.CalledProcessError(server.wait(), said, stderr=said)
                said += line
            with httpx.Client(base_url=found[1], trust_env=False, timeout=120) as client:
                yield client
        finally:
            server.terminate()


def inputs(release):
    return [release.root / "examples", MADE_UP]


def declared_routes(release):
    sources = (path.read_text(encoding="utf-8") for path in (release.root / "src").rglob("*.py"))
    return [path for text in sources for path in re.findall(r'Route\("([^"]+)"', text)]


def post(client, path, form):
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    return client.post(path, content=form, headers=headers)


def locations(sitemap):
    return {found.removeprefix(PUBLIC_URL) for found in re.findall("<loc>(.*?)</loc>", sitemap)}


def hits(client, search):
    answer = client.get(f"/search?{search}&format=csv")
    assert answer.status_code == 200, (search, answer.text)
    return table(answer.text)


def ids(rows):
    return [row["iri"].removeprefix(BASE) for row in rows]


def searches_linked_from(client, *addresses):
    pages = (client.get(address, headers={"Accept": PAGE}).text for address in addresses)
    links = (link for page in pages for link in re.findall(r'href="/search\?([^"#]+)', page))
    return {link for link in map(html.unescape, links) if "format=" not in link}


class Recording(NamedTuple):
    store: Path
    answers: dict[tuple[str, str], httpx.Response]
    """By address and `Accept`, or by address and form."""
    filters: dict[str, list[str]]
    """The names of each kind's filters."""
    searches: dict[str, tuple[list[str], list[dict[str, str]]]]


def record(release, store):
    with site(release, *inputs(release), "--store", store) as client:
        plain = [route for route in declared_routes(release) if "{" not in route]
        answers = {
            (address, accept): client.get(address, headers={"Accept": accept})
            for address in [*plain, *ADDRESSES, *ADDRESSES_SINCE_0_2]
            for accept in (ANYTHING, PAGE)
        }
        answers |= {form: post(client, *form) for form in FORMS}
        if not answers["/sitemap-1.xml", ANYTHING].is_success:  # 0.1, which has no filters either
            return Recording(store, answers, {}, {})
        kinds = [link.removeprefix("kind=") for link in searches_linked_from(client, "/search")]
        # A release names the filters of a kind when it is given one that it does not know.
        refusals = {kind: client.get(f"/search?kind={kind}&x=1").text for kind in kinds}
        filters = {
            kind: re.findall(r"\w+", text.partition("Their filters are")[2])
            for kind, text in refusals.items()
        }
        linked = searches_linked_from(
            client,
            *(f"/search?kind={kind}&more={name}" for kind in kinds for name in filters[kind]),
            *locations(answers["/sitemap-1.xml", ANYTHING].text),
        )
        searches = {link for link in linked if not re.search(r"\b(more|page)=", link)}
        searches |= {f"kind={kind}" for kind in kinds} | TYPED.keys()
        searches |= {f"kind={k}&sort={order}" for k in kinds for order in ("relevance", *SORTED_BY)}
        return Recording(store, answers, filters, {s: hits(client, s) for s in sorted(searches)})


@pytest.fixture(scope="session")
def recordings(tmp_path_factory):
    return functools.cache(lambda of: record(of, tmp_path_factory.mktemp("site") / "store"))


@pytest.fixture(scope="module")
def sites():
    with ExitStack() as stack:
        yield functools.cache(lambda of: stack.enter_context(site(WORKING_TREE, *inputs(of))))


@pytest.fixture
def then(release, recordings):
    """What the site of the release answered."""
    return recordings(release)


@pytest.fixture
def now(release, sites):
    """The site of the working tree, on the same records."""
    return sites(release)


def test_routes(release, then, now):
    assert "/sparql" in declared_routes(release)
    for (address, how), old in then.answers.items():
        posted = (address, how) in FORMS
        new = post(now, address, how) if posted else now.get(address, headers={"Accept": how})
        assert old.is_success or not (posted or address in ADDRESSES), address
        assert new.status_code != 404 or old.status_code == 404, address
        if old.is_success and (then.searches or address not in ADDRESSES_SINCE_0_2):
            assert new.is_success, (address, how)
            assert new.headers["content-type"] == old.headers["content-type"], address


@since("2f07617")
def test_routes_with_parameters_and_the_pages_of_the_sitemap(release, then, now):
    assert [a for a in ADDRESSES_SINCE_0_2 if not then.answers[a, ANYTHING].is_success] == []
    for route in declared_routes(release):
        pattern = re.sub(r"\{.*?\}", ".+", route)
        assert any(re.fullmatch(pattern, urlsplit(a).path) for a, _ in then.answers), route
    for sitemap in ("/sitemap.xml", "/sitemap-1.xml"):
        listed = locations(then.answers[sitemap, ANYTHING].text)
        assert listed & {"/sitemap-1.xml", "/people/2539"}
        assert listed <= locations(now.get(sitemap).text)
        assert [page for page in listed if not now.get(page).is_success] == []
    robots = then.answers["/robots.txt", ANYTHING].text.splitlines()
    assert f"Sitemap: {PUBLIC_URL}/sitemap.xml" in robots
    assert set(robots) <= set(now.get("/robots.txt").text.splitlines())


def facts_in(value, path=""):
    """Each value of a JSON document with its path. Of wording and scores, only that they exist."""
    if isinstance(value, dict):
        return {fact for key, item in value.items() for fact in facts_in(item, f"{path}/{key}")}
    if isinstance(value, list):
        return {fact for item in value for fact in facts_in(item, path)}
    may_change = re.search("/(name|description|score|serviceVersion|limit|features/.*)$", path)
    return {(path, None if may_change else value)}


@since("2f07617")
def test_the_answers_of_the_reconciliation_service(then, now):
    for address in FOR_OPENREFINE:
        assert facts_in(then.answers[address, ANYTHING].json()) <= facts_in(now.get(address).json())
    best = now.get(FOR_OPENREFINE[1]).json()["q"]["result"][0]
    assert (best["id"], best["match"]) == ("people/2539", True)


def assert_same_hits(then, client):
    for search in then.searches.keys() - CORRECTED:
        old_columns, old = then.searches[search]
        columns, new = hits(client, search)
        given = dict(parse_qsl(search))
        new = [row for row in new if not row["iri"].startswith(HEADING)]
        if given.keys() & {"q", "melody", "from", "until"}:  # a later release may look further
            assert set(ids(old)) <= set(ids(new)), search
        else:
            assert sorted(ids(old)) == sorted(ids(new)), search
            # By what is sorted, and not by record, since equal hits may change places.
            for column in set(SORTED_BY.get(given.get("sort", "name"), ())) & {*old_columns}:
                filled = {row["iri"] for row in old if row[column]}
                if column not in CORRECTED:
                    before, after = (
                        [row[column] for row in rows if row["iri"] in filled] for rows in (old, new)
                    )
                    assert before == after, search
        if "kind" in given:
            assert_come_first(old_columns, columns)
        else:  # those of each kind that has a hit
            assert set(old_columns) <= set(columns), search
        rows = {row["iri"]: row for row in new}
        for row in old:
            for column in row.keys() - {"melody_score", "melody_match"} - CORRECTED:
                # A cell that was empty may be filled.
                assert row[column] in ("", rows[row["iri"]][column]), (search, row["iri"], column)


@since("2f07617")
def test_every_filter_and_sort_gives_the_same_hits_and_columns(then, now):
    assert {"source", "inventory-item", "work", "person", "institution"} == {
        kind for kind, names in then.filters.items() if names
    }
    given = [dict(parse_qsl(search)) for search in then.searches]
    for kind, names in then.filters.items():
        assert set(names) <= {name for one in given if one.get("kind") == kind for name in one}
    assert_same_hits(then, now)

    def made_up(search):
        return [i for i in ids(hits(now, search)[1]) if re.fullmatch(r"\w+/[1-7]", i)]

    assert {search: sorted(made_up(search)) for search in TYPED} == TYPED
    assert made_up("kind=source&sort=date") == [f"sources/{n}" for n in (2, 4, 1, 3)]
    assert ids(hits(now, "kind=work&sort=date")[1])[:2] == ["works/9000000401", "works/1"]


def assert_serves(then, client):
    assert "people/2539" in ids(hits(client, "kind=person&q=johann+sebastian")[1])
    assert ids(hits(client, "kind=source&genre=Minuets&composer=holm")[1]) == ["sources/2"]
    assert "Eisenach" in client.get("/people/2539", headers={"Accept": PAGE}).text
    assert client.get(FOR_OPENREFINE[1]).json()["q"]["result"][0]["id"] == "people/2539"
    # Enough to read each part of the index. The other searches differ only in their values.
    by_form = {re.sub(r"(?<!kind)(?<!sort)=[^&]*", "", search): search for search in then.searches}
    few = {search: then.searches[search] for search in by_form.values()}
    assert_same_hits(then._replace(searches=few), client)


def test_a_store_with_the_index_of_the_release(then, tmp_path):
    """The copies keep the files' times, so only its format tells that the index does not fit."""
    served, searched = (shutil.copytree(then.store, tmp_path / name) for name in ("a", "b"))
    assert (served / "rism-ld-site.sqlite").exists()
    with site(WORKING_TREE, "--store", served) as client:
        assert_serves(then, client)
    found = done(WORKING_TREE, "melody", "C E F G G A C B", "--store", searched, "--format", "json")
    assert {f"{BASE}sources/3", f"{BASE}sources/4"} <= {
        h["source"] for h in json.loads(found.stdout)
    }


@since("2f07617")
def test_the_index_of_a_site_before_another_store(release, then, tmp_path):
    """Pages and search never ask that store, so none listens."""
    closed = f"http://127.0.0.1:{servers.free_port()}/query"
    where = ["--endpoint", closed, "--graph", "urn:x:y", "--index", tmp_path / "site"]
    done(release, "serve", *inputs(release), *where, "--index-only")
    with site(WORKING_TREE, *where) as client:
        assert_serves(then, client)
    with site(WORKING_TREE, *inputs(release), *where) as client:
        assert_serves(then, client)
