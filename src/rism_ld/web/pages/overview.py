"""The routes that tell of the catalogue as a whole."""

from starlette.requests import Request
from starlette.responses import Response

from rism_ld.catalogue.captions import prefixed, vocabulary
from rism_ld.catalogue.entity_kinds import PERSON
from rism_ld.rdf.namespaces import DCTERMS, OWL, PREFIXES, RDF, RDFS, RLD
from rism_ld.rdf.terms import text_of
from rism_ld.web.http.representations import alternates, choose_syntax, rdf
from rism_ld.web.site import site_of


async def start(request: Request) -> Response:
    site = site_of(request)
    values = {
        "heading": "",
        "site": site.url(request),
        "indexes": site.catalogue.indexes,
        "prominent": site.catalogue.most_linked(PERSON),
    }
    return site.html("start", values)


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
