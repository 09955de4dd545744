"""Wikidata: its query service for identifiers and facts, and its search for names."""

import time
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

import httpx

from rism_ld.errors import RemoteError, notice
from rism_ld.reconcile.authorities import wikidata_items as items
from rism_ld.reconcile.authorities.cache import Cache
from rism_ld.reconcile.authorities.service import RateLimiter, Services, get, http_client, json_of
from rism_ld.reconcile.decisions.file import LinkRow
from rism_ld.reconcile.matching.blocking import BlockingIndex
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.name_parsing import is_spelled_out, search_words
from rism_ld.reconcile.matching.scorer import rank
from rism_ld.remote import retry_after, shown_url, user_agent
from rism_ld.sparql.client import SparqlClient

T = TypeVar("T")

_QUERY_PAUSE = 1
_SEARCH_PAUSE = 0.4  # the API allows 200 requests a minute
_ATTEMPTS = 4
_PERSONS_IN_A_QUERY = 50
_HITS = 20
_SEARCHES_FOR_A_PERSON = 3
_MOST_REDIRECTS = 5
_MAXLAG = 5
_MAX_WAIT = 20 * 60  # the lag counts that of the query service, and can last many minutes


@contextmanager
def open_wikidata(services: Services) -> Iterator["Wikidata"]:
    queries = RateLimiter(services.wikidata_sparql, _QUERY_PAUSE, services.pause)
    search = RateLimiter(services.wikidata_api, _SEARCH_PAUSE, services.pause)
    agent, cache = user_agent(services.contact), Cache(services.cache, services.cache_days)
    with (
        SparqlClient(queries.url, user_agent=agent, attempts=_ATTEMPTS) as sparql,
        http_client(services.contact, request=[search.wait]) as client,
    ):
        yield Wikidata(queries, sparql, search.url, client, cache)


@dataclass(frozen=True)
class Wikidata:
    queries: RateLimiter
    sparql: SparqlClient
    api_url: str
    client: httpx.Client
    cache: Cache
    frequencies = None

    def by_identifier(self, persons: Sequence[Profile]) -> Iterator[tuple[Profile, list[Profile]]]:
        for start in range(0, len(persons), _PERSONS_IN_A_QUERY):
            batch = persons[start : start + _PERSONS_IN_A_QUERY]
            keys = {key for person in batch for key in person.identifiers}
            found = {key.removeprefix("WKP:") for key in keys if key.startswith("WKP:")}
            if query := items.identifier_query(keys):
                found |= self._select(query, items.items_in)
            index = BlockingIndex(self._persons(found))
            yield from ((person, index.identified(person)) for person in batch)

    def by_name(self, person: Profile) -> list[Profile]:
        """The hits for the heading, else for variants, as the search needs a label's spelling."""
        names = [person.name, *filter(is_spelled_out, person.variants)]
        texts = dict.fromkeys(" ".join(search_words(name)) for name in names)
        found: dict[str, Profile] = {}
        for text in list(filter(None, texts))[:_SEARCHES_FOR_A_PERSON]:
            hits, more = self.cache.fetch(self.api_url, text, partial(self._search, text), _hits)
            for hit in self._persons([item for item in hits if items.ITEM + item not in found]):
                if hit.caution != items.NOT_A_HUMAN:
                    found[hit.id] = replace(hit, hits_truncated=more)
            if any(scored.points("birth", "death") > 0 for scored in rank(person, found.values())):
                break
        return list(found.values())

    def has_withdrawn(self, key: str) -> bool:
        return key.startswith("WKP:")

    def owns(self, row: LinkRow) -> bool:
        return row.agency == "WKP"

    def _persons(self, wanted: Collection[str]) -> list[Profile]:
        """The items' profiles. A merged one gives its successor, with the old Q number added."""
        if not wanted:
            return []
        current = {item: item for item in wanted}
        persons = self._select(items.details_query(wanted), items.persons_in)
        for _ in range(_MOST_REDIRECTS):
            missing = set(current.values()) - set(persons)
            if not missing:
                break
            moved = self._select(items.redirect_query(missing), items.redirects_in)
            if not moved:
                break
            current = {item: moved.get(now, now) for item, now in current.items()}
            persons |= self._select(items.details_query(set(moved.values())), items.persons_in)
        for old, new in sorted(current.items()):
            if old != new and (person := persons.get(new)):
                persons[new] = replace(person, identifiers=(*person.identifiers, f"WKP:{old}"))
        return list(persons.values())

    def _select(self, query: str, read: Callable[[items.Rows], T]) -> T:
        def ask() -> items.Rows:
            self.queries.wait()
            return self.sparql.select(query)

        return self.cache.fetch(self.queries.url, query, ask, read)

    def _search(self, text: str) -> Any:
        url = self.api_url
        parameters: dict[str, str | int] = {
            **{"action": "wbsearchentities", "format": "json", "maxlag": _MAXLAG},
            **{"search": text, "language": "en", "type": "item", "limit": _HITS},
        }
        waited = 0.0
        while True:
            response = get(self.client, url, _ATTEMPTS, **parameters)
            answer = json_of(response)
            error = answer.get("error") if isinstance(answer, dict) else None
            if not error:  # failures come with status 200
                return answer
            code = error.get("code") if isinstance(error, dict) else error
            asked = retry_after(response.headers.get("Retry-After"))
            wait = _MAXLAG if asked is None else asked
            if code != "maxlag" or waited + wait > _MAX_WAIT:
                break
            if not waited:
                notice(shown_url(url), f"Wikidata lags; waiting up to {_MAX_WAIT // 60} minutes")
            time.sleep(wait)
            waited += max(wait, _MAXLAG)
        raise RemoteError(f"{shown_url(url)}: the search failed with the error {code!r:.80}")


def _hits(answer: Any) -> tuple[list[str], bool]:
    """The items, and whether there are more."""
    if not isinstance(answer["search"], list):
        raise TypeError("the hits are no list")
    found = [hit["id"] for hit in answer["search"] if items.item_of(items.ITEM + hit["id"])]
    return found, "search-continue" in answer
