"""Requests to a public service: with a contact in the User-Agent, and under a rate limit."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import httpx

from rism_ld.errors import RemoteError
from rism_ld.remote import checked_url, send, shown_url, user_agent

_TIMEOUT = 90
_THIS_MACHINE = ("localhost", "127.0.0.1", "::1")


@dataclass(frozen=True)
class Services:
    """The options for Wikidata and VIAF, named as those of the command."""

    contact: str = ""
    cache: str | Path | None = None
    cache_days: int = 30
    pause: float | None = None
    wikidata_sparql: str = "https://query.wikidata.org/sparql"
    wikidata_api: str = "https://www.wikidata.org/w/api.php"
    viaf_url: str = "https://viaf.org/viaf"


class RateLimiter:
    """A pause between the requests to one address, retries included."""

    def __init__(self, url: str, usual: float, chosen: float | None) -> None:
        local = httpx.URL(checked_url(url)).host in _THIS_MACHINE
        self._pause = (0 if local else usual) if chosen is None else chosen
        self.url, self._last = url, float("-inf")

    def wait(self, request: object = None) -> None:
        time.sleep(max(0, self._last + self._pause - time.monotonic()))
        self._last = time.monotonic()


def http_client(contact: str, **hooks: list[Callable[..., None]]) -> httpx.Client:
    """A client that names its user, with httpx's hooks for each `request` and `response`."""
    headers = {"User-Agent": user_agent(contact), "Accept": "application/json"}
    return httpx.Client(headers=headers, timeout=_TIMEOUT, event_hooks=hooks)


def get(client: httpx.Client, url: str, attempts: int, **parameters: str | int) -> httpx.Response:
    address = httpx.URL(url).copy_merge_params(parameters)
    return send(client, client.build_request("GET", address), attempts=attempts)


def json_of(response: httpx.Response) -> Any:
    url = shown_url(response.url)
    if response.status_code != httpx.codes.OK:
        raise RemoteError(f"{url}: HTTP {response.status_code} {response.reason_phrase}".strip())
    try:
        return response.json()
    except ValueError as error:
        raise RemoteError(f"{url}: the answer is cut off, or is not JSON") from error
