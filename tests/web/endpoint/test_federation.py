"""SERVICE is tried against a server on loopback, which counts who calls it."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pyoxigraph
import pytest

from rism_ld.web.endpoint.federation import check_services
from rism_ld.web.http_error import HttpError
from tests.web.serving import serving

ANSWER = b'{"head":{"vars":["x"]},"results":{"bindings":[{"x":{"type":"literal","value":"far"}}]}}'


@pytest.fixture(scope="module")
def remote():
    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            self.server.calls += 1
            self.rfile.read(int(self.headers["Content-Length"]))
            self.send_response(200)
            self.send_header("Content-Type", "application/sparql-results+json")
            self.send_header("Content-Length", str(len(ANSWER)))
            self.end_headers()
            self.wfile.write(ANSWER)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.calls, server.host = 0, f"127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.02]).start()
        yield server
        server.shutdown()


def ask(client, query, remote):
    return client.post("/sparql", data={"query": query.replace("HOST", remote.host)})


CALLS = [
    "ASK { SERVICE <http://HOST/> { ?s ?p ?x } }",
    "ASK { sErViCe silent <http://HOST/> { ?s ?p ?x } }",
    "ASK{SERVICESILENT<http://HOST/>{?s ?p ?x}}",
    "ASK { SERVICE # <http://allowed.invalid/>\n <http://HOST/> { ?s ?p ?x } }",
    "ASK { # a comment\rSERVICE <http://HOST/> { ?s ?p ?x } }",
    "ASK { BIND('#' AS ?a) BIND('''\\\\''' AS ?b) SERVICE <http://HOST/> { ?s ?p ?x } }",
    "PREFIX : <http://HOST/> ASK { SERVICE:a { ?s ?p ?x } }",
    "PREFIX e: <http://HOST/> ASK { SERVICEe:a { ?s ?p ?x } }",
    "BASE <http://HOST/> ASK { SERVICE <a> { ?s ?p ?x } }",
    "PREFIX : <http://HOST/> ASK { FILTER(1<2)SERVICE:a#>\n{ ?s ?p ?x } }",
    "ASK { FILTER EXISTS { SERVICE <http://HOST/> { ?s ?p ?x } } }",
    "ASK { BIND('SERVICE <http://allowed.invalid/>' AS ?a) SERVICE <http://HOST/> { ?s ?p ?x } }",
]


# These are refused whether or not Oxigraph would make the call.
ATTEMPTS = [
    "ASK { VALUES ?e { <http://HOST/> } SERVICE ?e { ?s ?p ?x } }",
    "ASK { SERVICE <http://allowed.invalid@HOST/> { ?s ?p ?x } }",
    r"ASK { \u0053ERVICE <http://HOST/> { ?s ?p ?x } }",
]


@pytest.mark.parametrize("query", CALLS + ATTEMPTS)
def test_no_spelling_of_service_gets_through(client, remote, query):
    before = remote.calls
    assert ask(client, query, remote).status_code in (400, 403)
    with pytest.raises((HttpError, SyntaxError)):
        check_services(
            query.replace("HOST", remote.host), ["allowed.invalid"], pyoxigraph.Store().query
        )
    assert remote.calls == before


@pytest.mark.parametrize("query", CALLS)
def test_those_spellings_do_call_out_unguarded(remote, query):
    before = remote.calls
    pyoxigraph.Store().query(query.replace("HOST", remote.host))
    assert remote.calls > before


@pytest.mark.parametrize(
    "query",
    [
        "ASK {} # SERVICE <http://HOST/> {}",
        'ASK { BIND("Evening SERVICE <http://HOST/> {}" AS ?service) BIND(?service AS ?seraice) }',
        "PREFIX service: <http://HOST/service#> ASK { OPTIONAL { service:a ?b service:service } }",
        r'ASK { BIND("\\u0041 \u0053ervice"@en-service AS ?x) }',
    ],
)
def test_the_mere_word_is_allowed(client, remote, query):
    assert ask(client, query, remote).json()["boolean"] is True


def test_a_refusal_and_a_mistake_are_told_apart(client, remote):
    refused = ask(client, CALLS[0], remote)
    assert (refused.status_code, refused.text) == (
        403,
        "SERVICE is not allowed on this endpoint.\n",
    )
    assert ask(client, CALLS[0][:-1], remote).status_code == 400


def test_an_allowed_host_is_called_and_no_other(store, remote):
    with serving(store, service_hosts=(remote.host,)) as client:
        before = remote.calls
        allowed = "SERVICE <http://HOST/sparql> { ?s ?p ?x }"
        assert '"far"' in ask(client, f"SELECT ?x {{ {allowed} }}", remote).text
        assert remote.calls == before + 1
        other = f"SERVICE <http://localhost:{remote.server_port}/> {{ ?s ?p ?x }}"
        refused = ask(client, f"SELECT ?x {{ {allowed} {other} }}", remote)
        assert (refused.status_code, remote.host in refused.text) == (403, True)
        assert remote.calls == before + 1


@pytest.mark.parametrize(
    ("address", "allowed", "passes"),
    [
        ("https://A.invalid/sparql", "a.invalid", True),
        ("http://a.invalid:81/", "a.invalid", True),
        ("https://a.invalid", "a.invalid:443", True),
        ("http://a.invalid", "a.invalid:443", False),
        ("http://a.invalid.b.invalid/", "a.invalid", False),
        ("http://a.invalid:80@b.invalid/", "a.invalid", False),
    ],
)
def test_a_host_must_match_exactly(address, allowed, passes):
    def parse(text):
        assert "service" not in text.lower()  # so that nothing can be called
        pyoxigraph.Store().query(text)

    try:
        check_services(f"ASK {{ SERVICE <{address}> {{}} }}", [allowed], parse)
    except HttpError:
        assert not passes
    else:
        assert passes
