"""The routes, and what all their responses have in common."""

from http import HTTPStatus
from pathlib import Path

from starlette.applications import Starlette
from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rism_ld.catalogue.search import SearchError
from rism_ld.web import discovery
from rism_ld.web.endpoint import routes as endpoint
from rism_ld.web.hot_reload import Sites
from rism_ld.web.http.representations import SUFFIXES, prefers_page
from rism_ld.web.http_error import HttpError
from rism_ld.web.openrefine import routes as openrefine
from rism_ld.web.pages import entity, overview
from rism_ld.web.pages.search import routes as search
from rism_ld.web.site import site_of

_READING = ["GET", "POST"]
_HEADERS = {
    # Everything here is public and read-only, so any web page may fetch it.
    "Access-Control-Allow-Origin": "*",
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'",
    "Vary": "Accept",
    "X-Content-Type-Options": "nosniff",
}


def build_app(sites: Sites) -> ASGIApp:
    routes = [
        Route("/", overview.start),
        Route("/search", search.search),
        Route("/melody.svg", search.melody),
        Route("/query", endpoint.query_page, methods=_READING),
        Route("/sparql", endpoint.sparql, methods=_READING),
        *(Route(f"/vocabulary{suffix}", overview.terms) for suffix in ("", *SUFFIXES)),
        *(Route(f"/.well-known/void{suffix}", discovery.void) for suffix in ("", *SUFFIXES)),
        Route("/robots.txt", discovery.robots),
        Route("/sitemap.xml", discovery.sitemap),
        Route("/sitemap-{number}.xml", discovery.sitemap_part),
        Route("/reconcile", openrefine.service, methods=_READING),
        Route("/reconcile/", openrefine.service, methods=_READING),
        Route("/reconcile/preview", openrefine.preview),
        Route("/reconcile/properties", openrefine.propose_properties),
        Route("/reconcile/suggest/entity", openrefine.suggest_entities),
        Route("/reconcile/suggest/property", openrefine.suggest_properties),
        Route("/reconcile/suggest/type", openrefine.suggest_types),
        Mount("/static", StaticFiles(directory=Path(__file__).with_name("static"))),
        Route("/{path:path}", entity.entity),
    ]
    handled = (HttpError, SearchError, HTTPException, ClientDisconnect)
    app = Starlette(routes=routes, exception_handlers=dict.fromkeys(handled, _refuse))
    return _with_headers(_with_site(app, sites))


async def _refuse(request: Request, error: Exception) -> Response:
    status, reason, headers = 400, "The client has gone.", None
    if isinstance(error, HttpError):
        status, reason = error.status, str(error)
    elif isinstance(error, SearchError):
        reason = str(error)
    elif isinstance(error, HTTPException):
        status, reason, headers = error.status_code, f"{error.detail}.", error.headers
    if prefers_page(request):
        values = {"status": status, "heading": HTTPStatus(status).phrase, "reason": reason}
        response: Response = site_of(request).html("error", values, status)
    elif request.scope["path"].startswith("/reconcile"):
        response = JSONResponse({"status": "error", "message": reason}, status)
    else:
        response = PlainTextResponse(f"{reason}\n", status)
    response.headers.update(headers or {})
    return response


def _with_site(app: ASGIApp, sites: Sites) -> ASGIApp:
    """A request keeps the site that it began with, though another may take over meanwhile."""

    async def wrapped(scope: Scope, receive: Receive, send: Send) -> None:
        with sites.current() as site:
            await app({**scope, "site": site}, receive, send)

    return wrapped


def _with_headers(app: ASGIApp) -> ASGIApp:
    async def wrapped(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        answering = _preflight(Headers(scope=scope)) if scope["method"] == "OPTIONS" else app
        await answering(scope, receive, send_with_headers)

    return wrapped


def _preflight(asked: Headers) -> Response:
    headers = {
        "Access-Control-Allow-Methods": ", ".join(_READING),
        "Access-Control-Allow-Headers": asked.get("access-control-request-headers", "*"),
        "Access-Control-Max-Age": "86400",
    }
    return Response(headers=headers)
