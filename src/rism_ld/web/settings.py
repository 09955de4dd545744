"""What the operator decides about the site."""

from dataclasses import dataclass, field
from urllib.parse import parse_qs, urlsplit

from rism_ld.errors import UsageError
from rism_ld.rdf.dataset import DatasetMetadata
from rism_ld.rdf.terms import is_iri
from rism_ld.remote import checked_url
from rism_ld.sparql.login import PASSWORD, TOKEN, USER, login
from rism_ld.values.ids import RISM_ONLINE
from rism_ld.web.addresses import outside_link
from rism_ld.web.endpoint.federation import HOST, is_allowed


@dataclass(frozen=True, kw_only=True)
class SiteSettings:
    title: str = "Music catalogue"
    base_iri: str = RISM_ONLINE
    """Counts where the store has IRIs that begin so. Otherwise the store's own base does."""
    public_url: str = ""
    """Where a proxy shows the site, without a final slash."""
    query_seconds: float = 30
    query_megabytes: int = 4096
    service_hosts: tuple[str, ...] = ()
    """The hosts that SERVICE may call, in lower case, each with or without a port."""
    about: DatasetMetadata = field(default_factory=DatasetMetadata)
    """The licence, credit and addresses that the site gives for its data."""
    endpoint: str = ""
    """The query URL of the store that answers queries in place of the embedded one."""
    graph: str = ""
    """The one graph of that store that visitors may read."""
    login: bool = False
    """Whether to log in there, with what the environment holds."""

    def __post_init__(self) -> None:
        url = self.public_url
        if url and not (is_iri(url) and outside_link(f"<{url}>") and not {"?", "#"} & set(url)):
            raise UsageError(f"the public URL must look like https://example.org/rism, not '{url}'")
        if not 0 < self.query_seconds <= 86_400:
            raise UsageError("the time limit must be above 0 and at most 86400 seconds")
        for host in self.service_hosts:
            if not HOST.fullmatch(host):
                raise UsageError(f"SERVICE needs a host such as query.wikidata.org, not '{host}'")
        if self.endpoint:
            self._check_endpoint()
        elif self.graph or self.login:
            raise UsageError("--graph and --login go with --endpoint")

    def _check_endpoint(self) -> None:
        parts = urlsplit(checked_url(self.endpoint))
        if not is_iri(self.graph):
            raise UsageError(
                "--endpoint needs --graph, the IRI of the graph that visitors may read"
            )
        if {"default-graph-uri", "named-graph-uri"} & parse_qs(parts.query).keys():
            raise UsageError("the URL of --endpoint must name no graph; give that with --graph")
        if is_allowed(f"<{self.endpoint}>", self.service_hosts):
            raise UsageError("--allow-service names the store itself, which would open its graphs")
        if self.login and login()[0] is None:
            raise UsageError(f"--login needs {USER} and {PASSWORD}, or {TOKEN}")

    @property
    def root(self) -> str:
        return urlsplit(self.public_url).path
