"""Asking a public service the way its operators wish: by name, one request at a time, slowly."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import httpx

from rism_ld.errors import RemoteError, UsageError
from rism_ld.reconcile.authorities.cache import Cache
from rism_ld.remote import checked_url, send, shown_url, user_agent

_TIMEOUT = 90
_THIS_MACHINE = ("localhost", "127.0.0.1", "::1")


@dataclass(frozen=True)
class Manners:
    contact: str
    """An e-mail or web address of whoever runs the program."""
    cache: Cache
    pause: float | None = None
    """Seconds between two requests, in place of what suits the service."""

    def __post_init__(self) -> None:
        if not self.contact.strip():
            raise UsageError("the service must know who is asking; give --contact with your e-mail")


@dataclass
class Service:
    """One address. Every request, a repeated one too, waits for its turn."""

    url: str
    manners: Manners
    usual_pause: float
    on_request: Callable[[], None] = lambda: None
    _last: float = field(default=float("-inf"), init=False)

    def __post_init__(self) -> None:
        if httpx.URL(checked_url(self.url)).host in _THIS_MACHINE:
            self.usual_pause = 0

    def wait_for_turn(self) -> None:
        self.on_request()
        pause = self.usual_pause if self.manners.pause is None else self.manners.pause
        time.sleep(max(0, self._last + pause - time.monotonic()))
        self._last = time.monotonic()

    @contextmanager
    def connection(
        self, on_response: Callable[[httpx.Response], None] = lambda response: None
    ) -> Iterator[httpx.Client]:
        with httpx.Client(
            headers={"User-Agent": user_agent(self.manners.contact), "Accept": "application/json"},
            timeout=_TIMEOUT,
            event_hooks={"request": [lambda _: self.wait_for_turn()], "response": [on_response]},
        ) as client:
            yield client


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
