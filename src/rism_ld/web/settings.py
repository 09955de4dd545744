"""What the operator decides about the site."""

from dataclasses import dataclass
from urllib.parse import urlsplit

from rism_ld.errors import UsageError
from rism_ld.rdf.terms import is_iri
from rism_ld.values.ids import RISM_ONLINE
from rism_ld.web.addresses import outside_link
from rism_ld.web.endpoint.federation import HOST


@dataclass(frozen=True, kw_only=True)
class Settings:
    title: str = "Music catalogue"
    base_iri: str = RISM_ONLINE
    """Counts where the store has IRIs that begin so. Otherwise the store's own base does."""
    public_url: str = ""
    """Where a proxy shows the site, without a final slash."""
    query_seconds: float = 30
    query_megabytes: int = 4096
    service_hosts: tuple[str, ...] = ()
    """The hosts that SERVICE may call, in lower case, each with or without a port."""

    def __post_init__(self) -> None:
        url = self.public_url
        if url and not (is_iri(url) and outside_link(f"<{url}>") and not {"?", "#"} & set(url)):
            raise UsageError(f"the public URL must look like https://example.org/rism, not '{url}'")
        if not 0 < self.query_seconds <= 86_400:
            raise UsageError("the time limit must be above 0 and at most 86400 seconds")
        for host in self.service_hosts:
            if not HOST.fullmatch(host):
                raise UsageError(f"SERVICE needs a host such as query.wikidata.org, not '{host}'")

    @property
    def root(self) -> str:
        return urlsplit(self.public_url).path
