"""The queries run on a real Oxigraph that holds triples in Wikidata's form."""

import gzip
import json
import re

import httpx
import pytest

import rism_ld
from rism_ld import remote
from rism_ld.errors import RemoteError
from rism_ld.reconcile.authorities.service import Services
from rism_ld.reconcile.authorities.wikidata import open_wikidata
from rism_ld.reconcile.proposals import update_decisions
from tests.reconcile.services import service
from tests.reconcile.support import decide, outline, persons, rows_of
from tests.servers import oxigraph
from tests.support import person, read_marcxml, run, shared, write_xml

PREFIXES = """
@prefix wd: <http://www.wikidata.org/entity/> .
@prefix wdt: <http://www.wikidata.org/prop/direct/> .
@prefix p: <http://www.wikidata.org/prop/> .
@prefix psv: <http://www.wikidata.org/prop/statement/value/> .
@prefix pq: <http://www.wikidata.org/prop/qualifier/> .
@prefix wikibase: <http://wikiba.se/ontology#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""


def dated(name, date, precision, more=""):
    time = f'"{date}T00:00:00Z"^^xsd:dateTime'
    value = f"[ wikibase:timeValue {time} ; wikibase:timePrecision {precision} ]"
    return f"wdt:{name} {time} ; p:{name} [ a wikibase:BestRank ; psv:{name} {value} {more} ]"


GRAPH = f"""{PREFIXES}
wd:Q101 wdt:P31 wd:Q5 ; rdfs:label "Luigi Rossi"@mul, "Луиджи Росси"@ru ;
    skos:altLabel "Aloysius Rubeus"@la ; wdt:P19 wd:Q220 ; wdt:P106 wd:Q36834 ;
    {dated("P569", "1700-03-02", 11)} ; {dated("P570", "1760-01-01", 9)} ;
    wdt:P5504 "people/101" ; wdt:P214 "11" ; wdt:P227 "118523813" ; wdt:P268 "11898689q" ;
    wdt:P213 "0000 0001 2283 635X" ; wdt:P244 "n79021164" ; wdt:P396 "CFIV000163" .
wd:Q102 wdt:P31 wd:Q5 ; rdfs:label "Luigi Rossi"@it ; wdt:P5504 "pe102" ; wdt:P214 "22" .
wd:Q103 wdt:P31 wd:Q5 ; rdfs:label "Anna Verdi"@en ;
    {dated("P569", "1800-01-01", 9)} ; {dated("P570", "1860-01-01", 9)} .
wd:Q104 wdt:P31 wd:Q5 ; rdfs:label "Carlo Neri"@en ;
    {dated("P569", "1700-01-01", 7)} ; {dated("P570", "1760-01-01", 9, "; pq:P1480 wd:Q5727902")} .
wd:Q105 wdt:P31 wd:Q5 ; rdfs:label "Carlo Neri"@en ;
    {dated("P569", "1700-01-01", 9)} ; {dated("P569", "1704-01-01", 9)} .
wd:Q106 wdt:P31 wd:Q11446 ; rdfs:label "Anna Verdi"@en .
wd:Q107 wdt:P31 wd:Q5 ; rdfs:label "Barry Bianchi"@en ;
    wdt:P569 "1943-01-01T00:00:00Z"^^xsd:dateTime .
wd:Q809078 wdt:P31 wd:Q5 ; rdfs:label "Barry Miles"@en ; skos:altLabel "Miles"@en .
wd:Q1930165 wdt:P31 wd:Q515 ; rdfs:label "Miles"@en .
wd:Q901 owl:sameAs wd:Q902 . wd:Q902 owl:sameAs wd:Q101 .
wd:Q220 rdfs:label "Rome"@en, "Roma"@it . wd:Q36834 rdfs:label "composer"@en .
"""
HITS = {
    "Anna Verdi": ["Q106", "Q103"],
    "Carlo Neri": ["Q104", "Q105"],
    "Luigi Rossi": ["Q102", "Q101"],
    "Barry Bianchi": ["Q107"],
}
ROSSI = "100 $aRossi, Luigi$d1700-1760"
VERDI = "100 $aVerdi, Anna$d1800-1860"


def search(request):
    return {"search": [{"id": item} for item in HITS.get(request.parameters["search"], [])]}


@pytest.fixture(scope="module")
def endpoint(tmp_path_factory):
    file = tmp_path_factory.mktemp("wikidata") / "items.ttl"
    file.write_text(GRAPH, "utf-8")
    with oxigraph(file) as url:
        yield url


@pytest.fixture
def output(tmp_path):
    return tmp_path / "links.csv"


@pytest.fixture
def api():
    with service(search) as server:
        yield server


@pytest.fixture
def reconcile(endpoint, api, output, tmp_path, monkeypatch):
    monkeypatch.setattr(remote, "sleep", lambda seconds: None)

    def update(*records, sparql=endpoint, days=1):
        services = Services("editor@example.org", tmp_path / "cache", days, None, sparql, api.url)
        with open_wikidata(services) as wikidata:
            update_decisions(output, persons(*records), wikidata)
        return outline(output)

    return update


@pytest.fixture
def relay(endpoint):
    """The endpoint, behind a server that notes each query."""
    with httpx.Client(headers={"Accept": "application/sparql-results+json"}) as client:

        def forward(request):
            return client.post(endpoint, data=request.parameters).content

        with service(forward) as server:
            yield server


@pytest.mark.parametrize(
    "line",
    [
        "001 pe101",
        *("024 $a11$2VIAF", "024 $a118523813$2DNB", "024 $a000000012283635X$2ISNI"),
        *("024 $aark:/12148/cb11898689q$2BNF", "024 $an 79-21164$2LC", "024 $aCFIV000163$2ICCU"),
        *("024 $aQ101$2WKP", "024 $aQ901$2WKP"),
    ],
)
def test_each_identifier_finds_the_item_without_a_search(reconcile, api, output, line):
    own = line.startswith("001")
    ((_, item, status),) = reconcile(person(ROSSI, line))
    # The item's RISM id is people/101, so for people/1 the two sides disagree.
    assert (item, status) == ("Q101", "match" if own else "conflict")
    assert "identifier +60" in rows_of(output)[0]["evidence"]
    assert api.requests == []


def test_the_pairs_that_wikidatas_editors_made(reconcile, tmp_path):
    with gzip.open(
        shared("reconciliation/wikidata-P5504-people.csv.gz"), "rt", encoding="utf-8"
    ) as file:
        items = dict(re.findall(r'people/([0-9]+)","(Q[0-9]+)"', file.read()))
    triples = [f'wd:{item} wdt:P5504 "people/{number}" .' for number, item in items.items()]
    (tmp_path / "pairs.ttl").write_text("\n".join([PREFIXES, *triples]))
    people = shared("rism/people-2022.xml.gz")
    with oxigraph(tmp_path / "pairs.ttl") as url:
        found = [row for row in reconcile(people, sparql=url) if row[1]]
    numbers = {dict(record)["001"].removeprefix("pe") for record in read_marcxml(people)}
    assert {(n, items[n]) for n in numbers if n in items} <= {row[:2] for row in found}
    assert all(items[number] == item for number, item, status in found if status == "match")


def test_the_command(endpoint, api, output, tmp_path):
    people = write_xml(tmp_path / "people.xml", person(VERDI), person("001 101", ROSSI))
    result = run(
        *("reconcile", people, "--against", "wikidata", "-o", output, "--cache", tmp_path),
        *("--wikidata-sparql", endpoint, "--wikidata-api", api.url, "--contact", "me@example.org"),
        *("--quickstatements", tmp_path / "statements.tsv"),
    )
    assert result.returncode == 0, result.stderr
    assert outline(output) == [("1", "Q103", "match"), ("101", "Q101", "match")]
    assert (tmp_path / "statements.tsv").read_text() == 'Q103\tP5504\t"people/1"\n'


def test_a_redirected_item_is_no_conflict(reconcile, output):
    lines = ["001 101", ROSSI, "024 $aQ901$2WKP", "551 $aRoma$igo", "550 $aComposer"]
    assert reconcile(person(*lines)) == [("101", "Q101", "match")]
    (row,) = rows_of(output)
    assert (row["candidate_name"], row["candidate_dates"]) == ("Luigi Rossi", "1700-1760")
    assert row["evidence"].endswith("place +4: Roma | profession +3: composer")


def test_a_record_and_wikidata_disagree(reconcile, output):
    assert reconcile(person("001 102", ROSSI, "024 $a33$2VIAF")) == [("102", "Q102", "conflict")]
    assert "the record has VIAF:33, the candidate VIAF:22" in rows_of(output)[0]["evidence"]
    both = reconcile(person("001 102", ROSSI, "024 $aQ101$2WKP"))
    assert both == [("102", "Q101", "conflict"), ("102", "Q102", "conflict")]


def test_two_persons_land_on_one_item(reconcile):
    found = reconcile(*(person(f"001 {n}", VERDI, "024 $aQ103$2WKP") for n in (1, 2)))
    assert found == [("1", "Q103", "conflict"), ("2", "Q103", "conflict")]


def test_identifiers_go_in_batches_and_say_who_asks(reconcile, relay):
    reconcile(*(person(f"001 {n}") for n in range(1, 103)), sparql=relay.url)
    queries = [request.parameters["query"] for request in relay.requests]
    assert sum("DISTINCT ?item" in query for query in queries) == 3
    assert not any("SERVICE" in query for query in queries)
    assert all("editor@example.org" in r.headers["User-Agent"] for r in relay.requests)


def test_by_name_only_humans_count_and_variants_are_tried(reconcile, api):
    found = reconcile(
        person("100 $aVerdy, Annette$d1800-1860", "400 $aV., A.", "400 $aVerdi, Anna")
    )
    assert found == [("1", "Q103", "match")]
    assert [r.parameters["search"] for r in api.requests] == ["Annette Verdy", "Anna Verdi"]
    assert api.requests[0].parameters["maxlag"] == "5"
    assert "editor@example.org" in api.requests[0].headers["User-Agent"]


def test_dates_keep_their_precision(reconcile, output):
    reconcile(person("100 $aNeri, Carlo$d1700-1760"), person("001 2", "100 $aBianchi, Barry"))
    dates = [(row["candidate_dates"], row["status"]) for row in rows_of(output)]
    assert dates == [("'-ca. 1760", "review"), ("ca. 1704-", "review"), ("1943-", "review")]


def test_after_a_rejected_identifier_the_name_is_searched(reconcile, output):
    wrong = person(VERDI, "024 $aQ104$2WKP")
    assert reconcile(wrong) == [("1", "Q104", "review")]
    decide(output, {"Q104": "no"})
    assert reconcile(wrong) == [("1", "Q104", "no"), ("1", "Q103", "conflict")]


@pytest.mark.parametrize(("name", "row"), [("results", "Q809078"), ("noResults", "")])
def test_recorded_searches(reconcile, api, name, row):
    recorded = shared(f"reconciliation/wbsearchentities-{name}.json").read_bytes()
    api.answer = lambda _: recorded
    assert reconcile(person("100 $aMiles, Barry")) == [("1", row, "review" if row else "none")]


def test_maxlag_and_retry_after_are_waited_for(reconcile, api, monkeypatch):
    waits = []
    monkeypatch.setattr(remote, "sleep", waits.append)
    monkeypatch.setattr("time.sleep", waits.append)
    first = [
        (429, b"", {"Retry-After": 7}),
        (200, {"error": {"code": "maxlag"}}, {"Retry-After": 9}),
    ]
    api.answer = lambda request: first.pop(0) if first else search(request)
    assert reconcile(person(VERDI)) == [("1", "Q103", "match")]
    assert [wait for wait in waits if wait] == [7, 9]


def test_a_lag_of_minutes_is_outlasted(reconcile, api, monkeypatch, caplog):
    waits = []
    monkeypatch.setattr("time.sleep", waits.append)
    lagging = (200, {"error": {"code": "maxlag", "lag": 319}}, {"Retry-After": 20})
    api.answer = lambda request: lagging if sum(waits) < 319 else search(request)
    assert reconcile(person(VERDI)) == [("1", "Q103", "match")]
    assert caplog.text.count("Wikidata lags") == 1


def test_a_search_with_more_hits_gives_no_automatic_match(reconcile, api):
    api.answer = lambda request: search(request) | {"search-continue": 20}
    assert reconcile(person(VERDI)) == [("1", "Q103", "review")]


def test_answers_are_kept_until_they_are_old_or_damaged(reconcile, api, relay, tmp_path):
    def requests(**settings):
        before = len(api.requests + relay.requests)
        assert reconcile(person(VERDI), sparql=relay.url, **settings) == [("1", "Q103", "match")]
        return len(api.requests + relay.requests) - before

    assert [requests(), requests(), requests(days=0)] == [3, 0, 3]
    next((tmp_path / "cache").rglob("*.gz")).write_bytes(b"damaged")
    assert requests() == 1


@pytest.mark.parametrize(
    "failure",
    [
        b'{"search": [{"id": "Q1',
        b"<html>Sorry</html>",
        {"success": 1},
        {"search": None},
        {"error": {"code": "maxlag"}},
        {"error": {"code": "internal_api_error"}},
        (200, b'{"search": []}', {"Content-Length": 99}),
        (503, b"", {}),
        (403, {"search": []}, {}),
    ],
)
def test_a_failed_search_is_no_answer_and_the_run_resumes(
    reconcile, api, output, failure, monkeypatch
):
    monkeypatch.setattr("time.sleep", lambda seconds: None)
    records = person("001 3"), person(VERDI), person("001 101", ROSSI)
    api.answer = lambda r: failure if "Verdi" in r.parameters["search"] else search(r)
    with pytest.raises(RemoteError):
        reconcile(*records)
    assert outline(output) == [("3", "", "none"), ("101", "Q101", "match")]
    api.answer, api.requests = search, []
    assert ("1", "Q103", "match") in reconcile(*records)
    assert len(api.requests) == 1


def test_a_query_that_times_out_in_mid_answer_is_not_cached(reconcile, relay, output, tmp_path):
    half = json.dumps({"head": {"vars": ["item"]}, "results": {"bindings": []}})[:-3]
    relay.answer = lambda _: f"{half}\njava.util.concurrent.TimeoutException".encode()
    with pytest.raises(RemoteError, match="cut off"):
        reconcile(person(VERDI), sparql=relay.url)
    assert not output.exists()
    assert list((tmp_path / "cache").rglob("*.gz")) == []


def test_an_audit_finds_merged_deleted_and_foreign_items(endpoint, api, output, tmp_path):
    services = Services("editor@example.org", tmp_path / "cache", 1, None, endpoint, api.url)
    items = {1: "Q101", 2: "Q901", 3: "Q999", 4: "Q103"}
    records = [person(f"001 {n}", ROSSI, f"024 $a{item}$2WKP") for n, item in items.items()]
    rism_ld.reconcile_persons(records, "wikidata", output=output, services=services, audit=True)
    assert outline(output) == [
        ("2", "Q901", "conflict"),
        ("2", "Q101", "review"),
        ("3", "Q999", "conflict"),
        ("4", "Q103", "conflict"),
    ]
    assert "WKP:Q901 was merged into WKP:Q101" in rows_of(output)[0]["evidence"]
