"""HTTP requests that outlast a server's bad moments."""

import re
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from importlib.metadata import version
from time import sleep
from urllib.parse import quote

import httpx

from rism_ld.errors import RemoteError, UsageError

LONGEST_WAIT = 300.0
"""Seconds. A server that asks for a longer pause is not tried again."""

_PASSING_STATUSES = (429, 500, 502, 503, 504)
_HOPELESS = (httpx.UnsupportedProtocol, httpx.LocalProtocolError, httpx.TooManyRedirects)
_LOGIN = re.compile(r"^(\w+://)?[^?]*@")


def send(
    client: httpx.Client, request: httpx.Request, *, attempts: int = 5, first_wait: float = 1.0
) -> httpx.Response:
    """Send a request until its answer is whole and its status is not a passing failure.

    The wait doubles each time, unless Retry-After asks for more. The body must be one that can
    be sent twice.
    """
    url = shown_url(request.url)
    for attempt in range(1, attempts + 1):
        wait = min(first_wait * 2 ** (attempt - 1), LONGEST_WAIT)
        try:
            response = client.send(request)
        except _HOPELESS as error:  # their messages can quote a header, and so a token
            raise RemoteError(
                f"{url}: the request cannot be made ({type(error).__name__})"
            ) from None
        except httpx.RequestError as error:
            problem = _described(error)
        else:
            if response.status_code not in _PASSING_STATUSES:
                return response
            problem = f"HTTP {response.status_code} {response.reason_phrase}".strip()
            wait = max(wait, retry_after(response.headers.get("Retry-After")) or 0)
            if wait > LONGEST_WAIT:
                raise RemoteError(f"{url}: {problem}; the server asks to wait {wait:,.0f} seconds")
        if attempt < attempts:
            sleep(wait)
    raise RemoteError(f"{url}: {problem}" + (f" ({attempts} attempts)" if attempts > 1 else ""))


def _described(error: httpx.RequestError) -> str:
    if isinstance(error, httpx.TimeoutException):
        return "no answer in time"
    if isinstance(error, httpx.ConnectError):
        return "cannot connect: " + re.sub(r"^\[Errno -?\d+\] ", "", " ".join(str(error).split()))
    return "the answer was cut off or garbled"


def retry_after(value: str | None) -> float | None:
    """The seconds that a Retry-After header asks for, whether it gives a number or a date."""
    value = (value or "").strip()
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", value):
        return float(value)
    try:
        moment = parsedate_to_datetime(value)
    except (ValueError, OverflowError):
        return None
    return max((moment.replace(tzinfo=moment.tzinfo or UTC) - datetime.now(UTC)).total_seconds(), 0)


def checked_url(url: str, *, login: bool = False) -> str:
    """The URL, if it is a web address. A `login` in it would show in the list of processes."""
    try:
        parsed = httpx.URL(url)
        usable = parsed.scheme in ("http", "https") and parsed.host and (parsed.port or 0) < 65536
    except (httpx.InvalidURL, UnicodeError):
        usable = False
    if not usable:
        raise UsageError(f"'{shown_url(url)}' is not an http or https URL")
    if parsed.userinfo and not login:
        raise UsageError(f"{shown_url(url)}: the URL must not hold a login")
    return url


def shown_url(url: str | httpx.URL) -> str:
    """An address for messages: without its login, and without its query, where tokens travel."""
    return re.split("[?#]", _LOGIN.sub(r"\1", str(url)))[0]


def user_agent(contact: str | None = None) -> str:
    """Names the program and, for services that ask for it, the person who runs it."""
    product = f"rism-ld/{version('rism-ld')}"
    if not contact or not contact.strip():
        return product
    return f"{product} ({quote(' '.join(contact.split()), safe=' @:/+,;=?&#%<>')})"
