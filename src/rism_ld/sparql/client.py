"""The client for a remote SPARQL endpoint.

SPARQLWrapper holds a query's parameters and headers, and httpx sends them. Its own `query()` uses
urllib, which has no retries, keeps digest logins in a global, and hands a login on to whichever
host a redirect names.
"""

import json
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Self
from urllib.parse import urlencode

import httpx
import pyoxigraph
from SPARQLWrapper import SPARQLWrapper

from rism_ld import remote
from rism_ld.errors import RemoteError, one_line
from rism_ld.rdf.namespaces import XSD
from rism_ld.rdf.terms import Term, iri, literal, text_of, typed

_EXCERPT_LENGTH = 240
# Virtuoso writes characters beyond U+FFFF in a way that JSON does not have.
_LONG_ESCAPE = re.compile(r"\\\\|\\U([0-9A-Fa-f]{8})")


@dataclass(frozen=True, slots=True)
class Table:
    """The answer to a SELECT query, as terms. An unbound variable is None."""

    variables: list[str]
    rows: Iterable[tuple[Term | None, ...]]
    capped: bool = False
    """Whether an endpoint says that it may have left rows out."""


class SparqlClient:
    """One endpoint. Every failure is a `RemoteError`, and no redirect is followed."""

    def __init__(
        self,
        url: str,
        *,
        user_agent: str | None = None,
        auth: httpx.Auth | None = None,
        secrets: Collection[str] = (),
        timeout: float = 120.0,
        attempts: int = 5,
        first_wait: float = 1.0,
    ) -> None:
        """`secrets` are blanked wherever a message quotes the server."""
        self.url = remote.checked_url(url)
        self.last_response: httpx.Response | None = None
        """The answer to the latest attempt, if it got one."""
        self._secrets = secrets
        self.attempts, self._first_wait = attempts, first_wait
        self._http = httpx.Client(
            auth=auth,
            headers={"User-Agent": user_agent or remote.user_agent()},
            timeout=httpx.Timeout(timeout, connect=min(timeout, 20.0)),
            event_hooks={"request": [self._forget], "response": [self._remember]},
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def close(self) -> None:
        self._http.close()

    def select(self, query: str) -> list[dict[str, str]]:
        """Each row's bound variables, with an IRI's address or a literal's text."""
        results = self.results(query)
        if results.capped:
            raise self._failure(self.url, "the server left rows out of its answer")
        rows = (zip(results.variables, row, strict=True) for row in results.rows)
        return [{name: text_of(term) for name, term in row if term} for row in rows]

    def results(self, query: str, graph: str | None = None) -> Table:
        """The answer to a SELECT query, with `graph` as its default graph."""
        answer = self.answer(query, graph)
        if not isinstance(answer, Table):
            raise self._failure(self.url, "the answer is not a table")
        return answer

    def answer(self, query: str, graph: str | None = None) -> Table | bool:
        """The answer to a SELECT or ASK query."""
        response = self._ask(query, graph, "application/sparql-results+json")
        try:
            text = response.content.decode("utf-8-sig")
            if "\\U" in text:
                text = _LONG_ESCAPE.sub(lambda m: chr(int(m[1], 16)) if m[1] else m[0], text)
            answer = json.loads(text, strict=False)
            if "boolean" in answer:
                return answer["boolean"] is True
            names, bindings = list(answer["head"]["vars"]), answer["results"]["bindings"]
            rows = [tuple([_term(row.get(name)) for name in names]) for row in bindings]
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise self._unreadable(response) from error
        return Table(names, rows, "X-SPARQL-MaxRows" in response.headers)

    def triples(
        self, query: str, graph: str | None = None, accept: str = "text/turtle"
    ) -> list[pyoxigraph.Triple]:
        """The answer to a CONSTRUCT or DESCRIBE query, which must come as some form of Turtle."""
        response = self._ask(query, graph, accept)
        try:
            quads = pyoxigraph.parse(response.content, pyoxigraph.RdfFormat.TURTLE, lenient=True)
            return [quad.triple for quad in quads]
        except SyntaxError as error:
            raise self._unreadable(response) from error

    def probe(self, parameters: Mapping[str, str]) -> dict[str, object]:
        """The JSON object that the endpoint gives for these parameters; empty if it gives none."""
        try:
            answer = self._http.get(httpx.URL(self.url).copy_merge_params(parameters)).json()
        except (httpx.HTTPError, ValueError):
            return {}
        return answer if isinstance(answer, dict) else {}

    def post(
        self, url: str | httpx.URL, body: bytes, headers: Mapping[str, str], *, once: bool = False
    ) -> httpx.Response:
        """Send a body to one of the store's URLs, again and again unless `once`."""
        request = self._http.build_request("POST", url, content=body, headers=headers)
        attempts = 1 if once else self.attempts
        try:
            response = remote.send(
                self._http, request, attempts=attempts, first_wait=self._first_wait
            )
        except RemoteError as error:
            raise RemoteError(f"{error}{self._excerpt(self.last_response)}") from error
        status = f"HTTP {response.status_code} {response.reason_phrase}".strip()
        if response.has_redirect_location:
            elsewhere = remote.shown_url(response.headers["Location"])
            raise self._failure(url, f"{status} to {elsewhere}; give that URL if you trust it")
        if response.status_code in (401, 403):
            given = "the login was refused" if self._http.auth else "it asks for a login"
            raise self._failure(url, f"{status}: {given}")
        if not response.is_success:
            raise self._failure(url, status + self._excerpt(response))
        return response

    def _ask(self, query: str, graph: str | None, media_type: str) -> httpx.Response:
        wrapper = SPARQLWrapper(self.url, defaultGraph=graph)
        wrapper.addCustomHttpHeader("Accept", media_type)
        wrapper.addCustomHttpHeader("Content-Type", "application/x-www-form-urlencoded")
        # Not `setQuery`, which guesses the form from keywords and warns when it finds none.
        form = urlencode(wrapper.parameters | {"query": [query]}, doseq=True, safe="/")
        response = self.post(self.url, form.encode(), wrapper.customHttpHeaders)
        if response.headers.get("X-SQL-State") == "S1TAT":  # Virtuoso's time-out, with status 200
            raise self._failure(self.url, "the server ran out of time and sent a partial answer")
        return response

    def _unreadable(self, response: httpx.Response) -> RemoteError:
        if _is_html(response):
            return self._failure(self.url, "the answer is an HTML page, not a SPARQL result")
        return self._failure(self.url, "the answer is cut off, or is not a SPARQL result")

    def _failure(self, url: str | httpx.URL, problem: str) -> RemoteError:
        return RemoteError(f"{remote.shown_url(url)}: {self._harmless(problem)}")

    def _excerpt(self, response: httpx.Response | None) -> str:
        """Stores explain a failure in the body."""
        if response is None or response.is_success:
            return ""
        if _is_html(response):
            return ", with an HTML page"
        text = self._harmless(response.text.strip().split("\n\n")[0])
        return f": {text[:_EXCERPT_LENGTH]}" if text else ""

    def _harmless(self, text: str) -> str:
        for secret in filter(None, self._secrets):
            text = text.replace(secret, "***")
        return one_line(text)

    def _forget(self, request: httpx.Request) -> None:
        self.last_response = None

    def _remember(self, response: httpx.Response) -> None:
        response.read()
        self.last_response = response


def _is_html(response: httpx.Response) -> bool:
    start = response.content[:100].lstrip().lower()
    declared = "html" in response.headers.get("Content-Type", "")
    return declared or start.startswith((b"<!doctype html", b"<html"))


def _term(binding: dict[str, str] | None) -> Term | None:
    if binding is None:
        return None
    if not isinstance(value := binding["value"], str):
        raise TypeError(value)
    if binding["type"] in ("uri", "bnode"):
        return iri(value) if binding["type"] == "uri" else f"_:{value}"
    if language := binding.get("xml:lang"):
        return f"{literal(value)}@{language}"
    datatype = iri(binding["datatype"]) if "datatype" in binding else XSD.string
    return literal(value) if datatype == XSD.string else typed(value, datatype)
