"""Between IRIs and the addresses of their pages."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from urllib.parse import quote, urlencode

from rism_ld.catalogue.search import Search
from rism_ld.rdf.terms import Term, iri, is_iri, text_of

_PATH = re.compile(r"[a-z_]+/[0-9]+(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*")
_WEB = re.compile(r"https?://", re.IGNORECASE)


@dataclass(frozen=True)
class Addresses:
    base_iri: str
    root: str = ""
    """The path at which a proxy shows the site, without a final slash."""

    def page(self, term: Term, suffix: str = "", **parameters: object) -> str:
        """The IRI's own path where it has one; any other IRI is a parameter of /entity."""
        path = self.identifier(term)
        if _PATH.fullmatch(path):
            return self.to(f"/{path}{suffix}", **parameters)
        return self.to(f"/entity{suffix}", iri=text_of(term), **parameters)

    def to(self, path: str, **parameters: object) -> str:
        return self.with_parameters(path, parameters.items())

    def search(self, search: Search, **more: object) -> str:
        return self.with_parameters("/search", [*search.parameters(), *more.items()])

    def with_parameters(self, path: str, parameters: Iterable[tuple[str, object]]) -> str:
        """Here a name may be repeated."""
        given = [(name, value) for name, value in parameters if value]
        return self.root + path + (f"?{urlencode(given, quote_via=quote)}" if given else "")

    def identifier(self, term: Term) -> str:
        """`people/1`, or the whole IRI if it lies outside the base."""
        return text_of(term).removeprefix(self.base_iri)

    def term(self, identifier: str) -> Term | None:
        found = next(filter(is_iri, (identifier, self.base_iri + identifier)), None)
        return iri(found) if found else None


def outside_link(term: Term) -> str | None:
    """Only http and https IRIs become links."""
    return text_of(term) if term[0] == "<" and _WEB.match(term, 1) else None
