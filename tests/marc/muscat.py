"""An SRU server on loopback that behaves as Muscat's does."""

import re
import threading
from contextlib import contextmanager
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit
from xml.sax.saxutils import escape

_PARAMETERS = {"operation", "version", "query", "startRecord", "maximumRecords", "recordSchema"}


@dataclass
class Person:
    number: int
    name: str = "Müller & Söhne"
    changed: str = "2026-01-01T12:00:00"
    data: str | None = None
    """What to send in place of the record."""

    def xml(self, full_ids):
        number = f"people/{self.number}" if full_ids else self.number
        return (
            '<marc:collection xmlns:marc="http://www.loc.gov/MARC21/slim"><marc:record>\n'
            f'<marc:controlfield tag="001">{number}</marc:controlfield>\n'
            '<marc:datafield tag="100" ind1="1" ind2=" ">'
            f'<marc:subfield code="a">{escape(self.name)}</marc:subfield></marc:datafield>\n'
            "</marc:record></marc:collection>"
        )


@dataclass
class Muscat:
    people: list = field(default_factory=list)
    url: str = ""
    parameters: set = field(default_factory=lambda: _PARAMETERS | {"deprecatedIds"})
    requests: list = field(default_factory=list)
    before: dict = field(default_factory=dict)
    """By the number of a request: a function that may change things, or give (status, body)."""

    def answer(self, asked):
        if "operation" not in asked:
            return "<zs:explainResponse/>"
        start, size = int(asked.get("startRecord", 1)), int(asked.get("maximumRecords", 10))
        for code, wrong in (
            (8, set(asked) - self.parameters),
            (5, asked.get("version") != "1.1"),
            (7, "query" not in asked),
            (6, size == 0),
            (60, size > 100),
            (61, not 1 <= start < 2_000_000),
        ):
            if wrong:
                return diagnostic(code)
        found = sorted(self.people, key=lambda person: person.number)
        for clause in [] if asked["query"] == "*" else asked["query"].split(" AND "):
            match = re.fullmatch(r'(\w+)([=>])("[^"]+"|[^"]+)', clause)
            if not match:
                return diagnostic(10)
            if match[1] == "changed":
                found = [person for person in found if person.changed > f"{match[3]}T23:59:59"]
            elif match[1] == "name":
                # Without quotation marks, only the last run of ASCII letters counts.
                term = match[3][1:-1] if '"' in match[3] else re.findall("[A-Za-z]+", match[3])[-1]
                found = [person for person in found if term in person.name]
            else:
                return diagnostic(16)
        full_ids = asked.get("deprecatedIds") == "false"
        slots = "".join(
            "<zs:record><zs:recordPacking>xml</zs:recordPacking><zs:recordData>\n"
            f"{person.xml(full_ids) if person.data is None else person.data}\n</zs:recordData>"
            f"<zs:recordPosition>{position}</zs:recordPosition></zs:record>"
            for position, person in enumerate(found[start - 1 :][:size], start)
        )
        return response(len(found), slots)


def response(total, slots="", more=""):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<zs:searchRetrieveResponse xmlns:zs="http://www.loc.gov/zing/srw/">'
        f"<zs:version>1.1</zs:version><zs:numberOfRecords>{total}</zs:numberOfRecords>"
        f"<zs:records>{slots}</zs:records>{more}</zs:searchRetrieveResponse>"
    )


def diagnostic(code):
    return response(
        0,
        more='<zs:diagnostics xmlns:diag="http://www.loc.gov/zing/srw/diagnostic/">'
        f"<diag:diagnostic><diag:uri>info:srw/diagnostic/1/{code}</diag:uri>"
        f"<diag:message>Problem\n{code}</diag:message></diag:diagnostic></zs:diagnostics>",
    )


@contextmanager
def serving(muscat):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked = dict(parse_qsl(urlsplit(self.path).query))
            muscat.requests.append(asked)
            special = muscat.before.get(len(muscat.requests), lambda: None)()
            usual = 200 if self.headers["Accept"] == "*/*" else 406
            status, body = special if isinstance(special, tuple) else (usual, muscat.answer(asked))
            self.send_response(status)
            self.end_headers()
            self.wfile.write(body.encode())

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        muscat.url = f"http://127.0.0.1:{server.server_port}/sru/people"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield muscat
        finally:
            server.shutdown()
