import gzip
import time

import pytest

import rism_ld
from rism_ld.errors import RemoteError
from rism_ld.reconcile.authorities import viaf
from rism_ld.reconcile.authorities.service import Services
from rism_ld.reconcile.authorities.viaf_clusters import cluster_or_successor
from rism_ld.reconcile.proposals import update_decisions
from tests.reconcile.services import service
from tests.reconcile.support import CLUSTER, outline, persons, rows_of
from tests.support import person, shared

NO_HITS = {"searchRetrieveResponse": {"numberOfRecords": {"content": 0}}}
ROSSI = "100 $aRossi, Luigi$d1700-1760"


def cluster(number, **more):
    content = {
        "ns1:viafID": float(number),
        "ns1:Document": {"about": f"{CLUSTER}{number}/"},
        "ns1:nameType": "Personal",
        "ns1:mainHeadings": {"ns1:data": {"ns1:text": "Rossi, Luigi, 1700-1760"}},
    }
    return {"ns1:VIAFCluster": content | more}


@pytest.fixture
def output(tmp_path):
    return tmp_path / "links.csv"


@pytest.fixture
def server():
    with service(lambda request: NO_HITS) as made:
        yield made


@pytest.fixture
def reconcile(server, output, tmp_path):
    def run(*records, pause=None):
        url = f"{server.url}/viaf/"
        services = Services("editor@example.org", tmp_path / "cache", 1, pause, viaf_url=url)
        with viaf.open_viaf(services) as authority:
            update_decisions(output, persons(*records), authority)
        return outline(output)

    return run


def test_the_recorded_search(reconcile, server, output):
    recorded = gzip.decompress(shared("reconciliation/viaf-search-2025.json.gz").read_bytes())
    server.answer = lambda request: recorded
    poet, general = (f"100 $aBenét, Stephen Vincent$d{d}" for d in ("1898-1943", "1827-1895"))
    by_number = person("001 3", "100 $aBenét, W. R.", "024 $a118658204$2DNB")
    assert reconcile(person(poet), person("001 2", general), by_number) == [
        ("1", "100260717", "match"),
        ("2", "100260729", "match"),
        ("3", "45096102", "match"),
    ]
    assert rows_of(output)[0]["candidate"] == "http://viaf.org/viaf/100260717"
    request = server.requests[0]
    assert (request.path, request.headers["Accept"]) == ("/viaf/search", "application/json")
    assert request.parameters["query"] == 'local.personalNames all "Stephen Vincent Benét"'


@pytest.mark.parametrize(("total", "status"), [(1, "match"), (240, "review")])
def test_a_total_beyond_the_hits_means_unseen_namesakes(reconcile, server, total, status):
    hits = {
        "numberOfRecords": {"content": total},
        "records": {"record": {"recordData": cluster(11)}},
    }
    server.answer = lambda request: {"searchRetrieveResponse": hits}
    assert reconcile(person(ROSSI)) == [("1", "11", status)]
    assert server.requests[0].parameters["sortKey"] == "holdingscount"


def test_the_recorded_cluster(reconcile, server, output):
    recorded = shared("reconciliation/viaf-cluster.json").read_bytes()
    server.answer = lambda request: recorded
    lines = ["100 $aManske, Magnus$d1974*", "024 $a30701597$2VIAF", "024 $a132539691$2DNB"]
    assert reconcile(person(*lines, "551 $aKöln$igo")) == [("1", "30701597", "match")]
    evidence = rows_of(output)[0]["evidence"]
    assert all(part in evidence for part in ("DNB:132539691", "both 1974", "Köln"))
    assert [request.path for request in server.requests] == ["/viaf/30701597"]


def test_merged_clusters_are_followed_and_a_long_id_stays_whole(reconcile, server):
    long = "65145970225032251744"
    answers = {
        "/viaf/11": (301, b"", {"Location": f"{server.url}/viaf/22"}),
        "/viaf/22": {"ns0:abandoned_viaf_record": {"ns0:redirect": {"ns0:directto": long}}},
        f"/viaf/{long}": cluster(long),
    }
    server.answer = lambda request: answers[request.path]
    assert reconcile(person(ROSSI, "024 $a11$2VIAF")) == [("1", long, "match")]


@pytest.mark.parametrize("gone", [(404, b"", {}), {"ns0:abandoned_viaf_record": {"viafID": 11}}])
def test_a_withdrawn_cluster_leads_to_the_search(reconcile, server, gone):
    server.answer = lambda request: gone if request.path == "/viaf/11" else NO_HITS
    assert reconcile(person(ROSSI, "024 $a11$2VIAF")) == [("1", "", "none")]
    assert [request.path for request in server.requests] == ["/viaf/11", "/viaf/search"]


def test_identifiers_in_viafs_spelling():
    codes = ["DE633|pe30091900", "LC|n  50007691", "BNF|11898689", "SUDOC|032734816"]
    sources = {"source": [{"content": code, "nsid": 1.5} for code in codes]}
    assert cluster_or_successor(cluster(11, sources=sources)).identifiers == (
        *("VIAF:11", "RISM:people/30091900", "LC:n50007691", "BNF:ark:/12148/cb11898689q"),
    )


def test_years_of_activity_are_no_life_dates():
    found = cluster_or_successor(cluster(11, dateType="flourished", birthDate=1750, deathDate=0))
    assert found.dates == "1700-1760"


@pytest.mark.parametrize(
    ("failure", "message"),
    [
        ((403, b"<html>Cloudflare</html>", {}), "HTTP 403: VIAF refuses"),
        ((429, b"", {"Ratelimit-Reset": 5000}), "quota is spent for 5000 seconds"),
        ({"searchRetrieveResponse": {"numberOfRecords": 3}}, "unexpected form"),
        ({"searchRetrieveResponse": {"numberOfRecords": 0, "diagnostics": "x"}}, "unexpected form"),
        (b'{"searchRetrieveResponse": {', "cut off"),
    ],
)
def test_a_failure_stops_the_run_at_once(reconcile, server, output, failure, message):
    server.answer = lambda request: failure if "Rossi" in request.parameters["query"] else NO_HITS
    with pytest.raises(RemoteError, match=message):
        reconcile(person(), person("001 2", ROSSI), person("001 3", "100 $aVerdi"))
    assert (outline(output), len(server.requests)) == ([("1", "", "none")], 2)


def test_the_quota_holds_across_runs_and_frees_up(reconcile, server, monkeypatch):
    monkeypatch.setitem(viaf.QUOTA, 1, 2)
    records = [person(f"001 {n}", f"100 $aName{letter}") for n, letter in enumerate("abc", 1)]
    for _ in range(2):
        with pytest.raises(RemoteError, match="quota of 2 requests in a day"):
            reconcile(*records)
        assert len(server.requests) == 2
    tomorrow = time.time() + 25 * 3600
    monkeypatch.setattr("time.time", lambda: tomorrow)
    assert reconcile(records[2])[-1] == ("3", "", "none")


def test_requests_are_spaced(reconcile, monkeypatch):
    waits = []
    monkeypatch.setattr("time.sleep", waits.append)
    reconcile(person(), person("001 2", ROSSI), pause=1000)
    assert [round(wait, -2) for wait in waits] == [0, 1000]


def test_an_audit_finds_merged_and_abandoned_clusters(server, output, tmp_path):
    answers = {
        "/viaf/11": cluster("11"),
        "/viaf/22": {"ns0:abandoned_viaf_record": {"ns0:redirect": {"ns0:directto": 11}}},
        "/viaf/33": (404, b"", {}),
    }
    server.answer = lambda request: answers[request.path]
    services = Services("editor@example.org", tmp_path / "cache", viaf_url=f"{server.url}/viaf/")
    records = [person(f"001 {n}", ROSSI, f"024 $a{n}{n}$2VIAF") for n in (1, 2, 3)]
    rism_ld.reconcile_persons(records, "viaf", output=output, services=services, audit=True)
    assert outline(output) == [
        ("2", "22", "conflict"),
        ("2", "11", "review"),
        ("3", "33", "conflict"),
    ]
