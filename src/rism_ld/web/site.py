"""What every route works with: the catalogue, the settings, the templates and the workers."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.requests import Request
from starlette.responses import HTMLResponse

from rism_ld.catalogue.catalogue import Catalogue
from rism_ld.catalogue.searcher import Searcher
from rism_ld.rdf.dataset import add_distribution, description
from rism_ld.rdf.terms import Nodes, Term, iri, is_iri
from rism_ld.web.addresses import Addresses
from rism_ld.web.credits import property_namespaces, terms_of_use
from rism_ld.web.http_error import HttpError
from rism_ld.web.pages.sections import Layout, Section
from rism_ld.web.settings import SiteSettings
from rism_ld.web.workers.pool import Pool

_QUERIES_AT_ONCE = 8
_RECORDS_CACHED = 32


class Site:
    def __init__(self, catalogue: Catalogue, settings: SiteSettings, store: Path) -> None:
        self.settings, self.catalogue, self._store = settings, catalogue, store.resolve()
        self.graph, bases = catalogue.graph, catalogue.bases
        base_iri = settings.base_iri if settings.base_iri in bases or not bases else bases[0]
        self.addresses = Addresses(base_iri, settings.root)

        self.searcher = Searcher(catalogue)
        # The store cannot change, and a much visited composer tends to have a long record.
        self.sections = lru_cache(_RECORDS_CACHED)(self._sections)

        described = self.description()
        self.queriers = Pool(
            *self._querier(described), size=_QUERIES_AT_ONCE, seconds=settings.query_seconds
        )
        self.engravers = Pool("pages.svg_worker", size=2, seconds=5)
        self.matchers = Pool(
            "openrefine.matcher", str(catalogue.file), base_iri, size=1, seconds=120
        )

        self._templates = Environment(
            loader=FileSystemLoader(Path(__file__).with_name("templates")),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            auto_reload=False,
        )
        self._templates.globals["terms"] = terms_of_use(next(iter(described.values())))
        self._templates.filters["number"] = "{:,}".format
        self._templates.globals.update(
            title=settings.title, to=self.addresses.to, page=self.addresses.page
        )

    def html(self, template: str, values: Mapping[str, object], status: int = 200) -> HTMLResponse:
        return HTMLResponse(self._templates.get_template(f"{template}.html").render(values), status)

    def description(self, address: str | None = None) -> Nodes:
        """The dataset in VoID, under `address` unless the operator has given it an IRI."""
        given = self.settings.about
        about = replace(given, dataset_iri=given.dataset_iri or address, title=self.settings.title)
        nodes = description(self.catalogue.statistics, about)
        if about.download_url:
            add_distribution(nodes, about)
        return nodes

    def url(self, request: Request) -> str:
        """The site's address as its users see it, without a final slash."""
        url = self.settings.public_url or str(request.base_url).rstrip("/")
        if not is_iri(url):
            raise HttpError(400, "The Host header names no host.")
        return url

    def _sections(self, subject: Term) -> list[Section]:
        return Layout(self.graph.record(subject), self.graph, self.addresses).sections(subject)

    def _querier(self, described: Nodes) -> list[str]:
        """The worker that answers queries, with its arguments."""
        settings = self.settings
        if not settings.endpoint:
            return ["endpoint.store_worker", str(self._store), str(settings.query_megabytes)]
        given = {
            "url": settings.endpoint,
            "login": settings.login,
            "graph": iri(settings.graph),
            "base_iri": self.addresses.base_iri,
            "namespaces": property_namespaces(described),
            "megabytes": settings.query_megabytes,
        }
        return ["endpoint.relay", json.dumps(given)]

    async def close(self) -> None:
        for pool in (self.queriers, self.engravers, self.matchers):
            await pool.close()


def site_of(request: Request) -> Site:
    site: Site = request.scope["site"]
    return site
