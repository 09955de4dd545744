import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
import rdflib
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from SPARQLWrapper import JSON, SPARQLWrapper

from rism_ld.querying.bundled import bundled_queries, find_query
from rism_ld.web.endpoint import routes as endpoint
from tests.web.serving import BROWSER, links, page, serving, text, wait_until, workers

BACH = rdflib.URIRef("https://rism.online/people/2539")
LABEL = "Bach, Johann Sebastian (1685-1750)"
SELECT = f"SELECT ?name {{ <{BACH}> rdfs:label ?name }}"
CONSTRUCT = f"CONSTRUCT WHERE {{ <{BACH}> rdfs:label ?name }}"
# These touch no triple, so no check inside the store could ever stop them.
PRODUCT = " ".join(f"VALUES ?v{n} {{ {' '.join(map(str, range(100)))} }}" for n in range(6))
COUNTING = f"SELECT (COUNT(*) AS ?n) {{ {PRODUCT} }}"
SORTING = f"SELECT * {{ {PRODUCT} }} ORDER BY ?v5"


def ask(client, query, accept="*/*"):
    return client.post("/sparql", data={"query": query}, headers={"Accept": accept})


@pytest.mark.parametrize(
    ("method", "how"), [("GET", "urlencoded"), ("POST", "urlencoded"), ("POST", "postdirectly")]
)
def test_sparqlwrapper(client, method, how):
    wrapper = SPARQLWrapper(f"{client.base_url}sparql")
    wrapper.setMethod(method)
    wrapper.setRequestMethod(how)
    wrapper.setQuery(CONSTRUCT)
    assert list(wrapper.queryAndConvert().objects()) == [rdflib.Literal(LABEL)]
    wrapper.setReturnFormat(JSON)
    wrapper.setQuery('SELECT ?who { ?who schema:alternateName "Бах, Иоганн Себастьян" }')
    assert wrapper.queryAndConvert()["results"]["bindings"][0]["who"]["value"] == str(BACH)


@pytest.mark.parametrize("method", ["GET", "POST", "POST_FORM"])
def test_rdflibs_store(client, method):
    graph = rdflib.Graph(SPARQLStore(f"{client.base_url}sparql", method=method))
    assert graph.value(BACH, rdflib.RDFS.label) == rdflib.Literal(LABEL)
    assert [str(row.name) for row in graph.query(SELECT)] == [LABEL]
    assert graph.query("ASK { ?s ?p ?o }").askAnswer


@pytest.mark.parametrize(
    ("query", "accept", "media_type", "content"),
    [
        (SELECT, "*/*", "application/sparql-results+json", f'"value":"{LABEL}"'),
        (SELECT, "application/sparql-results+xml", None, f"<literal>{LABEL}</literal>"),
        (SELECT, "text/csv", None, f'name\r\n"{LABEL}"\r\n'),
        (SELECT, "text/tab-separated-values", None, f'?name\n"{LABEL}"\n'),
        ("ASK {}", "application/json", None, '"boolean":true'),
        (CONSTRUCT, "*/*", "text/turtle", f'rdfs:label "{LABEL}"'),
        (CONSTRUCT, "application/ld+json", None, f'"@id":"{BACH}"'),
        (f"DESCRIBE <{BACH}>", "application/n-triples", None, f'#label> "{LABEL}" .\n'),
    ],
)
def test_content_is_negotiated(client, query, accept, media_type, content):
    response = ask(client, query, accept)
    assert response.headers["content-type"].startswith(media_type or accept)
    assert content in response.text


@pytest.mark.parametrize(
    ("name", "media_type"), [("jsonld", "application/ld+json"), ("turtle", "text/turtle")]
)
def test_a_link_can_ask_for_a_format(client, name, media_type):
    given = {"query": f"DESCRIBE <{BACH}>", "format": name}
    response = client.get("/sparql", params=given, headers={"Accept": "application/rdf+xml"})
    assert response.headers["content-type"].startswith(media_type)


def test_the_dataset_can_be_named(client):
    given = {"query": "ASK { ?s ?p ?o }", "default-graph-uri": "urn:example:empty"}
    assert client.get("/sparql", params=given).json()["boolean"] is False
    assert client.get("/sparql", params=given | {"default-graph-uri": "a b"}).status_code == 400


def test_any_origin_may_ask(client):
    asked = {"Origin": "http://localhost:1", "Access-Control-Request-Headers": "content-type"}
    preflight = client.options("/sparql", headers=asked)
    assert preflight.headers["access-control-allow-headers"] == "content-type"
    assert "POST" in preflight.headers["access-control-allow-methods"]
    for response in (preflight, ask(client, SELECT), ask(client, "?"), client.get("/reconcile")):
        assert response.headers["access-control-allow-origin"] == "*"


@pytest.mark.parametrize(
    "accept",
    [
        "*/*",
        "application/n-quads,application/trig;q=0.95,text/turtle;q=0.6,text/html;q=0.2",
        "application/n-quads, text/html;q=0.2",
        "application/ld+json, text/html",
    ],
)
def test_without_a_query_it_describes_itself(client, accept):
    response = client.get("/sparql", headers={"Accept": accept})
    media_type = response.headers["content-type"].partition(";")[0]
    graph = rdflib.Graph().parse(data=response.text, format=media_type)
    sd = rdflib.Namespace("http://www.w3.org/ns/sparql-service-description#")
    assert list(map(str, graph.objects(None, sd.endpoint))) == [f"{client.base_url}sparql"]


def test_without_a_query_a_browser_gets_the_page(client):
    assert client.get("/sparql", headers=BROWSER).headers["location"] == "/query"


def test_a_malformed_query_gets_one_plain_line(client):
    response = ask(client, "SELECT *\n{ ?s ?p }")
    assert response.status_code == 400
    assert response.text.startswith("Malformed query: line 2: this is not SPARQL")
    assert ask(client, "SELECT * {\n?s foaf:name ?o }").text == (
        "Malformed query: line 2: the prefix foaf: is not declared; add PREFIX foaf: <…>\n"
    )


def test_the_page_says_why_an_answer_may_be_empty(client):
    def hints(query):
        return [text(p) for p in page(client, "/query", query=query).find_class("problem")]

    meant = "The graph has no rld:birthyear; did you mean rld:birthYear?"
    assert hints("SELECT * { ?s rld:birthyear 1685 }") == [meant]
    assert hints("ASK { ?s rld:birthyear 1685 }") == [meant]
    assert hints("SELECT * { ?s rld:birthYear 3000 }") == []


def test_the_page_and_its_downloads_match_names_loosely(client):
    query = find_query("sources-of-composer").text.replace('"Bach"', '"antonin dvorak"')
    answer = page(client, "/query", query=query)
    assert len(answer.findall(".//tbody/tr")) == 45
    assert len(client.get(links(answer)["CSV"]).text.splitlines()) == 1 + 45
    assert ask(client, query).json()["results"]["bindings"] == []


@pytest.mark.parametrize(
    ("body", "media_type", "status"),
    [
        ("update=DROP+ALL", "x-www-form-urlencoded", 403),
        ("DROP ALL", "sparql-update", 403),
        ("DROP ALL", "sparql-query", 400),
        ("", "sparql-query", 400),
        ("query=ASK{}&query=ASK{}", "x-www-form-urlencoded", 400),
        ("query=%ff", "x-www-form-urlencoded", 400),
        (b"ASK {} #\xff", "sparql-query", 400),
        ("ASK {}", "json", 415),
        pytest.param("ASK {} #" + "x" * 2**20, "sparql-query", 413, id="long"),
        pytest.param(iter([b" " * 2**16] * 17), "sparql-query", 413, id="long in chunks"),
        pytest.param("ASK " + "{" * 200_000, "sparql-query", 400, id="deep"),
        pytest.param("ASK { {}" + " UNION {}" * 20_000 + "}", "sparql-query", 400, id="chain"),
    ],
)
def test_a_bad_request_is_refused_and_changes_nothing(client, body, media_type, status):
    headers = {"Content-Type": f"application/{media_type}"}
    assert client.post("/sparql", content=body, headers=headers).status_code == status
    assert LABEL in ask(client, SELECT).text


def test_a_format_that_does_not_fit_is_refused(client):
    assert ask(client, SELECT, "text/turtle").status_code == 406


def test_an_endless_answer_is_an_error_and_not_a_torn_one(client, monkeypatch):
    monkeypatch.setattr(endpoint, "MOST_ANSWER_BYTES", 2**21)
    response = ask(client, f"SELECT * {{ {PRODUCT} }}")
    assert (response.status_code, "use LIMIT" in response.text) == (500, True)


def test_the_time_limit_ends_the_work(store):
    runaways = [COUNTING, SORTING, "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"]
    with serving(store, query_seconds=0.5) as client, ThreadPoolExecutor() as threads:
        before = workers("store_worker")
        for response in threads.map(lambda query: ask(client, query), runaways):
            assert response.status_code == 503
            assert response.text == "Stopped at the time limit of 0.5 s.\n"
        assert workers("store_worker") <= before


def test_others_are_answered_during_a_runaway_and_stopping_ends_it(store):
    before = workers("store_worker")
    with ThreadPoolExecutor() as threads:
        with serving(store, query_seconds=600) as client:
            url = f"{client.base_url}sparql"
            settings = {"data": {"query": COUNTING}, "timeout": 120, "trust_env": False}
            runaway = threads.submit(httpx.post, url, **settings)
            wait_until(lambda: workers("store_worker") - before)
            assert LABEL in ask(client, SELECT).text
            assert LABEL in client.get("/people/2539").text
            assert not runaway.done()
        assert runaway.result().status_code == 503
    assert workers("store_worker") <= before


def test_a_query_ends_when_its_client_hangs_up(store):
    with serving(store, query_seconds=600) as client:
        before = workers("store_worker")
        ask(client, SELECT)
        (worker,) = workers("store_worker") - before
        with pytest.raises(httpx.ReadTimeout):
            client.post("/sparql", data={"query": COUNTING}, timeout=0.3)
        wait_until(lambda: not worker.is_running())


def test_the_memory_limit_ends_the_work(store):
    if sys.platform != "linux":
        pytest.skip("only Linux enforces the limit")
    with serving(store, query_megabytes=256) as client:
        response = ask(client, SORTING)
        assert (response.status_code, "too much memory" in response.text) == (500, True)
        assert LABEL in ask(client, SELECT).text


def test_the_query_page_offers_the_bundled_queries(client):
    offered = links(page(client, "/query").find_class("examples")[0])
    assert list(offered) == [query.title for query in bundled_queries()]
    for query in bundled_queries():
        assert (
            page(client, offered[query.title]).find(".//textarea").text.strip()
            == query.text.strip()
        )
        if "SERVICE" not in query.text:
            assert ask(client, query.text).status_code == 200


def test_results_link_to_pages_and_to_the_web_alone(client):
    values = f"<{BACH}> rld:birthYear <https://example.org/x> <javascript:alert(1)> 'https://a.b'"
    answer = page(client, "/query", query=f"SELECT * {{ VALUES ?x {{ {values} }} }}")
    assert links(answer.find(".//table")) == {
        "people/2539": "/people/2539",
        "rld:birthYear": "/vocabulary#birthYear",
        "https://example.org/x": "https://example.org/x",
    }
    assert client.get(links(answer)["CSV"], headers=BROWSER).text.startswith(f"x\r\n{BACH}\r\n")


def test_the_page_shows_the_start_of_a_long_answer(client):
    assert "The first 500 rows" in text(page(client, "/query", query=f"SELECT * {{ {PRODUCT} }}"))
