"""Credentials, which come from the environment so that no command line or log holds them."""

import base64
import os
from collections.abc import Generator

import httpx

from rism_ld.errors import UsageError
from rism_ld.sparql.client import SparqlClient

USER, PASSWORD, TOKEN = "RISM_LD_USER", "RISM_LD_PASSWORD", "RISM_LD_TOKEN"


def client_with_login(url: str, *, timeout: float, attempts: int = 5) -> SparqlClient:
    auth, secrets = login()
    return SparqlClient(url, auth=auth, secrets=secrets, timeout=timeout, attempts=attempts)


def login() -> tuple[httpx.Auth | None, tuple[str, ...]]:
    """Whatever login the environment holds, perhaps none, and what no message may quote."""
    user, password = os.environ.get(USER, ""), os.environ.get(PASSWORD, "")
    token = os.environ.get(TOKEN, "").strip()
    if token and (user or password):
        raise UsageError(f"set either {TOKEN} or {USER} and {PASSWORD}, not both")
    if password and not user:
        raise UsageError(f"{PASSWORD} is set, but {USER} is not")
    if not (token.isascii() and (token + user + password).isprintable()):
        raise UsageError(f"{TOKEN if token else f'{USER} or {PASSWORD}'} has an unusable character")
    auth = _Bearer(token) if token else _Password(user, password) if user else None
    encoded = base64.b64encode(f"{user}:{password}".encode()).decode() if user else ""
    return auth, (token, encoded, password)


class _Bearer(httpx.Auth):
    def __init__(self, token: str) -> None:
        self._token = token

    def auth_flow(self, request: httpx.Request) -> Generator[httpx.Request, httpx.Response, None]:
        request.headers["Authorization"] = f"Bearer {self._token}"
        yield request


class _Password(httpx.Auth):
    """Digest if the server offers it, else basic. Nothing is sent until a server asks."""

    def __init__(self, user: str, password: str) -> None:
        self._digest = httpx.DigestAuth(user, password)
        self._basic = httpx.BasicAuth(user, password)
        self._chosen: dict[bytes, httpx.Auth] = {}

    def auth_flow(self, request: httpx.Request) -> Generator[httpx.Request, httpx.Response, None]:
        site = request.url.netloc
        if site not in self._chosen:
            response = yield request
            if response.status_code not in (401, 403):
                return
            offers = response.headers.get_list("WWW-Authenticate")
            digest = any(offer.lower().startswith("digest ") for offer in offers)
            self._chosen[site] = self._digest if digest else self._basic
        try:
            yield from self._chosen[site].auth_flow(request)
        except (NotImplementedError, KeyError, ValueError) as error:
            raise UsageError(
                "the server asks for a kind of digest login that is not supported"
            ) from error
