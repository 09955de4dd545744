"""One resource as a page or as RDF, by suffix or Accept header."""

from collections.abc import Callable

from starlette.requests import Request
from starlette.responses import Response

from rism_ld.rdf.formats import FORMATS, JSONLD, NQUADS, TURTLE, Format
from rism_ld.rdf.terms import Nodes
from rism_ld.web.http.negotiation import negotiate
from rism_ld.web.http_error import HttpError

HTML = "text/html"

_SYNTAXES = {syntax.suffix: syntax for syntax in FORMATS if syntax != NQUADS}
_BY_MEDIA_TYPE = {syntax.media_type: syntax for syntax in _SYNTAXES.values()}
_BY_MEDIA_TYPE["application/json"] = JSONLD
_UNWRITTEN = (NQUADS.media_type, "application/trig", "text/n3")
_ADVERTISED = {"Turtle": TURTLE, "JSON-LD": JSONLD}
SUFFIXES = (*_SYNTAXES, ".html", ".svg")


def split_suffix(path: str) -> tuple[str, str]:
    """The path without the suffix that names a format, and that suffix."""
    suffix = next((s for s in SUFFIXES if path.endswith(s)), "")
    return path.removesuffix(suffix), suffix


def choose_syntax(request: Request) -> Format | None:
    """The RDF syntax that is asked for, or None for the page."""
    _, suffix = split_suffix(request.scope["path"])
    if suffix:
        return None if suffix == ".html" else choose_rdf(request)
    offers = [HTML, *_BY_MEDIA_TYPE]
    chosen = negotiate(request.headers.get("accept", ""), offers)
    if chosen is None:
        raise HttpError(406, f"This is available as {', '.join(offers)}.")
    return _BY_MEDIA_TYPE.get(chosen)


def choose_rdf(request: Request) -> Format:
    """For what has no page: Turtle unless another syntax is asked for."""
    _, suffix = split_suffix(request.scope["path"])
    if suffix and suffix not in _SYNTAXES:
        raise HttpError(404, "There is no such format here.")
    chosen = negotiate(request.headers.get("accept", ""), list(_BY_MEDIA_TYPE))
    return _SYNTAXES[suffix] if suffix else _BY_MEDIA_TYPE.get(chosen or "", TURTLE)


def rdf(nodes: Nodes, syntax: Format) -> Response:
    document = syntax.header + syntax.serialize(nodes) + syntax.footer
    return Response(document, media_type=syntax.media_type)


def alternates(address: Callable[[str], str]) -> list[tuple[str, str, str]]:
    """The name, media type and address of each format that a page links to."""
    return [(name, s.media_type, address(s.suffix)) for name, s in _ADVERTISED.items()]


def prefers_page_to_rdf(request: Request) -> bool:
    """A client of RDF may take HTML too, for the RDFa in it, but likes that least."""
    offers = [*_BY_MEDIA_TYPE, *_UNWRITTEN, HTML]
    return negotiate(request.headers.get("accept", ""), offers) == HTML


def prefers_page(request: Request) -> bool:
    """Whether this is a browser, and not a program that takes anything."""
    return negotiate(request.headers.get("accept", ""), ["text/plain", HTML]) == HTML
