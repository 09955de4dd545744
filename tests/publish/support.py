"""Graphs to compare, and a proxy that misbehaves."""

import json
import re
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple

import httpx
import pymarc
import pyoxigraph

from rism_ld.pipeline.options import Options
from rism_ld.pipeline.run import Run
from rism_ld.publish.load import EmbeddedGraph, load_store
from rism_ld.publish.push import Destination, push
from rism_ld.publish.sync_options import SyncOptions
from rism_ld.rdf.formats import NTRIPLES
from tests.servers import VIRTUOSO_LOGIN
from tests.support import EXAMPLES, person, record, source

PEOPLE, SOURCES = EXAMPLES / "people.xml", EXAMPLES / "sources.xml"
AWKWARD = (
    r'''"} } ; DROP ALL ; # {""" '''
    + r"""''' \ \\ \" \n \u0022 \\u007D \U0001D11E <a> %20 + ?s 𝄞 Ж\ """
).strip()

_XSD = "http://www.w3.org/2001/XMLSchema#"


def run_of(inputs, **settings):
    return Run(list(inputs), Options(**{"validate": False, **settings}))


def push_with(inputs, destination, **settings):
    """Takes the options of the sync and those of `push` alike."""
    own = {n: settings.pop(n) for n in ("replace", "description", "progress") if n in settings}
    return push(run_of(inputs), destination, SyncOptions(**settings), **own)


def numbered_person(number, *lines):
    return person(f"001 pe{number}", f"100 $aPerson {number}", *lines)


def numbered_source(number, *lines):
    return source(f"001 sources/{number}", *lines)


def deleted_person(number, *lines, status="d"):
    made = record(f"001 pe{number}", *lines)
    made.leader = pymarc.Leader(f"00000{status}z  a2200000n  4500")
    return made


def converted(inputs, **settings):
    data = b"".join(block.data for block in run_of(inputs, **settings).blocks(NTRIPLES.encode))
    return facts(pyoxigraph.parse(data, pyoxigraph.RdfFormat.N_TRIPLES))


def facts(quads):
    def fact(item):
        if isinstance(item, pyoxigraph.Literal):
            return _literal(item.value, item.language or item.datatype.value)
        return item.value

    return {(quad.subject.value, quad.predicate.value, fact(quad.object)) for quad in quads}


def read_back(endpoint, graph):
    """A remote graph, read without any of the project's code."""
    query = f"SELECT ?s ?p ?o WHERE {{ GRAPH <{graph}> {{ ?s ?p ?o }} }} OFFSET "
    rows = []
    while page := select(endpoint, f"{query}{len(rows)} LIMIT 100000"):
        rows += page

    def fact(item):
        if item["type"] == "uri":
            return item["value"]
        return _literal(
            item["value"], item.get("xml:lang") or item.get("datatype", _XSD + "string")
        )

    return {(row["s"]["value"], row["p"]["value"], fact(row["o"])) for row in rows}


_reader = httpx.Client(headers={"Accept": "application/sparql-results+json"}, timeout=120)


def select(endpoint, query):
    text = _reader.post(endpoint, data={"query": query}).raise_for_status().text
    text = re.sub(r"\\\\|\\U(\w{8})", lambda m: chr(int(m[1], 16)) if m[1] else m[0], text)
    return json.loads(text)["results"]["bindings"]


def _literal(text, kind):
    """Virtuoso gives back other spellings of the same year and truth value."""
    if kind == _XSD + "gYear":
        return int(text), kind
    if kind == _XSD + "boolean":
        return text in ("true", "1"), kind
    return text, kind


class Interrupted(Exception):
    pass


class FailingGraph(EmbeddedGraph):
    """Takes tiny requests, and only so many."""

    update_triples, request_bytes = 8, 3_000

    def __init__(self, store, writes):
        super().__init__(store)
        self.writes = writes

    def update(self, text):
        self.spend()
        super().update(text)

    def upload(self, ntriples):
        self.spend()
        super().upload(ntriples)

    def spend(self):
        self.writes -= 1
        if self.writes < 0:
            raise Interrupted


class Embedded:
    """A store, to be written and read as a graph at an endpoint is."""

    def __init__(self, folder):
        self.folder, self.options = folder, ["load", "--store", folder]

    def write(self, inputs, **orders):
        return load_store(run_of(inputs), self.folder, SyncOptions(**orders))

    def facts(self):
        return facts(pyoxigraph.Store.read_only(str(self.folder)))

    def tamper(self, update):
        """Run an update such as `DELETE DATA { $ { … } }`, where `$` is the graph."""
        pyoxigraph.Store(str(self.folder)).update(update.replace("{ $ {", "{").replace("} }", "}"))


class Remote:
    def __init__(self, endpoint, graph):
        self.endpoint, self.graph = endpoint, graph
        self.options = ["push", "--endpoint", endpoint, "--graph", graph]

    def write(self, inputs, **orders):
        return push_with(inputs, Destination(endpoint=self.endpoint, graph=self.graph), **orders)

    def facts(self):
        return read_back(self.endpoint, self.graph)

    def tamper(self, update):
        url = self.endpoint.replace("/query", "/update").replace("/sparql", "/sparql-auth")
        text = update.replace("$", f"GRAPH <{self.graph}> ")
        login = httpx.DigestAuth(*VIRTUOSO_LOGIN)
        _reader.post(url, data={"update": text}, auth=login).raise_for_status()


class Request(NamedTuple):
    path: str
    headers: dict
    body: bytes

    @property
    def writes(self):
        return "urlencoded" not in self.headers["content-type"]


DROP = "drop"


@contextmanager
def proxy(endpoint, behave=lambda request, forward: forward(), pages=None):
    """Gives its URL and the requests that it has seen.

    `behave` returns (status, headers, body), as `forward()` does, or DROP to hang up. `pages`
    has the answers to GET, by path.
    """
    upstream, seen = httpx.URL(endpoint), []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            headers = {name.lower(): value for name, value in self.headers.items()}
            seen.append(request := Request(self.path, headers, body))

            def forward(path=self.path, body=body):
                url = upstream.copy_with(raw_path=path.encode())
                sent = headers | {"content-length": str(len(body))}
                answer = _reader.post(url, headers=sent, content=body)
                kept = ("content-type", "www-authenticate")
                passed = {name: answer.headers[name] for name in kept if name in answer.headers}
                return answer.status_code, passed, answer.content

            if (answer := behave(request, forward)) == DROP:
                return
            status, fields, content = answer
            self.send_response(status)
            for name, value in ({"Content-Length": str(len(content))} | fields).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(content)

        def do_GET(self):
            content = (pages or {}).get(self.path, b"")
            self.send_response(200 if content else 404)
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield str(upstream.copy_with(port=server.server_port)), seen
        finally:
            server.shutdown()
