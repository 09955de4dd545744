"""The site before real stores, each of which also holds a graph that visitors must not read."""

import json
from collections import Counter
from contextlib import ExitStack

import httpx
import pytest
import rdflib

from rism_ld.publish.push import Destination, push
from rism_ld.querying.bundled import bundled_queries
from rism_ld.web.endpoint import routes
from tests import servers
from tests.publish.support import PEOPLE, SOURCES, proxy, run_of
from tests.support import person
from tests.web.serving import index, load, page, serving, text

PUBLIC, PRIVATE = "https://example.org/relay/public", "https://example.org/relay/private"
BACH = "<https://rism.online/people/2539>"
SECRET = "Hidden, Person"
LABELS = "SELECT ?name { ?s rdfs:label ?name FILTER STRSTARTS(?name, 'Hi') }"
# The private graph says more of Bach, and has a person of its own.
HIDDEN = [
    person("001 pe2539", f"100 $a{SECRET}", f"500 $a{SECRET}$0pe7$ifather of"),
    person("001 pe7", f"100 $a{SECRET}"),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return index(tmp_path_factory.mktemp("relay") / "index", [PEOPLE, SOURCES])


@pytest.fixture(scope="module", params=["oxigraph", "virtuoso"])
def upstream(request):
    """Left to itself, each answers from all its graphs."""
    with ExitStack() as stack, pytest.MonkeyPatch.context() as patch:
        if request.param == "virtuoso":
            url = request.getfixturevalue("virtuoso")
            patch.setenv("RISM_LD_USER", servers.VIRTUOSO_LOGIN[0])
            patch.setenv("RISM_LD_PASSWORD", servers.VIRTUOSO_LOGIN[1])
        else:
            url = stack.enter_context(servers.oxigraph(flags=["--union-default-graph"]))
        push(run_of([PEOPLE, SOURCES]), Destination(endpoint=url, graph=PUBLIC))
        push(run_of(HIDDEN), Destination(endpoint=url, graph=PRIVATE))
        patch.undo()
        unguarded = f"PREFIX rdfs: <{rdflib.RDFS}> {LABELS}"
        assert SECRET in httpx.post(url, data={"query": unguarded}).text
        yield url


@pytest.fixture(scope="module")
def site(folder, upstream):
    with serving(folder, endpoint=upstream, graph=PUBLIC) as client:
        yield client


@pytest.fixture(scope="module")
def embedded(tmp_path_factory):
    with serving(load(tmp_path_factory.mktemp("relay") / "store", [PEOPLE, SOURCES])) as client:
        yield client


def ask(client, query, **more):
    accept = {"Accept": "text/csv, application/n-triples"}
    return client.post("/sparql", data={"query": query, **more}, headers=accept)


def lines(client, query):
    response = ask(client, query)
    assert response.status_code == 200, (query, response.text)
    return Counter(response.text.splitlines())


@pytest.mark.parametrize(
    "query",
    [
        LABELS,
        "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
        f"SELECT DISTINCT ?name {{ {BACH} (schema:children|^schema:parent)+/rdfs:label ?name }}",
        f"SELECT ?x {{ {BACH} schema:children* ?x }}",
        f"SELECT ?name {{ {{ SELECT ?name {{ {BACH} rdfs:label ?name }} LIMIT 9 }} }}",
        f"SELECT ?name {{ {BACH} a rism:Person OPTIONAL {{ {BACH} rdfs:label ?name }} }}",
        f"SELECT ?y {{ ?s rld:birthYear ?y FILTER EXISTS {{ ?s rdfs:label '{SECRET}' }} }}",
        f"SELECT ?y {{ ?s rld:birthYear ?y MINUS {{ ?s rdfs:label '{SECRET}' }} }}",
        f"ASK {{ ?s rdfs:label '{SECRET}' }}",
        f"ASK WHERE {{ {BACH} rld:birthYear 1685 }}",
        f"CONSTRUCT WHERE {{ {BACH} rdfs:label ?name }}",
        f"CONSTRUCT {{ <urn:a> <urn:own> ?name }} {{ {BACH} schema:alternateName ?name }}",
        "DESCRIBE <https://rism.online/people/7>",
        f"DESCRIBE ?place {{ {BACH} schema:birthPlace ?place }} LIMIT 1",
        f"DESCRIBE * WHERE {{ {BACH} schema:deathPlace ?place }}",
        "SELECT ?s { ?s schema:alternateName 'Бах, Иоганн Себастьян' }",
        "SELECT ?s { ?s owl:sameAs <http://www.wikidata.org/entity/Q1339> ; a rism:Person }",
        "select $y {?s rld:birthYear ?y.filter(?y<1700&&?y>1600)}order by desc(xsd:integer(?y))",
        "BASE <https://rism.online/people/> PREFIX : <http://www.w3.org/2000/01/rdf-schema#>"
        " SELECT ?graph { <2539> :label ?graph } # FROM <urn:x>",
        f"SELECT ?x {{ {BACH} a rism:Person BIND ('''\"}} GRAPH ?g {{\\\\u0022 é''' AS ?x) }}",
        f"SELECT ?y {{ {BACH} rld:birthYear ?y OPTIONAL {{ {BACH} <urn:other> ?z }} }}",
    ],
)
def test_the_answer_is_that_of_a_store_with_the_one_graph(site, embedded, query):
    assert lines(site, query) == lines(embedded, query)


def test_each_bundled_query_is_passed_on_whole(site, embedded):
    for query in bundled_queries():
        if "SERVICE" not in query.text:
            ready = query.given({}).text
            assert lines(site, ready) == lines(embedded, ready), query.name


@pytest.mark.parametrize(
    ("query", "status"),
    [
        ("SELECT * { GRAPH ?g { ?s ?p ?o } }", 403),
        (f"SELECT * {{ graph<{PRIVATE}>{{ ?s ?p ?o }} }}", 403),
        (f"ASK {{ FILTER EXISTS {{ GRAPH <{PRIVATE}> {{ ?s ?p ?o }} }} }}", 403),
        (f"SELECT * FROM <{PRIVATE}> {{ ?s ?p ?o }}", 403),
        (f"SELECT * FROM <{PUBLIC}> FROM NAMED <{PRIVATE}> {{ ?s ?p ?o }}", 403),
        (f"BASE <{PUBLIC}> DESCRIBE {BACH} FROM <private>", 403),
        (r"SELECT * { \u0047RAPH ?g { ?s ?p ?o } }", 400),
        (f"DEFINE input:default-graph-uri <{PRIVATE}> {LABELS}", 400),
        (f"SELECT * {{ {{ SELECT * FROM <{PRIVATE}> {{ ?s ?p ?o }} }} }}", 400),
        ("SELECT * { ?s ?p ?o OPTION (TRANSITIVE) }", 400),
        ("SELECT (bif:length('a') AS ?n) {}", 400),
        ("SELECT (<bif:length>('a') AS ?n) {}", 400),
        ("PREFIX b: <bif:> SELECT * { ?s ?p ?o . ?o b:contains 'Hidden' }", 403),
        ("SELECT * { SERVICE <UPSTREAM> { ?s ?p ?o } }", 403),
        (f"CLEAR GRAPH <{PUBLIC}>", 400),
        (f"ASK {{}} ; CLEAR GRAPH <{PUBLIC}>", 400),
        (f"INSERT {{ ?s ?p ?o }} USING <{PRIVATE}> WHERE {{ ?s ?p ?o }}", 400),
    ],
)
def test_no_query_reaches_further(site, upstream, query, status):
    response = ask(site, query.replace("UPSTREAM", upstream))
    assert (response.status_code, SECRET in response.text) == (status, False)
    assert "Hildegard" in ask(site, LABELS).text


def test_no_parameter_reaches_further(site):
    for name in ("default-graph-uri", "named-graph-uri"):
        assert ask(site, LABELS, **{name: PRIVATE}).status_code == 403
    assert ask(site, LABELS, update="DROP ALL").status_code == 403
    own = {"default-graph-uri": PUBLIC, "union-default-graph": "", "using-graph-uri": PRIVATE}
    named = LABELS.replace("{", f"FROM <{PUBLIC}> {{")
    _, only = ask(site, named, **own).text.splitlines()
    assert "Hildegard von Bingen" in only


def test_the_page_shows_rows_and_hints(site):
    assert "Hildegard" in text(page(site, "/query", query=LABELS).find(".//table"))
    empty = page(site, "/query", query="SELECT * { ?s rld:birthyear ?year }")
    assert "did you mean rld:birthYear?" in text(empty)


def test_no_answer_is_cut_silently(site, embedded, monkeypatch):
    everything = "SELECT ?s ?p { ?s ?p ?o }"
    response = ask(site, everything)
    if response.status_code == 200:
        assert lines(site, everything) == lines(embedded, everything)
    else:
        assert f"limit of {servers.VIRTUOSO_MOST_ROWS} rows" in response.text
    monkeypatch.setattr(routes, "MOST_ANSWER_BYTES", 1000)
    assert "exceeds 1,000 bytes" in ask(site, f"{everything} LIMIT 90").text


def test_the_time_limit_holds(folder, virtuoso):
    product = " ".join(f"?s{n} ?p{n} ?o{n} ." for n in range(4))
    push_to = Destination(endpoint=virtuoso, graph=PUBLIC)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RISM_LD_USER", servers.VIRTUOSO_LOGIN[0])
        patch.setenv("RISM_LD_PASSWORD", servers.VIRTUOSO_LOGIN[1])
        push(run_of([PEOPLE, SOURCES]), push_to)
        # This address wants the login.
        settings = {"endpoint": f"{virtuoso}-auth", "graph": PUBLIC, "query_seconds": 2}
        with serving(folder, login=True, **settings) as client:
            assert "Hildegard" in ask(client, LABELS).text
            response = ask(client, f"SELECT (MAX(CONCAT(STR(?o0), STR(?o3))) AS ?n) {{{product}}}")
    assert (response.status_code, response.text) == (503, "Stopped at the time limit of 2 s.\n")


def test_a_store_that_fails_tells_the_visitor_nothing_of_itself(folder, oxigraph, monkeypatch):
    monkeypatch.setenv("RISM_LD_TOKEN", "s3cret")
    plain, replies = {"Content-Type": "text/plain"}, []

    def failing(request, forward):
        return replies[0] if replies else forward()

    with (
        proxy(oxigraph, failing) as (url, seen),
        serving(folder, endpoint=url, graph=PUBLIC, login=True) as client,
    ):
        client.headers.update({"Cookie": "visitor", "Authorization": "Bearer visitor"})
        assert ask(client, "ASK {}").text == "true"
        for reply in [
            (401, {"WWW-Authenticate": "Bearer s3cret"}, b"s3cret"),
            (500, plain, b"failed for Bearer s3cret"),
            (302, {"Location": f"{url}?token=s3cret"}, b""),
            (200, plain, b"<html>s3cret"),
            (200, plain, b"<sparql><head><variable name='s3cret'/></head><results><result>"),
        ]:
            replies[:] = [reply]
            response = ask(client, LABELS)
            assert response.status_code == 502, reply
            assert "s3cret" not in response.text + json.dumps(dict(response.headers))
    assert {request.headers.get("authorization") for request in seen} == {"Bearer s3cret"}
    assert not any(request.headers.get("cookie") for request in seen)


def test_pages_and_search_go_on_while_the_store_is_down(folder):
    port = servers.free_port()
    with serving(folder, endpoint=f"http://127.0.0.1:{port}/sparql", graph=PUBLIC) as client:
        response = ask(client, LABELS)
        assert (response.status_code, str(port) in response.text) == (502, False)
        assert "does not answer" in response.text
        assert "Eisenach" in text(page(client, "/people/2539"))
        assert "Hildegard von Bingen" in text(page(client, "/search", q="hildegard"))
