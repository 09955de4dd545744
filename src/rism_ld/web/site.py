"""What every route works with: the catalogue, the settings, the templates and the workers."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.requests import Request
from starlette.responses import HTMLResponse

from rism_ld.rdf.terms import Term, is_iri
from rism_ld.web.addresses import Addresses
from rism_ld.web.index.catalogue import Catalogue
from rism_ld.web.pages.sections import Layout, Section
from rism_ld.web.settings import Settings
from rism_ld.web.workers.child import Refusal
from rism_ld.web.workers.pool import Pool

_QUERIES_AT_ONCE = 8
_RECORDS_REMEMBERED = 32


class Site:
    def __init__(self, catalogue: Catalogue, settings: Settings) -> None:
        self.settings, self.catalogue = settings, catalogue
        self.graph, self.index = catalogue.graph, catalogue.index
        bases = self.index.bases
        base_iri = settings.base_iri if settings.base_iri in bases or not bases else bases[0]
        self.addresses = Addresses(base_iri, settings.root)

        # The store cannot change, and a much visited composer tends to have a long record.
        self.sections = lru_cache(_RECORDS_REMEMBERED)(self._sections)

        store, megabytes = str(catalogue.folder), str(settings.query_megabytes)
        self.queriers = Pool(
            "endpoint.querier",
            store,
            megabytes,
            size=_QUERIES_AT_ONCE,
            seconds=settings.query_seconds,
        )
        self.engravers = Pool("pages.engraver", size=2, seconds=5)
        self.matchers = Pool(
            "openrefine.matcher", str(catalogue.index_file), base_iri, size=1, seconds=120
        )

        self._templates = Environment(
            loader=FileSystemLoader(Path(__file__).with_name("templates")),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            auto_reload=False,
        )
        self._templates.filters["number"] = "{:,}".format
        self._templates.globals.update(
            title=settings.title, to=self.addresses.to, page=self.addresses.page
        )

    def html(self, template: str, values: Mapping[str, object], status: int = 200) -> HTMLResponse:
        return HTMLResponse(self._templates.get_template(f"{template}.html").render(values), status)

    def url(self, request: Request) -> str:
        """The site's address as its users see it, without a final slash."""
        url = self.settings.public_url or str(request.base_url).rstrip("/")
        if not is_iri(url):
            raise Refusal(400, "The Host header names no host.")
        return url

    def _sections(self, subject: Term) -> list[Section]:
        return Layout(self.graph.record(subject), self.graph, self.addresses).sections(subject)

    async def close(self) -> None:
        for pool in (self.queriers, self.engravers, self.matchers):
            await pool.close()


def site_of(request: Request) -> Site:
    site: Site = request.app.state.site
    return site
