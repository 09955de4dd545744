"""Logins, and servers that fail."""

import base64
from itertools import count

import httpx
import pytest

from rism_ld.errors import RemoteError, UsageError
from rism_ld.publish.push import Destination, push
from rism_ld.publish.servers import recognize
from tests.publish.support import converted, numbered_person, proxy, push_with, read_back, run_of
from tests.servers import free_port

RECORDS = [numbered_person(1)]
PAGE = {"Content-Type": "text/html"}, b"<!DOCTYPE html><html><body>Please log in</body></html>"


def pushed(endpoint, graph, records=RECORDS, **to):
    return push(run_of(records), Destination(endpoint=endpoint, graph=graph, **to))


def test_an_unreachable_endpoint_is_tried_with_growing_pauses(graph, waits):
    with pytest.raises(RemoteError, match=r"cannot connect.*Nothing was written"):
        pushed(f"http://127.0.0.1:{free_port()}/query", graph)
    assert waits == [1, 2, 4, 8, 16]


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ((200, *PAGE), "an HTML page, not a SPARQL result"),
        ((502, *PAGE), r"HTTP 502 .*with an HTML page"),
        ((404, {}, b"no such \x1b[2Jdataset"), r"HTTP 404 Not Found: no such \[2Jdataset"),
        ((200, {}, b'{"head": {"vars": ["one"]}, "results": {"bindings": [{'), "cut off"),
        ((200, {"Content-Length": "99"}, b"{"), "cut off"),
        ((200, {}, b"[]"), "not a SPARQL result"),
        ((200, {"X-SQL-State": "S1TAT"}, b"{}"), "ran out of time"),
    ],
)
def test_a_bad_answer_is_named(oxigraph, graph, answer, message):
    with (
        proxy(oxigraph, lambda request, forward: answer) as (url, _),
        pytest.raises(RemoteError, match=f"{message}.*Nothing was written"),
    ):
        pushed(url, graph)


def test_a_login_page_in_answer_to_a_write_is_not_taken_for_success(oxigraph, graph):
    with (
        proxy(oxigraph, lambda r, forward: (200, *PAGE) if r.writes else forward()) as (url, _),
        pytest.raises(RemoteError, match=r"queries do not show it.* 0 of 1 new records"),
    ):
        pushed(url, graph)


def test_no_write_that_is_swallowed_passes_for_success(oxigraph, graph):
    """Each write of a push in turn, in requests so small that a record takes several."""
    before = [numbered_person(1, "500 $aOld$0pe2", "551 $aCity"), numbered_person(3, "551 $aX")]
    after = [numbered_person(1, "500 $aNew$0pe2"), numbered_person(4, "551 $aY")]

    def swallow(request, forward):
        return (200, *PAGE) if request.writes and next(writes) == lost else forward()

    with proxy(oxigraph, swallow) as (url, _):
        for lost in count():
            own, writes = f"{graph}{lost}", count()
            pushed(oxigraph, own, before)
            small = Destination(endpoint=url, graph=own, update_only=True, request_bytes=4_000)
            try:
                push_with(after, small, prune=True)
            except RemoteError as error:
                assert "queries do not show it" in str(error)
                push_with(after, small, prune=True)
            assert read_back(oxigraph, own) == converted(after), lost
            if next(writes) <= lost:
                break
    assert lost > 5


def test_a_stub_s_update_that_is_swallowed_fails_the_push(oxigraph, graph):
    def swallow(request, forward):
        return (200, *PAGE) if request.writes and b"#digest" not in request.body else forward()

    pushed(oxigraph, graph, [numbered_person(1, "500 $aOld$0pe2")])
    with proxy(oxigraph, swallow) as (url, _), pytest.raises(RemoteError, match="do not show it"):
        pushed(url, graph, [numbered_person(1, "500 $aNew$0pe2")])


def test_a_failure_tells_how_much_was_written(oxigraph, graph):
    def fail_later(request, forward):
        return (413, {}, b"") if request.writes and b"/people/90>" in request.body else forward()

    people = [numbered_person(number) for number in range(1, 91)]
    with proxy(oxigraph, fail_later) as (url, _), pytest.raises(RemoteError) as failure:
        pushed(url, graph, people, request_bytes=64_000)
    written = sum(predicate.endswith("#digest") for _, predicate, _ in read_back(oxigraph, graph))
    assert 0 < written < 90
    assert f"{written} of 90 new records" in str(failure.value)


@pytest.mark.parametrize(
    ("variables", "header"),
    [
        ({"TOKEN": "s3cret\n"}, "Bearer s3cret"),
        (
            {"USER": "anna", "PASSWORD": "pä:ss"},
            "Basic " + base64.b64encode("anna:pä:ss".encode()).decode(),
        ),
    ],
)
def test_a_login_is_used_and_neither_printed_nor_redirected(
    oxigraph, graph, monkeypatch, variables, header
):
    def guard(then):
        def behave(request, forward):
            if request.headers.get("authorization") == header:
                return then(forward)
            return 401, {"WWW-Authenticate": 'Basic realm="store"'}, b""

        return behave

    for name, value in variables.items():
        monkeypatch.setenv(f"RISM_LD_{name}", value)
    with proxy(oxigraph, guard(lambda forward: forward())) as (url, _):
        pushed(url, graph)
    assert read_back(oxigraph, graph) == converted(RECORDS)

    with (
        proxy(oxigraph, guard(lambda _: (400, {}, f"bad {header}".encode()))) as (url, _),
        pytest.raises(RemoteError, match=r"bad B\w+ \*\*\*\. "),
    ):
        pushed(url, graph)

    with (
        proxy(oxigraph) as (elsewhere, arrived),
        proxy(oxigraph, guard(lambda _: (307, {"Location": elsewhere}, b""))) as (url, _),
        pytest.raises(RemoteError, match=f"307 .* to {elsewhere}"),
    ):
        pushed(url, graph)
    assert not arrived


@pytest.mark.parametrize(
    "variables", [{"TOKEN": "a\nb"}, {"TOKEN": "t", "USER": "u"}, {"PASSWORD": "alone"}]
)
def test_an_unusable_login_is_wrong_usage(oxigraph, graph, monkeypatch, variables):
    for name, value in variables.items():
        monkeypatch.setenv(f"RISM_LD_{name}", value)
    with pytest.raises(UsageError, match="RISM_LD_"):
        pushed(oxigraph, graph)


@pytest.mark.parametrize(
    "settings",
    [
        {"endpoint": "localhost:7878"},
        {"endpoint": "http://anna:s3cret@127.0.0.1/query"},
        {"update_url": "ftp://127.0.0.1/"},
        {"graph": "rism"},
        {"graph": "urn:a> { } ; DROP ALL #"},
        {"graph": ""},
    ],
)
def test_an_unusable_address_is_wrong_usage(settings):
    with pytest.raises(UsageError) as failure:
        Destination(**{"endpoint": "http://127.0.0.1/query", "graph": "urn:g"} | settings)
    assert "s3cret" not in str(failure.value)


@pytest.mark.parametrize(
    ("query", "announced", "update", "store"),
    [
        ("/query", "", "/update", "/store"),
        ("/kg/sparql", "Oxigraph/0.5", "/kg/update", "/kg/store"),
        ("/rism/sparql", "nginx", "/rism/update", "/rism/data"),
        ("/rism", "Apache Jena Fuseki (5)", "/rism/update", "/rism/data"),
        ("/sparql/", "", "/sparql-auth", "/sparql-graph-crud-auth"),
        ("/repositories/r", "", "/repositories/r/statements", "/repositories/r/rdf-graphs/service"),
        ("/", "", "/", None),
        ("/blazegraph/namespace/kb/sparql", "Jetty", *["/blazegraph/namespace/kb/sparql"] * 2),
        ("/api/rism", "nginx", "/api/rism", None),
    ],
)
def test_urls_are_inferred(query, announced, update, store):
    site = "http://127.0.0.1:1"
    server = recognize(site + query, httpx.Headers({"Server": announced}))
    assert server.update_url(site + query) == site + update
    assert server.store_url(site + query) == (store and site + store)


def test_blazegraph_gets_the_graph_as_context_uri(oxigraph, graph):
    def as_blazegraph(request, forward):
        if "context-uri=" in request.path:
            return forward("/store?graph=" + request.path.partition("=")[2])
        return forward("/update" if request.writes else "/query")

    with proxy(oxigraph, as_blazegraph) as (url, _):
        pushed(url.replace("/query", "/blazegraph/namespace/kb/sparql"), graph)
    assert read_back(oxigraph, graph) == converted(RECORDS)
