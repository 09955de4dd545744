"""The routes that tell of the catalogue as a whole."""

from pyoxigraph import RdfFormat, parse
from starlette.requests import Request
from starlette.responses import Response

from rism_ld.rdf.dataset import VOID
from rism_ld.rdf.namespaces import DCTERMS, OWL, PREFIXES, RDF, RDFS, RLD
from rism_ld.rdf.reading import collect
from rism_ld.rdf.terms import iri, literal, text_of
from rism_ld.web.http.parameters import number
from rism_ld.web.http.representations import alternates, choose_rdf, choose_syntax, rdf
from rism_ld.web.index.catalogue import DATASET
from rism_ld.web.index.kinds import PERSON
from rism_ld.web.pages import listings
from rism_ld.web.site import site_of
from rism_ld.web.wording import prefixed, vocabulary
from rism_ld.web.workers.child import Refusal

_LONGEST_SEARCH = 300


async def start(request: Request) -> Response:
    site = site_of(request)
    values = {
        "heading": "",
        "site": site.url(request),
        "extents": site.index.extents,
        "prominent": site.index.most_linked(PERSON),
    }
    return site.html("start", values)


async def search(request: Request) -> Response:
    site, name = site_of(request), request.query_params.get("kind")
    text = request.query_params.get("q", "")[:_LONGEST_SEARCH].strip()
    kinds = [kind for kind in site.index.extents if not name or kind.name == name]
    if not kinds:
        raise Refusal(404, "The catalogue has nothing of this kind.")
    page = number(request, "page", 1) if name else 1
    lists = [listings.found(site, text, kind, page) for kind in kinds if text or name]
    values = {
        "heading": kinds[0].plural if name and not text else "Search",
        "text": text,
        "lists": [found for found in lists if found.size],
    }
    return site.html("search", values)


async def terms(request: Request) -> Response:
    site, nodes = site_of(request), vocabulary()
    if syntax := choose_syntax(request):
        return rdf(nodes, syntax)
    about = next(node for node in nodes.values() if OWL.Ontology in node[RDF.type])
    groups: dict[str, list[dict[str, str]]] = {"Classes": [], "Properties": []}
    for term, node in sorted(nodes.items()):
        if node is not about:
            prefix, _, name = prefixed(term).partition(":")
            broader = node.get(RDFS.subClassOf) or node.get(RDFS.subPropertyOf, [])
            groups["Classes" if RDFS.Class in node[RDF.type] else "Properties"].append(
                {
                    "prefix": prefix,
                    "name": name,
                    "comment": " ".join(map(text_of, node.get(RDFS.comment, ()))),
                    "broader": ", ".join(map(prefixed, broader)),
                }
            )
    values = {
        "heading": text_of(about[DCTERMS.title][0]),
        "description": text_of(about[DCTERMS.description][0]),
        "namespace": RLD.address,
        "alternates": alternates(lambda suffix: site.addresses.to(f"/vocabulary{suffix}")),
        "groups": groups,
        "prefixes": PREFIXES,
    }
    return site.html("vocabulary", values)


async def void(request: Request) -> Response:
    site, syntax = site_of(request), choose_rdf(request)
    url = site.url(request)
    dataset = f"{url}/.well-known/void#dataset"
    nodes = collect(parse(site.catalogue.void.replace(DATASET, dataset), RdfFormat.TURTLE))
    nodes[iri(dataset)] |= {
        DCTERMS.title: [literal(site.settings.title)],
        VOID.sparqlEndpoint: [iri(f"{url}/sparql")],
        VOID.uriLookupEndpoint: [iri(f"{url}/entity?iri=")],
    }
    return rdf(nodes, syntax)
