"""VIAF as an authority. It has a strict rate limit, and bans those who exceed it."""

import re
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

import httpx

from rism_ld.errors import RemoteError
from rism_ld.files import whole_file
from rism_ld.reconcile.authorities.cache import DAY, Cache
from rism_ld.reconcile.authorities.service import RateLimiter, Services, get, http_client, json_of
from rism_ld.reconcile.authorities.viaf_clusters import cluster_or_successor, search_hits
from rism_ld.reconcile.decisions.file import LinkRow
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.name_parsing import search_words
from rism_ld.remote import shown_url

# A little under the 1,000 a day and 10,000 a month that VIAF is seen to allow.
QUOTA = {1: 900, 31: 9000}
_PAUSE = 25
_ATTEMPTS = 2
_HITS = 10
_ORDER = "holdingscount"  # those whom most libraries know come first
_MOST_MERGERS = 5


@contextmanager
def open_viaf(services: Services) -> Iterator["Viaf"]:
    url, cache = services.viaf_url, Cache(services.cache, services.cache_days)
    hooks = [lambda _: _spend_request(cache, url), RateLimiter(url, _PAUSE, services.pause).wait]
    with http_client(services.contact, request=hooks, response=[_stop_if_refused]) as client:
        yield Viaf(url.rstrip("/"), cache, client)


def _spend_request(cache: Cache, url: str) -> None:
    """Count a request against the quota. Its times are on disk, because it outlasts a run."""
    host = re.sub(r"\W", "-", httpx.URL(url).netloc.decode())
    path, now = cache.file("requests-1", f"{host}.txt"), int(time.time())
    written = re.findall(b"[0-9]+", path.read_bytes()) if path.exists() else []
    times = [moment for moment in map(int, written) if now - moment < max(QUOTA) * DAY]
    for days, most in QUOTA.items():
        if sum(now - moment < days * DAY for moment in times) >= most:
            period = "a day" if days == 1 else f"{days} days"
            raise RemoteError(
                f"{shown_url(url)}: the quota of {most:,} requests in {period} is spent"
            )
    with whole_file(path) as file:
        file.write("".join(f"{moment}\n" for moment in (*times, now)).encode())


def _stop_if_refused(response: httpx.Response) -> None:
    """Raise an error for a refusal, since a retry would only lengthen the ban."""
    status, headers = response.status_code, response.headers
    if status == httpx.codes.FORBIDDEN:
        reason = "VIAF refuses further requests; wait an hour, and try a longer --pause"
    elif status == httpx.codes.TOO_MANY_REQUESTS and "Retry-After" not in headers:
        reset = headers.get("Ratelimit-Reset", "")
        reason = "VIAF's quota is spent" + (f" for {reset} seconds" if reset.isdigit() else "")
    else:
        return
    raise RemoteError(f"{shown_url(response.url)}: HTTP {status}: {reason}")


class Viaf:
    frequencies = None

    def __init__(self, url: str, cache: Cache, client: httpx.Client) -> None:
        self._url, self._cache, self._client = url, cache, client

    def by_identifier(self, persons: Sequence[Profile]) -> Iterator[tuple[Profile, list[Profile]]]:
        for person in persons:
            clusters: dict[str, Profile] = {}
            for key in person.identifiers:
                if key.startswith("VIAF:") and (found := self._cluster(key.partition(":")[2])):
                    found = clusters.get(found.id, found)
                    clusters[found.id] = replace(found, identifiers=(*found.identifiers, key))
            yield person, list(clusters.values())

    def by_name(self, person: Profile) -> list[Profile]:
        words = " ".join(word for word in search_words(person.name) if len(word) > 1)
        if not words:
            return []
        url, query = f"{self._url}/search", f'local.personalNames all "{words}"'

        def ask() -> Any:
            asked: dict[str, str | int] = {"maximumRecords": _HITS, "sortKey": _ORDER}
            return json_of(get(self._client, url, _ATTEMPTS, query=query, **asked))

        return self._cache.fetch(url, f"{query} {_ORDER}", ask, search_hits)

    def has_withdrawn(self, key: str) -> bool:
        return key.startswith("VIAF:")

    def owns(self, row: LinkRow) -> bool:
        return row.agency == "VIAF"

    def _cluster(self, number: str) -> Profile | None:
        for _ in range(_MOST_MERGERS):
            url = f"{self._url}/{number}"
            found = self._cache.fetch(url, "", partial(self._fetch, url), cluster_or_successor)
            if not isinstance(found, str):
                return found
            number = found
        raise RemoteError(f"{shown_url(url)}: the redirects do not end")

    def _fetch(self, url: str) -> Any:
        """The response's JSON. A redirect or a 404 is put as VIAF also says it in a body."""
        response = get(self._client, url, _ATTEMPTS)
        if response.status_code in (httpx.codes.NOT_FOUND, httpx.codes.GONE):
            return {"abandoned_viaf_record": {}}
        successor = re.search("/([0-9]+)/?$", response.headers.get("Location", ""))
        if response.is_redirect and successor:
            return {"abandoned_viaf_record": {"redirect": {"directto": successor[1]}}}
        return json_of(response)
